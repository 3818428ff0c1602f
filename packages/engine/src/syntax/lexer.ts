import { syntaxError } from '../errors.js';
import type { Constant } from '../values/types.js';
import type { StoredRows } from './ast.js';

/** A piece of SQL text. `text` is what it means: a string's characters, a name without its backticks. */
export interface Token {
  readonly kind: 'word' | 'quoted' | 'string' | 'number' | 'symbol' | 'bound' | 'invalid';
  readonly text: string;
  /** A word in capitals or a symbol, and otherwise empty: quoting a word keeps it from being a keyword. */
  readonly key: string;
  /** The whole text, in which it lies from `start` to `end`. */
  readonly source: string;
  readonly start: number;
  readonly end: number;
  /** What a `bound` token stands for: a parameter's value, or the rows of a file. */
  readonly constant?: Constant;
  readonly rows?: StoredRows;
}

const PATTERNS: readonly (readonly [Token['kind'] | 'space', RegExp])[] = [
  ['space', /[\s\ufeff]+|--[^\r\n]*/y],
  ['string', /[rR](?:'[^']*'|"[^"]*")/y],
  ['number', /(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?(?:bd|[lsydf])?(?![\p{L}\d_])/iuy],
  ['word', /\w+/y],
  ['quoted', /`[^`]*(?:``[^`]*)*`/y],
  // The body of a metric view or a Python function. It is one token, so that its statement can be refused by name.
  ['symbol', /\$\$.*?\$\$/sy],
  ['symbol', /<=>|<>|<=|>=|==|!=|\|\||\|>|->|=>|::|\?::|[-+*/%=<>()[\],.;:?&|^~!@{}$]/y],
];

const ESCAPES: Readonly<Record<string, string>> = {
  0: '\0',
  b: '\b',
  n: '\n',
  r: '\r',
  t: '\t',
  Z: '\x1a',
  '%': '\\%',
  _: '\\_',
};

/** Splits text into tokens. What cannot be read ends the list with an `invalid` token, which says why. */
export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  for (let start = 0; start < text.length; ) {
    const [kind, end, problem] = scan(text, start);
    const source = text.slice(start, end);
    if (kind !== 'space') {
      const key = kind === 'word' || kind === 'symbol' ? source.toUpperCase() : '';
      tokens.push({ kind, text: problem ?? meaning(kind, source), key, source: text, start, end });
    }
    start = end;
  }
  return tokens;
}

/** Fails on the token that {@link tokenize} could not read. */
export function requireValid(tokens: readonly Token[], source: string): void {
  const last = tokens.at(-1);
  if (last?.kind === 'invalid') throw syntaxError(source.slice(last.start).split(/\r|\n/)[0], last.text, last.start);
}

type Scanned = readonly [kind: Token['kind'] | 'space', end: number, problem?: string];

function scan(text: string, start: number): Scanned {
  const first = text.charAt(start);
  if (text.startsWith('/*', start)) return scanComment(text, start);
  if (first === "'" || first === '"') return scanString(text, start);
  for (const [kind, pattern] of PATTERNS) {
    pattern.lastIndex = start;
    if (pattern.test(text)) return [kind, pattern.lastIndex];
  }
  if (first === '`') return ['invalid', text.length, 'this backtick is never closed'];
  if (/[‘’“”]/.test(first)) return ['invalid', text.length, 'replace curly quotes with straight ones'];
  return ['invalid', text.length, 'put text in quotes, and a name with such a character in backticks'];
}

function scanString(text: string, start: number): Scanned {
  const quote = text[start];
  for (let at = start + 1; at < text.length; at++) {
    if (text[at] === '\\' || (text[at] === quote && text[at + 1] === quote)) at++;
    else if (text[at] === quote) return ['string', at + 1];
  }
  return ['invalid', text.length, 'this quote is never closed'];
}

function scanComment(text: string, start: number): Scanned {
  const marks = /\/\*|\*\//g;
  marks.lastIndex = start;
  let depth = 0;
  for (let mark = marks.exec(text); mark; mark = marks.exec(text)) {
    depth += mark[0] === '/*' ? 1 : -1;
    if (depth === 0) return ['space', marks.lastIndex];
  }
  return ['invalid', text.length, 'this comment is never closed'];
}

function meaning(kind: Token['kind'], source: string): string {
  if (kind === 'quoted') return source.slice(1, -1).replaceAll('``', '`');
  if (kind !== 'string') return source;
  if (/^r/i.test(source)) return source.slice(2, -1);
  const quote = source.charAt(0);
  const escapes = new RegExp(
    `${quote}${quote}|\\\\(u[\\da-fA-F]{4}|U00(?:0[\\da-fA-F]|10)[\\da-fA-F]{4}|[01][0-7]{2}|.)`,
    'gs',
  );
  return source.slice(1, -1).replace(escapes, (_, code?: string) => {
    if (code === undefined) return quote;
    if (code.length === 1) return ESCAPES[code] ?? code;
    return String.fromCodePoint(code.length === 3 ? Number.parseInt(code, 8) : Number.parseInt(code.slice(1), 16));
  });
}

/** The statements of a script, without their semicolons. */
export function splitStatements(tokens: readonly Token[]): Token[][] {
  const statements: Token[][] = [[]];
  for (const token of tokens) {
    if (token.key === ';') statements.push([]);
    else statements.at(-1)?.push(token);
  }
  return statements.filter((statement) => statement.length > 0);
}
