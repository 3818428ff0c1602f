import type { Env } from '@lakeauth/core/internal';
import { messageOf } from '../command-error.js';
import type { LakeauthYaml } from '../project/lakeauth-yaml.js';
import { type Project, readProject } from '../project/project.js';
import { granteeWarnings, projectWarnings } from '../project/warnings.js';
import type { Check } from './check.js';

/** What can be checked with no workspace. */
export async function checkProject(folder: string, env: Env): Promise<{ checks: Check[]; project?: Project }> {
  let project: Project;
  try {
    project = readProject(folder, env);
  } catch (error) {
    return { checks: [{ id: 'files', status: 'fail', message: messageOf(error), fix: 'Correct that line.' }] };
  }
  const checks = projectWarnings(project).map((warning): Check => ({ id: 'files', status: 'warn', ...warning }));
  if (!project.app && !project.bundle && !project.local) {
    checks.push({
      id: 'files',
      status: 'skip',
      message: 'This folder has no app.yaml, databricks.yml or lakeauth.yaml.',
    });
  } else if (checks.length === 0) {
    checks.push({ id: 'files', status: 'ok', message: "The project's files read cleanly." });
  }
  if (project.local?.seed.length) checks.push(...(await checkSeed(project.local)));
  return { checks, project };
}

async function checkSeed({ seed, users, app }: LakeauthYaml): Promise<Check[]> {
  try {
    const { startEngine } = await import('@lakeauth/engine');
    const engine = await startEngine({ seed });
    await engine.close();
    const warnings = [
      ...granteeWarnings(engine.grantees, users, app.groups),
      ...engine.warnings.map((message) => ({ message })),
    ];
    if (warnings.length === 0) return [{ id: 'seed', status: 'ok', message: 'The seed loads.' }];
    return warnings.map((warning) => ({ id: 'seed', status: 'warn', ...warning }));
  } catch (error) {
    return [{ id: 'seed', status: 'fail', message: messageOf(error), fix: 'Correct that statement.' }];
  }
}
