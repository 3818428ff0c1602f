import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { lakeauth } from '../support/cli.js';
import { folderWith } from '../support/folder.js';
import { BY_REGION, outputOf, PROJECT } from './support.js';

test('lakeauth types writes a named folder, and --check exits with 1 once it is stale', async () => {
  const cwd = folderWith({
    ...PROJECT,
    'package.json': '{"dependencies":{"lakeauth":"1"}}',
    'src/sql/a.sql': BY_REGION,
  });
  expect(await lakeauth(['types', 'src/sql'], cwd).done).toMatchObject({
    code: 0,
    stdout: '[lakeauth] Wrote src/sql/index.ts, with 1 query.\n',
  });
  expect(outputOf(cwd, 'src/sql')).toContain("from 'lakeauth/sql'");
  writeFileSync(join(cwd, 'src/sql/b.sql'), BY_REGION);
  const { code, stderr } = await lakeauth(['types', 'src/sql', '--check'], cwd).done;
  expect(code).toBe(1);
  expect(stderr).toMatch(/^\[lakeauth\] src\/sql\/index.ts is out of date.*\n$/);
}, 180_000);

test('lakeauth dev generates before the app starts, and again when a query or the seed is saved', async () => {
  const app = "console.log('found', require('fs').existsSync('queries/index.ts')); setInterval(() => {}, 1000)";
  const cwd = folderWith({ ...PROJECT, 'app.cjs': app, 'package.json': '{"dependencies":{"@lakeauth/sql":"1"}}' });
  const { printed } = lakeauth(['dev', '--port', '0', '--', process.execPath, 'app.cjs'], cwd);
  expect((await printed(/found (\w+)/))[1]).toBe('true');
  const output = () => expect.poll(() => outputOf(cwd), { timeout: 50_000 });

  const good = outputOf(cwd);
  writeFileSync(join(cwd, 'queries/new.sql'), 'SELECT\nnope');
  await printed(/queries\/new.sql:2: /);
  expect(outputOf(cwd)).toBe(good);
  writeFileSync(join(cwd, 'queries/new.sql'), 'SELECT 1 AS mended');
  await output().toContain('mended: number');
  writeFileSync(join(cwd, 'seed.sql'), PROJECT['seed.sql'].replace('DECIMAL(10,2)', 'DOUBLE'));
  await output().toContain('total: number');
  rmSync(join(cwd, 'queries/new.sql'));
  await output().not.toContain('mended');
}, 180_000);
