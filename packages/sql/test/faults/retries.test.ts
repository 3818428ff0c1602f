import { SqlError } from '@lakeauth/testing';
import { HttpResponse, http } from 'msw';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { sql } from '../../src/index.js';
import { ANA, eventually, failure, hold, numbers, setup } from '../support/setup.js';

// Each wait moves the clock instead of taking time, so that a start of 90 s is played in full.
vi.mock('../../../core/src/time/abort.js', async (original) => ({
  ...(await original()),
  sleep: async (ms) => void vi.setSystemTime(Date.now() + ms),
}));
beforeEach(() => void vi.useFakeTimers({ toFake: ['Date'] }));
afterEach(() => void vi.useRealTimers());

const INSERT = sql`INSERT INTO t VALUES (1)`;

describe.each(['warehouse-starting', 'warehouse-starting-503'])('a cold warehouse (%s)', (fault) => {
  test('is waited out for 90 s, and the statement runs once', async () => {
    const { db, mock, events, rpcs } = await setup();
    mock.injectFault(fault, { forMs: 90_000 });
    await db.execute(INSERT);
    expect([mock.statements.length, mock.openSessions, events.length]).toEqual([1, 1, 1]);
    expect(rpcs().filter((rpc) => rpc === 'ExecuteStatement').length).toBeLessThan(45);
  });

  test('that outlasts the deadline gives a retryable error', async () => {
    const { db, mock } = await setup();
    mock.injectFault(fault, { times: Infinity });
    const error = await failure(db.execute(INSERT, { timeoutMs: 40_000 }));
    expect(error).toMatchObject({ code: 'UNAVAILABLE', status: 503, retryable: true });
    expect(mock.statements).toEqual([]);
  });
});

describe('what was turned away is tried again', () => {
  const calls = ['OpenSession', 'ExecuteStatement', 'GetOperationStatus', 'GetResultSetMetadata', 'FetchResults'];

  test.each(calls.flatMap((on) => ['throttled', 'unavailable'].map((fault) => [fault, on])))(
    '%s on %s, no sooner than Retry-After',
    async (fault, on) => {
      const { db, mock } = await setup({ fake: { warehouse: { directResultsMs: false } } });
      const began = Date.now();
      mock.injectFault(fault, { on, times: 2, retryAfterSeconds: 7 });
      expect(await db.query(sql`SELECT me`)).toEqual([{ me: ANA }]);
      expect(Date.now() - began).toBeGreaterThanOrEqual(14_000);
      expect(mock.statements).toHaveLength(1);
    },
  );

  test.each([
    ['drop-after', 'OpenSession'],
    ['warehouse-starting', 'OpenSession'],
    ['drop-after', 'GetOperationStatus'],
    ['server-error', 'GetResultSetMetadata'],
  ])('%s on %s, which is safe to repeat', async (fault, on) => {
    const { db, mock } = await setup({ fake: { warehouse: { directResultsMs: false } } });
    mock.injectFault(fault, { on, times: 2 });
    expect(await db.query(sql`SELECT me`)).toEqual([{ me: ANA }]);
    expect(mock.statements).toHaveLength(1);
  });

  test.each(['session-expired', 'session-expired-400'])('%s: a new session at once', async (fault) => {
    const { db, mock } = await setup();
    await db.query(sql`SELECT 1`);
    const began = Date.now();
    mock.injectFault(fault);
    await db.execute(INSERT);
    expect([mock.statements.length, mock.openSessions, Date.now() - began]).toEqual([2, 1, 0]);
  });
});

describe('a statement that may have run is never sent again', () => {
  test.each(['drop-before', 'drop-after', 'server-error', 'not-thrift', 'empty-reply', 'cut-off'])(
    '%s fails at once, and its session is closed',
    async (fault) => {
      const { db, mock, rpcs } = await setup();
      mock.injectFault(fault, { on: 'ExecuteStatement' });
      expect(await failure(db.execute(INSERT))).toMatchObject({ code: 'OUTCOME_UNKNOWN', retryable: false });
      await eventually(() => expect(mock.openSessions).toBe(0));
      expect(rpcs()).toEqual(['OpenSession', 'ExecuteStatement', 'CloseSession']);
      expect(await db.query(sql`SELECT me`)).toHaveLength(1);
    },
  );

  test.each([
    [
      "a gateway's 503 after it passed the request on",
      () => new HttpResponse('reset reason: connection termination', { status: 503 }),
    ],
    [
      'a page that never ends',
      () => new HttpResponse(new ReadableStream({ start: (to) => to.enqueue(Buffer.from('<html>')) })),
    ],
  ])('%s', async (_, reply) => {
    const { db, interceptor, mock } = await setup({ msw: true });
    await db.query(sql`SELECT 1`);
    interceptor.use(http.post('*', reply, { once: true }));
    expect(await failure(db.execute(INSERT))).toMatchObject({ code: 'OUTCOME_UNKNOWN' });
    expect(mock.statements).toHaveLength(1);
  });

  test.each(['session-expired', 'server-error', 'not-thrift', 'result-failure', 'sign-in-page'])(
    '%s while it runs',
    async (fault) => {
      const { db, mock } = await setup({ fake: { warehouse: { directResultsMs: false } } });
      hold(mock, /INSERT/);
      mock.injectFault(fault, { on: 'GetOperationStatus', times: Infinity });
      const error = await failure(db.execute(INSERT));
      expect(error).toMatchObject({ code: 'OUTCOME_UNKNOWN', statementId: mock.statements[0].id });
      await eventually(() => expect(mock.statements).toMatchObject([{ status: 'cancelled' }]));
    },
  );

  test('a SQL error that quotes a start-up message', async () => {
    const { db, mock } = await setup();
    mock.onSql(/INSERT/, () => {
      throw new SqlError('Invalid SessionHandle TEMPORARILY_UNAVAILABLE', 'P0001');
    });
    expect(await failure(db.execute(INSERT))).toMatchObject({ code: 'STATEMENT_FAILED' });
    expect(mock.statements).toHaveLength(1);
  });
});

describe('refused tokens', () => {
  test.each(['OpenSession', 'ExecuteStatement', 'GetOperationStatus', 'FetchResults'])(
    "the app's is renewed at %s",
    async (on) => {
      const { warehouse, app, mock } = await setup({ fake: { warehouse: { directResultsMs: false, pageRows: 4 } } });
      mock.onSql(/t/, () => numbers(10));
      mock.injectFault('token-expired', { on });
      expect(await warehouse.as(app).query(sql`TABLE t`)).toHaveLength(10);
      expect([mock.statements.length, mock.tokenRequests.length]).toEqual([1, 2]);
      // The session was pooled under the old token's digest, so it must not be kept.
      await eventually(() => expect(mock.openSessions).toBe(0));
    },
  );

  test("the app's is renewed only once", async () => {
    const { warehouse, app, mock, rpcs } = await setup();
    mock.injectFault('token-expired', { times: Infinity });
    expect(await failure(warehouse.as(app).query(sql`SELECT 1`))).toMatchObject({ code: 'APP_AUTH_FAILED' });
    expect(rpcs()).toHaveLength(2);
  });

  test("a user's is never sent again, and the next request's token works", async () => {
    const { warehouse, request, mock, rpcs } = await setup({ pool: { maxSessions: 1 } });
    const db = warehouse.as(request(ANA, { opaque: true }));
    await db.query(sql`SELECT 1`);
    mock.expireTokens(ANA);
    expect(await failure(db.query(sql`SELECT 1`))).toMatchObject({ code: 'USER_TOKEN_EXPIRED', status: 401 });
    await warehouse.as(request(ANA)).query(sql`SELECT 1`);
    expect(rpcs().slice(2)).toEqual(['ExecuteStatement', 'OpenSession', 'ExecuteStatement']);
    expect(mock.tokenRequests).toEqual([]);
  });
});

test.each([
  ['ip-access-list', 'PERMISSION_DENIED', /IP access list/],
  ['sign-in-page', 'CONFIG_INVALID', /sign-in page/],
  ['sign-in-redirect', 'CONFIG_INVALID', /Private Link/],
  ['not-thrift', 'UNAVAILABLE', /Thrift/],
])('%s is reported after one request', async (fault, code, advice) => {
  const { db, mock, rpcs } = await setup();
  mock.injectFault(fault, { on: 'OpenSession' });
  const error = await failure(db.query(sql`SELECT 1`));
  expect([error.code, rpcs().length]).toEqual([code, 1]);
  expect(error.message).toMatch(advice);
});

test('a server that is down is named, and the statement is known not to have run', async () => {
  const { db, server } = await setup();
  await server.close();
  const error = await failure(db.execute(INSERT));
  expect(error).toMatchObject({ code: 'UNAVAILABLE', retryable: true });
  expect(error.message).toMatch(/127\.0\.0\.1.*ECONNREFUSED/);
});

test('a read is sent again when the server closes a kept connection just as it is reused', async () => {
  const { db, mock } = await setup();
  mock.injectFault('drop-before');
  expect(await db.query(sql`SELECT me`)).toEqual([{ me: ANA }]);
});
