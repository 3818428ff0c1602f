import { setImmediate } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { eventually, failureOf, testBed, value } from './support.js';

const { open, ask, sleepers } = await testBed('CREATE ROLE helper; GRANT helper TO CURRENT_USER');
const [FIRST, SECOND, THIRD] = ['SET search_path = app', "SET my.tenant = 'a'", 'SET ROLE helper'];
const STATE = "SELECT concat_ws(' ', current_setting('search_path'), current_setting('my.tenant', true), current_user)";

/** The ways in which people write a listener that runs three statements. */
const STYLES = {
  awaits: (last) => async (client) => {
    await client.query(FIRST);
    await setImmediate();
    await client.query(SECOND);
    await client.query(last);
  },
  'waits for nothing': (last) => (client) => {
    client.query(`${FIRST}; ${SECOND}`);
    client.query(last);
  },
  'chains and returns nothing': (last) => (client) => {
    client
      .query(FIRST)
      .then(() => client.query(SECOND))
      .then(() => client.query(last));
  },
  'awaits only its last': (last) => async (client) => {
    client.query(last);
    await client.query(`${FIRST}; ${SECOND}`);
  },
};
const WAYS = {
  'pool.query': value,
  'a client': async (pool, text) => {
    const client = await pool.connect();
    return value(client, text).finally(() => client.release());
  },
};

describe.each(Object.entries(WAYS))('through %s', (_, run) => {
  test.each(Object.keys(STYLES))('a listener that %s has finished before every statement', async (style) => {
    const { pool } = open({ maxConnections: 1 });
    pool.on('connect', STYLES[style](THIRD));
    for (const _ of [1, 2]) expect(await run(pool, STATE)).toBe('app a helper');
  });

  test.each(Object.keys(STYLES))('a listener that %s and fails stops the statement, and no more', async (style) => {
    const { pool } = open({ maxConnections: 1 });
    pool.once('connect', STYLES[style]('SET ROLE nobody'));
    const error = await failureOf(run(pool, "INSERT INTO app.todos (title) VALUES ('unguarded') RETURNING id"));
    expect(error.message).toContain('"nobody" does not exist');
    expect(await run(pool, "SELECT count(*) FROM app.todos WHERE title = 'unguarded'")).toBe('0');
  });

  test('a listener may use callbacks, handle its own failure, and set how values are read', async () => {
    const { pool } = open();
    pool.on('connect', (client) => void client.query('SELEC').catch(() => client.setTypeParser(25, (v) => `<${v}>`)));
    pool.on('acquire', (client) => client.query(FIRST, () => client.query(SECOND, () => client.query(THIRD))));
    expect(await run(pool, STATE)).toBe('<app a helper>');
  });

  test("the call's limit covers a listener, and stops its statement", async () => {
    const { lakebase, app } = open({ maxConnections: 1 });
    const controller = new AbortController();
    const pool = lakebase.as(app, { signal: controller.signal });
    const failure = failureOf(run(pool.on('connect', STYLES['waits for nothing']('SELECT pg_sleep(600)')), STATE));
    await eventually(async () => expect(await sleepers()).toBe(1));
    controller.abort();
    expect(await failure).toBe(controller.signal.reason);
    expect([await run(lakebase.as(app), 'SELECT 1'), await sleepers()]).toEqual([1, 0]);
  });

  test.each([
    ['alone', (client) => client.query('RESET ROLE')],
    ['in a chain', (client) => client.query('RESET ROLE').then(() => {})],
  ])('a statement that a release listener sends %s and does not return is reported', async (_, send) => {
    const { pool } = open();
    const heard = [];
    pool.on('error', ({ code }) => heard.push(code));
    pool.on('release', (_error, client) => void send(client));
    expect(await run(pool, 'SELECT 1')).toBe(1);
    await eventually(() => expect(heard).toEqual(['CLOSED']));
  });

  test('a release listener that throws does not fail the work', async () => {
    const { pool } = open();
    const heard = [];
    pool.on('error', ({ message }) => heard.push(message));
    pool.on('release', () => JSON.parse('{'));
    expect(await run(pool, 'SELECT 1')).toBe(1);
    await eventually(() => expect(heard).toEqual([expect.stringContaining('JSON')]));
  });
});

describe.each(['connect', 'acquire', 'release'])('with a listener for %s, pool.query', (event) => {
  test('audits a write that it rolled back as an error', async () => {
    const { pool, events } = open();
    pool.on(event, () => {});
    await expect(pool.query("BEGIN; INSERT INTO app.todos (title) VALUES ('open')")).rejects.toThrow('rolled back');
    expect(events).toMatchObject([{ action: 'lakebase.query', status: 'error' }]);
    expect(await ask("SELECT count(*) FROM app.todos WHERE title = 'open'")).toBe('0');
  });

  test('is one call, whose limit covers its wait', async () => {
    const { pool, events } = open({ maxConnections: 1 });
    await pool.connect();
    pool.on(event, () => {});
    await expect(pool.query({ text: 'SELECT 1', timeoutMs: 50 })).rejects.toThrow('limit of 50 ms');
    expect(events).toMatchObject([{ action: 'lakebase.query', statement: 'SELECT 1', errorCode: 'TIMEOUT' }]);
  });
});

test('pool.query does not run on a client that a listener has released', async () => {
  const { pool } = open();
  pool.on('connect', (client) => client.release());
  await expect(pool.query('SELECT 1')).rejects.toMatchObject({ code: 'CLOSED', state: 'not-sent' });
});
