import { LakeauthError } from '@lakeauth/core';
import type { Env } from '@lakeauth/core/internal';
import type { Config } from './config.js';
import { findUnsupported } from './unsupported.js';

const AUTH_TYPES = ['pat', 'oauth-m2m', 'databricks-cli', 'env-oidc', 'file-oidc'] as const;

/** A way of signing in, by its Databricks name. */
export type AuthType = (typeof AUTH_TYPES)[number];

/** Picks the method from what is set, and does not try one after another: a failure must not change who acts. */
export function chooseAuthType({ fields, profile }: Config, env: Env): AuthType {
  if (fields.authType) {
    const asked = String(fields.authType.value).trim().toLowerCase();
    const forced = AUTH_TYPES.find((type) => type === asked);
    if (forced) {
      if (fields.authType.from !== 'code') assertUsesOptions(forced, fields);
      return forced;
    }
    // Anything else is not quoted, in case it is a secret in the wrong variable.
    const name = /^(basic|metadata-service|(azure|github|google)-[a-z-]{1,30})$/.test(asked) ? `${asked}, ` : '';
    throw new LakeauthError(
      'CONFIG_INVALID',
      `${fields.authType.source} names ${name}a method that lakeauth does not have. Use one of: ${AUTH_TYPES.join(', ')}.`,
    );
  }
  const oauth = fields.clientSecret ?? fields.clientId;
  if (fields.token && oauth) {
    throw new LakeauthError(
      'CONFIG_INVALID',
      `Credentials of two kinds are set: ${fields.token.source} and ${oauth.source}. ` +
        'Remove one, or choose with DATABRICKS_AUTH_TYPE=pat or oauth-m2m.',
    );
  }
  if (fields.token) return 'pat';
  if (fields.clientSecret) return 'oauth-m2m';
  // Databricks asks the CLI before these two, but the CLI needs no setting, so one that is set is the surer sign.
  if (fields.oidcTokenEnv) return 'env-oidc';
  if (fields.oidcTokenFile) return 'file-oidc';
  const unsupported = findUnsupported(env, profile);
  if (unsupported) {
    throw new LakeauthError(
      'CONFIG_INVALID',
      `${unsupported.source} is for signing in with ${unsupported.method}, which lakeauth does not support. ` +
        (unsupported.source.match(/^(ARM_|azure_)/) ? 'In code, EntraIdentity takes any Azure credential. ' : '') +
        'Set DATABRICKS_CLIENT_ID and DATABRICKS_CLIENT_SECRET to a Databricks OAuth secret. If it is meant for ' +
        `another tool, choose a method with DATABRICKS_AUTH_TYPE: ${AUTH_TYPES.join(', ')}.`,
    );
  }
  // A client id alone is a service principal whose secret is missing, not a wish to act as the developer.
  return fields.clientId ? 'oauth-m2m' : 'databricks-cli';
}

/** A method that the environment or a profile names must not set aside a credential in code, and so act as another. */
function assertUsesOptions(forced: AuthType, { token, clientSecret, authType }: Config['fields']): void {
  const [given, needed] = token?.from === 'code' ? [token, 'pat'] : [clientSecret, 'oauth-m2m'];
  if (given?.from !== 'code' || forced === needed) return;
  throw new LakeauthError(
    'CONFIG_INVALID',
    `${given.source} would be ignored, because ${authType?.source} is ${forced}. To use it, pass authType: '${needed}'.`,
  );
}
