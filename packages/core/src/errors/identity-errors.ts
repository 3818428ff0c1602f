import { describeIdentity } from '../identity/describe.js';
import type { Identity } from '../identity/provider.js';
import { LakeauthError } from './lakeauth-error.js';

/** A missing grant is the user's 403, but the operator's 500 when the app lacks it. `detail` must be redacted. */
export function permissionDenied(
  identity: Identity,
  detail: string,
  options: { sqlState?: string; statementId?: string; fix?: string } = {},
): LakeauthError {
  const who = describeIdentity(identity);
  const { fix = `Grant that to ${who}; a grant to the other identity does not count.`, ...ids } = options;
  return new LakeauthError('PERMISSION_DENIED', `The workspace denied ${who}: ${detail} ${fix}`, {
    ...ids,
    status: identity.kind === 'app' ? 500 : 403,
  });
}

/** The server did not accept the token itself. `detail` must be redacted. */
export function tokenRefused(identity: Identity, detail: string, expired: boolean): LakeauthError {
  const refused = `The workspace refused the ${expired ? 'expired ' : ''}token of ${describeIdentity(identity)} (${detail}).`;
  if (identity.kind === 'app') {
    return new LakeauthError('APP_AUTH_FAILED', `${refused} Check that its credentials belong to this workspace.`);
  }
  return new LakeauthError(
    expired ? 'USER_TOKEN_EXPIRED' : 'USER_TOKEN_INVALID',
    `${refused} Have the user sign in again. If the Apps proxy forwarded the token, the app cannot renew it: use the ` +
      'one from a new request.',
  );
}

/** Whether a new token might succeed where this error's did not. */
export function isTokenRefusal(error: unknown): boolean {
  return (
    error instanceof LakeauthError &&
    (error.code === 'APP_AUTH_FAILED' || error.code === 'USER_TOKEN_EXPIRED' || error.code === 'USER_TOKEN_INVALID')
  );
}
