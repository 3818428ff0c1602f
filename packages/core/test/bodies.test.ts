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
