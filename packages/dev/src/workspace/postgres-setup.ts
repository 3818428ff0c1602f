import type { Env } from '@lakeauth/core/internal';
import type { CleanUp } from '../clean-up.js';
import { runSetup } from '../postgres/setup.js';
import { literalEnv, type Project } from '../project/project.js';
import type { Services } from './services.js';
import { inheritedEnv } from './shell-env.js';

/** Returns what runs the project's `postgres.setup`, if it has one. `served` leads to the workspace and Postgres. */
export function postgresSetup(
  project: Project,
  { mock, resourceEnv }: Services,
  { shell, served }: { shell: Env; served: Env },
  cleanUp: CleanUp,
): () => Promise<void> {
  const command = project.local?.postgres?.setup;
  if (!command) return async () => {};
  const closing = new AbortController();
  cleanUp.add(() => closing.abort());
  const env = { ...inheritedEnv(shell, true), ...resourceEnv, ...literalEnv(project), ...served };
  return () =>
    runSetup(command, { folder: project.folder, env, password: mock.tokenFor('app'), signal: closing.signal });
}
