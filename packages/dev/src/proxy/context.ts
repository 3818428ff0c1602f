import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Log } from '../log.js';
import type { User } from '../project/lakeauth-yaml.js';

/** The one path that the proxy keeps for itself. */
export const CONSOLE_PATH = '/.lakeauth/';

/** Who can be signed in. */
export interface Directory {
  readonly users: readonly User[];
  /** Who a request is from when it names no one. */
  readonly defaultUser?: User;
}

/** What the proxy is given. It knows neither the workspace nor the console. */
export interface ProxyContext extends Directory {
  /** Absent when there is no app. */
  readonly appPort?: number;
  /** The origin of a front-end dev server that passes requests on, such as `http://localhost:5173`. */
  readonly origin?: string;
  /** The app signs users in itself, so requests reach it with no identity, and with their `Authorization`. */
  readonly signIn?: boolean;
  /** Tells the developer of a refusal, which a page's script may well hide from them. */
  readonly say: Log;
  /** The headers that tell the app who the user is. */
  identityHeaders(user: User): Promise<Record<string, string>>;
  /** Answers a request below {@link CONSOLE_PATH}. `path` is what follows it. */
  serveConsole(path: string, request: IncomingMessage, response: ServerResponse): Promise<void>;
  /** Hears each reply of the app's. */
  onReply(user: User | undefined, call: string, status: number): void;
}

/** An answer that the proxy gives itself, in place of the app's. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly headers: Readonly<Record<string, string>> = {},
  ) {
    super(message);
  }
}
