import { failure, quoteName, syntaxError, typeMismatch, unsupported } from '../errors.js';
import type { Builder } from '../functions/define.js';
import { OPERATORS } from '../functions/index.js';
import { structValue } from '../functions/nested.js';
import type { Expression } from '../syntax/ast.js';
import { castValue } from '../values/cast.js';
import { arrayOf, BOOLEAN, STRING, sameName, typeName } from '../values/types.js';
import { compileCall } from './call.js';
import type { Compiled, Context } from './context.js';
import { compileQuery } from './query.js';
import { type Binding, isQualifiedBy, levelsOf, lookUp, type Scope, unresolvedColumn } from './scope.js';
import { cast, commonTypeOf, compute, constant, requireOrderable } from './values.js';

/** Functions that may be written without parentheses. A column of the same name comes first. */
export const NILADIC = ['current_date', 'current_timestamp', 'current_user', 'session_user', 'user'];

/** A long constant may be written out at each use, which `Repeats` does not count. */
const MAX_SQL_LENGTH = 40_000_000;

export function compileExpression(cx: Context, node: Expression, scope: Scope): Compiled {
  const outer = cx.repeats.enter(node);
  const compiled = compileNode(cx, node, scope);
  cx.repeats.leave(node, outer, compiled);
  if (compiled.constant) return node.kind === 'constant' ? compiled : constant(compiled.constant.value, compiled.type);
  if (compiled.sql.length > MAX_SQL_LENGTH) throw unsupported('An expression this large');
  return compiled;
}

function compileNode(cx: Context, node: Expression, scope: Scope): Compiled {
  const compile = (child: Expression): Compiled => compileExpression(cx, child, scope);
  switch (node.kind) {
    case 'constant': {
      const { value, type, text } = node.constant;
      return constant(text ? castValue(text, STRING, type, cx.zone) : value, type, true);
    }
    case 'name':
      return compileName(cx, node.parts, scope);
    case 'field':
      return fieldOf(cx, compile(node.operand), node.name);
    case 'cast':
      return cast(cx, compile(node.operand), node.type, node.safe);
    case 'call':
      return compileCall(cx, node, scope);
    case 'operator':
      if (node.name === 'ROW') return compileStruct(cx, node.args, scope);
      return (OPERATORS.get(node.name) as Builder)(node.args.map(compile), cx, node.name);
    case 'exists':
      return { sql: `EXISTS (${compileQuery(cx, node.query, scope).sql})`, type: BOOLEAN };
    case 'subquery': {
      const { sql, columns } = compileQuery(cx, node.query, scope);
      if (columns[0] && columns.length === 1) return { sql: `(${sql})`, type: columns[0].type };
      throw failure(
        'INVALID_SUBQUERY_EXPRESSION',
        '42823',
        `Scalar subquery must return only one column, but got ${columns.length}.`,
      );
    }
    case 'in':
      return compileInQuery(cx, node, scope);
    default:
      throw syntaxError({ star: '*', alias: 'AS', lambda: '->' }[node.kind], 'it is not allowed in this place');
  }
}

function compileName(cx: Context, parts: readonly string[], scope: Scope): Compiled {
  const found = lookUp(scope, parts);
  if (found) {
    cx.repeats.copy(found.binding.value);
    return found.fields.reduce((value, name) => fieldOf(cx, value, name), found.binding.value);
  }
  if (NILADIC.includes(parts.join('.').toLowerCase()))
    return compileCall(cx, { kind: 'call', name: parts, args: [] }, scope);
  const bindings = [...(cx.temporaries?.variables ?? [])].map(([name, { value, type }]) => ({
    name,
    qualifier: ['system', 'session'],
    value: constant(value, type),
  }));
  if (lookUp({ bindings }, parts)) return compileName(cx, parts, { bindings });
  if (sameName(parts.join('.'), 'grouping__id')) throw unsupported('grouping__id', 'Use grouping_id with the columns.');
  throw unresolvedColumn(parts, scope);
}

/** `value.name`, of a struct, an array of structs or a map. */
function fieldOf(cx: Context, value: Compiled, name: string): Compiled {
  const { type } = value;
  if (type.kind === 'map') return OPERATORS.get('[]')?.([value, constant(name, STRING)], cx, '[]') as Compiled;
  const struct = type.kind === 'array' ? type.element : type;
  if (struct.kind !== 'struct') {
    const sentence = `Cannot take the field ${quoteName(name)} from a value of type "${typeName(type)}".`;
    throw failure('INVALID_EXTRACT_BASE_FIELD_TYPE', '42000', sentence);
  }
  const [field, ...others] = struct.fields.filter((candidate) => sameName(candidate.name, name));
  if (!field || others.length > 0) {
    const names = struct.fields.map((candidate) => quoteName(candidate.name)).join(', ');
    throw failure('FIELD_NOT_FOUND', '42704', `No single struct field ${quoteName(name)} in ${names}.`);
  }
  const at = struct.fields.indexOf(field);
  if (type.kind === 'array') {
    const run = (items: (unknown[] | null)[]): unknown[] => items.map((item) => item?.[at] ?? null);
    return compute(cx, { name: `field ${at}`, returns: arrayOf(field.type), run }, [value]);
  }
  if (value.constant) return constant((value.constant.value as unknown[] | null)?.[at] ?? null, field.type);
  return { sql: `struct_extract(${value.sql}, 'f${at}')`, type: field.type };
}

/** The columns that `*`, `t.*` or `a_struct.*` stands for. */
export function expandStar(cx: Context, star: Extract<Expression, { kind: 'star' }>, scope: Scope): Binding[] {
  const columnsAt = (level: Scope): Binding[] =>
    level.bindings.filter((binding) => isQualifiedBy(binding, star.qualifier));
  // With a qualifier, it may stand for a table of an outer query.
  const levels =
    star.qualifier.length > 0 && !lookUp({ bindings: scope.bindings }, star.qualifier) ? levelsOf(scope) : [scope];
  let bindings = levels.map(columnsAt).find((found) => found.length > 0) ?? [];
  if (bindings.length === 0) {
    if (star.qualifier.length === 0) throw syntaxError('*', 'there is no table to take columns from');
    const value = compileName(cx, star.qualifier, scope);
    if (value.type.kind !== 'struct') throw typeMismatch(`Only a table or a struct can be expanded with .*.`);
    bindings = value.type.fields.map(({ name }) => ({ name, value: fieldOf(cx, value, name) }));
  }
  const excluded = star.except.map((parts) => {
    const found = lookUp({ bindings }, parts);
    if (!found) throw unresolvedColumn(parts, { bindings });
    if (found.fields.length > 0) throw unsupported('* EXCEPT with a field of a struct');
    return found.binding;
  });
  return bindings.filter((binding) => !excluded.includes(binding));
}

/** `struct(a, b AS c, t.*)` and `(a, b)`. */
export function compileStruct(cx: Context, args: readonly Expression[], scope: Scope): Compiled {
  const fields = args.flatMap((arg): (Omit<Binding, 'name'> & { name?: string })[] => {
    if (arg.kind === 'star') return expandStar(cx, arg, scope);
    if (arg.kind === 'alias') return [{ name: arg.names[0], value: compileExpression(cx, arg.operand, scope) }];
    const name = arg.kind === 'name' ? arg.parts.at(-1) : arg.kind === 'field' ? arg.name : undefined;
    return [{ name, value: compileExpression(cx, arg, scope) }];
  });
  return structValue(fields.map(({ name, value }, i) => ({ name: name ?? `col${i + 1}`, value })));
}

function compileInQuery(cx: Context, node: Extract<Expression, { kind: 'in' }>, scope: Scope): Compiled {
  const query = compileQuery(cx, node.query, scope);
  if (query.columns.length !== node.operands.length) {
    throw typeMismatch(
      `IN has ${node.operands.length} values on its left, but its subquery has ${query.columns.length} columns.`,
    );
  }
  const alias = cx.newAlias();
  const pairs = query.columns.map((column, i) => {
    const left = compileExpression(cx, node.operands[i] as Expression, scope);
    const type = commonTypeOf([left.type, column.type], 'IN');
    requireOrderable({ type }, 'IN');
    return [cast(cx, left, type).sql, cast(cx, { sql: `${alias}.c${i}`, type: column.type }, type).sql];
  });
  const from = `FROM (${query.sql}) ${alias}`;
  if (pairs.length === 1) return { sql: `(${pairs[0]?.[0]} IN (SELECT ${pairs[0]?.[1]} ${from}))`, type: BOOLEAN };
  const match = pairs.map((pair) => pair.join(' = ')).join(' AND ');
  const exists = (test: string): string => `EXISTS (SELECT 1 ${from} WHERE (${match}) ${test})`;
  return {
    sql: `(CASE WHEN ${exists('')} THEN true WHEN ${exists('IS NULL')} THEN NULL ELSE false END)`,
    type: BOOLEAN,
  };
}
