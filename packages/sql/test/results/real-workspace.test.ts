import { setTimeout as delay } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { sql } from '../../src/index.js';
import { drain, eventually, failure, numbers, setup } from '../support/setup.js';

const ALL = numbers(120).rows.map(([n]) => ({ n }));
const TABLE = sql`TABLE t`;

async function withRows(warehouse, options = {}) {
  const context = await setup({ fake: { warehouse }, ...options });
  context.mock.onSql(/t/, () => numbers(120));
  return { ...context, count: (name) => context.rpcs().filter((rpc) => rpc === name).length };
}

/** Gives a way to move the clock that the fake's links and results age by. */
function movableClock() {
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => void vi.useRealTimers());
  return (ms) => vi.setSystemTime(Date.now() + ms);
}

test('a page is large enough for a link to a 21 MB file', async () => {
  const { db } = await withRows({ cloudFetchAboveRows: 1, batchRows: 40, linkBytes: 21e6 }, { cloudFetch: true });
  expect(await db.query(TABLE, { timeoutMs: 20_000 })).toEqual(ALL);
});

test('empty pages that say there is more are asked for ever more slowly, and lose no row', async () => {
  const { db, mock, count } = await withRows({ pageRows: 60 });
  const recover = mock.injectFault('empty-page', { times: Infinity });
  const rows = db.query(TABLE);
  await eventually(() => expect(count('FetchResults')).toBeGreaterThan(0));
  await delay(500);
  // A busy machine only makes this smaller.
  expect(count('FetchResults')).toBeLessThan(12);
  recover();
  expect(await rows).toEqual(ALL);
});

test.each([
  ['several pages', 60],
  ['one page', 1000],
])('links that expire under a slow reader lose no row, in %s', async (_, pageRows) => {
  const move = movableClock();
  const warehouse = { cloudFetchAboveRows: 1, pageRows, batchRows: 10, linkLifetimeMs: 60_000 };
  const { db, mock } = await withRows(warehouse, { cloudFetch: true });
  const downloads = () => mock.requests.filter(({ path, status }) => path.startsWith('/storage/') && status).length;
  const rows = [];
  for await (const row of db.stream(TABLE)) {
    if (rows.push(row) % 40 !== 1) continue;
    // The links of a closed statement cannot be renewed, so they must all have been used by now.
    if (pageRows > ALL.length) await eventually(() => expect(downloads()).toBe(Math.ceil(ALL.length / 10)));
    move(61_000);
  }
  expect([rows, mock.statements.length]).toEqual([ALL, 1]);
});

test('a link that storage refuses is renewed once, and no more', async () => {
  const { db, mock } = await withRows({ cloudFetchAboveRows: 1, pageRows: 60, batchRows: 30 }, { cloudFetch: true });
  mock.injectFault('link-expired');
  expect(await db.query(TABLE)).toEqual(ALL);
  mock.injectFault('link-expired', { times: Infinity });
  expect(await failure(db.query(TABLE))).toMatchObject({ code: 'UNAVAILABLE', retryable: false });
});

test('a result that is read slowly is polled, so that the warehouse keeps it', async () => {
  const move = movableClock();
  const { db, count } = await withRows({ pageRows: 30, idleResultMs: 60_000 }, { timeoutMs: 200 });
  const rows = db.stream(TABLE, { timeoutMs: 3_000_000 });
  await rows.next();
  for (let minutes = 0; minutes < 3; minutes++) {
    const before = count('GetOperationStatus');
    await eventually(() => expect(count('GetOperationStatus')).toBeGreaterThan(before + 1));
    move(40_000);
  }
  expect(await drain(rows)).toEqual(ALL.slice(1));
  const polls = count('GetOperationStatus');
  await delay(200);
  expect(count('GetOperationStatus')).toBeLessThanOrEqual(polls + 1);
});

test('a page that comes early does not overwrite the one that is being read', async () => {
  const { db, mock } = await setup({ fake: { warehouse: { pageRows: 4, batchRows: 2, lz4: false } } });
  // Large enough to be read in place, so that its memory is used again.
  const texts = [...'abcdefghijklmnop'].map((letter) => letter.repeat(40_000));
  mock.onSql(/t/, () => texts.map((text) => ({ text })));
  const intact = [];
  for await (const { text } of db.stream(TABLE)) {
    if (intact.push(text === texts[intact.length]) % 4 === 1) await delay(100);
  }
  expect(intact).toEqual(texts.map(() => true));
});

test('a result that the warehouse has dropped is said to be lost', async () => {
  const { db, mock } = await withRows({ pageRows: 30 });
  mock.injectFault('result-evicted');
  const error = await failure(drain(db.stream(TABLE)));
  expect(error).toMatchObject({ code: 'UNAVAILABLE', retryable: false, statementId: mock.statements[0].id });
  expect(error.message).toMatch(/no longer has the statement or its result/);
});

test.each([false, true])('a reply announced as 1 GiB is refused before it is read (msw: %s)', async (msw) => {
  const { db, mock } = await withRows({}, { msw });
  mock.injectFault('oversized-reply', { times: 2 });
  expect(await failure(db.query(TABLE, { timeoutMs: 20_000 }))).toMatchObject({ code: 'RESULT_TOO_LARGE' });
  expect(await failure(db.execute(sql`DELETE FROM t`))).toMatchObject({ code: 'OUTCOME_UNKNOWN' });
});

test('over Statement Execution too, a result that is read slowly is polled', async () => {
  const { db, mock } = await withRows({ type: 'real-time', pageRows: 10 }, { protocol: 'rest', timeoutMs: 200 });
  const rows = db.stream(TABLE, { timeoutMs: 3_000_000 });
  await rows.next();
  const polls = () => mock.requests.filter(({ method, path }) => method === 'GET' && /statements\/[^/]+$/.test(path));
  await eventually(() => expect(polls().length).toBeGreaterThan(1));
  await rows.return();
});

test.each([
  ['direct results', {}],
  ['polling', { directResultsMs: false }],
  ['Statement Execution', { type: 'real-time' }],
])('a stream of one page by %s frees its session although only its columns were awaited', async (_, warehouse) => {
  const { db } = await withRows(warehouse, { pool: { maxSessions: 1 } });
  const rows = db.stream(TABLE);
  await rows.columns();
  expect(await db.query(TABLE, { timeoutMs: 30_000 })).toEqual(ALL);
  expect((await rows.next()).value).toEqual(ALL[0]);
  await rows.return();
});
