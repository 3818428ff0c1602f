import { LakeauthError } from '@lakeauth/core';
import {
  type Exchange,
  Failure,
  failureToReply,
  isTokenRefusal,
  type Reply,
  refusalFrom,
  replyDetail,
  replyFailure,
  type WholeReply,
} from '@lakeauth/core/internal';
import { type Endpoint, MAX_BODY_BYTES, SQL_SCOPES } from './operation.js';
import { type Sender, scrub, sentBy } from './sender.js';
import { isNotReady, notReady, statementFailure } from './statement-failure.js';

/** What a request to the warehouse is for: to get a statement started, or about one that has been accepted. */
export type Purpose = 'submit' | 'follow-up';

/** Sends one request with the sender's token. It gives any reply that came, and rejects only when `signal` aborts. */
export async function sendOnce(
  { transport, headers }: Endpoint,
  url: URL,
  exchange: Exchange,
  { credential }: Sender,
): Promise<WholeReply | Failure> {
  try {
    const { method, body, signal, firstByte, spare } = exchange;
    // Not a spread, which is slow enough on Node 20 to show in a query's cost.
    const own = Object.assign({ authorization: `Bearer ${credential.token.reveal()}` }, headers, exchange.headers);
    const reply = await transport.exchange(url, {
      method,
      headers: own,
      body,
      signal,
      firstByte,
      spare,
      maxBytes: MAX_BODY_BYTES,
    });
    return reply.status === 200 && reply.truncated ? new Failure(replyTooLarge(), 'unknown') : reply;
  } catch (raw) {
    exchange.signal?.throwIfAborted();
    return failureToReply(raw, 'The SQL request', url, transport);
  }
}

/** The error for a reply or result file past the limit. */
export function replyTooLarge(): LakeauthError {
  return new LakeauthError('RESULT_TOO_LARGE', 'One reply of the warehouse is over 512 MiB. Select smaller values.');
}

/** Whether the workspace itself has refused the token. */
export function isProvenRefusal({ remedy, state }: Failure): boolean {
  return remedy === 'renew' && state === 'turned-away';
}

/** What a reply means when it is not the protocol's own, which `expected` names. */
export function httpFailure(reply: Reply, url: URL, sender: Sender, purpose: Purpose, expected: string): Failure {
  const { identity, credential } = sender;
  const { status } = reply;
  const asked = { identity, credential, scopes: SQL_SCOPES, sent: () => sentBy(sender) };
  const failure = (error: LakeauthError, remedy?: Failure['remedy']): Failure =>
    replyFailure(reply, asked, error, remedy);
  const detail = replyDetail(reply, [credential.token]);
  const refusal = refusalFrom(reply, asked);
  if (refusal) {
    // Scrubbed afterwards, because a value such as 'token' would otherwise change how the refusal is read.
    const scrubbed = (text: string): string => scrub(text, sender);
    refusal.stack = refusal.stack?.replace(detail, scrubbed);
    refusal.message = refusal.message.replace(detail, scrubbed);
    return failure(refusal, isTokenRefusal(refusal) ? 'renew' : 'none');
  }
  if (status === 200) {
    const message = `${url.host} answered, but not with whole, valid ${expected}. Check the host, and any proxy on the way.`;
    return failure(new LakeauthError('UNAVAILABLE', message));
  }

  const said = `HTTP ${status}: ${scrub(detail, sender)}`;
  if (status === 408 || status === 429 || status >= 500) {
    const message = `The warehouse is busy, starting or down (${said}). Try again later.`;
    return failure(new LakeauthError('UNAVAILABLE', message), status === 429 || status === 503 ? 'wait' : 'back-off');
  }
  if (isNotReady(detail, sender)) return failure(notReady(said), purpose === 'follow-up' ? 'none' : 'reconnect');
  if (status === 400 || status === 413) {
    const lead = `The warehouse refused the request (HTTP ${status}):`;
    return failure(statementFailure({ errorMessage: detail }, sender, undefined, lead));
  }
  if (purpose === 'follow-up' && status === 404) {
    const message = `The warehouse no longer has the statement or its result (${said}). It drops one that lies unread.`;
    return failure(new LakeauthError('UNAVAILABLE', message));
  }
  const message = `No warehouse answers at ${url.host}${url.pathname} (${said}). Check the host and the warehouse's id.`;
  return failure(new LakeauthError('CONFIG_INVALID', message));
}
