import type { IdentityProvider } from '@lakeauth/core';

/** A provider that acts as one user, for an adapter's `user` option. */
export interface UserProvider extends IdentityProvider {
  /** The scopes that its tokens have, if they are known beforehand. A guard refuses a request that needs any other. */
  readonly scopes?: readonly string[];
}
