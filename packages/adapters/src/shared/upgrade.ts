import { type IncomingMessage, STATUS_CODES } from 'node:http';
import type { Duplex } from 'node:stream';
import { LakeauthError } from '@lakeauth/core';
import { ClientLeftError } from './client-signal.js';
import { type Problem, type ProblemOptions, toProblem } from './problem.js';
import { unwrap } from './unwrap.js';

/**
 * Browsers let any site open a WebSocket with the user's cookie and read from it, and the proxy would add the user's
 * token to that handshake as to any other. Clients that are not browsers send no Origin. Only the Apps proxy's word on
 * the host is taken.
 */
export function assertOwnOrigin({ headers }: IncomingMessage, isBehindProxy: boolean): void {
  if (headers.origin === undefined) return;
  const page = URL.parse(headers.origin);
  const ownHost = (isBehindProxy ? headers['x-forwarded-host'] : undefined) ?? headers.host;
  if (page && page.host === URL.parse(`${page.protocol}//${ownHost}`)?.host) return;
  throw new LakeauthError(
    'PERMISSION_DENIED',
    "A page on another site tried to open a WebSocket as the user. Open it from the app's own pages, or check " +
      'Origin yourself and call auth(req) in place of guardUpgrade.',
  );
}

/** Runs an upgrade listener. If it fails, the handshake is refused, or the socket is closed if it is too late for that. */
export async function handleUpgrade(
  socket: Duplex & { readonly bytesWritten?: number },
  options: ProblemOptions,
  listener: () => unknown,
): Promise<void> {
  // Node takes its own error listener off an upgraded socket, so a reset would otherwise end the process.
  socket.on('error', () => {});
  // Not always 0: the connection may have served other requests first.
  const writtenBefore = socket.bytesWritten;
  try {
    await listener();
  } catch (thrown) {
    const error = unwrap(thrown);
    if (error instanceof ClientLeftError && socket.destroyed) return;
    if (!error) console.error(thrown);
    const reply = error ? toProblem(error, options) : { status: 500, headers: {}, body: '' };
    if (socket.writable && socket.bytesWritten === writtenBefore) socket.end(toHttp(reply), () => socket.destroy());
    else socket.destroy();
  }
}

/** An upgrade has no response object, so its reply is written by hand. */
function toHttp({ status, headers, body }: Problem): string {
  const all = { ...headers, connection: 'close', 'content-length': Buffer.byteLength(body) };
  const lines = Object.entries(all).map(([name, value]) => `${name}: ${value}`);
  return [`HTTP/1.1 ${status} ${STATUS_CODES[status]}`, ...lines, '', body].join('\r\n');
}
