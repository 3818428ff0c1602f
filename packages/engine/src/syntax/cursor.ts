import { syntaxError, unsupported } from '../errors.js';
import type { Token } from './lexer.js';

const OPENERS = new Set(['(', '[', 'CASE']);
const MAX_DEPTH = 70;

/** Reads a statement's tokens from left to right. A phrase is keywords or symbols, separated by spaces. */
export class Cursor {
  position = 0;
  #depth = 0;

  constructor(readonly tokens: readonly Token[]) {}

  get done(): boolean {
    return this.position >= this.tokens.length;
  }

  peek(ahead = 0): Token | undefined {
    return this.tokens[this.position + ahead];
  }

  /** A second cursor, for looking further ahead. */
  fork(ahead = 0): Cursor {
    const other = new Cursor(this.tokens);
    other.position = this.position + ahead;
    other.#depth = this.#depth;
    return other;
  }

  /** Reads something that may hold more of its own kind. */
  nested<Item>(read: () => Item, levels = 1): Item {
    this.#depth += levels;
    if (this.#depth > MAX_DEPTH) throw unsupported('A statement this deeply nested');
    const item = read();
    this.#depth -= levels;
    return item;
  }

  /** Reads something, and gives it with the text that it was read from. */
  withText<Item>(read: () => Item): [item: Item, text: string] {
    const first = this.peek();
    const item = read();
    return [item, first?.source.slice(first.start, this.peek(-1)?.end) ?? ''];
  }

  next(): Token {
    const token = this.peek();
    if (!token) throw this.unexpected();
    this.position++;
    return token;
  }

  /** Whether one of the phrases comes next. */
  at(...phrases: readonly string[]): boolean {
    const first = this.peek()?.key;
    const matches = (phrase: string): boolean => phrase.split(' ').every((key, i) => this.peek(i)?.key === key);
    return !!first && phrases.some((phrase) => phrase.startsWith(first) && matches(phrase));
  }

  /** Moves past the first of the phrases that comes next, and returns it. */
  take<Phrase extends string>(...phrases: readonly Phrase[]): Phrase | undefined {
    const found = phrases.find((phrase) => this.at(phrase));
    if (found) this.position += found.split(' ').length;
    return found;
  }

  expect<Phrase extends string>(...phrases: readonly Phrase[]): Phrase {
    const found = this.take(...phrases);
    if (!found) throw this.unexpected(`expected ${phrases.join(' or ')}`);
    return found;
  }

  expectEnd(): void {
    if (!this.done) throw this.unexpected('a semicolon is missing, or this clause is not supported locally');
  }

  identifier(): string {
    const kind = this.peek()?.kind;
    if (kind !== 'word' && kind !== 'quoted') throw this.unexpected('expected a name');
    return this.next().text;
  }

  /** A name of one or more parts, such as `main.sales.orders`. */
  name(): string[] {
    const parts = [this.identifier()];
    while (this.take('.')) parts.push(this.identifier());
    if (this.at('@')) throw unsupported('Time travel');
    if (this.at('-')) throw this.unexpected('put a name with such a character in backticks');
    return parts;
  }

  string(): string {
    if (this.peek()?.kind !== 'string') throw this.unexpected('expected text in quotes');
    let text = '';
    while (this.peek()?.kind === 'string') text += this.next().text;
    return text;
  }

  integer(): number {
    if (this.peek()?.kind !== 'number' || /\D/.test(this.peek()?.text ?? ''))
      throw this.unexpected('expected a number');
    return Number(this.next().text);
  }

  list<Item>(item: () => Item, separator = ','): Item[] {
    const items = [item()];
    while (this.take(separator)) items.push(item());
    return items;
  }

  /** A list in parentheses, which may be empty. */
  parenthesized<Item>(item: () => Item): Item[] {
    this.expect('(');
    const items = this.at(')') ? [] : this.list(item);
    this.expect(')');
    return items;
  }

  /** The tokens up to the first of the phrases outside brackets and CASE, an unmatched bracket, or the end. */
  until(...phrases: readonly string[]): Token[] {
    const start = this.position;
    const open: string[] = [];
    for (; !this.done; this.position++) {
      const key = this.peek(-1)?.key === '.' ? '' : (this.peek()?.key ?? '');
      if (open.length === 0 && key && (key === ')' || this.at(...phrases))) break;
      if (OPENERS.has(key)) open.push(key);
      else if (key === ')' || key === ']' || (key === 'END' && open.at(-1) === 'CASE')) open.pop();
    }
    return this.tokens.slice(start, this.position);
  }

  /** The tokens between the next opening parenthesis and its partner. */
  enclosed(): Token[] {
    this.expect('(');
    const inner = this.until();
    this.expect(')');
    return inner;
  }

  unexpected(hint?: string): Error {
    return syntaxError(this.peek()?.text, hint, (this.peek() ?? this.tokens.at(-1))?.start);
  }
}
