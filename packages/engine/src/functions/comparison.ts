import type { Compiled, Context } from '../compile/context.js';
import { coerce, folded, narrowLiteral, repeatable, requireOrderable, unify } from '../compile/values.js';
import { structSql } from '../duckdb/encoding.js';
import { compareValues, sameValue } from '../values/order.js';
import { BOOLEAN, isNested, type SqlType, structOf } from '../values/types.js';
import { arity, type Builder } from './define.js';

const test = (sql: string, args: readonly Compiled[], run: (values: unknown[]) => boolean | null): Compiled =>
  folded(`(${sql})`, BOOLEAN, args, run);

/** Structs are compared by position, whatever their fields are called. */
export function positional(type: SqlType): SqlType {
  return type.kind === 'struct'
    ? structOf(type.fields.map((field) => ({ name: '', type: positional(field.type) })))
    : type;
}

export function comparable(cx: Context, args: readonly Compiled[], name: string): Compiled[] {
  const operands = args.map((arg) => (arg.type.kind === 'struct' ? { ...arg, type: positional(arg.type) } : arg));
  const unified = unify(cx, operands, name);
  requireOrderable(unified[0] as Compiled, name);
  return unified;
}

export const compare: Builder = (args, cx, name) => {
  const [left, right] = arity(args, name, 2);
  const [a, b] = comparable(cx, [narrowLiteral(left, right), narrowLiteral(right, left)], name) as [Compiled, Compiled];
  if (name === '<=>') return test(`${a.sql} IS NOT DISTINCT FROM ${b.sql}`, [a, b], ([x, y]) => sameValue(x, y));
  // Inside a nested value Databricks counts NULL as equal to itself and smaller than all else.
  const key = (value: Compiled): string => {
    if (!isNested(a.type)) return value.sql;
    const sql = `CASE WHEN ${repeatable(value)} IS NOT NULL THEN ${sortKey(value)} END`;
    cx.repeats.copy({ sql, constant: value.constant });
    return sql;
  };
  return test(`${key(a)} ${name} ${key(b)}`, [a, b], ([x, y]) => {
    if (x === null || y === null) return null;
    const order = compareValues(x, y);
    return name === '!=' ? order !== 0 : name.includes(order === 0 ? '=' : order < 0 ? '<' : '>');
  });
};

/** SQL that sorts as Databricks sorts the value. DuckDB would put a NULL inside an array or struct last. */
export function sortKey({ sql, type }: Compiled, depth = 0): string {
  const flagged = (part: Compiled): string => `{present: ${part.sql} IS NOT NULL, value: ${sortKey(part, depth + 1)}}`;
  if (type.kind === 'array')
    return `list_transform(${sql}, lambda key${depth}: ${flagged({ sql: `key${depth}`, type: type.element })})`;
  if (type.kind !== 'struct') return sql;
  return structSql(
    type.fields.map((field, i) => flagged({ sql: `struct_extract(${sql}, 'f${i}')`, type: field.type })),
  );
}

export const isNull: Builder = (args, _cx, name) =>
  test(`${arity(args, name, 1)[0].sql} IS NULL`, args, ([x]) => x === null);

/** An operator on one boolean. */
function ofBoolean(sql: (operand: string) => string, run: (value: unknown) => boolean | null): Builder {
  return (args, cx, name) => {
    const operand = coerce(cx, arity(args, name, 1)[0], BOOLEAN, name);
    return test(sql(operand.sql), [operand], ([value]) => run(value));
  };
}

export const not = ofBoolean(
  (sql) => `NOT ${sql}`,
  (value) => (value === null ? null : !value),
);
export const is = (wanted: boolean | null): Builder =>
  ofBoolean(
    (sql) => `${sql} IS ${wanted}`,
    (value) => value === wanted,
  );

/** Three-valued AND and OR. `decisive` is the answer that one operand is enough for. */
export const decide = (answers: readonly unknown[], decisive: boolean): boolean | null =>
  answers.includes(decisive) ? decisive : answers.includes(null) ? null : !decisive;

const logical: Builder = (args, cx, name) => {
  const operands = args.map((arg) => coerce(cx, arg, BOOLEAN, name));
  return test(operands.map(({ sql }) => sql).join(` ${name} `), operands, (values) => decide(values, name === 'OR'));
};

export const COMPARISONS: Record<string, Builder> = { '= != < <= > >= <=>': compare };

export const PREDICATES: Record<string, Builder> = {
  AND: logical,
  OR: logical,
  NOT: not,
  'IS NULL': isNull,
  'IS UNKNOWN': is(null),
  'IS TRUE': is(true),
  'IS FALSE': is(false),
  BETWEEN: (args, cx, name) => {
    const [value, low, high] = arity(args, name, 3);
    repeatable(value);
    cx.repeats.copy(value);
    return logical([compare([value, low], cx, '>='), compare([value, high], cx, '<=')], cx, 'AND');
  },
  IN: (args, cx, name) => {
    const [value, ...items] = comparable(cx, args, name) as [Compiled, ...Compiled[]];
    if (isNested(value.type))
      return logical(
        items.map((item) => compare([value, item], cx, '=')),
        cx,
        'OR',
      );
    return test(`${value.sql} IN (${items.map((item) => item.sql).join(', ')})`, [value, ...items], ([x, ...list]) =>
      decide(
        list.map((y) => (x === null || y === null ? null : sameValue(x, y))),
        true,
      ),
    );
  },
};
