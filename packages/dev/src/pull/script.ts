import type { SqlEngineSession, SqlResult } from '@lakeauth/testing';
import { SqlError } from '@lakeauth/testing';
import { oneLine } from '../log.js';
import { requireInert, Unusable } from './sql-text.js';

/** A seed that is run as it is written, so that it holds only statements which work. */
export class Script {
  readonly #lines: string[] = [];
  readonly #done = new Set<string>();
  /** What the developer should know, each also a comment in the seed. */
  readonly notes: string[] = [];

  constructor(private readonly session: SqlEngineSession) {}

  get text(): string {
    return `${this.#lines
      .join('\n')
      .replace(/\n{3,}/g, '\n\n')
      .trim()}\n`;
  }

  /** Adds a statement, or rejects with the reason why it cannot run. */
  async run(text: string): Promise<void> {
    await this.#execute(text);
    this.#lines.push(`${text};`);
  }

  /** The names of a query's columns. It adds nothing to the seed. */
  async columnsOf(query: string): Promise<string[]> {
    return (await this.#execute(`DESCRIBE QUERY ${query}`)).rows.map(([name]) => String(name));
  }

  #execute(text: string): Promise<SqlResult> {
    requireInert(text);
    return this.session.execute({ text, parameters: [], readOnly: false, signal: new AbortController().signal });
  }

  /** Adds a statement unless the seed has it already. */
  async runOnce(text: string): Promise<void> {
    if (this.#done.has(text)) return;
    await this.run(text);
    this.#done.add(text);
  }

  comment(text: string): void {
    this.#lines.push(`-- ${oneLine(text, 1000)}`);
  }

  note(text: string): void {
    this.notes.push(oneLine(text, 1000));
    this.comment(text);
  }

  blankLine(): void {
    this.#lines.push('');
  }
}

/** Does the work, and gives the reason if a definition stopped it. */
export async function problemOf(work: () => unknown): Promise<string | undefined> {
  try {
    await work();
    return undefined;
  } catch (error) {
    if (error instanceof Unusable) return error.message;
    if (!(error instanceof SqlError)) throw error;
    // The engine's advice is for someone who writes the SQL.
    return error.message.replace(/^\[[\w.]+\] | SQLSTATE: \w{5}$/g, '').replace(/(?<=not supported locally\.) .*/s, '');
  }
}
