import { execFileSync } from 'node:child_process';
import { chmodSync, chownSync, cpSync, mkdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { copyInstall, findInstall } from '../../packages/dev/src/postgres/install.js';
import { ANA, runProject } from '../../packages/dev/test/support/dev.js';
import { folderWith } from '../../packages/dev/test/support/folder.js';

// data-folder-1/ is a .lakeauth folder in format 1. Never edit it or the recipe below: every release must open them.

const APP = '0a99c11e-0000-4000-8000-000000000001';
const SCHEMA = 'CREATE TABLE notes (body text);\n';
const SCHEMA_DIGEST = '6d8eb29daf6572b4c4fd2d565e477f773edc31b5ff3912ffcb5e3f2f2c594f53';

/** Postgres's files take 40 MB and suit one kind of machine, so they are made here as format 1 has them. */
async function makeCluster(target) {
  const folder = folderWith();
  await copyInstall(findInstall([new URL('../../packages/dev/', import.meta.url).href]).native, folder);
  const id = (flag) => Number(execFileSync('id', [flag, 'nobody'])) | 0;
  const owner = process.getuid() === 0 ? { uid: id('-u'), gid: id('-g') } : undefined;
  if (owner) chownSync(folder, owner.uid, owner.gid);
  chmodSync(folder, 0o755);
  const run = (name, args, input) =>
    execFileSync(join(folder, 'bin', name), args, { cwd: folder, env: {}, input, stdio: 'pipe', ...owner });
  const locale = ['--encoding=UTF8', '--locale=C', '--locale-provider=builtin', '--builtin-locale=C.UTF-8'];
  run('initdb', ['-D', 'data', '-U', 'lakeauth_admin', '--auth=trust', '--no-sync', ...locale]);
  const execute = (database, ...lines) =>
    run('postgres', ['--single', '-F', '-D', 'data', database], `${lines.join('\n')}\n`);
  execute(
    'postgres',
    `CREATE ROLE "${APP}" LOGIN CREATEROLE`,
    'CREATE DATABASE databricks_postgres',
    `COMMENT ON DATABASE databricks_postgres IS '${SCHEMA_DIGEST}'`,
  );
  execute('databricks_postgres', "CREATE TABLE notes AS SELECT 'Kept' AS body", `ALTER TABLE notes OWNER TO "${APP}"`);
  mkdirSync(target);
  renameSync(join(folder, 'data'), join(target, 'data'));
}

test('a data folder in format 1 opens whole', async () => {
  const cwd = folderWith({
    'lakeauth.yaml': `users: [{ email: ${ANA} }]\nscopes: files\npersist: true\npostgres: { seed: schema.sql }`,
    'app.yaml': 'env: [{ name: DATABRICKS_VOLUME_FILES, value: /Volumes/main/docs/inbox }]',
    'schema.sql': SCHEMA,
  });
  cpSync(join(import.meta.dirname, 'data-folder-1'), join(cwd, '.lakeauth'), { recursive: true });
  await makeCluster(join(cwd, '.lakeauth/postgres'));

  const dev = await runProject({ cwd });
  expect(dev.logged).toEqual([]);
  const folder = '/Volumes/main/docs/inbox/Plans';
  expect((await dev.seenBy(ANA, `/api/2.0/fs/directories${folder}`)).contents).toEqual([
    { path: `${folder}/é.txt`, name: 'é.txt', is_directory: false, file_size: 11, last_modified: 1797811200000 },
  ]);
  expect((await dev.as(ANA, `/api/2.0/fs/files${folder}/%C3%A9.txt`)).text).toBe('One\nand two');
  const { postgres } = dev.backend.simulation.services;
  expect((await postgres.queryAs('app', 'SELECT body FROM notes')).rows).toEqual([['Kept']]);
});
