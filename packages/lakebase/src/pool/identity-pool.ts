import type { EventEmitter } from 'node:events';
import { LakeauthError } from '@lakeauth/core';
import { type Call, Failure, retry } from '@lakeauth/core/internal';
import pg from 'pg';
import type { Checkout } from '../runtime.js';
import { promiseOr, readStatement } from './arguments.js';
import { type Caller, runConnect, runStatement } from './calls.js';
import { LentClient } from './client.js';
import { Loan } from './loan.js';
import { SetUp } from './set-up.js';
import { assertStandsAlone, type Held, holdFor, runAlone } from './single-statement.js';

const CLIENT_EVENTS = ['connect', 'acquire', 'release'];

type ConnectCallback = (error: unknown, client: LentClient | undefined, done: LentClient['release']) => void;

/** pg's class without its methods' types, which `LakebasePool` puts back. */
const PgPool: new (config: pg.PoolConfig) => EventEmitter = pg.Pool;

/**
 * One identity's view of the shared connections. It uses nothing of `pg.Pool`, and extends it because libraries ask:
 * given anything else, Drizzle runs a transaction without reserving a connection.
 */
export class IdentityPool extends PgPool {
  declare ending: boolean;
  declare ended: boolean;
  readonly #caller: Caller;
  readonly #onEnded: (() => void)[] = [];
  /** Its calls that are under way, and its clients that are out. */
  #inUse = 0;

  constructor(caller: Caller) {
    const { host, port, database, maxConnections, idleTimeoutMs } = caller.runtime.settings;
    super({ host, port, database, max: maxConnections, idleTimeoutMillis: idleTimeoutMs });
    this.#caller = caller;
  }

  get totalCount(): number {
    const { leased, idle } = this.#caller.runtime.pool.counts;
    return leased + idle;
  }

  get idleCount(): number {
    return this.#caller.runtime.pool.counts.idle;
  }

  get waitingCount(): number {
    return this.#caller.runtime.pool.counts.waiting;
  }

  query(query: unknown, values?: unknown, callback?: unknown): Promise<unknown> | undefined {
    const statement = readStatement(query, values, callback);
    const result = runStatement(this.#caller, statement, async (call) => {
      this.#admit(call);
      assertStandsAlone(query, statement);
      return call.submit({
        prepare: () => this.#hold(call),
        send: (held: Held) => runAlone(call, held, statement),
      });
    });
    return promiseOr(statement.callback, result);
  }

  connect(callback?: ConnectCallback): Promise<LentClient> | undefined {
    const withDone = (error: unknown, client?: LentClient): void =>
      callback?.(error, client, client?.release ?? (() => {}));
    const client = runConnect(this.#caller, (call) => {
      this.#admit(call);
      return retry(call, {}, async () => {
        const checkout = await this.#caller.runtime.checkOut(call, 'stream');
        return checkout instanceof Failure ? checkout : (await this.#lend(call, checkout)).client;
      });
    });
    return promiseOr(callback && withDone, client);
  }

  /** Ends this view, once its statements have ended and its clients are back. `lakebase.close()` ends the connections. */
  end(callback?: () => void): Promise<void> | undefined {
    this.ending = true;
    const ended = new Promise<void>((resolve) => this.#onEnded.push(resolve));
    this.#count(0);
    return promiseOr(callback, ended);
  }

  /** Gets a connection for one `pool.query`. Listeners need a client, which then holds it. */
  async #hold(call: Call): Promise<Held | Failure> {
    const isWatched = CLIENT_EVENTS.some((event) => this.listenerCount(event) > 0);
    const checkout = await this.#caller.runtime.checkOut(call, 'statement', !isWatched);
    if (checkout instanceof Failure) return checkout;
    if (!isWatched) return holdFor(call, checkout);
    const { client, loan } = await this.#lend(call, checkout);
    const onAnswer = loan.admit(call, 'statement');
    const release = (): void => {
      onAnswer();
      if (!loan.isReleased) client.release();
    };
    return holdFor(call, { connection: loan.connection, release }, client);
  }

  /** Makes a client, and lets the listeners set it up. They must do so each time, because it has been reset. */
  async #lend(call: Call, checkout: Checkout): Promise<{ client: LentClient; loan: Loan }> {
    const [loan, setUp] = [new Loan(this.#caller.runtime, checkout), new SetUp()];
    const client: LentClient = new LentClient(this.#caller, loan, setUp, (error) =>
      this.#tellOfRelease(error, client, setUp),
    );
    this.#count(1);
    loan.defer(() => this.#count(-1));
    // If the call fails from here on, its caller never gets the client.
    call.defer(() => call.signal.aborted && !loan.isReleased && client.release(true));
    call.signal.throwIfAborted();
    const listeners = [...this.rawListeners('connect'), ...this.rawListeners('acquire')];
    call.waitingFor = "the pool's listeners";
    await setUp.run(listeners.map((listener) => () => listener.call(this, client)));
    call.waitingFor = undefined;
    return { client, loan };
  }

  /** The work is over by now, so a listener that fails must not turn it into a failure. */
  #tellOfRelease(error: Error | boolean | undefined, client: LentClient, setUp: SetUp): void {
    for (const listener of this.rawListeners('release')) {
      setUp
        .run([() => listener.call(this, error, client)])
        .catch((failure) => this.listenerCount('error') > 0 && this.emit('error', failure, client));
    }
  }

  #admit(call: Call): void {
    if (this.ending) throw new LakeauthError('CLOSED', 'This pool has been ended. Get another from lakebase.as().');
    this.#count(1);
    call.defer(() => this.#count(-1));
  }

  #count(change: number): void {
    this.#inUse += change;
    if (!this.ending || this.#inUse > 0) return;
    this.ended = true;
    for (const resolve of this.#onEnded.splice(0)) resolve();
  }
}
