// All the JSON that this package reads from outside. Load it with import(), so that zod costs nothing until then.
import { parseJsonObject, tokenFault } from '@lakeauth/core/internal';
// Named imports let the build keep only the parts of zod in use.
import {
  array,
  boolean,
  looseObject,
  number,
  optional,
  catch as orElse,
  type output,
  refine,
  regex,
  string,
  union,
  type ZodMiniType,
} from 'zod/mini';

/** Reads JSON text of one shape, and gives nothing for any other. It never says why: the text may hold a token. */
function reader<Schema extends ZodMiniType>(schema: Schema): (text: string) => output<Schema> | undefined {
  return (text) => schema.safeParse(parseJsonObject(text)).data;
}

/** A field that we can do without: a value of another shape counts as absent. */
function lenient<T>(schema: ZodMiniType<T>): ZodMiniType<T | undefined> {
  return orElse(optional(schema), undefined);
}

const token = string().check(refine((text) => !tokenFault(text)));

/** A token endpoint's 200 (RFC 6749, section 5.1). */
export const readIssued = reader(
  looseObject({
    access_token: token,
    token_type: optional(string().check(regex(/^bearer$/i))),
    refresh_token: lenient(token),
    // Some servers send it as text.
    expires_in: lenient(union([number(), string()])),
    scope: lenient(union([string(), array(string())])),
  }),
);

/** A token endpoint's refusal (RFC 6749, section 5.2). */
export const readRefusal = reader(looseObject({ error: string() }));

/** `/.well-known/databricks-config`. */
export const readHostMetadata = reader(looseObject({ oidc_endpoint: string(), account_id: lenient(string()) }));

/** `<issuer>/.well-known/openid-configuration`. */
export const readIssuerMetadata = reader(looseObject({ issuer: string() }));

/** What `databricks auth token` prints. */
export const readCliOutput = reader(looseObject({ access_token: token, expiry: lenient(string()) }));

/** SCIM `Me`. Even the id may be absent, so that a deactivated account is recognised whatever its record lacks. */
export const readMe = reader(
  looseObject({
    id: lenient(string()),
    userName: lenient(string()),
    active: lenient(boolean()),
    displayName: lenient(string()),
    emails: lenient(array(lenient(looseObject({ value: string() })))),
    groups: lenient(array(lenient(looseObject({ display: string() })))),
  }),
);

export type Me = NonNullable<ReturnType<typeof readMe>>;

// What OAuthSignIn keeps in the app's store. It is a stored format: what one release wrote, the next must read.

export const readStoredUser = reader(looseObject({ email: optional(string()), scopes: array(string()) }));

export const readStoredTokens = reader(
  looseObject({
    accessToken: token,
    refreshToken: optional(token),
    issuedAt: number(),
    expiresAt: number(),
    scopes: optional(array(string())),
  }),
);

export const readStoredLock = reader(looseObject({ owner: string(), until: number() }));
