import { relative, sep } from 'node:path';
import { scalarType } from '@lakeauth/sql/internal';
import { CommandError } from '../command-error.js';
import { oneLine } from '../log.js';
import { findColumns } from './columns.js';
import type { Describer } from './describer.js';
import { functionName } from './names.js';
import { OUTPUT, readOutput, sqlPackage } from './output.js';
import { type Query, readQuery } from './query-file.js';
import { MARK, render, type TypedQuery, withoutNames } from './render.js';
import { QueryError, queryFiles, readSource } from './source.js';

export const DEFAULT_FOLDER = 'queries';

/** What a folder's `index.ts` should hold. */
export interface Generated {
  /** Its path, as shown to the developer. */
  readonly label: string;
  readonly text: string;
  readonly isStale: boolean;
  /** Such as "3 queries". */
  readonly count: string;
  readonly notes: readonly string[];
}

/** Reads and describes every query, and writes nothing. It rejects with the mistakes of all the files at once. */
export async function generate(cwd: string, folder: string, describer: Describer): Promise<Generated> {
  const labelOf = (file: string): string =>
    oneLine([...relative(cwd, folder).split(sep), file].filter(Boolean).join('/'), 300);
  const [label, current] = [labelOf(OUTPUT), readOutput(folder)];
  if (current?.trim() && !current.includes(MARK)) {
    throw new CommandError(`${label} was not written by lakeauth types, so it is left alone. Rename it.`);
  }

  const queries: TypedQuery[] = [];
  const [problems, notes]: [string[], string[]] = [[], []];
  for (const file of queryFiles(folder).sort()) {
    try {
      const name = functionName(file);
      const twin = queries.find((query) => query.name === name);
      if (twin) throw new QueryError(1, `${labelOf(twin.file)} also gives the function ${name}. Rename one of them.`);
      const query = readQuery(readSource(folder, file));
      const { columns, note } = await findColumns(query, describer).catch((error: unknown) => {
        throw error instanceof QueryError ? new QueryError(error.line, withNames(error.message, query)) : error;
      });
      queries.push({ ...query, file, name, columns });
      if (note) notes.push(`${labelOf(file)}: ${note}`);
    } catch (error) {
      if (!(error instanceof QueryError)) throw error;
      problems.push(`${labelOf(file)}:${error.line}: ${oneLine(error.message, 700)}`);
    }
  }
  if (problems.length > 0) throw new CommandError([`${label} was not updated.`, ...problems].join('\n'));
  const text = render(queries, sqlPackage(folder));
  const count = queries.length === 1 ? '1 query' : `${queries.length} queries`;
  // An upgrade alone must not fail a project's `--check`.
  return { label, text, isStale: current !== text && current !== withoutNames(text), count, notes };
}

/** A warehouse's message quotes the markers that it was sent, `:p1` and so on. This puts back those of the file. */
function withNames(message: string, { parts, parameters }: Query): string {
  // A nested value is described as a plain NULL, with no marker.
  const sent = parts.filter((part) => typeof part !== 'string').filter(({ parameter }) => scalarType(parameter.type));
  return message.replace(/:(p(\d+))\b/g, (marker, name: string, number: string) => {
    const { parameter } = sent[Number(number) - 1] ?? {};
    return parameter && !parameters.some((declared) => declared.name === name) ? `:${parameter.name}` : marker;
  });
}
