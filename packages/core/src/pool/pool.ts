import type { Identity } from '../identity/provider.js';
import { MAX_TIMER_MS, onAbort } from '../time/abort.js';
import { FairQueue } from './queue.js';
import { Share, type Tenure } from './shares.js';

/** A pool's bounds. */
export interface PoolLimits {
  readonly max: number;
  readonly maxPerKey: number;
  readonly maxQueued: number;
  readonly idleTimeoutMs: number;
  /** The error for a caller who loses their place in a full queue. */
  queueFull(): Error;
}

/** What the pool needs of a session or connection. */
export interface Pooled {
  /** The digest of its token. */
  readonly key: string;
  /** How much longer it may be kept idle. */
  readonly lifeLeftMs: number;
  /** Never rejects, and takes a bounded time. */
  close(): Promise<void>;
}

/** Who wants a lease, and for how long. */
export interface Claim {
  /** The digest of the token. */
  readonly key: string;
  /** The user who asked, when many share the token. A label: it decides only turns and shares. */
  readonly asker?: string;
  readonly tenure: Tenure;
}

/** The right to have one session, held by one caller alone. */
export interface Lease<Session> {
  /** An idle session of the same token, if there was one. Otherwise the holder opens one and puts it here. */
  session: Session | undefined;
  /** Call once. A session that is not kept is closed, and counts against the bounds until it is. */
  release(keep: boolean): void;
}

interface Waiter<Session> {
  readonly claim: Claim;
  grant(lease: Promise<Lease<Session>>): void;
  refuse(reason: unknown): void;
}

/** A label for the user who asked, when someone else does the work. */
export function askerOf({ requestedBy }: Identity): string | undefined {
  return requestedBy?.email ?? requestedBy?.id ?? requestedBy?.name;
}

/** Sessions by token digest, bounded for each token and in total, and shared fairly. */
export class Pool<Session extends Pooled> {
  readonly #limits: PoolLimits;
  readonly #queue: FairQueue<Waiter<Session>>;
  /** In the order they fell idle, each with its eviction timer. */
  readonly #idle = new Map<Session, NodeJS.Timeout>();
  readonly #total: Share;
  readonly #byKey = new Map<string, Share>();
  #onDrained: (() => void) | undefined;

  constructor(limits: PoolLimits) {
    this.#limits = limits;
    this.#queue = new FairQueue(limits.maxQueued);
    this.#total = new Share(limits.max);
  }

  /** How full it is now. */
  get counts(): { leased: number; idle: number; waiting: number } {
    return { leased: this.#total.size, idle: this.#idle.size, waiting: this.#queue.size };
  }

  acquire(claim: Claim, signal: AbortSignal): Promise<Lease<Session>> {
    if (signal.aborted) return Promise.reject(signal.reason);
    if (this.#hasRoom(claim)) return this.#grant(claim);
    const lane = laneOf(claim);
    return new Promise((resolve, reject) => {
      const waiter: Waiter<Session> = { claim, grant: resolve, refuse: reject };
      onAbort(signal, () => {
        this.#queue.remove(lane, waiter);
        reject(signal.reason);
      });
      this.#queue.add(lane, waiter)?.refuse(this.#limits.queueFull());
    });
  }

  /** Closes a session if it is idle, as when its server has ended it. */
  evict(session: Session): void {
    if (this.#idle.has(session)) this.#lease({ key: session.key, tenure: 'statement' }, session).release(false);
  }

  /** Closes every session. Resolves when the last lease is back; the caller must have stopped their holders. */
  drain(): Promise<void> {
    return new Promise((resolve) => {
      this.#onDrained = resolve;
      for (const session of this.#idle.keys()) this.evict(session);
      if (this.#total.size === 0) resolve();
    });
  }

  #hasRoom(claim: Claim): boolean {
    if (!this.#total.admits(claim.tenure)) return false;
    return this.#byKey.get(claim.key)?.admits(claim.tenure, claim.asker) ?? true;
  }

  async #grant(claim: Claim): Promise<Lease<Session>> {
    let own: Session | undefined;
    for (const session of this.#idle.keys()) if (session.key === claim.key) own = session;
    const isFull = !own && this.#total.size + this.#idle.size >= this.#limits.max;
    const displaced = isFull ? this.#idle.keys().next().value : undefined;
    const lease = this.#lease(claim, own);
    if (displaced) {
      this.#wake(displaced);
      await displaced.close();
    }
    return lease;
  }

  #lease(claim: Claim, session: Session | undefined): Lease<Session> {
    if (session) this.#wake(session);
    this.#count(claim, 1);
    const lease: Lease<Session> = { session, release: (keep) => void this.#release(claim, lease.session, keep) };
    return lease;
  }

  async #release(claim: Claim, session: Session | undefined, keep: boolean): Promise<void> {
    const idleMs = Math.min(this.#limits.idleTimeoutMs, session?.lifeLeftMs ?? 0, MAX_TIMER_MS);
    // A session whose token was renewed no longer belongs under this key.
    if (keep && session?.key === claim.key && idleMs > 0 && !this.#onDrained) {
      this.#idle.set(session, setTimeout(() => this.evict(session), idleMs).unref());
    } else if (session) {
      await session.close();
    }
    this.#count(claim, -1);
    const isReady = (waiter: Waiter<Session>): boolean => this.#hasRoom(waiter.claim);
    for (let next = this.#queue.take(isReady); next; next = this.#queue.take(isReady)) {
      next.grant(this.#grant(next.claim));
    }
    if (this.#total.size === 0) this.#onDrained?.();
  }

  #wake(session: Session): void {
    clearTimeout(this.#idle.get(session));
    this.#idle.delete(session);
  }

  #count({ key, asker, tenure }: Claim, change: 1 | -1): void {
    const share = this.#byKey.get(key) ?? new Share(this.#limits.maxPerKey);
    share.count(change, tenure, asker);
    this.#total.count(change, tenure);
    if (share.size > 0) this.#byKey.set(key, share);
    else this.#byKey.delete(key);
  }
}

function laneOf({ key, tenure, asker = '' }: Claim): string {
  return `${key} ${tenure} ${asker}`;
}
