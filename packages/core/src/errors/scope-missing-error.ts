import { describeIdentity } from '../identity/describe.js';
import type { Identity } from '../identity/provider.js';
import { LakeauthError } from './lakeauth-error.js';

/** A call needs a scope that the identity lacks. Its `code` is `SCOPE_MISSING`. */
export class ScopeMissingError extends LakeauthError {
  override name = 'ScopeMissingError';
  declare readonly code: 'SCOPE_MISSING';
  /** The scopes that are needed and missing. */
  readonly required: readonly string[];
  /** The token's scopes, when it reveals them. */
  readonly granted: readonly string[] | undefined;
  /**
   * `not-declared`: the app's own `scopes` list lacks it. `not-granted`: the token lacks it, usually because the user
   * has not consented yet. `app-only`: the platform never gives it to a forwarded user.
   */
  readonly reason: 'not-declared' | 'not-granted' | 'app-only';

  constructor(details: {
    identity: Identity;
    required: readonly string[];
    granted?: readonly string[];
    reason: ScopeMissingError['reason'];
  }) {
    const { identity, required, granted, reason } = details;
    const needs = `This call as ${describeIdentity(identity)} needs the scope ${required.join(', ')}`;
    const holds = granted ? ` The token holds: ${granted.join(', ') || 'no scopes'}.` : '';
    super('SCOPE_MISSING', `${needs}, ${explain(identity, reason)}${holds}`);
    this.required = required;
    this.granted = granted;
    this.reason = reason;
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return value instanceof LakeauthError && value.code === 'SCOPE_MISSING' && 'required' in value;
  }
}

function explain(identity: Identity, reason: ScopeMissingError['reason']): string {
  if (identity.kind === 'app') {
    return "which its token lacks. Add it to the provider's `scopes`, and check that the OAuth secret allows it.";
  }
  switch (reason) {
    case 'app-only':
      return 'which Databricks Apps never gives for a user: this API is closed to user tokens there. Call it with who.asApp().';
    case 'not-declared':
      return 'which the app has not declared. Add it to `scopes` in the code and, on Databricks Apps, to user_api_scopes in databricks.yml.';
    case 'not-granted':
      return (
        'which the user has not consented to yet. If the app signs users in itself, add it to the app connection and ' +
        "to the provider's `scopes`, and have the user sign in again. On Databricks Apps, check that it is in " +
        'user_api_scopes (an app update can reset that list), stop and start the app, then have the user clear the ' +
        "app's cookie and consent again."
      );
  }
}
