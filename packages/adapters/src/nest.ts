import type { IncomingMessage, ServerResponse } from 'node:http';
import { LakeauthError, type Scope } from '@lakeauth/core';
import type { CombinedProvider } from '@lakeauth/providers';
import {
  type ArgumentsHost,
  type CanActivate,
  Catch,
  createParamDecorator,
  type ExceptionFilter,
} from '@nestjs/common';
import { Authenticator, type GuardScopes, type IdentityOptions } from './shared/authenticator.js';
import { clientSignal } from './shared/client-signal.js';
import { answerReply, type ReplyLike } from './shared/fastify-reply.js';
import { checkProblemOptions } from './shared/handler-options.js';
import { answerError } from './shared/node-response.js';
import type { UserOption } from './shared/own-user.js';
import type { ProblemOptions } from './shared/problem.js';
import { unwrap } from './shared/unwrap.js';

export type { UserOption };

/** Gives a request's provider, which acts as the signed-in user. */
export interface NestIdentity<Declared extends Scope = Scope> {
  (context: ArgumentsHost): CombinedProvider<Declared>;
  /** For `@UseGuards`: refuses a request with no user, or whose token lacks one of these scopes. */
  guard(...scopes: GuardScopes<Declared>): CanActivate;
  /** Aborts when the client leaves before its reply is complete. */
  signal(context: ArgumentsHost): AbortSignal;
  /** A parameter decorator that injects the provider. */
  Who(): ParameterDecorator;
  /** A parameter decorator that injects the signal. */
  Signal(): ParameterDecorator;
}

/** lakeauth for NestJS over HTTP, on its Express or Fastify platform. Call it once, at start-up. */
export function identity<const Declared extends Scope = Scope>(
  options: IdentityOptions<Declared> & UserOption<ArgumentsHost> = {},
): NestIdentity<Declared> {
  const authenticator = new Authenticator(options);
  const auth = (context: ArgumentsHost): CombinedProvider<Declared> =>
    authenticator.identify(requestOf(context), context);
  const signal = (context: ArgumentsHost): AbortSignal => {
    const response = responseOf(context);
    return clientSignal('raw' in response ? response.raw : response);
  };
  return Object.assign(auth, {
    guard: (...scopes: GuardScopes<Declared>): CanActivate => ({
      canActivate(context) {
        const who = authenticator.authorize(requestOf(context), scopes, context);
        return who instanceof Promise ? who.then(({ hasUser }) => hasUser) : who.hasUser;
      },
    }),
    signal,
    Who: createParamDecorator((_data, context) => auth(context)),
    Signal: createParamDecorator((_data, context) => signal(context)),
  });
}

/** For `useGlobalFilters` or `@UseFilters`: answers lakeauth errors with RFC 9457 problems, and catches no others. */
export function errorHandler(options: ProblemOptions = {}): ExceptionFilter {
  checkProblemOptions('errorHandler()', options);
  class ProblemFilter implements ExceptionFilter {
    catch(error: unknown, context: ArgumentsHost): void {
      const response = responseOf(context);
      if ('raw' in response) answerReply(response, error, options);
      else answerError(response, error, options);
    }
  }
  // NestJS picks a filter by `instanceof`, and a wrapped error can be of any class.
  const OwnError = Object.defineProperty(class {}, Symbol.hasInstance, { value: (error: unknown) => !!unwrap(error) });
  Catch(OwnError)(ProblemFilter);
  return new ProblemFilter();
}

function requestOf(context: ArgumentsHost): IncomingMessage {
  // In any other kind of context the first argument is the client's own message, which could carry `headers`.
  if (context.getType() !== 'http') {
    throw new LakeauthError(
      'CONFIG_INVALID',
      'The NestJS adapter serves HTTP only. For a gateway, use the node adapter.',
    );
  }
  const request = context.switchToHttp().getRequest<IncomingMessage | { raw: IncomingMessage }>();
  return 'raw' in request ? request.raw : request;
}

function responseOf(context: ArgumentsHost): ServerResponse | ReplyLike {
  return context.switchToHttp().getResponse();
}
