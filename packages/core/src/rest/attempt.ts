import type { Failure } from '../call/retry.js';
import { isTokenRefusal, permissionDenied } from '../errors/identity-errors.js';
import { LakeauthError } from '../errors/lakeauth-error.js';
import { readReply } from '../http/body-buffer.js';
import { failureToReply } from '../http/network-failure.js';
import { isFromWorkspace, proofIn, replyFailure } from '../http/proof.js';
import { isSignInPage, type RefusedCall, refusalFrom } from '../http/refusal.js';
import type { Reply } from '../http/reply.js';
import { replyDetail } from '../http/reply-detail.js';
import { forOneFetch, type Transport } from '../http/transport.js';
import { onAbort } from '../time/abort.js';
import type { RestRequest } from './request.js';
import { openSource, wasRead } from './source.js';

/** Another app's refusal of a token younger than this is about a permission, and a new token would not help. */
const YOUNG_TOKEN_MS = 60_000;
const MODEL_PATH = /^\/(serving-endpoints|ai-gateway)\//;
const OUTAGES = [408, 429, 502, 503, 504];

/** Sends a request once. Rejects only when the signal aborts. */
export async function attempt(
  transport: Transport,
  request: RestRequest,
  call: RefusedCall & { readonly signal: AbortSignal; onStatus(status: number): void },
): Promise<Response | Failure> {
  const { url, method } = request;
  const { signal } = call;
  const body = request.replayable ? request.body : untilAbort(request.body as AsyncIterable<Uint8Array>, signal);
  const headers = new Headers(request.headers);
  headers.set('authorization', `Bearer ${call.credential.token.reveal()}`);
  try {
    const init = { method, headers, body, signal: forOneFetch(signal), ...uploadOptions(request) };
    const response = await transport.send(url, init);
    call.onStatus(response.status);
    const failure = needsReading(response, request) && failureIn(await readReply(response.clone()), request, call);
    if (!failure) return response;
    response.body?.cancel().catch(() => {});
    return failure;
  } catch (raw) {
    signal.throwIfAborted();
    return failureToReply(raw, `The ${method} request`, url, transport);
  }
}

/** fetch cancels a Web stream when its request is aborted, but goes on reading any other source to its end. */
function untilAbort(source: AsyncIterable<Uint8Array>, signal: AbortSignal): AsyncIterable<Uint8Array> {
  if (source instanceof ReadableStream) return source;
  return (async function* () {
    // Checked again, because something else may have read it while we waited for a token and a connection.
    if (wasRead(source)) throw new Error('The body was read by something else.');
    const opened = openSource(source);
    onAbort(signal, opened.close);
    try {
      for (let next = await opened.next(); !next.done; next = await opened.next()) {
        signal.throwIfAborted();
        yield next.value as Uint8Array;
      }
      // A source that we closed ends quietly, and must not pass for a whole one.
      signal.throwIfAborted();
    } finally {
      opened.close();
    }
  })();
}

/** With any other options, fetch keeps a copy of a whole streamed body, in case a redirect should need it. */
function uploadOptions({ url, method, replayable, body }: RestRequest): RequestInit | undefined {
  const isFile = method === 'PUT' && /^\/api\/[\d.]+\/fs\/files\//.test(url.pathname);
  return isFile && (!replayable || body instanceof Blob) ? { redirect: 'error', window: null } : undefined;
}

/** Everything else goes to the caller unread, so that bodies stream. */
function needsReading({ status, headers }: Response, { url: { pathname }, needsProof }: RestRequest): boolean {
  if (status >= 300 && needsProof) return true;
  if (status !== 200) return [301, 302, 303, 307, 308, 400, 401, 403, ...OUTAGES].includes(status);
  // These APIs return users' own files, and one of those may well be a sign-in page.
  const servesFiles = /^\/api\/[\d.]+\/(fs|workspace|workspace-files)\//.test(pathname);
  return !servesFiles && /^text\/html/i.test(headers.get('content-type') ?? '');
}

function failureIn(reply: Reply, request: RestRequest, call: RefusedCall): Failure | undefined {
  const { status } = reply;
  const { url, body, toOtherApp, needsProof } = request;
  const asked = { ...call, toOtherApp, sent: () => `${url.href} ${typeof body === 'string' ? body : ''}` };
  const refusal = refusalFrom(reply, asked);
  const isOutage = OUTAGES.includes(status);
  if (toOtherApp && !isOutage) return otherAppFailure(reply, refusal, url, asked);
  if (refusal) return replyFailure(reply, asked, refusal, isTokenRefusal(refusal) ? 'renew' : 'none');

  const isProven = proofIn(reply, asked) === 'turned-away';
  // A model that fails has given its answer, whatever it did first.
  const isModelsFailure = MODEL_PATH.test(url.pathname) && isFromWorkspace(reply, asked);
  if (!isOutage && (!needsProof || isProven || isModelsFailure || status < 300)) return undefined;
  const said = `HTTP ${status}: ${replyDetail(reply, [call.credential.token])}`;
  const message = isOutage
    ? `${url.host} is busy or down (${said}). Try again later.`
    : `${url.host}, or a gateway on the way to it, answered with an error (${said}).`;
  // Limits are often counted by the minute, so a server that has turned us away is waited for until the deadline.
  return replyFailure(reply, asked, new LakeauthError('UNAVAILABLE', message), isProven ? 'wait' : 'back-off');
}

/** An app's proxy answers alike for a stale token and a missing permission, and the app itself can answer so too. */
function otherAppFailure(
  reply: Reply,
  refusal: LakeauthError | undefined,
  url: URL,
  asked: RefusedCall,
): Failure | undefined {
  const { identity, credential } = asked;
  if (reply.status === 400) return undefined;
  const isRedirect = reply.status !== 200 && isSignInPage(reply);
  if (reply.status !== 401 && !isRedirect && !isTokenRefusal(refusal)) {
    return refusal && replyFailure(reply, asked, refusal);
  }
  const fix = 'Give it CAN_USE on that app, and call a route under /api/.';
  const isYoung = Date.now() - (credential.issuedAt?.getTime() ?? 0) < YOUNG_TOKEN_MS;
  const error = permissionDenied(identity, `${url.host} asked for sign-in.`, { fix });
  return replyFailure(reply, asked, error, isYoung ? 'none' : 'renew');
}
