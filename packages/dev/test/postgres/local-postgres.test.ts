import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { createLakebasePool } from '@databricks/lakebase';
import { WorkspaceClient } from '@databricks/sdk-experimental';
import { mockWorkspace } from '@lakeauth/testing';
import pg from 'pg';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { readSeed } from '../../src/postgres/seed.js';
import { CANCEL_REQUEST, roleIn } from '../../src/postgres/wire.js';
import { ana, ben, cy, SEED, sharedPostgres } from './support.js';

const { mock, postgres, seedFile, env } = await sharedPostgres();
const ssl = { ca: postgres.certificate };

async function logIn(user, password = mock.tokenFor(user), more = {}) {
  const { PGHOST: host, PGPORT: port, PGDATABASE: database } = env;
  const client = new pg.Client({ host, port, database, user, password, ssl, ...more });
  client.on('error', () => {});
  onTestFinished(() => client.end());
  await client.connect();
  return client;
}
const titles = async (who) => (await postgres.queryAs(who, 'SELECT title FROM app.todos ORDER BY id')).rows.flat();

test('the app can create the vector extension in any schema, and a search is exact with or without an index', async () => {
  const app = await logIn(env.PGUSER, mock.tokenFor('app'));
  await app.query(`CREATE SCHEMA ext; CREATE EXTENSION vector SCHEMA ext; CREATE TABLE ext.items (v ext.vector(2));
    CREATE INDEX ON ext.items USING hnsw (v ext.vector_cosine_ops); SET enable_seqscan = off`);
  await app.query("INSERT INTO ext.items VALUES ($1), ('[0, 2.0]'), (ARRAY[-1, 0]), ('[0,0]'), (NULL)", ['[3,4]']);
  const search = 'SELECT v, v OPERATOR(ext.<=>) $1 AS d FROM ext.items ORDER BY d';
  expect((await app.query({ text: search, values: ['[1,0]'], rowMode: 'array' })).rows).toEqual([
    ['[3,4]', 0.4],
    ['[0,2]', 1],
    ['[-1,0]', 2],
    ['[0,0]', Number.NaN],
    [null, null],
  ]);
  await app.query('SET search_path = ext');
  const others =
    "SELECT v <-> w, v <+> w, v <#> w, vector_norm(v) FROM (SELECT '[3,4]'::vector, '[6,8]'::vector) t(v, w)";
  expect((await app.query({ text: others, rowMode: 'array' })).rows).toEqual([[5, 7, -50, 5]]);
  for (const [text, message] of [
    ["INSERT INTO items VALUES ('[1,2,3]')", 'expected 2 dimensions, not 3'],
    ["SELECT v <-> '[1]' FROM items", 'expected 2 dimensions, not 1'],
    ["INSERT INTO items VALUES ('[1,NULL]')", 'invalid input syntax for type vector'],
    ['CREATE INDEX ON items USING ivfflat (v vector_l2_ops) WITH (lists = 5)', 'unrecognized parameter "lists"'],
  ]) {
    await expect(app.query(text)).rejects.toThrow(message);
  }
  await app.query('DROP SCHEMA ext CASCADE');
});

describe('the gate', () => {
  test('admits a token to the role of its owner, on Postgres 17 with no TCP port of its own', async () => {
    const client = await logIn(ana);
    const { rows } = await client.query(
      "SELECT current_user, current_setting('server_version_num')::int / 10000 AS v, current_setting('listen_addresses') AS tcp",
    );
    expect(rows).toEqual([{ current_user: ana, v: 17, tcp: '' }]);
    await expect(client.query(`SET ROLE "${ben}"`)).rejects.toMatchObject({ code: '42501' });
  });

  test.each([
    ["another user's token", ana, () => mock.tokenFor(ben)],
    ["a user's token for the app's role", env.PGUSER, () => mock.tokenFor(ana)],
    ["the app's token for the superuser", 'lakeauth_admin', () => mock.tokenFor('app')],
    ['an expired token', ana, () => mock.tokenFor(ana, { expired: true })],
    ["another workspace's token", ana, () => mockWorkspace({ users: [{ email: ana }] }).tokenFor(ana)],
    ['any other text', ana, () => 'password'],
  ])('refuses %s', async (_, role, token) => {
    await expect(logIn(role, token())).rejects.toMatchObject({ code: '28P01' });
  });

  test('refuses a user without a role, and a connection without TLS', async () => {
    await expect(logIn(cy)).rejects.toMatchObject({ code: '28000' });
    await expect(logIn(ana, mock.tokenFor(ana), { ssl: false })).rejects.toThrow('sslmode=require');
  });

  test('judges the last role of a startup message that names two, as Postgres would use it', () => {
    expect(roleIn(Buffer.from('12345678user\0ana\0user\0ben\0application_name\0user\0\0'))).toBe('ben');
  });

  test.each(['GET / HTTP/1.1\r\n\r\n', '\0\0\0\x05x', '\0\0', ''])('hangs up on %j, and carries on', async (bytes) => {
    await once(connect(Number(env.PGPORT), env.PGHOST).end(bytes).resume(), 'close');
    await logIn(ana);
  });

  test('like a proxy, closes when its client does, and then passes on no cancel for that session', async () => {
    const [holder, client] = [await logIn(ana), await logIn(ana)];
    const waiting = async () => (await holder.query('SELECT FROM pg_locks WHERE NOT granted')).rowCount;
    await holder.query('SELECT pg_advisory_lock(1)');
    client.query('SELECT pg_advisory_lock(1)').catch(() => {});
    await vi.waitUntil(waiting, 30_000);
    await once(client.connection.stream.end(), 'close');

    const cancel = Buffer.alloc(16);
    for (const [at, field] of [16, CANCEL_REQUEST, client.processID, client.secretKey].entries()) {
      cancel.writeInt32BE(field, at * 4);
    }
    const socket = connect(Number(env.PGPORT), env.PGHOST).resume();
    socket.write(cancel);
    await once(socket, 'close');
    expect(await waiting()).toBe(1);
  });

  test("admits Databricks' own @databricks/lakebase", async () => {
    for (const [name, value] of Object.entries(postgres.env)) vi.stubEnv(name, value);
    onTestFinished(() => vi.unstubAllEnvs());
    // The auth type is pinned, or the SDK would probe for cloud credentials.
    const auth = { authType: 'pat', token: mock.tokenFor('app'), env: {}, loaders: [] };
    const pool = createLakebasePool({
      ssl,
      workspaceClient: new WorkspaceClient({ host: env.DATABRICKS_HOST, ...auth }),
    });
    onTestFinished(() => pool.end());
    expect((await pool.query('SELECT current_user')).rows).toEqual([{ current_user: env.PGUSER }]);
    expect(mock.requests.at(-1)).toMatchObject({ path: '/api/2.0/postgres/credentials', status: 200 });
  });
});

describe('queryAs', () => {
  test('shows each identity what the policy allows it', async () => {
    expect(await Promise.all(['ANA@example.com', ben, 'app'].map(titles))).toEqual([
      ['Café'],
      ['Taxes'],
      ['Café', 'Taxes'],
    ]);
    expect(await postgres.tables()).toEqual(['app.todos']);
    await expect(titles('lakeauth_admin')).rejects.toThrow('There is no user');
  });

  test('gives text, and says when it stopped early', async () => {
    const text = 'SELECT n, NULL AS nothing, n > 1 AS more FROM generate_series(1, 2) n';
    const first = { columns: ['n', 'nothing', 'more'], rows: [['1', null, 'f']], truncated: true };
    expect(await postgres.queryAs(ana, text, 1)).toEqual(first);
    expect(await postgres.queryAs(ana, text, 2)).toMatchObject({ truncated: false });
  });

  test.each(['DELETE FROM app.todos', 'COMMIT; DELETE FROM app.todos'])('refuses %s', async (text) => {
    await expect(postgres.queryAs('app', text)).rejects.toThrow(/read-only|multiple commands/);
  });
});

describe('the seed', () => {
  const reseed = (content) => {
    writeFileSync(seedFile, content);
    return postgres.reset();
  };

  test('runs again on reset, roles included, and a login during the reset sees all of it', async () => {
    const roles = `CREATE EXTENSION IF NOT EXISTS databricks_auth;
      SELECT databricks_create_role('${ana}', 'USER'), databricks_create_role('sales', 'GROUP');
      CREATE ROLE readers; GRANT readers TO "${ana}", sales;`;
    await reseed(SEED + roles);
    await (await logIn(ana)).query('DELETE FROM app.todos');
    const [client] = await Promise.all([logIn(ana), postgres.reset()]);
    const { rows } = await client.query("SELECT title, pg_has_role('readers', 'member') AS reads FROM app.todos");
    expect(rows).toEqual([{ title: 'Café', reads: true }]);
  });

  test.each([
    ["SELECT '😀😀😀';\n\nSELEC 1", 'schema.sql:3: syntax error'],
    ['CREATE TABLE t (n int NOT NULL);\nINSERT INTO t VALUES (NULL)', 'schema.sql, statement 2: null value'],
    ['BEGIN; CREATE TABLE t ()', 'Add COMMIT'],
    [Buffer.from("SELECT 1;\nSELECT 'Café'", 'latin1'), 'schema.sql:2: This line is not UTF-8'],
  ])('says where it is wrong: %#', async (content, message) => {
    await expect(reseed(content)).rejects.toThrow(message);
  });

  test.each([
    ['a byte-order mark and CRLF', Buffer.from(`\ufeff${SEED.replaceAll('\n', '\r\n')}`)],
    ['UTF-16', Buffer.from(`\ufeff${SEED}`, 'utf16le')],
    ['CR and a final Ctrl-Z', Buffer.from(`${SEED.replaceAll('\n', '\r')}\x1a`)],
  ])('reads the same with %s', async (_, content) => {
    writeFileSync(seedFile, content);
    expect((await readSeed(seedFile)).text).toBe(SEED);
  });
});
