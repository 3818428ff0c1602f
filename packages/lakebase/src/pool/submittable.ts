import type { QueryHandlers, Wire } from '../connection/pg-internals.js';
import type { Statement } from './arguments.js';
import { isLostCommit } from './sql-text.js';

type Callback = (error?: unknown, ...results: unknown[]) => void;

/** pg-cursor's methods. Each takes a callback, or else gives a promise. */
interface Cursor {
  text?: string;
  read(count: number, callback?: Callback): unknown;
  close(callback?: Callback): unknown;
}

/** A query object that drives the connection itself, as pg-cursor's do. pg-query-stream's hold a `cursor`. */
export type Submittable = QueryHandlers & Partial<Cursor> & { callback?: unknown; cursor?: Partial<Cursor> };

/** Makes the query object to send, which calls `done` when the server has answered in full. */
export type Prepare<T> = (done: (error: Error | null, result?: T) => void) => QueryHandlers;

export function isSubmittable(query: unknown): query is Submittable {
  return typeof (query as { submit?: unknown } | undefined)?.submit === 'function';
}

/** Runs one as a call. It goes at its reader's pace, so it has no time limit, and it reports its errors itself. */
export function submit(
  query: Submittable,
  given: Statement,
  run: (statement: Statement, prepare: Prepare<unknown>) => Promise<unknown>,
): Submittable {
  const { handleCommandComplete, handleError, handleReadyForQuery, cursor = query } = query;
  const config = { text: given.config.text ?? cursor.text ?? '' };
  const failCursor = isCursor(cursor) ? makeFailable(cursor) : undefined;
  let isOver = false;
  let wire: Wire | undefined;
  const fail = (error: Error): void => {
    if (isOver) return;
    isOver = true;
    failCursor?.(error);
    handleError.call(query, error, wire);
  };
  if (given.callback) query.callback ??= given.callback;
  run({ config, timeoutMs: Number.POSITIVE_INFINITY }, (done) => {
    // The reader then gets the call's error, which says how far the work got.
    query.handleError = (error, from) => {
      wire = from;
      done(error);
    };
    let first: { command?: string } | undefined;
    query.handleCommandComplete = (message, from) => {
      first ??= { command: (message as { text?: string }).text };
      handleCommandComplete.call(query, message, from);
    };
    query.handleReadyForQuery = (from) => {
      if (isOver) return;
      // The call then fails, and the reader gets its error.
      if (isLostCommit(config.text, first)) return done(null, first);
      isOver = true;
      query.handleError = handleError;
      done(null);
      handleReadyForQuery.call(query, from);
    };
    return query;
  }).catch((error) => process.nextTick(fail, error));
  return query;
}

function isCursor(cursor: Partial<Cursor>): cursor is Cursor {
  return typeof cursor.read === 'function' && typeof cursor.close === 'function';
}

/**
 * pg-cursor waits for the server's answer in `close`, and at the end of its last `read`, even when the connection has
 * gone. Gives the way to end those waits: every `read` then rejects, and every `close` resolves.
 */
function makeFailable(cursor: Cursor): (error: Error) => void {
  const { read, close } = cursor;
  const waiting = new Set<Callback>();
  let failure: Error | undefined;
  const wait = (start: (done: Callback) => void, callback: Callback): undefined => {
    if (failure) return void setImmediate(callback, failure);
    const done: Callback = (...outcome) => waiting.delete(done) && callback(...outcome);
    waiting.add(done);
    start(done);
  };
  cursor.read = (count, callback) =>
    callback
      ? wait((done) => read.call(cursor, count, done), callback)
      : new Promise((resolve, reject) => cursor.read(count, (error, rows) => (error ? reject(error) : resolve(rows))));
  cursor.close = (callback) =>
    callback
      ? wait(
          (done) => close.call(cursor, done),
          () => callback(),
        )
      : new Promise((resolve) => cursor.close(resolve));
  return (error) => {
    failure = error;
    for (const done of waiting) setImmediate(done, error);
  };
}
