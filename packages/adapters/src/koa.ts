import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Scope } from '@lakeauth/core';
import type { CombinedProvider } from '@lakeauth/providers';
import { Authenticator, type GuardScopes, type IdentityOptions } from './shared/authenticator.js';
import { clientSignal } from './shared/client-signal.js';
import { checkProblemOptions } from './shared/handler-options.js';
import { answerError } from './shared/node-response.js';
import type { UserOption } from './shared/own-user.js';
import type { ProblemOptions } from './shared/problem.js';

/** The part of a Koa context that we use, so that the adapter needs no `@types/koa`. */
export interface ContextLike {
  readonly req: IncomingMessage;
  readonly res: ServerResponse;
  status: number;
  body: unknown;
  set(headers: Record<string, string>): void;
}

type Middleware = (ctx: ContextLike, next: () => Promise<unknown>) => Promise<void>;

export type { UserOption };

/** Gives a request's provider, which acts as the signed-in user. */
export interface KoaIdentity<Declared extends Scope = Scope> {
  (ctx: ContextLike): CombinedProvider<Declared>;
  /** Middleware that refuses a request with no user, or whose token lacks one of these scopes. */
  guard(...scopes: GuardScopes<Declared>): Middleware;
  /** Aborts when the client leaves before its reply is complete. */
  signal(ctx: ContextLike): AbortSignal;
}

/** lakeauth for Koa. Call it once, at start-up. */
export function identity<const Declared extends Scope = Scope>(
  options: IdentityOptions<Declared> & UserOption<ContextLike> = {},
): KoaIdentity<Declared> {
  const authenticator = new Authenticator(options);
  const guard: KoaIdentity<Declared>['guard'] =
    (...scopes) =>
    async (ctx, next) => {
      await authenticator.authorize(ctx.req, scopes, ctx);
      await next();
    };
  const signal = (ctx: ContextLike): AbortSignal => clientSignal(ctx.res);
  return Object.assign((ctx: ContextLike) => authenticator.identify(ctx.req, ctx), { guard, signal });
}

/** Middleware that answers lakeauth errors with RFC 9457 problems, and throws on all others. Mount it first. */
export function errorHandler(options: ProblemOptions = {}): Middleware {
  checkProblemOptions('errorHandler()', options);
  return async (ctx, next) => {
    try {
      await next();
    } catch (error) {
      const answered = answerError(ctx.res, error, options, ({ status, headers, body }) => {
        ctx.status = status;
        ctx.body = body;
        ctx.set(headers);
      });
      if (!answered) throw error;
    }
  };
}
