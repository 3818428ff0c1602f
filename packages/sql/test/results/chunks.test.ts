import lz4 from 'lz4js';
import { describe, expect, test } from 'vitest';
import { ArrowWriter } from '../../../testing/src/sql/arrow.js';
import { toTable } from '../../../testing/src/sql/cells.js';
import { outcomeOf } from '../../src/rest/chunks.js';
import { readSchema, readSlices } from '../../src/results/arrow.js';
import { numbers } from '../support/setup.js';

// What the Statement Execution API's replies must add up to, with no server.

const schema = { columns: [{ name: 'n', type_text: 'INT' }] };
const arrow = (from, to) => new ArrowWriter(toTable(numbers(9)), {}).stream(from, to);
const inline = (from, to, fields) => ({ attachment: arrow(from, to).toString('base64'), ...fields });
const chunk = (from, to, fields) => inline(from, to, { row_offset: from, row_count: to - from, ...fields });
const link = (from, to, fields) => ({
  external_link: `https://storage.invalid/${from}/${to}`,
  row_offset: from,
  row_count: to - from,
  ...fields,
});

/** The numbers in a result, and what was asked for on the way. `later` gives each fetch's reply in turn. */
async function read(manifest, result, ...later) {
  const steps = [];
  const exchange = async ({ pathname }) => {
    const [, from, to] = pathname.split('/').map(Number);
    return Number.isNaN(from) ? { status: Number(to) } : { status: 200, bytes: arrow(from, to) };
  };
  const outcome = outcomeOf({
    call: { details: { statementId: 's1' }, remainingMs: () => 0, finishedWith: (error) => error },
    endpoint: { transport: { exchange } },
    manifest: { schema, ...manifest },
    result,
    fetch: async (index) => steps.push(index) && later.shift(),
    keepAlive: () => () => steps.push('quiet'),
  });
  const { chunks, columns } = outcome.read(() => steps.push('released'));
  const values = [];
  for await (const each of chunks) {
    for (const slice of readSlices(readSchema(each.bytes, columns), each, {})) values.push(...slice.columns[0]);
  }
  return { values, steps: steps.join(' '), columns, first: outcome.firstColumn };
}

test.each([
  ['each names the next', [{ total_row_count: 3 }, chunk(0, 2, { next_chunk_index: 1 }), chunk(2, 3)], '1'],
  ['the manifest counts them', [{ total_chunk_count: 2 }, chunk(0, 2), chunk(2, 3)], '1'],
  ['each gives only its own index', [{ total_chunk_count: 3 }, chunk(0, 2, { chunk_index: 1 }), chunk(2, 3)], '2'],
  ['the first is not in the reply', [{ total_row_count: 3 }, undefined, chunk(0, 3)], '0'],
  ['only their number is known', [{ total_chunk_count: 1 }, {}, chunk(0, 3)], '0'],
  [
    'one is empty',
    [{}, chunk(0, 2, { next_chunk_index: 1 }), { row_count: 0, next_chunk_index: 2 }, chunk(2, 3)],
    '1 2',
  ],
  [
    'they give no offsets',
    [{}, inline(0, 2, { row_count: 2, next_chunk_index: 1 }), inline(2, 3, { row_count: 1 })],
    '1',
  ],
  ['only the manifest has a count', [{ total_row_count: 3 }, inline(0, 3)], ''],
  [
    'the last link names the next',
    [{}, { external_links: [link(0, 1), link(1, 1), link(1, 2, { next_chunk_index: 1 })] }, chunk(2, 3)],
    '1',
  ],
  ['the list of links names the next', [{}, { external_links: [link(0, 2)], next_chunk_index: 1 }, chunk(2, 3)], '1'],
  ['a link is refused once', [{}, { external_links: [link('old', 403)] }, { external_links: [link(0, 3)] }], '0'],
  [
    'they are compressed',
    [
      { result_compression: 'LZ4_FRAME' },
      { row_count: 3, attachment: Buffer.from(lz4.compress(arrow(0, 3))).toString('base64') },
    ],
    '',
  ],
])('every chunk is read when %s', async (_, replies, fetched) => {
  expect(await read(...replies)).toMatchObject({ values: [0, 1, 2], steps: `${fetched} quiet released`.trim() });
});

test.each([
  ['says so', [{ total_row_count: 0, total_chunk_count: 1 }, {}], 'released'],
  ['leaves out its counts', [{}, undefined], 'released'],
  ['has an empty list of links', [{ chunks: [] }, { external_links: [], data_array: [] }], 'released'],
  ['has a chunk with no counts', [{}, inline(0, 0)], 'quiet released'],
])('a result is empty when it %s', async (_, replies, steps) => {
  expect(await read(...replies)).toMatchObject({ values: [], steps });
});

test.each([
  ['rows come beside a total of 0', [{ total_row_count: 0 }, chunk(0, 2)], /2 rows came, of 0/],
  ['uncounted rows come beside it', [{ total_row_count: 0 }, inline(0, 2)], /2 rows where 0/],
  ['rows as JSON come beside it', [{ total_row_count: 0 }, { data_array: [['1']] }, {}], /chunk 0 holds no Arrow/],
  ['a count comes beside it', [{ total_row_count: 0 }, { row_count: 1 }, {}], /chunk 0 holds no Arrow/],
  ['rows come with no count at all', [{}, inline(0, 2)], /2 rows where 0/],
  ['the total is lower', [{ total_row_count: 1 }, chunk(0, 2)], /2 rows came, of 1/],
  ['the total is higher', [{ total_row_count: 3 }, chunk(0, 2)], /2 rows came, of 3/],
  [
    "the manifest's last chunk never comes",
    [{ chunks: [link(0, 2), link(2, 3), link(3, 5)] }, chunk(0, 2)],
    /2 rows came, of 5/,
  ],
  ['a chunk is out of place', [{}, chunk(0, 2, { next_chunk_index: 1 }), chunk(3, 4)], /row 3 instead of row 2/],
  ['a chunk leads to itself', [{}, chunk(0, 2, { next_chunk_index: 0 })], /chunk 0 leads back to chunk 0/],
  [
    'the first of two chunks has no count',
    [{ total_row_count: 2 }, inline(0, 2, { next_chunk_index: 1 }), { row_count: 0 }],
    /2 rows where 0/,
  ],
  [
    'the last of two chunks has none',
    [{ total_row_count: 3 }, chunk(0, 1, { next_chunk_index: 1 }), inline(1, 4)],
    /3 rows where 0/,
  ],
  [
    'two links have none',
    [{ total_row_count: 2 }, { external_links: [link(0, 2, { row_count: null }), link(2, 2)] }],
    /2 rows where 0/,
  ],
  ['there are rows and no columns', [{ schema: {}, total_row_count: 1 }, chunk(0, 1)], /no columns/],
  ['the compression is one that we do not know', [{ result_compression: 'ZSTD' }, chunk(0, 1)], /compressed in a way/],
])('a result is refused when %s', async (_, replies, message) => {
  await expect(read(...replies)).rejects.toMatchObject({
    code: 'RESULT_INVALID',
    message: expect.stringMatching(message),
  });
});

describe('other endings', () => {
  test('a link that fails for another reason is not renewed', async () => {
    await expect(read({}, { external_links: [link('gone', 404)] }, chunk(0, 1))).rejects.toThrow(/HTTP 404/);
  });

  test.each([
    [{ truncated: true }, 'RESULT_TOO_LARGE', /cut the result short/],
    [{ is_volume_operation: true }, 'STATEMENT_FAILED', /Volume/],
  ])('%j gives %s', async (manifest, code, message) => {
    const named = { code, statementId: 's1', message: expect.stringMatching(message) };
    await expect(read(manifest, chunk(0, 1))).rejects.toMatchObject(named);
  });

  test('columns are named and typed from whatever the manifest gives', async () => {
    const { columns, first } = await read({ schema: { columns: [{ name: 'a', type_name: 'LONG' }, {}] } });
    expect([first, columns]).toEqual([
      'a',
      [
        { name: 'a', type: 'LONG' },
        { name: '', type: 'UNKNOWN' },
      ],
    ]);
    expect(await read({ schema: {} })).toMatchObject({ first: undefined, columns: [] });
  });
});
