import { createRequire } from 'node:module';
import { buildSync } from 'esbuild';

// The package's ES modules load only through a bundler.
const { outputFiles } = buildSync({
  stdin: { contents: "export { SparkSQL } from 'dt-sql-parser/dist/parser/spark'", resolveDir: import.meta.dirname },
  bundle: true,
  write: false,
  format: 'cjs',
  platform: 'node',
});
const bundle = { exports: {} };
new Function('module', 'require', outputFiles[0].text)(bundle, createRequire(import.meta.url));
const spark = new bundle.exports.SparkSQL();

/** Every keyword of the grammar. */
export const KEYWORDS = spark
  .createLexer('')
  .literalNames.flatMap((name) => /^'([A-Z_]+)'$/.exec(name)?.[1].toLowerCase() ?? []);

/** One statement as nodes of `{ rule, children, start, end }`, or undefined if Spark's grammar rejects it. */
export function parse(text) {
  // This copy of the grammar takes `a - b` for one name. A plus binds just as a minus does.
  const source = text.replace(/(?<!-)-(?![->])/g, '+');
  // As Spark does: the quick mode first, and the exact one if that fails.
  for (const mode of [0, 1]) {
    let errors = 0;
    const parser = spark.createParser(source, () => errors++);
    parser.interpreter.predictionMode = mode;
    const [statement, ...rest] = parser.program().children;
    if (errors === 0 && rest.length === 1) return nodeOf(statement, parser.ruleNames);
  }
  return undefined;
}

function nodeOf(context, rules) {
  const { symbol } = context;
  if (symbol) return { text: symbol.text, children: [], start: symbol.start, end: symbol.stop + 1 };
  const children = (context.children ?? []).map((child) => nodeOf(child, rules)).filter(Boolean);
  const rule = rules[context.ruleIndex];
  return children.length > 0 ? { rule, children, start: children[0].start, end: children.at(-1).end } : undefined;
}

/** The first node at or below this one that does more than hold another. */
export const core = (node) => (node.children.length === 1 ? core(node.children[0]) : node);

/** What a pair of parentheses holds, if their only purpose is to group an expression or a query. */
export function grouped({ rule, children: [open, inner, close, more] }) {
  const isPair = open?.text === '(' && close?.text === ')' && !more;
  return isPair && (rule === 'queryPrimary' || (rule === 'primaryExpression' && inner.rule === 'expression'))
    ? inner
    : undefined;
}

/** A tree as text, without what makes no difference: grouping parentheses, backticks, and the order of ANDs or ORs. */
export function meaningOf(node) {
  const { rule, text, children } = node;
  if (text !== undefined) return text.toUpperCase();
  if (grouped(node)) return meaningOf(grouped(node));
  if (/[iI]dentifier$/.test(rule) && core(node).text) return `<${core(node).text.replaceAll('`', '').toUpperCase()}>`;
  const parts = children.map(meaningOf);
  if (parts.length === 1) return parts[0];
  const link = rule === 'booleanExpression' && parts.length === 3 ? parts[1] : '';
  if (link !== 'AND' && link !== 'OR') return `[${parts.join(' ')}]`;
  const sides = [parts[0], parts[2]].map((side) =>
    side.startsWith(`[${link}: `) ? side.slice(link.length + 3, -1) : side,
  );
  return `[${link}: ${sides.join(' ')}]`;
}
