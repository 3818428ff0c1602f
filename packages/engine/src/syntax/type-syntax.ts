import { failure, unsupported } from '../errors.js';
import { intervalOver, UNITS } from '../values/intervals.js';
import {
  arrayOf,
  decimalOf,
  type Field,
  type IntervalType,
  type IntervalUnit,
  mapOf,
  type SqlType,
  structOf,
} from '../values/types.js';
import { Cursor } from './cursor.js';
import { tokenize } from './lexer.js';

const ALIASES: Readonly<Record<string, string>> = {
  byte: 'tinyint',
  short: 'smallint',
  integer: 'int',
  long: 'bigint',
  real: 'float',
  dec: 'decimal',
  numeric: 'decimal',
  character: 'char',
  timestamp_ltz: 'timestamp',
};
const PLAIN =
  'void boolean tinyint smallint int bigint float double string binary date timestamp timestamp_ntz variant'.split(' ');
const MAX_DEPTH = 50;

/** Moves past a collation's name. The default, which SHOW CREATE TABLE spells out, is the only one here. */
export function skipCollation(cursor: Cursor): void {
  const name = cursor.name().at(-1)?.toUpperCase();
  if (name !== 'UTF8_BINARY') throw unsupported(`The collation ${name}`, 'Only UTF8_BINARY exists here.');
}

export function readType(cursor: Cursor, depth = 0): SqlType {
  const type = readBareType(cursor, depth);
  if (type.kind === 'string' && cursor.take('COLLATE')) skipCollation(cursor);
  return type;
}

function readBareType(cursor: Cursor, depth: number): SqlType {
  if (depth > MAX_DEPTH) throw unsupported(`A type nested more than ${MAX_DEPTH} deep`);
  const word = cursor.identifier().toLowerCase();
  const kind = Object.hasOwn(ALIASES, word) ? (ALIASES[word] as string) : word;
  if (PLAIN.includes(kind)) return { kind } as SqlType;
  switch (kind) {
    case 'decimal': {
      const [precision = 10, scale = 0] = cursor.at('(') ? cursor.parenthesized(() => cursor.integer()) : [];
      if (precision >= 1 && precision <= 38 && scale <= precision) return decimalOf(precision, scale);
      throw failure('DECIMAL_PRECISION_EXCEEDS_MAX_PRECISION', '22003', `DECIMAL(${precision},${scale}) is not valid.`);
    }
    case 'varchar':
    case 'char':
      return { kind: 'string', length: cursor.parenthesized(() => cursor.integer())[0], padded: kind === 'char' };
    case 'interval':
      if (cursor.peek()?.kind !== 'word') throw unsupported('INTERVAL without units', 'Add them, as in INTERVAL DAY.');
      return readIntervalUnits(cursor);
    case 'array':
    case 'map':
    case 'struct':
      return readNested(cursor, kind, depth + 1);
    case 'time':
    case 'geography':
    case 'geometry':
    case 'object':
      throw unsupported(`The type ${kind.toUpperCase()}`);
    default:
      throw failure('UNSUPPORTED_DATATYPE', '0A000', `Unsupported data type "${word.toUpperCase()}".`);
  }
}

function readNested(cursor: Cursor, kind: 'array' | 'map' | 'struct', depth: number): SqlType {
  cursor.expect('<');
  let type: SqlType;
  if (kind === 'struct') type = structOf(cursor.list(() => readField(cursor, depth)));
  else {
    const first = readType(cursor, depth);
    type = kind === 'map' && cursor.expect(',') ? mapOf(first, readType(cursor, depth)) : arrayOf(first);
  }
  cursor.expect('>');
  return type;
}

function readField(cursor: Cursor, depth: number): Field {
  const name = cursor.identifier();
  cursor.take(':');
  const type = readType(cursor, depth);
  if (cursor.at('NOT NULL')) throw unsupported('NOT NULL on a field');
  if (cursor.take('COMMENT')) cursor.string();
  return { name, type };
}

/** Reads `DAY` or `DAY TO SECOND`. */
export function readIntervalUnits(cursor: Cursor): IntervalType {
  const unit = (): IntervalUnit =>
    cursor.expect(...UNITS.map((name) => name.toUpperCase())).toLowerCase() as IntervalUnit;
  const from = unit();
  const type = intervalOver([from, cursor.take('TO') ? unit() : from]);
  if (type?.from !== from) throw cursor.unexpected('these units do not form an interval');
  return type;
}

/** Reads a type, or a schema such as `id INT, name STRING` as a struct. */
export function parseType(text: string): SqlType {
  const cursor = new Cursor(tokenize(text));
  const second = cursor.peek(1);
  const isSchema = second && (second.kind === 'word' || second.key === ':') && !cursor.at('INTERVAL');
  const type = isSchema ? structOf(cursor.list(() => readField(cursor, 0))) : readType(cursor);
  cursor.expectEnd();
  return type;
}
