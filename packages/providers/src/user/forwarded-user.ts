import {
  type Credential,
  type CredentialRequest,
  type Identity,
  type IdentityProvider,
  LakeauthError,
  Secret,
  type Workspace,
} from '@lakeauth/core';
import {
  assertGranted,
  type ForwardedRequest,
  forwardedIdentity,
  forwardedRequest,
  type HeaderSource,
  headerValues,
  tokenFault,
} from '@lakeauth/core/internal';
import { readClaims } from '../oauth/claims.js';
import { type VerifiedUser, verifyUser } from './verify.js';

const TOKEN_HEADER = 'x-forwarded-access-token';

/**
 * The signed-in user of one request, from the headers that the Databricks Apps proxy adds. Make one per request.
 * Its names and scopes are read, not verified: the workspace judges the token on every call.
 */
export class ForwardedUser implements IdentityProvider {
  readonly identity: Identity;
  /** The rest of what the proxy said about the request. */
  readonly request: ForwardedRequest;
  /** The token's scopes, when it reveals them. */
  readonly scopes: readonly string[] | undefined;
  /** When the token ends, if it says. The app cannot renew it; only a new request brings a new one. */
  readonly expiresAt: Date | undefined;
  readonly #credential: Credential;

  private constructor(token: string, headers: HeaderSource) {
    const claims = readClaims(token);
    if (claims === 'malformed') throw invalid('begins as a JWT but is cut off or damaged');
    const identity = forwardedIdentity(headers);
    const email = identity.email ?? (/^\S{1,64}@\S{1,255}$/.test(claims.subject ?? '') ? claims.subject : undefined);
    this.identity = Object.freeze({ ...identity, email });
    this.request = Object.freeze(forwardedRequest(headers));
    this.scopes = claims.scopes;
    this.expiresAt = claims.expiresAt;
    this.#credential = Object.freeze({ token: new Secret(token), expiresAt: claims.expiresAt, scopes: claims.scopes });
    this.#assertUnexpired();
  }

  /** Throws `USER_TOKEN_MISSING`, `USER_TOKEN_EXPIRED` or `USER_TOKEN_INVALID`. */
  static fromHeaders(headers: HeaderSource): ForwardedUser {
    const user = ForwardedUser.tryFromHeaders(headers);
    if (!user) throw userTokenMissing();
    return user;
  }

  /** The same, but `undefined` when no token came. A token that came and is unusable still throws. */
  static tryFromHeaders(headers: HeaderSource): ForwardedUser | undefined {
    const [token = '', ...others] = headerValues(headers, TOKEN_HEADER);
    if (others.length > 0 || token.includes(',')) throw invalid('was sent more than once, so who is asking is unclear');
    if (token.trim() === '') return undefined;
    const fault = tokenFault(token);
    if (fault) throw invalid(fault);
    return new ForwardedUser(token, headers);
  }

  async getCredential(request: CredentialRequest = {}): Promise<Credential> {
    request.signal?.throwIfAborted();
    // Checked each time, because a WebSocket outlives the token of its handshake.
    this.#assertUnexpired();
    assertGranted(this.identity, this.scopes, request);
    return this.#credential;
  }

  /** Asks the workspace who the token belongs to. Use this, not `identity`, for decisions that the app makes itself. */
  verify(workspace: Workspace, options: { signal?: AbortSignal } = {}): Promise<VerifiedUser> {
    return verifyUser(this, workspace, options);
  }

  #assertUnexpired(): void {
    const { expiresAt } = this.#credential;
    if (!expiresAt || Date.now() < expiresAt.getTime()) return;
    throw new LakeauthError(
      'USER_TOKEN_EXPIRED',
      `The user's token expired at ${expiresAt.toISOString()}, and the app cannot renew it. ` +
        'Use the token of a new request: reload the page, or reconnect the WebSocket.',
    );
  }
}

/** The error for acting as a user when no token came. */
export function userTokenMissing(): LakeauthError {
  return new LakeauthError(
    'USER_TOKEN_MISSING',
    `The request has no ${TOKEN_HEADER}, so there is no user to act as. On Databricks, enable user authorization, ` +
      'add scopes to user_api_scopes, and restart the app. On a laptop, start it with `lakeauth dev`, since ' +
      '`databricks apps run-local` sends no token. To act as the app on purpose, use who.asApp().',
  );
}

function invalid(fault: string): LakeauthError {
  return new LakeauthError(
    'USER_TOKEN_INVALID',
    `The ${TOKEN_HEADER} header ${fault}. It must hold one bare token: reach the app through the Databricks Apps ` +
      'proxy or `lakeauth dev`, and let nothing else set or change that header.',
  );
}
