import { once } from 'node:events';
import { eq, sql } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/node-postgres';
import { migrate } from 'drizzle-orm/node-postgres/migrator';
import { pgSchema, serial, text } from 'drizzle-orm/pg-core';
import { Kysely, Migrator, PostgresDialect } from 'kysely';
import pg from 'pg';
import Cursor from 'pg-cursor';
import { describe, expect, test } from 'vitest';
import { folderWith } from '../../dev/test/support/folder.js';
import { ana, ben, eventually, failureOf, testBed, value } from './support.js';

const { open, user, env, ask, connections } = await testBed();
const saved = async (title) => Number(await ask(`SELECT count(*) FROM app.todos WHERE title = '${title}'`));

describe('as a pg.Pool', () => {
  test("gives pg's results, for every form of query", async () => {
    const { pool } = open();
    expect(pool).toBeInstanceOf(pg.Pool);
    const result = await pool.query('SELECT $1::int AS n, $2::text[] AS list, 1::int8 AS big', [7, ["it's"]]);
    expect(result).toMatchObject({ command: 'SELECT', rowCount: 1, rows: [{ n: 7, list: ["it's"], big: '1' }] });
    expect((await pool.query({ text: 'SELECT $1::int', values: [1], rowMode: 'array' })).rows).toEqual([[1]]);
    expect((await pool.query('SELECT 1 AS n; SELECT 2 AS n')).map(({ rows }) => rows)).toEqual([
      [{ n: 1 }],
      [{ n: 2 }],
    ]);
    expect((await pool.query('')).rows).toEqual([]);
    const tagged = new (class {
      values = [3];
      get text() {
        return 'SELECT $1::int';
      }
    })();
    expect(await value(pool, tagged)).toBe(3);
  });

  test('takes callbacks', async () => {
    const { pool } = open();
    const args = (start) => new Promise((resolve) => start((...given) => resolve(given)));
    expect(await args((done) => pool.query('SELECT $1::int AS n', [1], done))).toMatchObject([
      undefined,
      { rows: [{ n: 1 }] },
    ]);
    expect(await args((done) => pool.query('SELEC', done))).toMatchObject([{ code: '42601' }]);
    const [, client, release] = await args((done) => pool.connect(done));
    expect(await args((done) => client.query('SELECT 2 AS n', done))).toMatchObject([undefined, { rows: [{ n: 2 }] }]);
    expect([pool.totalCount, pool.idleCount, pool.waitingCount]).toEqual([1, 0, 0]);
    release();
    expect([pool.totalCount, pool.idleCount]).toEqual([1, 1]);
  });

  test('runs a named statement again after each reset, also under a name that was used for another', async () => {
    const { pool } = open({ maxConnections: 1 });
    for (const n of [1, 1, 2]) {
      const named = { name: 'same', text: `SELECT ${n}` };
      expect(await value(pool, named)).toBe(n);
      const client = await pool.connect();
      expect([await value(client, named), await value(client, named)]).toEqual([n, n]);
      client.release();
    }
  });

  test('starts every connection with `configuration`, and reads values by `types`', async () => {
    const configuration = { search_path: 'app, public', 'my.note': 'a\\b -c role=x' };
    const { pool } = open({ configuration, types: { getTypeParser: () => (text) => `<${text}>` } });
    await pool.query("SET my.note = 'other'");
    expect(await value(pool, 'SHOW my.note')).toBe('<a\\b -c role=x>');
    const client = await pool.connect();
    expect(await value(client, 'SHOW search_path')).toBe('<app, public>');
  });

  test('delivers notifications to a client', async () => {
    const { pool } = open();
    const client = await pool.connect();
    await client.query('LISTEN news');
    const [[message]] = await Promise.all([once(client, 'notification'), pool.query("NOTIFY news, 'hello'")]);
    expect(message.payload).toBe('hello');
  });

  test('`end` waits for statements and clients, and ends that pool alone', async () => {
    const { pool, lakebase, app } = open();
    const [holder, order] = [await pool.connect(), []];
    await holder.query('SELECT pg_advisory_lock(1)');
    const write = pool.query("INSERT INTO app.todos (title) SELECT 'last' FROM pg_advisory_xact_lock(1)");
    const ended = pool.end().then(async () => order.push(`ended with ${await saved('last')}`));
    await expect(pool.query('SELECT 1')).rejects.toMatchObject({ code: 'CLOSED' });
    expect(await value(lakebase.as(app), 'SELECT 1')).toBe(1);
    expect(pool.ended).toBe(false);
    holder.release();
    await Promise.all([write, ended]);
    expect([pool.ended, order]).toEqual([true, ['ended with 1']]);
  });

  test.each(['COMMIT', '/* tag */ end; SELECT 1'])('%j that Postgres answers with ROLLBACK fails', async (text) => {
    const { pool, events } = open();
    const client = await pool.connect();
    await failureOf(client.query('BEGIN; SELECT 1/0'));
    await expect(client.query(text)).rejects.toMatchObject({ code: 'STATEMENT_FAILED', state: 'finished' });
    expect(events.at(-1)).toMatchObject({ status: 'error' });
    await failureOf(client.query('BEGIN; SELECT 1/0'));
    expect(await client.query('/* commit */ ABORT')).toMatchObject({ command: 'ROLLBACK' });
  });

  test('a submitted COMMIT fails only if Postgres answers with ROLLBACK', async () => {
    const { pool, events } = open();
    const client = await pool.connect();
    const commit = () => new Promise((resolve) => client.query(new pg.Query('COMMIT', resolve)));
    await failureOf(client.query('BEGIN; SELECT 1/0'));
    expect(await commit()).toMatchObject({ code: 'STATEMENT_FAILED', state: 'finished' });
    expect(events.at(-1)).toMatchObject({ statement: 'COMMIT', status: 'error' });
    await client.query('BEGIN');
    expect(await commit()).toBeNull();
  });

  test('a ROLLBACK TO that Postgres refuses fails', async () => {
    const client = await open().pool.connect();
    await client.query('BEGIN');
    await expect(client.query('ROLLBACK TO SAVEPOINT unknown')).rejects.toMatchObject({ code: '3B001' });
  });
});

describe('Drizzle', () => {
  const todos = pgSchema('app').table('todos', { id: serial(), owner: text(), title: text() });

  test('shows each user only the rows that the policy allows', async () => {
    const { lakebase } = open();
    const read = (email) =>
      drizzle(lakebase.as(user(email)))
        .select({ title: todos.title })
        .from(todos);
    expect(await Promise.all([ana, ben].map(read))).toEqual([[{ title: 'Café' }], [{ title: 'Taxes' }]]);
  });

  test('commits and rolls back transactions, nested ones too', async () => {
    const db = drizzle(open().pool);
    const add = (tx, title) => tx.insert(todos).values({ title });
    await db.transaction(async (tx) => {
      await add(tx, 'kept');
      expect(await db.select().from(todos).where(eq(todos.title, 'kept'))).toEqual([]);
      await failureOf(tx.transaction((inner) => add(inner, 'undone').then(() => inner.rollback())));
    });
    const error = await failureOf(db.transaction((tx) => add(tx, 'undone').then(() => add(tx, null))));
    expect(error.cause.code).toBe('23502');
    expect([await saved('kept'), await saved('undone')]).toEqual([1, 0]);
  });

  test("reports a transaction's timeout, not the failure of its rollback, from any depth", async () => {
    const db = drizzle(open().pool);
    const slow = (tx) => tx.session.client.query({ text: 'SELECT pg_sleep(60)', timeoutMs: 50 });
    for (const work of [slow, (tx) => tx.transaction((inner) => inner.transaction(slow))]) {
      expect(await failureOf(db.transaction(work))).toMatchObject({ code: 'TIMEOUT', retryable: false });
    }
  });

  test('fails a transaction that carried on after an error', async () => {
    const db = drizzle(open().pool);
    const error = await failureOf(db.transaction((tx) => tx.execute('SELECT 1/0').catch(() => {})));
    expect(error.cause.message).toContain('COMMIT saved nothing');
  });

  test('loses no connection when its BEGIN is aborted', async () => {
    const { lakebase, app, pool } = open({ maxConnections: 1, timeoutMs: 10_000 });
    const controller = new AbortController();
    const logger = { logQuery: () => controller.abort() };
    await failureOf(drizzle(lakebase.as(app, { signal: controller.signal }), { logger }).transaction(async () => {}));
    expect(await value(pool, 'SELECT 1')).toBe(1);
  });

  test('migrates, once', async () => {
    const migrationsFolder = folderWith({
      'meta/_journal.json': JSON.stringify({ entries: [{ idx: 0, when: 1, tag: 'first', breakpoints: true }] }),
      'first.sql': 'CREATE TABLE app.notes (n int);--> statement-breakpoint\nINSERT INTO app.notes VALUES (1);',
    });
    const db = drizzle(open().pool);
    for (const _ of [1, 2]) await migrate(db, { migrationsFolder });
    expect((await db.execute(sql`SELECT n FROM app.notes`)).rows).toEqual([{ n: 1 }]);
  });
});

describe('Kysely', () => {
  const kysely = (pool) => new Kysely({ dialect: new PostgresDialect({ pool, cursor: Cursor }) });

  test('queries and streams as a user, with one event for each statement', async () => {
    const { lakebase, events } = open();
    const db = kysely(lakebase.as(user(ben)));
    const query = db.selectFrom('app.todos').select('title');
    expect(await query.execute()).toEqual([{ title: 'Taxes' }]);
    const streamed = [];
    for await (const row of query.stream(1)) streamed.push(row);
    expect(streamed).toEqual([{ title: 'Taxes' }]);
    await db.destroy();
    const event = { status: 'success', statement: query.compile().sql };
    await eventually(() => expect(events).toMatchObject([event, event]));
    expect(await connections()).toBe(1);
  });

  test('commits and rolls back transactions', async () => {
    const db = kysely(open().pool);
    const add = (tx, title) => tx.insertInto('app.todos').values({ title }).execute();
    await db.transaction().execute((tx) => add(tx, 'stays'));
    const error = await failureOf(db.transaction().execute((tx) => add(tx, 'goes').then(() => add(tx, null))));
    expect(error.code).toBe('23502');
    expect([await saved('stays'), await saved('goes')]).toEqual([1, 0]);
  });

  test('migrates', async () => {
    const db = kysely(open().pool);
    const up = (on) => on.schema.createTable('app.tags').addColumn('name', 'text').execute();
    const provider = { getMigrations: async () => ({ first: { up } }) };
    const outcome = await new Migrator({ db, provider, migrationTableSchema: 'app' }).migrateToLatest();
    expect(outcome).toEqual({ results: [{ migrationName: 'first', direction: 'Up', status: 'Success' }] });
    expect(await ask("SELECT tableowner FROM pg_tables WHERE tablename = 'tags'")).toBe(env.PGUSER);
  });
});
