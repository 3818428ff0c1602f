import { once } from 'node:events';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import { Workspace } from '@lakeauth/core';
import { Volume } from '@lakeauth/services';
import { expect, onTestFinished, test, vi } from 'vitest';
import { setUp, streamed } from './support.js';

const path = '/Volumes/main/docs/inbox';
const OLD = 'Mon, 05 Jan 2026 10:00:00 GMT';
const NEXT_DAY = 'Tue, 06 Jan 2026 10:00:00 GMT';
const TEXT = 'abcdefghijklmnopqrstuvwxyz';

/**
 * Downloads from a server that answers each request by the next of `steps`. A step with `cut` sends that many bytes,
 * and breaks its connection once they have been read. The others change the file or the reply.
 */
async function download(steps, { options, onStall, ...shared } = {}) {
  const asked = [];
  let received = '';
  let onRead = () => {};
  const server = createServer(({ headers }, response) => {
    asked.push([headers.range, headers['if-unmodified-since']].filter(Boolean).join(' '));
    const {
      text = TEXT,
      modified = OLD,
      cut,
      status,
      ignoresRange,
      gzip,
      stall,
      chunked,
      short,
    } = { ...shared, ...steps.shift() };
    if (status) return response.writeHead(status).end('{}');
    const [, from = 0, to] = (!ignoresRange && /(\d+)-(\d*)/.exec(headers.range)) || [];
    const last = short ?? Number(to || text.length - 1);
    const part = text.slice(Number(from), last + 1);
    const body = gzip ? gzipSync(part, { level: 0 }) : part;
    response.writeHead(from ? 206 : 200, {
      date: NEXT_DAY,
      ...(!chunked && { 'content-length': body.length }),
      ...(modified && { 'last-modified': modified }),
      ...(from && { 'content-range': `bytes ${from}-${last}/${short ? '*' : text.length}` }),
      ...(gzip && { 'content-encoding': 'gzip' }),
    });
    if (cut === undefined) return response.end(body);
    if (stall) onStall?.(response);
    onRead = () => stall || response.destroy();
    response.flushHeaders();
    // No bytes will be read to break it.
    if (cut === 0) return response.socket.end();
    response.write(body.slice(0, cut));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  const events = [];
  const workspace = new Workspace({
    host: `http://127.0.0.1:${server.address().port}`,
    audit: (event) => events.push(event),
  });
  const { body } = await new Volume({ workspace, path }).as((await setUp()).user()).download('a', options);
  async function read() {
    for await (const chunk of body) {
      received += Buffer.from(chunk);
      onRead();
    }
    return received;
  }
  return { body, read, asked, events, received: () => received };
}

test('a cut download of a file that was written long ago goes on from its last byte, with no further event', async () => {
  const { read, asked, events } = await download([{ cut: 5 }, { cut: 0 }, { cut: 5 }, { cut: 0 }, { cut: 5 }]);
  expect(await read()).toBe(TEXT);
  expect(asked).toEqual(['', ...[5, 5, 10, 10, 15].map((at) => `bytes=${at}- ${OLD}`)]);
  expect(events).toMatchObject([{ action: 'volume.download', status: 'success' }]);
});

test('a rest that stops short of the end is followed by another', async () => {
  expect(await (await download([{ cut: 5 }, { short: 9 }])).read()).toBe(TEXT);
});

test('a reply of unknown length that is cut after its last byte is whole', async () => {
  const { read, asked } = await download([{ cut: TEXT.length }], { chunked: true });
  expect([await read(), asked]).toEqual([TEXT, ['', '']]);
});

test('a cut range goes on within that range', async () => {
  const { read, asked } = await download([{ cut: 2 }], { options: { range: { start: 3, end: 8 } } });
  expect([await read(), asked]).toEqual(['defghi', ['bytes=3-8', `bytes=5-8 ${OLD}`]]);
});

test.each([
  ['was written just now', { modified: NEXT_DAY }],
  ['has no date', { modified: '' }],
  ['came compressed', { gzip: true }],
])('a file that %s is read again and compared, since its date proves nothing', async (_, file) => {
  const same = await download([{ cut: 20 }], file);
  expect([await same.read(), same.asked]).toEqual([TEXT, ['', '']]);
  const changed = await download([{ cut: 20 }, { text: TEXT.toUpperCase() }], file);
  await expect(changed.read()).rejects.toMatchObject({ code: 'CONFLICT' });
  expect(TEXT.startsWith(changed.received())).toBe(true);
});

test.each([
  ['the server says that it changed', { status: 412 }, 'CONFLICT'],
  ['it has another date', { modified: NEXT_DAY }, 'CONFLICT'],
  ['it has another size', { text: `${TEXT}!` }, 'CONFLICT'],
  ['it is gone', { status: 404 }, 'NOT_FOUND'],
  ['the server ignores the range', { ignoresRange: true }, 'RESULT_INVALID'],
])('a cut download fails, with no further byte, when %s', async (_, second, code) => {
  const { read, received } = await download([{ cut: 5 }, second]);
  await expect(read()).rejects.toMatchObject({ code });
  expect(received()).toBe('abcde');
});

test('a download that gets no further gives up', async () => {
  const { read, asked } = await download([{ cut: 5 }], { cut: 0 });
  await expect(read()).rejects.toMatchObject({ code: 'UNAVAILABLE', message: expect.stringContaining('cut off') });
  expect(asked).toHaveLength(3);
});

test.each(['its signal', 'cancel()'])('a resumed download stops at %s, and lets go of its connection', async (how) => {
  const controller = new AbortController();
  let onResumed;
  const resumed = new Promise((resolve) => {
    onResumed = (response) => resolve([once(response, 'close')]);
  });
  const steps = [{ cut: 0 }, { cut: 5, stall: true }];
  const { body, asked } = await download(steps, { options: { signal: controller.signal }, onStall: onResumed });
  const reader = body.getReader();
  await reader.read();
  const [closed] = await resumed;
  if (how === 'cancel()') await reader.cancel();
  else controller.abort();
  let end;
  while (!end)
    end = await reader.read().then(
      ({ done }) => done,
      (error) => error,
    );
  await closed;
  expect([end, asked.length]).toEqual([controller.signal.reason ?? true, 2]);
});

test('the fake serves the rest of an unchanged file, and refuses that of a changed one', async () => {
  const { workspace, user, mock } = await setUp();
  const files = new Volume({ workspace, path }).as(user());
  const clock = vi.spyOn(Date, 'now').mockReturnValue(Date.now() - 120_000);
  await files.upload('a', TEXT).finally(() => clock.mockRestore());
  const { modifiedAt } = await files.stat('a');
  async function cutDownload() {
    const remove = mock.onRequest('GET', /\/a$/, (call) => {
      const { body } = streamed(['abcde'], 'break').handler(call);
      return new Response(body, { headers: { 'last-modified': modifiedAt.toUTCString(), 'content-length': '26' } });
    });
    return files.download('a').finally(remove);
  }
  expect(await (await cutDownload()).text()).toBe(TEXT);
  const cut = await cutDownload();
  await files.upload('a', TEXT.toUpperCase(), { overwrite: true });
  await expect(cut.text()).rejects.toMatchObject({ code: 'CONFLICT' });
  expect(mock.requests.map(({ status }) => status).slice(2)).toEqual([200, 206, 200, 204, 412]);
});
