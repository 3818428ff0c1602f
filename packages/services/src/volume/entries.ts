import { LakeauthError } from '@lakeauth/core';
import { array, boolean, minLength, number, object, string } from 'zod/mini';
import { json, maybe } from '../shared/json.js';
import { type CallOptions, discard } from '../shared/service-call.js';
import { UNPACKED } from './download.js';
import { locate, type Place, volumeCall } from './path.js';
import type { VolumeEntry } from './types.js';

const Entry = object({
  name: string().check(minLength(1)),
  is_directory: maybe(boolean()),
  file_size: maybe(number()),
  last_modified: maybe(number()),
});
const Page = object({ contents: maybe(array(Entry)), next_page_token: maybe(string()) });

/** What the file half of the API may answer when the path is a directory. */
const mayBeDirectory = (status: number): boolean => status === 404 || status === 409;

/** One call for all the pages. It ends when the last has come, so only a reader between pages can run out of time. */
export async function* list(place: Place, options: CallOptions): AsyncGenerator<VolumeEntry, void, undefined> {
  const call = volumeCall(place, { action: 'volume.list', subject: 'The listing', effect: 'get' });
  try {
    let { path, directory, page } = await call.step(() =>
      call.begin(options, async () => {
        const located = locate(call, place, 'root');
        return { ...located, page: await call.request(located.directory, {}, json(Page)) };
      }),
    );
    call.unref();
    for (;;) {
      const { contents, next_page_token: token } = page;
      if (!token) call.end();
      for (const { name: given, is_directory: isDirectory = false, file_size = 0, last_modified } of contents ?? []) {
        call.signal.throwIfAborted();
        call.restartClock();
        const name = given.replace(/\/$/, '');
        const modifiedAt = last_modified ? new Date(last_modified) : undefined;
        yield {
          name,
          path: path ? `${path}/${name}` : name,
          isDirectory,
          size: isDirectory ? undefined : file_size,
          modifiedAt,
        };
      }
      if (!token) return;
      if (contents?.length) call.restartClock();
      page = await call.step(() =>
        call.followUp(`${directory}?page_token=${encodeURIComponent(token)}`, {}, json(Page)),
      );
      if (page.next_page_token === token) {
        throw call.fail(new LakeauthError('RESULT_INVALID', 'The workspace sent the same page of a listing twice.'));
      }
    }
  } finally {
    call.end('cancelled');
  }
}

export function stat(place: Place, options: CallOptions): Promise<VolumeEntry> {
  const call = volumeCall(place, { action: 'volume.stat', subject: 'The request', effect: 'get' });
  return call.perform(options, async () => {
    const { path, file, directory } = locate(call, place, 'root');
    const names = { name: path.slice(path.lastIndexOf('/') + 1), path };
    const reply = path
      ? await call.request(file, { method: 'HEAD', headers: UNPACKED, accept: mayBeDirectory }, discard)
      : undefined;
    if (!reply?.ok) {
      await call.request(directory, { method: 'HEAD' }, discard);
      return { ...names, isDirectory: true, size: undefined, modifiedAt: undefined };
    }
    const [size, modified] = [reply.headers.get('content-length'), reply.headers.get('last-modified')];
    return {
      ...names,
      isDirectory: false,
      size: size ? Number(size) : undefined,
      modifiedAt: modified ? new Date(modified) : undefined,
    };
  });
}

export function remove(place: Place, options: CallOptions): Promise<void> {
  const call = volumeCall(place, { action: 'volume.delete', subject: 'The deletion', effect: 'write' });
  return call.perform(options, async () => {
    const { file, directory } = locate(call, place, 'directories');
    const { ok } = await call.request(file, { method: 'DELETE', accept: mayBeDirectory }, discard);
    if (ok) return;
    call.state = 'turned-away';
    await call.request(directory, { method: 'DELETE' }, discard);
  });
}

export function createDirectory(place: Place, options: CallOptions): Promise<void> {
  const call = volumeCall(place, { action: 'volume.createDirectory', subject: 'The request', effect: 'repeatable' });
  return call.perform(options, async () => {
    await call.request(locate(call, place, 'directories').directory, { method: 'PUT', idempotent: true }, discard);
  });
}
