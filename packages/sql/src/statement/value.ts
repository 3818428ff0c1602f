import { types } from 'node:util';

/** A JavaScript value that can be bound as a parameter. */
export type SqlValue = string | number | bigint | boolean | Date | Uint8Array | null;

/** A value as it travels: text, and the SQL type to read it as. BINARY is held as hex. */
export interface Value {
  readonly kind: 'value';
  readonly type: string | undefined;
  readonly text: string | null;
}

/** Something that cannot be sent. It is reported when the statement is run, so that the refusal is audited. */
export interface Invalid {
  readonly kind: 'invalid';
  /** Never quotes the value. */
  readonly reason: string;
  /** What its author calls the parameter. */
  readonly name?: string;
}

export const MAX_DECIMAL_DIGITS = 38;

export function value(type: string | undefined, text: string | null): Value {
  return { kind: 'value', type, text };
}

export function invalid(reason: string): Invalid {
  return { kind: 'invalid', reason };
}

export function fitsBits(integer: bigint, bits: number): boolean {
  return BigInt.asIntN(bits, integer) === integer;
}

/** Gives a value the narrowest SQL type that holds it exactly. */
export function encode(input: unknown): Value | Invalid {
  if (input === null) return value(undefined, null);
  if (typeof input === 'string') {
    return input.isWellFormed()
      ? value('STRING', input)
      : invalid(
          'it is a string with half of a surrogate pair, which UTF-8 cannot carry. Repair it with toWellFormed()',
        );
  }
  if (typeof input === 'boolean') return value('BOOLEAN', String(input));
  if (typeof input === 'number') return encodeNumber(input);
  if (typeof input === 'bigint') return encodeBigInt(input);
  if (types.isDate(input)) return encodeDate(input);
  if (types.isUint8Array(input)) return value('BINARY', Buffer.from(input).toString('hex'));
  return invalid(whyUnsupported(input));
}

function encodeNumber(input: number): Value | Invalid {
  // NaN sorts above every number in Databricks SQL, so `x < NaN` from a failed parse would match every row.
  if (Number.isNaN(input)) return invalid("it is NaN. If that is meant, write sql.typed(NaN, 'DOUBLE')");
  if (!Number.isSafeInteger(input)) return value('DOUBLE', String(input));
  return value((input | 0) === input ? 'INT' : 'BIGINT', String(input));
}

function encodeBigInt(input: bigint): Value | Invalid {
  const text = String(input);
  if (fitsBits(input, 64)) return value('BIGINT', text);
  const digits = text.replace('-', '').length;
  return digits <= MAX_DECIMAL_DIGITS
    ? value(`DECIMAL(${digits},0)`, text)
    : invalid(`it is a bigint of more than ${MAX_DECIMAL_DIGITS} digits, which no SQL type holds. Bind it as a string`);
}

function encodeDate(input: Date): Value | Invalid {
  return Number.isNaN(input.getTime()) ? invalid('it is an invalid Date') : value('TIMESTAMP', input.toISOString());
}

function whyUnsupported(input: unknown): string {
  if (input === undefined) return 'it is undefined. Pass null for SQL NULL';
  if (Array.isArray(input) || types.isSet(input)) {
    return "it is a collection. For an IN filter, wrap it in sql.list(). For an ARRAY, write sql.typed([...values], 'ARRAY<STRING>') with its own type";
  }
  if (types.isPromise(input)) return 'it is a promise. Await it first';
  if (typeof input === 'object') {
    return "it is an object. Name its type, as in sql.typed(value, 'STRUCT<id: INT>'), or bind JSON.stringify(value) as text for from_json()";
  }
  return `it is a ${typeof input}. Bind a string, number, bigint, boolean, Date, Uint8Array or null`;
}
