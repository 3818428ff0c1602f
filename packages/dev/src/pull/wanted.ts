import { statSync } from 'node:fs';
import { join, resolve as resolvePath } from 'node:path';
import { CommandError } from '../command-error.js';
import { oneLine } from '../log.js';
import { QueryError, queryFiles, readSource } from '../types/source.js';
import { isBuiltIn, isFullName, pathOf, type Ref } from './model.js';
import { resolve, storedReferences } from './needs.js';

/** Something to pull, and the query file that asks for it, if one does. */
export interface Wanted extends Ref {
  readonly file?: string;
}

/** Where the local engine looks up a short name. */
const DEFAULT_NAMESPACE = ['main', 'default'];
const EXAMPLE = 'lakeauth pull main.shop.orders --profile dev';

export function namedTables(names: readonly string[]): Wanted[] {
  return names.map((name) => {
    const ref = { kind: 'table', path: pathOf(name) } as const;
    const shown = oneLine(name, 300);
    if (!isFullName(ref.path)) throw new CommandError(`"${shown}" is not a table's full name. For example: ${EXAMPLE}`);
    if (isBuiltIn(ref)) throw new CommandError(`${shown} exists in every local workspace. Leave it out.`);
    return ref;
  });
}

/** The tables that the query files read or write, and the functions that they call by a dotted name. */
export function queriedObjects(cwd: string, folder: string): Wanted[] {
  const path = resolvePath(cwd, folder);
  const files = statSync(path, { throwIfNoEntry: false })?.isDirectory() ? queryFiles(path).sort() : [];
  const wanted = files.flatMap((name) => {
    const file = oneLine(join(folder, name), 300);
    return storedReferences(sourceOf(path, name, file))
      .filter((reference) => reference.kind === 'table' || reference.name.length > 1)
      .map((reference) => ({ ...resolve(reference, DEFAULT_NAMESPACE), file }))
      .filter((ref) => !isBuiltIn(ref));
  });
  if (wanted.length > 0) return wanted;
  throw new CommandError(`No .sql file in ${folder} reads a table to pull. Name the tables, as in: ${EXAMPLE}`);
}

function sourceOf(folder: string, name: string, label: string): string {
  try {
    return readSource(folder, name);
  } catch (error) {
    throw error instanceof QueryError ? new CommandError(`${label}:${error.line}: ${error.message}`) : error;
  }
}
