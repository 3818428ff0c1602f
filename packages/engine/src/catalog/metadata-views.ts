import { declaredTypeName, type SqlType, sameName } from '../values/types.js';
import type { Access } from './access.js';
import type { Column, Key, Kind, Routine, Securable, Table, Tags } from './objects.js';

type Value = string | number | bigint | undefined;
/** A view's columns, which are strings unless a type follows the colon, and its rows for one object. */
type Description = readonly [columns: string, rows: (object: Securable, access: Access) => Value[][]];

const TIMES = 'created:timestamp last_altered:timestamp';
const TABLE = 'table_catalog table_schema table_name';
const CONSTRAINT = 'constraint_catalog constraint_schema constraint_name';
const TYPE_WORDS: Readonly<Record<string, string>> = {
  tinyint: 'BYTE',
  smallint: 'SHORT',
  bigint: 'LONG',
  void: 'NULL',
  year_month: 'INTERVAL',
  day_time: 'INTERVAL',
};

export const ownerOf = ({ owner }: Securable): string => owner ?? 'administrator';
export const tableType = (object: Securable): string =>
  object.kind !== 'table' ? 'VIEW' : object.materialized ? 'MATERIALIZED_VIEW' : 'MANAGED';

const typeWord = ({ kind }: SqlType): string => TYPE_WORDS[kind] ?? kind.toUpperCase();
const columnsIn = (object: Securable): readonly Column[] => ('columns' in object ? object.columns : []);
const tagRows = (names: readonly string[], tags: Tags | undefined): Value[][] =>
  [...(tags ?? [])].map((tag) => [...names, ...tag]);

/** One row for each object of these kinds: its path, more values, then its owner, comment and times. */
function listing(kinds: readonly Kind[], more: (object: Securable) => Value[] = () => []): Description[1] {
  return (object) =>
    kinds.includes(object.kind)
      ? [[...object.path, ...more(object), ownerOf(object), object.comment, object.created, object.altered]]
      : [];
}

/** Rows for each key of a table, after the key's name. `parent` is the primary key that it refers to, if the caller sees it. */
function byKey(rows: (table: Table, key: Key, parent?: Key) => Value[][]): Description[1] {
  return (table, access) =>
    (table.kind === 'table' ? table.keys : []).flatMap((key) => {
      const target = key.references && access.metastore.get('table', key.references.path);
      const parent =
        target?.kind === 'table' && access.sees(target) ? target.keys.find((one) => !one.references) : undefined;
      return rows(table as Table, key, parent).map((row) => [...table.path.slice(0, 2), key.name, ...row]);
    });
}

/** The views of `information_schema`, with the columns that apps most often read. */
export const METADATA_VIEWS: Readonly<Record<string, Description>> = {
  catalogs: [`catalog_name catalog_owner comment ${TIMES}`, listing(['catalog'])],
  schemata: [`catalog_name schema_name schema_owner comment ${TIMES}`, listing(['schema'])],
  tables: [
    `${TABLE} table_type data_source_format table_owner comment ${TIMES}`,
    listing(['table', 'view'], (table) => [
      tableType(table),
      table.kind === 'view' ? 'UNKNOWN_DATA_SOURCE_FORMAT' : 'DELTA',
    ]),
  ],
  volumes: [
    `volume_catalog volume_schema volume_name volume_type volume_owner comment ${TIMES}`,
    listing(['volume'], () => ['MANAGED']),
  ],
  routines: [
    `routine_catalog routine_schema routine_name routine_type data_type full_data_type routine_owner comment ${TIMES}`,
    listing(['function'], (routine) => {
      const { returns } = routine as Routine;
      return ['FUNCTION', typeWord(returns), declaredTypeName(returns)];
    }),
  ],
  columns: [
    `${TABLE} column_name ordinal_position:int is_nullable full_data_type data_type numeric_precision:int numeric_scale:int comment`,
    (table) =>
      columnsIn(table).map(({ name, type, notNull, comment }, i) => {
        const digits = type.kind === 'decimal' ? [type.precision, type.scale] : [undefined, undefined];
        return [
          ...table.path,
          name,
          i,
          notNull ? 'NO' : 'YES',
          declaredTypeName(type),
          typeWord(type),
          ...digits,
          comment,
        ];
      }),
  ],
  table_constraints: [
    `${CONSTRAINT} ${TABLE} constraint_type enforced`,
    byKey((table, { references }) => [[...table.path, references ? 'FOREIGN KEY' : 'PRIMARY KEY', 'NO']]),
  ],
  key_column_usage: [
    `${CONSTRAINT} ${TABLE} column_name ordinal_position:int position_in_unique_constraint:int`,
    byKey((table, { columns, references }, parent) =>
      columns.map((name, i) => {
        const target = references?.columns[i] ?? parent?.columns[i] ?? '';
        const position = (parent?.columns ?? []).findIndex((column) => sameName(column, target)) + 1;
        return [...table.path, name, i + 1, position || undefined];
      }),
    ),
  ],
  referential_constraints: [
    `${CONSTRAINT} unique_constraint_catalog unique_constraint_schema unique_constraint_name`,
    byKey((_, { references }, parent) => (references && parent ? [[...references.path.slice(0, 2), parent.name]] : [])),
  ],
  table_tags: [
    'catalog_name schema_name table_name tag_name tag_value',
    (table) => ('columns' in table ? tagRows(table.path, table.tags) : []),
  ],
  column_tags: [
    'catalog_name schema_name table_name column_name tag_name tag_value',
    (table) => columnsIn(table).flatMap(({ name, tags }) => tagRows([...table.path, name], tags)),
  ],
  table_privileges: [
    `grantee ${TABLE} privilege_type inherited_from`,
    (table, access) =>
      ('columns' in table ? access.grantsOn(table) : [])
        .filter(({ principal }) => access.is(principal) || access.manages(table))
        .map(({ principal, privilege, on }) => [
          principal,
          ...table.path,
          privilege.replaceAll(' ', '_'),
          on === table ? 'NONE' : on.kind.toUpperCase(),
        ]),
  ],
};
