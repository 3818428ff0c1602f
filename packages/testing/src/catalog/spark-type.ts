import type { SqlType } from '../sql/types.js';

const NAMES: Record<string, string> = { TINYINT: 'byte', SMALLINT: 'short', INT: 'integer', BIGINT: 'long' };

/** A column or a struct's field in Spark's JSON form, which `type_json` holds. */
export function sparkField(name: string, type: SqlType, nullable = true, metadata: object = {}): object {
  return { name, type: sparkType(type), nullable, metadata };
}

function sparkType(type: SqlType): unknown {
  switch (type.kind) {
    case 'ARRAY':
      return { type: 'array', elementType: sparkType(type.element), containsNull: true };
    case 'MAP':
      return { type: 'map', keyType: sparkType(type.key), valueType: sparkType(type.value), valueContainsNull: true };
    case 'STRUCT':
      return { type: 'struct', fields: type.fields.map((field) => sparkField(field.name, field.type)) };
    default:
      return NAMES[type.kind] ?? type.text.toLowerCase();
  }
}
