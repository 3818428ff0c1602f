import { dueAfter, endsOperand, ranked, words } from '../syntax/roles.js';
import type { Layout } from './layout.js';

/** How tightly each word binds the queries beside it. A sort, limit or pipe applies to a whole set operation. */
const PRECEDENCE = ranked('ORDER SORT CLUSTER DISTRIBUTE LIMIT OFFSET |>, UNION EXCEPT MINUS, INTERSECT');
const QUERY_STARTS = words('SELECT WITH VALUES TABLE FROM (');
const SET_WORD = /union|except|minus|intersect/i;
const FILTERS = words('WHERE HAVING QUALIFY JOIN GROUP AND OR');
const LAST_ONLY =
  'A filter, join or grouping follows a fragment that combines queries, and would apply only to the last of them. ' +
  // biome-ignore lint/suspicious/noTemplateCurlyInString: advice on what to write in a template
  'Write SELECT * FROM (${fragment}) AS combined WHERE ...';

/** Puts parentheses around a query that a UNION, EXCEPT or INTERSECT beside it would take only a part of. */
export function groupQueries(layout: Layout): void {
  if (!layout.spans.some(({ part }) => part.kind === 'fragment') || !SET_WORD.test(layout.text)) return;
  const setOperatorAt = (at: number): number => (precedenceAt(layout, at) > 1 ? precedenceAt(layout, at) : 0);
  const setOperatorBefore = (at: number) => setOperatorAt(at - (/^(?:ALL|DISTINCT)$/.test(layout.key(at - 1)) ? 2 : 1));
  let operators = layout.tokens.map((_, at) => at).filter((at) => precedenceAt(layout, at));
  for (const { part, first, last: final, isItem } of layout.spans) {
    const last = layout.key(final) === ';' ? final - 1 : final;
    if (part.kind !== 'fragment' || first >= last || setOperatorBefore(last + 1)) continue;
    const end = layout.token(last);
    const own = operators.filter((at) => at >= first && at <= last && layout.token(at).depth === end.depth);
    if (own.some(setOperatorAt)) refuseLaterFilter(layout, last);
    const { key, expression, depth } = layout.token(first);
    const isClause = expression.clause === 'ORDER' || (key === 'FROM' && endsOperand(layout.tokens[first - 1]));
    if (isClause || !QUERY_STARTS.has(key) || depth !== end.depth || dueAfter(end) === 'operand') continue;
    const loosest = own.reduce((least, at) => Math.min(least, precedenceAt(layout, at)), Infinity);
    const [left, right] = [setOperatorBefore(first), setOperatorAt(last + 1)];
    // The text after a fragment may use the names that its WITH defines, but the other items of a join may not.
    const hidesNames = key === 'WITH' && (left > 0 || (right > 0 && isItem));
    if (!hidesNames && left < loosest && right <= loosest) continue;
    layout.parenthesize(first, last);
    operators = operators.filter((at) => at < first || at > last);
  }
}

/** Reads the text that goes on with the last query of a fragment, unless that query gets its table only there. */
function refuseLaterFilter(layout: Layout, last: number): void {
  const { depth } = layout.token(last);
  for (let at = last; (layout.tokens[at]?.depth ?? -1) >= depth; at++) {
    const { key, role, end, depth: own } = layout.token(at);
    if (own > depth) continue;
    // LIMIT or OFFSET may be a table's alias.
    const endsQuery = key === ';' || (precedenceAt(layout, at) && key !== 'LIMIT' && key !== 'OFFSET');
    if (endsQuery || (key === 'FROM' && role === 'stop')) return;
    if (at > last && FILTERS.has(key)) layout.refuse(LAST_ONLY, end);
  }
}

function precedenceAt(layout: Layout, at: number): number {
  const precedence = PRECEDENCE.get(layout.key(at)) ?? 0;
  const next = layout.key(at + 1);
  if (!precedence || (precedence > 1 ? /^(?:ALL|DISTINCT|SELECT)$/.test(next) : next === 'BY')) return precedence;
  // After a star, EXCEPT leaves out columns.
  if (layout.token(at).role !== 'stop' || (layout.key(at) === 'EXCEPT' && layout.key(at - 1) === '*')) return 0;
  return (precedence > 1 ? QUERY_STARTS.has(next) : /^(?:LIMIT|OFFSET|\|>)$/.test(layout.key(at))) ? precedence : 0;
}
