import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { type Credential, type CredentialRequest, type Identity, LakeauthError, Secret } from '@lakeauth/core';
import { sleep, untilAborted } from '@lakeauth/core/internal';
import type { TokenUrl } from '../oauth/discovery.js';
import { renewalTimes, TokenCache, type TokenFailure } from '../oauth/token-cache.js';
import type { NotIssued } from '../oauth/token-reply.js';
import type { UserProvider } from '../user/user-provider.js';
import type { OAuthClient } from './client.js';
import { LOCK_MS, type Lock, tryLock } from './lock.js';
import type { Records, StoredTokens, StoredUser } from './records.js';

const POLL_MS = 100;
const SAVE_PAUSES_MS = [100, 400];
const ABSENT = 'they signed out, or the store has dropped it';

/** One user's sign-in. The store holds the truth, since other instances of the app may refresh the same sign-in. */
export class SignedInUser {
  readonly provider: UserProvider;
  readonly #records: Records;
  readonly #client: OAuthClient;
  readonly #lockOwner = randomUUID();
  #ended: LakeauthError | undefined;
  /** The store last showed no sign-in. That may have been a hidden failure, so each call looks again. */
  #absent = false;
  /** When the access token that was last read from the store ends. */
  #expiresAt = 0;
  /** The access token that callers last got. */
  #given: string | undefined;
  /** A refresh that the store has not taken yet. Its tokens may be the only ones that still work. */
  #unsaved: { readonly tokens: StoredTokens; readonly replaces: StoredTokens; readonly lock: Lock } | undefined;
  #saving: Promise<void> | undefined;

  constructor({ email, scopes }: StoredUser, records: Records, client: OAuthClient) {
    this.#records = records;
    this.#client = client;
    // Not in the background: a host may freeze the process once it has replied, and a rotated token would be lost.
    const cache = new TokenCache(({ refused }) => this.#fetch(refused), { inBackground: false });
    this.provider = Object.freeze({
      identity: Object.freeze<Identity>({ kind: 'user', email }),
      scopes: Object.freeze(scopes),
      getCredential: async (request?: CredentialRequest) => {
        request?.signal?.throwIfAborted();
        if (this.#unsaved || this.#absent) await untilAborted(this.#catchUp(), request?.signal);
        this.#assertLive();
        // The cache answers a failed renewal with its last token, which must not outlive the sign-in.
        return cache.get(request).finally(() => this.#assertLive());
      },
    });
  }

  /** Whether the sign-in still stands. Once its access token has expired, only a refresh can show that. */
  async isLive(signal: AbortSignal): Promise<boolean> {
    try {
      await this.#catchUp();
      this.#assertLive();
      if (Date.now() >= this.#expiresAt) await this.#load();
      if (Date.now() >= this.#expiresAt) await this.provider.getCredential({ signal });
      return true;
    } catch (error) {
      if (error instanceof LakeauthError && error.code === 'USER_TOKEN_EXPIRED') return false;
      throw error;
    }
  }

  /** Fails calls until the store shows the sign-in again. */
  noteAbsent(): void {
    this.#absent = true;
  }

  /** Fails every later call. */
  end(reason: string): LakeauthError {
    this.#ended ??= signInEnded(reason);
    return this.#ended;
  }

  #assertLive(): void {
    // A copy, because a call may add its own details to an error.
    if (this.#ended) throw new LakeauthError(this.#ended.code, this.#ended.message);
    if (this.#absent) throw signInEnded(ABSENT);
  }

  /** Settles what a failure of the store left open. */
  async #catchUp(): Promise<void> {
    if (this.#ended) return;
    if (this.#absent) await this.#load();
    // The old access token may still serve. A call that needs the new one meets this failure again.
    await this.#save().catch(() => {});
  }

  async #fetch(refused: boolean): Promise<Credential | TokenFailure> {
    const refusedToken = refused ? this.#given : undefined;
    /** Whether these tokens can still be used at the given point of their life. */
    const isBefore: Standing = ({ accessToken, issuedAt, expiresAt }, point) =>
      accessToken !== refusedToken && Date.now() < { ...renewalTimes(issuedAt, expiresAt), expiresAt }[point];

    await this.#save();
    const stored = await this.#load();
    const renewed = await this.#renew(stored, isBefore).catch((error: unknown) => {
      if (this.#ended || !isBefore(stored, 'expiresAt')) throw error;
      return stored;
    });
    if (!('accessToken' in renewed) && !isBefore(stored, 'expiresAt')) return renewed;
    const { accessToken, expiresAt, scopes } = 'accessToken' in renewed ? renewed : stored;
    this.#given = accessToken;
    return { token: new Secret(accessToken), expiresAt: new Date(expiresAt), scopes };
  }

  /** Gives the best tokens to be had: these, another instance's, or new ones. A failure that it returns is retried. */
  async #renew(first: StoredTokens, isBefore: Standing): Promise<StoredTokens | NotIssued> {
    const giveUpAt = Date.now() + LOCK_MS * 1.5;
    let where: TokenUrl | undefined;
    for (let tokens = first; ; tokens = await this.#load()) {
      if (isBefore(tokens, tokens.refreshToken ? 'renewAt' : 'expiresAt')) return tokens;
      if (!tokens.refreshToken) return this.#forget('it has no refresh token, which needs the scope offline_access');
      where ??= await this.#client.locate();
      const lock = await tryLock(this.#records, this.#lockOwner);
      if (lock) return this.#refreshUnder(lock, where, isBefore);
      if (isBefore(tokens, 'staleAt')) return tokens;
      if (Date.now() > giveUpAt) {
        const message =
          "Another instance has long been refreshing this sign-in. Check the store and the servers' clocks.";
        throw new LakeauthError('UNAVAILABLE', message);
      }
      await sleep(POLL_MS);
    }
  }

  async #refreshUnder(lock: Lock, where: TokenUrl, isBefore: Standing): Promise<StoredTokens | NotIssued> {
    let { inDoubt } = lock;
    try {
      const tokens = await this.#load();
      const { refreshToken } = tokens;
      // Sending a single-use token twice may revoke the access token too, so that waits until there is nothing to lose.
      if (!refreshToken || isBefore(tokens, inDoubt ? 'staleAt' : 'renewAt')) return tokens;

      const result = await this.#client.send(
        where,
        { grant_type: 'refresh_token', refresh_token: refreshToken },
        refreshToken,
      );
      if ('accessToken' in result) {
        const kept = { refreshToken: result.refreshToken ?? refreshToken, scopes: result.scopes ?? tokens.scopes };
        this.#unsaved = { tokens: { ...result, ...kept }, replaces: tokens, lock };
        inDoubt = false;
        for (const pauseMs of SAVE_PAUSES_MS) await this.#save().catch(() => sleep(pauseMs));
        await this.#save();
        return await this.#load();
      }
      inDoubt ||= result.mayHaveRun;
      // Thrown, so that the cache does not send it again.
      if (result.mayHaveRun) throw result.error;
      if (!isDeadToken(result)) return result;
      const latest = await this.#load();
      if (latest.refreshToken !== refreshToken) return latest;
      const reason = `the workspace refused to renew it (${result.refusal?.detail})`;
      // An endpoint that is only the default may not be the one that issued the token.
      if (where.hint) throw signInEnded(reason);
      inDoubt = false;
      return await this.#forget(reason);
    } finally {
      // Kept while tokens are unsaved, because the stored refresh token is then a used one.
      if (!this.#unsaved) await lock.release(inDoubt);
    }
  }

  #save(): Promise<void> {
    this.#saving ??= this.#saveOnce().finally(() => {
      this.#saving = undefined;
    });
    return this.#saving;
  }

  async #saveOnce(): Promise<void> {
    if (!this.#unsaved) return;
    const { tokens, replaces, lock } = this.#unsaved;
    // Anything else in the store is newer: an earlier try that did arrive, or another instance's refresh.
    if (isDeepStrictEqual(await this.#load(), replaces)) await this.#records.write('tokens', tokens);
    this.#unsaved = undefined;
    await lock.release(false);
  }

  async #load(): Promise<StoredTokens> {
    const [user, tokens] = await Promise.all([this.#records.read('user'), this.#records.read('tokens')]);
    this.#absent = !user || !tokens;
    if (!user || !tokens) throw signInEnded(ABSENT);
    this.#expiresAt = tokens.expiresAt;
    return tokens;
  }

  /** Ends the sign-in here and in the store. Only for stored tokens that are known to be dead. */
  async #forget(reason: string): Promise<never> {
    const error = this.end(reason);
    await this.#records.removeAll().catch(() => {});
    throw error;
  }
}

type Standing = (tokens: StoredTokens, point: 'renewAt' | 'staleAt' | 'expiresAt') => boolean;

function signInEnded(reason: string): LakeauthError {
  return new LakeauthError('USER_TOKEN_EXPIRED', `The user's sign-in has ended: ${reason}. Have them sign in again.`);
}

/** Databricks answers an expired refresh token with `invalid_request`, where the standard has `invalid_grant`. */
function isDeadToken({ refusal }: NotIssued): boolean {
  return refusal?.code === 'invalid_grant' || /refresh token (is|has) (invalid|expired)/i.test(refusal?.detail ?? '');
}
