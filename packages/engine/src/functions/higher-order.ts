import type { Compiled, Context } from '../compile/context.js';
import { compute, condition, constant, native } from '../compile/values.js';
import { typeMismatch } from '../errors.js';
import { arrayOf, BOOLEAN, INT, sameType, typeName } from '../values/types.js';
import { decide, positional } from './comparison.js';
import { arity, requireKind, table, wrongArgumentCount } from './define.js';

/** A lambda that is compiled once the types of its parameters are known. */
export interface Lambda {
  readonly arity: number;
  /** What DuckDB calls a parameter. */
  variable(position: number): string;
  apply(...values: Compiled[]): Compiled;
}

type HigherOrder = (args: readonly Compiled[], lambdas: readonly Lambda[], cx: Context, name: string) => Compiled;

/** Applies the one lambda to an array's element and, if it asks, its index from 0. */
function overElements(
  args: readonly Compiled[],
  lambdas: readonly Lambda[],
  name: string,
): { head: string; body: Compiled } {
  const [[array], [lambda, ...more]] = [arity(args, name, 1), lambdas];
  if (!lambda || more.length > 0) throw wrongArgumentCount(name, args.length + lambdas.length);
  const [item, index] = [lambda.variable(0), lambda.variable(1)];
  const element = { sql: item, type: requireKind(name, array, 'array').element };
  const body = lambda.arity === 2 ? lambda.apply(element, native(`(${index} - 1)`, INT)) : lambda.apply(element);
  return { head: `${array.sql}, lambda ${item}, ${index}:`, body };
}

/** `decisive` is the answer that one element is enough for. */
function quantifier(decisive: boolean): HigherOrder {
  return (args, lambdas, cx, name) => {
    const { head, body } = overElements(args, lambdas, name);
    const run = (answers: unknown[]): boolean | null => decide(answers, decisive);
    const answers = { sql: `list_transform(${head} ${condition(cx, body, name)})`, type: arrayOf(BOOLEAN) };
    return compute(cx, { name, returns: BOOLEAN, run }, [answers]);
  };
}

const reduce: HigherOrder = (args, [merge, finish, ...more], cx, name) => {
  const [array, start] = arity(args, name, 2);
  if (!merge || more.length > 0) throw wrongArgumentCount(name, args.length);
  const { element } = requireKind(name, array, 'array');
  // DuckDB wants the running total and the elements to be of one type, so each is put in a pair.
  const [total, item] = [merge.variable(0), merge.variable(1)];
  const pair = (first: string, second: string): string => `{total: ${first}, item: ${second}}`;
  const [noTotal, noItem] = [constant(null, start.type).sql, constant(null, element).sql];
  const step = merge.apply(
    { sql: `struct_extract(${total}, 'total')`, type: start.type },
    { sql: `struct_extract(${item}, 'item')`, type: element },
  );
  if (!sameType(positional(step.type), positional(start.type))) {
    throw typeMismatch(
      `${name} starts from "${typeName(start.type)}", but its lambda gives "${typeName(step.type)}". Cast the start.`,
    );
  }
  const pairs = `list_transform(${array.sql}, lambda ${item}: ${pair(noTotal, item)})`;
  const last = `list_reduce(${pairs}, lambda ${total}, ${item}: ${pair(step.sql, noItem)}, ${pair(start.sql, noItem)})`;
  const result = { sql: `struct_extract(${last}, 'total')`, type: start.type };
  if (!finish) return result;
  const finished = finish.apply(result);
  cx.repeats.copy(array);
  return { sql: `(CASE WHEN ${array.sql} IS NOT NULL THEN ${finished.sql} END)`, type: finished.type };
};

export const HIGHER_ORDER = table<HigherOrder>({
  transform: (args, lambdas, _cx, name) => {
    const { head, body } = overElements(args, lambdas, name);
    return native(`list_transform(${head} ${body.sql})`, arrayOf(body.type));
  },
  filter: (args, lambdas, cx, name) => {
    const { head, body } = overElements(args, lambdas, name);
    return { sql: `list_filter(${head} ${condition(cx, body, name)})`, type: (args[0] as Compiled).type };
  },
  exists: quantifier(true),
  forall: quantifier(false),
  'aggregate reduce': reduce,
});
