import { LakeauthError } from '@lakeauth/core';
import type { Caller, SqlEngine, SqlEngineSession } from '@lakeauth/testing';
import { Access } from './catalog/access.js';
import { catalogEntry } from './catalog/entries.js';
import { DEFAULT_NAMESPACE, Metastore, pathOf } from './catalog/metastore.js';
import type { Actor } from './catalog/objects.js';
import { Checkpoint } from './checkpoint.js';
import { Database } from './duckdb/database.js';
import { type Grantee, runSeeds } from './seed/run-seeds.js';
import { Session, sessionClosed, type Warehouse } from './session.js';
import { Turns } from './turns.js';

export * from './reading.js';
export { PULLED_MARK } from './seed/run-seeds.js';
export { SeedError } from './seed/seed-error.js';
export { damagedLine, lineAt, tidy } from './text.js';

/** What an engine starts with. Seeds are Databricks SQL, run as an administrator. */
export interface EngineOptions {
  /** Paths of `.sql` files, run in order. */
  readonly seed?: readonly string[];
  /** Seed text, run after the files. Its data files are relative to the current folder. */
  readonly sql?: string;
}

/** A SQL engine for the fake workspace, with Unity Catalog's grants, row filters and column masks. */
export interface LocalEngine extends SqlEngine {
  /** The absolute paths of the seeds and data files that were read. */
  readonly files: readonly string[];
  /** Cancels running statements and frees the data. Calling it again does nothing. */
  close(): Promise<void>;
}

/** What `@lakeauth/dev` itself may use of an engine. It is not part of the public API. */
export interface Engine extends LocalEngine {
  /** Each principal that the seeds' GRANT, OWNER TO and CREATE POLICY name, but for `app`, `account users` and those of a pulled seed. */
  readonly grantees: readonly Grantee[];
  /** What the seeds loaded, but perhaps not as was meant. Each names its file and line. */
  readonly warnings: readonly string[];
  /** The full names of the volumes that exist now, in lower case. */
  readonly volumes: readonly string[];
  /** Brings back the rows, objects and grants that the seeds left. Open sessions stay open. */
  reset(): Promise<void>;
  /** A session with a seed's rights, which reads no files. */
  openAdministratorSession(): SqlEngineSession;
  catalogEntry: NonNullable<SqlEngine['catalogEntry']>;
}

/**
 * Starts an in-memory engine and runs its seeds. Pass it to `mockWorkspace({ users, engine })`.
 * A bad seed rejects with `CONFIG_INVALID`, naming the file and line.
 */
export function createEngine(options: EngineOptions = {}): Promise<LocalEngine> {
  return startEngine(options);
}

/** {@link createEngine}, with the members that only `@lakeauth/dev` uses. */
export async function startEngine({ seed = [], sql }: EngineOptions = {}): Promise<Engine> {
  if (
    !Array.isArray(seed) ||
    seed.some((path) => typeof path !== 'string') ||
    !['string', 'undefined'].includes(typeof sql)
  ) {
    throw new LakeauthError(
      'CONFIG_INVALID',
      "createEngine takes { seed: ['path/to/seed.sql'] } or { sql: 'text of a seed' }.",
    );
  }
  const database = await Database.open();
  const [metastore, writers] = [new Metastore(), new Turns()];
  const { files, grantees, warnings } = await runSeeds({ database, metastore, writers }, seed, sql).catch(
    (error: unknown) => {
      database.close();
      throw error;
    },
  );
  const seeded = new Checkpoint(metastore);
  const warehouse: Warehouse = { database, metastore, writers, seeded };
  const sessions = new Set<Session>();
  let closing: Promise<void> | undefined;
  const open = (actor: Actor, defaults?: Parameters<SqlEngine['openSession']>[1]): Session => {
    if (closing) throw sessionClosed();
    const session: Session = new Session(warehouse, actor, defaults, () => sessions.delete(session));
    sessions.add(session);
    return session;
  };
  return {
    files,
    grantees,
    warnings,
    get volumes() {
      return metastore.below([]).flatMap(({ kind, path }) => (kind === 'volume' ? [path.join('.')] : []));
    },
    async reset() {
      if (closing) throw sessionClosed();
      const { signal } = new AbortController();
      await writers.take(signal, () => seeded.restore(database, signal));
    },
    openSession: async (caller, defaults) => open(snapshot(caller), defaults),
    openAdministratorSession: () => open('administrator'),
    async catalogEntry(caller, type, name) {
      const access = new Access(metastore, snapshot(caller));
      const object = metastore.get(
        type,
        name.map((part) => part.toLowerCase()),
      );
      return object && access.sees(object) ? catalogEntry(access, object) : undefined;
    },
    async checkVolume(caller, { catalog, schema, name }, privilege) {
      const path = pathOf('volume', [catalog, schema, name], DEFAULT_NAMESPACE);
      new Access(metastore, snapshot(caller)).open('volume', path, privilege);
    },
    close() {
      closing ??= Promise.all([...sessions].map((session) => session.close()))
        .then(() => writers.idle())
        .then(() => database.close());
      return closing;
    },
  };
}

/** A copy, so that a session's identity cannot change under it. */
function snapshot({ kind, userName, groups }: Caller): Caller {
  return { kind, userName, groups: [...groups] };
}
