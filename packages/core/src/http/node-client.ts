import type { Agent, ClientRequest, IncomingMessage, request } from 'node:http';
import type { Socket } from 'node:net';
import type { Readable } from 'node:stream';
import { onAbort } from '../time/abort.js';
import { BodyBuffer, type Exchange, type WholeReply } from './body-buffer.js';
import { CLOSED_BY_PEER, IdleClosedError, NotConnectedError } from './network-failure.js';
import type { TlsOptions } from './tls.js';

/** Shorter than servers keep an idle connection, so that a request is rarely written to one that is closing. */
const IDLE_MS = 4000;
const CONNECT_MS = 10_000;

/** Node's own HTTP client. It loads nothing, and a request costs about a third of the CPU time of a `fetch`. */
export class NodeClient {
  readonly #http: { request: typeof request };
  readonly #agent: Agent;
  readonly #connected: 'connect' | 'secureConnect';

  /** Without `tls` it speaks plain HTTP. */
  constructor(tls: TlsOptions | undefined, maxSockets: number | undefined) {
    const http = tls ? process.getBuiltinModule('node:https') : process.getBuiltinModule('node:http');
    this.#http = http;
    this.#agent = new http.Agent({ keepAlive: true, timeout: IDLE_MS, maxSockets, maxFreeSockets: maxSockets, ...tls });
    this.#connected = tls ? 'secureConnect' : 'connect';
  }

  exchange(url: URL, exchange: Exchange): Promise<WholeReply> {
    const { method, headers, body, signal } = exchange;
    let unlink: (() => void) | undefined;
    return new Promise<WholeReply>((resolve, reject) => {
      signal?.throwIfAborted();
      const outgoing = this.#http.request({
        agent: this.#agent,
        host: url.hostname.replace(/^\[|\]$/g, ''),
        port: url.port,
        path: url.pathname + url.search,
        method,
        headers,
      });
      const isConnecting = this.#watchConnect(outgoing);
      let isAnswered = false;
      outgoing.on('error', (error: NodeJS.ErrnoException) => {
        if (isConnecting()) return reject(new NotConnectedError(error));
        const wasIdle = outgoing.reusedSocket && !isAnswered && CLOSED_BY_PEER.test(String(error.code));
        reject(wasIdle ? new IdleClosedError(error) : error);
      });
      outgoing.on('response', (incoming) => {
        isAnswered = true;
        const get = (name: string): string | undefined => incoming.headers[name]?.toString();
        const reply = new BodyBuffer(incoming.statusCode ?? 0, { get }, exchange);
        const stop = (content?: Readable): void => {
          resolve(reply);
          content?.destroy();
          outgoing.destroy();
        };
        incoming.on('error', reject);
        if (reply.truncated) return stop();
        const content = decoded(incoming, reject);
        content.on('data', (chunk: Buffer) => reply.add(chunk) || stop(content)).on('end', () => resolve(reply));
      });
      unlink =
        signal &&
        onAbort(signal, () => {
          reject(signal.reason);
          outgoing.destroy();
        });
      outgoing.end(body);
    }).finally(() => unlink?.());
  }

  close(): void {
    this.#agent.destroy();
  }

  /** Limits the wait for a new connection. The result tells whether that is still being made, so nothing was sent. */
  #watchConnect(outgoing: ClientRequest): () => boolean {
    let connecting = false;
    if (outgoing.reusedSocket) return () => false;
    outgoing.once('socket', (socket: Socket) => {
      if (!socket.connecting) return;
      connecting = true;
      const giveUp = (): unknown => outgoing.destroy(Object.assign(new Error('no connection'), { code: 'ETIMEDOUT' }));
      const timer = setTimeout(giveUp, CONNECT_MS).unref();
      socket.once('close', () => clearTimeout(timer));
      socket.once(this.#connected, () => {
        connecting = false;
        clearTimeout(timer);
      });
    });
    return () => connecting;
  }
}

/** We never ask for compression, but a gateway may apply it anyway. */
function decoded(incoming: IncomingMessage, onError: (error: Error) => void): Readable {
  const encoding = incoming.headers['content-encoding']?.trim().toLowerCase() ?? '';
  if (!/^(gzip|x-gzip|deflate|br)$/.test(encoding) || incoming.headers['content-length'] === '0') return incoming;
  const { createBrotliDecompress, createUnzip } = process.getBuiltinModule('node:zlib');
  return incoming.pipe(encoding === 'br' ? createBrotliDecompress() : createUnzip()).on('error', (error) => {
    onError(error);
    incoming.destroy();
  });
}
