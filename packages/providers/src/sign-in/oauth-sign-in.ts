import { hash, randomBytes } from 'node:crypto';
import { LakeauthError, Workspace } from '@lakeauth/core';
import {
  audited,
  beginAction,
  contextOf,
  type Env,
  Failure,
  readSettings,
  readTogether,
  refuseUnknownOptions,
  retry,
  rules,
  variable,
  type WorkspaceContext,
} from '@lakeauth/core/internal';
import { claimsOrNone, emailIn } from '../oauth/claims.js';
import type { TokenUrl } from '../oauth/discovery.js';
import { Recent } from '../recent.js';
import type { UserProvider } from '../user/user-provider.js';
import { issuerAt, OAuthClient } from './client.js';
import { type Limits, limited } from './limits.js';
import { removeSignIn } from './lock.js';
import {
  type OAuthSignInOptions,
  type PendingSignIn,
  readSignInOptions,
  type SignInCallOptions,
  type SignInSettings,
} from './options.js';
import { Records, type StoredTokens } from './records.js';
import { SignedInUser } from './signed-in-user.js';

const CACHE_SIZE = 5_000;
const ID = /^[\w-]{43}$/;

/**
 * Signs users in with Databricks in a browser, for an app that is not behind the Apps proxy. Make one and share it.
 * Tokens stay in `store`. The visitor's session, which is your app's own, holds only an id.
 */
export class OAuthSignIn {
  readonly #workspace: WorkspaceContext;
  readonly #settings: SignInSettings;
  readonly #client: OAuthClient;
  /** So that a user's concurrent requests share one token and one refresh. */
  readonly #users = new Recent<SignedInUser>(CACHE_SIZE);
  /** A server may answer a code's second use by revoking the tokens of its first, so we do not send one. */
  readonly #usedStates = new Recent<true>(CACHE_SIZE);

  constructor(options: OAuthSignInOptions) {
    this.#settings = readSignInOptions(options);
    this.#workspace = contextOf(options.workspace);
    this.#client = new OAuthClient(this.#workspace, this.#settings);
  }

  /** Reads `DATABRICKS_OAUTH_CLIENT_ID` and `DATABRICKS_OAUTH_CLIENT_SECRET`, and by default the workspace too. */
  static fromEnv(
    options: Pick<OAuthSignInOptions, 'redirectUri' | 'scopes' | 'store'> & { workspace?: Workspace; env?: Env },
  ): OAuthSignIn {
    refuseUnknownOptions('OAuthSignIn.fromEnv', options, ['redirectUri', 'scopes', 'store', 'workspace', 'env']);
    const { env = process.env, ...rest } = options ?? {};
    const hint = "Set it to your app connection's client id. `lakeauth dev --sign-in` sets it for you.";
    const [workspace, client] = readTogether(
      () => rest.workspace ?? Workspace.fromEnv({ env }),
      () =>
        readSettings({
          clientId: variable(env, 'DATABRICKS_OAUTH_CLIENT_ID', rules.text(), hint),
          clientSecret: variable(env, 'DATABRICKS_OAUTH_CLIENT_SECRET', rules.optional(rules.secret())),
        }),
    );
    return new OAuthSignIn({ ...rest, ...client, workspace });
  }

  /** Begins a sign-in. Redirect the browser to `url`, and keep `pending` in the visitor's session. */
  start(options?: SignInCallOptions): Promise<{ url: string; pending: PendingSignIn }> {
    return limited('start', options, async () => {
      const { authorizationRequest } = await import('./authorization.js');
      return authorizationRequest(issuerAt(await this.#client.locate()), this.#settings);
    });
  }

  /**
   * Completes a sign-in from the callback's URL, whole or as a path with its query. It gives a random id, to keep in
   * the visitor's session in place of `pending`. Whoever has that id can act as the user in your app.
   */
  finish(
    callbackUrl: string | URL,
    pending: PendingSignIn | null | undefined,
    options?: SignInCallOptions,
  ): Promise<string> {
    return this.#audited('finish', 'user.signIn', options, async (limits, identity) => {
      const tokens = await this.#redeem(callbackUrl, pending, limits);
      limits.signal.throwIfAborted();
      identity.email = emailIn(claimsOrNone(tokens.accessToken));
      const id = randomBytes(32).toString('base64url');
      const records = this.#recordsOf(this.#keyOf(id));
      try {
        await records.write('tokens', tokens);
        await records.write('user', { email: identity.email, scopes: tokens.scopes ?? [...this.#settings.scopes] });
        limits.signal.throwIfAborted();
      } catch (error) {
        // Nobody has the id, so nobody could remove these later.
        await records.removeAll().catch(() => {});
        throw startAgain(error);
      }
      return id;
    });
  }

  /**
   * The provider of a signed-in user, which renews its own token. It is `undefined` if `id` is absent or has ended.
   * An expired access token is renewed first, to find that out.
   */
  user(id: string | null | undefined, options?: SignInCallOptions): Promise<UserProvider | undefined> {
    return limited('user', options, async ({ signal }) => {
      if (!isId(id)) return undefined;
      const key = this.#keyOf(id);
      const records = this.#recordsOf(key);
      // Read for every request, so that signing out on one instance takes effect on all.
      const stored = await records.read('user');
      if (!stored) {
        this.#users.peek(key)?.noteAbsent();
        return undefined;
      }
      const user = this.#users.obtain(key, () => new SignedInUser(stored, records, this.#client));
      return (await user.isLive(signal)) ? user.provider : undefined;
    });
  }

  /** Removes a sign-in's tokens from the store. Databricks cannot revoke them, so a stolen copy works until it expires. */
  signOut(id: string | null | undefined, options?: SignInCallOptions): Promise<void> {
    // With no id nobody signs out, so there is nothing to audit.
    if (!isId(id)) return limited('signOut', options, async () => {});
    return this.#audited('signOut', 'user.signOut', options, async (_limits, identity) => {
      const key = this.#keyOf(id);
      const records = this.#recordsOf(key);
      // Only for the audit event, so an entry that cannot be read does not stop the sign-out.
      identity.email = (await records.read('user').catch(() => undefined))?.email;
      await removeSignIn(records);
      this.#users.remove(key)?.end('they signed out');
    });
  }

  /** Checks the callback, and exchanges its code. */
  async #redeem(
    address: string | URL,
    pending: PendingSignIn | null | undefined,
    limits: Limits,
  ): Promise<StoredTokens> {
    const { redirectUri, clientId } = this.#settings;
    const callback =
      typeof address === 'string' || address instanceof URL ? URL.parse(`${address}`, redirectUri) : null;
    if (!callback) throw new LakeauthError('CONFIG_INVALID', "finish() needs the callback's URL, such as req.url.");
    assertPending(pending);
    const located = this.#client.locate().catch((error: unknown) => Promise.reject(startAgain(error)));
    const [{ codeFrom }, where] = await Promise.all([import('./authorization.js'), located]);
    const code = codeFrom(callback, pending, await this.#issuerFor(callback, where), clientId);
    limits.signal.throwIfAborted();
    if (this.#usedStates.peek(pending.state)) throw codeRefused('This callback has been used already.');
    this.#usedStates.obtain(pending.state, () => true);

    const form = {
      grant_type: 'authorization_code',
      code,
      code_verifier: pending.codeVerifier,
      redirect_uri: redirectUri,
    };
    return retry(limits, {}, async () => {
      const result = await this.#client.send(where, form, code);
      if ('accessToken' in result) return result;
      const { error, refusal, mayHaveRun, retryAfter } = result;
      if (refusal && /^invalid_(grant|request)$/.test(refusal.code)) {
        throw codeRefused(
          `The workspace refused the callback's code, which may be used or expired (${refusal.detail}).`,
        );
      }
      const remedy = error.retryable ? 'back-off' : 'none';
      return new Failure(startAgain(error), mayHaveRun ? 'unknown' : 'turned-away', remedy, retryAfter);
    });
  }

  async #issuerFor(callback: URL, where: TokenUrl): Promise<string> {
    const [own, named] = [issuerAt(where), callback.searchParams.get('iss')];
    return !named || named === own ? own : ((await this.#client.statedIssuer(own)) ?? own);
  }

  /** It covers the workspace and client, so that a shared store never sends one's tokens to another. */
  #keyOf(id: string): string {
    return hash('sha256', JSON.stringify([this.#workspace.origin, this.#settings.clientId, id]), 'hex');
  }

  #recordsOf(key: string): Records {
    return new Records(this.#settings.store, key);
  }

  #audited<T>(
    method: string,
    action: string,
    options: SignInCallOptions | undefined,
    work: (limits: Limits, identity: { email?: string }) => Promise<T>,
  ): Promise<T> {
    const identity = { kind: 'user' as const, email: undefined };
    const event = beginAction(this.#workspace.audit, identity, { action, resource: this.#settings.clientId });
    return audited(event, options?.signal, () => limited(method, options, (limits) => work(limits, identity)));
  }
}

function isId(id: unknown): id is string {
  return typeof id === 'string' && ID.test(id);
}

function assertPending(pending: PendingSignIn | null | undefined): asserts pending is PendingSignIn {
  if (isId(pending?.state) && isId(pending.codeVerifier)) return;
  throw new LakeauthError(
    'USER_TOKEN_INVALID',
    "This browser has no sign-in under way: the callback was used already, or is another browser's. Start the sign-in " +
      'again. If that never works, check that the session cookie is SameSite=Lax, and that the sign-in starts on ' +
      "redirectUri's host name.",
  );
}

function codeRefused(why: string): LakeauthError {
  return new LakeauthError('USER_TOKEN_INVALID', `${why} Start the sign-in again.`);
}

/** A code works once, so repeating `finish` cannot help. */
function startAgain<T>(error: T): T | LakeauthError {
  if (!(error instanceof LakeauthError) || !error.retryable) return error;
  return new LakeauthError(error.code, `${error.message} The user must start the sign-in again.`, { retryable: false });
}
