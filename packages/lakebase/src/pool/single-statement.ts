import { LakeauthError } from '@lakeauth/core';
import { type Call, Failure } from '@lakeauth/core/internal';
import pg from 'pg';
import { FreshQuery } from '../connection/fresh-query.js';
import type { Checkout } from '../runtime.js';
import { invalid, type Statement } from './arguments.js';
import { failureOf } from './errors.js';
import { endsWithBareLock, mentionsSessionLock } from './sql-text.js';
import { isSubmittable } from './submittable.js';

/** Refuses what would seem to work in `pool.query`, and would not. */
export function assertStandsAlone(query: unknown, { config: { text = '' } }: Statement): void {
  if (isSubmittable(query)) throw invalid('a cursor or a stream needs a client from pool.connect().');
  if (!endsWithBareLock(text)) return;
  throw new LakeauthError(
    'STATEMENT_FAILED',
    'pool.query() cannot hold a session lock, because its session ends with the statement, so nothing was run. ' +
      'Take the lock on a client from pool.connect(), or use pg_advisory_xact_lock for the length of one transaction.',
  );
}

/** A connection that is held for one `pool.query`. */
export interface Held extends Pick<Checkout, 'connection' | 'release'> {
  /** The client through which listeners have set it up, after a reset. Without one, the statement brings the reset. */
  readonly setUpBy?: pg.CustomTypesConfig;
}

/** Makes sure that a connection is released once. If the call ends first, it is closed, whatever it is doing. */
export function holdFor(call: Call, { connection, release }: Held, setUpBy?: Held['setUpBy']): Held {
  let isHeld = true;
  const releaseOnce = (): void => {
    if (!isHeld) return;
    isHeld = false;
    release();
  };
  call.defer(() => {
    if (isHeld) void connection.close();
    releaseOnce();
  });
  return { connection, release: releaseOnce, setUpBy };
}

/** One try at `pool.query`: runs the statement alone on a connection, and gives that back. */
export async function runAlone(call: Call, held: Held, statement: Statement): Promise<pg.QueryResult | Failure> {
  const { connection, setUpBy } = held;
  const config = setUpBy ? { types: setUpBy, ...statement.config } : statement.config;
  // Other connections would see such a lock, so it has to be gone before the caller's next statement.
  const mayHoldLock = mentionsSessionLock(config.text ?? '');
  let query!: FreshQuery;
  try {
    const { error, result } = await new Promise<{ error: Error | null; result: pg.QueryResult }>((resolve) => {
      query = new FreshQuery(config, { isReset: !!setUpBy }, (error, result) => resolve({ error, result }));
      connection.client.query(query);
    });

    if (error) {
      const didNotRun = !query.isSent || (!query.isReset && wasStoppedByServer(error));
      const failure = didNotRun ? neverRan() : failureOf(call, connection, error);
      const cleaned = query.isReset ? connection.reset() : connection.close();
      if (mayHoldLock && error instanceof pg.DatabaseError && !didNotRun) await cleaned;
      if (failure instanceof Failure) return failure;
      throw failure;
    }

    if (connection.transactionStatus !== 'I') {
      await connection.reset();
      throw call.finishedWith(leftOpen());
    }
    call.heard('finished');
    if (mayHoldLock) await connection.reset();
    else connection.resetSoon();
    return result;
  } finally {
    held.release();
  }
}

/** Postgres answers in order, so this error in place of the reset's answer proves that the statement was not reached. */
function wasStoppedByServer(error: Error): boolean {
  return error instanceof pg.DatabaseError && error.code?.startsWith('57') === true;
}

function neverRan(): Failure {
  const message = 'Lakebase ended the connection before it ran the statement. Try again later.';
  return new Failure(new LakeauthError('UNAVAILABLE', message), 'turned-away', 'reconnect');
}

function leftOpen(): LakeauthError {
  return new LakeauthError(
    'STATEMENT_FAILED',
    'pool.query() left a transaction open, so it was rolled back: the next statement may get another connection. ' +
      'Run the whole transaction on one client from pool.connect().',
  );
}
