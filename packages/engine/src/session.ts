import type { SqlEngine, SqlEngineSession, SqlRequest, SqlResult } from '@lakeauth/testing';
import { Access } from './catalog/access.js';
import { DEFAULT_NAMESPACE, type Metastore } from './catalog/metastore.js';
import type { Actor } from './catalog/objects.js';
import type { Checkpoint } from './checkpoint.js';
import type { Context } from './compile/context.js';
import { Repeats } from './compile/repeats.js';
import type { Database } from './duckdb/database.js';
import { failure, syntaxError, unsupported } from './errors.js';
import { bindParameters, resolveIdentifiers } from './statements/binding.js';
import { type Route, route } from './statements/index.js';
import { initialSettings, zoneOf } from './statements/settings.js';
import type { SessionState } from './statements/statement.js';
import { Cursor } from './syntax/cursor.js';
import { requireValid, splitStatements, type Token, tokenize } from './syntax/lexer.js';
import { Turns } from './turns.js';

/** What all sessions of an engine share. */
export interface Warehouse {
  readonly database: Database;
  readonly metastore: Metastore;
  /** Writes take turns, so none fails on a conflict with another. */
  readonly writers: Turns;
  /** The state that the seeds left. Absent while they run. */
  readonly seeded?: Checkpoint;
}

type SessionDefaults = NonNullable<Parameters<SqlEngine['openSession']>[1]>;

/** That of a fake workspace which was given none. */
const DEFAULT_WORKSPACE_ID = '1234567890123456';
const NO_RESULT: SqlResult = { columns: [], rows: [] };

/** One caller's statements, run in the order that they arrive. */
export class Session implements SqlEngineSession {
  readonly #state: SessionState;
  readonly #workspaceId: string;
  readonly #turns = new Turns();
  readonly #running = new Set<AbortController>();
  #closed = false;

  constructor(
    private readonly warehouse: Warehouse,
    private readonly caller: Actor,
    { catalog, schema, configuration = {}, workspaceId = DEFAULT_WORKSPACE_ID }: SessionDefaults = {},
    private readonly onClose?: () => void,
  ) {
    const temporaries = { views: new Map(), functions: new Map(), variables: new Map() };
    const namespace = {
      catalog: (catalog || DEFAULT_NAMESPACE.catalog).toLowerCase(),
      schema: (schema || DEFAULT_NAMESPACE.schema).toLowerCase(),
    };
    this.#state = { namespace, temporaries, settings: new Map(initialSettings(configuration)) };
    this.#workspaceId = workspaceId;
  }

  get zone(): string {
    return zoneOf(this.#state.settings);
  }

  async execute({ text, parameters, readOnly, signal }: SqlRequest): Promise<SqlResult> {
    signal.throwIfAborted();
    if (this.#closed) throw sessionClosed();
    const tokens = tokenize(text);
    requireValid(tokens, text);
    const [statement, another] = splitStatements(tokens);
    if (another && statement?.[0]?.key === 'BEGIN') throw unsupported('A script or a transaction');
    if (!statement || another) throw syntaxError(another?.[0]?.text, 'send exactly one statement');
    const bound = bindParameters(statement, parameters);
    const controller = new AbortController();
    const abort = (): void => controller.abort(signal.reason);
    signal.addEventListener('abort', abort);
    this.#running.add(controller);
    try {
      return await this.#turns.take(controller.signal, () => this.run(bound, readOnly, controller.signal));
    } finally {
      signal.removeEventListener('abort', abort);
      this.#running.delete(controller);
    }
  }

  /** Runs one statement, all or nothing. `choose` lets a seed add statements of its own. */
  async run(
    tokens: readonly Token[],
    readOnly: boolean,
    signal: AbortSignal,
    choose: (cursor: Cursor) => Route = route,
  ): Promise<SqlResult> {
    const { database, writers, seeded } = this.warehouse;
    try {
      const cx = this.#context(tokens.length);
      const cursor = new Cursor(resolveIdentifiers(tokens, cx));
      const { handler, writes } = choose(cursor);
      if (writes && readOnly) {
        throw failure(
          'OP_NOT_SUPPORTED_READ_ONLY',
          '42KD1',
          'This operation is not supported in read-only session mode.',
        );
      }
      const work = async (): Promise<SqlResult> => {
        if (writes) await seeded?.beforeWrite(database, signal);
        const changes: (() => void)[] = [];
        const onCommit = (change: () => void): void => void changes.push(change);
        const result = await database.connected(signal, writes, async (run) => {
          const outcome = await handler({ cursor, cx, session: this.#state, run, prefix: '', onCommit });
          cursor.expectEnd();
          return outcome;
        });
        for (const change of changes) change();
        return result ?? NO_RESULT;
      };
      return await (writes ? writers.take(signal, work) : work());
    } catch (error) {
      throw error instanceof RangeError && error !== signal.reason
        ? unsupported('A statement this large or this deeply nested')
        : error;
    }
  }

  #context(tokens: number): Context {
    let aliases = 0;
    return {
      database: this.warehouse.database,
      workspaceId: this.#workspaceId,
      caller: this.caller,
      access: new Access(this.warehouse.metastore, this.caller),
      namespace: this.#state.namespace,
      zone: this.zone,
      temporaries: this.#state.temporaries,
      commonTables: new Map(),
      expanding: [],
      repeats: new Repeats(tokens, this.caller === 'administrator'),
      now: BigInt(Date.now()) * 1000n,
      newAlias: () => `r${++aliases}`,
    };
  }

  async close(): Promise<void> {
    this.#closed = true;
    for (const controller of this.#running) controller.abort(sessionClosed());
    await this.#turns.idle();
    this.onClose?.();
  }
}

export function sessionClosed(): Error {
  return failure('INVALID_HANDLE.SESSION_CLOSED', 'HY000', 'The session was closed.');
}
