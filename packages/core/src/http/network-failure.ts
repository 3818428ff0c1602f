import { Failure } from '../call/retry.js';
import { LakeauthError } from '../errors/lakeauth-error.js';

/** A request that got no reply. */
export interface NetworkFailure {
  /** It is certain that the server never saw the request. */
  readonly neverSent: boolean;
  /** Trying again soon may help. */
  readonly transient: boolean;
  /** What to throw when the request was never sent or is safe to repeat. */
  readonly error: LakeauthError;
  /** A word for the cause, such as ECONNRESET. */
  readonly cause: string;
}

/** Wraps an error that came while the connection was still being made. */
export class NotConnectedError extends Error {
  constructor(cause: unknown) {
    super('not connected', { cause });
  }
}

/** Wraps the error of a connection that had been used before, and ended before any of this reply came. */
export class IdleClosedError extends Error {
  constructor(cause: unknown) {
    super('closed while idle', { cause });
  }
}

const UNTRUSTED = /^(?!ERR_SSL_).*CERT|^UNABLE_TO_/;
/** Only these can come from nothing but making a connection. Any other needs our own client's mark. */
const NOT_CONNECTED = /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|BAD_PORT)$/;
const WILL_NOT_CONNECT = /^(ENOTFOUND|ERR_SSL_WRONG_VERSION_NUMBER|PROXY_4\d\d|EPROTO|BAD_PORT)$/;
/** How a connection ends when the other side closes it. */
export const CLOSED_BY_PEER: RegExp = /^(ECONNRESET|EPIPE|UND_ERR_SOCKET)$/;

/**
 * Classifies an HTTP client's error. Only its code is kept: clients attach the request, headers and all, to theirs.
 * `step` names the work, as in "The token request".
 */
export function networkFailure(raw: unknown, step: string, host: string, proxy?: URL): NetworkFailure {
  const cause = causeOf(raw);
  const failed = `${step} to ${host}${proxy ? ` through the proxy ${proxy.host}` : ''} failed (${cause}).`;
  if (UNTRUSTED.test(cause)) {
    const fix = "If a private CA signed the server's certificate, pass it as `ca` or set NODE_EXTRA_CA_CERTS.";
    return { cause, neverSent: true, transient: false, error: new LakeauthError('CONFIG_INVALID', `${failed} ${fix}`) };
  }
  const neverSent =
    NOT_CONNECTED.test(cause) ||
    chainOf(raw).some(({ syscall }) => syscall === 'connect') ||
    isMarked(raw, 'not connected');
  const transient = !WILL_NOT_CONNECT.test(cause);
  const fix = 'Check the host name, the network, and HTTPS_PROXY and NO_PROXY.';
  return {
    cause,
    neverSent,
    transient,
    error: new LakeauthError('UNAVAILABLE', `${failed} ${fix}`, { retryable: transient }),
  };
}

/** The same as a failed try, for the retry loop. */
export function failureToReply(
  raw: unknown,
  step: string,
  url: URL,
  transport: { proxyFor(url: URL): URL | undefined },
): Failure {
  if (raw instanceof LakeauthError) return new Failure(raw, 'not-sent');
  const { error, neverSent, transient } = networkFailure(raw, step, url.host, transport.proxyFor(url));
  const ifSent = isMarked(raw, 'closed while idle') ? 'doubtful' : 'unknown';
  return new Failure(error, neverSent ? 'not-sent' : ifSent, transient ? 'back-off' : 'none');
}

/** By its message, because the transport may come from another copy of this package. */
function isMarked(raw: unknown, mark: 'not connected' | 'closed while idle'): boolean {
  return chainOf(raw).some(({ message }) => message === mark);
}

/** An error and its first few causes. */
function chainOf(raw: unknown): Record<string, unknown>[] {
  const chain: Record<string, unknown>[] = [];
  for (let link = raw; link && chain.length < 5; link = chain.at(-1)?.cause) chain.push(Object(link));
  return chain;
}

function causeOf(raw: unknown): string {
  let found = 'network error';
  for (const { code, message } of chainOf(raw)) {
    const tunnel = /^Proxy response \((\d{3})\)/.exec(String(message));
    if (tunnel) return `PROXY_${tunnel[1]}`;
    if (message === 'unexpected redirect') return 'REDIRECTED';
    if (message === 'bad port') return 'BAD_PORT';
    if (typeof code === 'string' && /^[A-Z][A-Z0-9_]{2,60}$/.test(code)) found = code;
  }
  return found;
}
