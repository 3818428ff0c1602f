import type { DataType } from './data-type.js';
import { propertyKey } from './escape.js';

/** For each scalar: what a result gives, and what a parameter takes where that is more. */
const SCALARS: readonly [names: RegExp, result: string, parameter?: string][] = [
  [/^(?:STRING|CHAR|VARCHAR|INTERVAL)$/, 'string'],
  [/^(?:TINYINT|SMALLINT|INT|FLOAT|DOUBLE)$/, 'number'],
  [/^BIGINT$/, 'number | string', 'number | bigint | string'],
  [/^DECIMAL$/, 'string', 'string | number'],
  [/^(?:DATE|TIMESTAMP|TIMESTAMP_NTZ)$/, 'string', 'string | Date'],
  [/^BOOLEAN$/, 'boolean'],
  [/^BINARY$/, 'Buffer', 'Uint8Array'],
  [/^VOID$/, 'null'],
];

type Direction = 'result' | 'parameter';

/** The TypeScript type of a value that is not NULL, by the default value mapping of `@lakeauth/sql`. */
export function typeOf(type: DataType, direction: Direction): string {
  const readonly = direction === 'parameter' ? 'readonly ' : '';
  switch (type.kind) {
    case 'scalar': {
      const [, result = 'unknown', parameter = result] = SCALARS.find(([names]) => names.test(type.name)) ?? [];
      return direction === 'result' ? result : parameter;
    }
    case 'array':
      return `${readonly}${arrayOf(nullable(type.item, direction))}`;
    case 'struct': {
      const fields = type.fields.map((field) => `${propertyKey(field.name)}: ${nullable(field.type, direction)}`);
      return fields.length > 0 ? `{ ${fields.join('; ')} }` : 'Record<string, never>';
    }
    case 'map': {
      const item = nullable(type.item, direction);
      // VOID is the key of an empty map(), and travels as text.
      const hasTextKeys = type.key.kind === 'scalar' && /^(?:STRING|CHAR|VARCHAR|VOID)$/.test(type.key.name);
      if (hasTextKeys) return `Record<string, ${item}>`;
      return `${readonly}${arrayOf(`${readonly}[${typeOf(type.key, direction)}, ${item}]`)}`;
    }
  }
}

/** A warehouse does not say which columns can be NULL, and a mask or an outer join can make any of them so. */
export function nullable(type: DataType, direction: Direction): string {
  const written = typeOf(type, direction);
  return written === 'null' || written === 'unknown' ? written : `${written} | null`;
}

export function arrayOf(item: string): string {
  return /^(?:\w+|\[.*\])$/.test(item) ? `${item}[]` : `(${item})[]`;
}
