import type { SqlResult } from '@lakeauth/testing';
import type { Column, Key, Policy, Table } from '../catalog/objects.js';
import type { CompiledQuery } from '../compile/context.js';
import { readNamed } from '../compile/table-access.js';
import { columnDefinitions } from '../duckdb/database.js';
import { unsupported } from '../errors.js';
import type { Cursor } from '../syntax/cursor.js';
import { startsQuery } from '../syntax/keywords.js';
import { readType } from '../syntax/type-syntax.js';
import { type SqlType, sameName, VOID } from '../values/types.js';
import { append, rowsFor } from './insert.js';
import { type Creation, claim } from './objects.js';
import { compileRemaining } from './query.js';
import { rowCounts } from './rows.js';
import type { Statement } from './statement.js';
import { readColumn, readKey, readRowFilter, skipStorageClause, validateTable } from './table-clauses.js';

/** A materialized view is a table that keeps the rows which its creator saw, and takes no write. */
export async function createTable(
  statement: Statement,
  creation: Creation,
  materialized = false,
): Promise<SqlResult | undefined> {
  const { cursor, cx, run, onCommit } = statement;
  const claimed = claim(cx, 'table', cursor.name(), creation);
  if (!claimed) return void cursor.until();
  const { existing, ...identity } = claimed;
  const keys: Key[] = [];
  const isListed = cursor.at('(') && !startsQuery(cursor);
  let columns = isListed ? await readColumns(statement, identity.path, keys, materialized) : [];
  if (columns.length === 0 && cursor.take('LIKE')) columns = plain(readNamed(cx, cursor.name()));
  let comment: string | undefined;
  let rowFilter: Policy | undefined;
  for (;;) {
    if (cursor.take('COMMENT')) comment = cursor.string();
    else if (cursor.take('WITH ROW FILTER', 'ROW FILTER')) rowFilter = readRowFilter(statement);
    else if (materialized && cursor.take('SCHEDULE', 'TRIGGER ON UPDATE', 'REFRESH POLICY')) skipSchedule(cursor);
    else if (!skipStorageClause(cursor)) break;
  }
  const onPolicy = (source: readonly string[]): void =>
    statement.onWarning?.(
      `${identity.path.join('.')} gets only what the row filter and masks of ${source.join('.')} show to a seed, which may be nothing. Create it before them, or make it a plain view.`,
    );
  const hasQuery = cursor.take('AS') || startsQuery(cursor);
  const query = hasQuery ? compileRemaining({ ...statement, cx: { ...cx, onPolicy } }) : undefined;
  cursor.expectEnd();
  if (materialized && !query) throw cursor.unexpected('expected AS and a query');
  if (query && columns.length === 0) columns = plain(query);
  else if (query && materialized)
    columns = columns.map((column, i) =>
      column.type === VOID ? { ...column, type: plain(query)[i]?.type ?? VOID } : column,
    );
  if (columns.length === 0) throw unsupported('A table with no columns', 'List them.');
  // Replacing a table keeps its row filter, masks, tags and policies, so that no data is exposed by accident.
  const previous = existing?.kind === 'table' ? existing : undefined;
  const table: Table = {
    ...identity,
    kind: 'table',
    storage: cx.database.newName(),
    columns: columns.map((column) => {
      const before = previous?.columns.find(({ name }) => sameName(name, column.name));
      return { ...column, mask: column.mask ?? before?.mask, tags: before?.tags };
    }),
    tags: previous?.tags,
    policies: previous?.policies,
    rowFilter: rowFilter ?? previous?.rowFilter,
    checks: new Map(),
    keys,
    comment,
    materialized,
  };
  validateTable(cx, table);
  await run(`CREATE TABLE ${table.storage} (${columnDefinitions(table.columns)})`);
  const count = query && (await append(statement, table, rowsFor(cx, table, undefined, query)));
  if (previous) await run(`DROP TABLE ${previous.storage}`);
  onCommit(() => cx.access.metastore.put(table));
  return materialized ? undefined : query && rowCounts({ affected: count, inserted: count });
}

/** Moves past the words and values of a schedule. Nothing is refreshed here. */
function skipSchedule(cursor: Cursor): void {
  cursor.until('AS', 'COMMENT', 'WITH', 'TBLPROPERTIES', 'ROW FILTER');
}

/** A materialized view's column may leave its type to the query. */
const readOptionalType = (cursor: Cursor): SqlType =>
  cursor.at(',', ')', 'COMMENT', 'MASK', 'NOT NULL') ? VOID : readType(cursor);

/** Only names and types are copied: not masks, defaults or lengths. */
function plain({ columns }: CompiledQuery): Column[] {
  return columns.map(({ name, type }) => ({ name, type: type.kind === 'string' ? { kind: 'string' } : type }));
}

async function readColumns(
  statement: Statement,
  table: readonly string[],
  keys: Key[],
  materialized: boolean,
): Promise<Column[]> {
  const { cursor } = statement;
  const columns: Column[] = [];
  cursor.expect('(');
  do {
    if (cursor.at('CONSTRAINT', 'PRIMARY KEY', 'FOREIGN KEY', 'CHECK (')) keys.push(readKey(statement, table));
    else columns.push(await readColumn(statement, table, keys, materialized ? readOptionalType : readType));
  } while (cursor.take(','));
  cursor.expect(')');
  return columns;
}
