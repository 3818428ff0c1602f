import { pathOf } from '../catalog/metastore.js';
import type { Column, Key, Policy, StoredExpression, Table } from '../catalog/objects.js';
import type { Context } from '../compile/context.js';
import { requireMaskable, visibleRows } from '../compile/table-access.js';
import { failure, quoteName, unsupported } from '../errors.js';
import type { Expression } from '../syntax/ast.js';
import type { Cursor } from '../syntax/cursor.js';
import { readEnclosedExpression, readExpression } from '../syntax/read-expression.js';
import { readType } from '../syntax/type-syntax.js';
import { requireDistinctNames, skipPlacement } from './objects.js';
import { assigned, checkedRows, columnIndex } from './rows.js';
import type { Statement } from './statement.js';

function readPolicy({ cursor, cx }: Statement, before: readonly Expression[], keyword: string): Policy {
  const { path } = cx.access.open('function', pathOf('function', cursor.name(), cx.namespace), 'EXECUTE');
  const listed = keyword === 'ON' ? cursor.expect('ON') : cursor.take(keyword);
  const { args = [], argumentTexts = [] } = listed ? readPolicyArguments(cursor) : {};
  return { routine: path, args: [...before, ...args], argumentTexts: [...before.map(() => ''), ...argumentTexts] };
}

export function readPolicyArguments(cursor: Cursor): Omit<Policy, 'routine'> {
  const listed = cursor.parenthesized(() => cursor.withText(() => readExpression(cursor)));
  const args = listed.map(([arg]) => arg);
  if (args.some(({ kind }) => kind !== 'name' && kind !== 'constant'))
    throw cursor.unexpected('a policy is given only columns and literals');
  return { args, argumentTexts: listed.map(([, text]) => text) };
}

/** Reads a default, a formula or a CHECK. It means the same whoever later writes a row. */
export function readStored({ cursor, cx }: Statement, read = readExpression): StoredExpression {
  const [expression, text] = cursor.withText(() => read(cursor));
  return { expression, text, namespace: cx.namespace, zone: cx.zone, definer: cx.caller };
}

/** Reads `function ON (columns)`. */
export const readRowFilter = (statement: Statement): Policy => readPolicy(statement, [], 'ON');

/** Reads `function [USING COLUMNS (columns)]`. */
export const readMask = (statement: Statement, column: string): Policy =>
  readPolicy(statement, [{ kind: 'name', parts: [column] }], 'USING COLUMNS');

/** Reads a column's definition. A key that it declares is added to `keys`. */
export async function readColumn(
  statement: Statement,
  table: readonly string[],
  keys: Key[],
  typeOf = readType,
): Promise<Column> {
  const { cursor } = statement;
  let column: Column = { name: cursor.identifier(), type: typeOf(cursor) };
  for (;;) {
    if (cursor.take('NOT NULL')) column = { ...column, notNull: true };
    else if (cursor.take('COMMENT')) column = { ...column, comment: cursor.string() };
    else if (cursor.take('MASK')) column = { ...column, mask: readMask(statement, column.name) };
    else if (cursor.take('DEFAULT')) column = { ...column, default: readStored(statement) };
    else if (cursor.at('GENERATED ALWAYS AS (') && cursor.take('GENERATED ALWAYS AS')) {
      column = { ...column, generated: readStored(statement, readEnclosedExpression) };
    } else if (cursor.take('GENERATED')) column = { ...column, identity: await readIdentity(statement, column) };
    else if (cursor.at('CONSTRAINT', 'PRIMARY KEY', 'REFERENCES', 'FOREIGN KEY')) {
      const key = readKey(statement, table, column.name);
      keys.push(key);
      if (!key.references) column = { ...column, notNull: true };
    } else if (!cursor.take('NULL')) return column;
  }
}

async function readIdentity({ cursor, cx, run }: Statement, { name, type }: Column): Promise<Column['identity']> {
  const always = cursor.expect('ALWAYS AS IDENTITY', 'BY DEFAULT AS IDENTITY').startsWith('ALWAYS');
  if (type.kind !== 'bigint')
    throw failure(
      'DELTA_IDENTITY_COLUMNS_UNSUPPORTED_DATA_TYPE',
      '428H2',
      `The identity column ${quoteName(name)} must be a BIGINT.`,
    );
  const options = cursor.take('(');
  const start = cursor.take('START WITH') ? cursor.integer() : 1;
  const step = cursor.take('INCREMENT BY') ? cursor.integer() : 1;
  if (options) cursor.expect(')');
  const sequence = cx.database.newName();
  await run(`CREATE SEQUENCE ${sequence} MINVALUE 0 START ${start} INCREMENT ${step}`);
  return { sequence, always };
}

/** Reads `[CONSTRAINT name]` and a key. After a column's type, it is a key of that column. */
export function readKey({ cursor, cx }: Statement, table: readonly string[], column?: string): Key {
  const given = cursor.take('CONSTRAINT') && cursor.identifier().toLowerCase();
  if (cursor.at('CHECK')) throw unsupported('CHECK inside CREATE TABLE', 'Use ALTER TABLE ... ADD CONSTRAINT.');
  const readNames = (): string[] =>
    cursor.at('(') ? cursor.parenthesized(() => cursor.until(',')[0]?.text ?? '') : [];
  const isPrimary = !cursor.at('REFERENCES') && cursor.expect('PRIMARY KEY', 'FOREIGN KEY') === 'PRIMARY KEY';
  const listed = readNames();
  const references = cursor.take('REFERENCES') && {
    path: pathOf('table', cursor.name(), cx.namespace),
    columns: readNames(),
  };
  if (!isPrimary && !references) throw cursor.unexpected('expected REFERENCES');
  while (cursor.take('NOT ENFORCED', 'RELY', 'NORELY', 'DEFERRABLE', 'INITIALLY DEFERRED', 'MATCH FULL'));
  const name = given ?? `${table.at(-1)}_${references ? `${references.path.at(-1)}_fk` : 'pk'}`;
  return { name, columns: column === undefined ? listed : [column], references };
}

/** Moves past a clause that changes how a table is stored, and no answer. */
export function skipStorageClause(cursor: Cursor): boolean {
  if (skipPlacement(cursor)) return true;
  if (cursor.take('USING')) {
    if (!cursor.take('DELTA'))
      throw unsupported(`A table USING ${cursor.next().text}`, 'Use a Delta table, and load it with read_files.');
  } else if (cursor.at('OPTIONS', 'CLONE', 'SHALLOW', 'DEEP')) throw unsupported(cursor.next().key);
  else if (cursor.take('PARTITIONED BY')) cursor.parenthesized(() => cursor.identifier());
  else if (!cursor.take('CLUSTER BY AUTO', 'CLUSTER BY NONE')) {
    if (!cursor.take('CLUSTER BY', 'TBLPROPERTIES')) return false;
    if (cursor.enclosed().some(({ text }) => /appendOnly/i.test(text)))
      throw unsupported('The property delta.appendOnly');
  }
  return true;
}

/** Fails now on a default, constraint or policy that would fail at each use. */
export function validateTable(cx: Context, table: Table): void {
  requireDistinctNames(table.columns);
  const masks = table.columns.map(({ mask }) => mask);
  const policies = [table.rowFilter, ...masks];
  for (const arg of policies.flatMap((policy) => policy?.args ?? [])) {
    if (arg.kind === 'name') columnIndex(table, arg.parts.join('.'));
  }
  requireMaskable(table, masks);
  for (const column of table.columns) assigned(cx, column, undefined);
  checkedRows(cx, table, '');
  visibleRows(cx, table, { rowFilter: table.rowFilter, masks });
}
