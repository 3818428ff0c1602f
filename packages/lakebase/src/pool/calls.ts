import type { IdentityProvider } from '@lakeauth/core';
import { auditedStatement, Call, checkCallOptions, type Span } from '@lakeauth/core/internal';
import type { Runtime } from '../runtime.js';
import { assertRunnable, type Statement } from './arguments.js';
import { asThrownByPg } from './errors.js';
import type { LakebaseCallOptions } from './types.js';

/** What `lakebase.as` was given. */
export interface Caller {
  readonly runtime: Runtime;
  readonly provider: IdentityProvider;
  readonly options: LakebaseCallOptions | undefined;
}

const NEEDS = { scopes: ['postgres'] };

/** Runs one statement as one call, with its deadline, audit event and span. */
export async function runStatement<T>(
  caller: Caller,
  statement: Statement,
  work: (call: Call) => Promise<T>,
): Promise<T> {
  const { context, endpoint, host, port, database } = caller.runtime.settings;
  const call = new Call(context.audit, caller.provider, { action: 'lakebase.query', resource: endpoint });
  const { text: given } = statement.config;
  const text = typeof given === 'string' ? given : '';
  call.details.statement = auditedStatement(text);
  const keyword = /^[\s(]*([a-z]{2,12})\b/i.exec(text)?.[1]?.toUpperCase();
  const attributes = (): Parameters<Span['set']>[0] => ({
    'db.system.name': 'postgresql',
    'db.namespace': database,
    'db.operation.name': keyword,
    'db.query.text': call.details.statement,
    'server.address': host,
    'server.port': port,
  });
  try {
    return await call.run(() =>
      call.traced(keyword ?? 'postgresql', attributes, () => {
        assertRunnable(statement);
        start(call, caller, statement, 'The statement');
        return work(call);
      }),
    );
  } catch (error) {
    throw asThrownByPg(error);
  }
}

/** Runs `connect` as a call. Its statements have events of their own, so it leaves one only when it fails. */
export function runConnect<T>(caller: Caller, work: (call: Call) => Promise<T>): Promise<T> {
  const { context, endpoint } = caller.runtime.settings;
  const { audit } = context;
  const failures: typeof audit = audit && ((event) => event.status === 'success' || audit(event));
  const call = new Call(failures, caller.provider, { action: 'lakebase.connect', resource: endpoint });
  return call.run(() => {
    start(call, caller, {}, 'The work');
    return work(call);
  });
}

function start(call: Call, { runtime, options }: Caller, own: LakebaseCallOptions, subject: string): void {
  // `as` has refused unknown names. A value that is no object has always been ignored, so it must not fail here.
  const ofPool = checkCallOptions(options, { name: 'lakebase.as()', unknown: 'warn' });
  const ofCall = checkCallOptions(
    { signal: own.signal, timeoutMs: own.timeoutMs },
    { name: 'query()', unknown: 'refuse' },
  );
  runtime.admit(call);
  const timeoutMs = ofCall.timeoutMs ?? ofPool.timeoutMs ?? runtime.settings.timeoutMs;
  call.start({ subject, needs: NEEDS, timeoutMs, signal: ofCall.signal });
  if (ofPool.signal) call.follow(ofPool.signal);
}
