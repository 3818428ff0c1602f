import { resolve } from 'node:path';
import type { Env } from '@lakeauth/core/internal';
import { resolveProvider } from '@lakeauth/providers';
import { CommandError } from '../command-error.js';
import { type Log, oneLine } from '../log.js';
import { fetchMe } from '../scim-me.js';
import { DEFAULT_FOLDER } from '../types/generate.js';
import { withoutCredentials } from '../workspace/profile-backend.js';
import { CatalogApi } from './catalog-api.js';
import { type Definitions, keyOf } from './model.js';
import { DefinitionReader } from './read-definitions.js';
import { changedLines, isUnedited, readSeedFile, seedFileText, writeSeedFile } from './seed-file.js';
import { readSettings } from './settings.js';
import { namedTables, queriedObjects, type Wanted } from './wanted.js';
import { warningsOf } from './warnings.js';
import { writeSeed } from './write-seed.js';

export interface PullOptions {
  readonly cwd: string;
  readonly env: Env;
  readonly log: Log;
  readonly profile: string;
  readonly tables: readonly string[];
  readonly out?: string;
  readonly queries?: string;
  readonly app?: string;
  readonly assumeNoHiddenPolicies?: boolean;
  readonly check?: boolean;
  readonly force?: boolean;
}

const DEFAULT_FILE = 'pulled.sql';
const MAX_CHANGES_SHOWN = 20;

/** `lakeauth pull`. With `check`, it rejects when the file is not what a pull would write now. */
export async function runPull(options: PullOptions): Promise<void> {
  const { cwd, log, tables, check, out: label = DEFAULT_FILE } = options;
  const path = resolve(cwd, label);
  const wanted = tables.length > 0 ? namedTables(tables) : queriedObjects(cwd, options.queries ?? DEFAULT_FOLDER);
  const local = readSettings(cwd);
  const readCurrent = (): string | undefined => {
    const text = readSeedFile(path, label);
    if (check && text === undefined) throw new CommandError(`There is no ${label}. Run this without --check.`);
    if (text === undefined || isUnedited(text) || options.force) return text;
    throw new CommandError(
      `${label} was edited, or not written by lakeauth pull, so it is left alone. ` +
        `Move your changes to a seed of your own, and then pull with --force${check ? ' and without --check' : ''}. ` +
        'Or choose another file with --out.',
    );
  };

  readCurrent();
  const definitions = await readDefinitions(wanted, options);
  const seed = await writeSeed(definitions, { users: local?.users ?? [], app: options.app });
  const text = seedFileText(seed.text);
  for (const warning of warningsOf(seed, definitions, options)) log(`Warning: ${oneLine(warning, 1500)}`);

  // Again, as someone may have saved it meanwhile.
  const current = readCurrent();
  if (current === text) return log(`${label} is up to date.`);
  const changes = current === undefined ? [] : summary(changedLines(current, text));
  if (check) {
    const headline = `${label} differs from the workspace. Run this without --check, and commit the file.`;
    throw new CommandError([headline, ...changes].join('\n'));
  }
  writeSeedFile(path, text);
  const count = [...definitions.objects.values()].filter(({ kind }) => kind === 'table').length;
  const closed = seed.closed.size > 0 ? `, ${seed.closed.size} of them closed` : '';
  log([`Wrote ${label}. Tables and views: ${count}${closed}.`, ...changes].join('\n'));
  if (!local?.seed.includes(path))
    log(`Next: list ${label} under seed in lakeauth.yaml${local ? '' : ', which `lakeauth init` writes'}.`);
}

async function readDefinitions(wanted: readonly Wanted[], options: PullOptions): Promise<Definitions> {
  const { profile, env, log } = options;
  const { workspace, provider } = await resolveProvider({ profile, env: withoutCredentials(env), audit: false });
  const me = await fetchMe(workspace, provider);
  log(`Reading definitions from ${workspace.origin} as ${oneLine(me.userName, 300)}. No rows are read.`);
  const reader = new DefinitionReader(new CatalogApi(workspace, provider), me, options);
  for (const ref of wanted) await reader.read(ref);
  const missing = wanted
    .filter((ref) => !reader.objects.has(keyOf(ref)))
    .map((ref) => oneLine(`${keyOf(ref)}${ref.file ? `, in ${ref.file}` : ''}`, 700));
  if (missing.length === 0) return reader;
  throw new CommandError(
    [
      'Nothing was written, as these do not exist or the profile may not read them:',
      ...missing.map((line) => `  ${line}`),
      'Check that each name is complete. It takes USE CATALOG, USE SCHEMA, and SELECT or for a function EXECUTE.',
    ].join('\n'),
  );
}

function summary(changes: readonly string[]): string[] {
  const shown = changes.slice(0, MAX_CHANGES_SHOWN).map((line) => `  ${oneLine(line, 200)}`);
  return changes.length > shown.length ? [...shown, `  and ${changes.length - shown.length} more lines`] : shown;
}
