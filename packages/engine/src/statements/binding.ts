import type { SqlParameter } from '@lakeauth/testing';
import type { Context } from '../compile/context.js';
import { compileExpression } from '../compile/expression.js';
import { NO_NAMES } from '../compile/scope.js';
import { constantValue } from '../compile/values.js';
import { failure, unsupported } from '../errors.js';
import { Cursor } from '../syntax/cursor.js';
import { type Token, tokenize } from '../syntax/lexer.js';
import { readEnclosedExpression } from '../syntax/read-expression.js';
import { parseType } from '../syntax/type-syntax.js';
import { castValue } from '../values/cast.js';
import { type Constant, isNested, STRING, VOID } from '../values/types.js';
import { UTC } from '../values/zones.js';

function constantOf({ type: typeText, value }: SqlParameter): Constant {
  const type = typeText ? parseType(typeText) : value === null ? VOID : STRING;
  if (isNested(type))
    throw unsupported(`A parameter of type ${typeText}`, 'Bind JSON text, and read it with from_json.');
  const text = (type.kind === 'timestamp' && value) || undefined;
  return { type, value: type.kind === 'void' ? null : castValue(value, STRING, type, UTC), text };
}

/** Replaces each `:name` and `?` with a token that holds its value, so that a value is never read as SQL. */
export function bindParameters(tokens: readonly Token[], parameters: readonly SqlParameter[]): Token[] {
  const named = new Map(parameters.map((parameter) => [parameter.name, parameter]));
  const positional = parameters.filter((parameter) => !parameter.name);
  const bound: Token[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const [previous, token, next] = [tokens[at - 1], tokens[at] as Token, tokens[at + 1]];
    // Directly after a name, a colon starts a JSON path or a field's type.
    const attached =
      previous?.end === token.start && (previous.kind !== 'symbol' || previous.key === ')' || previous.key === ']');
    const isNamed =
      token.key === ':' && !attached && next?.start === token.end && ['word', 'quoted'].includes(next.kind);
    if (!isNamed && token.key !== '?' && (token.key !== '?::' || attached)) {
      bound.push(token);
      continue;
    }
    const text = isNamed ? (tokens[++at] as Token).text : '?';
    const parameter = isNamed ? named.get(text) : positional.shift();
    if (!parameter)
      throw failure('UNBOUND_SQL_PARAMETER', '42P02', `Found the unbound parameter: ${text}. Give it a value.`);
    bound.push({
      ...token,
      kind: 'bound',
      key: '',
      text: isNamed ? `:${text}` : text,
      constant: constantOf(parameter),
    });
    if (token.key === '?::') bound.push({ ...token, key: '::', text: '::' });
  }
  return bound;
}

/** Replaces each `IDENTIFIER(text)` with the quoted name that the text spells. It can spell nothing else. */
export function resolveIdentifiers(tokens: readonly Token[], cx: Context): Token[] {
  const cursor = new Cursor(tokens);
  const resolved: Token[] = [];
  while (!cursor.done) {
    const isClause = cursor.at('IDENTIFIER (');
    const token = cursor.next();
    if (!isClause) {
      resolved.push(token);
      continue;
    }
    const argument = compileExpression(cx, readEnclosedExpression(cursor), NO_NAMES);
    const text =
      argument.type.kind === 'string' ? constantValue(cx, argument, STRING, 'The argument of IDENTIFIER') : null;
    if (typeof text !== 'string')
      throw failure('NOT_A_CONSTANT_STRING', '42601', 'IDENTIFIER needs a constant string.');
    const name = new Cursor(tokenize(text));
    const parts = name.name();
    if (!name.done) throw name.unexpected('IDENTIFIER takes only a name');
    for (const [i, part] of parts.entries()) {
      if (i > 0) resolved.push({ ...token, kind: 'symbol', key: '.', text: '.' });
      resolved.push({ ...token, kind: 'quoted', key: '', text: part, end: cursor.peek(-1)?.end ?? token.end });
    }
  }
  return resolved;
}
