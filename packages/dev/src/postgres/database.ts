import { createHash } from 'node:crypto';
import type { Client, QueryArrayConfig } from 'pg';
import type { Pg } from './install.js';
import { runSeed, type SeedFile } from './seed.js';
import { SOCKET_PORT, SUPERUSER } from './server.js';

/** The name that Lakebase gives a project's first database. */
export const DATABASE = 'databricks_postgres';

/** A result with every value as Postgres prints it. */
export interface TextResult {
  readonly columns: string[];
  readonly rows: (string | null)[][];
  /** There were more rows than were asked for. */
  readonly truncated: boolean;
}

/**
 * The comment on the database `postgres` while `create` runs, and the only proof that ours holds nothing of the app's.
 * Afterwards, our database's own comment is its seed's digest.
 */
const BEING_MADE = 'lakeauth: being made';

const OWN_TABLES = `SELECT format('%I.%I', nspname, relname) AS name
  FROM pg_class JOIN pg_namespace ON pg_namespace.oid = relnamespace
  WHERE relkind IN ('r', 'p', 'v', 'm') AND nspname !~ '^(pg_|information_schema$)' ORDER BY 1`;

/** Sets up and reads the database through its private socket, where no password is needed. */
export class Database {
  constructor(
    private readonly pg: Pg,
    private readonly socketFolder: string,
  ) {}

  /** Drops the database and every role, makes them anew, and runs the seed as the app. */
  async create(app: string, users: readonly string[], seed: readonly SeedFile[]): Promise<void> {
    const quote = this.pg.escapeIdentifier;
    await this.#as(SUPERUSER, 'postgres', async (admin) => {
      await admin.query(`COMMENT ON DATABASE postgres IS '${BEING_MADE}'`);
      await admin.query(`DROP DATABASE IF EXISTS ${DATABASE} WITH (FORCE)`);
      const old = await admin.query(
        "SELECT rolname FROM pg_roles WHERE rolname !~ '^pg_' AND NOT rolsuper ORDER BY oid DESC",
      );
      const statements = [
        ...old.rows.map(({ rolname }) => `DROP ROLE ${quote(rolname)}`),
        `CREATE ROLE ${quote(app)} LOGIN CREATEROLE`,
        ...users.map((user) => `CREATE ROLE ${quote(user)} LOGIN`),
      ];
      await admin.query(statements.join(';'));
      await admin.query(`CREATE DATABASE ${DATABASE} STRATEGY FILE_COPY`);
    });
    await this.#as(SUPERUSER, DATABASE, (admin) =>
      admin.query(
        `GRANT CREATE ON DATABASE ${DATABASE} TO ${quote(app)}; GRANT CREATE ON SCHEMA public TO ${quote(app)}`,
      ),
    );
    for (const file of seed) await this.#as(app, DATABASE, (client) => runSeed(client, file));
    await this.#markAsMade(digestOf(seed));
  }

  /** For a `create` that failed, when the app may go on to write to what it left. That counts as another seed's. */
  keepUnfinished(): Promise<void> {
    return this.#markAsMade('unfinished');
  }

  #markAsMade(digest: string): Promise<void> {
    return this.#as(SUPERUSER, 'postgres', async (admin) => {
      if (!(await comments(admin)).has(DATABASE)) return;
      // One transaction.
      await admin.query(`COMMENT ON DATABASE ${DATABASE} IS '${digest}'; COMMENT ON DATABASE postgres IS NULL`);
    });
  }

  /** Says what an earlier `create` left: nothing whole, or a database from this seed or another. New users get roles. */
  async reopen(users: readonly string[], seed: readonly SeedFile[]): Promise<'none' | 'same seed' | 'other seed'> {
    const marks = await this.#as(SUPERUSER, 'postgres', comments);
    if (!marks.has(DATABASE) || marks.get('postgres') === BEING_MADE) return 'none';
    const digest = marks.get(DATABASE);
    if (!digest) throw new Error(`${DATABASE} has lost the comment that says which seed it was made from.`);
    await this.#as(SUPERUSER, DATABASE, async (admin) => {
      const { rows } = await admin.query('SELECT rolname FROM pg_roles');
      const added = users.filter((user) => !rows.some(({ rolname }) => rolname === user));
      for (const user of added) await admin.query(`CREATE ROLE ${this.pg.escapeIdentifier(user)} LOGIN`);
    });
    return digest === digestOf(seed) ? 'same seed' : 'other seed';
  }

  async tables(): Promise<string[]> {
    const { rows } = await this.#as(SUPERUSER, DATABASE, (admin) => admin.query(OWN_TABLES));
    return rows.map(({ name }) => name);
  }

  async endConnections(): Promise<void> {
    const text = `SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = '${DATABASE}'`;
    await this.#as(SUPERUSER, 'postgres', (admin) => admin.query(text));
  }

  /** Runs one statement in a read-only transaction, and stops reading after `maxRows`. */
  read(role: string, text: string, maxRows: number): Promise<TextResult> {
    return this.#as(role, DATABASE, async (client) => {
      await client.query("BEGIN READ ONLY; SET LOCAL statement_timeout = '30s'");
      // The extended protocol takes one statement only, so the text cannot commit and then write.
      const config = { text, queryMode: 'extended', rowMode: 'array', types: { getTypeParser: () => String } };
      const query = client.query(new this.pg.Query(config as QueryArrayConfig));
      const rows: TextResult['rows'] = [];
      return new Promise<TextResult>((resolve, reject) => {
        const finish = (result: { fields: { name: string }[] } | undefined, truncated: boolean): void =>
          resolve({ columns: result?.fields.map(({ name }) => name) ?? [], rows, truncated });
        query.on('row', (row, result) => (rows.length < maxRows ? rows.push(row) : finish(result, true)));
        query.on('end', (result) => finish(result, false));
        query.on('error', reject);
      });
    });
  }

  async #as<T>(user: string, database: string, work: (client: Client) => Promise<T>): Promise<T> {
    // Spelled out, or pg would take them from the developer's own PG* variables.
    const fixed = { port: SOCKET_PORT, ssl: false, sslnegotiation: 'postgres', options: ' ' } as const;
    const client = new this.pg.Client({ host: this.socketFolder, user, database, ...fixed });
    client.on('error', () => {});
    try {
      await client.connect();
      return await work(client);
    } finally {
      await client.end();
    }
  }
}

function digestOf(seed: readonly SeedFile[]): string {
  return createHash('sha256')
    .update(JSON.stringify(seed.map(({ text }) => text)))
    .digest('hex');
}

/** Each database's comment, by its name. */
async function comments(admin: Client): Promise<Map<string, string | null>> {
  const { rows } = await admin.query("SELECT datname, shobj_description(oid, 'pg_database') AS text FROM pg_database");
  return new Map(rows.map(({ datname, text }) => [datname, text]));
}
