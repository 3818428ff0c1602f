import { LakeauthError } from '@lakeauth/core';
import { tokenDigest } from '@lakeauth/core/internal';
import type { Operation, Outcome } from '../protocol/operation.js';
import { UnsupportedError } from '../protocol/statement-failure.js';
import { RestOperation } from '../rest/operation.js';
import { ThriftOperation } from '../thrift/operation.js';
import { ThriftSession } from '../thrift/session.js';
import { queryTags } from './query-tags.js';
import type { Abilities } from './runtime.js';
import type { SessionSource } from './session-sources.js';
import type { StatementCall } from './statement-call.js';

/** A statement that has run, with its result still to be read. */
export interface Finished {
  readonly outcome: Outcome;
  /** Gives the session back before the call ends. */
  release(): void;
}

/** Takes a call's statement to the warehouse, and waits for its end. `rowsWanted` bounds the first page. */
export async function runStatement(
  call: StatementCall,
  sessions: SessionSource,
  rowsWanted: number,
): Promise<Finished> {
  const { runtime, statement } = call;
  const { endpoint, abilities } = runtime;
  const tags = queryTags(call.options.tags, call.identity);
  const key = tokenDigest((await call.getCredential()).token);
  const thrift = abilities.protocol === 'thrift' ? await runtime.thrift() : undefined;

  call.waitingFor = 'a free SQL session, so the pool may be too small';
  const lease = await sessions.acquire(call, key);
  call.waitingFor = undefined;

  let operation: Operation | undefined;
  let isReleased = false;
  const release = (): void => {
    if (isReleased) return;
    isReleased = true;
    const giveBack = (): void => lease.release(lease.session?.isReusable === true);
    // At once in the common case, so that the session is free for the caller's next statement. The call never waits.
    if (!operation || operation.isClosed) giveBack();
    else operation.close().then(giveBack);
  };
  call.defer(release);

  // Each turn drops one thing that the warehouse has refused, so there are at most four.
  for (const trying = { ...abilities }, refused = new Set<string>(); ; ) {
    call.signal.throwIfAborted();
    const submission = { call, statement, tags: trying.hasTags ? tags : [], rowsWanted };
    if (thrift && trying.protocol === 'thrift') {
      lease.session ??= new ThriftSession(endpoint, thrift.codec, call, key);
      operation = new ThriftOperation(lease.session, submission, thrift.asksForLz4);
    } else {
      assertFitsRest(call, sessions, trying);
      operation = new RestOperation(endpoint, submission, trying.disposition);
    }
    try {
      const outcome = await operation.run();
      // Remembered only now, when it is certain that what was dropped was at fault, and not the statement.
      if (refused.size > 0) Object.assign(abilities, trying);
      lease.onFinished?.();
      return { outcome, release };
    } catch (error) {
      if (!(error instanceof UnsupportedError) || refused.has(error.feature) || call.signal.aborted) throw error;
      // A refusal that proved nothing leaves a write in doubt.
      if (call.state === 'unknown') throw error;
      if (!dropFeature(error, trying, call, submission.tags.length > 0)) throw error;
      refused.add(error.feature);
      await operation.close();
      operation = undefined;
      call.details.statementId = undefined;
    }
  }
}

/** Changes `trying` so that it no longer asks for what was refused, and says whether it could. */
function dropFeature(
  { feature }: UnsupportedError,
  trying: Abilities,
  { runtime }: StatementCall,
  hasTags: boolean,
): boolean {
  if (feature === 'tags') {
    trying.hasTags = false;
    return hasTags;
  }
  if (feature === 'delivery') {
    trying.disposition = trying.disposition === 'INLINE' ? 'EXTERNAL_LINKS' : 'INLINE';
    return true;
  }
  if (runtime.settings.protocol !== 'auto') return false;
  // No statement was involved in this refusal, so it is remembered at once.
  runtime.abilities.protocol = 'rest';
  trying.protocol = 'rest';
  return true;
}

function assertFitsRest(
  { runtime: { settings } }: StatementCall,
  sessions: SessionSource,
  { disposition }: Abilities,
): void {
  if (sessions.isPrivate) throw needsThrift('db.session');
  if (Object.keys(settings.configuration).length > 0) throw needsThrift('The `configuration` option');
  if (!/\/(warehouses|endpoints)\//.test(settings.url.pathname)) throw needsThrift("A cluster's `httpPath`");
  if (disposition === 'EXTERNAL_LINKS' && settings.forbidsLinks)
    throw needsThrift('With this warehouse, `cloudFetch: false`');
}

/** The error for something that the Statement Execution API cannot do. */
export function needsThrift(what: string): LakeauthError {
  return new LakeauthError(
    'CONFIG_INVALID',
    `${what} needs Thrift, and this warehouse is reached by the Statement Execution API, because \`protocol\` is ` +
      "'rest' or the warehouse refuses Thrift, as a real-time one does. Do without it, or use a warehouse over Thrift.",
  );
}
