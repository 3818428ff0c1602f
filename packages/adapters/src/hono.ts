import type { Scope } from '@lakeauth/core';
import type { CombinedProvider } from '@lakeauth/providers';
import type { Context, ErrorHandler, MiddlewareHandler } from 'hono';
import { Authenticator, type GuardScopes, type IdentityOptions } from './shared/authenticator.js';
import { requestSignal } from './shared/client-signal.js';
import { checkProblemOptions } from './shared/handler-options.js';
import type { UserOption } from './shared/own-user.js';
import type { ProblemOptions } from './shared/problem.js';
import { errorResponse } from './shared/web-handler.js';

/** Any Hono context, whatever its bindings. */
interface ContextLike {
  readonly req: { readonly raw: Request };
}

export type { UserOption };

/** Gives a request's provider, which acts as the signed-in user. */
export interface HonoIdentity<Declared extends Scope = Scope> {
  (c: ContextLike): CombinedProvider<Declared>;
  /** Middleware that refuses a request with no user, or whose token lacks one of these scopes. It sets `c.var.who`. */
  guard(...scopes: GuardScopes<Declared>): MiddlewareHandler<{ Variables: { who: CombinedProvider<Declared> } }>;
  /** Aborts when the client leaves before its reply is complete. */
  signal(c: ContextLike): AbortSignal;
}

/** lakeauth for Hono. Call it once, at start-up. */
export function identity<const Declared extends Scope = Scope>(
  options: IdentityOptions<Declared> & UserOption<Context> = {},
): HonoIdentity<Declared> {
  const authenticator = new Authenticator(options);
  const guard: HonoIdentity<Declared>['guard'] =
    (...scopes) =>
    async (c, next) => {
      c.set('who', await authenticator.authorize(c.req.raw, scopes, c));
      await next();
    };
  const signal = (c: ContextLike): AbortSignal => requestSignal(c.req.raw);
  return Object.assign((c: ContextLike) => authenticator.identify(c.req.raw, c), { guard, signal });
}

/** For `app.onError`: answers lakeauth errors with RFC 9457 problems, and others as Hono does by default. */
export function errorHandler(options: ProblemOptions = {}): ErrorHandler {
  checkProblemOptions('errorHandler()', options);
  return (error, c) => {
    const response = errorResponse(c.req.raw, error, options);
    if (response) return response;
    if ('getResponse' in error) {
      const chosen = error.getResponse();
      return c.newResponse(chosen.body, chosen);
    }
    console.error(error);
    return c.text('Internal Server Error', 500);
  };
}
