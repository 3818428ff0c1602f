import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { decodeText } from '@lakeauth/core/internal';
import { type Document, isAlias, isMap, isScalar, isSeq, LineCounter, type Node, parseDocument } from 'yaml';
import { CommandError } from '../command-error.js';
import { findPasteFault } from './pasted-text.js';

const MAX_BYTES = 1024 * 1024;
const MAX_MERGE_DEPTH = 8;
const MAX_DATA_VALUES = 1000;

interface Source {
  readonly path: string;
  /** As shown to the developer. */
  readonly label: string;
  readonly document: Document;
  readonly lines: LineCounter;
}

/** What reading a setting takes, whether one file holds it or a bundle's files hold it between them. */
export interface ConfigValue {
  readonly exists: boolean;
  readonly isList: boolean;
  readonly where: string;
  fail(problem: string): never;
  get(key: string): ConfigValue;
  entries(): Map<string, ConfigValue>;
  items(): ConfigValue[];
  optionalText(): string | undefined;
  text(): string;
}

/** A place in a YAML file, which may be empty. It reads as text or a list, and names its file and line when it cannot. */
export class YamlValue implements ConfigValue {
  readonly #node: Node | undefined;

  constructor(
    private readonly source: Source,
    node: unknown,
    private readonly offset: number,
    private readonly name: string,
  ) {
    const resolved = isAlias(node) ? node.resolve(source.document) : (node as Node | null);
    if (isAlias(node) && !resolved) this.fail(`refers to *${node.source}, which is not defined`);
    const isNull = isScalar(resolved) && resolved.type === 'PLAIN' && /^(|~|null)$/i.test(String(resolved.value ?? ''));
    this.#node = isNull ? undefined : (resolved ?? undefined);
  }

  get exists(): boolean {
    return this.#node !== undefined;
  }

  get file(): string {
    return this.source.path;
  }

  /** Such as `app.yaml:3`. */
  get where(): string {
    return `${this.source.label}:${this.source.lines.linePos(this.offset).line}`;
  }

  fail(problem: string): never {
    throw new CommandError(`${this.where}: ${this.name || 'the file'} ${problem}.`);
  }

  get(key: string): YamlValue {
    return this.entries().get(key) ?? this.#child(key, undefined, this.offset);
  }

  entries(depth = 0): Map<string, YamlValue> {
    if (!this.#node) return new Map();
    if (!isMap(this.#node) || depth > MAX_MERGE_DEPTH) this.fail('must be a mapping of "key: value" lines');
    const own = new Map(
      this.#node.items.map(({ key, value }) => {
        const name = String(isScalar(key) ? key.value : key);
        return [name, this.#child(name, value, (key as Node | null)?.range?.[0] ?? this.offset)];
      }),
    );
    const merged = own.get('<<')?.items() ?? [];
    own.delete('<<');
    return new Map([...merged.reverse().flatMap((base) => [...base.entries(depth + 1)]), ...own]);
  }

  /** A misspelt key would otherwise be a setting that silently does nothing. */
  allowKeys(...allowed: string[]): void {
    for (const [key, value] of this.entries()) {
      if (!allowed.includes(key)) value.fail(`is not a setting. The settings here are: ${allowed.join(', ')}`);
    }
  }

  get isMapping(): boolean {
    return isMap(this.#node);
  }

  get isList(): boolean {
    return isSeq(this.#node);
  }

  /** A single value reads as a list of one. */
  items(): YamlValue[] {
    if (!isSeq(this.#node)) return this.exists ? [this] : [];
    return this.#node.items.map(
      (item, index) =>
        new YamlValue(this.source, item, (item as Node).range?.[0] ?? this.offset, `${this.name}[${index}]`),
    );
  }

  /** As written: `007` and `1.10` are not turned into numbers. */
  optionalText(): string | undefined {
    if (!this.#node) return undefined;
    return isScalar(this.#node) ? String(this.#node.value) : this.fail('must be a single value, not a list or mapping');
  }

  /** A name or path, without stray space around it. */
  text(): string {
    return this.optionalText()?.trim() || this.fail('is missing');
  }

  /** As JSON would hold it. A number or boolean is one only without quotes, and `007` stays text. */
  data(budget = { left: MAX_DATA_VALUES }): unknown {
    // Aliases can make a short file endless.
    if (budget.left-- === 0) throw new CommandError(`${this.where}: this holds more than ${MAX_DATA_VALUES} values.`);
    if (this.isList) return this.items().map((item) => item.data(budget));
    if (this.isMapping) return Object.fromEntries([...this.entries()].map(([key, item]) => [key, item.data(budget)]));
    const text = this.optionalText();
    if (text === undefined || (isScalar(this.#node) && this.#node.type !== 'PLAIN')) return text ?? null;
    if (/^(true|false)$/i.test(text)) return text.toLowerCase() === 'true';
    const isNumber = /^-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?$/i.test(text);
    return isNumber && Math.abs(Number(text)) <= Number.MAX_SAFE_INTEGER ? Number(text) : text;
  }

  /** The absolute path of a file that is named relative to this one. */
  path(): string {
    // A file that was written on Windows should work for the rest of the team too.
    const path = resolve(dirname(this.file), this.text().replaceAll('\\', '/'));
    return existsSync(path) ? path : this.fail(`names ${this.text()}, which does not exist`);
  }

  #child(key: string, node: unknown, offset: number): YamlValue {
    return new YamlValue(this.source, node, offset, this.name ? `${this.name}.${key}` : key);
  }
}

/** The path of `<stem>.yaml` or `<stem>.yml` in a folder. */
export function findYaml(folder: string, stem: string): string | undefined {
  return ['yaml', 'yml'].map((extension) => join(folder, `${stem}.${extension}`)).find((path) => existsSync(path));
}

/** Reads a file however it was saved. Messages name it relative to `cwd`. The Databricks CLI lets a key repeat. */
export function readYaml(path: string, cwd: string, { lastKeyWins = false } = {}): YamlValue {
  const label = relative(cwd, path);
  const stats = statSync(path);
  if (!stats.isFile() || stats.size > MAX_BYTES) throw new CommandError(`${label} must be a file of at most 1 MB.`);
  const text = decodeText(readFileSync(path)).replace(/\r\n?/g, '\n');
  const lines = new LineCounter();
  const document = parseDocument(text, {
    schema: 'failsafe',
    lineCounter: lines,
    prettyErrors: false,
    uniqueKeys: !lastKeyWins,
  });
  const fail = (offset: number, problem: string): never => {
    throw new CommandError(`${label}:${lines.linePos(offset).line}: ${problem}.`);
  };
  // A comment in a legacy code page does no harm, but a value would be read wrongly.
  const garbled = /^(?:[^#\n]|(?<=\S)#)*\uFFFD/m.exec(text);
  if (garbled) fail(garbled.index, 'this line is not UTF-8. Save the file as UTF-8');
  const pasted = findPasteFault(text, document);
  if (pasted) fail(pasted.offset, pasted.problem);
  const [error] = document.errors;
  if (error)
    fail(error.pos[0], error.code === 'MULTIPLE_DOCS' ? 'the file holds a second YAML document' : error.message);
  return new YamlValue({ path, label, document, lines }, document.contents, 0, '');
}
