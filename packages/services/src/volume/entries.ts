import { acknowledged, type CallOptions } from '../shared/service-call.js';
import { UNPACKED } from './download.js';
import { locate, type Place, volumeCall } from './path.js';
import type { VolumeEntry } from './types.js';

/** What the file half of the API may answer when the path is a directory. */
const mayBeDirectory = (status: number): boolean => status === 404 || status === 409;

export function stat(place: Place, options: CallOptions): Promise<VolumeEntry> {
  const call = volumeCall(place, { action: 'volume.stat', subject: 'The request', effect: 'get' });
  return call.perform(options, async () => {
    const { path, file, directory } = locate(call, place, 'root');
    const names = { name: path.slice(path.lastIndexOf('/') + 1), path };
    const reply = path
      ? await call.request(file, { method: 'HEAD', headers: UNPACKED, accept: mayBeDirectory }, acknowledged)
      : undefined;
    if (!reply?.ok) {
      await call.request(directory, { method: 'HEAD' }, acknowledged);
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
    const { ok } = await call.request(file, { method: 'DELETE', accept: mayBeDirectory }, acknowledged);
    if (ok) return;
    await call.request(directory, { method: 'DELETE' }, acknowledged);
  });
}

export function createDirectory(place: Place, options: CallOptions): Promise<void> {
  const call = volumeCall(place, { action: 'volume.createDirectory', subject: 'The request', effect: 'repeatable' });
  return call.perform(options, async () => {
    await call.request(locate(call, place, 'directories').directory, { method: 'PUT', idempotent: true }, acknowledged);
  });
}
