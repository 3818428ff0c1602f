import { afterEach, describe, expect, test, vi } from 'vitest';
import { sql } from '../../src/index.js';
import { failure, setup } from '../support/setup.js';

afterEach(() => void vi.unstubAllEnvs());

/** What comes back for these cells, checked to be the same at the top level and inside nested values. */
async function select(type, cells, options = {}) {
  const { db, mock } = await setup({ values: options.warehouse });
  const columns = [
    { name: 'plain', type },
    { name: 'nested', type: `ARRAY<STRUCT<a: MAP<STRING, ${type}>>>` },
  ];
  mock.onSql(/t/, () => ({ columns, rows: cells.map((cell) => [cell, [{ a: { key: cell } }]]) }));
  const rows = await db.query(sql`TABLE t`, { values: options.call });
  expect(rows.map(({ nested }) => nested[0].a.key)).toEqual(rows.map(({ plain }) => plain));
  return rows.map(({ plain }) => plain);
}

describe('default values are exact at their extremes, survive JSON and ignore the time zone', () => {
  test.each([
    ['BOOLEAN', [true, false]],
    ['TINYINT', [-128, 127]],
    ['SMALLINT', [-32768, 32767]],
    ['INT', [-2147483648, 2147483647]],
    ['BIGINT', [-1, 2 ** 31, 2 ** 53 - 1, 1 - 2 ** 53, '9007199254740992', '9007199254740993']],
    ['BIGINT', ['-9223372036854775808', '9223372036854775807', '-9007199254740992']],
    ['FLOAT', [0.5, Math.fround(3.4e38)]],
    ['DOUBLE', [Number.MAX_VALUE, Number.MIN_VALUE, 0.1]],
    ['DECIMAL(38,4)', ['12345678901234567.8901', '-0.0001', '0.0000', '1.1000', '1844674407370955.1616']],
    ['DECIMAL(38,0)', ['9'.repeat(38), `-${'9'.repeat(38)}`, '9223372036854775808', '-18446744073709551616']],
    ['DECIMAL(38,38)', [`0.${'9'.repeat(38)}`, `-0.${'0'.repeat(37)}1`]],
    ['STRING', ['', 'plain', '\ufeff売上 🎉', 'a\0b']],
    ['DATE', ['2025-03-01', '2024-02-29', '1969-12-31', '0001-01-01', '9999-12-31', '1582-10-10', '+012345-01-01']],
    ['TIMESTAMP', ['2024-01-31T10:00:00.123456Z', '1969-12-31T23:59:59.999999Z', '2255-06-05T23:47:33.999999Z']],
    ['TIMESTAMP', ['9999-12-31T23:59:59.999999Z', '0001-01-01T00:00:00.000000Z', '-000001-01-01T00:00:00.000001Z']],
    ['TIMESTAMP_NTZ', ['2025-03-09T02:30:00.000000']],
    ['INTERVAL DAY', ['1 00:00:00.000000000']],
    ['ARRAY<INT>', [[], [1, null]]],
    ['MAP<INT, STRING>', [[], [[1, 'a']]]],
    ['MAP<STRUCT<d: DATE>, BIGINT>', [[[{ d: '2024-01-31' }, '9007199254740993']]]],
  ])('%s', async (type, cells) => {
    vi.stubEnv('TZ', 'America/Denver');
    const values = await select(type, [...cells, null]);
    expect(values).toEqual([...cells, null]);
    expect(JSON.parse(JSON.stringify(values))).toEqual(values);
  });

  test('DOUBLE keeps the values that JSON lacks', async () => {
    expect(await select('DOUBLE', [Number.NaN, -Infinity, -0])).toEqual([Number.NaN, -Infinity, -0]);
  });

  test('BINARY is a Buffer that shares its memory with nothing', async () => {
    const values = await select('BINARY', [Buffer.from([0, 255]), Buffer.alloc(0), null]);
    expect(values).toEqual([Buffer.from([0, 255]), Buffer.alloc(0), null]);
    expect(values[0].buffer.byteLength).toBe(2);
  });
});

test.each([
  ['BIGINT', { bigint: 'bigint' }, [1, '9007199254740993'], [1n, 9007199254740993n]],
  ['BIGINT', { bigint: 'string' }, [-1, '9007199254740993'], ['-1', '9007199254740993']],
  ['DECIMAL(6,4)', { decimal: 'number' }, ['7.0007'], [7.0007]],
  ['DATE', { date: 'Date' }, ['1969-12-31'], [new Date('1969-12-31T00:00:00Z')]],
  ['TIMESTAMP', { timestamp: 'Date' }, ['9999-12-31T23:59:59.999999Z'], [new Date('9999-12-31T23:59:59.999Z')]],
  ['TIMESTAMP_NTZ', { timestamp: 'Date' }, ['1969-12-31T23:59:59.999999'], [new Date(-1)]],
])('%s with the opt-in %j, on the warehouse or the call', async (type, values, cells, expected) => {
  expect(await select(type, cells, { warehouse: values, call: { bigint: undefined } })).toEqual(expected);
  expect(await select(type, cells, { warehouse: { bigint: 'auto' }, call: values })).toEqual(expected);
});

test('any name is safe as a column, a field or a map key', async () => {
  const { db, mock } = await setup();
  const names = ['__proto__', 'constructor', 'then', '', '2', 'a"b\\', '売上'];
  const struct = 'STRUCT<__proto__: MAP<STRING, INT>>';
  const cell = JSON.parse('{"__proto__":{"__proto__":1}}');
  mock.onSql(/t/, () => ({ columns: names.map((name) => ({ name, type: struct })), rows: [names.map(() => cell)] }));
  const row = await db.one(sql`TABLE t`);
  expect(Object.getPrototypeOf(row)).toBe(Object.prototype);
  expect(Object.keys(row).sort()).toEqual(names.toSorted());
  expect(Object.values(row).map((value) => JSON.stringify(value))).toEqual(names.map(() => JSON.stringify(cell)));
});

test.each([
  ['STRUCT<a: INT, a: INT>', { a: 1 }],
  ['MAP<STRING, INT>', ['a', 'a'].map((key, at) => [key, at])],
])('%s that an object would lose part of is refused', async (type, cell) => {
  expect(await failure(select(type, [cell]))).toMatchObject({ code: 'RESULT_INVALID' });
});

test('a type may nest 100 levels, and a deeper one is refused', async () => {
  const { db, mock } = await setup();
  const selectNested = (depth) => {
    const type = `${'ARRAY<'.repeat(depth)}INT${'>'.repeat(depth)}`;
    mock.onSql(/t/, () => ({ columns: [{ name: 'deep', type }], rows: [[[]]] }));
    return db.one(sql`TABLE t`);
  };
  expect(await selectNested(100)).toEqual({ deep: [] });
  expect((await failure(selectNested(101))).message).toContain('nested more than 100 levels');
});

test.each([[['id', 'a"b', 'c\\d', '\u2028', '"] = process.exit(), row["', '1', 'constructor']], [['id', '__proto__']]])(
  'a long result with the columns %j has the same rows throughout',
  async (names) => {
    const { db, mock } = await setup({ fake: { warehouse: { pageRows: 2000, batchRows: 1000, lz4: false } } });
    const rows = Array.from({ length: 12_000 }, (_, id) =>
      names.map((_, at) => (at === 0 ? `${id}` : `value ${at} of ${id}`)),
    );
    mock.onSql(/t/, () => ({ columns: names.map((name) => ({ name, type: 'STRING' })), rows }));
    const expected = rows.map((row) => Object.fromEntries(names.map((name, at) => [name, row[at]])));
    const given = await db.query(sql`TABLE t`);
    expect(JSON.stringify(given)).toBe(JSON.stringify(expected));
    expect(Object.getPrototypeOf(given.at(-1))).toBe(Object.prototype);
  },
);
