import { Failure } from '../call/retry.js';
import type { LakeauthError } from '../errors/lakeauth-error.js';
import { parseJsonObject, type Reply } from './reply.js';
import { DETAIL_HEADERS, replyDetail } from './reply-detail.js';

// The one reading of whether a reply proves that its request did not run, for SQL, REST and the services.
// A gateway can answer with any status after it has passed the request on, so a status alone proves very little.

/** The request that a reply answers. */
export interface Asked {
  /** The caller's text in it. A reply may quote that, and must not be believed for it. */
  sent?(): string;
  /** It went to another app, whose replies can hold the workspace's words about a request of that app's own. */
  readonly toOtherApp?: boolean;
}

/** Too many requests, or one that is too large. No server says these of work that it has done. */
const REFUSED_UNREAD = [413, 414, 429, 431];

/** What the workspace says in plain text. */
const OWN_WORDS = [
  /^Invalid Token$/,
  /Invalid access token|Credential was not sent|Token is expir(ed|ing)|ExpiredJwtException/,
  /required scopes?:|has scope\(s\)/,
  /Databricks IP ACL|Unauthorized network access to workspace/,
  /Invalid (Session|Operation)Handle|has not been initialized or had already closed/,
  /^[A-Z]+(_[A-Z]+)+: |\[[A-Z]+(_[A-Z.]+)+\]/,
];
const OWN_SIGN_IN_ADDRESS = /\/login\.html|\/oidc\/.*authorize|\/aad\/auth/;
const OWN_SIGN_IN_PAGE = /<title[^<>]{0,200}>\s*Databricks - Sign In/;
// What the workspace's own gateway, Envoy, says with a 503. The "latest" of its own tries does not speak for the others.
const NOT_PASSED_ON = /(?<!latest )reset reason: (connection failure|overflow)|no healthy upstream/i;
const PASSED_ON = /reset reason: /i;

/**
 * What a reply that is not the answer says about the work. `turned-away`: it proves that nothing ran. `doubtful`: it
 * looks like a refusal, but proves nothing. `unknown`: it does not even look like one.
 */
export function proofIn(reply: Reply, { sent, toOtherApp }: Asked): 'turned-away' | 'doubtful' | 'unknown' {
  const { status, headers, body } = reply;
  if (REFUSED_UNREAD.includes(status)) return 'turned-away';
  if (status >= 500 && status !== 503) return 'unknown';
  if (toOtherApp || status === 408) return 'doubtful';
  if (status < 300) return OWN_SIGN_IN_PAGE.test(body) ? 'turned-away' : 'unknown';
  if (status < 400) return OWN_SIGN_IN_ADDRESS.test(headers.get('location') ?? '') ? 'turned-away' : 'doubtful';

  const isOwn = isFromWorkspace(reply, { sent });
  if (status !== 503) return isOwn ? 'turned-away' : 'doubtful';

  // Writes have been seen to run before a 503, so even the workspace's own must say that it is starting, or when to return.
  const isStopped = says(reply, { sent }, [NOT_PASSED_ON]);
  if (!isStopped && PASSED_ON.test(replyDetail(reply, []))) return 'unknown';
  const isStarting = headers.get('x-thriftserver-error-message')?.startsWith('TEMPORARILY_UNAVAILABLE');
  return isStopped || isStarting || (isOwn && headers.get('retry-after')) ? 'turned-away' : 'doubtful';
}

/** Whether an error reply has the workspace's own headers, shape or words, and so is not a gateway's. */
export function isFromWorkspace(reply: Reply, asked: Asked): boolean {
  return DETAIL_HEADERS.some((name) => reply.headers.get(name)) || hasOwnShape(reply) || says(reply, asked, OWN_WORDS);
}

/** The failed try that a reply stands for. */
export function replyFailure(reply: Reply, asked: Asked, error: LakeauthError, remedy?: Failure['remedy']): Failure {
  return new Failure(error, proofIn(reply, asked), remedy, reply.headers.get('retry-after'));
}

function says(reply: Reply, { sent }: Asked, phrases: readonly RegExp[]): boolean {
  const detail = replyDetail(reply, []);
  return phrases.some((words) => words.test(detail) && !words.test(sent?.() ?? ''));
}

/** The JSON of the workspace's errors, of SCIM's, or of a model's. */
function hasOwnShape({ status, body }: Reply): boolean {
  const { error_code: code, schemas, error } = parseJsonObject(body) ?? {};
  if (code || String(schemas).includes(':scim:')) return true;
  // Gateways use a model's shape too, so it is not believed where it would have a request sent again.
  return status !== 401 && status !== 403 && status !== 503 && typeof Object(error).message === 'string';
}
