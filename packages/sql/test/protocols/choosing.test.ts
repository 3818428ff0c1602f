import { HttpResponse, http } from 'msw';
import { describe, expect, test } from 'vitest';
import { sql } from '../../src/index.js';
import { ANA, failure, numbers, setup } from '../support/setup.js';

const INSERT = sql`INSERT INTO t VALUES (1)`;
const realTime = (warehouse = {}) => ({ fake: { warehouse: { type: 'real-time', ...warehouse } } });
const submissions = (mock) => mock.requests.filter(({ path }) => path === '/api/2.0/sql/statements').length;

/** A real-time warehouse with 6 rows, whose reply to each statement is changed on its way. */
async function withAlteredReply(change, pageRows = 2) {
  const { db, mock, interceptor } = await setup({ ...realTime({ pageRows }), protocol: 'rest', msw: true });
  mock.onSql(/t/, () => numbers(6));
  const altered = async ({ request }) => {
    const reply = await (await mock.fetch(request)).json();
    if (reply.manifest) change(reply);
    return HttpResponse.json(reply);
  };
  interceptor.use(http.post('*/sql/statements', altered), http.get('*/sql/statements/:id', altered));
  return db;
}

test.each(['sqlstate', 'http-400'])('`auto` switches on the %s refusal, and remembers it', async (thriftRefusal) => {
  const { db, mock, rpcs, events } = await setup(realTime({ thriftRefusal }));
  for (let count = 0; count < 2; count++) expect(await db.query(sql`SELECT me`)).toEqual([{ me: ANA }]);
  expect([rpcs(), submissions(mock), events.length]).toEqual([['OpenSession'], 2, 2]);
});

test('`auto` never switches after a statement may have run', async () => {
  const { db, mock, interceptor } = await setup({ msw: true });
  await db.query(sql`SELECT 1`);
  const headers = { 'x-thriftserver-error-message': 'Not supported for Thrift protocol' };
  interceptor.use(http.post('*', () => new HttpResponse('', { status: 400, headers }), { once: true }));
  expect(await failure(db.execute(INSERT))).toMatchObject({ code: 'STATEMENT_FAILED' });
  mock.injectFault('drop-after');
  expect(await failure(db.execute(INSERT))).toMatchObject({ code: 'OUTCOME_UNKNOWN' });
  expect(submissions(mock)).toBe(0);
});

test("`protocol: 'thrift'` does not switch, and says how to", async () => {
  const { db, mock } = await setup({ ...realTime(), protocol: 'thrift' });
  const error = await failure(db.query(sql`SELECT 1`));
  expect([error.code, submissions(mock)]).toEqual(['CONFIG_INVALID', 0]);
  expect(error.message).toMatch(/refuses Thrift.*'auto'/);
});

test('an ordinary warehouse is asked for inline Arrow only once, and a link gets no token', async () => {
  const { db, mock, interceptor } = await setup({ protocol: 'rest', msw: true });
  const tokens = [];
  interceptor.use(
    http.get(/^https:\/\/storage\./, ({ request }) => void tokens.push(request.headers.get('authorization'))),
  );
  mock.injectFault('link-expired');
  for (let count = 0; count < 2; count++) expect(await db.query(sql`SELECT me`)).toEqual([{ me: ANA }]);
  expect([submissions(mock), mock.statements.length, tokens]).toEqual([3, 2, [null, null, null]]);
});

test.each([
  ['db.session', realTime(), (db) => db.session((session) => session.execute(INSERT))],
  ['db.withDriver', realTime(), (db) => db.withDriver(() => {})],
  ['`configuration`', { ...realTime(), configuration: { timezone: 'Asia/Tokyo' } }, (db) => db.execute(INSERT)],
  ['`cloudFetch: false`', { protocol: 'rest', cloudFetch: false }, (db) => db.execute(INSERT)],
])('%s is refused by name where it cannot work', async (name, options, use) => {
  const { db, mock } = await setup(options);
  const error = await failure(use(db));
  expect([error.code, mock.statements]).toEqual(['CONFIG_INVALID', []]);
  expect(error.message).toContain(name);
});

describe('a result that is not whole is refused', () => {
  test('when the warehouse truncated it', async () => {
    const { db, mock } = await setup(realTime({ truncateAboveRows: 5 }));
    mock.onSql(/t/, () => numbers(6));
    expect(await failure(db.query(sql`TABLE t`))).toMatchObject({ code: 'RESULT_TOO_LARGE' });
  });

  test.each([
    ['a chunk is skipped', ({ result }) => result.next_chunk_index++],
    ['the manifest counts more rows', ({ manifest }) => manifest.total_row_count++],
    ['a chunk leads to itself', ({ result }) => result.next_chunk_index--],
    ['a chunk is out of place, though the count is right', ({ result }) => Object.assign(result, { row_offset: 2 })],
    [
      'an empty chunk leads to itself',
      (reply) => Object.assign(reply, { result: { external_links: [], row_count: 0, next_chunk_index: 0 } }),
    ],
    ['the manifest has another column', ({ manifest }) => manifest.schema.columns.push({ name: 'more' })],
  ])('when %s', async (_, change) => {
    const db = await withAlteredReply(change);
    expect(await failure(db.query(sql`TABLE t`))).toMatchObject({ code: 'RESULT_INVALID' });
  });
});

describe('a statement that the warehouse has closed', () => {
  test('gives the result that came with that reply', async () => {
    const db = await withAlteredReply(({ status }) => Object.assign(status, { state: 'CLOSED' }), 6);
    expect(await db.table(sql`TABLE t`)).toEqual(numbers(6));
  });

  test.each([
    ['nothing', { manifest: undefined, result: undefined }],
    ['only its columns', { manifest: { schema: { columns: [{ name: 'n' }] } }, result: undefined }],
  ])('is not taken for an empty one when %s came', async (_, fields) => {
    const db = await withAlteredReply((reply) => Object.assign(reply, fields, { status: { state: 'CLOSED' } }));
    expect(await failure(db.query(sql`TABLE t`))).toMatchObject({ code: 'UNAVAILABLE', state: 'finished' });
  });
});

test('a request to move a file is refused over the API too, since no file has moved', async () => {
  const db = await withAlteredReply(({ manifest }) => Object.assign(manifest, { is_volume_operation: true }));
  const error = await failure(db.execute(sql`PUT 'a.txt' INTO '/Volumes/c/s/v/a.txt'`));
  expect(error).toMatchObject({ code: 'STATEMENT_FAILED', message: expect.stringContaining('Volume') });
});

test('an error about a column named `disposition` is not taken for a refusal of the delivery', async () => {
  let sent = 0;
  const db = await withAlteredReply((reply) => {
    sent++;
    const error = { error_code: 'INVALID_PARAMETER_VALUE', message: 'Bad argument `disposition`.' };
    reply.status = { state: 'FAILED', sql_state: '22023', error };
  });
  const error = await failure(db.query(sql`SELECT f(disposition) FROM t`));
  expect([error.code, sent]).toEqual(['STATEMENT_FAILED', 1]);
});

test("over the API, a user's token that is refused at a poll is not sent again to cancel", async () => {
  const { db, warehouse, mock, interceptor } = await setup({ protocol: 'rest', msw: true });
  const pending = () => {
    mock.revokeTokens(ANA);
    return HttpResponse.json({ statement_id: 'abc', status: { state: 'PENDING' } });
  };
  interceptor.use(http.post('*/sql/statements', pending));
  expect(await failure(db.execute(INSERT))).toMatchObject({ code: 'OUTCOME_UNKNOWN', statementId: 'abc' });
  await warehouse.close();
  expect(mock.requests.map(({ path }) => path)).toEqual(['/api/2.0/sql/statements/abc']);
});

test("over the API, the warehouse is told to cancel when the deadline is within the API's wait", async () => {
  const { db, interceptor } = await setup({ ...realTime(), protocol: 'rest', msw: true });
  const told = [];
  const note = async ({ request }) => void told.push((await request.clone().json()).on_wait_timeout);
  interceptor.use(http.post('*/sql/statements', note));
  // A busy machine may pass the first deadline, which does not matter here.
  for (const timeoutMs of [5000, 600_000]) await db.query(sql`SELECT 1`, { timeoutMs }).catch(() => {});
  expect(told).toEqual(['CANCEL', 'CONTINUE']);
});
