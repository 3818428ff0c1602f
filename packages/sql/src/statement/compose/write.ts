import type { Fragment, Part } from '../statement.js';
import { tokenize, unclosedTail } from '../syntax/lexer.js';
import { type Value, value } from '../value.js';
import { type List, unpacking } from '../values/list.js';
import { END, flatten, listsToPack, type Step } from './steps.js';

/** A parameter as the warehouse takes it. NULL has neither text nor type. */
export interface Parameter {
  readonly name: string;
  readonly type: string | undefined;
  readonly text: string | null;
}

/** Where an interpolated part lies in the text. */
export interface Span {
  readonly part: Exclude<Part, string>;
  readonly start: number;
  readonly end: number;
  /** It is an item of `sql.join`. */
  readonly isItem: boolean;
  /** It is an AND or OR join, or an item of one, and starts and ends with the parentheses that we put around it. */
  readonly isGrouped: boolean;
  /** Its tokens, which `Layout` finds. When it has none, `last` is the one before it and `first` the one after. */
  first: number;
  last: number;
}

/** Why a statement must not be sent, and the offset in its text at which the trouble ends. */
export interface Refusal {
  readonly reason: string;
  readonly at?: number;
}

// Pairs of characters that would start a comment, a hint, a raw string or a substitution, or merge two quoted texts.
const MERGES = /^(?:--|\/\*|\*\/|\$[${]|\w['"]|''|""|``)/;
const QUOTED_JOIN = 'An AND or OR join cannot be grouped inside quotes. Write the conditions out, with parentheses.';

/** Writes parts as text with markers, so that no quote, comment or marker reaches from one part into another. */
export class Writer {
  text = '';
  readonly parameters = new Map<string, Parameter>();
  /** The values of the markers that the caller wrote, by marker. */
  readonly named = new Map<string, Value>();
  /** In the order in which they end, so each comes after those inside it. */
  readonly spans: Span[] = [];
  readonly refusals: Refusal[] = [];
  readonly #taken = new Set<string>();
  readonly #packed: ReadonlySet<List>;
  readonly #open: { part: Fragment; start: number; quoteStart?: number; isGrouped: boolean; groupOf?: string }[] = [];
  #count = 0;
  #lastText = ' ';
  /** The text since the start of the quote or comment that we are in. */
  #unclosed = '';

  constructor(root: Exclude<Part, string>, maxParameters: number) {
    const steps = flatten(root.kind === 'fragment' && !root.helper ? root.parts : [root]);
    for (const step of steps) this.#reserveNames(step);
    this.#packed = listsToPack(steps, maxParameters);
    for (const step of steps) {
      if (step === END) this.#leave();
      else if (typeof step === 'string') this.#writeText(step);
      else if (step.kind === 'named') this.named.set(`:${this.#bind(step.name, step.value)}`, step.value);
      else if (step.kind !== 'fragment') this.#writeLeaf(step);
      else this.#enter(step);
    }
  }

  /** A generated marker must not capture a name that the caller wrote. */
  #reserveNames(step: Step): void {
    if (typeof step === 'object' && step.kind === 'named') this.#taken.add(step.name.toLowerCase());
    if (typeof step !== 'string' || !step.includes(':')) return;
    for (const name of step.match(/(?<=:)p\d+/gi) ?? []) this.#taken.add(name.toLowerCase());
  }

  #quoteStart(): number | undefined {
    return this.#unclosed ? this.text.length - this.#unclosed.length : undefined;
  }

  /** Parentheses go around an AND or OR join and each of its items, whatever they hold. */
  #enter(part: Fragment): void {
    const parent = this.#open.at(-1);
    // A join in a join of the same kind has that one's parentheses.
    const isShared = part.link !== undefined && part.link === parent?.groupOf;
    let isGrouped = part.link ? !isShared && part.parts.length > 1 : parent?.part.link !== undefined;
    // After BETWEEN, two items are the bounds of a range and no condition.
    const mayBeRange = part.link === 'AND' && part.parts.length === 3 && /between/i.test(this.#lastText);
    isGrouped &&= !this.#unclosed && !(mayBeRange && tokenize(this.text).at(-1)?.key === 'BETWEEN');
    if (part.link && /^[^-/]/.test(this.#unclosed)) this.#refuse(QUOTED_JOIN);
    const groupOf = isGrouped || isShared ? part.link : undefined;
    this.#open.push({ part, start: this.text.length, quoteStart: this.#quoteStart(), isGrouped, groupOf });
    if (isGrouped) this.#write('(');
  }

  #leave(): void {
    const entered = this.#open.pop();
    if (!entered) return;
    if (entered.quoteStart !== undefined) {
      const escapesNext = unclosedTail(`'${this.#unclosed.replace(/[^\\]/g, ' ')}'`) !== '';
      if (escapesNext || this.#quoteStart() !== entered.quoteStart) {
        this.#refuse('A fragment changes where the quotes or comment around it end. Move them into the fragment.');
      }
      return;
    }
    // The space keeps a backslash at the end of the comment from carrying it on to the next line.
    if (this.#unclosed.startsWith('--')) this.#writeText(' \n');
    if (this.#unclosed) this.#refuse('A fragment leaves a quote or comment open. Close it in the same fragment.');
    if (entered.isGrouped) this.#write(')');
    this.#addSpan(entered.part, entered.start, entered.isGrouped);
  }

  #addSpan(part: Span['part'], start: number, isGrouped: boolean): void {
    const isItem = this.#open.at(-1)?.part.helper === 'join';
    this.spans.push({ part, start, end: this.text.length, isItem, isGrouped, first: 0, last: 0 });
  }

  #refuse(reason: string): void {
    this.refusals.push({ reason, at: this.text.length });
  }

  #writeText(text: string): void {
    this.#write(text);
    this.#unclosed = unclosedTail(this.#unclosed + text);
  }

  #write(text: string): void {
    if (text === '') return;
    const seam = text[0] === ' ' || this.#lastText.endsWith(' ') ? '' : this.#lastText.slice(-1) + text[0];
    const merges = seam !== '' && (MERGES.test(seam) || (/\w\w/.test(seam) && /:p\d+$/.test(this.#lastText)));
    this.text += merges && !this.#unclosed ? ` ${text}` : text;
    this.#lastText = text;
  }

  #writeLeaf(part: Exclude<Span['part'], { kind: 'fragment' | 'named' }>): void {
    const start = this.text.length;
    if (part.kind === 'value') this.#writeValue(part);
    else if (part.kind === 'packed') this.#writeValue(value('STRING', part.json));
    else if (part.kind === 'list') this.#writeList(part);
    else if (part.kind !== 'invalid') this.#write(part.text);
    else this.#refuse(`Parameter :${this.#writeMarker(part.name)} is invalid: ${part.reason}.`);
    this.#addSpan(part, start, false);
    if (!this.#unclosed) return;
    const isHelper = part.kind === 'identifier' || part.kind === 'literal' || part.kind === 'list';
    const what = isHelper ? `sql.${part.kind}()` : `Parameter :p${this.#count}`;
    this.#refuse(`${what} is inside quotes or a comment. Remove them, and build any longer text in JavaScript.`);
  }

  #writeMarker(given?: string): string {
    let name = given;
    while (!name || (!given && this.#taken.has(name))) name = `p${++this.#count}`;
    // Directly after a name, a colon would start a JSON path.
    this.#write(/[\w:`)\]]/.test(this.#lastText.slice(-1)) ? ` :${name}` : `:${name}`);
    return name;
  }

  #writeValue(bound: Value): void {
    // Neither bytes nor the type of a NULL can travel in a parameter.
    const typedNull = bound.text === null && bound.type !== undefined;
    const call = typedNull ? 'CAST(' : bound.type === 'BINARY' ? 'unhex(' : '';
    if (call) this.#write(/\w/.test(this.#lastText.slice(-1)) ? ` ${call}` : call);
    this.#bind(this.#writeMarker(), bound.type === 'BINARY' ? value('STRING', bound.text) : bound);
    if (call) this.#write(typedNull ? ` AS ${bound.type})` : ')');
  }

  #writeList(list: List): void {
    const isPacked = this.#packed.has(list);
    const [before, after] = isPacked ? unpacking(list) : ['', ''];
    const items = isPacked ? [value('STRING', JSON.stringify(list.items.map(({ text }) => text)))] : list.items;
    this.#write(list.items.length === 0 ? '(SELECT NULL WHERE FALSE' : `(${before}`);
    for (const [at, item] of items.entries()) {
      if (at > 0) this.#write(', ');
      this.#writeValue(item);
    }
    this.#write(`${after})`);
  }

  #bind(name: string, { type, text }: Value): string {
    const parameter = { name, type: text === null ? undefined : type, text };
    const earlier = this.parameters.get(name);
    if (earlier && (earlier.type !== parameter.type || earlier.text !== text)) {
      this.#refuse(`Parameter :${name} is given two different values. Rename one of them.`);
    }
    this.parameters.set(name, parameter);
    return name;
  }
}
