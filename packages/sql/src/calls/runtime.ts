import { LakeauthError } from '@lakeauth/core';
import { type Call, Pool, startDeadline, untilAborted } from '@lakeauth/core/internal';
import type { Endpoint } from '../protocol/operation.js';
import type { Disposition } from '../rest/messages.js';
import { HeapBudget } from '../results/heap-budget.js';
import { SchemaCache } from '../results/schema-cache.js';
import type { Settings } from '../settings.js';
import type { Codec } from '../thrift/codec.js';
import { loadCodec, loadDecompress } from '../thrift/load.js';
import type { ThriftSession } from '../thrift/session.js';

/** The platform kills an app 15 s after SIGTERM, and the app has more to close than this. */
const CLOSE_MS = 4500;
/** The first part tells the warehouse which driver's messages to expect. */
const USER_AGENT = 'NodejsDatabricksSqlConnector/2.1.0 (lakeauth)';

/** What has been learnt about a warehouse from its refusals. */
export interface Abilities {
  protocol: 'thrift' | 'rest';
  disposition: Disposition;
  hasTags: boolean;
}

/** What all the calls of one warehouse share. */
export class Runtime {
  readonly settings: Settings;
  readonly endpoint: Endpoint;
  readonly pool: Pool<ThriftSession>;
  readonly heap = new HeapBudget();
  readonly schemas = new SchemaCache();
  readonly abilities: Abilities;
  /** What `close` must do first, for each call and private session that is open. */
  readonly #onClose = new Set<() => void>();
  #thrift: Promise<{ codec: Codec; asksForLz4: boolean }> | undefined;
  #decoder: Promise<typeof import('../results/arrow.js')> | undefined;
  #closing: Promise<void> | undefined;

  constructor(settings: Settings) {
    const { url, context, pool, protocol } = settings;
    const id = url.searchParams.get('o') ?? context.workspaceId;
    const headers = {
      'user-agent': USER_AGENT,
      ...(id && { 'x-databricks-org-id': id, 'x-databricks-workspace-id': id }),
    };
    this.settings = settings;
    this.endpoint = { ...settings, headers, transport: context.transport.withOwnSockets(pool.maxSessions) };
    this.abilities = { protocol: protocol === 'rest' ? 'rest' : 'thrift', disposition: 'INLINE', hasTags: true };
    this.pool = new Pool({
      ...pool,
      max: pool.maxSessions,
      maxPerKey: pool.maxSessionsPerIdentity,
      queueFull: () => queueFull(pool.maxQueued),
    });
  }

  /** Loads the Thrift code the first time. Like the driver, we ask for LZ4 only where results come inline. */
  thrift(): Promise<{ codec: Codec; asksForLz4: boolean }> {
    this.#thrift ??= loadCodec().then(async (codec) => ({
      codec,
      asksForLz4: !this.settings.cloudFetch && (await loadDecompress()) !== undefined,
    }));
    return this.#thrift;
  }

  /** Loads the Arrow decoder the first time. */
  decoder(): Promise<typeof import('../results/arrow.js')> {
    this.#decoder ??= import('../results/arrow.js');
    return this.#decoder;
  }

  /** Refuses a call if the warehouse is closed, and stops it if that happens while it runs. */
  admit(call: Call): void {
    if (this.#closing) throw new LakeauthError('CLOSED', 'The warehouse is closed, so this statement was not sent.');
    call.defer(this.onClose(() => call.interrupt('CLOSED', 'The warehouse was closed during this call.')));
  }

  /** Returns the way to stop listening. */
  onClose(stop: () => void): () => void {
    this.#onClose.add(stop);
    return () => void this.#onClose.delete(stop);
  }

  close(): Promise<void> {
    this.#closing ??= Promise.resolve().then(async () => {
      for (const stop of this.#onClose) stop();
      const deadline = startDeadline(CLOSE_MS, () => 'Closing took too long.');
      const drained = this.pool.drain();
      // Sessions that are still open by then expire on the server.
      await untilAborted(drained, deadline.signal).catch(() => {});
      deadline.clear();
      const closeSockets = (): Promise<void> => this.endpoint.transport.close();
      // Over Statement Execution a read can be cancelled only once its id has come, which can take a little longer.
      if (deadline.signal.aborted && this.abilities.protocol === 'rest') void drained.then(closeSockets);
      else await closeSockets();
    });
    return this.#closing;
  }
}

function queueFull(maxQueued: number): LakeauthError {
  return new LakeauthError(
    'UNAVAILABLE',
    `The queue for a SQL session is full (${maxQueued} calls), so this statement was not sent. ` +
      'Try again later, or raise pool.maxSessions, pool.maxSessionsPerIdentity or pool.maxQueued.',
  );
}
