import { LakeauthError } from '@lakeauth/core';
import { type Call, Failure } from '@lakeauth/core/internal';
import pg from 'pg';
import { FreshQuery } from '../connection/fresh-query.js';
import type { Checkout } from '../runtime.js';
import { invalid, type Statement } from './arguments.js';
import { failureOf } from './errors.js';
import { keepsSessionLock } from './sql-text.js';
import { isSubmittable } from './submittable.js';

/** Refuses what would seem to work in `pool.query`, and would not. */
export function assertStandsAlone(query: unknown, { config: { text = '' } }: Statement): void {
  if (isSubmittable(query)) throw invalid('a cursor or a stream needs a client from pool.connect().');
  if (!keepsSessionLock(text)) return;
  throw new LakeauthError(
    'STATEMENT_FAILED',
    'pool.query() cannot hold a session lock, because its session ends with the statement, so nothing was run. ' +
      'Take the lock on a client from pool.connect(), or use pg_advisory_xact_lock for the length of one transaction.',
  );
}

/**
 * One try at `pool.query`: runs the statement alone on a connection, and gives that back. It resets the connection
 * first, unless that has been done and a client has set it up.
 */
export async function runAlone(
  call: Call,
  { connection, release }: Pick<Checkout, 'connection' | 'release'>,
  statement: Statement,
  setUpBy?: pg.CustomTypesConfig,
): Promise<pg.QueryResult | Failure> {
  const config = setUpBy ? { types: setUpBy, ...statement.config } : statement.config;
  let query!: FreshQuery;
  let isRunning = true;
  call.defer(() => isRunning && connection.close());
  call.state = 'unknown';

  try {
    const { error, result } = await new Promise<{ error: Error | null; result: pg.QueryResult }>((resolve) => {
      query = new FreshQuery(config, { isReset: !!setUpBy }, (error, result) => resolve({ error, result }));
      connection.client.query(query);
    });
    isRunning = false;

    if (error) {
      const didNotRun = !query.isSent || (!query.isReset && wasStoppedByServer(error));
      const failure = didNotRun ? neverRan() : failureOf(call, connection, error);
      void (query.isReset ? connection.reset() : connection.close());
      if (failure instanceof Failure) return failure;
      throw failure;
    }

    call.state = 'finished';
    if (connection.transactionStatus !== 'I') {
      await connection.reset();
      throw call.finishedWith(leftOpen());
    }
    connection.resetSoon();
    return result;
  } finally {
    release();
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
