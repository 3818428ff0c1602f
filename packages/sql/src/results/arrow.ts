import { LakeauthError } from '@lakeauth/core';
import { type Field, Type, tableFromIPC } from '@uwdata/flechette';
import { readColumn, unreadable } from './column.js';
import { heapBytes } from './heap-size.js';
import { readBatches, schemaMessage } from './record-batch.js';
import type { Column, ValueOptions } from './values.js';

/** Arrow record batches, and how many of their rows belong to the result. */
export interface Chunk {
  readonly bytes: Uint8Array;
  readonly rowCount: number;
  /** Its count of 0 may only have been left out, so its bytes have to bear that out. */
  readonly mustBeEmpty?: boolean;
}

/** A result's columns, in SQL's terms and in Arrow's. */
export interface Schema {
  readonly columns: readonly Column[];
  readonly fields: readonly Field[];
}

/** Some rows, column by column. */
export interface Slice {
  readonly length: number;
  readonly columns: unknown[][];
}

// A slice is decoded in one go, so these bound both its memory and how long it holds the event loop.
const SLICE_CELLS = 16_384;
const SLICE_BYTES = 1024 * 1024;
/** Nested values are decoded by recursion. */
const MAX_NESTING = 100;
/** The Arrow types whose layout `readBatches` knows. */
const LAYOUTS: readonly number[] = [
  Type.Null,
  Type.Bool,
  Type.Int,
  Type.Float,
  Type.Decimal,
  Type.Date,
  Type.Timestamp,
  Type.Interval,
  Type.Duration,
  Type.Utf8,
  Type.Binary,
  Type.List,
  Type.Map,
  Type.Struct,
];

/** Reads the schema that an Arrow stream starts with. `announced` gives the names and types, where it lacks them. */
export function readSchema(stream: Uint8Array, announced?: readonly Column[]): Schema {
  const { fields } = guarded(() => tableFromIPC(schemaMessage(stream)).schema);
  if (announced && fields.length !== announced.length) {
    throw damaged(`${fields.length} columns where ${announced.length} were announced`);
  }
  const columns = fields.map((field, at) => {
    const column = announced?.[at] ?? {
      name: field.name ?? '',
      type: field.metadata?.get('Spark:DataType:SqlName') ?? 'UNKNOWN',
    };
    assertExact(field.type, column, announced !== undefined);
    return column;
  });
  return { columns, fields };
}

/** Decodes a chunk one slice at a time, as the caller asks. `spend` is first told how much heap the rows will take. */
export function* readSlices(
  { fields }: Schema,
  chunk: Chunk,
  options: ValueOptions,
  spend?: (bytes: number) => void,
): Generator<Slice> {
  const { bytes } = chunk;
  if (chunk.rowCount === 0 && !chunk.mustBeEmpty) return;
  for (const { type } of fields) assertKnownLayout(type);
  const batches = guarded(() => readBatches(bytes, fields));
  const numRows = batches.reduce((sum, batch) => sum + (batch[0]?.length ?? 0), 0);
  if (chunk.mustBeEmpty ? numRows > 0 : !(numRows >= chunk.rowCount)) {
    throw damaged(`${numRows} rows where ${chunk.rowCount} were announced`);
  }
  const rowsThatFit = Math.min(SLICE_CELLS / fields.length, (SLICE_BYTES * numRows) / bytes.length);
  const step = Math.max(1, Math.floor(rowsThatFit));

  // Under a LIMIT, the last batch may hold more rows than the result does.
  let left = chunk.rowCount;
  for (const batch of batches) {
    const length = Math.min(left, batch[0]?.length ?? 0);
    if (length > 0) spend?.(heapBytes(batch));
    for (let start = 0; start < length; start += step) {
      const end = Math.min(length, start + step);
      yield { length: end - start, columns: guarded(() => batch.map((each) => readColumn(each, start, end, options))) };
    }
    left -= length;
  }
}

/** A value is mapped by its Arrow type, so that must be the one which its SQL type calls for. */
function assertExact(arrow: Field['type'], { name, type }: Column, isAnnounced: boolean): void {
  const although = `although ${JSON.stringify(name)} is ${type}`;
  // We ask Thrift for native types. As text, a timestamp has lost its zone and a nested value its types.
  const neverText = isAnnounced
    ? /^(TIMESTAMP|ARRAY|MAP|STRUCT|BOOLEAN|(TINY|SMALL|BIG)?INT\b|FLOAT|DOUBLE|DECIMAL|DATE|BINARY)/
    : /^(TIMESTAMP|ARRAY|MAP|STRUCT)/;
  if (arrow.typeId === Type.Utf8 && neverText.test(type)) throw unreadable(`text, ${although}`);
  if (isAnnounced && arrow.typeId === Type.Timestamp && Boolean(arrow.timezone) === (type === 'TIMESTAMP_NTZ')) {
    throw unreadable(`the other kind of timestamp, ${although}`);
  }
  if (nestingOf(arrow) > MAX_NESTING) throw unreadable(`a type nested more than ${MAX_NESTING} levels deep`);
}

function assertKnownLayout(type: Field['type']): void {
  if (!LAYOUTS.includes(type.typeId)) throw unreadable(`an Arrow type (id ${type.typeId}) that has no mapping`);
  if ('children' in type) for (const child of type.children) assertKnownLayout(child.type);
}

function nestingOf(type: Field['type']): number {
  const children: readonly Field[] = 'children' in type ? type.children : [];
  return children.reduce((deepest, child) => Math.max(deepest, 1 + nestingOf(child.type)), 0);
}

function guarded<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof LakeauthError ? error : damaged(String((error as Error).message));
  }
}

function damaged(detail: string): LakeauthError {
  return new LakeauthError('RESULT_INVALID', `The warehouse sent damaged Arrow data (${detail}). Run the query again.`);
}
