import type { Role, Token } from './lexer.js';

/** Spark's order of operators, loosest first. Those from `arithmetic` up to `sign` take no boolean, but for `||`. */
export const PRECEDENCE = { or: 1, and: 2, not: 3, predicate: 4, comparison: 5, arithmetic: 6, sign: 12, cast: 13 };

/** What must come next. It is `either` at the start, and after a word whose meaning we do not know. */
type Due = 'operand' | 'operator' | 'either';

export const words = (text: string): ReadonlySet<string> => new Set(text.split(' '));
export const isWord = (key: string): boolean => key !== '' && key.charCodeAt(0) >= 65 && key.charCodeAt(0) <= 90;
export const endsOperand = (token: Token | undefined): boolean =>
  token?.role === 'operand' || token?.role === 'suffix' || token?.role === 'close';

/** Numbers groups of words from 1. Commas divide the groups, and an empty group skips its number. */
export const ranked = (text: string): ReadonlyMap<string, number> =>
  new Map(text.split(', ').flatMap((keys, at) => keys.split(' ').map((key) => [key, at + 1] as const)));
export const INFIX = ranked(
  'OR, AND, , IS IN BETWEEN LIKE ILIKE RLIKE REGEXP, = == <> != < <= > >= <=>, |, ^, &, << >> >>>, + - ||, * / % DIV, , :: ?::',
);
// Any of these words may also be a name. A keyword that is missing here is read as an unsure word.
const BEFORE_OPERAND = words(
  'SELECT DISTINCT ALL FROM JOIN USING ON WHERE HAVING QUALIFY BY LIMIT OFFSET VALUES SET INSERT WHEN THEN ELSE AS ' +
    'OF FOR PLACING BOTH LEADING TRAILING DEFAULT RETURN IF ELSEIF WHILE UNTIL IMMEDIATE EXTEND AGGREGATE AND',
);
const OTHER_KEYWORDS = words(
  'GROUP ORDER SORT CLUSTER DISTRIBUTE PARTITION WINDOW UNION EXCEPT MINUS INTERSECT LEFT RIGHT FULL INNER CROSS ' +
    'NATURAL SEMI ANTI LATERAL ASC DESC NULLS ROWS RANGE PRECEDING FOLLOWING NOT ! ~ CASE END',
);
const JOINERS = words('. : OVER WITHIN IGNORE RESPECT COLLATE ESCAPE TO');
const STOPS = words(', ; -> => |> /*+ */');
const KNOWN = new Set([...INFIX.keys(), ...BEFORE_OPERAND, ...OTHER_KEYWORDS, ...JOINERS, ...STOPS, ...'()[]']);
/** Whether a token ends an operand however the keywords before it are read. */
export const isValue = (token: Token | undefined): boolean =>
  token?.role === 'close' || (endsOperand(token) && !token?.unsure && !KNOWN.has(token?.key ?? ''));

// Each of these is tried on two neighbouring tokens.
const pairs = (...patterns: string[]): RegExp => new RegExp(`^(?:${patterns.join('|')})$`, 'i');
const [UNIT, LITERAL] = ['(YEAR|MONTH|WEEK|DAY|HOUR|MINUTE|\\w*SECOND)S?', '([\\d:?]\\S*|R?[\'"])'];
const NEGATED = '(NOT|!) (IN|BETWEEN|[IR]?LIKE|REGEXP|[<>])';
const ONE_OPERAND = pairs(`(DATE|TIME\\w*|X|INTERVAL|${UNIT}|\\.|R?['"]) ${LITERAL}`, `(INTERVAL|${LITERAL}) ${UNIT}`);
const ONE_OPERATOR = pairs(NEGATED, 'IS (NOT|!)', '(IS|NOT|!) DISTINCT', 'DISTINCT FROM');
const OPERATOR_OR_OPERAND = pairs(NEGATED, '([-+]|AND|OR|IS|IN|BETWEEN|[IR]?LIKE|REGEXP|DIV|COLLATE) .*');
const MATCH = words('MATCHED SOURCE TARGET');
const BEFORE_STAR = words('SELECT DISTINCT ALL INSERT SET');
/** Tried on four tokens, of which the second is certainly a keyword. */
const KEYWORD = /^(?:IF NOT EXISTS [^(]|>+ NOT NULL |(?:ORDER|SORT|GROUP|PARTITION) BY |\S+ (?:SELECT|WHEN) [-+] )/;
const KEYWORD_FOR_OPERAND = pairs(
  '(\\(|AS|ALL|DISTINCT|RETURN|FOR) (SELECT|FROM|VALUES)|(FROM|JOIN|USING) VALUES|(\\(|SELECT|\\*/) (DISTINCT|ALL)',
  '\\( (WHERE|BOTH|LEADING|TRAILING)|(BOTH|LEADING|TRAILING) FROM|CASE WHEN|AS OF',
);

export function dueAfter(token: Token | undefined): Due {
  if (!token) return 'either';
  const { key, role, expression, unsure } = token;
  const isAlias = role === 'suffix' && (expression.clause === 'FROM' || expression.clause === 'JOIN');
  if (unsure && isWord(key) && role !== 'prefix' && !isAlias) return 'either';
  if (role !== 'stop') return endsOperand(token) ? 'operator' : 'operand';
  // Outside a CASE, a statement follows THEN and ELSE.
  if ((key === 'THEN' || key === 'ELSE') && expression.bracket?.key !== 'CASE') return 'either';
  return key === ';' || (isWord(key) && !BEFORE_OPERAND.has(key)) ? 'either' : 'operand';
}

/**
 * Spark reserves almost no word, so a role follows from whether an operand or an operator is due. Where that leaves it
 * open, the token is marked unsure, and is read so that the expression goes on and every operator counts.
 */
export function roleOf(token: Token, due: Due, before?: Token, next?: Token, afterNext?: Token): Role {
  const { key } = token;
  const isName = !KNOWN.has(key) || key === 'END';
  if (!isName && (key === '(' || key === '[')) return 'open';
  if (!isName && (key === ')' || key === ']')) return 'close';
  if ((!isName && STOPS.has(key)) || (before?.role === 'stop' && before.key === '|>')) return 'stop';
  const isJoined = before?.role === 'joiner' && !(isWord(before.key) && INFIX.has(key));
  if (isJoined || before?.precedence === PRECEDENCE.cast) return 'suffix';
  token.unsure = isName && due === 'operator' && key !== 'FILTER' && !ONE_OPERAND.test(`${before?.key} ${key}`);
  if (isName) return due === 'operator' ? 'suffix' : 'operand';
  const isNegated = due === 'operator' && (key === 'NOT' || key === '!') && ONE_OPERATOR.test(`${key} ${next?.key}`);
  const goesOn = before?.precedence === PRECEDENCE.predicate && ONE_OPERATOR.test(`${before.key} ${key}`);
  if (isNegated || goesOn) return operator(token, 'infix', PRECEDENCE.predicate);
  if (JOINERS.has(key)) return due === 'operator' || (due === 'either' && !isWord(key)) ? 'joiner' : 'operand';
  const isFirst = due === 'operand' || (due === 'either' && (!before?.unsure || token.startsFragment));
  if (key === '~' || (isFirst && (key === '-' || key === '+'))) return operator(token, 'prefix', PRECEDENCE.sign);
  const precedence = INFIX.get(key);
  if (!precedence) return keywordOrName(token, due, before, next, afterNext);
  if (key === '*' ? isFirst : isWord(key) && due === 'operand' && precedence > PRECEDENCE.and) return 'operand';
  // The words of SHOW TABLES IN, CREATE OR REPLACE and WHEN MATCHED AND are no operators.
  if (key === 'IN' && next?.key !== '(' && (due === 'operator' || !KNOWN.has(next?.key ?? ''))) return 'stop';
  if (key === 'OR' && before?.key === 'CREATE' && before.expression.first === 0) return 'stop';
  if (key === 'AND' && before?.expression.clause === 'WHEN' && !before.depth && MATCH.has(before.key)) return 'stop';
  token.unsure = due !== 'operator' && (isWord(key) || key === '-' || key === '+');
  return operator(token, 'infix', precedence);
}

/** Decides by what follows, for a word that stands where an operand may. */
function keywordOrName(token: Token, due: Due, before?: Token, after?: Token, afterNext?: Token): Role {
  const { key } = token;
  const next = after?.key ?? '';
  const isNot = key === 'NOT' || key === '!';
  if (due === 'operator' && key !== 'CASE' && (!isNot || next === 'NULL')) return 'stop';
  // Even after a name, an expression would end before another name or a literal.
  const isFirst = !isNot && key !== 'CASE' && !(before?.precedence && !before.unsure);
  if (isFirst && !KNOWN.has(next)) return 'stop';
  const mayBeKeyword = due === 'either' || KEYWORD_FOR_OPERAND.test(`${before?.key} ${key}`);
  if (next === '*') return mayBeKeyword && BEFORE_STAR.has(key) && KNOWN.has(afterNext?.key ?? '') ? 'stop' : 'operand';
  const isSign = next === '-' || next === '+';
  if (KNOWN.has(next) && !isWord(next) && !isSign && !/^(?:[(~!]|\/\*\+)$/.test(next)) return 'operand';
  if (key === 'CASE') return before?.key === 'END' ? 'operand' : 'open';
  const isOpen = OPERATOR_OR_OPERAND.test(`${next} ${afterNext?.key}`) && !(isSign && after?.startsFragment);
  if ((isNot || mayBeKeyword) && KEYWORD.test(`${before?.key} ${key} ${next} ${afterNext?.key}`)) return 'stop';
  if (isNot) {
    if ((before?.precedence ?? 0) > PRECEDENCE.not && !token.startsFragment && !before?.unsure) return 'operand';
    token.unsure = isOpen || due === 'operator';
    return operator(token, isOpen && !isSign ? 'operand' : 'prefix', PRECEDENCE.not);
  }
  token.unsure = isFirst && mayBeKeyword && isOpen;
  return isFirst && !isOpen && (mayBeKeyword || /^(?:NOT|!|~|CASE|BY|SELECT|ALL)$/.test(next)) ? 'stop' : 'operand';
}

function operator(token: Token, role: Role, precedence: number): Role {
  token.precedence = precedence;
  return role;
}
