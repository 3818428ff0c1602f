import { EventEmitter } from 'node:events';
import { LakeauthError } from '@lakeauth/core';
import pg from 'pg';
import { Query } from '../connection/pg-internals.js';
import { promiseOr, readStatement, type Statement } from './arguments.js';
import { type Caller, runStatement } from './calls.js';
import { failureOf } from './errors.js';
import type { Loan, WorkKind } from './loan.js';
import type { SetUp } from './set-up.js';
import { isLostCommit } from './sql-text.js';
import { isSubmittable, type Prepare, submit } from './submittable.js';

const ROLLBACK = /^\s*rollback(\s+to\s[^;]+)?\s*;?\s*$/i;
const FORWARDED_EVENTS = ['notice', 'notification', 'drain'] as const;

/** What `pool.connect()` gives: the use of one connection until `release`, and nothing of it afterwards. */
export class LentClient extends EventEmitter {
  readonly user: string | undefined;
  readonly database: string | undefined;
  readonly host: string;
  readonly port: number;
  readonly processID: number;
  readonly escapeIdentifier = pg.escapeIdentifier;
  readonly escapeLiteral = pg.escapeLiteral;
  readonly #caller: Caller;
  readonly #loan: Loan;
  readonly #setUp: SetUp;
  readonly #types: pg.TypeOverrides;
  readonly #onRelease: (error?: Error | boolean) => void;

  constructor(caller: Caller, loan: Loan, setUp: SetUp, onRelease: (error?: Error | boolean) => void) {
    super();
    const { client } = loan.connection;
    this.user = client.user;
    this.database = client.database;
    this.host = client.host;
    this.port = client.port;
    this.processID = client.processID;
    this.#caller = caller;
    this.#loan = loan;
    this.#setUp = setUp;
    this.#onRelease = onRelease;
    this.#types = new pg.TypeOverrides(caller.runtime.settings.types);

    for (const event of FORWARDED_EVENTS) {
      const forward = (message?: unknown): boolean => this.emit(event, message);
      client.on(event, forward);
      loan.defer(() => client.off(event, forward));
    }
    loan.onClosed = (reason) =>
      process.nextTick(() => {
        // Unheard, this event would crash the process. The next statement reports it in any case.
        if (reason && this.listenerCount('error') > 0) this.emit('error', reason);
        this.emit('end');
      });
  }

  query(query: unknown, values?: unknown, callback?: unknown): unknown {
    const statement = readStatement(query, values, callback);
    if (isSubmittable(query)) return submit(query, statement, (own, prepare) => this.#run('stream', own, prepare));
    const config = { ...statement.config, types: statement.config.types ?? this.#types };
    let result = this.#run<unknown>('statement', statement, (done) => new Query(config, undefined, done));
    const rollback = ROLLBACK.exec(String(config.text));
    if (rollback && !this.#loan.isReleased) {
      // An ORM rolls back after any error, and would report this one in its place. Closing undoes at least as much.
      result = result.catch((error) => {
        if (rollback[1] && error instanceof pg.DatabaseError) throw error;
        this.#loan.close();
        return { command: 'ROLLBACK', rowCount: null, oid: null, rows: [], fields: [] };
      });
    }
    return promiseOr(statement.callback, this.#setUp.watch(result));
  }

  /** Gives the connection back, once its statements have ended. With an error or `true`, closes it instead. */
  readonly release = (error?: Error | boolean): void => {
    if (this.#loan.isReleased) throw new LakeauthError('CLOSED', 'This client has been released already.');
    if (error) this.#loan.discard();
    this.#loan.release();
    this.#onRelease(error);
  };

  /** Closes the connection, unless it has been given back. */
  end(callback?: () => void): Promise<void> | undefined {
    this.#loan.discard();
    return promiseOr(callback, Promise.resolve());
  }

  getTransactionStatus(): string | null {
    return this.#loan.takesStatements ? this.#loan.connection.transactionStatus : null;
  }

  setTypeParser(...args: Parameters<pg.TypeOverrides['setTypeParser']>): void {
    this.#types.setTypeParser(...args);
  }

  getTypeParser(...args: Parameters<pg.TypeOverrides['getTypeParser']>): unknown {
    return this.#types.getTypeParser(...args);
  }

  /** Sends at once, without awaiting anything, so that statements keep the order of their calls. */
  #run<T>(kind: WorkKind, statement: Statement, prepare: Prepare<T>): Promise<T> {
    const loan = this.#loan;
    const { connection } = loan;
    // No statement can run any more, and Drizzle never releases a client whose BEGIN fails.
    if (this.#caller.options?.signal?.aborted) loan.close();
    return runStatement(this.#caller, statement, async (call) => {
      const onAnswer = loan.admit(call, kind);
      const send = (): Promise<T> =>
        new Promise((resolve, reject) => {
          const query = prepare((error, result) => {
            onAnswer();
            if (error) reject(failureOf(call, connection, error));
            else resolve(result as T);
          });
          connection.client.query(query);
        });
      const result = await call.submit({ send });
      call.heard('finished');
      if (isLostCommit(statement.config.text, result)) throw call.finishedWith(notCommitted());
      return result;
    });
  }
}

function notCommitted(): LakeauthError {
  return new LakeauthError(
    'STATEMENT_FAILED',
    'COMMIT saved nothing: an earlier statement of the transaction had failed, so Postgres rolled it all back. ' +
      'To carry on after an error, put that statement in a SAVEPOINT or a nested transaction.',
  );
}
