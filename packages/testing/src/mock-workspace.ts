import type { RequestHandler } from 'msw';
import type { MockEvent, RecordedRequest, RecordedStatement, RecordedTokenRequest } from './activity.js';
import { assemble, environment } from './assemble.js';
import { forwardedHeaders } from './auth/forwarded-headers.js';
import type { MockTokenOptions } from './auth/options.js';
import { IDENTITY_SCOPES } from './auth/scopes.js';
import type { RestHandler } from './custom-routes.js';
import type { FaultName, FaultOptions } from './faults/faults.js';
import { listen, type MockListenOptions, type MockServer } from './http/listen.js';
import { mswHandlers } from './http/msw.js';
import { CHOICE, serveAuthorize } from './oauth/authorize.js';
import type { MockWorkspaceOptions } from './options.js';
import { answer } from './router.js';
import type { SqlHandler } from './sql/handlers.js';

/** A fake Databricks workspace. Wherever a method takes `who`, that is a user's e-mail or `app`. */
export interface MockWorkspace {
  /** For msw's `setupServer`. Reading this loads msw. */
  readonly handlers: RequestHandler[];
  /** What the platform would inject, plus each resource's variable. As there, the host has no scheme. */
  readonly env: Record<string, string>;
  /** Where `handlers` answer, such as `https://workspace.lakeauth.invalid`. */
  readonly origin: string;
  /** The workspace itself, with no network. A dropped connection is `Response.error()`. */
  fetch(request: Request): Promise<Response>;
  /** Serves the workspace on a loopback port, for another process or a client that msw cannot see. */
  listen(options?: MockListenOptions): Promise<MockServer>;

  /** What the platform's proxy would forward, with a new token and request id on each call. */
  headersFor(who: string, options?: MockTokenOptions): Record<string, string>;
  /** A new bare token. */
  tokenFor(who: string, options?: MockTokenOptions): string;
  /** The user name (an e-mail, or the app's client id) behind a token that this workspace issued and still accepts. */
  ownerOf(token: string): string | undefined;
  /** Refuses as expired every token issued so far to `who`, or to anyone. Their claims still look good. */
  expireTokens(who?: string): void;
  /** Refuses as invalid every token issued so far to `who`, or to anyone. */
  revokeTokens(who?: string): void;
  /** Signs `who` in at an authorization URL, as a browser would, and gives the callback's URL. `null` declines. */
  authorize(url: string | URL, who: string | null): string;
  /** Ends the refresh tokens of `who`, or of everyone. `expireTokens` and `revokeTokens` end only access tokens. */
  expireSignIns(who?: string): void;

  /** Answers statements that match a pattern or contain a text. The newest handler wins. Returns its remover. */
  onSql(match: RegExp | string, handler: SqlHandler): () => void;
  /**
   * Answers a REST path once the token and its scopes have passed. `:name` in a path is a parameter, and the method
   * may be `*`. `scope` is for a path that the fake has no rule for. The newest handler wins. Returns its remover.
   */
  onRequest(method: string, path: string | RegExp, handler: RestHandler, options?: { scope?: string }): () => void;
  /** Makes the next matching request go wrong, or as many as `options` say. Returns its remover. */
  injectFault(fault: FaultName, options?: FaultOptions): () => void;
  /** Removes every fault that is still waiting. */
  clearFaults(): void;
  /** Forgets every SQL session, as a warehouse does when it stops. */
  expireSessions(): void;

  /** Who ran what, oldest first. */
  readonly statements: readonly RecordedStatement[];
  /** Every request, oldest first. */
  readonly requests: readonly RecordedRequest[];
  /** Calls to the token endpoint, oldest first. */
  readonly tokenRequests: readonly RecordedTokenRequest[];
  /** Thrift SQL sessions that a client has not closed. */
  readonly openSessions: number;
  /** Thrift statements that a client has neither closed nor cancelled. */
  readonly openOperations: number;
  /** Tells of each answered request and ended statement, whatever `recordLimit` is. Returns the way to stop. */
  subscribe(listener: (event: MockEvent) => void): () => void;
  /** Empties `statements`, `requests` and `tokenRequests`. */
  clearRecords(): void;
  /** For between tests: clears records, faults, `onSql` and `onRequest` handlers, and what the services stored. */
  reset(): void;
}

/** Makes a fake workspace that speaks OAuth, Thrift with Arrow, and the REST APIs that apps use. */
export function mockWorkspace(options: MockWorkspaceOptions = {}): MockWorkspace {
  const parts = assemble(options);
  const { host, principals, tokens, activity, warehouse, faults, routes, open } = parts;
  const env = (address: string) => environment(parts, address);
  const fetch = (request: Request): Promise<Response> => answer(parts, request);
  const find = (who?: string) => (who === undefined ? undefined : principals.get(who));
  const tokenFor = (who: string, token: MockTokenOptions = {}): string => {
    const principal = principals.get(who);
    const scopes =
      principal === principals.app
        ? (token.scopes ?? ['all-apis'])
        : [...new Set([...(token.scopes ?? options.scopes ?? ['sql']), ...IDENTITY_SCOPES])];
    return tokens.issue(principal, scopes, token);
  };
  let handlers: RequestHandler[] | undefined;

  return {
    get handlers() {
      handlers ??= mswHandlers([host, warehouse.storage.host], fetch);
      return handlers;
    },
    env: env(host),
    origin: `https://${host}`,
    fetch,
    listen: (where = {}) => listen({ host, answer: fetch, env }, where),

    headersFor: (who, token) => forwardedHeaders(principals.get(who), tokenFor(who, token), parts.workspaceId),
    tokenFor,
    ownerOf(token) {
      const grant = tokens.read(token);
      return grant?.standing === 'valid' ? grant.principal.caller.userName : undefined;
    },
    expireTokens: (who) => tokens.endAll('expired', find(who)),
    revokeTokens: (who) => tokens.endAll('revoked', find(who)),
    authorize(address, who) {
      const url = new URL(address);
      url.searchParams.set(CHOICE, who === null ? '' : principals.get(who).caller.userName);
      const callback = serveAuthorize(parts, url).headers.get('location');
      if (callback) return callback;
      throw new TypeError(
        'mockWorkspace: the client_id or redirect_uri of this URL is not one that "signIn" registers.',
      );
    },
    expireSignIns: (who) => parts.signIns.expire(find(who)),

    onSql: (match, handler) => warehouse.handlers.add(match, handler),
    onRequest: (method, path, handler, route) => routes.add(method, path, handler, route?.scope),
    injectFault: (fault, where = {}) => faults.add(fault, where, find(where.caller)?.caller),
    clearFaults: () => faults.clear(),
    expireSessions: () => open.closeAll(),

    statements: activity.statements,
    requests: activity.requests,
    tokenRequests: activity.tokenRequests,
    get openSessions() {
      return open.sessions.size;
    },
    get openOperations() {
      return [...open.operations.values()].filter(
        ({ statement }) => statement.record.status !== 'cancelled' && !statement.evicted,
      ).length;
    },
    subscribe: (listener) => activity.subscribe(listener),
    clearRecords: () => activity.clear(),
    reset() {
      for (const part of [activity, faults, warehouse.handlers, routes]) part.clear();
      for (const service of parts.services) service.reset?.();
    },
  };
}
