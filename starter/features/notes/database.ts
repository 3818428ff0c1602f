import { Lakebase } from '@lakeauth/lakebase';
import type { CombinedProvider } from '@lakeauth/providers';
import { runner } from 'node-pg-migrate';
import type { QueryResultRow } from 'pg';

const UNDEFINED_TABLE = '42P01';

const lakebase = Lakebase.fromEnv();
let migrated: Promise<void> | undefined;

/** Runs the migrations that are new, as the app, which then owns the tables. Instances take turns. */
async function migrate(who: CombinedProvider) {
  const dbClient = await lakebase.as(who.asApp(), { timeoutMs: 600_000 }).connect();
  try {
    await runner({
      dbClient,
      dir: 'features/notes/migrations',
      direction: 'up',
      schema: 'app',
      createSchema: true,
      migrationsTable: 'migrations',
      advisoryLockMode: 'wait',
      singleTransaction: true,
    });
  } finally {
    dbClient.release();
  }
}

/** Runs one statement as the user. The first call migrates the database. */
export async function query<Row extends QueryResultRow>(who: CombinedProvider, text: string, values?: unknown[]) {
  const run = async () => {
    migrated ??= migrate(who).catch((error) => {
      migrated = undefined;
      throw error;
    });
    await migrated;
    return lakebase.as(who).query<Row>(text, values);
  };
  return run().catch((error) => {
    // Resetting the local workspace drops the tables under a running app.
    if (error.code !== UNDEFINED_TABLE) throw error;
    migrated = undefined;
    return run();
  });
}

export const close = () => lakebase.close();
