/** A `stop`, such as a comma or WHERE, ends an expression. A `joiner`, such as a dot, and a `suffix` add to an operand. */
export type Role = 'operand' | 'suffix' | 'joiner' | 'infix' | 'prefix' | 'open' | 'close' | 'stop';

/** The tokens between two stops or brackets, by index. What is inside further brackets has its own. */
export type Expression = { first: number; last: number; clause: string; bracket: Token | undefined };

const UNREAD: Expression = { first: 0, last: 0, clause: '', bracket: undefined };

/** A word, number, marker, quoted text or symbol. The lexer finds it, and `read` works out the rest. */
export class Token {
  role: Role = 'operand';
  /** A stop is in the expression that follows it. */
  expression = UNREAD;
  /** How many brackets are around it. */
  depth = 0;
  /** How tightly an operator binds, and 0 for anything else. */
  precedence = 0;
  /** It may be a keyword or a name. */
  unsure = false;
  /** A BETWEEN in its expression is still without its AND. */
  awaitsAnd = false;
  startsFragment = false;

  /** `key` is a word in capitals, a symbol or marker as written, or the quote alone for quoted text. */
  constructor(
    readonly key: string,
    readonly start: number,
    readonly end: number,
  ) {}
}

const OPENER = /--|\/\*(?!\+)|\$\$|[rR](?<!\w\w)['"]|['"`]/g;
const OPENER_HERE = new RegExp(OPENER.source, 'y');
/** What counts inside each kind of quote or comment. The group is what closes it. */
const EDGES: Readonly<Record<string, RegExp>> = {
  '--': /(\r|(?<!\\)\n)/g, // A backslash carries the comment on to the next line.
  '/*': /\/\*(?!\+)|(\*\/)/g,
  "'": /\\.|''|(')/gs,
  '"': /\\.|""|(")/gs,
  '`': /``|(`)/g,
};
const NUMBER = /[\d.]+e[+-]\d+|[\w.]+/iy;
// Directly after a name or a bracket, a colon starts a JSON path and not a marker.
const SYMBOL = /(?<![\w:`)\]]):[A-Za-z_]\w*|<=>|<<|>>>?|[<>=!]=|<>|\|\||[-=|]>|\??::|\/\*\+|\*\/(?!\*)|[\s\S]/y;

const isDigit = (code: number): boolean => code >= 48 && code <= 57;
const isWide = (code: number): boolean => code > 127 && /\S/.test(String.fromCharCode(code));
const isLetter = (code: number): boolean => ((code | 32) >= 97 && (code | 32) <= 122) || code === 95 || isWide(code);

/** Splits text as Spark's lexer does, without spaces and comments. A quote that is never closed runs to the end. */
export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  for (let start = 0, end = 1; start < text.length; start = end++) {
    const code = text.charCodeAt(start);
    if (code <= 32 || (code > 127 && !isLetter(code))) continue;
    let key: string;
    if (isLetter(code) && !((code | 32) === 114 && text.charCodeAt(end) < 40 && matchAt(OPENER_HERE, text, start))) {
      let highest = code;
      for (let next = 0; end < text.length; end++, highest = Math.max(highest, next)) {
        next = text.charCodeAt(end);
        if (!isLetter(next) && !isDigit(next)) break;
      }
      key = highest < 97 ? text.slice(start, end) : text.slice(start, end).toUpperCase();
    } else if (code === 40 || code === 41 || code === 46 || (code > 41 && code < 63 && text[end] === ' ')) {
      key = text.charAt(start);
    } else {
      // No quote or comment starts with a digit, or with one of : ; < = >
      const opener = code >= 48 && code <= 62 ? '' : matchAt(OPENER_HERE, text, start);
      key = opener || matchAt(isDigit(code) ? NUMBER : SYMBOL, text, start);
      end = opener ? (endOf(opener, text, start + opener.length) ?? text.length) : start + key.length;
      if (opener === '--' || opener === '/*') continue;
    }
    tokens.push(new Token(key, start, end));
  }
  return tokens;
}

/** The end of `text`, from the start of a quote or comment that it leaves open. Empty when it leaves none open. */
export function unclosedTail(text: string): string {
  for (let at: number | undefined = 0; ; ) {
    OPENER.lastIndex = at;
    const opener = OPENER.exec(text);
    if (!opener) return '';
    at = endOf(opener[0], text, OPENER.lastIndex);
    if (at === undefined) return text.slice(opener.index);
  }
}

function matchAt(pattern: RegExp, text: string, at: number): string {
  pattern.lastIndex = at;
  return pattern.test(text) ? text.slice(at, pattern.lastIndex) : '';
}

function endOf(opener: string, text: string, from: number): number | undefined {
  const edges = EDGES[opener] ?? new RegExp(opener === '$$' ? '(\\$\\$)' : `(${opener[1]})`, 'g');
  edges.lastIndex = from;
  for (let depth = 1, edge = edges.exec(text); edge; edge = edges.exec(text)) {
    depth += edge[1] ? -1 : edge[0] === '/*' ? 1 : 0;
    if (depth === 0) return edges.lastIndex;
  }
  return undefined;
}
