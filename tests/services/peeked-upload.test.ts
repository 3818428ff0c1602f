// Runs the manual's way to upload a stream whose first bytes were looked at.
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { ForwardedUser } from '@lakeauth/providers';
import { Volume } from '@lakeauth/services';
import { expect, test } from 'vitest';
import { ANA, sampleWorkspace } from '../support/sample-workspace.js';
import { recipe } from '../support/samples.js';
import { serve } from '../support/servers.js';

const { wrap } = await recipe('docs/volumes.md', 'Upload a stream that you have peeked at');

async function inbox() {
  const { mock, workspace } = await sampleWorkspace({ scopes: ['files'] });
  return new Volume({ workspace, path: '/Volumes/a/b/c' }).as(ForwardedUser.fromHeaders(mock.headersFor(ANA)));
}

async function peekedAt(stream) {
  await once(stream, 'readable');
  stream.unshift(stream.read(4));
  return stream;
}

const streamOf = (chunks) => Readable.from(chunks, { objectMode: false });

test('a stream that was peeked at is refused, and stored whole once it is wrapped', async () => {
  const files = await inbox();
  const stream = await peekedAt(streamOf(['%PDF-one ', 'two']));
  await expect(files.upload('a', stream)).rejects.toMatchObject({ code: 'PARAMETER_INVALID' });
  await files.upload('a', wrap(stream));
  expect(await (await files.download('a')).text()).toBe('%PDF-one two');
});

test('a wrapped request is stored whole, and its client hears of a failure', async () => {
  const files = await inbox();
  const url = await serve(async (req, res) => {
    const upload = files.upload(req.headers['x-name'], wrap(await peekedAt(req)));
    const outcome = await upload.catch(({ code }) => code);
    if (!req.readableEnded) await once(req, 'end');
    res.end(outcome ?? 'stored');
  });
  const body = randomBytes(2_000_000);
  const put = async (name) => (await fetch(url, { method: 'PUT', headers: { 'x-name': name }, body })).text();
  expect([await put('a'), await put('../a')]).toEqual(['stored', 'PARAMETER_INVALID']);
  expect((await buffer((await files.download('a')).body)).equals(body)).toBe(true);
});

test('a wrapped stream that breaks stores nothing', async () => {
  const files = await inbox();
  const stream = new Readable({ read() {} });
  stream.push('%PDF-one');
  const upload = files.upload('a', wrap(await peekedAt(stream)));
  stream.destroy(new Error('The disk broke.'));
  await expect(upload).rejects.toThrow('The disk broke.');
  await expect(files.stat('a')).rejects.toMatchObject({ code: 'NOT_FOUND' });
});
