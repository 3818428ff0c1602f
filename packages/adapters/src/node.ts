import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Duplex } from 'node:stream';
import type { Scope } from '@lakeauth/core';
import type { CombinedProvider } from '@lakeauth/providers';
import { Authenticator, type GuardScopes, type IdentityOptions } from './shared/authenticator.js';
import { clientSignal } from './shared/client-signal.js';
import { checkProblemOptions } from './shared/handler-options.js';
import { answerError } from './shared/node-response.js';
import type { UserOption } from './shared/own-user.js';
import type { ProblemOptions } from './shared/problem.js';
import { assertOwnOrigin, handleUpgrade } from './shared/upgrade.js';

export type { UserOption };

/** Gives a request's provider, which acts as the signed-in user. */
export interface NodeIdentity<Declared extends Scope = Scope> {
  (req: IncomingMessage): CombinedProvider<Declared>;
  /** Wraps a listener so that it runs only for a user with these scopes, and answers lakeauth errors as problems. */
  guard(
    ...scopes: GuardScopes<Declared>
  ): (
    listener: (req: IncomingMessage, res: ServerResponse, who: CombinedProvider<Declared>) => unknown,
  ) => (req: IncomingMessage, res: ServerResponse) => Promise<void>;
  /** The same for an `upgrade` listener. It also refuses a WebSocket opened by another site's page. */
  guardUpgrade(
    ...scopes: GuardScopes<Declared>
  ): (
    listener: (req: IncomingMessage, socket: Duplex, head: Buffer, who: CombinedProvider<Declared>) => unknown,
  ) => (req: IncomingMessage, socket: Duplex, head: Buffer) => void;
  /** Aborts when the client leaves before its reply is complete, or closes an upgraded socket. */
  signal(target: ServerResponse | Duplex): AbortSignal;
}

/** lakeauth for `node:http`. Call it once, at start-up. */
export function identity<const Declared extends Scope = Scope>(
  options: IdentityOptions<Declared> & UserOption<IncomingMessage> & ProblemOptions = {},
): NodeIdentity<Declared> {
  const authenticator = new Authenticator(options, ['onError']);

  const guard: NodeIdentity<Declared>['guard'] =
    (...scopes) =>
    (listener) =>
    async (req, res) => {
      try {
        await listener(req, res, await authenticator.authorize(req, scopes));
      } catch (error) {
        sendProblem(res, error, { onError: options.onError });
      }
    };

  const guardUpgrade: NodeIdentity<Declared>['guardUpgrade'] =
    (...scopes) =>
    (listener) =>
    (req, socket, head) => {
      void handleUpgrade(socket, options, async () => {
        const who = await authenticator.authorize(req, scopes, req, () => assertOwnOrigin(req, !options.user));
        // A listener would wait in vain for the close of a client that left while `user` ran.
        if (!socket.destroyed) await listener(req, socket, head, who);
      });
    };

  return Object.assign((req: IncomingMessage) => authenticator.identify(req), {
    guard,
    guardUpgrade,
    signal: clientSignal,
  });
}

/** Answers a lakeauth error with an RFC 9457 problem. Any other is logged and answered with a bare 500. */
export function sendProblem(res: ServerResponse, error: unknown, options: ProblemOptions = {}): void {
  checkProblemOptions('sendProblem()', options);
  if (answerError(res, error, options)) return;
  // node:http has no error handler to pass it to, and a rejected listener would end the process.
  console.error(error);
  if (!res.headersSent) res.writeHead(500, { 'content-length': 0 }).end();
  else if (!res.writableEnded) res.destroy();
}
