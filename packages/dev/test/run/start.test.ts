import { renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ANA, PLAIN_APP, runProject } from '../support/dev.js';

const USERS = `users: [{ email: ${ANA} }]\n`;
const seedWith = (value) => `CREATE CATALOG IF NOT EXISTS main; CREATE SCHEMA main.s;
GRANT ALL PRIVILEGES ON CATALOG main TO \`account users\`;
CREATE TABLE main.s.t AS SELECT ${value} AS n;
CREATE VOLUME main.s.open; GRANT READ VOLUME, WRITE VOLUME ON VOLUME main.s.open TO \`${ANA}\`;
CREATE CATALOG other; CREATE SCHEMA other.s; CREATE VOLUME other.s.closed;`;
const SEEDED = { 'lakeauth.yaml': `${USERS}scopes: [sql, files]\nseed: seed.sql`, 'seed.sql': seedWith(1) };
const eventually = (read) => expect.poll(read, { timeout: 30_000 });

test('the app is started as the platform would start it', async () => {
  const dev = await runProject({
    command: undefined,
    env: {
      DATABRICKS_TOKEN: 'real',
      DATABRICKS_CONFIG_PROFILE: 'prod',
      API_KEY: 'from-shell',
      EDITOR: 'vi',
      WH: 'real',
      INBOX: '/Volumes/a/b/c/Mine',
    },
    files: {
      'lakeauth.yaml': USERS,
      'app.yaml': `command: ${JSON.stringify([process.execPath, PLAIN_APP, '--port=$DATABRICKS_APP_PORT', '$EDITOR; a b'])}
env:
  - { name: VERSION, value: 1.10 }
  - { name: DATABRICKS_HOST, value: real.example }
  - { name: WH, valueFrom: compute }
  - { name: API_KEY, valueFrom: key }
  - { name: UNSET, valueFrom: key }
  - { name: INBOX, valueFrom: inbox }`,
      'databricks.yml': `resources:
  apps:
    a:
      name: shop
      user_api_scopes: [genie]
      resources:
        - { name: compute, sql_warehouse: { id: abc123 } }
        - { name: inbox, uc_securable: { securable_type: VOLUME, securable_full_name: x.y.z } }
        - { name: key, secret: { scope: s, key: k } }`,
    },
  });
  const { env, argv } = await dev.seenBy(ANA);
  expect(argv).toEqual([`--port=${env.PORT}`, '$EDITOR; a b']);
  expect(env).toMatchObject({
    DATABRICKS_APP_NAME: 'shop',
    DATABRICKS_APP_PORT: env.PORT,
    DATABRICKS_APP_URL: dev.url,
    DATABRICKS_HOST: expect.stringMatching(/^http:\/\/127\.0\.0\.1:/),
    DATABRICKS_CLIENT_SECRET: expect.stringMatching(/^\w{48}$/),
    VERSION: '1.10',
    WH: 'abc123',
    INBOX: '/Volumes/a/b/c/Mine',
    API_KEY: 'from-shell',
    EDITOR: 'vi',
  });
  for (const name of ['DATABRICKS_TOKEN', 'DATABRICKS_CONFIG_PROFILE', 'UNSET']) expect(env).not.toHaveProperty(name);
  expect(dev.logged).toEqual([
    expect.stringMatching(/app.yaml:4: DATABRICKS_HOST is ignored/),
    expect.stringMatching(/app.yaml:7: UNSET/),
  ]);
  expect((await dev.as(ANA, '/api/2.0/sql/warehouses')).text).toContain('required scopes: sql');
});

test('with --tls the host is bare, and the app trusts it', async () => {
  const dev = await runProject({ tls: true, files: { 'lakeauth.yaml': USERS } });
  expect((await dev.seenBy(ANA)).env.DATABRICKS_HOST).toMatch(/^127\.0\.0\.1:\d+$/);
  expect((await dev.seenBy(ANA, '/api/2.0/preview/scim/v2/Me')).userName).toBe(ANA);
});

test("volume files follow the seed's grants", async () => {
  const dev = await runProject({ files: SEEDED });
  const put = (volume) => dev.as(ANA, `/api/2.0/fs/files/Volumes/${volume}/a.txt`, { method: 'PUT', body: 'hi' });
  expect([(await put('main/s/open')).status, (await put('other/s/closed')).status]).toEqual([204, 403]);
  expect((await dev.as(ANA, '/api/2.0/fs/files/Volumes/main/s/open/a.txt')).text).toBe('hi');
});

test('a changed seed reloads, and a broken one leaves the last good one', async () => {
  const dev = await runProject({ files: SEEDED });
  const value = async () => (await dev.query(ANA, 'SELECT n FROM main.s.t')).result?.data_array[0][0];
  const save = (text) => {
    writeFileSync(join(dev.cwd, 'new'), text);
    renameSync(join(dev.cwd, 'new'), join(dev.cwd, 'seed.sql'));
  };
  expect(await value()).toBe('1');
  save(seedWith('no_such_column'));
  await eventually(() => dev.logged.join()).toMatch(/did not reload.*seed\.sql.{1,7}3/s);
  expect(await value()).toBe('1');
  expect((await dev.seenBy(ANA, '/.lakeauth/state')).seedError).toContain('no_such_column');
  save(seedWith(22));
  await eventually(value).toBe('22');
  expect((await dev.seenBy(ANA, '/.lakeauth/state')).seedError).toBeUndefined();
});

test('mending a data file that the seed has just begun to load reloads too', async () => {
  const dev = await runProject({ files: { ...SEEDED, 'n.csv': 'n\nnot a number\n' } });
  const load = "(SELECT n FROM read_files('n.csv', schema => 'n INT'))";
  writeFileSync(join(dev.cwd, 'seed.sql'), seedWith(load));
  await eventually(() => dev.logged.join()).toMatch(/did not reload.*n\.csv/s);
  // Saved on each try, because the watcher may not have taken its first look at the file yet.
  await eventually(async () => {
    writeFileSync(join(dev.cwd, 'n.csv'), 'n\n33\n');
    return (await dev.query(ANA, 'SELECT n FROM main.s.t')).result?.data_array[0][0];
  }).toBe('33');
});

test('with no app, the console is what there is', async () => {
  const dev = await runProject({ command: [], files: { 'lakeauth.yaml': USERS } });
  expect((await dev.as(ANA)).headers.location).toBe('/.lakeauth/');
});

test('a default port that is in use gives way to the next, unless a front end counts on it', async () => {
  const options = { files: { 'lakeauth.yaml': USERS }, command: [] };
  const port = Number(new URL((await runProject(options)).url).port);
  const { url, logged } = await runProject({ ...options, port, orNextPort: true });
  expect(logged).toEqual([`Port ${port} is in use, so this takes ${new URL(url).port}.`]);
  const origin = 'http://localhost:5173';
  await expect(runProject({ ...options, port, orNextPort: true, origin })).rejects.toThrow('is in use');
});

test('what stops it from starting is named', async () => {
  const files = { 'lakeauth.yaml': USERS };
  const port = Number(new URL((await runProject({ files, command: [] })).url).port);
  await expect(runProject({ files, port })).rejects.toThrow(/is in use. Choose another with --port/);
  await expect(runProject({ files, appPort: port })).rejects.toThrow(/is in use. Choose another with --app-port/);
  await expect(runProject({ files, command: ['no-such-program'] })).rejects.toThrow(/Cannot run "no-such-program"/);
  await expect(runProject({ files: { ...SEEDED, 'seed.sql': '\nSELEC 1' } })).rejects.toThrow(/seed\.sql.{1,7}2/);
  await expect(runProject({ files, env: { LAKEAUTH_DEV: '1' } })).rejects.toThrow(/runs lakeauth dev again/);
});

test.each([
  [{ DATABRICKS_APP_NAME: 'shop', DATABRICKS_CLIENT_SECRET: 's' }, undefined],
  [{ DATABRICKS_APP_URL: 'https://shop.aws.databricksapps.invalid' }, 'mine'],
])('it refuses to run in a deployed app: %o', async (env, profile) => {
  await expect(runProject({ env, profile })).rejects.toThrow(/does not run inside a deployed/);
});
