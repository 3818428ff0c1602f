import { Secret } from '@lakeauth/core';
import { Kysely, PostgresDialect, sql } from 'kysely';
import pg from 'pg';
import Cursor from 'pg-cursor';
import QueryStream from 'pg-query-stream';
import { describe, expect, test, vi } from 'vitest';
import { ana, eventually, failureOf, testBed, value } from './support.js';

const { open, mock, postgres, ask, connections, sleepers } = await testBed();
const NUMBERS = 'generate_series(1, 1000)';
const HOUR = 3_600_000;

/** Each reads `SELECT * FROM source`, as its library's own manual does. */
const READERS = {
  Kysely: (pool, source) =>
    new Kysely({ dialect: new PostgresDialect({ pool, cursor: Cursor }) })
      .selectFrom(sql.raw(source).as('n'))
      .selectAll()
      .stream(1),
  async *'pg-query-stream'(pool, source) {
    const client = await pool.connect();
    try {
      yield* client.query(new QueryStream(`SELECT * FROM ${source} AS n`, [], { batchSize: 1 }));
    } finally {
      client.release();
    }
  },
};
const drain = async (rows) => {
  for await (const _row of rows);
};

describe.each(Object.entries(READERS))('a stream of %s', (_, read) => {
  const STOPS = {
    'a signal': [({ controller }) => controller.abort(), { name: 'AbortError' }],
    'close()': [({ lakebase }) => lakebase.close(), { code: 'CLOSED' }],
    'an expired token': [
      ({ expire }) => expire(),
      { code: 'OUTCOME_UNKNOWN', message: expect.stringContaining('token has expired') },
    ],
    'a server that stops': [() => postgres.endConnections(), { code: 'OUTCOME_UNKNOWN' }],
  };

  describe.each(['between two reads', 'while the server works'])('%s', (moment) => {
    test.each(Object.keys(STOPS))('rejects when it meets %s, and leaves nothing open', async (name) => {
      const [stop, expected] = STOPS[name];
      const { lakebase, events } = open();
      const credential = { token: new Secret(mock.tokenFor(ana)), expiresAt: new Date(Date.now() + HOUR / 2) };
      const controller = new AbortController();
      const who = { identity: { kind: 'user' }, getCredential: async () => credential };
      const pool = lakebase.as(who, { signal: controller.signal });
      const isBusy = moment === 'while the server works';
      await pool.query('SELECT 1');
      const timers = vi.spyOn(globalThis, 'setTimeout');
      const rows = read(pool, isBusy ? 'pg_sleep(600)' : NUMBERS);
      const first = rows.next();
      const failure = isBusy && failureOf(first);
      await (isBusy ? eventually(async () => expect(await sleepers(ana)).toBe(1)) : first);
      // The timer for the token's end is fired by hand, so that a busy machine cannot reach it early.
      const [expire] = timers.mock.calls.find(([, delay]) => delay > HOUR / 4);
      timers.mockRestore();

      await stop({ controller, lakebase, expire });
      expect(await (failure || failureOf(drain(rows)))).toMatchObject(expected);
      await eventually(async () => expect([await connections(), pool.totalCount]).toEqual([0, 0]));
      expect(events.map(({ status }) => status)).toEqual(['success', expect.stringMatching(/cancelled|error/)]);
    });
  });

  test("gives a statement's own error, or stops early, and keeps its connection", async () => {
    const { pool } = open({ maxConnections: 1 });
    const pid = await value(pool, 'SELECT pg_backend_pid()');
    expect(await failureOf(drain(read(pool, 'missing')))).toMatchObject({ code: '42P01' });
    const failsLate = '(SELECT 1 / (3 - x) FROM generate_series(1, 5) x)';
    expect(await failureOf(drain(read(pool, failsLate)))).toBeInstanceOf(pg.DatabaseError);
    for await (const _row of read(pool, NUMBERS)) break;
    expect(await value(pool, 'SELECT pg_backend_pid()')).toBe(pid);
  });
});

test('a write whose cursor is aborted half read is rolled back', async () => {
  const { lakebase, app } = open();
  const controller = new AbortController();
  const client = await lakebase.as(app, { signal: controller.signal }).connect();
  await client.query(new Cursor('DELETE FROM app.todos RETURNING id')).read(1);
  controller.abort();
  await eventually(async () => expect(await connections()).toBe(0));
  expect(await ask('SELECT count(*) FROM app.todos')).toBe('2');
});

test('a cursor that is abandoned loses its connection, and one on a released client fails', async () => {
  const { pool, events } = open({ maxConnections: 1 });
  const client = await pool.connect();
  expect(await client.query(new Cursor('SELECT generate_series(1, 9) AS n')).read(1)).toEqual([{ n: 1 }]);
  client.release();
  expect(await value(pool, 'SELECT pg_backend_pid()')).not.toBe(client.processID);
  await expect(client.query(new Cursor('SELECT 1')).read(1)).rejects.toMatchObject({ code: 'CLOSED' });
  await expect(pool.query(new Cursor('SELECT 1'))).rejects.toThrow('pool.connect()');
  expect(events).toHaveLength(4);
});

test("a query object whose own 'end' listener closes the connection is a success", async () => {
  const { pool, events } = open();
  const client = await pool.connect();
  client.query(new pg.Query('SELECT 1')).on('end', () => client.release(true));
  await eventually(() => expect(events).toMatchObject([{ status: 'success' }]));
});
