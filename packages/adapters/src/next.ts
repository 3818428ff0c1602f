import type { Scope } from '@lakeauth/core';
import type { CombinedProvider } from '@lakeauth/providers';
import { headers } from 'next/headers.js';
import { Authenticator, type GuardScopes, type IdentityOptions, type RequestLike } from './shared/authenticator.js';
import { requestSignal } from './shared/client-signal.js';
import type { UserOption } from './shared/own-user.js';
import type { ProblemOptions } from './shared/problem.js';
import { type WebGuard, webGuard } from './shared/web-handler.js';

export { problemResponse } from './shared/web-handler.js';

export type { UserOption };

/** Gives a request's provider, which acts as the signed-in user. */
export interface NextIdentity<Declared extends Scope = Scope> {
  /** In a route handler. */
  (request: Request): CombinedProvider<Declared>;
  /** In a server component or action. It reads `headers()`, so Next.js renders the page for each request. */
  (): Promise<CombinedProvider<Declared>>;
  /** Wraps a route handler so that it runs only for a user with these scopes, and answers lakeauth errors as problems. */
  guard(...scopes: GuardScopes<Declared>): WebGuard<Declared>;
  /** The guard of a server component or action: rejects unless there is a user with these scopes. */
  require(...scopes: GuardScopes<Declared>): Promise<CombinedProvider<Declared>>;
  /** Aborts when a route handler's client leaves. */
  signal(request: Request): AbortSignal;
}

/** lakeauth for the Next.js App Router. It reads no setting until a request needs one, so `next build` needs none. */
export function identity<const Declared extends Scope = Scope>(
  options: IdentityOptions<Declared> & UserOption<Pick<Request, 'headers'>> & ProblemOptions = {},
): NextIdentity<Declared> {
  const authenticator = new Authenticator(options, ['onError']);

  function auth(request: Request): CombinedProvider<Declared>;
  function auth(): Promise<CombinedProvider<Declared>>;
  function auth(request?: Request): CombinedProvider<Declared> | Promise<CombinedProvider<Declared>> {
    if (!request) return currentRequest().then((current) => authenticator.lookUp(current));
    return authenticator.identify(request);
  }

  return Object.assign(auth, {
    guard: (...scopes: GuardScopes<Declared>) => webGuard(authenticator, scopes, options),
    require: async (...scopes: GuardScopes<Declared>) => authenticator.authorize(await currentRequest(), scopes),
    signal: requestSignal,
  });
}

/** One object for each request, so that a layout and its page share a provider, and a refusal is audited once. */
const requests = new WeakMap<Headers, RequestLike>();

async function currentRequest(): Promise<RequestLike> {
  const current = await headers();
  const request = requests.get(current) ?? { headers: current };
  requests.set(current, request);
  return request;
}
