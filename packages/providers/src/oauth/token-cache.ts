import type { Credential, CredentialRequest, LakeauthError } from '@lakeauth/core';
import { EXPIRY_MARGIN_MS, Failure, retry, retryAfterMs, untilAborted } from '@lakeauth/core/internal';

/** One try at getting a token. It may also reject, which counts as a failure that is not worth retrying. */
export type TokenSource = (context: {
  /** The server refused the last token, so a source with a cache of its own must not return it again. */
  readonly refused: boolean;
}) => Promise<Credential | TokenFailure>;

/** A failed try. It is retried when its error is `retryable`. */
export interface TokenFailure {
  readonly error: LakeauthError;
  readonly retryAfter?: string | null;
}

interface Held {
  readonly credential: Credential;
  /** From here on, a call starts a renewal and carries on with this token. */
  renewAt: number;
  /** From here on, a call waits for the renewal. */
  readonly staleAt: number;
}

const RENEW_WINDOW_MS = 20 * 60_000;
const ASSUMED_LIFE_MS = 10 * 60_000;
const MAX_PAUSE_MS = 60_000;
const RETRY_BUDGET_MS = 30_000;

/** When a token that lives from `startsAt` to `endsAt` is due for renewal, and when it can no longer be relied on. */
export function renewalTimes(startsAt: number, endsAt: number): { renewAt: number; staleAt: number } {
  const lifeMs = endsAt - startsAt;
  return {
    renewAt: endsAt - Math.min(RENEW_WINDOW_MS, lifeMs / 2),
    staleAt: endsAt - Math.min(EXPIRY_MARGIN_MS, lifeMs / 4),
  };
}

/** When a credential ends, or when we assume that it does. */
export function endOf({ expiresAt }: Credential): number {
  return expiresAt?.getTime() ?? Date.now() + ASSUMED_LIFE_MS;
}

/** Keeps one identity's token fresh, with one renewal at a time. Calls drive it, so an idle one holds no timer. */
export class TokenCache {
  readonly #source: TokenSource;
  readonly #inBackground: boolean;
  #held: Held | undefined;
  #renewal: Promise<Credential> | undefined;
  #waiting = 0;
  #refused = false;
  /** The endpoint asked not to be called before this time. */
  #throttled: { readonly until: number; readonly error: LakeauthError } | undefined;

  /** Without `inBackground`, calls wait for every renewal. That is for a renewal which must not be cut off halfway. */
  constructor(source: TokenSource, { inBackground = true } = {}) {
    this.#inBackground = inBackground;
    this.#source = source;
  }

  async get({ signal, rejected }: CredentialRequest = {}): Promise<Credential> {
    signal?.throwIfAborted();
    // Compared, because the news may be old: many calls fail with one token, and the first has already replaced it.
    if (rejected && rejected.token.reveal() === this.#held?.credential.token.reveal()) {
      this.#held = undefined;
      this.#refused = true;
    }
    const held = this.#held;
    if (held && Date.now() < (this.#inBackground ? held.staleAt : held.renewAt)) {
      // A failure here is met again, and reported, by the first call that has to wait.
      if (Date.now() >= held.renewAt) this.#renew().catch(() => {});
      return held.credential;
    }

    this.#waiting++;
    try {
      return await untilAborted(this.#renew(), signal);
    } catch (error) {
      const last = this.#held?.credential;
      if (!signal?.aborted && last?.expiresAt && Date.now() < last.expiresAt.getTime()) return last;
      throw error;
    } finally {
      this.#waiting--;
    }
  }

  /** Takes no caller's signal, so that one caller's abort cannot fail the others. */
  #renew(): Promise<Credential> {
    this.#renewal ??= this.#fetchWithRetries()
      .catch((error: unknown) => {
        this.#pauseBackgroundRenewal();
        throw error;
      })
      .finally(() => {
        this.#renewal = undefined;
      });
    return this.#renewal;
  }

  async #fetchWithRetries(): Promise<Credential> {
    if (this.#throttled && Date.now() < this.#throttled.until) throw this.#throttled.error;
    const giveUpAt = Date.now() + RETRY_BUDGET_MS;
    // With nobody waiting there is no time for another try, whose timer would only keep the process alive.
    const remainingMs = (): number => (this.#waiting === 0 ? 0 : giveUpAt - Date.now());
    return retry({ remainingMs }, { idempotent: true }, async () => {
      const result = await this.#source({ refused: this.#refused });
      this.#throttled = undefined;
      if (!('error' in result)) return this.#keep(result);
      const { error, retryAfter } = result;
      this.#throttled = { error, until: Date.now() + Math.min(retryAfterMs(retryAfter), RENEW_WINDOW_MS / 4) };
      return new Failure(error, 'unknown', error.retryable ? 'back-off' : 'none', retryAfter);
    });
  }

  #keep(fetched: Credential): Credential {
    const credential = { ...fetched, issuedAt: new Date() };
    this.#refused = false;
    this.#held = { credential: Object.freeze(credential), ...renewalTimes(Date.now(), endOf(credential)) };
    return credential;
  }

  #pauseBackgroundRenewal(): void {
    if (!this.#held) return;
    const pauseMs = Math.min(MAX_PAUSE_MS, (this.#held.staleAt - Date.now()) / 2);
    this.#held.renewAt = Date.now() + pauseMs * (0.5 + Math.random() / 2);
  }
}
