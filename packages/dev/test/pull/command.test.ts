import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { lakeauth } from '../support/cli.js';
import { folderWith } from '../support/folder.js';
import { ask, OWNER, realWorkspace } from './support.js';

const real = await realWorkspace(`
  CREATE TABLE orders (id INT);
  CREATE TABLE drifting (id INT);
  CREATE FUNCTION positive_id(id INT) RETURN id > 0;`);

test('--check passes until the workspace changes, then shows the change and writes nothing', async () => {
  const { cwd, path, text } = await real.pull(['drifting']);
  // As Git checks it out on Windows.
  writeFileSync(path, text.replaceAll('\n', '\r\n'));
  expect((await real.pull(['drifting'], { cwd, check: true })).log).toContain('pulled.sql is up to date');
  await ask(real.engine, OWNER, 'GRANT SELECT ON TABLE corp.shop.drifting TO sales');
  await expect(real.pull(['drifting'], { cwd, check: true })).rejects.toThrow(
    /differs from the workspace.*\n {2}\+ GRANT SELECT ON TABLE corp.shop.drifting TO `sales`;$/,
  );
  expect(readFileSync(path, 'utf8')).not.toContain('`sales`');
  expect((await real.pull(['drifting'], { cwd })).text).toContain('`sales`');
});

test("an edited file, or a seed of one's own, is overwritten only with --force", async () => {
  const { cwd, path, text } = await real.pull(['orders']);
  const added = `${text}INSERT INTO corp.shop.orders VALUES (99);\n`;
  for (const edited of [added, `-- mine\n${text}`, text.replace('(12)', '(13)'), 'CREATE TABLE mine (id INT);']) {
    writeFileSync(path, edited);
    await expect(real.pull(['orders'], { cwd })).rejects.toThrow(/was edited.*--force\./);
    await expect(real.pull(['orders'], { cwd, check: true })).rejects.toThrow(/--force and without --check/);
    expect(readFileSync(path, 'utf8')).toBe(edited);
  }
  expect((await real.pull(['orders'], { cwd, force: true })).text).toBe(text);
  expect(readdirSync(cwd).sort()).toEqual(['lakeauth.yaml', 'pulled.sql']);
});

test('a file that is saved during the pull is kept', async () => {
  const cwd = folderWith();
  real.serve('policies/TABLE/corp.shop.orders', () => writeFileSync(join(cwd, 'pulled.sql'), '-- mine') ?? {});
  await expect(real.pull(['orders'], { cwd })).rejects.toThrow('left alone');
  expect(readFileSync(join(cwd, 'pulled.sql'), 'utf8')).toBe('-- mine');
});

test.each([
  [{ tables: ['orders'] }, {}, '"orders" is not a table\'s full name'],
  [{ tables: ['corp.shop.orders', 'corp.shop.oders'] }, {}, /Nothing was written.*\n {2}table corp.shop.oders\n/],
  [{ tables: [] }, {}, 'No .sql file in queries reads a table'],
  [{ tables: [] }, { 'queries/a.sql': 'SELECT * FROM shop.orders' }, /table main.shop.orders, in queries.a.sql/],
  [{ check: true }, {}, 'There is no pulled.sql'],
  [{ out: '.' }, {}, '. is not a file'],
])('a mistake is explained (%#)', async (options, files, message) => {
  await expect(real.pull(['orders'], { cwd: folderWith(files), ...options })).rejects.toThrow(message);
});

test('the command shows its progress, and says what to do next', async () => {
  const cwd = folderWith();
  const args = ['pull', 'corp.shop.orders', '--profile', 'dev', '--out', 'seeds/real.sql'];
  const { code, stdout } = await lakeauth(args, cwd, real.envFor(OWNER)).done;
  expect(stdout).toMatch(
    /Reading table corp.shop.orders\n.*Wrote seeds\/real.sql.*\n.*list seeds\/real.sql under seed/,
  );
  expect([code, readdirSync(join(cwd, 'seeds'))]).toEqual([0, ['real.sql']]);
}, 180_000);
