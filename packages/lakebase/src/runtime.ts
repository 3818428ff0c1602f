import { type Identity, LakeauthError } from '@lakeauth/core';
import {
  askerOf,
  type Call,
  Failure,
  isTokenRefusal,
  type Lease,
  onAbort,
  Pool,
  type Tenure,
  tokenDigest,
} from '@lakeauth/core/internal';
import { Connection } from './connection/connection.js';
import { UnsupportedPg } from './connection/pg-internals.js';
import { type Target, targetOf } from './connection/target.js';
import { type HeldLogin, LoginCache } from './login/cache.js';
import { loginFailure, WRONG_PASSWORD } from './login/failure.js';
import { requestLogin } from './login/request.js';
import type { Settings } from './settings.js';

/** A connection in one caller's hands. */
export interface Checkout {
  readonly connection: Connection;
  /** When a user's connection must no longer be used. The app's has no such time. */
  readonly expiresAt: number;
  /** Call once. */
  release(): void;
}

const CLOSED = 'The Lakebase has been closed.';

/** What every identity of one `Lakebase` shares: the bound on connections, and the logins. */
export class Runtime {
  readonly pool: Pool<Connection>;
  readonly #logins: LoginCache;
  readonly #closing = new AbortController();
  /** Logins that have opened a connection. */
  readonly #proven = new WeakSet<HeldLogin>();
  readonly #calls = new Set<Call>();
  #target: Promise<Target> | undefined;
  #closed: Promise<void> | undefined;

  constructor(readonly settings: Settings) {
    const { maxConnections: max, maxQueued, idleTimeoutMs } = settings;
    const queueFull = (): Error =>
      new LakeauthError(
        'UNAVAILABLE',
        `${maxQueued} calls are waiting for ${max} connections. Try again later, or raise \`maxConnections\`.`,
      );
    this.pool = new Pool({ max, maxPerKey: max, maxQueued, idleTimeoutMs, queueFull });
    this.#logins = new LoginCache((identity, token) => requestLogin(settings, identity, token, this.#closing.signal));
  }

  /** Lets `close` interrupt a call, or refuses it if that has happened. */
  admit(call: Call): void {
    if (this.#closing.signal.aborted) throw new LakeauthError('CLOSED', `${CLOSED} Make a new one.`);
    this.#calls.add(call);
    call.defer(() => this.#calls.delete(call));
  }

  /** Calls `listener` on `close`, and returns the way to stop listening. */
  onClose(listener: (error: LakeauthError) => void): () => void {
    const { signal } = this.#closing;
    return onAbort(signal, () => listener(signal.reason));
  }

  /** One try at getting a connection of the call's identity. With `bringsReset`, the caller must send a `FreshQuery`. */
  async checkOut(call: Call, tenure: Tenure, bringsReset = false): Promise<Checkout | Failure> {
    const { identity } = call;
    const credential = await call.getCredential();
    // The kind too, because one token may serve as both on a laptop, and only the app's role is PGUSER.
    const digest = tokenDigest(credential.token);
    const key = identity.kind === 'user' ? digest : `app ${digest}`;
    let login: HeldLogin;
    try {
      call.waitingFor = 'a database credential';
      login = await this.#logins.get(key, identity, credential);
    } catch (error) {
      if (isTokenRefusal(error)) return new Failure(error as LakeauthError, 'not-sent', 'renew');
      throw error;
    }

    call.waitingFor = `one of the ${this.settings.maxConnections} connections`;
    const lease = await this.pool.acquire({ key, tenure, asker: shareHolder(identity) }, call.signal);
    const expiresAt =
      identity.kind === 'app' ? Number.POSITIVE_INFINITY : Number(credential.expiresAt ?? login.expiresAt);
    let checkout: Checkout | undefined;
    try {
      if (Date.now() >= expiresAt) throw userTokenExpired();
      call.waitingFor = 'the database';
      const connection = (await this.#reuse(lease, bringsReset)) ?? (await this.#open(call, lease, key, login));
      if (connection instanceof Failure) return connection;
      call.signal.throwIfAborted();
      call.waitingFor = undefined;
      checkout = { connection, expiresAt, release: () => lease.release(true) };
      return checkout;
    } finally {
      if (!checkout) lease.release(false);
    }
  }

  close(): Promise<void> {
    for (const call of this.#calls) call.interrupt('CLOSED', CLOSED);
    this.#closing.abort(new LakeauthError('CLOSED', CLOSED));
    this.#closed ??= this.pool.drain();
    return this.#closed;
  }

  async #reuse({ session }: Lease<Connection>, bringsReset: boolean): Promise<Connection | undefined> {
    if (!session) return undefined;
    const reset = bringsReset ? session.takeAsItIs() : session.takeClean();
    if (reset) await reset;
    if (!session.isLost) return session;
    await session.close();
    return undefined;
  }

  async #open(call: Call, lease: Lease<Connection>, key: string, login: HeldLogin): Promise<Connection | Failure> {
    this.#target ??= targetOf(this.settings);
    const target = await this.#target.catch((error: unknown) => {
      this.#target = undefined;
      throw error;
    });
    call.signal.throwIfAborted();
    const connection = new Connection(key, target, login, call.credential, (lost) => this.pool.evict(lost));
    lease.session = connection;
    try {
      await connection.open(call.signal);
      this.#proven.add(login);
      return connection;
    } catch (raw) {
      if (raw instanceof UnsupportedPg) throw raw;
      const failure = loginFailure(raw, this.settings, call.identity, login);
      if (failure.error.sqlState !== WRONG_PASSWORD) return failure;
      this.#logins.forget(key, login);
      // A password that once worked has ended early, so a new one may work.
      return this.#proven.has(login) ? new Failure(failure.error, 'not-sent', 'reconnect') : failure;
    }
  }
}

export function userTokenExpired(): LakeauthError {
  return new LakeauthError(
    'USER_TOKEN_EXPIRED',
    "The user's token has expired, so their connection is no longer used. Use the token of a new request.",
  );
}

/** A user gets only a fair share of the connections, whether they act themselves or the app acts for them. */
function shareHolder(identity: Identity): string | undefined {
  return identity.kind === 'user' ? 'self' : askerOf(identity);
}
