import { sql } from '../../../src/statement/sql.js';
import { core, grouped } from './parser.js';

const EXPRESSION = /^(?:boolean|value|primary)Expression$/;
const CLAUSES =
  /^(?:statement|query|querySpecification|queryOrganization|dmlStatementNoWith|relation|joinRelation|\w+Clause|createTableClauses|namedExpressionSeq|assignmentList|createOrReplaceTableColType|qualifiedColTypeWithPositionForAdd)$/;

/**
 * Cuts a parsed statement into fragments that, by the manual, mean the same: at subtrees, between clauses, and into
 * joins. Where the subtree had parentheses they are left out, so that the composer has to put them back.
 */
export function cut(text, tree, random) {
  const cuts = [];
  const dropped = new Set();
  const add = (start, end, link) => {
    if (
      cuts.some(
        (it) =>
          (it.start < start && start < it.end && it.end < end) || (start < it.start && it.start < end && end < it.end),
      )
    )
      return false;
    return cuts.push({ start, end, link });
  };
  const visit = (node, parent, clause) => {
    const { rule, children, start, end } = node;
    const link = rule === 'booleanExpression' && /^(?:AND|OR)$/i.test(children[1]?.text) && children[1].text;
    if (grouped(node) && mayLoseParentheses(node, parent) && random() < 0.8) {
      const [left, word, right] = parent.children;
      const isAnd = parent.rule === 'booleanExpression' && word?.text?.toUpperCase() === 'AND' && !parent.isJoin;
      // The fragment may also hold the AND before it, or the clause that it starts.
      const wider = isAnd && (core(right) === node ? word : clause?.children[1]?.start === left.start && clause);
      if ((wider && random() < 0.4 && add(wider.start, end)) || add(start, end)) dropped.add(start).add(end - 1);
    } else if (link && random() < 0.3 && add(start, end, link)) {
      node.isJoin = true;
      for (const side of [children[0], children[2]]) add(side.start, side.end);
    } else if (CLAUSES.test(rule) && random() < 0.5) {
      const from = Math.floor(random() * children.length);
      add(children[from].start, children[from + Math.floor(random() * (children.length - from))].end);
    } else if ((EXPRESSION.test(rule) || rule === 'queryTerm') && random() < (children.length > 1 ? 0.4 : 0.05)) {
      add(start, end);
    }
    for (const child of children)
      visit(child, children.length > 1 ? node : parent, rule === 'whereClause' ? node : clause);
  };
  visit(tree, tree);
  cuts.sort((a, b) => a.start - b.start || b.end - a.end);

  const slice = (from, to) =>
    text.slice(from, to).replace(/[()]/g, (char, at) => (dropped.has(from + at) ? ' ' : char));
  const build = ({ start, end, link }) => {
    const [texts, inner] = [[], []];
    let from = start;
    while (cuts[0]?.start < end) {
      const next = cuts.shift();
      texts.push(slice(from, next.start));
      inner.push(build(next));
      from = next.end;
    }
    texts.push(slice(from, end));
    const fragments = inner.map(({ statement }) => statement);
    const written = texts.map((piece, at) => (at > 0 ? `{${inner[at - 1].written}}${piece}` : piece)).join('');
    return link
      ? { statement: sql.join(fragments, link), written: `join ${written}` }
      : { statement: sql(Object.assign(texts, { raw: [] }), ...fragments), written };
  };
  return build({ start: 0, end: text.length });
}

/** Not where the manual says that a fragment is read as part of the text around it. */
function mayLoseParentheses(node, parent) {
  const inner = core(grouped(node));
  // A bare EXISTS beside an operator is a syntax error, which needs no guard.
  if (grouped(inner) || inner.children.length < 2 || /^exists$/i.test(inner.children[0].text)) return false;
  if (node.rule === 'queryPrimary')
    return parent.rule === 'queryTerm' && (inner.children[0].rule !== 'ctes' || parent.start < node.start);
  const operator = (it) => (it.children[1]?.rule === 'comparisonOperator' ? '=' : it.children[1]?.text);
  const isArithmetic = parent.rule === 'valueExpression' && operator(parent) !== '=';
  const isCondition = inner.rule === 'booleanExpression' || operator(inner) === '=';
  if (isCondition && (isArithmetic || parent.rule === 'predicate' || parent.children[1]?.text === '[')) return false;
  return operator(parent) !== '.' && operator(inner) !== '->';
}
