import { Access } from '../catalog/access.js';
import type { Definition, RoutineBody, ViewBody } from '../catalog/objects.js';
import { failure, quoteName } from '../errors.js';
import { wrongArgumentCount } from '../functions/define.js';
import type { Expression } from '../syntax/ast.js';
import { sameName } from '../values/types.js';
import type { Compiled, CompiledQuery, Context } from './context.js';
import { compileExpression } from './expression.js';
import { compileQuery } from './query.js';
import { bindColumns, NO_NAMES, type Scope } from './scope.js';
import { cast, coerce, repeatable } from './values.js';

/** The context inside a view or function. The caller stays the caller; nothing else of theirs comes along. */
export function enter(cx: Context, definition: Definition, name: readonly string[]): Context {
  if (cx.expanding.includes(definition)) {
    throw failure('RECURSIVE_VIEW', '42K0H', `${quoteName(...name)} refers to itself.`);
  }
  const { namespace, zone, definer } = definition;
  const inner = { ...cx, namespace, zone, commonTables: new Map(), expanding: [...cx.expanding, definition] };
  return definer ? { ...inner, access: new Access(cx.access.metastore, definer), temporaries: undefined } : inner;
}

/** Compiles a default, a formula or a CHECK. What it read from a table would reach people who may not read it. */
export function compileWithoutTables(cx: Context, node: Expression, scope: Scope): Compiled {
  return compileExpression({ ...cx, withoutTables: cx.expanding.length }, node, scope);
}

export function readsTable(): Error {
  return failure(
    'INVALID_DEFAULT_VALUE.SUBQUERY_EXPRESSION',
    '42623',
    'A default, a generated column or a CHECK cannot hold a subquery or read a table. Compute the value in the INSERT.',
  );
}

/** A SQL function's body, with the arguments in place of its parameters. */
export function expandRoutine(
  cx: Context,
  routine: RoutineBody,
  name: readonly string[],
  args: readonly Compiled[],
): Compiled {
  const inner = enter(cx, routine, name);
  const { parameters } = routine;
  if (args.length > parameters.length) throw wrongArgumentCount(name.join('.'), args.length);
  const bindings = parameters.map((parameter, i) => {
    const given = args[i] ?? (parameter.default && compileWithoutTables(inner, parameter.default, NO_NAMES));
    if (!given) throw wrongArgumentCount(name.join('.'), args.length);
    const value = coerce(cx, given, parameter.type, `The parameter ${quoteName(parameter.name)} of ${name.join('.')}`);
    repeatable(value);
    return { name: parameter.name, qualifier: name.slice(-1), value };
  });
  return cast(cx, compileExpression(inner, routine.body, { bindings }), routine.returns);
}

/** A view's query, giving the columns that the view was created with. */
export function expandView(cx: Context, view: ViewBody, name: readonly string[]): CompiledQuery {
  const outer = cx.repeats.enter(view);
  const query = compileQuery(enter(cx, view, name), view.query, NO_NAMES);
  cx.repeats.leave(view, outer);
  const alias = cx.newAlias();
  const current = bindColumns(alias, query.columns);
  const items = view.columns.map((column, i) => {
    const source = view.sourceNames[i] ?? '';
    const found = [current[i], ...current].find((binding) => binding && sameName(binding.name, source));
    if (found) return `${cast(cx, found.value, column.type).sql} AS c${i}`;
    const sentence = `The view ${quoteName(...name)} needs the column ${quoteName(source)}, which is gone. Create it again.`;
    throw failure('INCOMPATIBLE_VIEW_SCHEMA_CHANGE', '51024', sentence);
  });
  return { sql: `SELECT ${items.join(', ')} FROM (${query.sql}) ${alias}`, columns: view.columns };
}
