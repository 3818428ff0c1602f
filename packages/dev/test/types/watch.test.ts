import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readProject } from '../../src/project/project.js';
import { MARK } from '../../src/types/render.js';
import { watchTypes } from '../../src/types/watch.js';
import { folderWith } from '../support/folder.js';
import { outputOf, PROJECT, seeded, USERS } from './support.js';

const { engine } = await seeded();

async function watched(files, options = {}) {
  const cwd = folderWith({ ...PROJECT, ...files });
  const logged = [];
  const backend = { simulation: { engine, data: { settings: { app: { groups: [] } } } }, users: USERS };
  await (
    await watchTypes(readProject(cwd), backend, { env: {}, log: (line) => logged.push(line), ...options })
  ).close();
  return { cwd, logged };
}

test.each([
  ['no package.json', {}],
  ['only the tools', { 'package.json': '{"devDependencies":{"@lakeauth/dev":"1","@lakeauth/sql":"1"}}' }],
])('lakeauth dev leaves alone the queries of a project with %s', async (_, files) => {
  const { cwd, logged } = await watched(files);
  expect(existsSync(join(cwd, 'queries/index.ts'))).toBe(false);
  expect(logged).toEqual([]);
});

test.each([
  ['depends on lakeauth', { 'package.json': '{"dependencies":{"lakeauth":"1"}}' }, {}],
  ['has run lakeauth types', { 'queries/index.ts': MARK }, {}],
  ['names the folder', {}, { queries: 'queries' }],
])('lakeauth dev types the queries of a project that %s', async (_, files, options) => {
  expect(outputOf((await watched(files, options)).cwd)).toContain('ordersByRegion');
});
