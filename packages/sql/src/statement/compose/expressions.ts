import type { Expression, Token } from '../syntax/lexer.js';
import { endsOperand, INFIX, isValue, isWord, PRECEDENCE } from '../syntax/roles.js';
import type { Layout } from './layout.js';

const { or: OR, and: AND, not: NOT, predicate: PREDICATE, comparison: COMPARISON, arithmetic, sign, cast } = PRECEDENCE;

/** An operator or unsure word. One may stand for all those of a fragment that has been settled. */
interface Operator {
  readonly token: Token;
  readonly precedence: number;
  readonly unsure: Token | undefined;
  /** Its fragment is partial, and would change meaning beside an opposing AND or OR on this side. */
  guards: 'left' | 'right' | 'both' | 'neither';
}

const MIXED =
  'An AND and an OR from different fragments meet, and it is unclear which applies first. ' +
  'Put parentheses around the OR and both of its sides.';
const UNSURE =
  'It is unclear where the expression in a fragment ends, because a word may be a keyword or a name. ' +
  'Put backticks around a name, AS before an alias, or parentheses around the expression.';
const CONCATENATED = 'It is unclear whether || takes the whole of a condition, or one side of it. Add parentheses.';

/**
 * Puts parentheses around what a fragment adds to an expression, wherever an operator beside it would take only a
 * part of that. Half of an expression cannot have them, so it is refused if it would mix AND with OR.
 */
export function groupExpressions(layout: Layout): void {
  // One token has no grouping to lose, and a join of conditions has its parentheses already.
  const fragments = layout.spans.filter(
    ({ part, first, last, isGrouped }) => part.kind === 'fragment' && first < last && !isGrouped && !part.link,
  );
  if (fragments.length === 0) return;
  if (layout.unclearCase) layout.refuse(UNSURE, layout.unclearCase.end);
  const pending: Operator[] = [];
  const doubts: Token[] = [];
  let read = 0;
  for (const { first, last } of [...fragments, { first: 0, last: layout.tokens.length - 1 }]) {
    for (; read <= last; read++) {
      const token = layout.token(read);
      if (!token.precedence && !token.unsure) continue;
      const unsure = token.unsure ? token : undefined;
      pending.push({ token, precedence: token.precedence || cast, unsure, guards: 'neither' });
      const followsKeyword = isWord(layout.key(read - 1)) && !endsOperand(layout.tokens[read - 1]);
      if (followsKeyword && INFIX.has(token.key) && !isValue(layout.tokens[read - 2])) doubts.push(token);
    }
    const { start } = layout.token(first);
    const own = new Map<Expression, Operator[]>();
    for (const each of pending.splice(pending.findLastIndex(({ token }) => token.start < start) + 1)) {
      if (!own.get(each.token.expression)?.push(each)) own.set(each.token.expression, [each]);
    }
    for (const [{ first: from, last: to }, operators] of own) {
      checkGuards(layout, operators);
      const isShared = from < first || to > last || (from === first && first > 0 && layout.token(first).unsure);
      if (!isShared || settle(layout, operators, Math.max(first, from), Math.min(last, to), pending)) continue;
      // Should a keyword in the fragment be a name, the symbol after it has two sides, and may be split from one.
      const [before, after] = [layout.tokens[Math.max(first, from) - 1], layout.tokens[Math.min(last, to) + 1]];
      const inside = doubts.filter((it) => it.start > start && it.expression.first === from);
      for (const it of inside) if (wouldSplit(INFIX.get(it.key) ?? cast, before, after)) layout.refuse(UNSURE, it.end);
    }
  }
}

/** Groups what one fragment adds to an expression if need be, and says so. It puts in `pending` what stands for it. */
function settle(layout: Layout, operators: Operator[], first: number, last: number, pending: Operator[]): boolean {
  const { token } = operators[0] as Operator;
  const unsure = operators.find((operator) => operator.unsure)?.unsure;
  // `AND a OR b` adds the condition `a OR b`, and `OR a` adds `a`.
  const isLink = (at: number): boolean => layout.token(at).precedence === AND || layout.token(at).precedence === OR;
  const leading = isLink(first) ? operators.shift() : undefined;
  const trailing = isLink(last) ? operators.pop() : undefined;
  const [from, to] = [leading ? first + 1 : first, trailing ? last - 1 : last];
  const precedence = operators.reduce((least, operator) => Math.min(least, operator.precedence), cast);
  const splits = wouldSplit(precedence, layout.tokens[from - 1], layout.tokens[to + 1]);
  const isWhole = (splits || precedence === OR) && layout.isWhole(from, to);
  if (unsure && (splits || (precedence < cast && (leading ?? trailing)?.unsure))) layout.refuse(UNSURE, unsure.end);
  else if (splits && isWhole === undefined) layout.refuse(UNSURE, layout.token(to).end);
  else if (splits === 'perhaps' && isWhole) layout.refuse(CONCATENATED, layout.token(to).end);
  else if (splits && isWhole) layout.keepAsName(from).parenthesize(from, to);

  if (leading) pending.push(Object.assign(leading, { guards: leading.precedence === OR ? 'right' : 'left' }));
  // Beside the fragment's own OR, its tighter operators must not be taken for another fragment's.
  if (!(splits && isWhole) && (precedence === OR || (leading?.precedence !== OR && trailing?.precedence !== OR))) {
    pending.push({ token, precedence, unsure, guards: precedence === OR && !isWhole ? 'both' : 'neither' });
  }
  if (trailing) pending.push(Object.assign(trailing, { guards: trailing.precedence === OR ? 'left' : 'right' }));
  return Boolean(splits && isWhole);
}

function wouldSplit(loosest: number, before: Token | undefined, after: Token | undefined): boolean | 'perhaps' {
  const isCondition = loosest === PREDICATE || loosest === COMPARISON;
  let outer = (before?.key === '||' ? before : after?.key === '||' ? after : undefined)?.expression;
  while (outer?.bracket && !outer.clause) outer = outer.bracket.expression;
  if (isCondition && outer && !/^(?:WHERE|ON|HAVING|QUALIFY|WHEN|AND)$/.test(outer.clause)) return 'perhaps';
  // A condition cannot be added to or indexed, so `${a > b} + 1` can only mean `a > b + 1`.
  const pull = (level = 0): number => (isCondition && level >= arithmetic && level <= sign ? 0 : level);
  if ((after?.key === '[' || after?.key === 'COLLATE') && !isCondition && loosest < cast) return true;
  // An unsure plus or minus may be a sign, and a star that was read as all columns may multiply.
  const own = before?.key === '*' ? INFIX.get('*') : before?.precedence;
  const left = pull(before?.unsure && before.precedence > COMPARISON ? sign : own);
  const right = pull(after?.role === 'infix' ? after.precedence : 0);
  const isChained = (left === loosest && left > NOT) || (right === loosest && right === PREDICATE);
  return isChained || Math.max(left, right) > loosest;
}

function checkGuards(layout: Layout, operators: readonly Operator[]): void {
  const links = operators.filter(({ precedence }) => precedence <= NOT);
  let [afterOr, afterOpenAnd] = [false, false];
  for (const [at, { token, precedence, guards }] of links.entries()) {
    const previous = links[at - 1];
    const clashes =
      precedence === OR
        ? afterOpenAnd || ((guards === 'left' || guards === 'both') && previous && previous.precedence !== OR)
        : (guards === 'left' && afterOr) || (previous?.precedence === OR && /right|both/.test(previous.guards));
    if (clashes) layout.refuse(MIXED, token.end);
    afterOr ||= precedence === OR;
    afterOpenAnd ||= precedence === AND && guards === 'right';
  }
}
