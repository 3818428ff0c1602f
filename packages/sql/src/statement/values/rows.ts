import { types } from 'node:util';
import type { Fragment, Part } from '../statement.js';
import { type Invalid, invalid } from '../value.js';
import { encodeExactly } from './exact.js';
import { quoteName } from './quote.js';
import { parseType, type SqlType } from './types.js';

/** Many values in one JSON parameter. Each is a JSON string, since a JSON number may be rounded. */
export interface Packed {
  readonly kind: 'packed';
  readonly json: string;
  /** Each value on its own, to keep out of error messages. */
  readonly texts: readonly string[];
  /** The characters that each row takes, if they are rows. */
  readonly sizes?: readonly number[];
}

/** A column's quoted name, and its type. */
export type Column = readonly [name: string, type: SqlType];

const TYPE_ADVICE = "such as 'BIGINT', 'DECIMAL(10,2)' or 'ARRAY<STRING>'. A MAP's keys cannot be BINARY or nested";

/** A relation of records, in parentheses. */
export function rowsOf(records: Iterable<unknown>, spellings: object): Fragment | Invalid {
  const columns: Column[] = [];
  const entries = Object.entries(spellings);
  for (const [name, spelling] of entries) {
    const [quoted, type] = [quoteName([name], 'sql.rows()'), parseType(spelling)];
    if (quoted.kind === 'invalid') return quoted;
    if (!type) return invalid(`column ${quoted.text} of sql.rows() needs a type ${TYPE_ADVICE}`);
    columns.push([quoted.text, type]);
  }
  const texts: string[] = [];
  const rows: string[] = [];
  for (const record of records) {
    if (!isObject(record)) return invalid(`at index ${rows.length} of sql.rows(), it is not an object`);
    const cells: string[] = [];
    for (const [at, [name, type]] of columns.entries()) {
      const json = toJson(record[entries[at]?.[0] as string], type, texts);
      if (typeof json !== 'string') return invalid(`at index ${rows.length} of sql.rows(), in ${name}, ${json.reason}`);
      cells.push(type.kind === 'scalar' || json === 'null' ? json : JSON.stringify(json));
    }
    rows.push(`[${cells.join()}]`);
  }
  return relation(columns, rows, texts);
}

/** Reads rows that are each a JSON array of texts. They travel as one parameter, however many they are. */
export function relation(columns: readonly Column[], rows: readonly string[], texts: readonly string[]): Fragment {
  const cells = columns.map(
    ([name, type], at) => `${conversion(type).join(`element_at(cells, ${at + 1})`)} AS ${name}`,
  );
  const parts: Part[] = [
    `(SELECT ${cells.join(', ')} FROM (SELECT explode(from_json(`,
    { kind: 'packed', json: `[${rows.join()}]`, texts, sizes: rows.map((row) => row.length + 1) },
    ", 'ARRAY<ARRAY<STRING>>')) AS cells) AS records)",
  ];
  return { kind: 'fragment', parts, helper: 'rows' };
}

/** One ARRAY, MAP or STRUCT. */
export function nestedValue(input: unknown, spelling: unknown): Fragment | Invalid {
  const type = parseType(spelling);
  if (!type) return invalid(`sql.typed() takes a scalar type or a nested one, ${TYPE_ADVICE}`);
  const texts: string[] = [];
  const json = toJson(input, type, texts);
  if (typeof json !== 'string') return json;
  if (json === 'null') return { kind: 'fragment', parts: [`CAST(NULL AS ${type.sql})`] };
  const [before, after] = conversion(type);
  return { kind: 'fragment', parts: [before, { kind: 'packed', json, texts }, after] };
}

/** The SQL before and after a text, which turns it into the type. */
function conversion(type: SqlType): [before: string, after: string] {
  if (type.kind !== 'scalar') return ['CAST(from_json(', `, '${transportType(type)}') AS ${type.sql})`];
  if (type.sql === 'STRING') return ['', ''];
  return type.sql === 'BINARY' ? ['unbase64(', ')'] : ['CAST(', ` AS ${type.sql})`];
}

/** The same shape with text for its scalars, because `from_json` gives NULL for a scalar that it cannot read. */
function transportType(type: SqlType): string {
  if (type.kind === 'scalar') return type.sql === 'BINARY' ? 'BINARY' : 'STRING';
  if (type.kind === 'array') return `ARRAY<${transportType(type.item)}>`;
  if (type.kind === 'map') return `MAP<STRING, ${transportType(type.item)}>`;
  return `STRUCT<${type.fields.map((field, at) => `f${at}: ${transportType(field.type)}`).join(', ')}>`;
}

function isObject(input: unknown): input is Record<string, unknown> {
  return Object.prototype.toString.call(input) === '[object Object]';
}

/** Writes a value as JSON of its transport type, and adds the text of each scalar to `texts`. */
function toJson(input: unknown, type: SqlType, texts: string[]): string | Invalid {
  if (input === null) return 'null';
  if (type.kind === 'scalar') {
    const encoded = encodeExactly(input, type.sql);
    if (encoded.kind === 'invalid') return encoded;
    if (encoded.text) texts.push(encoded.text);
    return JSON.stringify(encoded.text);
  }
  const members = membersOf(input, type, texts);
  if (!Array.isArray(members)) return members;
  const written: string[] = [];
  for (const [label, item, itemType] of members) {
    const json = toJson(item, itemType, texts);
    if (typeof json !== 'string') return json;
    written.push(label + json);
  }
  return type.kind === 'array' ? `[${written.join()}]` : `{${written.join()}}`;
}

type Member = [label: string, item: unknown, type: SqlType];

function membersOf(input: unknown, type: Exclude<SqlType, { kind: 'scalar' }>, texts: string[]): Member[] | Invalid {
  if (type.kind === 'array') {
    if (!Array.isArray(input)) return invalid('an ARRAY takes an array, or null');
    return Array.from(input, (item) => ['', item, type.item]);
  }
  if (type.kind === 'struct') {
    if (!isObject(input)) return invalid('a STRUCT takes an object, or null');
    return type.fields.map((field, at) => [`"f${at}":`, input[field.name], field.type]);
  }
  const pairs: unknown = types.isMap(input) ? [...input] : isObject(input) ? Object.entries(input) : input;
  if (!Array.isArray(pairs)) return invalid('a MAP takes an object, a Map, [key, value] pairs, or null');
  const members = new Map<string, Member>();
  for (const pair of pairs) {
    const key = Array.isArray(pair) && pair.length === 2 ? toJson(pair[0], type.key, texts) : 'null';
    if (typeof key !== 'string') return key;
    if (key === 'null' || members.has(key)) return invalid('a MAP takes pairs whose keys differ and are not null');
    members.set(key, [`${key}:`, pair[1], type.item]);
  }
  return [...members.values()];
}
