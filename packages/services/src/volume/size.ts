import { ReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import type { ServiceCall } from '../shared/service-call.js';

const MAX_BYTES = 5 * 2 ** 30;

/** Refuses more bytes than one upload can have. */
export function assertFits(call: ServiceCall, bytes: number): void {
  if (bytes <= MAX_BYTES) return;
  throw call.invalid('the file is larger than 5 GiB, the most that one upload can have. Split or compress it.');
}

/** The size of bytes, a Blob, a file's stream or a server's request. It is 0 when only reading the body can tell. */
export async function announcedSize(body: unknown): Promise<number> {
  if (body instanceof ReadStream) {
    const { start = 0, end = Number.POSITIVE_INFINITY } = body as { start?: number; end?: number };
    // Reading the stream reports a file that cannot be opened.
    const { size } = await stat(body.path).catch(() => ({ size: 0 }));
    return Math.min(size, end + 1) - start;
  }
  const { byteLength, size, headers } = Object(body);
  return Number(byteLength ?? size ?? headers?.['content-length']) || 0;
}
