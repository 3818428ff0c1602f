import type { Scope } from '@lakeauth/core';
import type { CombinedProvider } from '@lakeauth/providers';
import { Authenticator, type GuardScopes, type IdentityOptions } from './shared/authenticator.js';
import { requestSignal } from './shared/client-signal.js';
import type { UserOption } from './shared/own-user.js';
import type { ProblemOptions } from './shared/problem.js';
import { type WebGuard, webGuard } from './shared/web-handler.js';

export { problemResponse } from './shared/web-handler.js';

export type { UserOption };

/** Gives a request's provider, which acts as the signed-in user. */
export interface WebIdentity<Declared extends Scope = Scope> {
  (request: Request): CombinedProvider<Declared>;
  /** Wraps a handler so that it runs only for a user with these scopes, and answers lakeauth errors as problems. */
  guard(...scopes: GuardScopes<Declared>): WebGuard<Declared>;
  /** Aborts when the client leaves, if the server reports that. */
  signal(request: Request): AbortSignal;
}

/** lakeauth for any server whose handlers take a Web `Request`. Call it once, at start-up. */
export function identity<const Declared extends Scope = Scope>(
  options: IdentityOptions<Declared> & UserOption<Request> & ProblemOptions = {},
): WebIdentity<Declared> {
  const authenticator = new Authenticator(options, ['onError']);
  return Object.assign((request: Request) => authenticator.identify(request), {
    guard: (...scopes: GuardScopes<Declared>) => webGuard(authenticator, scopes, options),
    signal: requestSignal,
  });
}
