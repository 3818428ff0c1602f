import { type Token, tokenize } from '../syntax/lexer.js';
import { read } from '../syntax/reader.js';
import { endsOperand, isValue, isWord } from '../syntax/roles.js';
import type { Refusal, Span } from './write.js';

/** A written statement as tokens, with the parentheses to add or remove so that each part keeps its meaning. */
export class Layout {
  readonly tokens: readonly Token[];
  readonly unclearCase: Token | undefined;
  readonly #edited = new Map<Token, string>();

  constructor(
    readonly text: string,
    readonly spans: readonly Span[],
    readonly refusals: Refusal[],
  ) {
    this.tokens = tokenize(text);
    for (const span of spans) {
      span.first = this.#indexAt(span.start);
      span.last = this.#indexAt(span.end) - 1;
      if (span.part.kind === 'fragment' && span.first <= span.last) this.token(span.first).startsFragment = true;
    }
    this.unclearCase = read(this.tokens);
  }

  /** The key of a token, which is empty beyond either end. */
  key(at: number): string {
    return at < 0 ? '' : (this.tokens[at]?.key ?? '');
  }

  token(at: number): Token {
    return this.tokens[at] as Token;
  }

  /** Whether the tokens from `first` to `last` are an expression. It is undefined where that hangs on what a word is. */
  isWhole(first: number, last: number): boolean | undefined {
    const [start, end] = [this.token(first), this.token(last)];
    const [before, after] = [this.tokens[first - 1], this.tokens[last + 1]];
    if (first > last || start.expression !== end.expression || isValue(before)) return false;
    if (before?.role === 'infix' && /^(?:IN|IS|NOT)$/.test(before.key)) return before.unsure && undefined;
    if (end.awaitsAnd !== (before?.expression === end.expression && before.awaitsAnd)) return false;
    if (!endsOperand(end)) return isWord(end.key) && !isValue(this.tokens[last - 1]) && undefined;
    if (!/^(?:operand|prefix|open)$/.test(start.role)) return /^[-+\w]/.test(start.key) && undefined;
    if (after?.key === '(' && isWord(end.key) && end.role !== 'close') return false;
    if (endsOperand(before) && !before?.unsure) return undefined;
    if ((after?.role !== 'joiner' && after?.role !== 'suffix') || after.unsure || after.key === 'COLLATE') return true;
    // A word such as DAY or FILTER goes on with the last operand, or is an alias.
    const isInterval = this.key(last - 1) === 'INTERVAL' || this.key(last - 2) === 'INTERVAL';
    if (!isWord(after.key) || isInterval || /^(?:[(:'"]|NULLS$)/.test(this.key(last + 2))) return false;
    return end.role === 'operand' || undefined;
  }

  parenthesize(first: number, last: number): void {
    this.edit(first, (text) => `(${text}`).edit(last, (text) => `${text})`);
  }

  /** After a parenthesis, Spark would take a column called `values` in `values + 1` for the start of a subquery. */
  keepAsName(at: number): this {
    const isName = /^(?:SELECT|VALUES|FROM)$/.test(this.key(at)) && this.token(at).role === 'operand';
    return isName && /^[-+*)A-Z]/.test(this.key(at + 1)) ? this.edit(at, (it) => it.replace(/^\w+$/, '`$&`')) : this;
  }

  edit(at: number, change: (text: string) => string): this {
    const token = this.token(at);
    this.#edited.set(token, change(this.#edited.get(token) ?? this.text.slice(token.start, token.end)));
    return this;
  }

  refuse(reason: string, at?: number): void {
    this.refusals.push({ reason, at });
  }

  finalText(): string {
    let [text, from] = ['', 0];
    for (const [{ start, end }, edited] of [...this.#edited].sort(([a], [b]) => a.start - b.start)) {
      [text, from] = [text + this.text.slice(from, start) + edited, end];
    }
    return text + this.text.slice(from);
  }

  /** The index of the first token that starts at or after an offset. */
  #indexAt(offset: number): number {
    let low = 0;
    for (let high = this.tokens.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (this.token(middle).start < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
