import { once } from 'node:events';
import { CombinedProvider } from '@lakeauth/providers';
import pg from 'pg';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { ana, ben, eventually, failureOf, printed, relayTo, testBed, value } from './support.js';

const { open, user, env, mock, postgres, ask, connections, sleepers } = await testBed(`
  CREATE ROLE helper; GRANT helper TO CURRENT_USER;
  CREATE FUNCTION app.lock() RETURNS void LANGUAGE sql AS 'SELECT pg_advisory_lock(1)'`);
const PID = 'SELECT pg_backend_pid()';
const SLEEP = 'SELECT pg_sleep(600)';
const advisoryLocks = () => ask("SELECT count(*) FROM pg_locks WHERE locktype = 'advisory'");

describe('nothing reaches the next request', () => {
  const DIRTY = `SET search_path = app; SELECT set_config('my.tenant', 'a', false); CREATE TEMP TABLE t ();
    PREPARE p AS SELECT 1; DECLARE c CURSOR WITH HOLD FOR SELECT 1; LISTEN news; SELECT app.lock(); SET ROLE helper`;
  const STATE = `SELECT pg_backend_pid() AS pid, current_user, current_setting('search_path') AS path,
    coalesce(current_setting('my.tenant', true), '') AS tenant, to_regclass('pg_temp.t') AS temp,
    (SELECT count(*) FROM pg_prepared_statements) AS prepared, (SELECT count(*) FROM pg_cursors WHERE name = 'c') AS cursors,
    (SELECT count(*) FROM pg_listening_channels()) AS channels, pg_current_xact_id_if_assigned() AS transaction,
    (SELECT count(*) FROM pg_locks WHERE locktype = 'advisory') AS locks`;
  const onClient = async (pool, text) => {
    const client = await pool.connect();
    return client.query(text).finally(() => client.release());
  };

  test.each([
    ['pool.query', (pool) => pool.query(DIRTY)],
    ['a client', (pool) => onClient(pool, DIRTY)],
    ['an open transaction', (pool) => onClient(pool, `BEGIN; ${DIRTY}`)],
    ['a failed transaction', (pool) => failureOf(onClient(pool, `${DIRTY}; COMMIT; BEGIN; SELECT 1/0`))],
    ['a failed pool.query', (pool) => failureOf(pool.query(`${DIRTY}; COMMIT; BEGIN; SELECT 1/0`))],
    [
      'a client released in mid-statement',
      async (pool) => {
        const client = await pool.connect();
        client.query(`SELECT pg_sleep(0.05); BEGIN; ${DIRTY}`);
        client.release();
      },
    ],
  ])('from %s, on the same connection', async (_, dirty) => {
    const { pool } = open({ maxConnections: 1 });
    const { rows: clean } = await pool.query(STATE);
    await dirty(pool);
    expect((await pool.query(STATE)).rows).toEqual(clean);
    await dirty(pool);
    expect((await onClient(pool, STATE)).rows).toEqual(clean);
  });

  test('a connection whose reset fails is closed', async () => {
    const { pool } = open({ maxConnections: 1 });
    const client = await pool.connect();
    // Dropping these takes the reset far longer than the limit that follows them.
    await client.query(
      `DO $$BEGIN FOR n IN 1..200 LOOP EXECUTE format('CREATE TEMP TABLE t%s (a text)', n); END LOOP; END$$`,
    );
    await client.query('SET statement_timeout = 1');
    client.release();
    expect((await pool.connect()).processID).not.toBe(client.processID);
  });

  test('an idle connection holds no lock', async () => {
    await open().pool.query('SELECT app.lock()');
    await eventually(async () => expect(await advisoryLocks()).toBe('0'));
  });

  test.each([
    'SELECT pg_try_advisory_lock(42)',
    "INSERT INTO app.todos (title) VALUES ('locked'); SELECT PG_ADVISORY_LOCK /* one */ (42)",
    `SELECT '--', pg_catalog."pg_try_advisory_lock_shared"(42) -- pg_advisory_unlock(42)`,
    "SELECT E'\\'', 1 AS a$$, pg_advisory_lock(42)",
    "SELECT (pg_try_advisory_lock(abs(hashtext('a;b')))) AS locked; -- done",
    'SELECT * FROM pg_try_advisory_lock(42)',
    'SELECT pg_advisory_unlock_all(); SELECT pg_advisory_lock(1), pg_advisory_lock(2);',
  ])('pool.query refuses a session lock, and runs nothing: %s', async (text) => {
    const { pool } = open();
    const error = await failureOf(pool.query(text));
    expect(error).toMatchObject({ code: 'STATEMENT_FAILED', message: expect.stringContaining('pool.connect()') });
    expect([error.state, pool.totalCount]).toEqual(['not-sent', 0]);
  });

  test.each([
    'SELECT pg_try_advisory_xact_lock(42)',
    'SELECT pg_advisory_lock(42); SELECT 1; SELECT pg_advisory_unlock(42)',
    "SELECT 'pg_advisory_lock(42)', $x$pg_advisory_lock(42)$x$ /* pg_advisory_lock(42) */ -- pg_advisory_lock(42)",
  ])('pool.query runs what keeps no session lock: %s', async (text) => {
    await open().pool.query(text);
    expect(await advisoryLocks()).toBe('0');
  });

  test.each([
    'SELECT pg_advisory_lock(42); CREATE TABLE IF NOT EXISTS app.guarded (n int)',
    "INSERT INTO app.todos (title) SELECT 'guarded' WHERE pg_try_advisory_lock(42)",
    'SELECT pg_sleep(0) WHERE pg_try_advisory_lock(42)',
    'SELECT title FROM pg_advisory_lock(42), app.todos',
    'DO $$ BEGIN PERFORM pg_advisory_lock(42); END $$',
    'SELECT pg_advisory_lock(42); SELECT 1/0',
  ])('a lock that guards the rest of its text is gone when pool.query ends: %s', async (text) => {
    const send = vi.spyOn(pg.Client.prototype, 'query');
    onTestFinished(() => send.mockRestore());
    for (const hasListener of [false, true]) {
      const { pool } = open();
      if (hasListener) pool.on('acquire', () => {});
      const failure = await pool.query(text).then(
        () => undefined,
        (error) => error.code,
      );
      // Asking the server would give a late reset the time to finish.
      const { calls, contexts, settledResults } = send.mock;
      const at = calls.findLastIndex(([query]) => query.text === text);
      const reset = calls.findIndex(([query], n) => query === 'DISCARD ALL' && contexts[n] === contexts[at]);
      expect([failure, settledResults[reset]?.type]).toEqual([text.includes('1/0') ? '22012' : undefined, 'fulfilled']);
      expect(await advisoryLocks()).toBe('0');
    }
  });

  test('a transaction that pool.query leaves open is rolled back, and says so', async () => {
    const error = await failureOf(open().pool.query("BEGIN; INSERT INTO app.todos (title) VALUES ('lost')"));
    expect(error).toMatchObject({ code: 'STATEMENT_FAILED', message: expect.stringContaining('pool.connect()') });
    expect(await ask("SELECT count(*) FROM app.todos WHERE title = 'lost'")).toBe('0');
  });

  test("a released client cannot reach the connection's next holder", async () => {
    const { pool } = open({ maxConnections: 1 });
    const [first, notices] = [await pool.connect(), []];
    first.on('notice', ({ message }) => notices.push(message));
    first.setTypeParser(23, () => 'mine');
    await first.query("DO $$BEGIN RAISE NOTICE 'first'; END$$");
    expect(await value(first, 'SELECT 1')).toBe('mine');
    first.release();
    const second = await pool.connect();
    await second.query("DO $$BEGIN RAISE NOTICE 'second'; END$$");
    expect(await value(second, PID)).toBe(first.processID);
    expect(notices).toEqual(['first']);
    await expect(first.query('ROLLBACK')).rejects.toMatchObject({ code: 'CLOSED' });
    expect(() => first.release()).toThrow('released already');
    await first.end();
    expect(await value(second, PID)).toBe(first.processID);
  });
});

describe('one bound for all identities', () => {
  test('is never passed on the server, and every statement runs as its own role', async () => {
    const { lakebase } = open({ maxConnections: 3 });
    const text =
      'SELECT current_user AS role, count(*)::int AS open FROM pg_stat_activity WHERE datname = current_database()';
    const emails = Array.from({ length: 24 }, (_, at) => (at % 2 ? ana : ben));
    const rows = await Promise.all(emails.map(async (email) => (await lakebase.as(user(email)).query(text)).rows[0]));
    expect(rows.map(({ role }) => role)).toEqual(emails);
    expect(Math.max(...rows.map(({ open }) => open))).toBeLessThanOrEqual(3);
  });

  test('two tokens of one user do not share a connection', async () => {
    const { lakebase } = open();
    const [first, second] = [user(ana), user(ana)];
    const pids = [];
    for (const who of [first, second, first]) pids.push(await value(lakebase.as(who), PID));
    expect(pids.map((pid) => pid === pids[0])).toEqual([true, false, true]);
  });

  test("a user's long queue does not hold up another user", async () => {
    const { lakebase } = open({ maxConnections: 1 });
    const [anas, bens] = [ana, ben].map((email) => lakebase.as(user(email)));
    await bens.query('SELECT 1');
    const [held, order] = [await anas.connect(), []];
    const all = [...Array(10).fill(anas), bens].map(async (pool) =>
      order.push(await value(pool, 'SELECT current_user')),
    );
    await eventually(() => expect(anas.waitingCount).toBe(11));
    held.release();
    await Promise.all(all);
    expect(order.indexOf(ben)).toBe(1);
  });

  test.each(['asUser', 'asApp'])('one user cannot take every connection, through %s', async (way) => {
    const { lakebase, app } = open({ maxConnections: 4 });
    const poolOf = (email) => lakebase.as(new CombinedProvider({ app, user: user(email) })[way]());
    const greedy = poolOf(ana);
    for (const _ of [1, 2, 3, 4]) greedy.query(SLEEP).catch(() => {});
    await eventually(() => expect(greedy.waitingCount).toBe(1));
    expect(await value(poolOf(ben), 'SELECT 1')).toBe(1);
  });

  test('of 20 connections, a user with 12 clients has room for 5 statements, and leaves the rest', async () => {
    const { lakebase } = open();
    const pool = lakebase.as(user(ana));
    for (let count = 0; count < 12; count++) await pool.connect();
    pool.connect().catch(() => {});
    for (let count = 0; count < 6; count++) pool.query(SLEEP).catch(() => {});
    await eventually(() => expect([pool.totalCount, pool.waitingCount]).toEqual([17, 2]));
    expect(await value(lakebase.as(user(ben)), 'SELECT 1')).toBe(1);
  });

  test.each([undefined, 10, 4, 3])("a burst of a user's clients can each open the app's, of %s", async (max) => {
    const { lakebase, app } = open({ maxConnections: max, timeoutMs: 20_000 });
    const who = new CombinedProvider({ app, user: user(ana) });
    const nested = async () => {
      const outer = await lakebase.as(who).connect();
      const inner = await lakebase.as(who.asApp()).connect();
      return value(inner, 'SELECT 1').finally(() => [inner.release(), outer.release()]);
    };
    expect(await Promise.all(Array.from({ length: 20 }, nested))).toEqual(Array(20).fill(1));
  });

  test.each([3, 4, 5])('a pool.query inside a transaction runs, however many wait for %i connections', async (max) => {
    const { lakebase, app } = open({ maxConnections: max, timeoutMs: 20_000 });
    // Under 5 there is no reserve, and only a user's share leaves a connection free.
    for (const pool of [lakebase.as(user(ana)), ...(max < 5 ? [] : [lakebase.as(app)])]) {
      const nested = async () => {
        const client = await pool.connect();
        return value(pool, 'SELECT 1').finally(() => client.release());
      };
      expect(await Promise.all([1, 2, 3, 4, 5].map(nested))).toEqual([1, 1, 1, 1, 1]);
    }
  });

  test('a wait ends at the time limit, or at once when the queue is full', async () => {
    const { pool } = open({ maxConnections: 1, maxQueued: 1 });
    await pool.connect();
    const errors = await Promise.all([1, 2].map(() => failureOf(pool.query({ text: 'SELECT 1', timeoutMs: 200 }))));
    expect(errors.map(({ code, retryable }) => [code, retryable])).toEqual([
      ['TIMEOUT', true],
      ['UNAVAILABLE', true],
    ]);
    expect(errors[0].message).toContain('one of the 1 connections');
  });

  test('an idle connection is closed after `idleTimeoutMs`', async () => {
    await open({ idleTimeoutMs: 20 }).pool.query('SELECT 1');
    await eventually(async () => expect(await connections()).toBe(0));
  });
});

describe('a connection that the server ends', () => {
  const counter = async (pool, name) => {
    await pool.query(`CREATE SEQUENCE app.${name}`);
    return { next: `SELECT nextval('app.${name}')`, runs: () => ask(`SELECT last_value FROM app.${name}`) };
  };

  test('is dropped when idle, and the next statement connects again', async () => {
    const { pool } = open();
    const before = await value(pool, PID);
    await postgres.endConnections();
    await eventually(() => expect(pool.totalCount).toBe(0));
    expect(await value(pool, PID)).not.toBe(before);
  });

  test('and then refuses for a while, is tried again until the deadline', async () => {
    const relay = await relayTo(env);
    const { pool, events } = open({ port: relay.port });
    for (let count = 0; count < 8; count++) relay.refuseNext();
    // The pauses between tries are skipped. Their jitter tells them from limits, which are whole numbers.
    const { setTimeout } = globalThis;
    vi.stubGlobal('setTimeout', (run, ms, ...rest) => setTimeout(run, ms % 1 && ms <= 5_000 ? 0 : ms, ...rest));
    onTestFinished(() => vi.unstubAllGlobals());
    expect(await value(pool, 'SELECT 1')).toBe(1);
    expect(events).toMatchObject([{ status: 'success' }]);
  });

  test('just as a statement leaves, has that statement run once on a new one', async () => {
    const relay = await relayTo(env);
    const { pool } = open({ port: relay.port });
    const { next } = await counter(pool, 'crossed');
    // This one is reset before it returns, so the connection is then quiet.
    await failureOf(pool.query('BEGIN'));
    relay.holdUntilNextWrite();
    await postgres.endConnections();
    expect(await value(pool, next)).toBe('1');
  });

  test.each(['ended', 'cut'])('in mid-statement (%s) gives OUTCOME_UNKNOWN, and nothing is resent', async (how) => {
    const relay = await relayTo(env);
    const { pool } = open({ port: relay.port });
    const { next, runs } = await counter(pool, how);
    const failure = failureOf(pool.query(`${next}, pg_sleep(600)`));
    await eventually(async () => expect(await sleepers()).toBe(1));
    if (how === 'cut') relay.cut();
    await postgres.endConnections();
    expect(await failure).toMatchObject({ code: 'OUTCOME_UNKNOWN', retryable: false });
    expect(await runs()).toBe('1');
    expect(printed(await failure)).not.toContain('eyJ');
  });

  test('under a client crashes nothing, frees its place, and never moves its transaction to another', async () => {
    const { pool } = open({ maxConnections: 2 });
    const [silent, heard] = [await pool.connect(), await pool.connect()];
    await silent.query('BEGIN');
    const [[error]] = await Promise.all([
      once(heard, 'error'),
      new Promise((resolve) => silent.on('end', resolve)),
      postgres.endConnections(),
    ]);
    expect(error.code).toBe('UNAVAILABLE');
    await expect(silent.query('COMMIT')).rejects.toMatchObject({ code: 'UNAVAILABLE' });
    expect(await value(pool, 'SELECT 1')).toBe(1);
  });
});

describe('stopping', () => {
  test.each(['query', 'connect'])('a signal stops the statement on the server, through %s', async (way) => {
    const { lakebase, app, events } = open();
    const controller = new AbortController();
    const pool = lakebase.as(app, { signal: controller.signal });
    const failure = failureOf((way === 'query' ? pool : await pool.connect()).query(SLEEP));
    await eventually(async () => expect(await sleepers()).toBe(1));
    controller.abort();
    expect(await failure).toBe(controller.signal.reason);
    await eventually(async () => expect(await connections()).toBe(0));
    expect(events).toMatchObject([{ status: 'cancelled' }]);
  });

  test('a write that passes its limit is cancelled behind a relay, and its connection ends before the next opens', async () => {
    const { pool } = open({ port: (await relayTo(env)).port, maxConnections: 2 });
    const holder = await open().pool.connect();
    await holder.query('SELECT pg_advisory_lock(9)');
    const text = "INSERT INTO app.todos (title) SELECT 'late' FROM pg_advisory_xact_lock(9)";
    for (let count = 0; count < 4; count++) {
      await pool.query('SELECT 1');
      expect(await failureOf(pool.query({ text, timeoutMs: 100 }))).toMatchObject({ code: 'TIMEOUT' });
    }
    await eventually(async () => expect(await advisoryLocks()).toBe('1'));
    holder.release();
    expect(await ask("SELECT count(*) FROM app.todos WHERE title = 'late'")).toBe('0');
  });

  test('what is queued behind a statement that is stopped never runs', async () => {
    const { lakebase, app } = open();
    const controller = new AbortController();
    const client = await lakebase.as(app, { signal: controller.signal }).connect();
    const stopped = failureOf(client.query(SLEEP));
    const queued = failureOf(client.query("INSERT INTO app.todos (title) VALUES ('queued')"));
    await eventually(async () => expect(await sleepers()).toBe(1));
    controller.abort();
    expect(await Promise.all([stopped, queued])).toEqual([controller.signal.reason, controller.signal.reason]);
    await lakebase.close();
    expect(await ask("SELECT count(*) FROM app.todos WHERE title = 'queued'")).toBe('0');
  });

  test('a signal given in place of the options is warned of, and other values there are ignored', async () => {
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const { lakebase, app } = open();
    for (const options of [null, false, 0, new AbortController().signal]) {
      expect(await value(lakebase.as(app, options), 'SELECT 1')).toBe(1);
    }
    expect(warn.mock.calls.map(([text]) => text)).toEqual([expect.stringMatching(/lakebase\.as\(\).*AbortSignal/)]);
  });

  test.each([{ timeoutMs: '5000' }, { timeoutMs: 0 }, { signal: new AbortController() }])(
    'the limit %j is refused, on a statement and on a pool',
    async (limits) => {
      const { lakebase, app, pool } = open();
      const calls = [pool.query({ text: 'SELECT 1', ...limits }), lakebase.as(app, limits).connect()];
      const refused = { code: 'PARAMETER_INVALID', message: expect.stringContaining(Object.keys(limits)[0]) };
      expect(await Promise.all(calls.map(failureOf))).toMatchObject([refused, refused]);
    },
  );

  test('a pool.query that is aborted, at whatever moment, leaves nothing for the next', async () => {
    const { pool } = open({ maxConnections: 1, timeoutMs: 10_000 });
    const TENANT = "SELECT coalesce(current_setting('my.tenant', true), '')";
    for (let turns = 0, isSent = false; !isSent; turns++) {
      await pool.query("SET my.tenant = 'a'");
      const controller = new AbortController();
      const sent = vi.spyOn(pg.Client.prototype, 'query');
      const failure = failureOf(pool.query({ text: 'SELECT 1', signal: controller.signal }));
      for (let turn = 0; turn < turns; turn++) await null;
      isSent = sent.mock.calls.length > 0 || turns > 100;
      sent.mockRestore();
      controller.abort();
      await failure;
      const client = await pool.connect();
      expect(await value(client, TENANT).finally(() => client.release())).toBe('');
    }
  });

  test('a cancel that is lost is sent again', async () => {
    const relay = await relayTo(env);
    const controller = new AbortController();
    const failure = failureOf(open({ port: relay.port }).pool.query({ text: SLEEP, signal: controller.signal }));
    await eventually(async () => expect(await sleepers()).toBe(1));
    relay.refuseNext();
    controller.abort();
    await failure;
    await eventually(async () => expect(await sleepers()).toBe(0));
  });

  test('a connect that is aborted, at whatever moment, keeps no connection', async () => {
    const { lakebase, app, pool } = open({ maxConnections: 1 });
    for (let turns = 0, client; !client; turns++) {
      // This leaves a connection that has been reset, so that the connect waits for nothing but promises.
      await expect(pool.query({ text: 'BEGIN', timeoutMs: 10_000 })).rejects.toThrow('left a transaction open');
      const controller = new AbortController();
      const connecting = lakebase.as(app, { signal: controller.signal }).connect();
      for (let turn = 0; turn < turns; turn++) await null;
      controller.abort();
      client = await connecting.catch(() => undefined);
    }
  });

  test('close ends running statements, waiters and clients, and leaves no connection', async () => {
    const { lakebase, pool } = open({ maxConnections: 2 });
    const client = await pool.connect();
    const failures = [pool.query(SLEEP), pool.query(SLEEP), pool.connect()].map(failureOf);
    await eventually(async () => expect(await sleepers()).toBe(1));
    await Promise.all([lakebase.close(), lakebase.close()]);
    expect(await connections()).toBe(0);
    failures.push(failureOf(client.query('SELECT 1')), failureOf(pool.query('SELECT 1')));
    expect((await Promise.all(failures)).map(({ code }) => code)).toEqual(Array(5).fill('CLOSED'));
  });

  test('close does not wait for a server or a workspace that has gone silent', async () => {
    const relay = await relayTo(env);
    const { lakebase, pool } = open({ port: relay.port });
    await pool.query('SELECT 1');
    relay.freeze();
    mock.injectFault('hang-before', { on: '/api/2.0/postgres' });
    const failures = [pool, lakebase.as(user(ana))].map((each) => failureOf(each.query('SELECT 1')));
    await eventually(() => expect(mock.requests.at(-1).fault).toBe('hang-before'));
    vi.useFakeTimers({ toFake: ['setTimeout'] });
    const closed = lakebase.close();
    vi.advanceTimersByTime(4_000);
    await closed;
    vi.useRealTimers();
    expect(await Promise.all(failures)).toMatchObject([{ code: 'CLOSED' }, { code: 'CLOSED' }]);
  });
});
