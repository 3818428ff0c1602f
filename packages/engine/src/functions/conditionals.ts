import type { Compiled } from '../compile/context.js';
import { cast, coerce, commonTypeOf, constant, folded, repeatable, unify } from '../compile/values.js';
import { unsupported } from '../errors.js';
import { compareValues } from '../values/order.js';
import { BOOLEAN, INT, isNested } from '../values/types.js';
import { comparable, compare, is, isNull, not } from './comparison.js';
import { arity, type Builder, scalar } from './define.js';

const ANY_NUMBER = Number.POSITIVE_INFINITY;

/** Arguments are conditions and results in turn, then perhaps the ELSE. */
export const caseWhen: Builder = (args, cx) => {
  const isResult = (i: number): boolean => i % 2 === 1 || i === args.length - 1;
  const type = commonTypeOf(
    args.filter((_, i) => isResult(i)).map((arg) => arg.type),
    'CASE',
  );
  const parts = args.map((arg, i) => (isResult(i) ? cast(cx, arg, type) : coerce(cx, arg, BOOLEAN, 'WHEN')));
  if (parts.every((part, i) => part.constant || (isResult(i) && args[i]?.fails))) {
    const chosen = parts.find((_, i) => (i % 2 ? parts[i - 1]?.constant?.value : isResult(i)));
    return chosen ?? constant(null, type);
  }
  const keyword = (i: number): string => (i % 2 ? 'THEN' : isResult(i) ? 'ELSE' : 'WHEN');
  return { sql: `(CASE ${parts.map(({ sql }, i) => `${keyword(i)} ${sql}`).join(' ')} END)`, type };
};

const coalesce: Builder = (args, cx, name) => {
  const values = unify(cx, arity(args, name, 1, ANY_NUMBER), name);
  const [first] = values as [Compiled];
  if (values.every((value) => value.constant)) return values.find((value) => value.constant?.value !== null) ?? first;
  return { sql: `coalesce(${values.map((value) => value.sql).join(', ')})`, type: first.type };
};

const nullIf: Builder = (args, cx, name) => {
  const [value, other] = arity(args, name, 2);
  repeatable(value);
  cx.repeats.copy(value);
  return caseWhen([compare([value, other], cx, '='), constant(null, value.type), value], cx, name);
};

export const CONDITIONALS: Record<string, Builder> = {
  coalesce,
  'nvl ifnull': (args, cx, name) => coalesce(arity(args, name, 2), cx, name),
  'if iff': (args, cx, name) => caseWhen(arity(args, name, 3), cx, name),
  nvl2: (args, cx, name) => {
    const [value, present, absent] = arity(args, name, 3);
    return caseWhen([isNull([value], cx, name), absent, present], cx, name);
  },
  nullif: nullIf,
  nullifzero: (args, cx, name) => nullIf([arity(args, name, 1)[0], constant(0, INT)], cx, name),
  zeroifnull: (args, cx, name) => coalesce([arity(args, name, 1)[0], constant(0, INT)], cx, name),
  isnull: isNull,
  isnotnull: (args, cx, name) => not([isNull(args, cx, name)], cx, name),
  equal_null: (args, cx, name) => compare(arity(args, name, 2), cx, '<=>'),
  isnan: (args, cx, name) => is(true)([scalar('double -> boolean', Number.isNaN)(args, cx, name)], cx, name),
  'greatest least': (args, cx, name) => {
    const values = comparable(cx, arity(args, name, 2, ANY_NUMBER), name);
    const { type } = values[0] as Compiled;
    if (isNested(type)) throw unsupported(`${name} of arrays or structs`);
    return folded(`${name}(${values.map((value) => value.sql).join(', ')})`, type, values, (all) => {
      const sorted = all.filter((value) => value !== null).sort(compareValues);
      return sorted.at(name === 'least' ? 0 : -1) ?? null;
    });
  },
};
