import { realpathSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Env } from '@lakeauth/core/internal';
import { startEngine } from '@lakeauth/engine';
import { CommandError } from '../command-error.js';
import type { Log } from '../log.js';
import { type Project, readProject } from '../project/project.js';
import type { Describer } from './describer.js';
import { DEFAULT_FOLDER, generate } from './generate.js';
import { readOutput, writeOutput } from './output.js';
import { seedDescriber } from './seed-describer.js';
import { queryFiles } from './source.js';

export interface TypesOptions {
  readonly cwd: string;
  readonly env: Env;
  readonly log: Log;
  readonly folder?: string;
  readonly profile?: string;
  readonly check?: boolean;
}

/** `lakeauth types`. It rejects when a file has a mistake and, with `check`, when `index.ts` is out of date. */
export async function runTypes(options: TypesOptions): Promise<void> {
  const { env, log, profile, folder: given = DEFAULT_FOLDER } = options;
  const cwd = realpathSync(options.cwd);
  const folder = resolve(cwd, given);
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new CommandError(
      `There is no folder ${given}. Put .sql files there, or name another: lakeauth types <folder>`,
    );
  }
  if (queryFiles(folder).length === 0 && readOutput(folder) === undefined) {
    throw new CommandError(`There is no .sql file in ${given}. Add one, such as ${given}/orders.sql.`);
  }
  const project = readProject(cwd, env);
  if (profile !== undefined) log('Describing the queries on the warehouse, which starts it if it is stopped.');
  const describer =
    profile === undefined
      ? await startSeeded(project)
      : await (await import('./warehouse-describer.js')).warehouseDescriber(project, profile, env);
  const { label, text, isStale, count, notes } = await generate(cwd, folder, describer).finally(() =>
    describer.close?.(),
  );

  for (const note of notes) log(note);
  if (!isStale) return log(`${label} is up to date, with ${count}.`);
  if (options.check) throw new CommandError(`${label} is out of date. Run this without --check, and commit the file.`);
  writeOutput(folder, text);
  log(`Wrote ${label}, with ${count}.`);
}

async function startSeeded({ local }: Project): Promise<Describer> {
  if (!local) {
    throw new CommandError(
      'There is no lakeauth.yaml in this folder to name a seed. Run `lakeauth init`, or use a warehouse with --profile.',
    );
  }
  const engine = await startEngine({ seed: local.seed });
  return { ...seedDescriber(engine, local.users, local.app.groups), close: () => engine.close() };
}
