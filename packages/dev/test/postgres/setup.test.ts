import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { localWorkspace } from '../../src/index.js';
import { ANA, runProject } from '../support/dev.js';
import { folderWith } from '../support/folder.js';

/** It logs in once by each of the two ways, and is found as a package's program would be. */
const FILES = {
  'lakeauth.yaml': `users: [{ email: ${ANA} }]\npostgres: { setup: migrate "a b" && echo done }`,
  'node_modules/.bin/migrate': `#!${process.execPath}
const { Client } = require(${JSON.stringify(createRequire(import.meta.url).resolve('pg'))});
const { DATABASE_URL, PGHOST, DATABRICKS_TOKEN = 'no token' } = process.env;
if (require('node:fs').existsSync('fail')) throw new Error('Cannot reach ' + DATABASE_URL);
if (PGHOST !== '127.0.0.1' || !DATABASE_URL.includes('@127.0.0.1:')) process.exit(9);
(async () => {
  for (const config of [{}, { connectionString: DATABASE_URL }]) {
    const client = new Client(config);
    await client.connect();
    await client.query('CREATE TABLE IF NOT EXISTS runs (who text DEFAULT current_user, word text, token text)');
    await client.query('INSERT INTO runs (word, token) VALUES ($1, $2)', [process.argv[2], DATABRICKS_TOKEN]);
    await client.end();
  }
})();`,
};
const runsIn = async (postgres) => (await postgres.queryAs('app', 'SELECT * FROM runs')).rows;

test('postgres.setup runs as the app, before the app starts and after a reset, and a failure is shown', async () => {
  const dev = await runProject({ files: FILES, env: { DATABRICKS_TOKEN: 'real', PGHOST: 'real.invalid' } });
  const { postgres } = dev.backend.simulation.services;
  const expected = Array(2).fill([postgres.env.PGUSER, 'a b', 'no token']);
  expect(await runsIn(postgres)).toEqual(expected);
  expect((await dev.seenBy(ANA)).env).not.toHaveProperty('PGPASSWORD');
  await dev.post('reset', {});
  expect(await runsIn(postgres)).toEqual(expected);

  writeFileSync(join(dev.cwd, 'fail'), '');
  expect((await dev.post('reset', {})).status).toBe(502);
  expect((await dev.state()).seedError).toMatch(/postgres.setup .* exited with code 1.*Cannot reach \S+:\[token\]@/s);
});

test('it runs for localWorkspace() too', async () => {
  const folder = folderWith(FILES);
  await using local = await localWorkspace({ folder });
  expect(await runsIn(local.postgres)).toHaveLength(2);
  writeFileSync(join(folder, 'fail'), '');
  await expect(local.reset()).rejects.toMatchObject({ code: 'CONFIG_INVALID', message: /exited with code 1/ });
});
