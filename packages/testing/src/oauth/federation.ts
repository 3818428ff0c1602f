import type { Principal, Principals } from '../auth/principals.js';
import { oauthError } from './messages.js';
import type { MockFederation } from './options.js';

/** The claims of a JWT, unverified. */
export function claimsOf(jwt: string): Record<string, unknown> | undefined {
  const payload = /^[\w-]+\.([\w-]+)\.[\w-]*$/.exec(jwt)?.[1] ?? '';
  try {
    return Object(JSON.parse(Buffer.from(payload, 'base64url').toString()));
  } catch {
    return undefined;
  }
}

/** Who an exchange with no client id is for. With no policy, a JWT whose `sub` is no user's is the app's. */
export function federatedPrincipal(
  principals: Principals,
  policy: MockFederation | undefined,
  { iss, aud, ...claims }: Record<string, unknown>,
): Principal | Response {
  const { issuer, audiences, subjectClaim = 'sub' } = policy ?? {};
  const subject = String(claims[subjectClaim]);
  const principal = principals.all().find(({ caller }) => caller.userName.toLowerCase() === subject.toLowerCase());
  if (!policy) return principal ?? principals.app;

  const refusal = (code: string): Response =>
    oauthError(
      400,
      'invalid_grant',
      `Failed to process token: ${code} (issuer ${iss}, subject ${subject}, audience ${aud})`,
    );
  if (issuer !== undefined && iss !== issuer) return refusal('TOKEN_INVALID');
  if (audiences && ![aud].flat().some((one) => audiences.includes(String(one))))
    return refusal('TOKEN_AUDIENCE_INVALID');
  return principal ?? refusal('TOKEN_SUBJECT_INVALID');
}
