import { checkCallOptions, DirectController, onAbort, startDeadline, untilAborted } from '@lakeauth/core/internal';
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
  const name = `signIn.${method}()`;
  const { signal: callers, timeoutMs = 60_000 } = checkCallOptions(options ?? {}, { name, unknown: 'refuse' });
  callers?.throwIfAborted();
  const deadline = startDeadline(timeoutMs, () => `${name} did not end within ${timeoutMs} ms.`);
  const either = new DirectController();
  const unlinks = [callers, deadline.signal].map(
    (signal) => signal && onAbort(signal, () => either.abort(signal.reason)),
  );
  try {
    return await untilAborted(work({ signal: either.signal, remainingMs: deadline.remainingMs }), either.signal);
  } finally {
    deadline.clear();
    for (const unlink of unlinks) unlink?.();
  }
}
