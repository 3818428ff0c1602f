import { openAsBlob } from 'node:fs';
import { mkdtemp, open, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { failureOf } from '../../../tests/support/printed.js';
import { providerOf, stubWorkspace } from './support/stub.js';

const [user, app] = [providerOf('user'), providerOf('app')];
const PATH = '/api/2.0/things';

describe('a POST that gets a 401', () => {
  test.each([
    [{ status: 401 }, 'OUTCOME_UNKNOWN', 1],
    [{ status: 401, body: 'Unauthorized' }, 'OUTCOME_UNKNOWN', 1],
    [{ status: 401, body: { error_code: 401, message: 'Credential was not sent.' } }, undefined, 2],
  ])('%j gives %s, after %i requests', async (reply, code, count) => {
    const { workspace, requests } = await stubWorkspace([reply, {}]);
    const outcome = await workspace.fetch(app, PATH, { method: 'POST' }).catch((error) => error);
    expect([outcome.code, requests.length]).toEqual([code, count]);
  });

  test('is not called turned away for a user either', async () => {
    const { workspace, events } = await stubWorkspace([{ status: 401 }]);
    const error = await failureOf(workspace.fetch(user, PATH, { method: 'POST' }));
    expect([error.code, error.state, events[0].status]).toEqual(['OUTCOME_UNKNOWN', 'unknown', 'error']);
  });
});

describe('fetchAs with a Request', () => {
  const post = (origin, body, init) => new Request(origin + PATH, { method: 'POST', body, duplex: 'half', ...init });

  test('is sent again after a 429, unless its body was given as a stream', async () => {
    const { workspace, origin, requests } = await stubWorkspace([{ status: 429 }, {}, { status: 429 }]);
    expect((await workspace.fetchAs(user)(post(origin, 'text'))).status).toBe(200);
    const error = await failureOf(workspace.fetchAs(user)(post(origin, new Blob(['bytes']).stream())));
    expect([error.retryable, requests.map(({ body }) => body)]).toEqual([false, ['text', 'text', 'bytes']]);
    expect(requests[1].headers['content-type']).toBe('text/plain;charset=UTF-8');
  });

  test('has the usual time limit', async () => {
    const { workspace, origin, requests } = await stubWorkspace([() => {}]);
    const timers = vi.spyOn(globalThis, 'setTimeout');
    onTestFinished(() => timers.mockRestore());
    const outcome = failureOf(workspace.fetchAs(user)(post(origin, 'text')));
    await vi.waitUntil(() => requests.length > 0, 30_000);
    timers.mock.calls.find(([, ms]) => ms === 100_000)[0]();
    expect((await outcome).code).toBe('TIMEOUT');
  });
});

describe('a streamed body', () => {
  const put = (workspace, body, options) => workspace.fetch(user, PATH, { method: 'PUT', body, ...options });

  test('is refused once any of it has been read', async () => {
    const { workspace, requests } = await stubWorkspace([{}]);
    const node = Readable.from(['a', 'b']);
    node.read();
    const web = new Blob(['ab']).stream();
    await web.values({ preventCancel: true }).next();
    const generator = (async function* () {
      yield Buffer.from('a');
    })();
    await put(workspace, generator);
    for (const body of [node, web, generator])
      expect((await failureOf(put(workspace, body))).code).toBe('PARAMETER_INVALID');
    expect(requests).toHaveLength(1);
  });

  test('loses nothing to a listener that was added just before the call', async () => {
    const { workspace, requests } = await stubWorkspace([{}]);
    await put(
      workspace,
      Readable.from([Buffer.from('a'), Buffer.from('b')]).on('data', () => {}),
    );
    expect(requests[0].body).toBe('ab');
  });

  test('is not sent if something reads it while the token is fetched', async () => {
    const { workspace, requests } = await stubWorkspace([{}]);
    const body = Readable.from([Buffer.from('a'), Buffer.from('b')]);
    const slow = { ...user, getCredential: async () => body.read() && user.getCredential() };
    await failureOf(workspace.fetch(slow, PATH, { method: 'PUT', body }));
    expect(requests.map((request) => request.body).join('')).toBe('');
  });

  test('is closed when the call ends while it has stalled', async () => {
    const caller = new AbortController();
    const { workspace } = await stubWorkspace([() => caller.abort('left')]);
    const body = new PassThrough();
    body.write('a');
    expect([await failureOf(put(workspace, body, { signal: caller.signal })), body.destroyed]).toEqual(['left', true]);
  });
});

describe('a source that the caller still needs', () => {
  const put = (workspace, body) => workspace.fetch(user, PATH, { method: 'PUT', body });

  test('a file that is sent in parts stays open between them', async () => {
    const { workspace, requests } = await stubWorkspace([{}]);
    const file = await open(import.meta.filename);
    onTestFinished(() => file.close());
    for (const start of [0, 3])
      await put(workspace, file.createReadStream({ start, end: start + 2, autoClose: false }));
    expect(requests.map(({ body }) => body)).toEqual(['imp', 'ort']);
  });

  test('an iterable that starts afresh can be sent twice, and one that only seems to cannot', async () => {
    const { workspace, requests } = await stubWorkspace([{}]);
    const fresh = () => Readable.from([Buffer.from('ab')])[Symbol.asyncIterator]();
    const once = fresh();
    const [afresh, spent] = [{ [Symbol.asyncIterator]: fresh }, { [Symbol.asyncIterator]: () => once }];
    for (const body of [afresh, afresh, spent]) await put(workspace, body);
    const sent = requests.map(({ body }) => body);
    await failureOf(put(workspace, spent));
    expect(sent).toEqual(['ab', 'ab', 'ab']);
  });
});

test.each(['Node', 'Web'])(
  'an abort after the reply has begun closes the %s stream that is being sent',
  async (kind) => {
    const { workspace } = await stubWorkspace([(_, response) => response.flushHeaders()]);
    const [caller, source] = [new AbortController(), new PassThrough().on('error', () => {})];
    source.write('a');
    const body = kind === 'Web' ? Readable.toWeb(source) : source;
    await workspace.fetch(user, PATH, { method: 'PUT', body, signal: caller.signal });
    caller.abort();
    await expect.poll(() => source.destroyed, { timeout: 10_000 }).toBe(true);
  },
);

describe("a Request's body", () => {
  test('is streamed when it is large', async () => {
    const { workspace, origin, requests } = await stubWorkspace([{}]);
    const body = new Blob(Array.from({ length: 20 }, () => Buffer.alloc(2 ** 20, 'a')));
    await workspace.fetchAs(user)(new Request(origin + PATH, { method: 'POST', body }));
    expect([requests[0].body.length, requests[0].headers['transfer-encoding']]).toEqual([body.size, 'chunked']);
  });

  test('that cannot be read gives a coded error and one event', async () => {
    const { workspace, origin, events } = await stubWorkspace([() => {}]);
    const path = join(await mkdtemp(join(tmpdir(), 'lakeauth-body-')), 'gone');
    await writeFile(path, 'text');
    const request = new Request(origin + PATH, { method: 'POST', body: await openAsBlob(path) });
    await rm(dirname(path), { recursive: true });
    expect([(await failureOf(workspace.fetchAs(user)(request))).code, events.length]).toEqual(['OUTCOME_UNKNOWN', 1]);
  });
});

test("a stream's chunks are sent as their bytes, and an empty one stalls nothing", async () => {
  const { workspace, requests } = await stubWorkspace([{}]);
  const chunks = ['', 'a', new Uint8Array(0), new Uint16Array([0x6262, 0x6363]), new Uint8Array([100]).buffer, ''];
  await workspace.fetch(user, PATH, { method: 'PUT', body: ReadableStream.from(chunks) });
  expect(requests[0].body).toBe('abbccd');
  await failureOf(workspace.fetch(user, PATH, { method: 'PUT', body: ReadableStream.from([5]) }));
});
