import { statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Env } from '@lakeauth/core/internal';
import { messageOf } from '../command-error.js';
import type { Log } from '../log.js';
import type { Project } from '../project/project.js';
import type { Backend } from '../workspace/backend.js';
import type { Describer } from './describer.js';
import { DEFAULT_FOLDER, generate } from './generate.js';
import { dependsOnSql, readOutput, writeOutput } from './output.js';
import { MARK } from './render.js';
import { queryFiles } from './source.js';

const POLL_MS = 250;

interface WatchOptions {
  readonly env: Env;
  readonly log: Log;
  readonly profile?: string;
  /** The folder of query files, which need not exist yet. */
  readonly queries?: string;
}

/** Keeps `index.ts` in step with the query files for `lakeauth dev`. A mistake is logged, and stops nothing. */
export interface TypesWatcher {
  /** Generates again although no query changed, as after the seed has reloaded. */
  refresh(): void;
  close(): Promise<void>;
}

/** Offline, it resolves once `index.ts` is written, so that the app can import it. A warehouse waits for a save. */
export async function watchTypes(project: Project, backend: Backend, options: WatchOptions): Promise<TypesWatcher> {
  const { log, queries = DEFAULT_FOLDER } = options;
  const folder = resolve(project.folder, queries);
  const closing = new AbortController();
  let describer: Describer | undefined;
  let seen = backend.simulation ? '' : snapshot(folder);
  let hasFailed = false;

  const update = async (): Promise<void> => {
    const now = snapshot(folder);
    if (now === seen) return;
    seen = now;
    try {
      // Other tools keep a folder of this name too.
      if (options.queries === undefined && !dependsOnSql(folder) && !readOutput(folder)?.includes(MARK)) return;
      describer ??= await describerFor(project, backend, options);
      if (closing.signal.aborted) return;
      const { label, text, isStale, count } = await generate(project.folder, folder, describer);
      if (isStale) writeOutput(folder, text);
      if (isStale || hasFailed) log(isStale ? `Wrote ${label}, with ${count}.` : `${label} is up to date again.`);
      hasFailed = false;
    } catch (error) {
      hasFailed = true;
      if (!closing.signal.aborted) log(messageOf(error));
    }
  };
  const poll = async (): Promise<void> => {
    while (await sleep(POLL_MS, true, closing).catch(() => false)) await update();
  };

  await update();
  const polling = poll();
  return {
    refresh() {
      seen = '';
    },
    async close() {
      closing.abort();
      // First, because it cancels a call that is waiting for the warehouse to start.
      await describer?.close?.();
      await polling;
    },
  };
}

/** Text that changes whenever a query file does, and is empty when there is none. Other files do not count. */
function snapshot(folder: string): string {
  try {
    const stamps = queryFiles(folder).map((file) => {
      const stats = statSync(join(folder, file), { throwIfNoEntry: false });
      return [file, stats?.ctimeMs, stats?.mtimeMs, stats?.size];
    });
    return stamps.join();
  } catch {
    return '';
  }
}

async function describerFor(
  project: Project,
  backend: Backend,
  { env, profile = '' }: WatchOptions,
): Promise<Describer> {
  if (!backend.simulation) return (await import('./warehouse-describer.js')).warehouseDescriber(project, profile, env);
  const { seedDescriber } = await import('./seed-describer.js');
  return seedDescriber(backend.simulation.engine, backend.users, backend.simulation.data.settings.app.groups);
}
