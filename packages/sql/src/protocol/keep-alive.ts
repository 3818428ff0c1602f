import { type Call, type Failure, isTokenRefusal, retry } from '@lakeauth/core/internal';
import type { Endpoint } from './operation.js';

const MAX_PAUSE_MS = 30_000;

/**
 * Polls a statement while its result is read, because the warehouse drops a result that nobody has asked about for a
 * while. It stops with the call, or when the function that it gives is called.
 */
export function keepAlive(call: Call, { timeoutMs }: Endpoint, poll: () => Promise<object | Failure>): () => void {
  // No time for a second try, except with a new token: the next poll is soon enough.
  const limits = { remainingMs: () => 0, renew: () => call.renew() };
  let isPolling = false;
  const tick = async (): Promise<void> => {
    if (isPolling) return;
    isPolling = true;
    await retry(limits, { idempotent: true }, poll).catch((error: unknown) => isTokenRefusal(error) && stop());
    isPolling = false;
  };
  const timer = setInterval(tick, Math.min(MAX_PAUSE_MS, timeoutMs / 4)).unref();
  const stop = (): void => clearInterval(timer);
  call.defer(stop);
  return stop;
}
