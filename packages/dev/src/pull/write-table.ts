import type { SqlType } from '@lakeauth/engine';
import { localType, metadataOf, typeText } from './column-type.js';
import type { Hints } from './hints.js';
import { type Column, nameOf, type Table } from './model.js';
import { sampleRows } from './sample-rows.js';
import { problemOf, type Script } from './script.js';
import { commentClause, embedded, fullName, identifier, Unusable } from './sql-text.js';

const TEXT: SqlType = { kind: 'string' };
const IDENTITY = 'delta.identity.allowExplicitInsert';

/** Creates a table with the real one's columns, and fills it with made-up rows. */
export async function writeTable(script: Script, table: Table, hints: Hints, isLookUp: boolean): Promise<void> {
  const { columns, info } = table;
  if (columns.length === 0) throw new Unusable('The workspace does not give its columns.');
  const name = fullName(table.path);
  const definitions = columns.map((column) => `\n  ${columnText(column)}`);
  await script.run(`CREATE TABLE ${name} (${definitions.join(',')}\n)${commentClause(info.comment)}`);
  for (const column of columns) {
    const [label, metadata] = [`${nameOf(table)}.${column.name}`, metadataOf(column)];
    if (!localType(column)) script.note(`${label} is a STRING here, as its type does not exist locally.`);
    if (metadata['delta.generationExpression'])
      script.note(`${label} is not computed here, as it is in the workspace.`);
    const fallback = metadata.CURRENT_DEFAULT;
    if (typeof fallback !== 'string') continue;
    const alter = `ALTER TABLE ${name} ALTER COLUMN ${identifier(column.name)} SET DEFAULT`;
    const problem = await problemOf(() => script.run(`${alter} ${embedded(fallback)}`));
    if (problem) script.note(`${label} has no default here. ${problem}`);
  }

  // An identity column numbers the rows itself, so that the app's own rows follow them.
  const filled = columns.filter((column) => !(IDENTITY in metadataOf(column)));
  const listed = filled.length < columns.length ? ` (${filled.map((one) => identifier(one.name)).join(', ')})` : '';
  const samples = filled.map((column) => ({
    name: column.name,
    type: localType(column) ?? TEXT,
    mayBeNull: column.nullable !== false,
    hint: hints.of(column.name),
  }));
  const rows = sampleRows(samples, isLookUp).map((row) => `\n  (${row.join(', ')})`);
  const problem = await problemOf(() => script.run(`INSERT INTO ${name}${listed} VALUES${rows.join(',')}`));
  if (problem) script.note(`${nameOf(table)} has no sample rows. ${problem}`);
}

function columnText(column: Column): string {
  const metadata = metadataOf(column);
  const isRequired = column.nullable === false && !metadata['delta.generationExpression'];
  const identity = IDENTITY in metadata ? ` GENERATED ${metadata[IDENTITY] ? 'BY DEFAULT' : 'ALWAYS'} AS IDENTITY` : '';
  const type = typeText(localType(column) ?? TEXT);
  return `${identifier(column.name)} ${type}${isRequired ? ' NOT NULL' : ''}${identity}${commentClause(column.comment)}`;
}
