import { LakeauthError } from '@lakeauth/core';

const ADVISES_REPEAT = /try again|run the query again|did not run|was not sent(?! again)/i;
const ADMITS_EFFECT = /may have run|may still take effect|\bran\b|had run|was answered|cut off before its end/;
const SAYS_IT_DID_NOT_RUN = ['not-sent', 'turned-away'];

/**
 * The one judge of every sweep. It gives the promises that a call broke, so a clean call gives [].
 *
 * - `outcome`: `{ value }` or `{ error }`, as the caller saw it.
 * - `isRight(value)`: whether that is exactly the answer.
 * - `kind`: a `read` may run any number of times, and so may `repeatable` work. A `question` changes nothing but may
 *   run only once. A `write` may run only once, and once it has, nothing may deny that.
 * - `effects`: how often the server took the work on.
 * - `events`: the call's audit events. `audited` is the status due to a call that resolved, or `'at-start'` for one
 *   whose event is written when its reply begins.
 * - `abortReason`: what the caller's signal was aborted with, if it was.
 * - `isLibraryError(error)`: whether it is a client library's own, as the manual says that some are.
 * - `leftOpen`: a phrase for each thing that is still open.
 */
export function judge({
  outcome,
  isRight,
  kind,
  effects,
  events,
  audited = 'success',
  abortReason,
  isLibraryError,
  leftOpen = [],
}) {
  const broken = leftOpen.map((what) => `left open: ${what}`);
  const check = (holds, complaint) => holds || broken.push(complaint);
  const [event] = events;
  check(events.length === 1, `${events.length} audit events`);
  if (kind === 'write' || kind === 'question') check(effects <= 1, `ran ${effects} times`);

  if (!('error' in outcome)) {
    check(isRight(outcome.value), `wrong answer: ${JSON.stringify(outcome.value)?.slice(0, 200)}`);
    check(audited === 'at-start' || event?.status === audited, `resolved, but audited as ${event?.status}`);
    if (kind !== 'read' && audited === 'success') check(effects > 0, 'resolved, but never ran');
    return broken;
  }

  const { error } = outcome;
  const isAuditedAs = (holds) => holds || (audited === 'at-start' && event?.status === 'success');
  if (abortReason !== undefined && error === abortReason) {
    check(isAuditedAs(event?.status === 'cancelled'), `aborted, but audited as ${event?.status}`);
    return broken;
  }
  if (isLibraryError?.(error)) {
    check(event?.status === 'error', `failed, but audited as ${event?.status}`);
    check(kind === 'read' || effects === 0, `ran, but the library says that it failed: ${error.message}`);
    return broken;
  }
  if (!(error instanceof LakeauthError)) return [...broken, `an error with no code: ${error}`];

  const { code, state, retryable, message } = error;
  const said = `${code}, ${state}: ${message}`;
  const isFailureEvent = event?.status === 'error' || event?.status === 'denied';
  check(
    isAuditedAs(isFailureEvent && event.errorCode === code),
    `audited as ${event?.status} ${event?.errorCode}: ${said}`,
  );
  if (kind === 'read' || effects === 0) return broken;

  check(!SAYS_IT_DID_NOT_RUN.includes(state), `ran, but its state says not: ${said}`);
  if (kind !== 'write') return broken;
  check(!retryable && !ADVISES_REPEAT.test(message), `ran, but a repeat is advised: ${said}`);
  check(
    !/STATEMENT_FAILED|statement failed/.test(said) && ADMITS_EFFECT.test(message),
    `ran, but is said to have failed: ${said}`,
  );
  check(event?.status !== 'denied', `ran, but audited as denied: ${said}`);
  return broken;
}

/** Whether to run every case, as CI does, or a quick part. */
export const IS_WHOLE_SWEEP = process.env.LAKEAUTH_SWEEP === 'all';

/** All the cases, or in a quick run `count` of them. The seed and `name` fix which. */
export function sample(cases, count, name) {
  if (IS_WHOLE_SWEEP) return cases;
  let state = [...name].reduce((hash, letter) => Math.imul(hash, 31) + letter.charCodeAt(0), 20261221) >>> 0;
  const left = [...cases];
  return Array.from({ length: Math.min(count, cases.length) }, () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return left.splice(Math.floor((state / 2 ** 32) * left.length), 1)[0];
  });
}
