import type { CatalogEntry, SqlEngine } from '../engine.js';
import { fullName, inOrder, type ReadView, TABLE, type ViewRow } from '../sql/information-schema.js';
import { typeJson } from '../sql/statement-json.js';
import { parseType } from '../sql/types.js';
import { sparkField } from './spark-type.js';

/** One kind of object in Unity Catalog, and where the information schema lists it. */
export interface Kind {
  readonly noun: 'Catalog' | 'Schema' | 'Table' | 'Volume' | 'Routine';
  readonly type: Parameters<NonNullable<SqlEngine['catalogEntry']>>[1];
  readonly view: Parameters<ReadView>[0];
  /** The view's columns that hold an object's full name. */
  readonly name: readonly string[];
  readonly parent?: Kind;
  /** The fields that only this kind has. `columns` is empty for any kind but a table. */
  details?(row: ViewRow, columns: readonly ViewRow[], entry?: CatalogEntry): object;
}

const catalogs: Kind = {
  noun: 'Catalog',
  type: 'catalog',
  view: 'catalogs',
  name: ['catalog_name'],
  details: () => ({ catalog_type: 'MANAGED_CATALOG' }),
};
const schemas: Kind = {
  noun: 'Schema',
  type: 'schema',
  view: 'schemata',
  name: ['catalog_name', 'schema_name'],
  parent: catalogs,
};
const tables: Kind = {
  noun: 'Table',
  type: 'table',
  view: 'tables',
  name: TABLE,
  parent: schemas,
  details(row, columns, entry) {
    const own = inOrder(
      columns.filter((column) => fullName(column, TABLE) === fullName(row, TABLE)),
      TABLE,
    );
    return {
      table_type: row.table_type,
      data_source_format: row.table_type === 'VIEW' ? undefined : 'DELTA',
      columns: own.length > 0 ? own.map((column, at) => describeColumn(column, at, entry?.columns[at])) : undefined,
      ...definitionIn(entry),
    };
  },
};
const volumes: Kind = {
  noun: 'Volume',
  type: 'volume',
  view: 'volumes',
  name: ['volume_catalog', 'volume_schema', 'volume_name'],
  parent: schemas,
  details: (row) => ({ volume_type: row.volume_type ?? 'MANAGED' }),
};
const functions: Kind = {
  noun: 'Routine',
  type: 'function',
  view: 'routines',
  name: ['routine_catalog', 'routine_schema', 'routine_name'],
  parent: schemas,
  details: ({ data_type, full_data_type }, _, entry) => ({ data_type, full_data_type, ...definitionIn(entry) }),
};

/** Someone who may see that an object exists, but not use it, gets only some of its fields. */
const definitionIn = (entry?: CatalogEntry): object | undefined => entry && (entry.definition ?? { browse_only: true });

/** By the word in the path, which is also the key of a list's reply. */
export const KINDS: Readonly<Record<string, Kind>> = { catalogs, schemas, tables, volumes, functions };

export function describe(kind: Kind, row: ViewRow, columns: readonly ViewRow[], entry?: CatalogEntry) {
  const parts = kind.name.map((column) => row[column]);
  const [catalog_name, schema_name] = parts.slice(0, -1);
  return {
    name: parts.at(-1),
    catalog_name,
    schema_name,
    full_name: parts.join('.'),
    owner: row[`${kind.noun.toLowerCase()}_owner`],
    comment: row.comment,
    ...kind.details?.(row, columns, entry),
  };
}

function describeColumn(row: ViewRow, position: number, more?: CatalogEntry['columns'][number]): object {
  const { column_name: name, full_data_type: type = 'string', is_nullable, comment } = row;
  const [parsed, nullable] = [parseType(type), is_nullable !== 'NO'];
  const type_json = JSON.stringify(sparkField(name ?? '', parsed, nullable, more?.metadata));
  return { name, position, ...typeJson(parsed), type_text: type, type_json, nullable, comment, mask: more?.mask };
}
