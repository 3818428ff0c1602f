import { realpathSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { LakeauthError } from '@lakeauth/core';
import { startEngine } from '@lakeauth/engine';
import type { MockWorkspace } from '@lakeauth/testing';
import { CleanUp } from '../clean-up.js';
import { CommandError } from '../command-error.js';
import type { LocalPostgres } from '../postgres/index.js';
import { literalEnv, readProject } from '../project/project.js';
import { addHandlers } from './handlers.js';
import { postgresSetup } from './postgres-setup.js';
import { localSettings, platformEnv, startServices } from './services.js';

/** Settings of {@link localWorkspace}. */
export interface LocalWorkspaceOptions {
  /** The folder that holds `lakeauth.yaml`. Default: the current one. */
  readonly folder?: string | URL;
}

/** A fake workspace that has a project's users, scopes, seed and stand-ins, and listens on loopback. */
export interface LocalWorkspace extends MockWorkspace, AsyncDisposable {
  /** What the app would get: the workspace's address and credentials, `env` of `app.yaml`, and the resources' variables. */
  readonly env: Record<string, string>;
  /** Where it listens, such as `http://127.0.0.1:40123`. */
  readonly origin: string;
  /** The local Postgres, when the project uses Lakebase. */
  readonly postgres?: Pick<LocalPostgres, 'certificate' | 'queryAs' | 'endConnections'>;
  /** For between tests: goes back to the seeds, `postgres.setup` and the `handlers` file, and clears what `mock.reset()` clears. */
  reset(): Promise<void>;
  /** Stops the server, the engine and Postgres. Calling it again does nothing. */
  close(): Promise<void>;
}

/**
 * Starts the workspace that `lakeauth dev` would start for a folder, for use in tests. A mistake in the project's
 * files rejects with `CONFIG_INVALID`, naming the file and line.
 */
export async function localWorkspace(options: LocalWorkspaceOptions = {}): Promise<LocalWorkspace> {
  const cleanUp = new CleanUp();
  return cleanUp.guard(async () => start(folderOf(options), cleanUp)).catch(asConfigError);
}

async function start(folder: string, cleanUp: CleanUp): Promise<LocalWorkspace> {
  const project = readProject(folder);
  const { seed, handlers } = localSettings(project);
  const engine = await startEngine({ seed });
  cleanUp.add(() => engine.close());
  // The shell is left out, so that a test gets the same workspace on every machine.
  const log = (line: string): void => console.warn(`[lakeauth] ${line}`);
  const services = await startServices(project, { engine, shell: {}, log });
  const { mock, postgres, resourceEnv } = services;
  cleanUp.add(() => postgres?.close());
  cleanUp.add(() => mock.expireSessions());

  const listen: MockWorkspace['listen'] = async (where) => {
    const server = await mock.listen(where);
    cleanUp.add(() => server.close());
    const env = { ...resourceEnv, ...literalEnv(project), ...platformEnv(server.env), ...postgres?.env };
    return extend(server, { env });
  };
  const { env, origin } = await listen();
  const served = { ...env, NODE_EXTRA_CA_CERTS: postgres?.env.PGSSLROOTCERT };
  const setUp = postgresSetup(project, services, { shell: process.env, served }, cleanUp);
  await setUp();
  mock.clearRecords();
  const reset = async (): Promise<void> => {
    mock.reset();
    await Promise.all([engine.reset(), postgres?.reset()]);
    if (handlers) await addHandlers(handlers, mock);
    await setUp();
    mock.clearRecords();
  };
  const close = (): Promise<void> => cleanUp.run();
  return extend(mock, {
    env,
    origin,
    postgres,
    listen,
    reset: () => reset().catch(asConfigError),
    close,
    [Symbol.asyncDispose]: close,
  });
}

/** Unlike a spread, this keeps getters live. */
function extend<Base extends object, More extends object>(base: Base, more: More): Omit<Base, keyof More> & More {
  return Object.defineProperties(
    {},
    {
      ...Object.getOwnPropertyDescriptors(base),
      ...Object.getOwnPropertyDescriptors(more),
    },
  ) as Base & More;
}

function folderOf(options: LocalWorkspaceOptions): string {
  const { folder = '.', ...unknown } = options ?? {};
  const [name] = Object.keys(unknown);
  if (name !== undefined || !(typeof folder === 'string' || folder instanceof URL)) {
    const given = typeof options === 'object' && name ? `, and has no option "${name}"` : '';
    throw new CommandError(`localWorkspace takes { folder: 'path/to/app' }${given}.`);
  }
  const path = folder instanceof URL ? fileURLToPath(folder) : folder;
  try {
    return realpathSync(path);
  } catch {
    throw new CommandError(`localWorkspace cannot find the folder ${path}.`);
  }
}

function asConfigError(error: unknown): never {
  throw error instanceof CommandError ? new LakeauthError('CONFIG_INVALID', error.message) : error;
}
