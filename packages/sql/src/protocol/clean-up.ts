import { type Call, Failure, retry, startDeadline } from '@lakeauth/core/internal';

const CLEAN_UP_MS = 2000;

/**
 * Makes a request that cancels or closes something, under a short deadline of its own, since its call may have ended.
 * It never rejects, and says whether the warehouse confirmed it. With `call`, a refused token may be renewed.
 * A last resort gets a second deadline if its outcome is not known, since nothing comes after it.
 */
export async function cleanUp(
  call: Call | undefined,
  attempt: (signal: AbortSignal) => Promise<object | Failure>,
  { isLastResort }: { isLastResort: boolean },
): Promise<boolean> {
  const { signal, remainingMs, clear } = startDeadline(CLEAN_UP_MS, () => 'Clean-up took too long.');
  const renew = call && (() => call.renew(signal));
  let isRefused = false;
  const isDone = await retry({ signal, remainingMs, renew }, { idempotent: true }, async () => {
    const result = await attempt(signal);
    isRefused = result instanceof Failure && (result.state === 'turned-away' || result.state === 'not-sent');
    return result;
  }).then(Boolean, () => false);
  clear();
  return isDone || (isLastResort && !isRefused && cleanUp(call, attempt, { isLastResort: false }));
}

/**
 * Waits for a submission that was in flight when its call ended, because its reply brings the only handle by which
 * the statement can be cancelled. After `graceMs` the request is given up.
 */
export async function awaitSubmission(
  submitting: Promise<unknown>,
  request: { abort(reason: unknown): void },
  graceMs: number,
): Promise<void> {
  const timer = setTimeout(() => request.abort(new Error('no reply came')), graceMs);
  await submitting.catch(() => {});
  clearTimeout(timer);
}
