import { pathOf } from '../catalog/metastore.js';
import type { Column, Key, Securable, Table } from '../catalog/objects.js';
import { constant } from '../compile/values.js';
import { failure, quoteName, unsupported } from '../errors.js';
import { readEnclosedExpression } from '../syntax/read-expression.js';
import { BIGINT, sameName } from '../values/types.js';
import { readPrincipal } from './grants.js';
import { claim, requireKind, takeKind } from './objects.js';
import { checkedRows, columnIndex } from './rows.js';
import type { Statement } from './statement.js';
import {
  readColumn,
  readKey,
  readMask,
  readRowFilter,
  readStored,
  skipStorageClause,
  validateTable,
} from './table-clauses.js';
import { alterTags, atTagClause } from './tags.js';

function openNamed({ cursor, cx }: Statement, verb: string): Securable {
  const kind = takeKind(cursor);
  if (!kind) throw unsupported(`${verb} ${cursor.next().text}`);
  const object = cx.access.open(kind, pathOf(kind, cursor.name(), cx.namespace));
  if (kind === 'view') requireKind(object, kind);
  return object;
}

export function comment(statement: Statement): undefined {
  const { cursor, cx } = statement;
  cursor.expect('ON');
  const object = openNamed(statement, 'COMMENT ON');
  cx.access.requireManage(object);
  cursor.expect('IS');
  const text = cursor.take('NULL') ? undefined : cursor.string();
  statement.onCommit(() => cx.access.metastore.put({ ...object, comment: text }));
}

export async function alter(statement: Statement): Promise<undefined> {
  const { cursor, cx } = statement;
  const object = openNamed(statement, 'ALTER');
  if (atTagClause(cursor)) return alterTags(statement, object);
  cx.access.requireManage(object);
  let changed: Securable;
  if (cursor.take('OWNER TO', 'SET OWNER TO')) {
    if (object.kind === 'view' || object.kind === 'function')
      throw unsupported(`Changing the owner of a ${object.kind}`);
    changed = { ...object, owner: readPrincipal(cursor, statement.onPrincipal) };
  } else if ((object.kind === 'table' || object.kind === 'view') && cursor.take('RENAME TO')) {
    const name = cursor.name();
    changed = {
      ...object,
      path: claim(cx, object.kind, name, { replace: false, ifAbsent: false })?.path ?? object.path,
    };
  } else if (object.kind === 'table') {
    changed = await alterTable(statement, object);
    validateTable(cx, changed);
  } else throw unsupported(`This change to a ${object.kind}`);
  statement.onCommit(() => {
    cx.access.metastore.remove(object);
    cx.access.metastore.put(changed);
  });
}

async function alterTable(statement: Statement, table: Table): Promise<Table> {
  const { cursor } = statement;
  if (cursor.take('SET ROW FILTER')) return { ...table, rowFilter: readRowFilter(statement) };
  if (cursor.take('DROP ROW FILTER')) return { ...table, rowFilter: undefined };
  if (cursor.at('ADD CONSTRAINT', 'DROP CONSTRAINT')) return alterConstraints(statement, table);
  if (cursor.take('ADD COLUMNS', 'ADD COLUMN')) {
    const enclosed = cursor.take('(');
    const [columns, keys] = [[...table.columns], [...table.keys]];
    do columns.push(await readColumn(statement, table.path, keys));
    while (cursor.take(','));
    if (enclosed) cursor.expect(')');
    if (
      columns
        .slice(table.columns.length)
        .some((column) => column.notNull || column.default || column.generated || column.identity)
    ) {
      throw unsupported('Adding a column with NOT NULL, DEFAULT or GENERATED', 'Add it plain, then alter it.');
    }
    return rebuilt(statement, { ...table, keys }, columns);
  }
  if (cursor.take('DROP COLUMNS', 'DROP COLUMN')) {
    const read = (): number => columnIndex(table, cursor.identifier());
    const dropped = cursor.at('(') ? cursor.parenthesized(read) : cursor.list(read);
    const columns = table.columns.filter((_, i) => !dropped.includes(i));
    for (const at of dropped) requireUnprotected({ ...table, columns }, table.columns[at] as Column, 'Dropping');
    return rebuilt(statement, table, columns);
  }
  if (cursor.at('ALTER', 'CHANGE', 'RENAME COLUMN')) return alterColumn(statement, table);
  if (cursor.at('SET TBLPROPERTIES')) cursor.next();
  if (cursor.at('TBLPROPERTIES', 'CLUSTER BY') && skipStorageClause(cursor)) return table;
  throw unsupported(`ALTER TABLE ... ${cursor.next().text} ${cursor.peek()?.text ?? ''}`.trim());
}

/** A row filter or mask holds its columns by name. */
function requireUnprotected({ rowFilter, columns }: Table, { name }: Column, change: string): void {
  const args = [rowFilter, ...columns.map(({ mask }) => mask)].flatMap((policy) => policy?.args ?? []);
  if (!args.some((arg) => arg.kind === 'name' && sameName(arg.parts.join('.'), name))) return;
  throw unsupported(
    `${change} the column ${quoteName(name)}, which a mask or row filter uses,`,
    'Drop the mask or filter first, and set it again afterwards.',
  );
}

/** Copies the rows to new storage with other columns. */
async function rebuilt({ cx, run }: Statement, table: Table, columns: readonly Column[]): Promise<Table> {
  if (columns.length === 0) throw unsupported('A table with no columns');
  const storage = cx.database.newName();
  const items = columns.map((column, i) => {
    const at = table.columns.indexOf(column);
    return `${at < 0 ? constant(null, column.type).sql : `c${at}`} AS c${i}`;
  });
  await run(`CREATE TABLE ${storage} AS SELECT ${items.join(', ')} FROM ${table.storage}`);
  await run(`DROP TABLE ${table.storage}`);
  const remains = (name: string): boolean => columns.some((column) => sameName(column.name, name));
  return { ...table, storage, columns, keys: table.keys.filter((key) => key.columns.every(remains)) };
}

/** Fails if a row already breaks one of the table's constraints. */
async function verified({ cx, run }: Statement, table: Table): Promise<Table> {
  await run(`SELECT count(*) FROM (${checkedRows(cx, table, `SELECT * FROM ${table.storage}`)})`, [BIGINT]);
  return table;
}

async function alterConstraints(statement: Statement, table: Table): Promise<Table> {
  const { cursor } = statement;
  const action = cursor.expect('ADD', 'DROP CONSTRAINT IF EXISTS', 'DROP CONSTRAINT');
  const name = (action === 'ADD' ? cursor.fork(1) : cursor).identifier().toLowerCase();
  const checks = new Map(table.checks);
  const keys = table.keys.filter((key) => key.name !== name);
  const existed = checks.delete(name) || keys.length < table.keys.length;
  if (action === 'DROP CONSTRAINT' && !existed)
    throw failure('DELTA_CONSTRAINT_DOES_NOT_EXIST', '42704', `There is no constraint ${quoteName(name)}.`);
  if (action !== 'ADD') return { ...table, checks, keys };
  if (existed)
    throw failure('DELTA_CONSTRAINT_ALREADY_EXISTS', '42710', `The constraint ${quoteName(name)} already exists.`);
  if (!cursor.fork(2).at('CHECK')) return { ...table, keys: [...keys, readKey(statement, table.path)] };
  cursor.position += 3;
  return verified(statement, { ...table, checks: checks.set(name, readStored(statement, readEnclosedExpression)) });
}

async function alterColumn(statement: Statement, table: Table): Promise<Table> {
  const { cursor } = statement;
  const renames = cursor.next().key === 'RENAME';
  cursor.take('COLUMN');
  const at = columnIndex(table, cursor.identifier());
  const column = table.columns[at] as Column;
  const changed = (change: Partial<Column>): Table => ({
    ...table,
    columns: table.columns.with(at, { ...column, ...change }),
  });
  if (renames && cursor.expect('TO')) {
    requireUnprotected(table, column, 'Renaming');
    const name = cursor.identifier();
    const inKey = (key: Key): Key => ({
      ...key,
      columns: key.columns.map((old) => (sameName(old, column.name) ? name : old)),
    });
    return { ...changed({ name }), keys: table.keys.map(inKey) };
  }
  if (cursor.take('SET MASK')) return changed({ mask: readMask(statement, column.name) });
  if (cursor.take('DROP MASK')) return changed({ mask: undefined });
  if (cursor.take('COMMENT')) return changed({ comment: cursor.string() });
  if (cursor.take('SET DEFAULT')) return changed({ default: readStored(statement) });
  if (cursor.take('DROP DEFAULT')) return changed({ default: undefined });
  if (cursor.take('DROP NOT NULL')) return changed({ notNull: false });
  if (cursor.take('SET NOT NULL')) return verified(statement, changed({ notNull: true }));
  throw unsupported(`ALTER COLUMN ... ${cursor.next().text}`);
}
