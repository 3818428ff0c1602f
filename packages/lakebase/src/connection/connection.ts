import type { Credential } from '@lakeauth/core';
import { lifeLeftMs, onAbort, type Pooled } from '@lakeauth/core/internal';
import pg from 'pg';
import type { Login } from '../login/request.js';
import { RESET } from './fresh-query.js';
import { cancelAndHangUp, hangUp } from './hang-up.js';
import { assertSupported, type Client, forgetPassword, forgetPreparedStatements } from './pg-internals.js';
import type { Target } from './target.js';

const RESET_LIMIT_MS = 10_000;
const CLOSE_LIMIT_MS = 3_000;
/** A busy connection is reset along with its next statement. One that sits this long is reset by itself. */
const SWEEP_MS = 10;

/** One login to Postgres. The app never sees its `pg.Client`, so nothing can reach it after a release. */
export class Connection implements Pooled {
  readonly client: Client;
  /** `I` when idle, `T` in a transaction, `E` in a failed one. */
  transactionStatus = 'I';
  /** It has ended or is ending, by our choice or the server's. */
  isLost = false;
  /** Tells whoever holds it that it is lost. */
  onLost: ((cause?: Error) => void) | undefined;
  readonly #target: Target;
  readonly #token: Pick<Credential, 'expiresAt'>;
  readonly #ended: Promise<unknown>;
  #isLoggedIn = false;
  /** The server has answered with an error, and has not yet said that it is ready. */
  #hasFailed = false;
  #needsReset = false;
  #sweep: NodeJS.Timeout | undefined;
  #resetting: Promise<void> | undefined;
  #closing: Promise<void> | undefined;

  constructor(
    readonly key: string,
    target: Target,
    { role, password }: Login,
    { expiresAt }: Credential,
    private readonly evict: (connection: Connection) => void,
  ) {
    this.#target = target;
    this.#token = { expiresAt };
    const client = new pg.Client({ ...target, user: role, password: () => password.reveal() }) as Client;
    this.client = client;
    this.#ended = new Promise((resolve) => client.connection.once('end', resolve));
    client.on('error', (error) => this.#lose(error));
    client.connection.on('readyForQuery', ({ status }) => {
      this.transactionStatus = status;
      this.#hasFailed = false;
    });
    client.connection.on('errorMessage', () => {
      this.#hasFailed = true;
    });
  }

  get lifeLeftMs(): number {
    return this.isLost ? 0 : lifeLeftMs(this.#token);
  }

  async open(signal: AbortSignal): Promise<void> {
    const stopListening = onAbort(signal, () => this.client.connection.stream.destroy());
    try {
      await this.client.connect();
      assertSupported(this.client);
      this.#isLoggedIn = true;
      // A running call keeps the process alive with its own timer.
      this.client.unref();
    } finally {
      stopListening();
      forgetPassword(this.client);
    }
  }

  /** Takes it for one `FreshQuery`, which brings its own reset. Gives a reset that is under way, to wait for. */
  takeAsItIs(): Promise<void> | undefined {
    this.#needsReset = false;
    return this.#resetting;
  }

  /** Takes it for any statements. Gives the reset to wait for, if it needs one. */
  takeClean(): Promise<void> | undefined {
    if (this.#needsReset) this.reset();
    return this.#resetting;
  }

  /** Resets it before its next use, and soon in any case, so that it holds no lock while idle. */
  resetSoon(): void {
    this.#needsReset = true;
    this.#sweep = this.#sweep?.refresh() ?? setTimeout(() => this.takeClean(), SWEEP_MS).unref();
  }

  /** Rolls back, and drops every setting, role, temporary table and lock. If that fails, the connection is closed. */
  reset(): Promise<void> {
    this.#needsReset = false;
    // A second could still be sending its statements when the first has let the next holder in.
    if (this.#resetting) return this.#resetting;
    const limit = setTimeout(() => this.close(), RESET_LIMIT_MS).unref();
    this.#resetting = this.#sendReset()
      .catch(() => void this.close())
      .finally(() => {
        clearTimeout(limit);
        this.#resetting = undefined;
      });
    return this.#resetting;
  }

  /** Stops what is running, and waits for the server to let go, so that the bound on connections holds there too. */
  close(): Promise<void> {
    // Set first, because those who are told that it is lost close it too.
    this.#closing ??= this.#end();
    this.#lose();
    return this.#closing;
  }

  async #sendReset(): Promise<void> {
    const { client } = this;
    // pg reports an error before the server has said whether a transaction is open.
    if (!client.readyForQuery) await client.query('');
    if (this.transactionStatus !== 'I') await client.query('ROLLBACK');
    await client.query(RESET);
    forgetPreparedStatements(client.connection);
  }

  async #end(): Promise<void> {
    const { client } = this;
    const destroy = (): unknown => client.connection.stream.destroy();
    const limit = setTimeout(destroy, CLOSE_LIMIT_MS);
    if (this.isLost || !this.#isLoggedIn) destroy();
    else if (client.readyForQuery || this.#hasFailed) hangUp(client);
    // A reset ends by itself in a moment, and a cancel costs a connection.
    else cancelAndHangUp(client, this.#target, { cancelAtOnce: !this.#resetting });
    await this.#ended;
    clearTimeout(limit);
  }

  #lose(cause?: Error): void {
    if (this.isLost) return;
    this.isLost = true;
    this.#needsReset = false;
    this.onLost?.(cause);
    this.evict(this);
  }
}
