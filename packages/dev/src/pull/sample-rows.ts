import { createHash } from 'node:crypto';
import type { SqlType } from '@lakeauth/engine';
import { typeText } from './column-type.js';
import type { Hint } from './hints.js';
import { quote } from './sql-text.js';

export interface SampleColumn {
  readonly name: string;
  readonly type: SqlType;
  readonly mayBeNull: boolean;
  readonly hint: Hint;
}

const ROWS = 12;
const MAX_ROWS = 50;
/** How many values a column has that is compared with something, so that each is in several rows. */
const VALUES = 6;
const MAX_DIGITS = 38;
const FIRST_DAY = Date.UTC(2025, 0, 1);
const INTEGER_DIGITS: Readonly<Record<string, number>> = { tinyint: 2, smallint: 4, int: 9, bigint: 18 };

/**
 * Made-up rows, as SQL. They depend only on the columns and their hints, so each pull gives the same ones.
 * A look-up table, which a filter reads to learn who may see what, has one row for each of its users or groups.
 */
export function sampleRows(columns: readonly SampleColumn[], isLookUp: boolean): string[][] {
  const hinted = columns.map(({ type, hint }) => hint.values.flatMap((value) => literal(value, type) ?? []));
  const most = Math.max(...hinted.map(({ length }) => length));
  const count = Math.min(isLookUp ? Math.max(2, most) : Math.max(ROWS, most + 1), MAX_ROWS);
  const cells = columns.map((column, at) => columnValues(column, at, hinted[at] ?? [], count, isLookUp));
  return Array.from({ length: count }, (_, row) => cells.map((values) => values[row] as string));
}

function columnValues(column: SampleColumn, at: number, hinted: string[], count: number, isLookUp: boolean): string[] {
  const { name, type, mayBeNull, hint } = column;
  const rows = [...Array(count).keys()];
  if (isLookUp && type.kind === 'boolean') return rows.map(() => hinted[0] ?? 'true');
  if (hint.isRecent && /^(date|timestamp)/.test(type.kind))
    return rows.map((row) => `CAST(date_sub(current_date(), ${row ** 3 - 1}) AS ${typeText(type)})`);
  const isId = /(^|_)id$/i.test(name);
  const isKey = at === 0 && isId;
  const isCompared = hint.isJoined || hinted.length > 0;
  const madeUp = rows.map((row) => sample(type, hint.label, row, isId || isCompared));
  if (!isCompared && !isId)
    return madeUp.map((value, row) => (mayBeNull && at > 0 && row === ROWS - 1 ? 'NULL' : value));
  // At least one value matches nothing.
  const size = isKey ? count : hint.isJoined || isId ? Math.max(VALUES, hinted.length + 1) : hinted.length + 1;
  const pool = [...new Set([...hinted, ...madeUp])].slice(0, size);
  // Each round starts elsewhere, so that two such columns meet in more than one way.
  return rows.map((row) => pool[(row + at * Math.floor(row / pool.length)) % pool.length] as string);
}

/** A hinted value as a literal of the type, if it is one. */
function literal(value: string, type: SqlType): string | undefined {
  if (type.kind === 'string') {
    const room = roomAfter(value, type);
    return room === 0 || (room > 0 && !type.padded) ? quote(value) : undefined;
  }
  if (type.kind === 'boolean') return /^(true|false)$/.test(value) ? value : undefined;
  if (type.kind === 'array') {
    const item = literal(value, type.element);
    return item && `array(${item})`;
  }
  if (/^(date|timestamp)/.test(type.kind)) {
    const day = value.slice(0, 10);
    return new Date(day).toJSON()?.slice(0, 10) === day ? `${typeText(type)} '${day}'` : undefined;
  }
  const [, whole, fraction = ''] = /^-?(?=\d)0*(\d*)(?:\.(\d+))?$/.exec(value) ?? [];
  if (whole === undefined || whole.length + fraction.length > MAX_DIGITS) return undefined;
  if (type.kind === 'float' || type.kind === 'double') return value;
  const [digits = -1, scale] =
    type.kind === 'decimal' ? [type.precision - type.scale, type.scale] : [INTEGER_DIGITS[type.kind], 0];
  return whole.length <= digits && fraction.replace(/0+$/, '').length <= scale ? value : undefined;
}

/** How many more characters the type holds. A CHAR column takes only a value that leaves none. */
function roomAfter(value: string, { length }: { readonly length?: number }): number {
  return length === undefined ? 0 : length - [...value].length;
}

/** One value. Numbers count up from 1 if `counts`, and are otherwise scattered. */
function sample(type: SqlType, label: string, row: number, counts: boolean): string {
  const scattered = createHash('sha256').update(`${label} ${row}`).digest().readUInt32BE();
  const number = counts ? row + 1 : 1 + (scattered % 99);
  const fraction = counts ? '' : `.${String((scattered >>> 8) % 100).padStart(2, '0')}`;
  const time = new Date(FIRST_DAY + (row * 30 + (scattered % 28)) * 86_400_000 + (scattered % 1440) * 60_000);
  const inner = (child: SqlType, name = label, at = row): string => sample(child, name, at, counts);
  switch (type.kind) {
    case 'string': {
      const long = /e_?mail/i.test(label) ? `sample${row + 1}@example.com` : `Sample ${label} ${row + 1}`;
      const forms = [long, `Sample ${row + 1}`, `S${row + 1}`, String.fromCharCode(65 + (row % 26))];
      const fitting = forms.find((form) => roomAfter(form, type) >= 0) ?? '';
      return quote(fitting + '_'.repeat(type.padded ? roomAfter(fitting, type) : 0));
    }
    case 'boolean':
      return String(row % 3 !== 1);
    case 'tinyint':
    case 'smallint':
    case 'int':
    case 'bigint':
      return String(number);
    case 'float':
    case 'double':
      return number + fraction;
    case 'decimal':
      return (number % 10 ** (type.precision - type.scale)) + (type.scale > 0 ? fraction.slice(0, type.scale + 1) : '');
    case 'date':
      return `DATE '${time.toISOString().slice(0, 10)}'`;
    case 'timestamp':
    case 'timestamp_ntz':
      return `${typeText(type)} '${time.toISOString().slice(0, 19).replace('T', ' ')}'`;
    case 'binary':
      return `binary('Sample ${row + 1}')`;
    case 'variant':
      return `parse_json('{"sample": ${row + 1}}')`;
    case 'year_month':
    case 'day_time':
      return `INTERVAL '${number}' ${type.from.toUpperCase()}`;
    case 'array':
      return `array(${inner(type.element)}, ${inner(type.element, label, row + 1)})`;
    case 'map':
      return `map(${inner(type.key, 'key')}, ${inner(type.value)})`;
    case 'struct':
      return `named_struct(${type.fields.map((field) => `${quote(field.name)}, ${inner(field.type, field.name)}`).join(', ')})`;
    case 'void':
      return 'NULL';
  }
}
