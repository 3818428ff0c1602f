import { principalOf } from '../catalog/access.js';
import { alreadyExists } from '../catalog/metastore.js';
import type { RoutineBody, ViewBody } from '../catalog/objects.js';
import type { Context } from '../compile/context.js';
import { compileWithoutTables, expandRoutine } from '../compile/definitions.js';
import { compileExpression } from '../compile/expression.js';
import { compileQuery, renamed } from '../compile/query.js';
import { bindColumns, NO_NAMES } from '../compile/scope.js';
import { coerce } from '../compile/values.js';
import { failure, quoteName, syntaxError, unsupported } from '../errors.js';
import { readExpression } from '../syntax/read-expression.js';
import { readExpressionOrQuery } from '../syntax/read-query.js';
import { readType, skipCollation } from '../syntax/type-syntax.js';
import { type Creation, claim, requireDistinctNames } from './objects.js';
import { remainingQuery } from './query.js';
import type { Statement } from './statement.js';
import { skipStorageClause } from './table-clauses.js';

/** The context that the definition will be compiled in. A stored one cannot use what belongs to this session. */
function definingContext({ cx, cursor }: Statement, { temporary }: Creation): Context {
  if (temporary) return cx;
  if (cursor.tokens.some(({ constant }) => constant)) {
    throw failure(
      'UNSUPPORTED_FEATURE.PARAMETER_MARKER_IN_UNEXPECTED_STATEMENT',
      '0A000',
      'A stored view or function cannot hold a parameter marker.',
    );
  }
  return { ...cx, temporaries: undefined };
}

function declareTemporary<Body>(
  statement: Statement,
  kind: 'view' | 'function',
  name: readonly string[],
  known: Map<string, Body>,
  body: Body,
  creation: Creation,
): void {
  if (name.length > 1 || creation.ifAbsent)
    throw syntaxError(name.join('.'), `a temporary ${kind} has a name of one part, and no IF NOT EXISTS`);
  const key = name.join().toLowerCase();
  if (known.has(key) && !creation.replace) throw alreadyExists(kind, name);
  statement.onCommit(() => known.set(key, body));
}

export async function createView(statement: Statement, creation: Creation): Promise<undefined> {
  const { cursor, cx, session } = statement;
  const name = cursor.name();
  const claimed = creation.temporary ? undefined : claim(cx, 'view', name, creation);
  if (!claimed && !creation.temporary) return void cursor.until();
  const readComment = (): string | undefined => (cursor.take('COMMENT') ? cursor.string() : undefined);
  const listed = cursor.at('(')
    ? cursor.parenthesized(() => ({ name: cursor.identifier(), comment: readComment() }))
    : [];
  let comment: string | undefined;
  do comment = readComment() ?? comment;
  while (cursor.take('WITH SCHEMA COMPENSATION', 'WITH SCHEMA BINDING') || skipStorageClause(cursor));
  if (cursor.at('WITH METRICS')) throw unsupported('A metric view');
  if (cursor.at('WITH SCHEMA')) throw unsupported('A view WITH SCHEMA EVOLUTION', 'Leave the clause out.');
  cursor.expect('AS');
  const [query, text] = cursor.withText(() => remainingQuery(statement));
  const compiled = compileQuery(definingContext(statement, creation), query, NO_NAMES);
  const named = renamed(
    compiled.columns,
    listed.map((column) => column.name),
  );
  const columns = named.map(({ name, type }, i) => ({ name, type, comment: listed[i]?.comment }));
  requireDistinctNames(columns);
  await statement.run(`DESCRIBE ${compiled.sql}`);
  const view: ViewBody = {
    query,
    text,
    columns,
    sourceNames: compiled.columns.map((column) => column.name),
    namespace: cx.namespace,
    zone: cx.zone,
  };
  if (!claimed) return void declareTemporary(statement, 'view', name, session.temporaries.views, view, creation);
  // Replacing a view is dropping it and creating another: its grants do not carry over.
  const identity = { path: claimed.path, owner: principalOf(cx.caller), grants: new Map() };
  statement.onCommit(() =>
    cx.access.metastore.put({ ...view, ...identity, kind: 'view', definer: cx.caller, comment }),
  );
}

export function createFunction(statement: Statement, creation: Creation): undefined {
  const { cursor, cx, session } = statement;
  const name = cursor.name();
  const claimed = creation.temporary ? undefined : claim(cx, 'function', name, creation);
  if (!claimed && !creation.temporary) return void cursor.until();
  const parameters = cursor.parenthesized(() => {
    const parameter = { name: cursor.identifier(), type: readType(cursor) };
    const [fallback, defaultText] = cursor.take('DEFAULT') ? cursor.withText(() => readExpression(cursor)) : [];
    if (cursor.take('COMMENT')) cursor.string();
    return { ...parameter, default: fallback, defaultText };
  });
  requireDistinctNames(parameters);
  if (cursor.at('RETURNS TABLE')) throw unsupported('A function that returns a table', 'Use a view.');
  const declared = cursor.take('RETURNS') && readType(cursor);
  let comment: string | undefined;
  for (;;) {
    if (cursor.take('COMMENT')) comment = cursor.string();
    else if (cursor.take('DEFAULT COLLATION')) skipCollation(cursor);
    else if (
      !cursor.take(
        'LANGUAGE SQL',
        'DETERMINISTIC',
        'NOT DETERMINISTIC',
        'CONTAINS SQL',
        'READS SQL DATA',
        'SQL SECURITY DEFINER',
      )
    )
      break;
  }
  if (cursor.at('LANGUAGE', 'AS')) throw unsupported('A function that is not written in SQL');
  cursor.expect('RETURN');
  const [body, text] = cursor.withText(() => readExpressionOrQuery(cursor));
  const inner = definingContext(statement, creation);
  const bindings = bindColumns('parameter', parameters, name.slice(-1));
  const returns = declared ?? compileExpression(inner, body, { bindings }).type;
  const routine: RoutineBody = { parameters, returns, body, text, namespace: cx.namespace, zone: cx.zone };
  expandRoutine(
    inner,
    routine,
    name,
    bindings.map(({ value }) => value),
  );
  for (const { name, type, default: fallback } of parameters) {
    if (fallback)
      coerce(cx, compileWithoutTables(inner, fallback, NO_NAMES), type, `The default of ${quoteName(name)}`);
  }
  if (!claimed)
    return void declareTemporary(statement, 'function', name, session.temporaries.functions, routine, creation);
  const { existing, ...identity } = claimed;
  statement.onCommit(() =>
    cx.access.metastore.put({ ...routine, ...identity, kind: 'function', definer: cx.caller, comment }),
  );
}
