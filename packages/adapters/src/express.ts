import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Scope } from '@lakeauth/core';
import type { CombinedProvider } from '@lakeauth/providers';
import { Authenticator, type GuardScopes, type IdentityOptions } from './shared/authenticator.js';
import { clientSignal } from './shared/client-signal.js';
import { checkProblemOptions } from './shared/handler-options.js';
import { answerError } from './shared/node-response.js';
import type { UserOption } from './shared/own-user.js';
import type { ProblemOptions } from './shared/problem.js';

// Node's own types rather than Express's, so that one adapter fits Express 4 and 5.
type Next = (error?: unknown) => void;

declare global {
  namespace Express {
    // Apps and middleware add fields such as `user` and `session` to this interface, and the `user` option sees them.
    interface Request {}
  }
}

export type { UserOption };

/** Gives a request's provider, which acts as the signed-in user. */
export interface ExpressIdentity<Declared extends Scope = Scope> {
  (req: IncomingMessage): CombinedProvider<Declared>;
  /** Middleware that refuses a request with no user, or whose token lacks one of these scopes. */
  guard(...scopes: GuardScopes<Declared>): (req: IncomingMessage, res: ServerResponse, next: Next) => void;
  /** Aborts when the client leaves before its reply is complete. */
  signal(res: ServerResponse): AbortSignal;
}

/** lakeauth for Express 4 and 5. Call it once, at start-up. */
export function identity<const Declared extends Scope = Scope>(
  options: IdentityOptions<Declared> & UserOption<IncomingMessage & Express.Request> = {},
): ExpressIdentity<Declared> {
  const authenticator = new Authenticator(options);
  const guard: ExpressIdentity<Declared>['guard'] =
    (...scopes) =>
    (req, _res, next) => {
      const who = authenticator.authorize(req, scopes);
      if (who instanceof Promise) who.then(() => next(), next);
      else next();
    };
  return Object.assign((req: IncomingMessage) => authenticator.identify(req), { guard, signal: clientSignal });
}

/** Error middleware that answers lakeauth errors with RFC 9457 problems, and passes on all others. Mount it last. */
export function errorHandler(
  options: ProblemOptions = {},
): (error: unknown, req: IncomingMessage, res: ServerResponse, next: Next) => void {
  checkProblemOptions('errorHandler()', options);
  return (error, _req, res, next) => {
    if (!answerError(res, error, options)) next(error);
  };
}
