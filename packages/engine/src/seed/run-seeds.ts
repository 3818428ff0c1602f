import { dirname, resolve } from 'node:path';
import { SqlError } from '@lakeauth/testing';
import { ACCOUNT_USERS, APP } from '../catalog/access.js';
import { Session, type Warehouse } from '../session.js';
import { bindParameters } from '../statements/binding.js';
import { type Route, route } from '../statements/index.js';
import type { Cursor } from '../syntax/cursor.js';
import { requireValid, splitStatements, type Token, tokenize } from '../syntax/lexer.js';
import { lineAt, tidy } from '../text.js';
import { BUILT_IN_SEED, markBuiltIn } from './built-in.js';
import { copyInto } from './copy-into.js';
import { DataFiles } from './data-files.js';
import { DataFileError } from './file-options.js';
import { SeedError } from './seed-error.js';
import { readTextFile } from './text-file.js';

/** The line between the cells of a notebook that was exported as SQL. */
const CELL_BREAK = /^-- COMMAND -{10}$/gm;

/** How a seed from `lakeauth pull` starts. Its principals are real ones, so a stranger among them is no misspelling. */
export const PULLED_MARK = '-- Written by lakeauth pull.';

/** A user or group that a seed gives something to, and where, as `file:line`. */
export interface Grantee {
  readonly principal: string;
  readonly place: string;
}

/** Runs the files, then the inline text, in one administrator's session. `files` is every file that was read. */
export async function runSeeds(
  warehouse: Warehouse,
  paths: readonly string[],
  inline: string | undefined,
): Promise<{ files: string[]; grantees: Grantee[]; warnings: string[] }> {
  const seeds = paths.map((path) => resolve(path));
  const seen = new Set(seeds);
  const loaded = new Set<string>();
  const grantees: Grantee[] = [];
  const warnings = new Set<string>();
  const session = new Session(warehouse, 'administrator');
  const { signal } = new AbortController();
  const invalid = (message: string, cause: Error): Error => new SeedError(message, cause, seen);

  async function runScript(name: string, source: string, folder: string): Promise<void> {
    const text = source.replace(CELL_BREAK, ';');
    const files = new DataFiles(warehouse.database, folder, seen, warnings, () => session.zone);
    const onPrincipal = (principal: string, offset: number): void => {
      if (principal !== APP && principal !== ACCOUNT_USERS && !text.startsWith(PULLED_MARK))
        grantees.push({ principal, place: `${name}:${lineAt(text, offset)}` });
    };
    const choose = (cursor: Cursor): Route => {
      if (cursor.take('COPY INTO')) return { writes: true, handler: (statement) => copyInto(statement, files, loaded) };
      const { writes, handler } = route(cursor);
      const onWarning = (message: string): void =>
        void warnings.add(`${name}:${lineAt(text, cursor.tokens[0]?.start ?? 0)}: ${message}`);
      return { writes, handler: (statement) => handler({ ...statement, onPrincipal, onWarning }) };
    };
    for (const tokens of splitStatements(tokenize(text))) {
      try {
        requireValid(tokens, text);
        await session.run(await files.substitute(bindParameters(tokens, [])), false, signal, choose);
      } catch (error) {
        if (!(error instanceof SqlError || error instanceof DataFileError)) throw error;
        const place = `${name}:${lineAt(text, faultOffset(error, tokens))}`;
        const message = error.message.replace(/ SQLSTATE: \w{5}$/, '');
        throw invalid(error instanceof SqlError ? `${place}: ${message}` : `${message} (Loaded by ${place}.)`, error);
      }
    }
  }

  await runScript('built-in seed', BUILT_IN_SEED, process.cwd());
  markBuiltIn(warehouse.metastore);
  for (const path of seeds) {
    const text = await readTextFile(path, 'Save the file as UTF-8.').catch((error: Error) => {
      throw invalid(error.message, error);
    });
    await runScript(path, text, dirname(path));
  }
  if (inline) await runScript('inline seed', tidy(inline), process.cwd());
  return { files: [...seen], grantees, warnings: [...warnings] };
}

/** Where a statement went wrong: at the one token that the error quotes, or else at its start. */
function faultOffset(error: Error & { readonly offset?: number }, tokens: readonly Token[]): number {
  const quoted = /'([^']+)'|`([^`]+)`(?!\.`)/.exec(error.message)?.slice(1).join('');
  const [match, another] = tokens.filter(({ text }) => text === quoted);
  return error.offset ?? (match && !another ? match : tokens[0])?.start ?? 0;
}
