import { type InspectOptionsStylized, inspect } from 'node:util';
import { compile } from './compile.js';
import { Writer } from './compose/write.js';
import { PART, type Part, partOf, type Statement } from './statement.js';
import { checkEscapes } from './syntax/escapes.js';
import { tokenize } from './syntax/lexer.js';
import { encode, type Invalid, invalid, type SqlValue, type Value } from './value.js';
import { listOf } from './values/list.js';
import { quoteName, quoteString } from './values/quote.js';
import { nestedValue, rowsOf } from './values/rows.js';
import { encodeScalar, scalarType } from './values/typed.js';

const PLAIN_SEPARATOR = /^\s*(?:,|AND|OR|UNION(?:\s+ALL)?)?\s*$/i;
const keysOf = (text: string): string => String(tokenize(text).map(({ key }) => key));

// Spelled out, because doc comments on a function's own properties do not reach the published types.
interface SqlTag {
  (text: TemplateStringsArray, ...values: readonly (SqlValue | Statement | undefined)[]): Statement;
  /** A quoted name. Each argument is one part: `sql.identifier('main', 'sales-eu', 'orders')`. */
  identifier(...names: readonly string[]): Statement;
  /** The right-hand side of `IN`, with or without your own parentheses. An empty list matches nothing. */
  list(values: Iterable<SqlValue | Statement> & object): Statement;
  /**
   * Joins fragments or values, each of which keeps its meaning. The separator is a fragment, or a comma (the default),
   * `AND`, `OR` or `UNION [ALL]`. With `AND` or `OR`, each item must be a whole condition, and gets parentheses.
   */
  join(items: readonly (SqlValue | Statement)[], separator?: Statement | string): Statement;
  /**
   * A quoted string, for places such as `COMMENT` where a parameter is not allowed. It becomes part of the statement's
   * text, which audit events and spans keep.
   */
  literal(text: string): Statement;
  /**
   * Records as a relation, for `INSERT ... SELECT * FROM`, `MERGE ... USING` and joins:
   * `sql.rows(records, { id: 'BIGINT', note: 'STRING' })`. A value that does not fit its type is refused.
   */
  rows(records: Iterable<object>, columns: Readonly<Record<string, string>>): Statement;
  /**
   * Binds a value as a given type: `sql.typed('1.10', 'DECIMAL(10,2)')` or `sql.typed([1], 'ARRAY<INT>')`. A `Date` is
   * read in UTC. `name` is what the error calls the parameter if the value is refused.
   */
  typed(value: SqlValue | object, type: string, name?: string): Statement;
  /** SQL text taken as it is, with values or fragments for its `:name` markers. Never give it text that a user wrote. */
  unsafe(text: string, parameters?: Readonly<Record<string, SqlValue | Statement>>): Statement;
}

/**
 * Writes a statement. Each interpolated value is bound as a parameter, and each interpolated statement is nested.
 * A value that cannot be bound, `undefined` included, is refused with `PARAMETER_INVALID` when the statement is run.
 */
export const sql: SqlTag = Object.assign(tag, { identifier, list, join, literal, rows, typed, unsafe });

/** Its values stay in a private field, which no logger reads. */
class SqlStatement implements Statement {
  readonly #part: Exclude<Part, string>;

  constructor(part: Exclude<Part, string>) {
    this.#part = part;
  }

  get [Symbol.toStringTag](): 'lakeauth.Statement' {
    return 'lakeauth.Statement';
  }

  [PART](): Exclude<Part, string> {
    return this.#part;
  }

  [inspect.custom](_depth: number, { stylize }: InspectOptionsStylized): string {
    return `sql\`${stylize(compile(this, 256).text, 'string')}\``;
  }
}

export function statementOf(part: Exclude<Part, string>): Statement {
  return new SqlStatement(part);
}

function tag(text: TemplateStringsArray, ...values: readonly (SqlValue | Statement | undefined)[]): Statement {
  if (!Array.isArray(text) || !Array.isArray(text.raw)) {
    return refused('sql is a template tag: write sql`...`, or sql.unsafe(text) for text that you trust');
  }
  const parts: Part[] = [];
  for (let at = 0; at < text.length; at++) {
    if (at > 0) parts.push(nest(values[at - 1]));
    parts.push(checkEscapes(text, at));
  }
  return statementOf({ kind: 'fragment', parts });
}

function identifier(...names: readonly string[]): Statement {
  return statementOf(quoteName(names, 'sql.identifier()'));
}

function literal(text: string): Statement {
  return statementOf(quoteString(text));
}

function list(values: Iterable<SqlValue | Statement> & object): Statement {
  if (!isIterable(values)) return refused('sql.list() takes an array or a set');
  return statementOf(listOf(Array.from(values, single)));
}

function rows(records: Iterable<object>, columns: Readonly<Record<string, string>>): Statement {
  if (!isIterable(records) || typeof columns !== 'object' || Object.keys(columns ?? {}).length === 0) {
    return refused("sql.rows() takes an array of objects and their columns' types, such as { id: 'BIGINT' }");
  }
  return statementOf(rowsOf(records, columns));
}

function join(items: readonly (SqlValue | Statement)[], separator: Statement | string = ', '): Statement {
  if (!Array.isArray(items)) return refused('sql.join() takes an array');
  const plain = typeof separator === 'string' && PLAIN_SEPARATOR.test(separator);
  const given = plain ? ` ${separator.trim()} `.replace(' ,', ',') : partOf(separator);
  if (!given) return refused('the separator of sql.join() must be a sql`...` fragment, a comma, AND, OR or UNION');
  // A fragment counts too, if AND or OR is all that it holds.
  const word = typeof given === 'string' ? given.trim().toUpperCase() : keysOf(new Writer(given, 0).text);
  const link = word === 'AND' || word === 'OR' ? word : undefined;
  const between = link && !plain ? ` ${link} ` : given;
  const parts: Part[] = [];
  for (const item of items) {
    if (parts.length > 0) parts.push(between);
    parts.push(nest(item));
  }
  return statementOf({ kind: 'fragment', parts, helper: 'join', link });
}

function typed(value: SqlValue | object, type: string, name?: string): Statement {
  const scalar = scalarType(type);
  const part = scalar ? encodeScalar(value, scalar) : nestedValue(value, type);
  return statementOf(part.kind === 'invalid' && /^\w+$/.test(name ?? '') ? { ...part, name } : part);
}

function unsafe(text: string, parameters: Readonly<Record<string, SqlValue | Statement>> = {}): Statement {
  if (typeof text !== 'string' || typeof parameters !== 'object' || parameters === null) {
    return refused('sql.unsafe() takes a string, and optionally an object of named parameters');
  }
  const bound: Part[] = [];
  const nested = new Map<string, Part>();
  for (const [name, item] of Object.entries(parameters)) {
    if (!/^[A-Za-z_]\w*$/.test(name)) {
      return refused('the parameters of sql.unsafe() are named with letters, digits and underscores, not by position');
    }
    const part = nest(item);
    if (part.kind === 'invalid') bound.push({ ...part, name });
    else if (part.kind === 'value' && part.type !== 'BINARY') bound.push({ kind: 'named', name, value: part });
    else nested.set(`:${name}`, part);
  }
  return statementOf({ kind: 'fragment', parts: [...replaceMarkers(text, nested), ...bound] });
}

/** What one parameter cannot carry, such as a list or bytes, takes the place of its marker. */
function replaceMarkers(text: string, nested: ReadonlyMap<string, Part>): Part[] {
  if (nested.size === 0) return [text];
  const parts: Part[] = [];
  const unused = new Set(nested.keys());
  let from = 0;
  for (const { key, start, end } of tokenize(text)) {
    const part = nested.get(key);
    if (!part) continue;
    parts.push(text.slice(from, start), part);
    unused.delete(key);
    from = end;
  }
  parts.push(text.slice(from));
  // It may be a filter, and a misspelt name must not lose it.
  for (const marker of unused)
    parts.push(invalid(`the text of sql.unsafe() has no marker ${marker}. Add it, or remove the parameter`));
  return parts;
}

function refused(reason: string): Statement {
  return statementOf(invalid(reason));
}

function isIterable(input: unknown): input is Iterable<unknown> {
  return typeof input === 'object' && typeof (input as Iterable<unknown> | null)?.[Symbol.iterator] === 'function';
}

function nest(item: unknown): Exclude<Part, string> {
  return partOf(item) ?? encode(item);
}

function single(item: unknown): Value | Invalid {
  const part = nest(item);
  if (part.kind === 'value' || part.kind === 'invalid') return part;
  return invalid('it is a fragment, and only scalar values fit here. Put sql.join(items) in parentheses instead');
}
