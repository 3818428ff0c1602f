import type { CallState, LakeauthError } from '../errors/lakeauth-error.js';
import { sleep } from '../time/abort.js';
import { retryDelayMs } from './backoff.js';
import { mayResend } from './state.js';

/** One try that failed: how far it got, and what might help. */
export class Failure {
  constructor(
    readonly error: LakeauthError,
    /** `doubtful` looks like a refusal, but nothing proves that. For a reply, `proofIn` decides. */
    readonly state: 'not-sent' | 'turned-away' | 'doubtful' | 'unknown',
    /**
     * `renew`: a new token, once. `back-off`: a few more tries. `wait`: tries until the deadline, for a server that
     * is starting or throttling. `reconnect`: like `wait`, but the first try is made at once.
     */
    readonly remedy: 'none' | 'renew' | 'back-off' | 'wait' | 'reconnect' = 'none',
    readonly retryAfter?: string | null,
  ) {}
}

/** What bounds a series of tries. A `Call` is one. */
export interface RetryLimits {
  readonly signal?: AbortSignal;
  remainingMs(): number;
  /** Replaces a refused token, and says whether there is a new one. */
  renew?(): Promise<boolean>;
}

/** What is known about the request that is tried. */
export interface RetryTerms {
  /** It may be repeated even when it may have arrived. */
  readonly idempotent?: boolean;
  /** A second run would cost only time, so a `doubtful` refusal is taken at its word. */
  readonly trustsDoubtful?: boolean;
  /** False when its body can be read only once. */
  readonly replayable?: boolean;
}

/** How far a failed try is taken to have got. */
export function stateAfter({ state }: Failure, { trustsDoubtful }: RetryTerms): CallState {
  if (state !== 'doubtful') return state;
  return trustsDoubtful ? 'turned-away' : 'unknown';
}

const MAX_BACK_OFFS = 4;
/** A try that starts later than this before the deadline could only time out, which says less than its last error. */
const MIN_TRY_MS = 100;

/** The one retry loop. It repeats `attempt` while that is safe and may help, and then throws its last error. */
export async function retry<T>(
  limits: RetryLimits,
  terms: RetryTerms,
  attempt: () => Promise<T | Failure>,
): Promise<T> {
  let [waits, backOffs, renewed, reconnected] = [0, 0, false, false];
  for (;;) {
    const result = await attempt();
    if (!(result instanceof Failure)) return result;
    const { error, remedy, retryAfter } = result;
    if (remedy === 'none' || !mayResend(stateAfter(result, terms), terms) || terms.replayable === false) {
      // Renewed although this request cannot be sent again, so that the caller's next call has a good token.
      if (remedy === 'renew' && !renewed) await limits.renew?.().catch(() => {});
      throw error;
    }

    if (remedy === 'renew') {
      if (renewed || !(await limits.renew?.())) throw error;
      renewed = true;
    } else if (remedy === 'back-off' && ++backOffs > MAX_BACK_OFFS) {
      throw error;
    } else if (remedy === 'reconnect' && !reconnected) {
      reconnected = true;
    } else {
      const delayMs = retryDelayMs(waits++, retryAfter);
      if (delayMs + MIN_TRY_MS >= limits.remainingMs()) throw error;
      await sleep(delayMs, limits.signal);
    }
  }
}
