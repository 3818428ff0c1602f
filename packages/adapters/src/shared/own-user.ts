import { randomUUID } from 'node:crypto';
import { type Identity, LakeauthError } from '@lakeauth/core';
import type { UserProvider } from '@lakeauth/providers';

/** The option of every adapter's `identity` for an app that is not behind the Databricks Apps proxy. */
export interface UserOption<Incoming> {
  /**
   * Gives the provider of the request's user, or nothing if nobody is signed in. Forwarded headers are then ignored.
   * If it is async, put a guard before each route, since `auth(request)` cannot wait for it.
   */
  user?(request: Incoming): UserProvider | null | undefined | Promise<UserProvider | null | undefined>;
}

/** Checks what `user` gave, without quoting it. */
export function asUserProvider(found: unknown): UserProvider | undefined {
  if (!found) return undefined;
  if (typeof (found as UserProvider).getCredential === 'function') return found as UserProvider;
  throw new LakeauthError(
    'CONFIG_INVALID',
    "identity()'s `user` must give a provider, such as that of signIn.user(id) or federation.user(jwt), or undefined. " +
      'It gave something else, such as a token or a profile.',
  );
}

/** Express takes a thrown `undefined` or "route" for "carry on", which would let a request past its guard. */
export function asError(thrown: unknown): object {
  return typeof thrown === 'object' && thrown !== null ? thrown : new Error("identity()'s `user` failed.");
}

/** The user's names with an id for this request, which no proxy supplies here. A provider may learn its names late. */
export function requestIdentity(user: UserProvider | undefined): Identity {
  return Object.freeze({
    kind: 'user',
    get id() {
      return user?.identity.id;
    },
    get email() {
      return user?.identity.email;
    },
    get name() {
      return user?.identity.name;
    },
    requestId: randomUUID(),
  });
}
