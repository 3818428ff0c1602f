import { DEFAULT_NAMESPACE, notFound, pathOf } from '../catalog/metastore.js';
import type { Compiled } from '../compile/context.js';
import { compileExpression } from '../compile/expression.js';
import { NO_NAMES } from '../compile/scope.js';
import { coerce, constant } from '../compile/values.js';
import { failure, quoteName, unsupported } from '../errors.js';
import type { Cursor } from '../syntax/cursor.js';
import { readExpressionOrQuery } from '../syntax/read-query.js';
import { readType } from '../syntax/type-syntax.js';
import { VOID } from '../values/types.js';
import { evaluate, type Statement } from './statement.js';

export function use({ cursor, cx, session, onCommit }: Statement): undefined {
  const keyword =
    cursor.peek(1) && cursor.peek(1)?.key !== '.' ? cursor.take('CATALOG', 'SCHEMA', 'DATABASE') : undefined;
  const kind = keyword === 'CATALOG' ? 'catalog' : 'schema';
  const text = cursor.peek()?.kind === 'string' ? cursor.string() : undefined;
  const path = pathOf(kind, text === undefined ? cursor.name() : [text], cx.namespace);
  const [catalog = '', schema = DEFAULT_NAMESPACE.schema] = cx.access.open(
    kind,
    path,
    `USE ${kind.toUpperCase()}`,
  ).path;
  onCommit(() => Object.assign(session, { namespace: { catalog, schema } }));
}

function readVariableName(cursor: Cursor): string {
  const parts = cursor.name().map((part) => part.toLowerCase());
  if (!['', 'session', 'system.session'].includes(parts.slice(0, -1).join('.'))) throw unknownVariable(parts);
  return parts.at(-1) as string;
}

function unknownVariable(name: readonly string[]): Error {
  return failure(
    'UNRESOLVED_VARIABLE',
    '42883',
    `Cannot resolve the variable ${quoteName(...name)}. DECLARE it first.`,
  );
}

function readVariableValue({ cursor, cx }: Statement): Compiled {
  return compileExpression(cx, readExpressionOrQuery(cursor), NO_NAMES);
}

export async function declare(statement: Statement): Promise<undefined> {
  const { cursor, cx, session } = statement;
  const replace = cursor.take('OR REPLACE');
  cursor.take('VARIABLE', 'VAR');
  const name = readVariableName(cursor);
  if (cursor.at(',')) throw unsupported('DECLARE of several variables', 'Declare each in its own statement.');
  const { variables } = session.temporaries;
  if (variables.has(name) && !replace)
    throw failure('VARIABLE_ALREADY_EXISTS', '42723', `The variable ${quoteName(name)} already exists.`);
  const declared = cursor.at('DEFAULT', '=') ? undefined : readType(cursor);
  const given = cursor.take('DEFAULT', '=') ? readVariableValue(statement) : constant(null, VOID);
  const type = declared ?? given.type;
  const value = await evaluate(statement, coerce(cx, given, type, `The variable ${quoteName(name)}`));
  statement.onCommit(() => variables.set(name, { type, value, initial: value }));
}

export async function setVariables(statement: Statement): Promise<undefined> {
  const { cursor, cx, session } = statement;
  const { variables } = session.temporaries;
  do {
    if (cursor.at('(')) throw unsupported('SET VAR with a list in parentheses', 'Write SET VAR a = ..., b = ....');
    const name = readVariableName(cursor);
    const variable = variables.get(name);
    if (!variable) throw unknownVariable([name]);
    cursor.expect('=');
    const purpose = `The variable ${quoteName(name)}`;
    const value = cursor.take('DEFAULT')
      ? variable.initial
      : await evaluate(statement, coerce(cx, readVariableValue(statement), variable.type, purpose));
    statement.onCommit(() => variables.set(name, { ...variable, value }));
  } while (cursor.take(','));
}

export function dropTemporary({ cursor, session, onCommit }: Statement): undefined {
  const kind = cursor.expect('VARIABLE', 'VAR', 'FUNCTION');
  const optional = cursor.take('IF EXISTS');
  const name = readVariableName(cursor);
  const known = kind === 'FUNCTION' ? session.temporaries.functions : session.temporaries.variables;
  if (!known.has(name) && !optional) throw kind === 'FUNCTION' ? notFound('function', [name]) : unknownVariable([name]);
  onCommit(() => known.delete(name));
}
