import type { Failure } from '../call/retry.js';
import { isTokenRefusal, permissionDenied } from '../errors/identity-errors.js';
import { LakeauthError } from '../errors/lakeauth-error.js';
import { readReply } from '../http/body-buffer.js';
import { failureToReply } from '../http/network-failure.js';
import { isFromWorkspace, proofIn, replyFailure } from '../http/proof.js';
import { isSignInPage, type RefusedCall, refusalFrom } from '../http/refusal.js';
import { parseJsonObject, type Reply } from '../http/reply.js';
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
  const body = request.replayable
    ? request.body
    : untilAbort(request.body as AsyncIterable<unknown>, bodySignals(signal, request));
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

/** fetch would go on reading a source to its end after its request is aborted. */
async function* untilAbort(body: AsyncIterable<unknown>, signals: readonly AbortSignal[]): AsyncGenerator<Uint8Array> {
  // Checked again, because something else may have read it while we waited for a token and a connection.
  if (wasRead(body)) throw new Error('The body was read by something else.');
  const source = openSource(body);
  const unlinks = signals.map((signal) => onAbort(signal, source.close));
  try {
    for (;;) {
      const next = await source.next();
      // A source that we closed ends quietly, and must not pass for a whole one.
      for (const signal of signals) signal.throwIfAborted();
      if (next.done) return;
      const bytes = bytesOf(next.value);
      // An empty chunk stalls fetch.
      if (bytes.length > 0) yield bytes;
    }
  } finally {
    for (const unlink of unlinks) unlink();
    source.close();
  }
}

/** Throws for anything but text and bytes. */
function bytesOf(chunk: unknown): Uint8Array {
  if (ArrayBuffer.isView(chunk)) return new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength);
  return Buffer.from(chunk as string);
}

/** The signals that end a request's bodies. The caller's own is among them, because a body may outlive the call. */
export function bodySignals(callSignal: AbortSignal, { signal }: RestRequest): AbortSignal[] {
  return signal ? [callSignal, signal] : [callSignal];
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
  // A model that fails has given its answer, whatever it did first. Each endpoint words its refusals in its own JSON.
  const isJsonRefusal = status < 500 && parseJsonObject(reply.body) !== undefined;
  const isModelsFailure = MODEL_PATH.test(url.pathname) && (isJsonRefusal || isFromWorkspace(reply, asked));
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
