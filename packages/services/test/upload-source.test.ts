import { once } from 'node:events';
import { request as post } from 'node:http';
import { PassThrough, Readable } from 'node:stream';
import { Workspace } from '@lakeauth/core';
import { Volume } from '@lakeauth/services';
import { expect, test, vi } from 'vitest';
import { serve } from '../../../tests/support/servers.js';
import { failureOf, setUp } from './support.js';

const path = '/Volumes/main/docs/inbox';
const PARTS = ['one ', 'two ', 'three'];

async function inbox() {
  const sample = await setUp();
  return { ...sample, files: new Volume({ workspace: sample.workspace, path }).as(sample.user()) };
}

/** The volume on a server that does what `listener` says. */
async function filesOn(listener) {
  const { user } = await setUp();
  return new Volume({ workspace: new Workspace({ host: await serve(listener), env: {}, audit: false }), path }).as(
    user(),
  );
}

/** Like the streams of older libraries, which have no `readableDidRead`. */
function olderStream() {
  const stream = Readable.from(PARTS);
  return {
    destroy: () => void stream.push(null),
    [Symbol.asyncIterator]: () => stream.iterator({ destroyOnReturn: false }),
  };
}

const STREAMS = [
  ["an older library's stream", olderStream],
  ['a Node stream', () => Readable.from(PARTS)],
  ['a Web stream', () => new Blob(PARTS).stream()],
  [
    'a generator',
    async function* () {
      yield* PARTS;
    },
  ],
];

test.each(STREAMS)('%s that was throttled is not retryable, and is refused if it is passed again', async (_, make) => {
  const { files, mock, sent } = await inbox();
  const body = make();
  mock.injectFault('throttled');
  const throttled = await failureOf(files.upload('a', body));
  expect(throttled).toMatchObject({ code: 'UNAVAILABLE', retryable: false });
  expect(throttled.message).not.toMatch(/try again/i);
  expect([(await failureOf(files.upload('a', body))).code, sent(/PUT/)]).toEqual(['PARAMETER_INVALID', 1]);
});

test('a Blob that was throttled is retryable, and can be passed again', async () => {
  const { files, mock } = await inbox();
  const body = new Blob(PARTS);
  mock.injectFault('throttled');
  expect((await failureOf(files.upload('a', body))).retryable).toBe(true);
  await files.upload('a', body);
  expect(await (await files.download('a')).text()).toBe(PARTS.join(''));
});

test("a server's request cannot be uploaded a second time, even if its body had not begun to arrive", async () => {
  const { files, sent } = await inbox();
  let outgoing;
  const origin = await serve(async (request, response) => {
    const first = await failureOf(files.upload('../a', request));
    const second = failureOf(files.upload('a', request));
    outgoing.end('the whole file');
    response.end(`${first.code} ${(await second).message}`);
  });
  outgoing = post(origin, { method: 'POST' });
  outgoing.flushHeaders();
  const [reply] = await once(outgoing, 'response');
  expect([String(await reply.toArray()), sent(/PUT/)]).toEqual([
    expect.stringMatching(/PARAMETER_INVALID .*read already/),
    0,
  ]);
});

test.each([
  ['has been destroyed', () => Readable.from(PARTS).destroy()],
  ['is flowing, and cannot show whether it has given anything', () => ({ ...olderStream(), readableFlowing: true })],
])('a stream that %s is refused', async (_, make) => {
  const { files, sent } = await inbox();
  expect([(await failureOf(files.upload('a', make()))).code, sent(/PUT/)]).toEqual(['PARAMETER_INVALID', 0]);
});

test('a stream that a listener has begun on is refused, and one that it has only been added to is stored whole', async () => {
  const { files } = await inbox();
  const begun = new PassThrough();
  begun.write('lost');
  await once(begun, 'data');
  begun.end('rest');
  expect((await failureOf(files.upload('a', begun))).code).toBe('PARAMETER_INVALID');

  await files.upload(
    'a',
    Readable.from(PARTS).on('data', () => {}),
  );
  expect(await (await files.download('a')).text()).toBe(PARTS.join(''));
});

test.each([
  ['Node', (onClose) => new Readable({ read() {}, destroy: (_, done) => done(void onClose()) }).on('error', () => {})],
  ['Web', (onClose) => new ReadableStream({ cancel: onClose })],
])('a %s stream that has stalled is closed after TIMEOUT', async (_, make) => {
  const { files } = await inbox();
  const onClose = vi.fn();
  expect((await failureOf(files.upload('a', make(onClose), { timeoutMs: 20 }))).code).toBe('TIMEOUT');
  await vi.waitFor(() => expect(onClose).toHaveBeenCalled(), 30_000);
});

test('a source that we closed does not pass for a whole file', async () => {
  const caller = new AbortController();
  let onEnd;
  const ended = new Promise((resolve) => (onEnd = resolve));
  const files = await filesOn((request) => {
    request.on('error', () => {}).on('close', () => onEnd(request.complete));
    request.once('data', () => caller.abort('left'));
  });
  // A wrapper that drops the signal stands for a `fetch` that is slow to heed it.
  const real = fetch;
  const stub = vi.spyOn(globalThis, 'fetch').mockImplementation((url, init) => real(url, { ...init, signal: null }));
  const body = new ReadableStream({ start: (stream) => stream.enqueue(Buffer.from('half')) });
  expect(await failureOf(files.upload('a', body, { signal: caller.signal }))).toBe('left');
  stub.mockRestore();
  expect(await ended).toBe(false);
});

test('an answer that comes before the whole file has been sent is not a success', async () => {
  const files = await filesOn((_, response) => response.writeHead(204).end());
  const body = new ReadableStream({ start: (stream) => stream.enqueue(Buffer.from('half')) });
  expect((await failureOf(files.upload('a', body))).code).toBe('OUTCOME_UNKNOWN');
});
