import { permissionDenied, tokenRefused } from '../errors/identity-errors.js';
import { LakeauthError } from '../errors/lakeauth-error.js';
import { lifeLeftMs } from '../identity/expiry.js';
import type { Credential, Identity } from '../identity/provider.js';
import { scopeMissing } from '../scopes/check.js';
import type { Asked } from './proof.js';
import type { Reply } from './reply.js';
import { replyDetail } from './reply-detail.js';

/** The call that a reply answers. */
export interface RefusedCall extends Asked {
  readonly identity: Identity;
  readonly credential: Credential;
  /** What we believed that it needed. */
  readonly scopes: readonly string[];
}

// Expiry, scope and permission can all be a 403, so the text decides.
const MISSING_GRANT = /does not have (?!required scopes)[A-Z]|do not have permission|INSUFFICIENT_PERMISSIONS/;
const MISSING_SCOPE = /required scopes?:\s*([^[|]*)|has scope\(s\) .* that cannot/i;
const SURELY_EXPIRED = /token is expir(ed|ing)|token has expired|ExpiredJwtException/i;
const EXPIRED_JWT = /(^|\| |Error 400 )(io\.jsonwebtoken\.)?ExpiredJwtException\b/;
const USUALLY_EXPIRED = /\binvalid token\b/i;
const BAD_TOKEN = /invalid access token|credential was not sent/i;
const BLOCKED_ADDRESS = /\bIP (ACL|access list|address)|unauthorized network access/i;
const SIGN_IN_ADDRESS = /\/login(\.html)?([/?#]|$)|\/oidc\/.*authorize|\/aad\/auth/i;
const SIGN_IN_PAGE = /<title[^<>]{0,200}>[^<]{0,200}\b(sign[ -]?in|log[ -]?in)\b/i;

/** The error that a reply stands for, if it is a refusal: of the token, its scopes, a grant or the network. */
export function refusalFrom(reply: Reply, call: RefusedCall): LakeauthError | undefined {
  const { identity, credential } = call;
  if (isSignInPage(reply)) return signInPageError(reply);
  if (reply.status !== 400 && reply.status !== 401 && reply.status !== 403) return undefined;

  const detail = replyDetail(reply, [credential.token]);
  if (reply.status === 400) {
    // Any other 400 is about the request, and may quote it.
    const isAboutToken = EXPIRED_JWT.test(detail) && !call.sent?.().includes('ExpiredJwtException');
    return isAboutToken ? tokenRefused(identity, detail, true) : undefined;
  }
  if (reply.status === 403 && MISSING_GRANT.test(detail)) return permissionDenied(identity, detail);

  const scope = MISSING_SCOPE.exec(detail);
  if (scope) {
    // Ours come first: the server names some scopes, such as unity-catalog, in a form that no app can declare.
    const required = call.scopes.length > 0 ? call.scopes : (scope[1]?.match(/[\w-]+([.:][\w-]+)*/g) ?? []);
    return scopeMissing(identity, required, credential.scopes, 'not-granted');
  }
  if (BLOCKED_ADDRESS.test(detail)) {
    return permissionDenied(identity, detail, { fix: "Add this machine's address to the workspace's IP access list." });
  }
  if (SURELY_EXPIRED.test(detail)) return tokenRefused(identity, detail, true);
  if (USUALLY_EXPIRED.test(detail)) {
    return tokenRefused(identity, detail, !credential.expiresAt || lifeLeftMs(credential) < 0);
  }
  if (reply.status === 401 || BAD_TOKEN.test(detail)) return tokenRefused(identity, detail, false);
  return permissionDenied(identity, detail);
}

/** Whether a reply is the sign-in page, or a redirect to it. */
export function isSignInPage({ status, headers, body }: Reply): boolean {
  if (status >= 300 && status < 400) return SIGN_IN_ADDRESS.test(headers.get('location') ?? '');
  return status === 200 && SIGN_IN_PAGE.test(body);
}

/** The request never reached the API, so the fault is in where it was sent. */
export function signInPageError({ headers }: Reply): LakeauthError {
  const fix = headers.get('location')?.includes('private-link-validation-error')
    ? 'It accepts only Private Link traffic: connect from inside that network.'
    : 'Check DATABRICKS_HOST. If that host serves several workspaces, set DATABRICKS_WORKSPACE_ID too.';
  return new LakeauthError('CONFIG_INVALID', `The workspace answered with its sign-in page instead of the API. ${fix}`);
}
