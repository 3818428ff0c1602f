import * as arrow from '@uwdata/flechette';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readSchema, readSlices } from '../../src/results/arrow.js';
import { dateText } from '../../src/results/time.js';

const encode = (cells, type, maxBatchRows = 7) =>
  arrow.tableToIPC(arrow.tableFromColumns({ c: arrow.columnFromArray(cells, type, { maxBatchRows }) }), {});
const schemaOf = (type) => encode([], type);
const read = (type, bytes, rowCount, options = {}) =>
  [...readSlices(readSchema(schemaOf(type)), { bytes, rowCount }, options)].flatMap(({ columns }) => columns[0]);
const decode = (cells, type, options = {}) => read(type, encode(cells, type), cells.length, options);

// Each reference is written the slow and plain way, with bigint and Date.
const microsText = (micros) => {
  const fraction = ((micros % 1000n) + 1000n) % 1000n;
  return new Date(Number((micros - fraction) / 1000n))
    .toISOString()
    .replace('Z', `${String(fraction).padStart(3, '0')}Z`);
};
const decimalText = (unscaled, scale) => {
  const [size, unit] = [unscaled < 0n ? -unscaled : unscaled, 10n ** BigInt(scale)];
  return `${unscaled < 0n ? '-' : ''}${size / unit}${scale ? `.${String(unit + (size % unit)).slice(1)}` : ''}`;
};
const upTo = (limit) =>
  fc.oneof(
    fc.bigInt(-limit, limit),
    fc
      .tuple(fc.constantFrom(0n, 31n, 32n, 53n, 62n), fc.bigInt(-2n, 2n), fc.constantFrom(1n, -1n))
      .map(([bits, off, sign]) => sign * (2n ** bits + off)),
    fc.bigInt(0n, 2n ** 53n),
  );
const leaf = (type, values, expected = (value) => value) => ({
  type,
  values: values.map((cell) => [cell, expected(cell)]),
});
const leaves = fc.oneof(
  fc.constant(leaf(arrow.bool(), fc.boolean())),
  fc.constant(leaf(arrow.float64(), fc.double())),
  fc.constant(leaf(arrow.utf8(), fc.oneof(fc.string(), fc.string({ unit: 'grapheme' })))),
  fc.constant(leaf(arrow.binary(), fc.uint8Array(), (bytes) => Buffer.from(bytes))),
  fc.constant(
    leaf(arrow.int64(), upTo(2n ** 63n - 1n), (n) => (Number.isSafeInteger(Number(n)) ? Number(n) : String(n))),
  ),
  fc.constant(leaf(arrow.timestamp(arrow.TimeUnit.MICROSECOND, 'Etc/UTC'), upTo(8n * 10n ** 18n), microsText)),
  fc.nat(38).map((scale) => leaf(arrow.decimal128(38, scale), upTo(10n ** 38n - 1n), (n) => decimalText(n, scale))),
);
const orNull = ({ values }) => fc.option(values, { nil: [null, null] });
const both = (pairs, shape) => [0, 1].map((side) => shape(pairs.map((pair) => pair[side])));
const { shape: shapes } = fc.letrec((tie) => ({
  shape: fc.oneof(
    { maxDepth: 3 },
    leaves,
    tie('shape').map((item) => ({
      type: arrow.list(item.type),
      values: fc.array(orNull(item), { maxLength: 3 }).map((items) => both(items, (list) => list)),
    })),
    fc.tuple(tie('shape'), tie('shape')).map(([a, b]) => ({
      type: arrow.struct({ a: a.type, b: b.type }),
      values: fc.tuple(orNull(a), orNull(b)).map((fields) => both(fields, ([a, b]) => ({ a, b }))),
    })),
    tie('shape').map((item) => ({
      type: arrow.map(arrow.utf8(), item.type),
      values: fc
        .array(orNull(item), { maxLength: 3 })
        .map((items) => [
          items.map(([cell], at) => [`k${at}`, cell]),
          Object.fromEntries(items.map(([, expected], at) => [`k${at}`, expected])),
        ]),
    })),
  ),
}));

test('any value of any nested type decodes exactly', () => {
  const columns = shapes.chain((shape) =>
    fc.tuple(fc.constant(shape.type), fc.array(orNull(shape), { maxLength: 20 })),
  );
  fc.assert(
    fc.property(columns, ([type, pairs]) => {
      const [cells, expected] = both(pairs, (list) => list);
      expect(decode(cells, type)).toEqual(expected);
    }),
    { seed: 5, numRuns: 600 },
  );
});

test('every day that Date knows is written as Date writes it, and the rest are still written', () => {
  fc.assert(
    fc.property(fc.oneof(fc.integer({ min: -1e8, max: 1e8 }), fc.integer({ min: -1e5, max: 1e5 })), (days) => {
      expect(dateText(days)).toBe(new Date(days * 86_400_000).toISOString().split('T')[0]);
    }),
    { seed: 6, numRuns: 2000 },
  );
  expect([dateText(2 ** 31 - 1), dateText(-(2 ** 31))]).toEqual(['+5881580-07-11', '-5877641-06-23']);
});

test('the last TIMESTAMP is exact as text, and refused as a Date', () => {
  const type = arrow.timestamp(arrow.TimeUnit.MICROSECOND, 'Etc/UTC');
  expect(decode([2n ** 63n - 1n], type)).toEqual(['+294247-01-10T04:00:54.775807Z']);
  expect(() => decode([2n ** 63n - 1n], type, { timestamp: 'Date' })).toThrow(/beyond the range of Date/);
});

test('slices of one long batch line up, nested values and NULLs included', () => {
  const cells = Array.from({ length: 40_000 }, (_, n) => (n % 7 ? { s: [`é${n}`, null], ok: n % 3 === 0 } : null));
  const type = arrow.struct({ s: arrow.list(arrow.utf8()), ok: arrow.bool() });
  expect(JSON.stringify(read(type, encode(cells, type, 40_000), 40_000))).toBe(JSON.stringify(cells));
});

test('short strings that repeat, or nearly do, are each their own value', () => {
  const labels = fc.array(fc.string({ unit: fc.constantFrom('a', 'A', '!', 'é'), maxLength: 4 }), { minLength: 200 });
  fc.assert(
    fc.property(labels, (cells) => {
      expect(read(arrow.utf8(), encode(cells, arrow.utf8(), 1000), cells.length)).toEqual(cells);
    }),
    { seed: 8, numRuns: 30 },
  );
});

test('intervals and untyped NULLs in Arrow types of their own read as they do in text', () => {
  expect(decode([14, -1], arrow.interval(arrow.IntervalUnit.YEAR_MONTH))).toEqual(['1-2', '-0-1']);
  expect(decode([-93_784_000_005n], arrow.duration(arrow.TimeUnit.MICROSECOND))).toEqual(['-1 02:03:04.000005000']);
  expect(decode([null], arrow.nullType())).toEqual([null]);
});

describe('a result that is not what it claims', () => {
  const type = arrow.int32();
  const bytes = encode([1, 2, 3], type);

  test('rows beyond the announced count are padding, and rows short of it are an error', () => {
    expect(read(type, bytes, 2)).toEqual([1, 2]);
    expect(() => read(type, bytes, 4)).toThrow(/3 rows where 4 were announced/);
  });

  test('cut anywhere, it is whole or an error', () => {
    for (let length = 0; length < bytes.length - 8; length++) {
      expect(() => read(type, bytes.subarray(0, length), 3)).toThrow(/damaged Arrow/);
    }
  });

  test('with any one byte changed, it gives rows or a typed error, and never bytes from outside it', () => {
    const texts = encode(['a', 'bc', null], arrow.utf8());
    const padded = Buffer.concat([Buffer.alloc(64, 'X'), texts, Buffer.alloc(64, 'X')]);
    for (let at = 0; at < texts.length; at++) {
      for (const byte of [0, 0x40, 0xff]) {
        const changed = new Uint8Array(padded).subarray(64, -64);
        changed[at] = byte;
        try {
          expect(String(read(arrow.utf8(), changed, 3))).not.toContain('XX');
        } catch (error) {
          expect(error.code, error.message).toBe('RESULT_INVALID');
        }
      }
    }
  });

  test('a buffer that is too short for its rows is an error', () => {
    expect(() => read(arrow.float64(), encode([1, 2, 3, 4], type), 4)).toThrow(/damaged Arrow/);
  });

  test('a type without an exact mapping is refused, with the way round', () => {
    expect(() => decode([1000], arrow.timestamp(arrow.TimeUnit.SECOND))).toThrow(/CAST/);
    const field = arrow.field('at', arrow.utf8(), true, new Map([['Spark:DataType:SqlName', 'TIMESTAMP']]));
    const table = new arrow.Table({ fields: [field] }, [arrow.columnFromArray([], arrow.utf8())]);
    expect(() => readSchema(arrow.tableToIPC(table, {}))).toThrow(/arrived as text/);
  });
});

test('a STRUCT field can have an empty name', () => {
  expect(decode([{ '': 1 }], arrow.struct({ '': arrow.int32() }))).toEqual([{ '': 1 }]);
});
