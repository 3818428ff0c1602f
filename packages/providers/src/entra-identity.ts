import {
  type Credential,
  type CredentialRequest,
  type Identity,
  type IdentityProvider,
  LakeauthError,
  Secret,
} from '@lakeauth/core';
import {
  option,
  readSettings,
  refuseUnknownOptions,
  rules,
  startDeadline,
  tokenFault,
  untilAborted,
} from '@lakeauth/core/internal';
import { reasonOf } from './foreign-error.js';
import { type Claims, claimsOrNone, emailIn } from './oauth/claims.js';
import { TokenCache } from './oauth/token-cache.js';

/** The part of `@azure/identity`'s `TokenCredential` that {@link EntraIdentity} uses. */
export interface EntraCredential {
  getToken(
    scopes: string | string[],
    options?: { abortSignal?: AbortSignal },
  ): Promise<{ token: string; expiresOnTimestamp: number } | null>;
}

/** Options of an {@link EntraIdentity}. */
export interface EntraIdentityOptions {
  /** Any `TokenCredential`, such as a `ManagedIdentityCredential`. */
  credential: EntraCredential;
  /** Whose tokens it gives: the app's own, or one user's. */
  kind: 'app' | 'user';
}

/** Azure Databricks' application id, which is the same in every Azure cloud. */
const DATABRICKS_SCOPE = '2ff814a6-3304-4ab8-85cb-cd0e6f879c1d/.default';
const TIMEOUT_MS = 60_000;

/** An app or a user on Azure Databricks, signed in with Microsoft Entra ID. Make one and share it: it caches its token. */
export class EntraIdentity implements IdentityProvider {
  /** It has names once the first token has come. */
  readonly identity: Identity;
  readonly #tokens: TokenCache;

  constructor(options: EntraIdentityOptions) {
    refuseUnknownOptions('EntraIdentity', options, ['credential', 'kind']);
    const hasGetToken = (value: unknown): boolean => typeof Object(value).getToken === 'function';
    const isKind = (value: unknown): boolean => value === 'app' || value === 'user';
    const { credential, kind } = readSettings<EntraIdentityOptions>({
      credential: option('credential', options?.credential, rules.custom(hasGetToken, 'must be a TokenCredential')),
      kind: option('kind', options?.kind, rules.custom(isKind, "must be 'app' or 'user'"), "Pass 'app' or 'user'."),
    });
    let claims: Claims = {};
    // Getters, so that the audit event of the call that fetches the first token has the names too.
    this.identity = Object.freeze({
      kind,
      get id() {
        const { appid, azp, oid } = claims.all ?? {};
        return (kind === 'app' ? [appid, azp] : [oid]).find((id) => typeof id === 'string');
      },
      get email() {
        return emailIn(claims);
      },
    });
    this.#tokens = new TokenCache(async () => {
      const fetched = await fetchToken(credential, kind);
      claims = claimsOrNone(fetched.token.reveal());
      return fetched;
    });
  }

  getCredential(request?: CredentialRequest): Promise<Credential> {
    return this.#tokens.get(request);
  }
}

/** It gives no `scopes`: Entra's are not Databricks', so the workspace decides. */
async function fetchToken(credential: EntraCredential, kind: Identity['kind']): Promise<Credential> {
  const failure = (problem: string): LakeauthError =>
    new LakeauthError(
      kind === 'app' ? 'APP_AUTH_FAILED' : 'USER_TOKEN_MISSING',
      `The Entra credential ${problem}. Check that it is signed in, and may ask for ${DATABRICKS_SCOPE}.`,
    );
  const { signal, clear } = startDeadline(TIMEOUT_MS, () => 'The Entra credential gave no token in 60 s.');
  let answer: Awaited<ReturnType<EntraCredential['getToken']>>;
  try {
    answer = await untilAborted(credential.getToken([DATABRICKS_SCOPE], { abortSignal: signal }), signal);
  } catch (error) {
    signal.throwIfAborted();
    throw failure(`failed (${reasonOf(error)})`);
  } finally {
    clear();
  }
  if (typeof answer?.token !== 'string' || tokenFault(answer.token)) throw failure('gave no token');

  const claims = claimsOrNone(answer.token);
  // Only a token that was issued for a user has scopes.
  if (kind === 'user' && claims.all && !claims.scopes) {
    throw new LakeauthError(
      'CONFIG_INVALID',
      "The Entra credential gave an application's token, but `kind` is 'user', which would show every user the app's " +
        "data. Use a credential that signs a user in, such as OnBehalfOfCredential, or set `kind` to 'app'.",
    );
  }
  const stated = new Date(answer.expiresOnTimestamp ?? Number.NaN);
  const expiresAt = Number.isNaN(stated.getTime()) ? claims.expiresAt : stated;
  if (expiresAt && expiresAt.getTime() <= Date.now()) throw failure('gave a token that has expired');
  return { token: new Secret(answer.token), expiresAt };
}
