import type { Token } from '../syntax/lexer.js';
import { endsOperand, PRECEDENCE, words } from '../syntax/roles.js';
import type { Value } from '../value.js';
import type { Layout } from './layout.js';
import type { Span } from './write.js';

const BEFORE_CONDITION = words('WHERE HAVING QUALIFY ON WHEN AND OR NOT');
const BEFORE_COUNT = words('LIMIT OFFSET');
const SORTS = words('ORDER SORT');
const BEFORE_LITERAL = /^(?:DATE|TIME|TIMESTAMP(?:_.TZ)?|X|INTERVAL|R?['"])$/;
const NOT_COUNTS = words('STRING BOOLEAN TIMESTAMP');
const AFTER_EXPRESSION = words(
  ' ) , ; |> AND OR THEN WHEN WHERE GROUP HAVING QUALIFY WINDOW ORDER SORT CLUSTER DISTRIBUTE LIMIT OFFSET UNION ' +
    'EXCEPT MINUS INTERSECT JOIN INNER CROSS FULL',
);
const TIGHT_OPERATOR = /(?:^| )(?:[-+*/%&|^~]|\|\||<<|>>>?|DIV)(?: (?!\??::$)|$)| (?:\[|COLLATE)$/;
const UNCLEAR = 'It is unclear whether an operator takes the whole of a join, or one operand in it. Add parentheses.';
const NO_FILTER =
  "To match every row when there is no filter, write sql.join([sql`TRUE`, ...filters], 'AND'). " +
  "To match none, write sql.join([sql`FALSE`, ...filters], 'OR').";
const PARTIAL =
  'An AND or OR join or item must be a whole condition, not empty. Write WHERE and other clauses outside the join.';

/** Refuses a part where SQL would not read it as its author meant, and drops a second pair of parentheses. */
export function checkPlacement(layout: Layout, named: ReadonlyMap<string, Value>): void {
  const placed: Span[] = [...layout.spans];
  for (const [at, { key, start, end }] of named.size > 0 ? layout.tokens.entries() : []) {
    const part = named.get(key);
    if (part) placed.push({ part, start, end, first: at, last: at, isItem: false, isGrouped: false });
  }
  for (const span of placed) {
    const { part, first, last } = span;
    let reason = part.kind === 'fragment' ? filterAfterSort(layout, span) : undefined;
    if (span.isGrouped) reason ??= partialItem(layout, span);
    else if (part.kind === 'value' || part.kind === 'literal') reason = misplacedValue(layout, span);
    else if (part.kind === 'identifier') reason = gluedName(layout, span);
    else if (part.kind === 'fragment' && first > last) reason = missingPart(layout, span);
    const isBracketed = part.kind === 'list' || (part.kind === 'fragment' && part.helper === 'rows');
    if (isBracketed && isEnclosed(layout, first, last)) layout.edit(first, drop).edit(last, drop);
    if (reason) layout.refuse(reason, span.end);
  }
}

const drop = (): string => '';
const isEnclosed = (layout: Layout, first: number, last: number): boolean =>
  layout.key(first - 1) === '(' && layout.key(last + 1) === ')';
const continuesOperand = (token: Token | undefined): boolean =>
  token?.role === 'infix' || token?.role === 'joiner' || token?.key === '[';

/** Parentheses keep the meaning only of a whole condition. Around the start of a query they would make a subquery. */
function partialItem(layout: Layout, { part, first, last }: Span): string | undefined {
  const [{ depth }, start, end] = [layout.token(first), layout.token(first + 1), layout.token(last - 1)];
  for (let at = first + 1; at <= last; at++) if (layout.token(at).depth > depth === (at === last)) return PARTIAL;
  // After BETWEEN, an AND belongs to the range.
  const isRange = layout.key(first - 1) === 'BETWEEN' && 'link' in part && part.link;
  const isHalf = start.expression !== end.expression || layout.isWhole(first, last) === false;
  if (start.role === 'stop' || start.role === 'close' || isRange || (isHalf && !layout.unclearCase)) return PARTIAL;
  layout.keepAsName(first + 1);
  // One token needs none, and Spark reads `t WHERE (flag)` as an alias with a list of columns.
  if (start === end) layout.edit(first, drop).edit(last, drop);
  return start !== end && TIGHT_OPERATOR.test(`${layout.key(first - 1)} ${layout.key(last + 1)}`) ? UNCLEAR : undefined;
}

function filterAfterSort({ tokens }: Layout, { first, last }: Span): string | undefined {
  const link = tokens[last + 1];
  if (link?.precedence !== PRECEDENCE.and || !/^(?:ORDER|SORT|GROUP)$/.test(link.expression.clause)) return undefined;
  const reason = "An AND follows a fragment's ORDER BY or GROUP BY, where it filters nothing. Move it or the clause.";
  return tokens.slice(first, last).some(({ key, depth }) => key === 'BY' && depth === link.depth) ? reason : undefined;
}

/** Only a value's type and place count, never its content. */
function misplacedValue(layout: Layout, { part, first: own, last }: Span): string | undefined {
  let [at, after] = [own - 1, last + 1];
  while (isEnclosed(layout, at + 1, after - 1)) [at, after] = [at - 1, after + 1];
  const before = layout.tokens[at];
  if (!before || continuesOperand(layout.tokens[after])) return undefined;
  const { clause, first } = before.expression;
  if (before.key === 'BY' || before.key === ',') {
    const isText = part.kind !== 'value' || part.type === 'STRING';
    if (!SORTS.has(clause) && !(clause === 'PARTITION' && isText)) return undefined;
    return 'A value is the same in every row, so it cannot sort or partition them. For a column, write sql.identifier(name).';
  }
  if (part.kind !== 'value') return undefined;
  // A marker after a column would be read as a JSON path into it.
  const isTyped = at > first && !/^[-.]$/.test(layout.key(at - 1)) && BEFORE_LITERAL.test(before.key);
  const isKey = before.role === 'stop' && /^(?:BY|,)$/.test(layout.key(at - 1));
  const isColumn = isKey || (endsOperand(before) && !isTyped && layout.tokens[after]?.role !== 'suffix');
  if (SORTS.has(layout.token(isKey ? at - 1 : at).expression.clause) && isColumn && at === own - 1) {
    return 'A value cannot be a keyword. Choose between two fragments: descending ? sql`DESC` : sql`ASC`.';
  }
  if (before.role === 'stop' && BEFORE_COUNT.has(before.key) && NOT_COUNTS.has(part.type ?? '')) {
    return `${before.key} takes a whole number, and was given a ${part.type}. Convert it with Number.parseInt(value).`;
  }
  return undefined;
}

/** SQL would read `sales_` followed by a quoted name as the table `sales_` with an alias. */
function gluedName(layout: Layout, { first, last, start, end }: Span): string | undefined {
  const isName = (token: Token | undefined): boolean =>
    endsOperand(token) && /^`|[_\d]|[a-z]/.test(layout.text.slice(token?.start, token?.end));
  const [before, after] = [layout.tokens[first - 1], layout.tokens[last + 1]];
  if (!(before?.end === start && isName(before)) && !(after?.start === end && isName(after))) return undefined;
  return 'sql.identifier() touches other text, which would not become part of the name. Pass it the whole name.';
}

/** Spark reads a last word such as WHERE or LIMIT as an alias, so without its operand the clause would just vanish. */
function missingPart(layout: Layout, { first: after, last: at }: Span): string | undefined {
  const key = layout.key(at) === '(' && /^(?:AND|OR)$/.test(layout.key(after)) ? layout.key(after) : layout.key(at);
  if (endsOperand(layout.tokens[at]) && key !== 'WHERE' && key !== 'NOT') return undefined;
  const isColumn = /^[A-Z]/.test(layout.key(after)) && continuesOperand(layout.tokens[after + 1]);
  if (!AFTER_EXPRESSION.has(layout.key(after)) || isColumn) return undefined;
  if (BEFORE_COUNT.has(key)) return `${key} is followed by an empty fragment. Move ${key} into the fragment.`;
  const side = key === layout.key(at) ? 'is followed by' : 'follows';
  return BEFORE_CONDITION.has(key) ? `${key} ${side} an empty fragment or join. ${NO_FILTER}` : undefined;
}
