// How `lakeauth pull` reads SQL that it is given as text.

import type { TagCondition } from './catalog/objects.js';
import { AGGREGATES } from './functions/aggregates.js';
import { GENERATORS } from './functions/generators.js';
import { HIGHER_ORDER } from './functions/higher-order.js';
import { SCALARS } from './functions/index.js';
import { WINDOW_FUNCTIONS } from './functions/windows.js';
import { tagCondition } from './statements/policies.js';
import type { Expression } from './syntax/ast.js';
import { Cursor } from './syntax/cursor.js';
import { tokenize } from './syntax/lexer.js';
import { readExpressionOrQuery } from './syntax/read-query.js';

export type { Expression } from './syntax/ast.js';
export { type Token, tokenize } from './syntax/lexer.js';
export { type Reference, referencesIn } from './syntax/references.js';
export { parseType } from './syntax/type-syntax.js';
export { toText } from './values/text.js';
export { declaredTypeName, type SqlType, typeName } from './values/types.js';

/** Parses an expression, or a query as a subquery. It throws a `SqlError` if the text is more or less than that. */
export function parseExpression(text: string): Expression {
  const cursor = new Cursor(tokenize(text));
  const expression = readExpressionOrQuery(cursor);
  cursor.expectEnd();
  return expression;
}

export const parseTagCondition = (text: string): TagCondition => tagCondition(parseExpression(text));

export function isBuiltInFunction(name: string): boolean {
  return [SCALARS, AGGREGATES, WINDOW_FUNCTIONS, HIGHER_ORDER, GENERATORS].some((known) =>
    known.has(name.toLowerCase()),
  );
}
