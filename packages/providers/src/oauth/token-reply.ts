import { type Credential, LakeauthError, Secret } from '@lakeauth/core';
import { isSignInPage, type Reply, redact, replyDetail, signInPageError } from '@lakeauth/core/internal';
import { claimsOrNone, scopeList } from './claims.js';
import type { TokenFailure } from './token-cache.js';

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
export async function readTokenReply(reply: Reply, request: TokenRequestContext): Promise<Credential | TokenFailure> {
  const { readIssued, readRefusal } = await import('../replies.js');
  if (isSignInPage(reply)) return { error: signInPageError(reply) };
  if (reply.status !== 200) return failure(reply, readRefusal(reply.body)?.error, request);

  const issued = readIssued(reply.body);
  if (!issued) {
    const message = `The token endpoint of ${request.host} answered with no bearer token. Check that this is the workspace's host.`;
    return { error: new LakeauthError('APP_AUTH_FAILED', message) };
  }
  const { access_token: token, expires_in: expiresIn, scope } = issued;
  const claims = claimsOrNone(token);
  // Counted on our own clock, which may differ from the one that wrote `exp`.
  const expiresAt = new Date(Number(expiresIn) > 0 ? request.sentAt + Number(expiresIn) * 1000 : Number.NaN);
  return {
    token: new Secret(token),
    expiresAt: Number.isNaN(expiresAt.getTime()) ? claims.expiresAt : expiresAt,
    scopes: scopeList(scope || undefined) ?? claims.scopes,
  };
}

function failure(
  reply: Reply,
  oauthError: string | undefined,
  { host, secrets, credentialHint }: TokenRequestContext,
): TokenFailure {
  const code = oauthError && redact(oauthError, secrets);
  const detail = [...new Set([`HTTP ${reply.status}`, code, replyDetail(reply, secrets)])].filter(Boolean).join(', ');
  if (reply.status === 429 || reply.status === 408 || (reply.status >= 500 && reply.status !== 501)) {
    const message = `The token endpoint of ${host} is busy or down (${detail}). Try again later.`;
    return { error: new LakeauthError('UNAVAILABLE', message), retryAfter: reply.headers.get('retry-after') };
  }
  const fix =
    code === 'invalid_scope' || /\bscopes?\b/i.test(detail)
      ? "Set the provider's `scopes` to those that this client is allowed."
      : credentialHint;
  return { error: new LakeauthError('APP_AUTH_FAILED', `${host} refused the app's sign-in (${detail}). ${fix}`) };
}
