import { parseJsonObject } from '@lakeauth/core/internal';
import { declaredTypeName, parseType, type SqlType, typeName } from '@lakeauth/engine';
import { SqlError } from '@lakeauth/testing';
import { identifier } from './sql-text.js';

/** A column or a parameter. */
interface Typed {
  readonly type_text?: string | null;
  readonly type_json?: string | null;
}

const fieldOf = ({ type_json }: Typed): Record<string, unknown> => parseJsonObject(type_json ?? '') ?? {};

/** What Spark and Delta note of a column, such as its default. */
export const metadataOf = (column: Typed): Record<string, unknown> => Object(fieldOf(column).metadata);

/** The type, or nothing if the local engine lacks it. */
export function localType(typed: Typed): SqlType | undefined {
  const { type } = fieldOf(typed);
  const text = typed.type_text ?? '';
  // A collation changes what a filter matches, and `type_text` need not show it.
  if (/"__COLLATIONS":\s*\{[^}]*"(?!spark\.UTF8_BINARY")(spark|icu)\./i.test(typed.type_json ?? '')) return undefined;
  try {
    // `type_text` cuts a long struct short, and does not quote its fields' names.
    const parsed = parseType(`ARRAY<${typeof type === 'object' ? sparkType(type) : text}>`);
    return parsed.kind === 'array' ? parsed.element : undefined;
  } catch (error) {
    if (error instanceof SqlError) return undefined;
    throw error;
  }
}

function sparkType(json: unknown): string {
  if (typeof json === 'string') return json;
  const { type, elementType, keyType, valueType, fields } = Object(json);
  if (type === 'array') return `array<${sparkType(elementType)}>`;
  if (type === 'map') return `map<${sparkType(keyType)},${sparkType(valueType)}>`;
  if (type !== 'struct' || !Array.isArray(fields)) return 'unknown';
  return `struct<${fields.map((field) => `${identifier(String(field?.name))}:${sparkType(field?.type)}`)}>`;
}

/** The type as a seed writes it. */
export function typeText(type: SqlType): string {
  return type.kind === 'string' ? declaredTypeName(type).toUpperCase() : typeName(type);
}
