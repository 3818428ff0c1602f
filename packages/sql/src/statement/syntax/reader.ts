import type { Expression, Token } from './lexer.js';
import { dueAfter, isWord, PRECEDENCE, roleOf, words } from './roles.js';

const WITHIN_CLAUSE = words('AS ASC DESC NULLS DISTINCT BY');
const NOT_IN_TYPE = /^(?:AND$|OR$|[-+*/%=|&^;!])/;

const startsType = (word?: Token, before?: Token): boolean =>
  /^(?:ARRAY|MAP|STRUCT)$/.test(word?.key ?? '') &&
  (dueAfter(before) !== 'operand' || /^(?:AS|\??::)$/.test(`${before?.key}`));

/**
 * Gives each token its role, and puts it in its expression. CASE and END count as brackets. It returns a CASE that did
 * not end as one, if there is any: that may be a name, and have hidden the operators after it.
 */
export function read(tokens: readonly Token[]): Token | undefined {
  const [last, lastEnd] = [tokens.length - 1, tokens.findLastIndex(({ key }) => key === 'END')];
  let expression: Expression = { first: 0, last, clause: '', bracket: undefined };
  let unclear: Token | undefined;
  let [angles, awaitsAnd] = [0, false];
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at] as Token;
    const before = at > 0 ? tokens[at - 1] : undefined;
    const { key } = token;
    const due = dueAfter(before);
    // The angle brackets and commas of a type are no operators. What no type holds ends it, in case it was none.
    if (angles > 0 ? !NOT_IN_TYPE.test(key) : key === '<' && startsType(before, tokens[at - 2])) {
      angles += key === '<' ? 1 : key[0] === '>' ? -key.length : 0;
      token.role = key === '(' ? 'open' : key === ')' ? 'close' : 'suffix';
    } else if (key === 'END' && expression.bracket?.key === 'CASE' && due !== 'operand') token.role = 'close';
    else if (key !== 'CASE' || at < lastEnd) token.role = roleOf(token, due, before, tokens[at + 1], tokens[at + 2]);

    const { role } = token;
    if (role === 'infix' || role === 'stop') angles = 0;
    for (let { bracket } = expression; role === 'close' && bracket; { bracket } = expression) {
      if (bracket.key === 'CASE' && !/^(?:THEN|ELSE|;) END$/.test(`${expression.clause} ${key}`)) unclear ??= bracket;
      expression.last = at - 1;
      ({ expression, awaitsAnd } = bracket);
      if (bracket.key !== 'CASE' || key === 'END') break;
    }
    const { bracket } = expression;
    if (role === 'stop') {
      expression.last = at - 1;
      const clause = key === ';' || (isWord(key) && !WITHIN_CLAUSE.has(key)) ? key : expression.clause;
      expression = { first: at + 1, last, clause, bracket };
    } else if (role === 'infix' && (key === 'AND' || key === 'BETWEEN')) {
      if (awaitsAnd) token.precedence = PRECEDENCE.predicate;
      awaitsAnd = key === 'BETWEEN';
    }
    token.awaitsAnd = awaitsAnd &&= role !== 'stop';
    awaitsAnd &&= role !== 'open';
    token.expression = expression;
    token.depth = bracket ? bracket.depth + 1 : 0;
    if (role === 'open') expression = { first: at + 1, last, clause: '', bracket: token };
  }
  return unclear ?? (expression.bracket?.key === 'CASE' ? expression.bracket : undefined);
}
