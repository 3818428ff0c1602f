import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { once } from 'node:events';
import { Secret } from '@lakeauth/core';
import { CombinedProvider } from '@lakeauth/providers';
import { expect, onTestFinished, test, vi } from 'vitest';
import { failureOf } from '../../../tests/support/printed.js';
import { providerOf, stubWorkspace, TOKEN } from './support/stub.js';

const PATH = '/api/2.0/genie/spaces';
const user = providerOf('user');
const drop = (request) => request.socket.destroy();
const hang = () => {};

test('sends the token, the workspace id and JSON, and audits the path without its query', async () => {
  const { workspace, requests, events } = await stubWorkspace([{ body: { id: 1 } }], { workspaceId: '42' });
  const response = await workspace.fetch(user, `${PATH}?q=private`, { method: 'post', json: { a: 1 } });
  expect(await response.json()).toEqual({ id: 1 });
  const headers = {
    authorization: `Bearer ${TOKEN}`,
    'x-databricks-workspace-id': '42',
    'content-type': 'application/json',
  };
  expect(requests).toMatchObject([{ method: 'POST', url: `${PATH}?q=private`, body: '{"a":1}', headers }]);
  expect(events).toMatchObject([
    { action: 'rest.request', resource: PATH, method: 'POST', httpStatus: 200, status: 'success' },
  ]);
});

test.each([400, 404, 500])('a %i resolves with its body, and is audited as an error', async (status) => {
  const { workspace, events } = await stubWorkspace([{ status, body: 'why' }]);
  expect(await (await workspace.fetch(user, PATH)).text()).toBe('why');
  expect(events).toMatchObject([{ status: 'error', errorCode: `HTTP_${status}` }]);
});

test('streams both ways: neither body has to end before the other side sees it', async () => {
  let upload: ReadableStreamDefaultController;
  let finish;
  const { workspace } = await stubWorkspace([
    async (request, response) => {
      await once(request, 'data');
      upload.close();
      await once(request, 'end');
      response.write('first');
      finish = () => response.end('last');
    },
  ]);
  const body = new ReadableStream({
    start(controller) {
      upload = controller;
      controller.enqueue(Buffer.from('up'));
    },
  });
  const reader = (await workspace.fetch(user, PATH, { method: 'PUT', body })).body.getReader();
  expect(Buffer.from((await reader.read()).value).toString()).toBe('first');
  finish();
  expect(Buffer.from((await reader.read()).value).toString()).toBe('last');
});

test('a GET is retried through 429, 503 and a dropped connection, as one action', async () => {
  const { workspace, requests, events } = await stubWorkspace([{ status: 429 }, { status: 503 }, drop, {}]);
  expect((await workspace.fetch(user, PATH)).status).toBe(200);
  expect(requests).toHaveLength(4);
  expect(events).toMatchObject([{ status: 'success' }]);
});

test.each([
  ['a dropped connection', drop],
  ['a 503', { status: 503 }],
  ['a 504', { status: 504 }],
])('a POST is never resent after %s, unless it is marked idempotent', async (_, fault) => {
  const { workspace, requests } = await stubWorkspace([fault, fault, {}]);
  const error = await failureOf(workspace.fetch(user, PATH, { method: 'POST' }));
  expect(error).toMatchObject({ code: 'OUTCOME_UNKNOWN', retryable: false });
  expect(requests).toHaveLength(1);
  expect((await workspace.fetch(user, PATH, { method: 'POST', idempotent: true })).status).toBe(200);
});

test('a throttled POST is resent whole, but a stream is not', async () => {
  const { workspace, requests } = await stubWorkspace([{ status: 429 }, {}, { status: 429 }]);
  await workspace.fetch(user, PATH, { method: 'POST', body: 'text' });
  const error = await failureOf(workspace.fetch(user, PATH, { method: 'POST', body: new Blob(['bytes']).stream() }));
  expect(error).toMatchObject({ code: 'UNAVAILABLE', state: 'turned-away', retryable: false });
  expect(requests.map(({ body }) => body)).toEqual(['text', 'text', 'bytes']);
});

test('a Retry-After beyond the deadline fails at once', async () => {
  const { workspace, requests } = await stubWorkspace([{ status: 429, headers: { 'retry-after': '3600' } }]);
  expect(await failureOf(workspace.fetch(user, PATH))).toMatchObject({ code: 'UNAVAILABLE' });
  expect(requests).toHaveLength(1);
});

test("the app's refused token is renewed once, and only once", async () => {
  const { workspace, requests } = await stubWorkspace([{ status: 403, body: 'Invalid Token' }]);
  const getCredential = async ({ rejected }) => ({ token: new Secret(rejected ? 'new-token' : 'old-token') });
  const error = await failureOf(workspace.fetch({ identity: { kind: 'app' }, getCredential }, PATH));
  expect(error).toMatchObject({ code: 'APP_AUTH_FAILED', status: 502 });
  expect(requests.map(({ headers }) => headers.authorization)).toEqual(['Bearer old-token', 'Bearer new-token']);
});

test('the deadline covers a silent server and a silent provider', async () => {
  const { workspace, events } = await stubWorkspace([hang]);
  for (const provider of [user, { ...user, getCredential: () => new Promise(hang) }]) {
    expect(await failureOf(workspace.fetch(provider, PATH, { timeoutMs: 50 }))).toMatchObject({ code: 'TIMEOUT' });
  }
  expect(events.map(({ status }) => status)).toEqual(['error', 'error']);
});

test("an abort rejects with the signal's reason, and is audited as cancelled", async () => {
  const controller = new AbortController();
  const reason = new Error('stop');
  const { workspace, events } = await stubWorkspace([() => controller.abort(reason)]);
  await expect(workspace.fetch(user, PATH, { signal: controller.signal })).rejects.toBe(reason);
  expect(events).toMatchObject([{ status: 'cancelled' }]);
});

test.each([
  [{ headers: { authorization: 'Bearer other' } }, /Remove the Authorization header/],
  [{ headers: { 'x-note': 'a\r\nb: c' } }, /header has a name or value/],
  [{ method: 'POST', body: { a: 1 } }, /Pass it as `json`/],
  [{ method: 'POST', json: 1n }, /bigint/],
  [{ json: {} }, /GET cannot have a body/],
  [{ method: 'CONNECT' }, /not an HTTP method/],
  [{ timeoutMs: 0 }, /timeoutMs/],
])('refuses the options %o before sending', async (options, message) => {
  const { workspace, requests, events } = await stubWorkspace([{}]);
  const error = await failureOf(workspace.fetch(user, PATH, options));
  expect(error).toMatchObject({ code: 'PARAMETER_INVALID', message: expect.stringMatching(message) });
  expect([requests.length, events.length]).toEqual([0, 1]);
});

test.each([undefined, TOKEN, Promise.resolve(user), { ...user, identity: {} }])(
  'refuses %o as a provider',
  async (value) => {
    const { workspace } = await stubWorkspace([{}]);
    const error = await failureOf(workspace.fetch(value, PATH));
    expect(error).toMatchObject({ code: 'CONFIG_INVALID', message: expect.not.stringContaining(TOKEN) });
  },
);

test('a 400 that quotes ExpiredJwtException is not taken for an expired token', async () => {
  const quoted = 'io.jsonwebtoken.ExpiredJwtException: JWT expired';
  const replies = [quoted, `No job named ${quoted}`].map((message) => ({ status: 400, body: { message } }));
  const { workspace, requests } = await stubWorkspace(replies);
  for (const json of [{ name: quoted }, { nameInBase64: btoa(quoted) }]) {
    expect((await workspace.fetch(providerOf('app'), PATH, { method: 'POST', json })).status).toBe(400);
  }
  expect(requests).toHaveLength(2);
});

test.each([
  '/api/2.0/fs/files/Volumes/a/b/c/..%2F..%2Fother',
  '/api/2.0/fs/files/Volumes/a/b/c/x%2f%2e%2e%2fy',
  '/api/2.0/fs/files/Volumes/a/b/c/x%5C..',
  '/api/2.0/fs/files/Volumes/a/b/c/x?note=#1&overwrite=false',
  '/api/2.0/fs/files/Volumes/a/b/c/x?overwrite=fal\nse',
])('refuses the path %j, which would reach something else', async (path) => {
  const { workspace, requests } = await stubWorkspace([{}]);
  expect(await failureOf(workspace.fetch(user, path))).toMatchObject({ code: 'PARAMETER_INVALID' });
  expect(requests).toEqual([]);
});

test('bytes are uploaded without being turned into text, which a large array could not be', async () => {
  const { workspace, requests } = await stubWorkspace([{}]);
  const body = new TextEncoder().encode('bytes');
  body.toString = () => 'x'.repeat(2 ** 30);
  await workspace.fetch(user, PATH, { method: 'PUT', body });
  expect(requests[0].body).toBe('bytes');
});

test("undici's own limits of 300 s are off, so that only our deadline applies", async () => {
  const { workspace } = await stubWorkspace([{}]);
  const limits = [];
  const note = ({ request }) => limits.push([request.headersTimeout, request.bodyTimeout]);
  subscribe('undici:request:create', note);
  onTestFinished(() => unsubscribe('undici:request:create', note));
  await workspace.fetch(user, PATH, { timeoutMs: 600_000 });
  expect(limits).toEqual([[0, 0]]);
});

test('a body that pauses past the deadline, or is cut, fails with a typed error', async () => {
  let reply;
  const { workspace, origin } = await stubWorkspace([
    (_, response) => {
      reply = response;
      response.write('first');
    },
  ]);
  const cut = await workspace.fetch(user, PATH);
  reply.destroy();
  expect(cut.url).toBe(origin + PATH);
  expect(await failureOf(cut.text())).toMatchObject({ code: 'UNAVAILABLE', retryable: false });
  const paused = await workspace.fetch(user, PATH, { timeoutMs: 2000 });
  expect(await failureOf(paused.text())).toMatchObject({ code: 'TIMEOUT', state: 'finished' });
});

test.each([
  ['/api/2.0/mcp/genie/abc', ['sql'], false],
  ['/api/2.0/mcp/external/github', ['sql', 'genie'], false],
  ['/api/2.0/mcp/sql', ['sql'], true],
  ['/api/2.0/mcp/genie/abc', ['mcp.genie'], true],
  ['/api/2.0/mcp/genie/abc', ['genie'], true],
  ['/api/2.0/mcp/ai-search/a/b/c', ['a-scope-that-is-new'], true],
])('%s with %j declared is sent: %s', async (path, scopes, isSent) => {
  const { workspace, requests } = await stubWorkspace([{}]);
  const who = new CombinedProvider({ app: providerOf('app'), user, scopes });
  const outcome = await workspace.fetch(who, path, { method: 'POST' }).then(
    ({ ok }) => ok,
    ({ reason }) => reason,
  );
  expect([outcome, requests.length]).toEqual(isSent ? [true, 1] : ['not-declared', 0]);
});

test('an aborted upload stops reading its source, and closes it', async () => {
  const controller = new AbortController();
  const { workspace } = await stubWorkspace([(request) => request.resume()]);
  let [chunks, isClosed] = [0, false];
  async function* body() {
    try {
      while (++chunks < 1000) {
        if (chunks === 5) controller.abort();
        yield await new Promise((resolve) => setImmediate(resolve, Buffer.from('bytes')));
      }
    } finally {
      isClosed = true;
    }
  }
  await failureOf(workspace.fetch(user, PATH, { method: 'PUT', body: body(), signal: controller.signal }));
  await expect.poll(() => isClosed, { timeout: 30_000 }).toBe(true);
  expect(chunks).toBeLessThan(10);
});

test.each([
  ['read', 'OUTCOME_UNKNOWN', 1],
  ['write', 'OUTCOME_UNKNOWN', 1],
  ['connect', 200, 2],
])('a POST whose host becomes unreachable at %s gives %s', async (syscall, outcome, tries) => {
  const { workspace } = await stubWorkspace([{}]);
  const cause = Object.assign(new Error(`${syscall} EHOSTUNREACH`), { code: 'EHOSTUNREACH', syscall });
  const spy = vi.spyOn(globalThis, 'fetch').mockRejectedValueOnce(new TypeError('fetch failed', { cause }));
  onTestFinished(() => spy.mockRestore());
  const { status, code = status } = await workspace.fetch(user, PATH, { method: 'POST' }).catch((error) => error);
  expect([code, spy.mock.calls.length]).toEqual([outcome, tries]);
});

test('a reply whose reason phrase is not ASCII is given to the caller', async () => {
  const reply = ({ socket }) => socket.end('HTTP/1.1 201 作成\r\ncontent-length: 2\r\n\r\nok');
  const { workspace } = await stubWorkspace([reply]);
  const response = await workspace.fetch(user, PATH, { method: 'POST' });
  expect([response.status, response.statusText, await response.text()]).toEqual([201, '作成', 'ok']);
});
