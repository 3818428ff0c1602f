import type { SqlResult } from '@lakeauth/testing';
import { pathOf } from '../catalog/metastore.js';
import type { Column, StoredExpression, Table } from '../catalog/objects.js';
import type { Compiled, Context } from '../compile/context.js';
import { compileWithoutTables, enter } from '../compile/definitions.js';
import { type Binding, bindColumns } from '../compile/scope.js';
import { cast, condition, constant, native } from '../compile/values.js';
import { raise } from '../duckdb/failures.js';
import { failure, quoteName, unsupported } from '../errors.js';
import type { Expression } from '../syntax/ast.js';
import { canCoerce } from '../values/coercion.js';
import { BIGINT, childTypes, type SqlType, sameName, typeName } from '../values/types.js';
import { resultOf } from './statement.js';

/** Opens a table to change its rows, which needs SELECT as well as MODIFY. */
export function openForWrite(cx: Context, name: readonly string[]): Table {
  const isTemporary = name.length === 1 && cx.temporaries?.views.has(name[0]?.toLowerCase() ?? '');
  const object = isTemporary ? undefined : cx.access.open('table', pathOf('table', name, cx.namespace));
  if (object?.kind !== 'table' || object.materialized)
    throw failure('EXPECT_TABLE_NOT_VIEW', '42809', `${quoteName(...name)} is a view, not a table.`);
  cx.access.require('MODIFY', object);
  cx.access.require('SELECT', object);
  return object;
}

export function columnIndex(table: Pick<Table, 'columns' | 'path'>, name: string): number {
  const at = table.columns.findIndex((column) => sameName(column.name, name));
  if (at >= 0) return at;
  throw failure(
    'UNRESOLVED_COLUMN',
    '42703',
    `The table ${quoteName(...table.path)} has no column ${quoteName(name)}.`,
  );
}

export const isDefault = (node: Expression): boolean =>
  node.kind === 'name' && sameName(node.parts.join('.'), 'default');

function compileOwn(cx: Context, stored: StoredExpression, bindings: readonly Binding[] = []): Compiled {
  return compileWithoutTables(enter(cx, stored, []), stored.expression, { bindings });
}

/** Delta matches a struct's fields by name in some statements and by position in others. */
function reordersFields(from: SqlType, to: SqlType): boolean {
  if (from.kind === 'struct' && to.kind === 'struct') {
    const moved = (name: string, i: number): boolean =>
      to.fields.some((field, at) => at !== i && sameName(field.name, name));
    if (from.fields.some(({ name }, i) => moved(name, i))) return true;
  }
  const targets = childTypes(to);
  return childTypes(from).some((child, i) => reordersFields(child, targets[i] ?? child));
}

/** A value converted for a column. With no value, the column's default. */
export function assigned(cx: Context, column: Column, value: Compiled | undefined): Compiled {
  const name = quoteName(column.name);
  if (value && column.generated) throw unsupported(`Writing the generated column ${name}`, 'Leave it out.');
  if (value && column.identity?.always) {
    throw failure(
      'DELTA_IDENTITY_COLUMNS_EXPLICIT_INSERT_NOT_SUPPORTED',
      '42808',
      `The identity column ${name} takes no value.`,
    );
  }
  if (!value && column.identity) return native(`nextval('${column.identity.sequence}')`, BIGINT);
  const given = value ?? (column.default ? compileOwn(cx, column.default) : constant(null, column.type));
  if (!canCoerce(given.type, column.type)) {
    const types = `"${typeName(given.type)}" to "${typeName(column.type)}"`;
    throw failure(
      'INCOMPATIBLE_DATA_FOR_TABLE.CANNOT_SAFELY_CAST',
      'KD000',
      `Cannot safely cast ${name} from ${types}.`,
    );
  }
  if (reordersFields(given.type, column.type)) throw unsupported(`Writing the fields of ${name} in another order`);
  return cast(cx, given, column.type);
}

/** Completes new rows with their generated columns, and fails on one that breaks a constraint. `extra` passes through. */
export function checkedRows(cx: Context, table: Table, rows: string, extra = ''): string {
  const alias = cx.newAlias();
  const bindings = bindColumns(alias, table.columns);
  const items = table.columns.map(({ generated, type }, i) =>
    generated ? `${cast(cx, compileOwn(cx, generated, bindings), type).sql} AS c${i}` : `${alias}.c${i}`,
  );
  const complete = `SELECT ${items.join(', ')}${extra && `, ${extra}`} FROM (${rows}) ${alias}`;
  const faults = table.columns.flatMap((column, i) => columnFaults(column, `${alias}.c${i}`));
  for (const [name, check] of table.checks) {
    // Delta refuses a row for which the check is NULL, too.
    const error = failure(
      'DELTA_VIOLATE_CONSTRAINT_WITH_VALUES',
      '23001',
      `CHECK constraint ${name} violated by a row.`,
    );
    faults.push(`WHEN (${condition(cx, compileOwn(cx, check, bindings), 'CHECK')}) IS NOT TRUE THEN ${raise(error)}`);
  }
  return faults.length > 0
    ? `SELECT * FROM (${complete} OFFSET 0) ${alias} WHERE CASE ${faults.join(' ')} ELSE true END`
    : complete;
}

function columnFaults({ name, type, notNull }: Column, sql: string): string[] {
  const { length, padded } = type.kind === 'string' ? type : { length: undefined, padded: false };
  const isNull = failure(
    'DELTA_NOT_NULL_CONSTRAINT_VIOLATED',
    '23502',
    `NOT NULL constraint violated for column: ${name}.`,
  );
  const tooLong = failure(
    'DELTA_EXCEED_CHAR_VARCHAR_LIMIT',
    '22001',
    `A value of ${name} is longer than ${length} characters.`,
  );
  const tooShort = unsupported(`Padding a value of the CHAR column ${name}`, 'Declare it as STRING.');
  return [
    ...(notNull ? [`WHEN ${sql} IS NULL THEN ${raise(isNull)}`] : []),
    ...(length ? [`WHEN length(${sql}) > ${length} THEN ${raise(tooLong)}`] : []),
    ...(length && padded ? [`WHEN length(${sql}) < ${length} THEN ${raise(tooShort)}`] : []),
  ];
}

/** The one row that a write returns, such as `{ affected: 2, inserted: 2 }`. */
export function rowCounts(counts: Readonly<Record<string, unknown>>): SqlResult {
  const columns = Object.keys(counts).map((name) => ({ name: `num_${name}_rows`, type: BIGINT }));
  return resultOf(columns, [Object.values(counts)]);
}
