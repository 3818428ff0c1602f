import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import pg from 'pg';
import { expect, test, vi } from 'vitest';
import { commandLineOf } from '../../src/processes.js';
import { lakeauth } from '../support/cli.js';
import { ANA, BEN, PLAIN_APP, runProject, send } from '../support/dev.js';
import { folderWith } from '../support/folder.js';

// Each test starts Postgres several times.
vi.setConfig({ testTimeout: 240_000 });

const FILE = '/api/2.0/fs/files/Volumes/main/s/v/in/a.txt';
const settings = (...users) => `users: ${JSON.stringify(users.map((email) => ({ email })))}
scopes: [sql, files]
seed: seed.sql
postgres: { seed: schema.sql }
persist: true`;
const schema = (first) => `CREATE TABLE notes (body text); INSERT INTO notes VALUES ('${first}');
GRANT ALL ON notes TO PUBLIC;`;
const FILES = {
  'lakeauth.yaml': settings(ANA),
  'seed.sql': `CREATE SCHEMA main.s; CREATE VOLUME main.s.v; CREATE TABLE main.s.t (n INT);
GRANT ALL PRIVILEGES ON CATALOG main TO \`account users\`;`,
  'schema.sql': schema('seeded'),
};
const eventually = (read) => expect.poll(read, { timeout: 50_000 });

/** What a user of the app at `url` can do. */
function visit(url, user = ANA) {
  const as = (path, more) => send(url, path, { ...more, headers: { 'x-lakeauth-user': user } });
  const seen = async () => JSON.parse((await as('/')).text);
  async function query(text) {
    const { env, headers } = await seen();
    const login = { user, password: headers['x-forwarded-access-token'], ssl: { ca: readFileSync(env.PGSSLROOTCERT) } };
    const client = new pg.Client({ host: env.PGHOST, port: Number(env.PGPORT), database: env.PGDATABASE, ...login });
    await client.connect();
    return (await client.query(text).finally(() => client.end())).rows.map(({ body }) => body);
  }
  return {
    seen,
    async write(text) {
      await query(`INSERT INTO notes VALUES ('${text}')`);
      expect((await as(FILE, { method: 'PUT', body: text })).status).toBe(204);
    },
    async read() {
      const { status, text } = await as(FILE);
      return { notes: await query('SELECT body FROM notes'), file: status === 200 ? text : status };
    },
  };
}

test('a note and a file outlive kills, a second command and damage, until --reset', async () => {
  const cwd = folderWith(FILES);
  const run = (...flags) => lakeauth(['dev', '--port', '0', ...flags, '--', 'node', PLAIN_APP], cwd);
  const start = async (...flags) => {
    const cli = run(...flags);
    const [banner, url] = await cli.printed(/Ready at (\S+).*/s);
    return { ...cli, ...visit(url), banner };
  };
  const first = await start();
  expect(first.banner).toContain(`are kept in ${join(cwd, '.lakeauth')}`);
  await first.write('one');
  expect(await run('--reset').done).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(`Another lakeauth dev, process ${first.child.pid}, is using`),
  });

  // As `killall -9 node` would do: Postgres is left running, with no supervisor.
  const { env } = await first.seen();
  const data = join(cwd, '.lakeauth/postgres/data');
  const postgresId = () => Number.parseInt(readFileSync(join(data, 'postmaster.pid'), 'utf8'), 10);
  const orphan = postgresId();
  process.kill(Number(execFileSync('ps', ['-o', 'ppid=', '-p', String(orphan)])), 'SIGKILL');
  first.child.kill('SIGKILL');
  await first.done;
  await eventually(() => existsSync(env.NODE_EXTRA_CA_CERTS)).toBe(false);

  const second = await start();
  expect([commandLineOf(orphan), existsSync(env.PGSSLROOTCERT)]).toEqual([undefined, false]);
  await second.write('two');
  process.kill(postgresId(), 'SIGKILL');
  second.child.kill('SIGKILL');
  await second.done;

  const control = join(data, 'global/pg_control');
  renameSync(control, join(cwd, 'aside'));
  await expect(runProject({ cwd })).rejects.toThrow(/Postgres cannot open its data.*Nothing was deleted.*--reset/s);
  renameSync(join(cwd, 'aside'), control);
  const third = await runProject({ cwd });
  expect(await visit(third.url).read()).toEqual({ notes: ['seeded', 'one', 'two'], file: 'two' });
  await third.stop();

  expect(await visit((await runProject({ cwd, reset: true })).url).read()).toEqual({ notes: ['seeded'], file: 404 });
});

// One folder serves all of these, because making a Postgres cluster is most of the cost.
test('a failed or changed seed loses nothing, a new user gets a role, and only a reset drops data', async () => {
  const failing = `BEGIN; ${schema('half')} COMMIT; SELECT 1 / 0`;
  const cwd = folderWith({ ...FILES, 'schema.sql': failing });
  await expect(runProject({ cwd })).rejects.toThrow('division by zero');
  writeFileSync(join(cwd, 'schema.sql'), FILES['schema.sql']);
  const first = await runProject({ cwd });
  const kept = { notes: ['seeded', 'mine'], file: 'mine' };
  await visit(first.url).write('mine');
  writeFileSync(join(cwd, 'schema.sql'), schema('changed'));
  writeFileSync(join(cwd, 'seed.sql'), `${FILES['seed.sql']}\n`);
  await eventually(() => first.logged.join()).toContain('Postgres seed has changed since the kept data was made');
  await eventually(() => first.logged.join()).toContain('Files in volumes are kept');
  expect(await visit(first.url).read()).toEqual(kept);
  await first.stop();

  writeFileSync(join(cwd, 'lakeauth.yaml'), settings(ANA, BEN));
  const second = await runProject({ cwd });
  expect((await second.state()).seedError).toContain('Postgres seed has changed');
  expect(await visit(second.url, BEN).read()).toEqual(kept);

  const count = async () => (await second.query(ANA, 'SELECT count(*) FROM main.s.t')).result.data_array[0][0];
  await second.query(ANA, 'INSERT INTO main.s.t VALUES (1)');
  expect(await count()).toBe('1');
  expect((await second.as(ANA, '/.lakeauth/reset', { body: '{}' })).status).toBe(415);
  expect((await second.post('reset', {})).status).toBe(200);
  expect([await visit(second.url).read(), await count()]).toEqual([{ notes: ['changed'], file: 404 }, '0']);
  expect((await second.state()).seedError).toBeUndefined();

  // The app goes on after a reset that failed, so what it then writes is kept data too.
  const save = async (text) => {
    const notices = () => second.logged.filter((line) => line.includes('Postgres seed')).length;
    const before = notices();
    writeFileSync(join(cwd, 'schema.sql'), text);
    await eventually(notices).toBeGreaterThan(before);
  };
  await save(failing);
  expect((await second.post('reset', {})).status).not.toBe(200);
  await visit(second.url).write('later');
  await save(schema('mended'));
  expect((await visit(second.url).read()).notes).toEqual(['half', 'later']);
  await second.stop();

  // This file holds the comments on databases.
  const comments = join(cwd, '.lakeauth/postgres/data/global/2396');
  writeFileSync(comments, readFileSync(comments).fill(0));
  await expect(runProject({ cwd })).rejects.toThrow(/Postgres cannot open its data.*Nothing was deleted/s);
});
