import { LakeauthError } from '@lakeauth/core';
import { Failure } from '@lakeauth/core/internal';
import { describe, expect, test } from 'vitest';
import { Cursor } from '../../src/thrift/cursor.js';
import { failureReport, isUnderWay } from '../../src/thrift/status.js';

const page = (startRowOffset, ...counts) => ({
  status: { statusCode: 0 },
  hasMoreRows: true,
  results: { startRowOffset, arrowBatches: counts.map((rowCount) => ({ rowCount })) },
});
const link = (startRowOffset, rowCount) => ({ startRowOffset, rowCount });
const links = (startRowOffset, ...resultLinks) => ({ hasMoreRows: false, results: { startRowOffset, resultLinks } });
const limits = { remainingMs: () => 60_000, renew: async () => true };
const refusal = (state) => new Failure(new LakeauthError('APP_AUTH_FAILED', 'No.'), state, 'renew');

/** A cursor that has had these pages. */
function cursorAfter(...pages) {
  const cursor = new Cursor();
  for (const each of pages) cursor.take(each);
  return cursor;
}

test.each([
  ['in order', [page(0, 2, 3), page(5, 1), page(6)], 6],
  ['from a server that gives no offsets', [page(0, 2), page(0, 2), page(0)], 4],
  ['with an empty one that gives an earlier offset', [page(0, 2), page(1)], 2],
  [
    'column by column',
    [{ hasMoreRows: false, results: { startRowOffset: 0, columns: [{ a: null, b: { values: [1, 2] } }] } }],
    2,
  ],
  ['with nothing in them', [{ hasMoreRows: false, results: { startRowOffset: 0 } }], 0],
])('pages %s are counted', (_, pages, rows) => {
  expect(cursorAfter(...pages).position).toBe(rows);
});

test.each([
  ['skips rows', page(3, 2), /row 3 instead of row 2/],
  ['repeats rows', page(1, 2), /row 1 instead of row 2/],
  ['is empty, and further on', page(3), /row 3 instead of row 2/],
  ['has no rows in it', { hasMoreRows: false }, /does not say/],
  ['does not say whether more come', { results: page(2, 1).results }, /does not say/],
])('a page that %s is an error', (_, second, message) => {
  expect(() => cursorAfter(page(0, 2), second)).toThrow(message);
});

test('links count when their files come, and every one that was seen has to', () => {
  const cursor = cursorAfter(links(99, link(0, 2), link(2, 3)));
  expect(() => cursor.takeLink(link(2, 3))).toThrow(/row 2 instead of row 0/);
  cursor.takeLink(link(0, 2));
  cursor.take(links(0, link(0, 2)));
  expect(() => cursor.assertWhole()).toThrow(/2 rows came, of at least 5/);
  cursor.takeLink(link(2, 3));
  expect([cursor.assertWhole(), cursor.position]).toEqual([undefined, 5]);
});

describe('after a fetch that failed', () => {
  const fetch = (cursor, ...results) => cursor.fetch(limits, async () => results.shift());

  test('the next page must give its offset, and the one after need not', async () => {
    await expect(fetch(cursorAfter(page(0, 2)), refusal('doubtful'), page(0, 2))).rejects.toThrow(
      /row 0 instead of row 2/,
    );
    const cursor = cursorAfter(page(0, 2));
    await fetch(cursor, refusal('doubtful'), page(2, 2));
    await fetch(cursor, page(0, 2));
    expect(cursor.position).toBe(6);
  });

  test("the warehouse's own error is handed on, and counts as such a failure", async () => {
    const [cursor, error] = [cursorAfter(page(0, 2)), { status: { statusCode: 3 } }];
    expect(await fetch(cursor, error)).toBe(error);
    await expect(fetch(cursor, page(0, 2))).rejects.toThrow(/row 0 instead of row 2/);
  });

  test('the first page is asked for again only on proof that the cursor has not moved', async () => {
    await expect(fetch(new Cursor(), refusal('doubtful'), page(0, 2))).rejects.toThrow('No.');
    expect(await fetch(new Cursor(), refusal('turned-away'), page(0, 2))).toEqual(page(0, 2));
  });
});

describe("a poll's reply", () => {
  const [ok, error] = [{ statusCode: 0 }, { statusCode: 3 }];

  test.each([
    [0, true],
    [1, true],
    [7, true],
    [2, false],
    [3, false],
    [5, false],
  ])('with the state %i is under way: %s', (operationState, isRunning) => {
    expect(isUnderWay({ status: ok, operationState })).toBe(isRunning);
  });

  test.each([undefined, '08S01', 'HY000', '58030', 'XX000'])(
    'that failed with SQLSTATE %s says nothing of the statement',
    (sqlState) => {
      const reply = { status: { ...error, sqlState } };
      expect([failureReport(reply), isUnderWay(reply), isUnderWay(undefined)]).toEqual([undefined, true, true]);
    },
  );

  test('reports a failure from wherever it is given', () => {
    const status = { ...error, sqlState: '42X08' };
    const inState = { status: ok, operationState: 5 };
    expect([failureReport({ status }), isUnderWay({ status })]).toEqual([status, false]);
    expect([failureReport(inState), failureReport({ status: error, operationState: 5 })]).toEqual([inState, error]);
    expect(failureReport({ status: { ...ok, sqlState: '01000' }, operationState: 2 })).toBeUndefined();
  });
});
