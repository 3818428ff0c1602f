import { Access } from '../catalog/access.js';
import { metadataRows } from '../catalog/information-schema.js';
import { notFound, pathOf } from '../catalog/metastore.js';
import type { MetadataView, Policy, Table } from '../catalog/objects.js';
import { type Protection, protectionOf } from '../catalog/protection.js';
import { failure, unsupported } from '../errors.js';
import type { Compiled, CompiledQuery, Context } from './context.js';
import { expandRoutine, expandView, readsTable } from './definitions.js';
import { compileExpression } from './expression.js';
import { valuesSql } from './relation.js';
import { type Binding, bindColumns } from './scope.js';
import { coerce, condition, constant } from './values.js';

/**
 * Keeps DuckDB from moving an outer condition inside. Otherwise it could be tried on a hidden row, and its failure,
 * as in `WHERE CAST(secret AS INT) = 1`, would quote the hidden value.
 */
const BARRIER = 'OFFSET 0';

/** What a table name means here, as the caller may see it. Every read of a table or view comes through this. */
export function readNamed(cx: Context, name: readonly string[]): CompiledQuery & { qualifier: readonly string[] } {
  const short = name.length === 1 ? (name[0]?.toLowerCase() ?? '') : undefined;
  const common = short === undefined ? undefined : cx.commonTables.get(short);
  if (common) return { sql: `SELECT * FROM ${common.storage}`, columns: common.columns, qualifier: name };
  if (cx.withoutTables !== undefined) throw readsTable();
  const temporary = short === undefined ? undefined : cx.temporaries?.views.get(short);
  if (temporary) return { ...expandView(cx, temporary, name), qualifier: name };
  const object = cx.access.open('table', pathOf('table', name, cx.namespace), 'SELECT');
  if (object.kind === 'table')
    return { sql: visibleRows(cx, object, protectionFor(cx, object)), columns: object.columns, qualifier: object.path };
  if ('describe' in object) return { sql: metadataSql(cx, object), columns: object.columns, qualifier: object.path };
  const { sql, columns } = expandView(cx, object, object.path);
  return { sql: `${sql} ${BARRIER}`, columns, qualifier: object.path };
}

/** Inside someone else's view too, `information_schema` shows only what the caller may see. */
function metadataSql(cx: Context, view: MetadataView): string {
  const rows = metadataRows(view, new Access(cx.access.metastore, cx.caller));
  const cells = (row: readonly unknown[]): Compiled[] =>
    view.columns.map(({ type }, i) => constant(row[i] ?? null, type));
  return rows.length > 0 ? valuesSql(rows.map(cells)) : `${valuesSql([cells([])])} LIMIT 0`;
}

export function protectionFor(cx: Context, table: Table): Protection {
  const protection = protectionOf(cx.access.metastore, table, cx.caller);
  requireMaskable(table, protection.masks);
  return protection;
}

/** A generated column could show what a mask hides. */
export function requireMaskable({ columns }: Table, masks: Protection['masks']): void {
  if (columns.some(({ generated }) => generated) && masks.some(Boolean))
    throw unsupported('A table with both a generated column and a column mask');
}

/**
 * The rows that pass the table's row filter, with masks applied. For a statement that changes them, `forWrite` adds
 * `row_id` and the stored values as `stored0`, `stored1` and so on, which no name is ever bound to.
 */
export function visibleRows(cx: Context, table: Table, { rowFilter, masks }: Protection, forWrite = false): string {
  const alias = cx.newAlias();
  const stored = bindColumns(alias, table.columns);
  const shown = table.columns.map(({ type }, i) => {
    const [{ value }, mask] = [stored[i] as Binding, masks[i]];
    return `${(mask ? coerce(cx, applyPolicy(cx, table, mask, stored), type, 'A column mask') : value).sql} AS c${i}`;
  });
  const extra = forWrite ? [`${alias}.row_id`, ...stored.map(({ value }, i) => `${value.sql} AS stored${i}`)] : [];
  const filter = rowFilter && condition(cx, applyPolicy(cx, table, rowFilter, stored), 'A row filter');
  const where = filter ? ` WHERE ${filter} ${BARRIER}` : '';
  const rows = `SELECT ${forWrite ? 'rowid AS row_id, ' : ''}* FROM ${table.storage} ${alias}${where}`;
  return `SELECT ${[...shown, ...extra].join(', ')} FROM (${rows}) ${alias}`;
}

/** Readers need no privilege on a policy's function. If it is gone, the table cannot be read. */
function applyPolicy(cx: Context, table: Table, policy: Policy, stored: readonly Binding[]): Compiled {
  if (cx.inPolicy) {
    const sentence = `A row filter or mask cannot read '${table.path.join('.')}', which has a row filter or mask itself.`;
    throw failure('UNSUPPORTED_NESTED_ROW_OR_COLUMN_ACCESS_POLICY', '0A000', sentence);
  }
  const routine = cx.access.metastore.get('function', policy.routine);
  if (!routine) throw notFound('function', policy.routine);
  cx.onPolicy?.(table.path);
  const inner = { ...cx, inPolicy: true, temporaries: undefined };
  const args = policy.args.map((arg) => compileExpression(inner, arg, { bindings: stored }));
  return expandRoutine(inner, routine, policy.routine, args);
}
