import { parseJsonObject } from '@lakeauth/core/internal';

/** What a token says of itself. Nothing here is verified, so use it to refuse early and never to allow. */
export interface Claims {
  readonly subject?: string;
  readonly expiresAt?: Date;
  /** Every claim. Absent for an opaque token. */
  readonly all?: Readonly<Record<string, unknown>>;
  readonly scopes?: readonly string[];
}

/** Decodes a JWT's claims. An opaque token has none; one that starts as a JWT and then is not is `malformed`. */
export function readClaims(token: string): Claims | 'malformed' {
  const parts = token.split('.');
  const header = decodePart(parts[0]);
  // `enc` marks an encrypted token, which is as good as opaque.
  if (header?.alg === undefined || header.enc !== undefined) return {};
  const payload = parts.length === 3 ? decodePart(parts[1]) : undefined;
  if (!payload) return 'malformed';

  const expiresAt = new Date(typeof payload.exp === 'number' ? payload.exp * 1000 : Number.NaN);
  return {
    subject: typeof payload.sub === 'string' ? payload.sub : undefined,
    expiresAt: Number.isNaN(expiresAt.getTime()) ? undefined : expiresAt,
    all: payload,
    scopes: scopeList(payload.scope ?? payload.scp),
  };
}

/** The claims of a token that we were given by a server or in settings, where a broken JWT is the server's to judge. */
export function claimsOrNone(token: string): Claims {
  const claims = readClaims(token);
  return claims === 'malformed' ? {} : claims;
}

/** The user's e-mail, from whichever claim this issuer puts it in. It is a label, and not proof. */
export function emailIn({ all = {} }: Claims): string | undefined {
  return [all.sub, all.email, all.upn, all.preferred_username].find(isEmail);
}

/** The token's e-mail, unless its claims hold several. Then only a federation policy knows which is the user's. */
export function soleEmailIn(claims: Claims): string | undefined {
  const emails = Object.values(claims.all ?? {}).filter(isEmail);
  return new Set(emails.map((email) => email.toLowerCase())).size === 1 ? emailIn(claims) : undefined;
}

function isEmail(value: unknown): value is string {
  return typeof value === 'string' && /^\S{1,64}@\S{1,255}$/.test(value);
}

/** Scopes come as one space-separated string or as a list. Anything else means unknown. */
export function scopeList(value: unknown): readonly string[] | undefined {
  if (typeof value === 'string') return Object.freeze(value.split(/\s+/).filter(Boolean));
  const isList = Array.isArray(value) && value.every((scope) => typeof scope === 'string');
  return isList ? scopeList(value.join(' ')) : undefined;
}

function decodePart(part = ''): Record<string, unknown> | undefined {
  return parseJsonObject(Buffer.from(part, 'base64url').toString());
}
