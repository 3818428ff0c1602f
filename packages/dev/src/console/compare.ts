import { AsyncLocalStorage } from 'node:async_hooks';
import type { Caller } from '@lakeauth/testing';
import { messageOf } from '../command-error.js';
import type { Simulation } from '../workspace/simulation.js';

const MAX_ROWS = 100;
const ONLY_READS = 'This box only reads. Put writes in the seed.';
const TABLES = `SELECT table_catalog, table_schema, table_name FROM system.information_schema.tables
  WHERE table_schema <> 'information_schema'`;

/** Where the query box sends a statement. */
export type Database = 'warehouse' | 'postgres';

type Outcome =
  | { readonly columns: string[]; readonly rows: (string | null)[][]; readonly truncated: boolean }
  | { readonly error: string };

interface StatementReply {
  message?: string;
  status?: { sql_state?: string; error?: { message: string } };
  manifest?: { truncated: boolean; schema: { columns: { name: string }[] } };
  result?: { data_array?: (string | null)[][] };
}

const ownCall = new AsyncLocalStorage<true>();

/** Whether the workspace's event that is being heard now comes from the query box, and not from the app. */
export function isConsoleCall(): boolean {
  return ownCall.getStore() === true;
}

/** Runs a statement as one identity. It may only read, or a write would be repeated for every user. */
export async function viewAs(
  simulation: Simulation,
  database: Database,
  who: string,
  statement: string,
): Promise<Outcome & { who: string }> {
  const { postgres } = simulation.services;
  const outcome =
    database === 'postgres' && postgres
      ? postgres.queryAs(who, statement, MAX_ROWS).catch((error: { code?: string }) => ({
          error: error.code === '25006' ? ONLY_READS : messageOf(error),
        }))
      : ownCall.run(true, () => askWarehouse(simulation, who, statement));
  return { who, ...(await outcome) };
}

async function askWarehouse({ mock }: Simulation, who: string, statement: string): Promise<Outcome> {
  const request = new Request(`${mock.origin}/api/2.0/sql/statements`, {
    method: 'POST',
    headers: { authorization: `Bearer ${mock.tokenFor(who, { scopes: ['sql:restricted-query'] })}` },
    body: JSON.stringify({
      statement,
      warehouse_id: mock.env.DATABRICKS_WAREHOUSE_ID,
      row_limit: MAX_ROWS,
      wait_timeout: '30s',
      on_wait_timeout: 'CANCEL',
    }),
  });
  const { manifest, result, status, message } = (await (await mock.fetch(request)).json()) as StatementReply;
  if (status?.sql_state === '42KD1') return { error: ONLY_READS };
  if (!manifest) return { error: status?.error?.message ?? message ?? 'It was stopped after 30 seconds.' };
  const columns = manifest.schema.columns.map(({ name }) => name);
  return { columns, rows: result?.data_array ?? [], truncated: manifest.truncated };
}

/** The tables to pick from, named as a statement must name them. In the warehouse, those that someone may see. */
export async function listTables(
  { engine, mock, services, data }: Simulation,
  users: readonly { email: string; groups: readonly string[] }[],
): Promise<Partial<Record<Database, string[]>>> {
  const { groups: appGroups } = data.settings.app;
  const callers: Caller[] = [
    { kind: 'app', userName: mock.env.DATABRICKS_CLIENT_ID as string, groups: appGroups },
    ...users.map(({ email, groups }): Caller => ({ kind: 'user', userName: email, email, groups })),
  ];
  const names = new Set<string>();
  for (const caller of callers) {
    const session = await engine.openSession(caller);
    const request = { text: TABLES, parameters: [], readOnly: true, signal: AbortSignal.timeout(30_000) };
    const { rows } = await session.execute(request).finally(() => session.close());
    for (const parts of rows) names.add(parts.map((part) => quoteIfNeeded(String(part))).join('.'));
  }
  return { warehouse: [...names].sort(), postgres: await services.postgres?.tables() };
}

function quoteIfNeeded(name: string): string {
  return /^[a-z_]\w*$/i.test(name) ? name : `\`${name.replaceAll('`', '``')}\``;
}
