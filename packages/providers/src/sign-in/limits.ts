import {
  option,
  readSettings,
  refuseUnknownOptions,
  rules,
  startDeadline,
  untilAborted,
} from '@lakeauth/core/internal';
import type { SignInCallOptions } from './options.js';

/** What bounds one method call. */
export interface Limits {
  readonly signal: AbortSignal;
  remainingMs(): number;
}

/** Runs a method's work within its caller's `signal` and `timeoutMs`. */
export async function limited<T>(
  method: string,
  options: SignInCallOptions | undefined,
  work: (limits: Limits) => Promise<T>,
): Promise<T> {
  refuseUnknownOptions(`${method}()`, options, ['signal', 'timeoutMs']);
  const { signal: own, timeoutMs } = readSettings({
    signal: option(
      'signal',
      options?.signal,
      rules.optional(rules.custom<AbortSignal>(isSignal, 'must be an AbortSignal')),
    ),
    timeoutMs: option('timeoutMs', options?.timeoutMs ?? 60_000, rules.milliseconds()),
  });
  own?.throwIfAborted();
  const deadline = startDeadline(timeoutMs, () => `The sign-in's ${method}() did not end within ${timeoutMs} ms.`);
  const signal = own ? AbortSignal.any([own, deadline.signal]) : deadline.signal;
  return untilAborted(work({ signal, remainingMs: deadline.remainingMs }), signal).finally(deadline.clear);
}

function isSignal(value: unknown): boolean {
  return value instanceof AbortSignal;
}
