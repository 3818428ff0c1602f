import { describe, expect, test } from 'vitest';
import { sql } from '../../src/index.js';
import { behindGateway, replacing, thriftReply } from '../support/gateway.js';
import { ANA, eventually, failure, hold, numbers } from '../support/setup.js';

const INSERT = sql`INSERT INTO t VALUES (1)`;
const TABLE = sql`TABLE t`;
const PAGE = '<html><head><title>401 Authorization Required</title></head></html>';
const polled = (warehouse = {}) => ({ fake: { warehouse: { directResultsMs: false, ...warehouse } } });
const THRIFT_ERROR = { statusCode: 3, errorMessage: 'The result could not be read.' };

async function thirtyRows(options) {
  const context = await behindGateway(options);
  context.mock.onSql(/t/, () => numbers(30));
  return { ...context, db: context.warehouse.as(context.app) };
}

describe('a result is whole, or an error', () => {
  const LOSSES = [
    ['a bare 401', '{}', 401],
    ['a 503 with Retry-After', '', 503, { 'retry-after': '0' }],
    ['a 429', '', 429],
  ];

  test.each(LOSSES)('when its last page is replaced by %s', async (_, ...reply) => {
    const { db, on, events } = await thirtyRows(polled({ pageRows: 10 }));
    on('FetchResults', replacing(3, ...reply));
    expect(await failure(db.query(TABLE))).toMatchObject({
      code: 'RESULT_INVALID',
      message: expect.stringContaining('row 30 instead of row 20'),
    });
    expect(events).toMatchObject([{ status: 'error' }]);
  });

  test.each(LOSSES)('when %s turns a later page away unread, it is fetched again', async (_, body, status, headers) => {
    const { db, on } = await thirtyRows(polled({ pageRows: 10 }));
    on('FetchResults', ({ count }) => (count === 2 ? new Response(body, { status, headers }) : undefined));
    expect(await db.query(TABLE)).toHaveLength(30);
  });

  test.each([1, 2, 3])('when page %i is lost, and the warehouse gives no offsets', async (lost) => {
    const { db, on } = await thirtyRows(polled({ pageRows: 10 }));
    on('FetchResults', async ({ count, edited }) => {
      const page = await edited(({ results }) => Object.assign(results, { startRowOffset: 0 }));
      return count === lost ? new Response('{}', { status: 401 }) : page;
    });
    expect((await failure(db.query(TABLE))).code).toMatch(/RESULT_INVALID|APP_AUTH_FAILED/);
  });

  const linked = { ...polled({ cloudFetchAboveRows: 1, batchRows: 10 }), cloudFetch: true };

  test.each([0, 20])(
    'when storage refuses the link at row %i, and the renewal says that no rows are left',
    async (row) => {
      const { db, on } = await thirtyRows(linked);
      on('FetchResults', ({ count, edited }) =>
        edited(({ results }) => {
          if (count === 1) results.resultLinks[row / 10].fileLink += 'wrong';
          else Object.assign(results, { resultLinks: [], startRowOffset: 0 });
        }),
      );
      expect(await failure(db.query(TABLE))).toMatchObject({ code: 'RESULT_INVALID' });
    },
  );

  test('when a link is missing from the middle of a page', async () => {
    const { db, on } = await thirtyRows(linked);
    on('FetchResults', ({ edited }) => edited(({ results }) => results.resultLinks.splice(1, 1)));
    expect((await failure(db.query(TABLE))).message).toContain('row 20 instead of row 10');
  });
});

describe('a write that ran', () => {
  test.each([
    ['ExecuteStatement', {}],
    ['/sql/statements', { protocol: 'rest', fake: { warehouse: { type: 'real-time' } } }],
  ])('is sent once by %s, whatever a gateway answers', async (name, options) => {
    const { warehouse, app, who, on, mock } = await behindGateway(options);
    const replies = [
      ['Unauthorized', 401],
      [PAGE, 401],
      ['{"error":{"message":"Invalid token"}}', 401],
      ['', 503, { 'retry-after': '0' }],
      ['stream timeout', 408],
    ];
    for (const provider of [app, who]) {
      for (const reply of replies) {
        mock.clearRecords();
        on(name, replacing(1, ...reply));
        const error = await failure(warehouse.as(provider).execute(INSERT));
        expect([error.code, error.state, mock.statements.length]).toEqual(['OUTCOME_UNKNOWN', 'unknown', 1]);
      }
    }
  });

  test.each([
    ['a Thrift error', ({ edited }) => edited((reply) => Object.assign(reply, { status: THRIFT_ERROR }))],
    ['a 400', () => Response.json({ error_code: 'BAD_REQUEST', message: 'No.' }, { status: 400 })],
    ['damaged data', ({ edited }) => edited(({ results }) => results.arrowBatches[0].batch.fill(255, 0, 16))],
  ])('is not said to have failed when fetching its count gets %s', async (_, handler) => {
    const { db, on, mock } = await behindGateway(polled());
    mock.onSql(/INSERT/, () => [{ num_affected_rows: 1 }]);
    on('FetchResults', handler);
    const error = await failure(db.execute(INSERT));
    expect(error).toMatchObject({ state: 'finished', retryable: false });
    expect(error.code).toMatch(/UNAVAILABLE|RESULT_INVALID/);
    expect(error.message).toMatch(/^The statement ran.*Do not repeat it/);
    expect(error.message).not.toMatch(/again|statement failed/i);
  });

  test.each([
    ['08S01', 'OUTCOME_UNKNOWN'],
    ['42P01', 'STATEMENT_FAILED'],
  ])('is judged by a poll that fails with SQLSTATE %s as %s', async (sqlState, code) => {
    const { db, on, mock } = await behindGateway(polled());
    hold(mock, /INSERT/);
    on('GetOperationStatus', ({ edited }) =>
      edited((reply) => Object.assign(reply, { status: { ...THRIFT_ERROR, sqlState } })),
    );
    expect((await failure(db.execute(INSERT))).code).toBe(code);
  });
});

test('a read is sent again after a 408, and gives UNAVAILABLE if that lasts', async () => {
  const { db, on } = await behindGateway();
  on('ExecuteStatement', replacing(1, '', 408));
  expect(await db.query(sql`SELECT me`)).toEqual([{ me: ANA }]);
  on('ExecuteStatement', () => new Response('', { status: 408, headers: { 'retry-after': '3600' } }));
  expect(await failure(db.query(sql`SELECT me`))).toMatchObject({ code: 'UNAVAILABLE', retryable: true });
});

test('a read that is sent again keeps its private session, and leaves no statement behind in a pooled one', async () => {
  const { db, on, mock } = await behindGateway(polled());
  on('ExecuteStatement', replacing(2, '', 503));
  await db.session(async (session) => {
    for (let count = 0; count < 3; count++) await session.query(sql`SELECT me`);
  });
  on('ExecuteStatement', replacing(1, '', 503));
  await db.query(sql`SELECT me`);
  await eventually(() => expect([mock.openSessions, mock.openOperations]).toEqual([0, 0]));
});

test.each([
  ['GetOperationStatus', polled()],
  ['/sql/statements/', { protocol: 'rest' }],
])("after one refusal of the app's token at %s, the same token still cancels and closes", async (name, options) => {
  const { warehouse, on, mock } = await behindGateway(options);
  const credential = { token: { reveal: () => token } };
  const token = mock.tokenFor('app');
  const app = { identity: { kind: 'app' }, getCredential: async () => credential };
  const caller = new AbortController();
  hold(mock, /INSERT/);
  on(name, ({ count }) => {
    if (count === 3) caller.abort('enough');
    return count === 1 ? Response.json({ error_code: 401, message: 'No.' }, { status: 401 }) : undefined;
  });
  expect(await failure(warehouse.as(app).execute(INSERT, { signal: caller.signal }))).toBe('enough');
  await eventually(() => expect([mock.statements[0].status, mock.openOperations]).toEqual(['cancelled', 0]));
});

describe('over Statement Execution', () => {
  test.each([
    ['TABLE t', undefined, 'RESULT_INVALID'],
    ['TABLE t', {}, 'RESULT_INVALID'],
    ['DELETE FROM t', undefined, 'RESULT_INVALID'],
    ['DROP TABLE t', undefined, 0],
  ])('%s that succeeds with the manifest %j gives %s', async (text, manifest, expected) => {
    const { db, on } = await behindGateway({ protocol: 'rest' });
    on('/sql/statements', () => Response.json({ statement_id: 's1', status: { state: 'SUCCEEDED' }, manifest }));
    const { code, affectedRows } = await db.execute(sql.unsafe(text)).catch((error) => error);
    expect(code ?? affectedRows).toBe(expected);
  });

  test('close() cancels a write that has only just begun, before it resolves', async () => {
    const { db, warehouse, mock } = await behindGateway({ protocol: 'rest' });
    const slow = hold(mock);
    const outcome = failure(db.execute(sql`DELETE FROM slow`));
    await slow.started();
    await warehouse.close();
    expect([(await outcome).code, mock.statements[0].status]).toEqual(['CLOSED', 'cancelled']);
  });

  test('close() cancels a read too, once its id has come', async () => {
    const { db, warehouse, mock } = await behindGateway({ protocol: 'rest' });
    const slow = hold(mock);
    void failure(db.query(sql`SELECT slow`));
    await slow.started();
    await warehouse.close();
    await eventually(() => expect(mock.statements[0].status).toBe('cancelled'));
  });
});

describe('withDriver', () => {
  const fetchAll = (text) => async (session) => (await session.executeStatement(text)).fetchAll();

  test('does not fetch a page again after its connection was lost', async () => {
    const { db, mock, rpcs } = await thirtyRows(polled({ pageRows: 10 }));
    mock.injectFault('server-error', { on: 'FetchResults', skip: 1 });
    expect(await failure(db.withDriver(fetchAll('TABLE t')))).toMatchObject({ code: 'UNAVAILABLE' });
    expect(rpcs().filter((rpc) => rpc === 'FetchResults')).toHaveLength(2);
  });

  test('is not retryable when a read is throttled while a write is on its way', async () => {
    const { db, on, mock } = await behindGateway();
    const slow = hold(mock, /INSERT/);
    const throttled = () => new Response('', { status: 429, headers: { 'retry-after': '3600' } });
    on('ExecuteStatement', async ({ body, serve }) =>
      body.includes('INSERT') ? serve().then(() => new Promise(() => {})) : slow.started().then(throttled),
    );
    const both = (session) =>
      Promise.all(['INSERT INTO t VALUES (1)', 'SELECT me'].map((text) => fetchAll(text)(session)));
    expect(await failure(db.withDriver(both))).toMatchObject({ code: 'OUTCOME_UNKNOWN', retryable: false });
  });

  test.each([
    ['its page is an error', ({ resultSet }) => Object.assign(resultSet, { status: THRIFT_ERROR })],
    ['its columns are an error', (direct) => Object.assign(direct, { resultSetMetadata: { status: THRIFT_ERROR } })],
    ['its data is damaged', ({ resultSet }) => resultSet.results.arrowBatches[0].batch.fill(127, 4, 16)],
  ])('does not call a finished write failed when %s', async (_, change) => {
    const { db, on, events } = await behindGateway();
    on('ExecuteStatement', ({ edited }) => edited(({ directResults }) => change(directResults)));
    const error = await failure(db.withDriver(fetchAll('INSERT INTO t VALUES (1)')));
    expect(error).toMatchObject({ code: 'RESULT_INVALID', state: 'finished', retryable: false });
    expect([error.message, events[0].errorCode]).toEqual([expect.stringContaining('Do not repeat it'), error.code]);
  });

  test('does not take a write that it closed under way for one that has ended', async () => {
    const { db, on, mock } = await behindGateway(polled());
    hold(mock);
    const closed = { status: { statusCode: 0 }, operationState: 4 };
    on('GetOperationStatus', ({ count, body }) =>
      count > 1 ? thriftReply('GetOperationStatus', body, closed) : undefined,
    );
    const work = async (session) => (await session.executeStatement('DELETE FROM slow')).close();
    expect(await failure(db.withDriver(work))).toMatchObject({ code: 'OUTCOME_UNKNOWN' });
  });

  test('lets no gap pass when the callback itself reads on after a lost page', async () => {
    const { db, on } = await thirtyRows(polled({ pageRows: 10 }));
    on('FetchResults', replacing(2, '', 502));
    const readOn = async (session) => {
      const operation = await session.executeStatement('TABLE t');
      return operation.fetchAll().catch(() => operation.fetchAll());
    };
    expect(await failure(db.withDriver(readOn))).toMatchObject({ code: 'RESULT_INVALID' });
  });
});
