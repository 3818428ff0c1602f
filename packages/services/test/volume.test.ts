import { createReadStream } from 'node:fs';
import { Readable } from 'node:stream';
import { Volume } from '@lakeauth/services';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { ANA, collect, failureOf, SEED, setUp } from './support.js';

const ROOT = '/Volumes/main/docs/inbox';
const FILES = `/api/2.0/fs/files${ROOT}`;
const DIRECTORY = `/api/2.0/fs/directories${ROOT}`;

async function inbox() {
  const sample = await setUp();
  const volume = Volume.fromEnv({ workspace: sample.workspace, env: { DATABRICKS_VOLUME_FILES: `${ROOT}/` } });
  const files = volume.as(sample.user());
  return { ...sample, volume, files, text: async (...args) => (await files.download(...args)).text() };
}

test('files and directories are made, described, listed and deleted, with one event each', async () => {
  const { files, events, outcomes } = await inbox();
  await files.upload('reports/a b.csv', 'héllo');
  await files.createDirectory('reports/empty/');
  const file = { name: 'a b.csv', path: 'reports/a b.csv', isDirectory: false, size: 6, modifiedAt: expect.any(Date) };
  const directory = { name: 'empty', path: 'reports/empty', isDirectory: true };
  expect(await collect(files.list('reports'))).toEqual([file, directory]);
  expect([await files.stat(file.path), await files.stat(directory.path)]).toEqual([file, directory]);
  await expect(files.delete('reports')).rejects.toMatchObject({ code: 'CONFLICT', status: 409 });
  for (const path of [file.path, directory.path, 'reports']) await files.delete(path);
  expect(await collect(files.list())).toEqual([]);
  expect(events[0]).toMatchObject({
    action: 'volume.upload',
    resource: `${ROOT}/reports/a b.csv`,
    actor: { email: ANA },
  });
  expect(outcomes()).toHaveLength(10);
});

test('what is missing is NOT_FOUND', async () => {
  const { files } = await inbox();
  for (const call of [files.stat, files.download, files.delete, (path) => collect(files.list(path))]) {
    await expect(call('absent')).rejects.toMatchObject({ code: 'NOT_FOUND', status: 404 });
  }
});

test('a file is replaced only when the call says so', async () => {
  const { files, text } = await inbox();
  await files.upload('a', 'first');
  await expect(files.upload('a', 'second')).rejects.toMatchObject({ code: 'CONFLICT' });
  await expect(files.upload('a', 'second', { overwrite: 'false' })).rejects.toMatchObject({
    code: 'PARAMETER_INVALID',
  });
  expect(await text('a')).toBe('first');
  await files.upload('a', 'third', { overwrite: true });
  expect(await text('a')).toBe('third');
});

test('any file name comes back as it went in', async () => {
  const { files, text } = await inbox();
  const odd = [
    'Q3 #1? 100% 売上.csv',
    '%2e%2e',
    '..%2F..',
    'a\\b',
    '...',
    '.. ',
    ' a ',
    'a+b&overwrite=true',
    'a\nb',
    '😀',
  ];
  const name = fc.string({ unit: 'binary', minLength: 1 }).filter((one) => !/[/\0]|(^|\\)\.\.?(\\|$)/.test(one));
  const names = [...new Set([...odd, ...fc.sample(name, { ...SEED, numRuns: 20 })])];
  for (const one of names) await files.upload(one, `of ${one}`);
  const listed = await collect(files.list());
  expect(listed.map(({ path }) => path).sort()).toEqual(names.toSorted());
  for (const { path } of listed) expect(await text(path)).toBe(`of ${path}`);
});

test('no path leaves the volume', async () => {
  const { files, sent, events } = await inbox();
  const paths = [
    '..',
    '../other/a',
    'a/../../b',
    './a',
    'a\\..\\b',
    '/Volumes/x/y/z/a',
    '/',
    'a//b',
    'a\0',
    '\ud800',
    7,
  ];
  const calls = [
    files.stat,
    files.download,
    files.delete,
    files.createDirectory,
    (path) => files.upload(path, 'x'),
    (path) => collect(files.list(path)),
  ];
  const refusal = { code: 'PARAMETER_INVALID', message: expect.stringMatching(/^volume\.\w+\(\): the path/) };
  for (const path of paths) {
    for (const call of calls) await expect(call(path)).rejects.toMatchObject(refusal);
  }
  await expect(files.delete('')).rejects.toThrow(/is empty/);
  expect([sent(/./), events.length]).toEqual([0, paths.length * calls.length + 1]);
});

test.each([
  ['bytes', () => new TextEncoder().encode('xhéllo').subarray(1)],
  ['an ArrayBuffer', () => new TextEncoder().encode('héllo').buffer],
  ['a Blob', () => new Blob(['hé', 'llo'])],
  ['a Web stream', () => new Blob(['héllo']).stream()],
  ['a Node stream', () => Readable.from(['hé', '', Buffer.from('llo')])],
])('%s uploads', async (_, body) => {
  const { files, text } = await inbox();
  await files.upload('a', body());
  expect(await text('a')).toBe('héllo');
});

test('a source that fails gives its own error, and leaves no file', async () => {
  const { files, outcomes } = await inbox();
  const own = new Error('The disk is gone.');
  async function* failing() {
    yield 'half';
    throw own;
  }
  expect(await failureOf(files.upload('a', failing()))).toBe(own);
  await expect(files.upload('a', createReadStream(`${import.meta.dirname}/absent`))).rejects.toMatchObject({
    code: 'ENOENT',
  });
  expect(await collect(files.list())).toEqual([]);
  expect(outcomes()).toEqual(['volume.upload error', 'volume.upload error', 'volume.list success']);
});

test('a body that is no file, or was read already, is refused and not stored as empty', async () => {
  const { files } = await inbox();
  const [used, locked] = [Readable.from(['a']), new Blob(['a']).stream()];
  await used.toArray();
  locked.getReader();
  for (const body of [{ a: 1 }, undefined, used, locked, Readable.from([{ a: 1 }])]) {
    await expect(files.upload('a', body)).rejects.toMatchObject({ code: 'PARAMETER_INVALID' });
  }
  expect(await collect(files.list())).toEqual([]);
  await files.upload('empty', Readable.from([]));
  expect((await files.stat('empty')).size).toBe(0);
});

test('a refused upload closes its stream', async () => {
  const { files } = await inbox();
  const source = createReadStream(import.meta.filename);
  const closed = new Promise((resolve) => source.once('close', resolve));
  await expect(files.upload('..', source)).rejects.toMatchObject({ code: 'PARAMETER_INVALID' });
  await closed;
});

test('an aborted upload leaves no file, and stops reading a source that cannot be closed', async () => {
  const { files, outcomes } = await inbox();
  const controller = new AbortController();
  let chunks = 0;
  async function next() {
    if (++chunks === 50) controller.abort();
    return { done: chunks > 1000, value: Buffer.alloc(65_536) };
  }
  const upload = files.upload('a', { [Symbol.asyncIterator]: () => ({ next }) }, { signal: controller.signal });
  await expect(upload).rejects.toMatchObject({ name: 'AbortError' });
  expect([await collect(files.list()), outcomes()[0], chunks]).toEqual([[], 'volume.upload cancelled', 50]);
});

test('an upload or a deletion whose reply is lost is not sent again', async () => {
  const { files, mock, sent } = await inbox();
  mock.injectFault('drop-after', { on: FILES, times: 2 });
  await expect(files.upload('a', 'x')).rejects.toMatchObject({ code: 'OUTCOME_UNKNOWN' });
  await expect(files.delete('a')).rejects.toMatchObject({ code: 'OUTCOME_UNKNOWN' });
  expect(sent(/./)).toBe(2);
});

test('a range is those bytes or an error, never the whole file', async () => {
  const { files, text, mock } = await inbox();
  await files.upload('a', '0123456789');
  const { modifiedAt } = await files.stat('a');
  expect(await text('a', { range: { start: 2, end: 4 }, ifUnmodifiedSince: modifiedAt })).toBe('234');
  expect(await text('a', { range: { start: 7 } })).toBe('789');
  await expect(text('a', { range: { start: 10 } })).rejects.toMatchObject({ status: 416 });
  await expect(text('a', { ifUnmodifiedSince: new Date(0) })).rejects.toMatchObject({ code: 'CONFLICT' });
  for (const range of [{ start: 3, end: 2 }, { start: -1 }, { start: 0, length: 2 }, 'bytes=0-1', null]) {
    await expect(text('a', { range })).rejects.toMatchObject({ code: 'PARAMETER_INVALID' });
  }
  for (const reply of [{ status: 200 }, { status: 206, headers: { 'content-range': 'bytes 2-3/10' } }]) {
    mock.onRequest('GET', `${FILES}/a`, () => new Response('other', reply));
    await expect(text('a', { range: { start: 2 } })).rejects.toMatchObject({ code: 'RESULT_INVALID' });
  }
});

test('a download is fit to return to a browser', async () => {
  const { files, mock } = await inbox();
  const headers = { 'content-type': 'text/html', 'set-cookie': 'session=1', 'x-databricks-org-id': '1' };
  mock.onRequest('GET', `${FILES}/page`, () => new Response('<title>Sign in</title>', { headers }));
  expect(Object.fromEntries((await files.download('page')).headers)).toEqual({
    'content-type': 'text/html',
    'content-security-policy': 'sandbox',
    'x-content-type-options': 'nosniff',
  });
});

test('a listing follows its pages past an empty one and an outage, as one event, and stops with its reader', async () => {
  const { files, mock, sent, outcomes } = await inbox();
  const pages = {
    '': { contents: [{ name: 'a' }], next_page_token: 'b+/=' },
    'b+/=': { next_page_token: 'c' },
    c: { contents: [{ name: 'c' }] },
  };
  mock.onRequest('GET', DIRECTORY, ({ request }) => pages[new URL(request.url).searchParams.get('page_token') ?? '']);
  mock.injectFault('server-error', { on: DIRECTORY, skip: 1 });
  expect((await collect(files.list())).map(({ name }) => name)).toEqual(['a', 'c']);
  for await (const _ of files.list()) break;
  expect([sent(/./), outcomes()]).toEqual([5, ['volume.list success', 'volume.list cancelled']]);
  pages.c = { next_page_token: 'c' };
  await expect(collect(files.list())).rejects.toMatchObject({ code: 'RESULT_INVALID' });
});

test('a recursive listing gives everything below a directory once, each after its parent, as one event', async () => {
  const { files, outcomes } = await inbox();
  for (const path of ['top/a', 'top/b #1/c', 'top/b #1/d/e', 'top/f/g', 'other/h']) await files.upload(path, 'x');
  await files.createDirectory('top/z');
  const paths = async (options) => (await collect(files.list('top/', options))).map(({ path }) => path.slice(4));
  expect(await paths({ recursive: true })).toEqual(['a', 'b #1', 'f', 'z', 'b #1/c', 'b #1/d', 'f/g', 'b #1/d/e']);
  expect(outcomes().slice(6)).toEqual(['volume.list success']);
  expect(await paths({ recursive: false })).toEqual(['a', 'b #1', 'f', 'z']);
  await expect(paths({ recursive: 'no' })).rejects.toMatchObject({ code: 'PARAMETER_INVALID' });
});

test('a recursive listing fails, and does not come up short, when a directory in it cannot be read', async () => {
  const { files, mock, outcomes } = await inbox();
  await files.upload('a/b', 'x');
  mock.onRequest('GET', `${DIRECTORY}/a`, () => Response.json({ error_code: 'NOT_FOUND' }, { status: 404 }));
  await expect(collect(files.list('', { recursive: true }))).rejects.toMatchObject({ code: 'NOT_FOUND' });
  expect(outcomes().at(-1)).toBe('volume.list error NOT_FOUND');
});

test('a listing that is dropped between pages still leaves its event', async () => {
  const { files, mock, events, outcomes } = await inbox();
  mock.onRequest('GET', DIRECTORY, () => ({ contents: [{ name: 'a' }], next_page_token: 'b' }));
  // On a busy machine the limit may pass before the first page, with the same event.
  await files
    .list('', { timeoutMs: 300 })
    .next()
    .catch(() => {});
  await vi.waitUntil(() => events.length > 0, 30_000);
  expect(outcomes()).toEqual(['volume.list error TIMEOUT']);
});

test('`files:read` reads and cannot write', async () => {
  const { files, volume, user } = await inbox();
  await files.upload('a', 'x');
  const reader = volume.as(user(ANA, { scopes: ['files.files:read'] }));
  expect(await (await reader.download('a')).text()).toBe('x');
  await expect(reader.delete('a')).rejects.toMatchObject({ code: 'SCOPE_MISSING' });
});
