import { sql, TransactionRollbackError } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/node-postgres';
import { Kysely, PostgresDialect } from 'kysely';
import Cursor from 'pg-cursor';
import QueryStream from 'pg-query-stream';

export const SEED = `CREATE TABLE app.marks (id int); GRANT ALL ON app.marks TO PUBLIC;
  CREATE VIEW app.numbers AS SELECT generate_series(1, 3) AS n; GRANT SELECT ON app.numbers TO PUBLIC;`;

const MARK = 'INSERT INTO app.marks VALUES ($1) RETURNING true AS done';
const DONE = [{ done: true }];
const NUMBERS = [{ n: 1 }, { n: 2 }, { n: 3 }];

const mark = async ({ pool, id }) => (await pool.query(MARK, [id])).rows;

async function onClient(pool, work) {
  const client = await pool.connect();
  return work(client).finally(() => client.release());
}

async function collect(rows) {
  const all = [];
  for await (const row of rows) all.push(row);
  return all;
}

/**
 * Each `run` gives `expected`, and a write leaves one row with the case's `id`. It starts on a connection that is open
 * and reset, unless it `logsIn`. The reset that follows it is swept too.
 */
export const ACTIONS = [
  { name: 'a login and a write', kind: 'write', logsIn: true, expected: DONE, run: mark },
  {
    name: 'a read',
    kind: 'read',
    expected: NUMBERS,
    run: async ({ pool }) => (await pool.query('TABLE app.numbers')).rows,
  },
  {
    name: "a write after a listener's set-up",
    kind: 'write',
    expected: [{ tenant: 'a' }],
    async run({ pool, id }) {
      pool.once('connect', (client) => void client.query("SET my.tenant = 'a'"));
      return (await pool.query(`INSERT INTO app.marks VALUES (${id}) RETURNING current_setting('my.tenant') tenant`))
        .rows;
    },
  },
  {
    name: 'a transaction that is left to the reset',
    kind: 'read',
    leavesNoRow: true,
    expected: DONE,
    run: ({ pool, id }) =>
      onClient(pool, async (client) => {
        await client.query("SET my.tenant = 'a'; BEGIN");
        return mark({ pool: client, id });
      }),
  },
  {
    name: "Drizzle's nested transactions",
    kind: 'write',
    expected: 'saved',
    run: ({ pool, id }) =>
      drizzle(pool).transaction(async (outer) => {
        const insert = sql.raw(`INSERT INTO app.marks VALUES (${id})`);
        await outer.transaction((inner) => inner.execute(insert));
        await outer
          .transaction((inner) => inner.execute(insert).then(() => inner.rollback()))
          .catch((error) => error instanceof TransactionRollbackError || Promise.reject(error));
        return 'saved';
      }),
  },
  {
    name: "Kysely's stream",
    kind: 'read',
    expected: NUMBERS,
    run({ pool }) {
      const db = new Kysely({ dialect: new PostgresDialect({ pool, cursor: Cursor }) });
      return collect(db.selectFrom('app.numbers').selectAll().stream(2));
    },
  },
  {
    name: 'a write through pg-query-stream',
    kind: 'write',
    expected: DONE,
    run: ({ pool, id }) =>
      onClient(pool, (client) => collect(client.query(new QueryStream(MARK, [id], { batchSize: 1 })))),
  },
  {
    name: 'the cancel of a write that passes its limit',
    kind: 'write',
    waitsForLock: true,
    run: ({ pool, id }) => pool.query(`INSERT INTO app.marks SELECT ${id} FROM pg_advisory_xact_lock(1)`),
  },
];
