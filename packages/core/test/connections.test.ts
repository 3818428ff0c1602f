import { once } from 'node:events';
import * as https from 'node:https';
import * as net from 'node:net';
import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib';
import { Workspace } from '@lakeauth/core';
import { contextOf, failureToReply } from '@lakeauth/core/internal';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { failureOf } from '../../../tests/support/printed.js';
import { loopbackCertificate, serve } from '../../../tests/support/servers.js';
import { providerOf, stubWorkspace } from './support/stub.js';

/** Sends a request to `host` each time that it is called, and gives the body or the failed try. */
function clientOf(host, ca) {
  const { transport } = contextOf(new Workspace({ host, ca, env: {} }));
  const url = new URL(host);
  return () =>
    transport.exchange(url, { method: 'POST', headers: {}, body: 'work' }).then(
      ({ body }) => body,
      (raw) => failureToReply(raw, 'It', url, transport),
    );
}

/** A TCP server on loopback, as an https:// origin. */
async function tcpServer(onSocket) {
  const server = net.createServer((socket) => {
    onTestFinished(() => void socket.destroy());
    onSocket(socket.on('error', () => {}));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return `https://127.0.0.1:${server.address().port}`;
}

describe.each(["Node's client", 'a replaced fetch'])('through %s', (client) => {
  function useClient() {
    const real = fetch;
    if (client === 'a replaced fetch') vi.stubGlobal('fetch', (...args) => real(...args));
    onTestFinished(() => void vi.unstubAllGlobals());
  }

  test('a connection that is reset during its handshake has sent nothing', async () => {
    useClient();
    const host = await tcpServer((socket) => socket.once('data', () => socket.resetAndDestroy()));
    expect(await clientOf(host)()).toMatchObject({ state: 'not-sent', remedy: 'back-off' });
  });

  test.each([
    ['in place of the handshake', false, 'not-sent'],
    ['after the request has run', true, 'unknown'],
  ])('plain text that arrives %s', async (_, isOpen, state) => {
    useClient();
    const tls = await loopbackCertificate();
    let plain;
    const answer = () => plain.end('HTTP/1.1 502 Bad Gateway\r\n\r\n');
    const secure = new URL(await serve(https.createServer(tls, answer)));
    const host = await tcpServer((socket) => {
      plain = socket;
      if (!isOpen) return void socket.once('data', answer);
      const upstream = net.connect(Number(secure.port), '127.0.0.1').on('error', () => {});
      socket.pipe(upstream).pipe(socket);
    });
    expect(await clientOf(host, tls.cert)()).toMatchObject({ state });
  });

  test('a kept connection that closes as it is reused is doubtful, and a new one is unknown', async () => {
    useClient();
    let requests = 0;
    const send = clientOf(await serve((request, response) => (requests++ ? request.socket.end() : response.end('ok'))));
    expect(await send()).toBe('ok');
    // undici frees a connection for the next request only after a turn of the event loop.
    await new Promise(setImmediate);
    expect([(await send()).state, (await send()).state]).toEqual(['doubtful', 'unknown']);
  });

  test.each([
    ['gzip', gzipSync],
    ['deflate', deflateSync],
    ['br', brotliCompressSync],
  ])('a reply in %s, which was not asked for, is decoded', async (encoding, pack) => {
    useClient();
    const host = await serve((_, response) =>
      response.writeHead(200, { 'content-encoding': encoding }).end(pack('the answer')),
    );
    expect(await clientOf(host)()).toBe('the answer');
  });

  test('a reply that only claims to be gzip is an error', async () => {
    useClient();
    const host = await serve((_, response) =>
      response.writeHead(200, { 'content-encoding': 'gzip' }).end('not packed'),
    );
    expect(await clientOf(host)()).toMatchObject({ state: 'unknown' });
  });
});

describe("Node's client", () => {
  test('gives up on a connection that is not made within 10 s, which has sent nothing', async () => {
    let onHello;
    const hello = new Promise((resolve) => (onHello = resolve));
    const host = await tcpServer((socket) => socket.once('data', onHello));
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    onTestFinished(() => void vi.useRealTimers());
    const outcome = clientOf(host)();
    await hello;
    vi.advanceTimersByTime(10_000);
    expect(await outcome).toMatchObject({
      state: 'not-sent',
      error: { message: expect.stringContaining('ETIMEDOUT') },
    });
  });

  test('closes a connection that lies idle, before a server would', async () => {
    let closed;
    const server = (await import('node:http')).createServer(({ socket }, response) => {
      closed = once(socket, 'close');
      response.end('ok');
    });
    // It never closes one itself, and gives no hint of a limit.
    server.keepAliveTimeout = 0;
    expect(await clientOf(await serve(server))()).toBe('ok');
    expect(await closed).toEqual([false]);
  });
});

describe('another runtime', () => {
  function pretend(name) {
    process.versions[name] = '1.5.0';
    onTestFinished(() => void delete process.versions[name]);
  }

  test('Bun is named at once, and nothing is said to have been sent', async () => {
    const { workspace, requests } = await stubWorkspace([{}]);
    pretend('bun');
    const error = await failureOf(workspace.fetch(providerOf('user'), '/api/2.0/x', { method: 'POST' }));
    expect([error.code, error.state, requests]).toEqual(['CONFIG_INVALID', 'not-sent', []]);
    expect(error.message).toContain('Bun');
  });

  test('Deno gets a warning that `ca` is ignored', async () => {
    const { workspace } = await stubWorkspace([{}], { ca: (await loopbackCertificate()).cert });
    pretend('deno');
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    await workspace.fetch(providerOf('user'), '/api/2.0/x');
    expect(warn.mock.calls).toEqual([[expect.stringContaining('DENO_CERT'), expect.anything()]]);
  });
});
