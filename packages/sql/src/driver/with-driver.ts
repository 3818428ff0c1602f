import { type IdentityProvider, LakeauthError } from '@lakeauth/core';
import { Call, isTokenRefusal, retry, serverAttributes, tokenDigest } from '@lakeauth/core/internal';
import { checkOptions, type StatementOptions } from '../calls/options.js';
import { needsThrift } from '../calls/run-statement.js';
import type { Runtime } from '../calls/runtime.js';
import { leaseFor } from '../calls/session-sources.js';
import type { DriverSession } from '../database.js';
import { awaitSubmission } from '../protocol/clean-up.js';
import { SQL_SCOPES } from '../protocol/operation.js';
import { UnsupportedError } from '../protocol/statement-failure.js';
import { HANDLE_GRACE_MS, ThriftSession } from '../thrift/session.js';
import { openDriverSession } from './driver-session.js';
import { Relay } from './relay.js';

/** Lends `work` a real driver session, as one call. The session is new, and is closed however the call ends. */
export async function withDriver<T>(
  runtime: Runtime,
  provider: IdentityProvider,
  work: (session: DriverSession) => T | Promise<T>,
  options: Pick<StatementOptions, 'signal' | 'timeoutMs'>,
): Promise<T> {
  const { context, url, timeoutMs } = runtime.settings;
  const call = new Call(context.audit, provider, { action: 'sql.driver', resource: url.pathname });

  async function lend(): Promise<T> {
    const given = checkOptions(options);
    runtime.admit(call);
    const limits = { timeoutMs: given.timeoutMs ?? timeoutMs, signal: given.signal };
    call.start({ subject: "The driver's work", needs: { scopes: SQL_SCOPES }, ...limits });
    if (runtime.abilities.protocol === 'rest') throw needsThrift('db.withDriver');
    const key = tokenDigest((await call.getCredential()).token);
    const { codec } = await runtime.thrift();

    const lease = await leaseFor(runtime, call, key, 'session');
    lease.session ??= new ThriftSession(runtime.endpoint, codec, call, key);
    const { session } = lease;
    const request = new AbortController();
    // An idle session from the pool may have expired, which the driver could not recover from.
    const opening = session.close().then(() => {
      call.signal.throwIfAborted();
      return retry(call, {}, () => session.open(call, request.signal));
    });
    call.defer(() => void awaitSubmission(opening, request, HANDLE_GRACE_MS).then(() => lease.release(false)));
    const opened = await opening.catch((error: unknown) => {
      throw error instanceof UnsupportedError && error.feature === 'thrift' ? needsThrift('db.withDriver') : error;
    });

    const relay = new Relay(call, provider, session, opened, runtime.abilities);
    const lent = await openDriverSession(runtime.endpoint, relay);
    call.signal.throwIfAborted();
    call.heard('accepted');
    let result: T;
    try {
      result = await work(lent);
    } catch (error) {
      const invitesRepeat = error instanceof LakeauthError && (error.retryable || isTokenRefusal(error));
      const { writes } = relay;
      if (!writes || !invitesRepeat) throw call.finishedWith(error);
      // That advice is about one statement. The call rewords it, since a repeat would run the write again too.
      call.heard(writes);
      throw error;
    }
    if (await relay.isSettled()) return result;
    const message = 'The callback ended while a write was running, which cancels it. Await operation.finished() first.';
    throw new LakeauthError('UNAVAILABLE', message);
  }
  const attributes = () => ({ 'db.system.name': 'databricks', ...serverAttributes(url) });
  return call.run(() => call.traced('databricks', attributes, lend));
}
