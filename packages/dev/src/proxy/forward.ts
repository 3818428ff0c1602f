import { type ClientRequest, request as httpRequest, type IncomingMessage, type ServerResponse } from 'node:http';
import { type Duplex, pipeline } from 'node:stream';
import { findUser, signInFirst, targetOf } from './admission.js';
import { CONSOLE_PATH, type ProxyContext, Refusal } from './context.js';
import { endToEnd, headersForApp } from './headers.js';
import { connectWhenUp } from './ports.js';

/** Between the largest header that the platform was seen to pass, and the smallest that it refused. */
export const MAX_HEADER_BYTES = 60 * 1024;
const APP_WAIT_MS = 30_000;

/** Passes a request to the app as its user, and streams both bodies. */
export async function forward(
  context: ProxyContext,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const upstream = await openUpstream(context, request, response, {});
  request.pipe(upstream);
  const reply = await replyTo(upstream);
  // Node frames the reply again for this client, which may speak HTTP/1.0.
  const { 'transfer-encoding': _, ...headers } = endToEnd(reply);
  response.writeHead(reply.statusCode ?? 502, headers).flushHeaders();
  pipeline(reply, response, () => {});
}

/** Passes a WebSocket handshake to the app, then joins the two sockets. */
export async function tunnel(
  context: ProxyContext,
  request: IncomingMessage,
  client: Duplex,
  head: Buffer,
): Promise<void> {
  const upgrade = { connection: 'upgrade', upgrade: request.headers.upgrade ?? '' };
  const upstream = await openUpstream(context, request, client, upgrade);
  upstream.once('upgrade', (reply, app: Duplex, appHead: Buffer) => {
    client.write(Buffer.concat([replyHead(reply, { ...upgrade, upgrade: reply.headers.upgrade }), appHead]));
    app.write(head);
    pipeline(client, app, client, () => {});
  });
  const reply = await replyTo(upstream.end());
  if (reply.statusCode === 101) return;
  client.write(replyHead(reply, { connection: 'close', 'transfer-encoding': undefined }));
  pipeline(reply, client, () => client.destroy());
}

async function openUpstream(
  context: ProxyContext,
  request: IncomingMessage,
  client: NodeJS.EventEmitter,
  extraHeaders: Record<string, string>,
): Promise<ClientRequest> {
  const { appPort } = context;
  if (!appPort) throw new Refusal(302, 'No app is running.', { location: CONSOLE_PATH });
  const user = context.signIn ? undefined : findUser(request, context);
  if (!user && !context.signIn) throw signInFirst(request, context);
  const wait = new AbortController();
  client.once('close', () => wait.abort());
  const { authorization } = request.headers;
  const identity = user ? await context.identityHeaders(user) : { ...(authorization && { authorization }) };

  const timer = setTimeout(() => wait.abort(), APP_WAIT_MS);
  const socket = await connectWhenUp(appPort, wait.signal).catch(() => undefined);
  clearTimeout(timer);
  if (!socket) throw new Refusal(502, `The app is not listening on DATABRICKS_APP_PORT (${appPort}).`);
  const { path, query } = targetOf(request);
  const upstream = httpRequest({
    createConnection: () => socket,
    method: request.method,
    path: path + query,
    headers: { ...headersForApp(request, identity, context.origin), ...extraHeaders },
    maxHeaderSize: MAX_HEADER_BYTES,
    // Aborts when the client leaves, so that the app sees it go.
    signal: wait.signal,
  });
  const report = ({ statusCode = 0 }: IncomingMessage): void =>
    context.onReply(user, `${request.method} ${path}`, statusCode);
  return upstream.once('response', report).once('upgrade', report);
}

function replyTo(upstream: ClientRequest): Promise<IncomingMessage> {
  return new Promise((resolve, reject) => {
    upstream.once('response', resolve).once('upgrade', resolve);
    upstream.on('error', ({ code }: NodeJS.ErrnoException) =>
      reject(new Refusal(502, `The app gave no reply (${code}).`)),
    );
  });
}

function replyHead(reply: IncomingMessage, overrides: Record<string, string | undefined>): Buffer {
  const lines = Object.entries({ ...endToEnd(reply), ...overrides }).flatMap(([name, values = []]) =>
    [values].flat().map((value) => `${name}: ${value}\r\n`),
  );
  return Buffer.from(`HTTP/1.1 ${reply.statusCode} ${reply.statusMessage}\r\n${lines.join('')}\r\n`, 'latin1');
}
