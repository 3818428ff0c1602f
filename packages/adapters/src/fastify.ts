import type { Scope } from '@lakeauth/core';
import type { CombinedProvider } from '@lakeauth/providers';
import type { FastifyPluginAsync, FastifyReply, FastifyRequest } from 'fastify';
import { Authenticator, type GuardScopes, type IdentityOptions } from './shared/authenticator.js';
import { clientSignal } from './shared/client-signal.js';
import { answerReply } from './shared/fastify-reply.js';
import { checkProblemOptions } from './shared/handler-options.js';
import type { UserOption } from './shared/own-user.js';
import type { ProblemOptions } from './shared/problem.js';

export type { UserOption };

/** Gives a request's provider, which acts as the signed-in user. */
export interface FastifyIdentity<Declared extends Scope = Scope> {
  (request: Pick<FastifyRequest, 'raw'>): CombinedProvider<Declared>;
  /** An `onRequest` hook that refuses a request with no user, or whose token lacks one of these scopes. */
  guard(...scopes: GuardScopes<Declared>): (request: Pick<FastifyRequest, 'raw'>) => Promise<void>;
  /** Aborts when the client leaves before its reply is complete. */
  signal(reply: Pick<FastifyReply, 'raw'>): AbortSignal;
  /** Decorates requests with `who`, the same provider, and sets {@link errorHandler} where it is registered. */
  readonly plugin: FastifyPluginAsync<ProblemOptions>;
}

/** lakeauth for Fastify. Call it once, at start-up. */
export function identity<const Declared extends Scope = Scope>(
  options: IdentityOptions<Declared> & UserOption<FastifyRequest> = {},
): FastifyIdentity<Declared> {
  const authenticator = new Authenticator(options);
  const auth = (request: Pick<FastifyRequest, 'raw'>): CombinedProvider<Declared> =>
    authenticator.identify(request.raw, request);

  const plugin: FastifyPluginAsync<ProblemOptions> = async (app, problemOptions) => {
    app.decorateRequest('who', {
      getter() {
        return auth(this);
      },
    });
    checkProblemOptions('auth.plugin', problemOptions, ['prefix', 'logLevel', 'logSerializers']);
    app.setErrorHandler(errorHandler({ onError: problemOptions.onError }));
  };
  return Object.assign(auth, {
    guard:
      (...scopes: GuardScopes<Declared>) =>
      async (request: Pick<FastifyRequest, 'raw'>) => {
        await authenticator.authorize(request.raw, scopes, request);
      },
    signal: (reply: Pick<FastifyReply, 'raw'>) => clientSignal(reply.raw),
    // Fastify's documented mark for a plugin that applies to the scope that registers it.
    plugin: Object.assign(plugin, { [Symbol.for('skip-override')]: true }),
  });
}

/** For `setErrorHandler`: answers lakeauth errors with RFC 9457 problems, and throws others on to the parent handler. */
export function errorHandler(
  options: ProblemOptions = {},
): (error: unknown, request: FastifyRequest, reply: FastifyReply) => void {
  checkProblemOptions('errorHandler()', options);
  return (error, request, reply) => {
    // An app without a logger has a silent one, which would swallow the only message that names the fix.
    const log: ProblemOptions['onError'] = request.log.level ? (err) => request.log.error({ err }) : undefined;
    if (!answerReply(reply, error, { onError: options.onError ?? log })) throw error;
  };
}
