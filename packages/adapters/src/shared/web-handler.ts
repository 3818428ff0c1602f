import type { Scope } from '@lakeauth/core';
import type { CombinedProvider } from '@lakeauth/providers';
import type { Authenticator, GuardScopes } from './authenticator.js';
import { ClientLeftError } from './client-signal.js';
import { checkProblemOptions } from './handler-options.js';
import { type ProblemOptions, toProblem } from './problem.js';
import { unwrap } from './unwrap.js';

/** The RFC 9457 reply for a lakeauth error, bare or wrapped. Any other error is thrown again. */
export function problemResponse(error: unknown, options: ProblemOptions = {}): Response {
  checkProblemOptions('problemResponse()', options);
  const own = unwrap(error);
  if (!own) throw error;
  // With no request to look at, the client that left is most likely this one, which is nothing to report.
  const problem = toProblem(own, own instanceof ClientLeftError ? { onError() {} } : options);
  return new Response(problem.body, problem);
}

/** The reply to a request whose handler threw, or nothing when the error is the framework's to handle. */
export function errorResponse({ signal }: Request, thrown: unknown, options: ProblemOptions): Response | undefined {
  const error = unwrap(thrown);
  // A reply that nobody will read, so that the framework does not log a client's leaving as a crash.
  if (signal.aborted && (error instanceof ClientLeftError || thrown === signal.reason)) {
    return new Response(null, { status: 499 });
  }
  const problem = error && toProblem(error, options);
  return problem && new Response(problem.body, problem);
}

/** Wraps a handler, which then gets the provider after the request. lakeauth errors become problem replies. */
export type WebGuard<Declared extends Scope> = <Incoming extends Request, Rest extends unknown[]>(
  handler: (request: Incoming, who: CombinedProvider<Declared>, ...rest: Rest) => Response | Promise<Response>,
) => (request: Incoming, ...rest: Rest) => Promise<Response>;

/** The guard of frameworks whose handlers map a `Request` to a `Response`. */
export function webGuard<Declared extends Scope>(
  authenticator: Authenticator<Declared>,
  scopes: GuardScopes<Declared>,
  options: ProblemOptions,
): WebGuard<Declared> {
  return (handler) =>
    async (request, ...rest) => {
      try {
        return await handler(request, await authenticator.authorize(request, scopes), ...rest);
      } catch (error) {
        const response = errorResponse(request, error, options);
        if (!response) throw error;
        return response;
      }
    };
}
