import { Cursor } from './cursor.js';
import { atName } from './keywords.js';
import { type Token, tokenize } from './lexer.js';

/** A name in SQL text that stands where a table or a function does, as it is written. */
export interface Reference {
  readonly kind: 'table' | 'function';
  readonly name: readonly string[];
}

/** What is known of one pair of parentheses. */
interface Level {
  /** FROM starts a list of tables here, as it does not in `extract(DAY FROM placed)`. */
  isQuery: boolean;
  inFrom: boolean;
  expectsTable: boolean;
}

const ENDS_FROM = [
  ...['WHERE', 'GROUP BY', 'HAVING', 'QUALIFY', 'ORDER BY', 'SORT BY', 'CLUSTER BY', 'DISTRIBUTE BY', 'LIMIT'],
  ...['SELECT', 'VALUES', 'LATERAL VIEW', 'UNION', 'INTERSECT', 'EXCEPT', 'SET', 'WINDOW', '|>'],
];
const BEFORE_TABLE = [
  ...['INSERT INTO TABLE', 'INSERT OVERWRITE TABLE', 'INSERT INTO', 'INSERT OVERWRITE', 'MERGE INTO'],
  ...['MERGE WITH SCHEMA EVOLUTION INTO', 'TRUNCATE TABLE'],
];
const NOT_CALLS = /^(ALL|ANY|BY|CAST|CUBE|EXISTS|IDENTIFIER|OVER|PIVOT|ROLLUP|SETS|STRUCT|TRY_CAST|UNPIVOT|VALUES)$/;

/**
 * Finds the tables and functions that SQL names, built-in functions included. It goes by keywords and not by the
 * grammar, so that it also reads SQL which the engine cannot run.
 */
export function referencesIn(text: string): Reference[] {
  const cursor = new Cursor(tokenize(text));
  const common = commonTableNames(cursor.tokens);
  const found = new Map<string, Reference>();
  const add = (kind: Reference['kind'], name: readonly string[]): void => {
    if (name.length > 1 || !common.has(name.join().toLowerCase()))
      found.set(JSON.stringify([kind, name]).toLowerCase(), { kind, name });
  };
  const levels: Level[] = [{ isQuery: false, inFrom: false, expectsTable: false }];
  while (!cursor.done) {
    const level = levels.at(-1) as Level;
    const { expectsTable } = level;
    const opens = cursor.position === 0 || cursor.peek(-1)?.key === '(';
    level.expectsTable = false;
    if (cursor.at('(', '[') && cursor.next()) {
      levels.push({ isQuery: false, inFrom: expectsTable, expectsTable });
    } else if (cursor.take(')', ']')) {
      if (levels.length > 1) levels.pop();
    } else if (cursor.take(':', '.')) {
      // A parameter or a field may be named like a keyword.
      readName(cursor);
    } else if (cursor.take(',')) level.expectsTable = level.inFrom;
    else if (cursor.take('IS DISTINCT FROM', 'IS NOT DISTINCT FROM', 'USING (', 'UPDATE SET')) {
      // USING ( lists columns, or holds the query of a MERGE.
      if (cursor.peek(-1)?.key === '(') cursor.position--;
      if (cursor.peek(-1)?.key === 'SET') level.inFrom = false;
    } else if (cursor.take('FROM', 'JOIN')) {
      level.inFrom = level.isQuery || level.inFrom || (opens && cursor.peek(-3)?.key !== 'TRIM');
      level.expectsTable = level.inFrom;
    } else if (cursor.take(...BEFORE_TABLE)) add('table', readName(cursor));
    else if (cursor.take('USING') || ((opens || common.size > 0) && cursor.take('UPDATE', 'TABLE')))
      level.expectsTable = true;
    else if (cursor.at('SELECT', 'DELETE') && cursor.next()) Object.assign(level, { isQuery: true, inFrom: false });
    else if (cursor.take(...ENDS_FROM)) level.inFrom = false;
    else if (atName(cursor)) {
      const isKeyword = NOT_CALLS.test(cursor.peek()?.key ?? '');
      const name = readName(cursor);
      if (cursor.at('(') && !(isKeyword && name.length === 1)) add('function', name);
      else if (expectsTable && !cursor.at('(')) add('table', name);
    } else cursor.next();
  }
  return [...found.values()].filter(({ name }) => name.length > 0);
}

/** Reads a dotted name, or one that IDENTIFIER() is given as plain text. Any other IDENTIFIER() names nothing. */
function readName(cursor: Cursor): string[] {
  if (cursor.at('IDENTIFIER (') && cursor.next()) {
    const isPlain = cursor.peek(1)?.kind === 'string' && cursor.peek(2)?.key === ')';
    if (!isPlain) return [];
    cursor.position += 3;
    return readName(new Cursor(tokenize(cursor.peek(-2)?.text ?? '')));
  }
  const parts: string[] = [];
  while (['word', 'quoted'].includes(cursor.peek()?.kind ?? '')) {
    parts.push(cursor.next().text);
    if (!cursor.take('.')) break;
  }
  return parts;
}

/** The names that WITH clauses define: `name [(columns)] AS (` after WITH or a comma. */
function commonTableNames(tokens: readonly Token[]): Set<string> {
  const names = new Set<string>();
  const cursor = new Cursor(tokens);
  for (const [at, { key }] of tokens.entries()) {
    if (key !== 'WITH' && key !== 'RECURSIVE' && key !== ',') continue;
    const ahead = cursor.fork(at + 2);
    if (ahead.take('(')) while (!ahead.done && ahead.next().key !== ')');
    if (ahead.at('AS (', 'MAX RECURSION')) names.add(tokens[at + 1]?.text.toLowerCase() ?? '');
  }
  return names;
}
