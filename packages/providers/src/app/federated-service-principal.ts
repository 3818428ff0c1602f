import type { Credential, CredentialRequest, Identity, IdentityProvider, Scope, Workspace } from '@lakeauth/core';
import { contextOf, option, readSettings, rules, variable, warnOfUnknownOptions } from '@lakeauth/core/internal';
import { TokenCache } from '../oauth/token-cache.js';
import { exchangeForm, TokenEndpoint } from '../oauth/token-endpoint.js';
import { type FromEnvOptions, readFromEnv, scopesOption } from './settings.js';
import {
  readSubjectToken,
  type SubjectTokenSource,
  subjectFile,
  subjectTokenRule,
  subjectVariable,
} from './subject-token.js';

/** Options of a {@link FederatedServicePrincipal}. */
export interface FederatedServicePrincipalOptions {
  workspace: Workspace;
  /** The service principal whose federation policy applies. Leave it out for an account-wide policy. */
  clientId?: string;
  subjectToken: SubjectTokenSource;
  /** The scopes to ask for. Default: `['all-apis']`. */
  scopes?: readonly Scope[];
}

/** A service principal with no secret: it exchanges a JWT from your own identity provider (RFC 8693). */
export class FederatedServicePrincipal implements IdentityProvider {
  readonly identity: Identity;
  readonly #tokens: TokenCache;

  constructor(options: FederatedServicePrincipalOptions) {
    warnOfUnknownOptions('FederatedServicePrincipal', options, ['workspace', 'clientId', 'subjectToken', 'scopes']);
    const { clientId, subjectToken, scopes } = readSettings({
      clientId: option('clientId', options.clientId, rules.optional(rules.text())),
      subjectToken: option('subjectToken', options.subjectToken, subjectTokenRule()),
      scopes: scopesOption(options.scopes),
    });
    const endpoint = new TokenEndpoint(contextOf(options.workspace));
    this.identity = Object.freeze({ kind: 'app', id: clientId });
    this.#tokens = new TokenCache(async () => {
      const subject = await readSubjectToken(subjectToken);
      return endpoint.request({
        form: { ...exchangeForm(subject, scopes), ...(clientId && { client_id: clientId }) },
        secrets: [subject],
        credentialHint: "Check that a federation policy matches the JWT's issuer, subject and audience.",
      });
    });
  }

  /** Reads `DATABRICKS_CLIENT_ID`, and the JWT from `DATABRICKS_OIDC_TOKEN` or `DATABRICKS_OIDC_TOKEN_FILEPATH`. */
  static fromEnv(options: FromEnvOptions = {}): FederatedServicePrincipal {
    return new FederatedServicePrincipal(
      readFromEnv('FederatedServicePrincipal.fromEnv', options, (env) => ({
        clientId: variable(env, 'DATABRICKS_CLIENT_ID', rules.optional(rules.text())),
        subjectToken: {
          source: 'DATABRICKS_OIDC_TOKEN (environment)',
          value: subjectVariable(env) ?? subjectFile(env),
          rule: subjectTokenRule(),
          hint: 'Set it to the JWT, or set DATABRICKS_OIDC_TOKEN_FILEPATH to a file that holds it.',
        },
      })),
    );
  }

  getCredential(request?: CredentialRequest): Promise<Credential> {
    return this.#tokens.get(request);
  }
}
