import { type Credential, LakeauthError, type Scope, Secret, type Workspace } from '@lakeauth/core';
import { contextOf, readSettings, refuseUnknownOptions, tokenDigest, tokenFault } from '@lakeauth/core/internal';
import { userScopesOption } from '../app/settings.js';
import { claimsOrNone, emailIn, soleEmailIn } from '../oauth/claims.js';
import { TokenCache, type TokenFailure } from '../oauth/token-cache.js';
import { exchangeForm, TokenEndpoint } from '../oauth/token-endpoint.js';
import { Recent } from '../recent.js';
import type { UserProvider } from './user-provider.js';

/** Options of a {@link UserFederation}. */
export interface UserFederationOptions {
  workspace: Workspace;
  /** The scopes to ask for, such as `['sql']`. */
  scopes: readonly Scope[];
}

const CACHE_SIZE = 5_000;
/** A token that ends this close to its JWT's end has all the life that another exchange would give. */
const SAME_END_MS = 60_000;
/** A service principal's user name is its client id. */
const CLIENT_ID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;
const POLICY_HINT =
  "Check that an account-wide federation policy matches the JWT's issuer, audience and subject claim.";

/** Acts as users who have signed in to your own identity provider, by exchanging their JWTs. Make one and share it. */
export class UserFederation {
  readonly #endpoint: TokenEndpoint;
  readonly #scopes: readonly string[];
  /** By a digest of the whole JWT, because its claims prove nothing until the workspace has accepted it. */
  readonly #users = new Recent<UserProvider>(CACHE_SIZE);

  constructor(options: UserFederationOptions) {
    refuseUnknownOptions('UserFederation', options, ['workspace', 'scopes']);
    this.#scopes = Object.freeze(readSettings({ scopes: userScopesOption(options?.scopes) }).scopes);
    this.#endpoint = new TokenEndpoint(contextOf(options.workspace));
  }

  /**
   * The provider for a user's JWT. It throws if the JWT is absent, malformed or expired, but does not verify it: the
   * workspace does, on the first call. Until then `identity` is only what the JWT claims.
   */
  user(jwt: string | Secret): UserProvider {
    const text = (typeof jwt === 'string' ? jwt : (jwt?.reveal?.() ?? '')).trim();
    if (text === '')
      throw new LakeauthError('USER_TOKEN_MISSING', "federation.user() needs the user's JWT, but got none.");
    const claims = tokenFault(text) ? {} : claimsOrNone(text);
    if (!claims.all) {
      const message =
        'federation.user() got something other than a signed JWT. Pass the bare token, without "Bearer ".';
      throw new LakeauthError('USER_TOKEN_INVALID', message);
    }
    const endsAt = claims.expiresAt?.getTime() ?? Number.POSITIVE_INFINITY;
    assertUnexpired(endsAt);
    const secret = new Secret(text);
    return this.#users.obtain(tokenDigest(secret), () => this.#createUser(secret, soleEmailIn(claims), endsAt));
  }

  #createUser(jwt: Secret, claimedEmail: string | undefined, endsAt: number): UserProvider {
    let email = claimedEmail;
    let last: Credential | undefined;
    const tokens = new TokenCache(async ({ refused }) => {
      const lastEnd = last?.expiresAt?.getTime() ?? 0;
      if (last && !refused && Date.now() < lastEnd && lastEnd > endsAt - SAME_END_MS) return last;
      const result = await this.#exchange(jwt);
      if ('error' in result) return result;
      last = result;
      email = emailIn(claimsOrNone(result.token.reveal()));
      return result;
    });
    return Object.freeze({
      identity: Object.freeze({
        kind: 'user',
        // A getter, so that the audit event of the call that makes the exchange names the workspace's user too.
        get email() {
          return email;
        },
      }),
      scopes: this.#scopes,
      async getCredential(request) {
        request?.signal?.throwIfAborted();
        assertUnexpired(endsAt);
        return tokens.get(request);
      },
    } satisfies UserProvider);
  }

  async #exchange(jwt: Secret): Promise<Credential | TokenFailure> {
    // With no client id, so that no service principal's policy can match.
    const grant = { form: exchangeForm(jwt, this.#scopes), secrets: [jwt], credentialHint: POLICY_HINT };
    const result = await this.#endpoint.send(grant);
    if ('error' in result) {
      const { refusal } = result;
      if (!refusal || !/^invalid_(grant|request)$/.test(refusal.code)) return result;
      throw new LakeauthError(
        'USER_TOKEN_INVALID',
        `The workspace refused the user's JWT (${refusal.detail}). ${POLICY_HINT}`,
      );
    }
    if (CLIENT_ID.test(claimsOrNone(result.credential.token.reveal()).subject ?? '')) {
      throw new LakeauthError(
        'USER_TOKEN_INVALID',
        'The workspace takes this JWT for a service principal, and not for a user. Check that the federation ' +
          "policy's subject claim holds the user's Databricks name. For a program's JWT, use FederatedServicePrincipal.",
      );
    }
    return result.credential;
  }
}

function assertUnexpired(endsAt: number): void {
  if (Date.now() < endsAt) return;
  throw new LakeauthError(
    'USER_TOKEN_EXPIRED',
    `The user's JWT expired at ${new Date(endsAt).toISOString()}. Get a new one from your identity provider.`,
  );
}
