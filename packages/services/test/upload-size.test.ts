import { createReadStream, mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { Volume } from '@lakeauth/services';
import { expect, onTestFinished, test, vi } from 'vitest';
import { setUp } from './support.js';

const SIX_GIB = 6 * 2 ** 30;
const TOO_LARGE = { code: 'PARAMETER_INVALID', message: expect.stringContaining('5 GiB') };

async function inbox() {
  const sample = await setUp();
  return { ...sample, files: new Volume({ workspace: sample.workspace, path: '/Volumes/a/b/c' }).as(sample.user()) };
}

/** It is all one hole, so it takes no room. */
function largeFile() {
  const folder = mkdtempSync(join(tmpdir(), 'lakeauth-large-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, 'large');
  writeFileSync(path, 'start');
  truncateSync(path, SIX_GIB);
  return path;
}

test.each([
  ["a file's stream", () => createReadStream(largeFile())],
  ['a Blob', () => Object.defineProperty(new Blob(['start']), 'size', { value: SIX_GIB })],
  [
    "a server's request",
    () => Object.assign(Readable.from(['start']), { headers: { 'content-length': `${SIX_GIB}` } }),
  ],
])('%s of 6 GiB is refused before anything is sent', async (_, body) => {
  const { files, sent, outcomes } = await inbox();
  await expect(files.upload('a', body())).rejects.toMatchObject({ ...TOO_LARGE, state: 'not-sent' });
  expect([sent(/./), outcomes()]).toEqual([0, ['volume.upload error PARAMETER_INVALID']]);
});

test('a small part of a large file is uploaded', async () => {
  const { files } = await inbox();
  await files.upload('a', createReadStream(largeFile(), { end: 4 }));
  expect(await (await files.download('a')).text()).toBe('start');
});

test('a stream of unknown size is stopped as it passes 5 GiB', async () => {
  const { files } = await inbox();
  // Takes the place of the network, so that the bytes are only counted.
  vi.stubGlobal('fetch', async (_, { body }) => {
    for await (const _ of body);
    return new Response(null, { status: 204 });
  });
  onTestFinished(() => vi.unstubAllGlobals());
  const chunks = Array(96).fill(Buffer.alloc(SIX_GIB / 96));
  await expect(files.upload('a', Readable.from(chunks))).rejects.toMatchObject(TOO_LARGE);
});
