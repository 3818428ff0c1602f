import { existsSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sqlPackage } from '../../src/types/output.js';
import { runTypes } from '../../src/types/types-command.js';
import { folderWith } from '../support/folder.js';
import { BY_REGION, outputOf, PROJECT } from './support.js';

async function run(cwd, options) {
  const logged = [];
  await runTypes({ cwd, env: {}, log: (line) => logged.push(line), ...options });
  return logged;
}

test('--check writes nothing, and fails until the output matches the queries and the seed', async () => {
  const cwd = folderWith(PROJECT);
  const path = join(cwd, 'queries/index.ts');
  await expect(run(cwd, { check: true })).rejects.toThrow('queries/index.ts is out of date');
  expect(existsSync(path)).toBe(false);
  expect(await run(cwd)).toEqual(['Wrote queries/index.ts, with 1 query.']);

  // As Git checks it out on Windows.
  writeFileSync(path, outputOf(cwd).replaceAll('\n', '\r\n'));
  const { mtimeMs } = statSync(path);
  expect(await run(cwd)).toEqual(['queries/index.ts is up to date, with 1 query.']);
  await run(cwd, { check: true });
  writeFileSync(join(cwd, 'seed.sql'), PROJECT['seed.sql'].replace('DECIMAL(10,2)', 'DOUBLE'));
  await expect(run(cwd, { check: true })).rejects.toThrow('out of date');
  expect(statSync(path).mtimeMs).toBe(mtimeMs);
});

test('a bad file leaves the last good output, and nothing else', async () => {
  const cwd = folderWith(PROJECT);
  await run(cwd);
  const good = outputOf(cwd);
  writeFileSync(join(cwd, 'queries/good.sql'), BY_REGION);
  writeFileSync(join(cwd, 'queries/bad.sql'), 'SELECT\nnope');
  await expect(run(cwd)).rejects.toThrow(/^queries\/index.ts was not updated.\nqueries\/bad.sql:2: .*nope/);
  expect(outputOf(cwd)).toBe(good);
  expect(readdirSync(join(cwd, 'queries'))).toHaveLength(4);
});

test("an index.ts of the developer's own is not overwritten", async () => {
  const cwd = folderWith({ ...PROJECT, 'queries/index.ts': 'export const mine = 1;' });
  await expect(run(cwd)).rejects.toThrow('was not written by lakeauth types');
  expect(outputOf(cwd)).toBe('export const mine = 1;');
});

test.each([
  [{}, 'There is no folder queries'],
  [{ 'queries/a.txt': '' }, 'There is no .sql file in queries'],
  [{ 'queries/a.sql': BY_REGION }, 'There is no lakeauth.yaml'],
  [{ ...PROJECT, 'seed.sql': '\nCREAT TABLE a' }, 'seed.sql:2'],
])('a project that is not ready is told what it lacks (%#)', async (files, problem) => {
  await expect(run(folderWith(files))).rejects.toThrow(problem);
});

test.each([
  [{ dependencies: { '@lakeauth/sql': '1' } }, '@lakeauth/sql'],
  [{ dependencies: { lakeauth: '1' } }, 'lakeauth/sql'],
  [{ dependencies: { lakeauth: '1' }, devDependencies: { '@lakeauth/sql': '1' } }, 'lakeauth/sql'],
  [{}, '@lakeauth/sql'],
])('with %j, the output imports from %s', (manifest, name) => {
  const cwd = folderWith({
    'package.json': `\ufeff${JSON.stringify(manifest)}`,
    'src/package.json': '{"type":"module"}',
  });
  expect(sqlPackage(join(cwd, 'src/queries'))).toBe(name);
});

test("a query that one of the app's groups may run is described as the app", async () => {
  const cwd = folderWith({
    ...PROJECT,
    'lakeauth.yaml': `${PROJECT['lakeauth.yaml']}\napp: { groups: [staff] }`,
    'queries/pay.sql': 'SELECT * FROM main.shop.salaries',
  });
  expect(await run(cwd)).toEqual(['Wrote queries/index.ts, with 2 queries.']);
});
