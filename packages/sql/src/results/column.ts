import { LakeauthError } from '@lakeauth/core';
import { DateUnit, IntervalUnit, Precision, TimeUnit, Type } from '@uwdata/flechette';
import { assertDistinct, toObjects } from './objects.js';
import type { ArrowColumn } from './record-batch.js';
import * as scalars from './scalars.js';
import { stringCell } from './strings.js';
import { durationText, monthsText } from './time.js';
import type { ValueOptions } from './values.js';

/** Reads rows `start` to `end` of a column. Nested values go through here too, so they map as top-level ones do. */
export function readColumn(column: ArrowColumn, start: number, end: number, options: ValueOptions): unknown[] {
  const { nullCount, validity } = column;
  if (start === end || column.type.typeId === Type.Null) return new Array(end - start).fill(null);
  assertIntact(column, start, end);
  const cell = cellOf(column, start, end, options);
  const values: unknown[] = new Array(end - start);
  for (let row = start; row < end; row++) {
    const isNull = nullCount > 0 && ((validity[row >> 3] as number) & (1 << (row & 7))) === 0;
    values[row - start] = isNull ? null : cell(row);
  }
  return values;
}

function cellOf(column: ArrowColumn, start: number, end: number, options: ValueOptions): scalars.Cell {
  const { type } = column;
  const buffers = column as scalars.Buffers;
  const numbers = column.values as Int32Array;
  switch (type.typeId) {
    case Type.Bool:
      return (row) => ((numbers[row >> 3] as number) & (1 << (row & 7))) !== 0;
    case Type.Int:
      if (!type.signed) break;
      return type.bitWidth === 64 ? scalars.bigintCell(buffers, options.bigint) : (row) => numbers[row];
    case Type.Float:
      if (type.precision === Precision.HALF) break;
      return (row) => numbers[row];
    case Type.Decimal:
      if (type.bitWidth !== 128 || type.scale < 0) break;
      return scalars.decimalCell(buffers, type.scale, options.decimal);
    case Type.Date:
      if (type.unit !== DateUnit.DAY) break;
      return scalars.dateCell(buffers, options.date);
    case Type.Timestamp:
      if (type.unit !== TimeUnit.MICROSECOND) break;
      return scalars.timestampCell(buffers, Boolean(type.timezone), options.timestamp);
    case Type.Interval:
      if (type.unit !== IntervalUnit.YEAR_MONTH) break;
      return (row) => monthsText(numbers[row] as number);
    case Type.Duration:
      if (type.unit !== TimeUnit.MICROSECOND) break;
      return (row) => durationText((column.values as BigInt64Array)[row] as bigint);
    case Type.Utf8:
      return stringCell(buffers, start, end);
    case Type.Binary:
      return scalars.binaryCell(buffers);
    case Type.List:
      return listCell(column, start, end, (from, to) => readColumn(childOf(column, 0), from, to, options));
    case Type.Map:
      return mapCell(column, start, end, options);
    case Type.Struct: {
      const names = type.children.map(({ name }) => name ?? '');
      assertDistinct(names, 'fields of a STRUCT', 'Rename one with named_struct().');
      const fields = names.map((_, at) => readColumn(childOf(column, at), start, end, options));
      const structs = toObjects(names, fields, end - start);
      return (row) => structs[row - start];
    }
  }
  throw unreadable(`an Arrow type (id ${type.typeId}) that has no mapping`);
}

function listCell<Item>(
  column: ArrowColumn,
  start: number,
  end: number,
  readItems: (from: number, to: number) => Item[],
): (row: number) => Item[] {
  const offset = (row: number): number => (column.offsets as Int32Array)[row] as number;
  const base = offset(start);
  const items = readItems(base, offset(end));
  return (row) => items.slice(offset(row) - base, offset(row + 1) - base);
}

function mapCell(column: ArrowColumn, start: number, end: number, options: ValueOptions): scalars.Cell {
  const [keys, values] = [childOf(childOf(column, 0), 0), childOf(childOf(column, 0), 1)];
  const pairs = listCell(column, start, end, (from, to) => {
    const mapped = readColumn(values, from, to, options);
    return readColumn(keys, from, to, options).map((key, at) => [key, mapped[at]]);
  });
  if (keys.type.typeId !== Type.Utf8) return pairs;
  return (row) => {
    const entries = pairs(row);
    const object = Object.fromEntries(entries);
    if (Object.keys(object).length === entries.length) return object;
    throw new LakeauthError('RESULT_INVALID', 'A MAP in the result repeats a key. Select map_entries() of it instead.');
  };
}

function childOf(column: ArrowColumn, at: number): ArrowColumn {
  return column.children[at] as ArrowColumn;
}

/** Reading past the end of a typed array gives undefined, which would otherwise pass for a value. */
function assertIntact(
  { type, length, nullCount, validity, values, offsets }: ArrowColumn,
  start: number,
  end: number,
): void {
  const itemsPerRow = type.typeId === Type.Bool ? 1 / 8 : type.typeId === Type.Decimal ? 2 : 1;
  const [first = -1, last = -1] = offsets ? [offsets[start], offsets[end]] : [0, end * itemsPerRow];
  const hasValues = first >= 0 && first <= last && (!values || last <= values.length);
  if (end > length || !hasValues || (nullCount > 0 && validity.length * 8 < end)) {
    throw new RangeError('a buffer is shorter than its rows');
  }
}

/** For a column that arrived in a form which we cannot return exactly. */
export function unreadable(what: string): LakeauthError {
  const fix = 'Select it with CAST(... AS STRING) or to_json().';
  return new LakeauthError('RESULT_INVALID', `A column of the result arrived as ${what}. ${fix}`);
}
