import { type Credential, LakeauthError, Secret } from '@lakeauth/core';
import { isSignInPage, type Reply, redact, replyDetail, replyFailure, signInPageError } from '@lakeauth/core/internal';
import { claimsOrNone, scopeList } from './claims.js';
import type { TokenFailure } from './token-cache.js';

/** A token endpoint's answer. The refresh token stays out of the credential, which callers get. */
export interface Issued {
  readonly credential: Credential;
  readonly refreshToken?: Secret;
}

/** A token request that gave no token. */
export interface NotIssued extends TokenFailure {
  /** False only when it is certain that the server did not use the grant. */
  readonly mayHaveRun: boolean;
  /** Set when the OAuth server itself said no. Both texts are redacted. */
  readonly refusal?: { readonly code: string; readonly detail: string };
}

/** What is known about the request that a reply answers. */
export interface TokenRequestContext {
  readonly host: string;
  readonly sentAt: number;
  /** Everything secret in the request, in case the server echoes it. */
  readonly secrets: readonly Secret[];
  /** What to check when the client itself is refused. */
  readonly credentialHint: string;
}

/** Reads a token endpoint's reply (RFC 6749, sections 5.1 and 5.2). The body of a 200 is never quoted. */
export async function readTokenReply(reply: Reply, request: TokenRequestContext): Promise<Issued | NotIssued> {
  const { readIssued, readRefusal } = await import('../replies.js');
  if (isSignInPage(reply)) return notIssued(reply, signInPageError(reply));
  if (reply.status !== 200) return failure(reply, readRefusal(reply.body)?.error, request);

  const issued = readIssued(reply.body);
  if (!issued) {
    const message = `The token endpoint of ${request.host} answered with no bearer token. Check that this is the workspace's host.`;
    return notIssued(reply, new LakeauthError('APP_AUTH_FAILED', message));
  }
  const { access_token: token, refresh_token: refreshToken, expires_in: expiresIn, scope } = issued;
  const claims = claimsOrNone(token);
  // Counted on our own clock, which may differ from the one that wrote `exp`.
  const expiresAt = new Date(Number(expiresIn) > 0 ? request.sentAt + Number(expiresIn) * 1000 : Number.NaN);
  const credential = {
    token: new Secret(token),
    expiresAt: Number.isNaN(expiresAt.getTime()) ? claims.expiresAt : expiresAt,
    scopes: scopeList(scope || undefined) ?? claims.scopes,
  };
  return { credential, refreshToken: refreshToken ? new Secret(refreshToken) : undefined };
}

function failure(
  reply: Reply,
  oauthError: string | undefined,
  { host, secrets, credentialHint }: TokenRequestContext,
): NotIssued {
  const code = oauthError && redact(oauthError, secrets);
  const detail = [...new Set([`HTTP ${reply.status}`, code, replyDetail(reply, secrets)])].filter(Boolean).join(', ');
  if (reply.status === 429 || reply.status === 408 || (reply.status >= 500 && reply.status !== 501)) {
    const message = `The token endpoint of ${host} is busy or down (${detail}). Try again later.`;
    return {
      ...notIssued(reply, new LakeauthError('UNAVAILABLE', message)),
      retryAfter: reply.headers.get('retry-after'),
    };
  }
  const fix =
    code === 'invalid_scope' || /\bscopes?\b/i.test(detail)
      ? "Set the provider's `scopes` to those that this client is allowed."
      : credentialHint;
  const error = new LakeauthError('APP_AUTH_FAILED', `${host} refused the app's sign-in (${detail}). ${fix}`);
  // Without an OAuth error code the reply may be a gateway's.
  return code ? { error, mayHaveRun: false, refusal: { code, detail } } : notIssued(reply, error);
}

function notIssued(reply: Reply, error: LakeauthError): NotIssued {
  return { error, mayHaveRun: replyFailure(reply, {}, error).state !== 'turned-away' };
}
