import type { Readable } from 'node:stream';
import type { CallTerms } from '../call/call.js';
import type { OptionTerms } from '../call/options.js';
import { LakeauthError } from '../errors/lakeauth-error.js';
import type { Identity } from '../identity/provider.js';
import { alternativeScopes, scopesForPath } from '../scopes/api-paths.js';
import type { Scope } from '../scopes/names.js';
import { rules } from '../settings/rules.js';
import type { WorkspaceContext } from '../workspace/context.js';
import { WAS_READ, wasRead } from './source.js';
import { resolveTarget } from './target.js';

/** Options of `workspace.fetch`: those of `fetch` that make sense here, and a few more. */
export interface FetchOptions extends Pick<RequestInit, 'method' | 'headers' | 'body' | 'signal'> {
  /** A value to send as the JSON body. */
  json?: unknown;
  /** The scopes that the call needs, in place of those known for its path. */
  scopes?: readonly Scope[];
  /** Whether sending it twice is harmless, which allows retries. Default: true for GET and HEAD. */
  idempotent?: boolean;
  /**
   * The limit for the reply to begin, retries included, and then for each pause in its body. Default: 100 s to begin,
   * or no limit while a stream is uploaded, and 300 s for a pause.
   */
  timeoutMs?: number;
}

/** A call, checked and ready for a token. */
export interface RestRequest {
  readonly url: URL;
  readonly method: string;
  readonly headers: Headers;
  readonly body: RequestInit['body'];
  readonly needs: CallTerms['needs'];
  readonly readOnly: boolean;
  readonly idempotent: boolean;
  /** False for a stream, which can be read only once. */
  readonly replayable: boolean;
  readonly toOtherApp: boolean;
  /** Its reader takes an error status as the work's failure, so only one that proves that may reach it. */
  readonly needsProof?: boolean;
  readonly timeoutMs: number;
  /** The longest pause in the reply's body. */
  readonly pauseMs: number;
  readonly signal: AbortSignal | undefined;
}

/** Under the 120 s after which the platform's proxy gives up on the request that we are serving. */
export const DEFAULT_TIMEOUT_MS = 100_000;
const DEFAULT_PAUSE_MS = 300_000;

/** How the options of `workspace.fetch` are checked. Code that is written for `fetch` passes `duplex`. */
export const FETCH_OPTIONS: OptionTerms = {
  name: 'workspace.fetch()',
  unknown: 'warn',
  own: {
    ...{ method: undefined, headers: undefined, body: undefined, json: undefined, duplex: undefined },
    scopes: rules.scopes(),
    idempotent: rules.boolean(),
  },
};

/** Checks a call before any token is fetched for it. */
export function prepareRequest(
  context: WorkspaceContext,
  identity: Identity,
  path: string | URL,
  options: FetchOptions,
): RestRequest {
  const url = resolveTarget(context, identity, path);
  const toOtherApp = url.origin !== context.origin;
  const method = methodOf(options);
  if (!/^(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)$/.test(method)) throw invalid('`method` is not an HTTP method.');
  const readOnly = method === 'GET' || method === 'HEAD';

  const headers = ownHeaders(options.headers);
  if (context.workspaceId && !toOtherApp) headers.set('x-databricks-workspace-id', context.workspaceId);
  if (options.json !== undefined && !headers.has('content-type')) headers.set('content-type', 'application/json');
  const body = bodyOf(options);
  if (readOnly && body != null) throw invalid(`a ${method} cannot have a body. Set \`method\`.`);
  const replayable = !(Symbol.asyncIterator in Object(body));
  if (!replayable && wasRead(body as object)) throw invalid(`\`body\` is a stream that ${WAS_READ}`);
  // A `data` listener has set it flowing, and it would run on while we wait for a token.
  if ((body as Readable | undefined)?.readableFlowing) (body as Readable).pause();

  const timeoutMs = options.timeoutMs ?? (replayable ? DEFAULT_TIMEOUT_MS : Number.POSITIVE_INFINITY);
  const scopes = options.scopes ?? (toOtherApp ? [] : scopesForPath(url.pathname, readOnly));
  const oneOf = options.scopes || toOtherApp ? undefined : alternativeScopes(url.pathname);
  const needs = { scopes, readOnly, ...(oneOf && { oneOf }) };
  const idempotent = options.idempotent ?? readOnly;
  const limits = { timeoutMs, pauseMs: options.timeoutMs ?? DEFAULT_PAUSE_MS, signal: options.signal ?? undefined };
  return { url, method, headers, body, needs, readOnly, idempotent, replayable, toOtherApp, ...limits };
}

/** The method in the capitals that HTTP expects. */
export function methodOf(options: FetchOptions): string {
  return String(options.method ?? 'GET').toUpperCase();
}

function ownHeaders(given: FetchOptions['headers']): Headers {
  let headers: Headers;
  try {
    headers = new Headers(given);
  } catch {
    // The original error quotes the value.
    throw invalid('a header has a name or value that HTTP does not allow.');
  }
  if (headers.has('authorization')) throw invalid('the provider decides who acts. Remove the Authorization header.');
  // Someone who passes on an incoming request's headers must not pass on the user's token or session with them.
  for (const name of ['x-forwarded-access-token', 'cookie']) headers.delete(name);
  // These describe another connection. fetch works out its own, and fails on some of them.
  for (const name of ['host', 'connection', 'content-length', 'transfer-encoding', 'keep-alive']) headers.delete(name);
  if (!headers.has('user-agent')) headers.set('user-agent', 'lakeauth');
  return headers;
}

function bodyOf({ body, json }: FetchOptions): RequestInit['body'] {
  if (json === undefined) {
    // Bytes are let through first: as text, a large array of them would pass the longest string.
    if (ArrayBuffer.isView(body)) return body;
    if (Array.isArray(body) || (String(body) === '[object Object]' && !(Symbol.asyncIterator in Object(body)))) {
      throw invalid('`body` is a plain object or array. Pass it as `json`.');
    }
    return body;
  }
  if (body != null) throw invalid('give `body` or `json`, not both.');
  try {
    return JSON.stringify(json);
  } catch {
    throw invalid('`json` holds a bigint or a cycle, which JSON cannot express.');
  }
}

function invalid(fault: string): LakeauthError {
  return new LakeauthError('PARAMETER_INVALID', `workspace.fetch(): ${fault}`);
}
