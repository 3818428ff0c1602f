import { LakeauthError } from '@lakeauth/core';
import { type Call, MAX_TIMER_MS } from '@lakeauth/core/internal';
import type { Connection } from '../connection/connection.js';
import { type Checkout, type Runtime, userTokenExpired } from '../runtime.js';

/** How long a released client's cursor has to finish closing. */
const STREAM_GRACE_MS = 1_000;

/** A statement ends by itself, and a stream only if it is read. */
export type WorkKind = 'statement' | 'stream';

interface Work {
  readonly call: Call;
  isAnswered: boolean;
}

/** A client's hold on a connection. It ends once: the connection is either reset and given back, or closed. */
export class Loan {
  readonly connection: Connection;
  isReleased = false;
  /** Hears that the connection was closed, with the reason unless its holder asked for that. */
  onClosed: ((reason?: LakeauthError) => void) | undefined;
  readonly #checkout: Checkout;
  readonly #running = { statement: new Set<Work>(), stream: new Set<Work>() };
  /** Empty once the loan is over. */
  readonly #cleanUps: (() => void)[];
  /** Why it takes no more statements. */
  #refusal: (() => LakeauthError) | undefined;

  constructor(runtime: Runtime, checkout: Checkout) {
    const { connection, expiresAt } = checkout;
    this.connection = connection;
    this.#checkout = checkout;
    const lifeMs = expiresAt - Date.now();
    const expiry = lifeMs < MAX_TIMER_MS ? setTimeout(() => this.#expireIfDue(true), lifeMs).unref() : undefined;
    this.#cleanUps = [() => clearTimeout(expiry), runtime.onClose((error) => this.close(() => error))];
    connection.onLost = () => this.close();
    // It may be waiting for a notification or feeding a stream.
    connection.client.ref();
  }

  get takesStatements(): boolean {
    return !this.#refusal;
  }

  /** Runs `cleanUp` when the loan is over. Call it before then. */
  defer(cleanUp: () => void): void {
    this.#cleanUps.push(cleanUp);
  }

  /**
   * Keeps the connection for a call until that ends, or refuses the call. Gives the function to call when the server
   * has answered. A call that ends before then closes the connection.
   */
  admit(call: Call, kind: WorkKind): () => void {
    this.#expireIfDue();
    if (this.#refusal) throw this.#refusal();
    const work = { call, isAnswered: false };
    this.#running[kind].add(work);
    call.defer(() => {
      this.#running[kind].delete(work);
      if (!work.isAnswered) this.close();
      this.#expireIfDue();
      this.#giveBackIfDone();
    });
    return () => {
      work.isAnswered = true;
    };
  }

  /** Gives the connection back, once its statements have ended. */
  release(): void {
    this.isReleased = true;
    this.#refusal = released;
    this.#giveBackIfDone();
  }

  /** Closes the connection at its holder's wish, unless it has been given back. */
  discard(): void {
    this.#refusal ??= released;
    this.close(released);
  }

  /** Closes the connection, which rolls back, and frees its place even if `release` is never called. */
  close(reason: () => LakeauthError = connectionLost): void {
    if (!this.#letGo()) return;
    const isExpected = this.#refusal === released;
    this.#refusal ??= reason;
    const { connection } = this;
    // If it is lost, pg tells them, and may have the server's last words.
    const stopped = connection.isLost ? [] : [...this.#running.statement, ...this.#running.stream];
    void connection.close();
    this.#checkout.release();
    // The other reasons' advice is for a statement that was not sent.
    const cause = (): Error => (reason === userTokenExpired ? reason() : new Error('Its connection was closed.'));
    // Not at once, because the signal or `close()` that led here may be about to end them too, with its own error.
    queueMicrotask(() => {
      for (const { call, isAnswered } of stopped) if (!isAnswered) call.fail(cause());
    });
    this.onClosed?.(isExpected ? undefined : reason());
  }

  /** A statement that is under way may finish, since stopping it would leave its outcome unknown. */
  #expireIfDue(isDue = Date.now() >= this.#checkout.expiresAt): void {
    if (!isDue) return;
    if (this.#running.statement.size === 0) this.close(userTokenExpired);
    else this.#refusal ??= userTokenExpired;
  }

  #giveBackIfDone(): void {
    if (!this.isReleased || this.#running.statement.size > 0) return;
    // Once the connection has been given back, this timer does nothing.
    if (this.#running.stream.size > 0) return void setTimeout(() => this.discard(), STREAM_GRACE_MS).unref();
    if (!this.#letGo()) return;
    this.connection.client.unref();
    void this.connection.reset();
    this.#checkout.release();
  }

  /** Detaches from the connection. False if that has been done. */
  #letGo(): boolean {
    if (this.#cleanUps.length === 0) return false;
    for (const cleanUp of this.#cleanUps.splice(0)) cleanUp();
    this.connection.onLost = undefined;
    return true;
  }
}

function released(): LakeauthError {
  return new LakeauthError('CLOSED', 'This client has been released. Get another from pool.connect().');
}

function connectionLost(): LakeauthError {
  return new LakeauthError(
    'UNAVAILABLE',
    "This client's connection has ended, and any open transaction with it. Release it, and begin again with another.",
  );
}
