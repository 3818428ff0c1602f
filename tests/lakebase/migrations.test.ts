import { execFile } from 'node:child_process';
import { readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { localWorkspace } from '@lakeauth/dev';
import { Lakebase } from '@lakeauth/lakebase';
import { ForwardedUser, ServicePrincipal } from '@lakeauth/providers';
import { afterAll, expect, test, vi } from 'vitest';
import { folderWith } from '../../packages/dev/test/support/folder.js';
import { ROOT } from '../../scripts/packages.js';

const guide = readFileSync(join(ROOT, 'docs/lakebase.md'), 'utf8');
const sample = (text, language) => new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, 'ms').exec(text)[1];
const recipe = guide.split('## Migrations\n')[1];

// The guide's own files, changed as it says, over the built packages.
const folder = folderWith(
  {
    'migrations/001_todos.sql': sample(guide, 'sql').replace(/^(CREATE SCHEMA|INSERT).*/gm, ''),
    'migrate.mjs': sample(recipe, 'ts'),
    'lakeauth.yaml': sample(guide, 'yaml').replace(/^postgres:.*/ms, sample(recipe, 'yaml')),
  },
  afterAll,
);
symlinkSync(join(ROOT, 'tests/node_modules'), join(folder, 'node_modules'));
const local = await localWorkspace({ folder });
const lakebase = Lakebase.fromEnv({ env: local.env });
afterAll(() => lakebase.close().then(() => local.close()));

const app = lakebase.as(ServicePrincipal.fromEnv({ env: local.env }));
const as = (name) => lakebase.as(ForwardedUser.fromHeaders(local.headersFor(`${name}@example.com`)));
const rows = async (pool, text) => (await pool.query(text)).rows;
const add = (name, text) => writeFileSync(join(folder, 'migrations', name), text);
const migrate = () => promisify(execFile)(process.execPath, ['migrate.mjs'], { cwd: folder, env: local.env });

test('two instances that start at once add a column over existing rows, once', async () => {
  await as('ana').query("INSERT INTO app.todos (title) VALUES ('Old')");
  add('002_done.sql', sample(recipe, 'sql'));
  // While this is held, the first instance is inside its migration, and the second has found the same one to do.
  const reader = await app.connect();
  await reader.query('BEGIN; LOCK app.todos');
  const instances = Promise.all([migrate(), migrate()]);
  const waiting = async () => (await rows(app, 'SELECT FROM pg_locks WHERE NOT granted')).length === 2;
  await Promise.race([instances, vi.waitUntil(waiting, 55_000)]);
  reader.release();
  await instances;

  expect(await rows(as('ana'), 'SELECT title, done FROM app.todos')).toEqual([{ title: 'Old', done: false }]);
  expect(await rows(as('ben'), 'TABLE app.todos')).toEqual([]);
  expect(await rows(app, 'SELECT name FROM app.migrations')).toEqual([{ name: '001_todos' }, { name: '002_done' }]);
  await expect(as('ana').query('DELETE FROM app.migrations')).rejects.toMatchObject({ code: '42501' });
});

test('if one new file fails, none is applied, and the app does not start', async () => {
  add('003_due.sql', 'ALTER TABLE app.todos ADD due date');
  add('004_wrong.sql', 'ALTER TABLE app.missing ADD n int');
  await expect(migrate()).rejects.toMatchObject({ code: 1, stderr: expect.stringContaining('app.missing') });
  await expect(app.query('SELECT due FROM app.todos')).rejects.toMatchObject({ code: '42703' });
  rmSync(join(folder, 'migrations/004_wrong.sql'));
});

test('after local.reset() the tables are there again, with their grants', async () => {
  await local.reset();
  expect(await rows(as('ben'), "INSERT INTO app.todos (title) VALUES ('New') RETURNING id")).toEqual([{ id: 1 }]);
});
