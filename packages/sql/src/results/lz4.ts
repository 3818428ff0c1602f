import { LakeauthError } from '@lakeauth/core';
import { loadDecompress } from '../thrift/load.js';
import { incomplete } from './incomplete.js';

/** Undoes an LZ4 frame. A warehouse may send one unasked, so the codec is loaded when the first one comes. */
export async function decompress(frame: Buffer): Promise<Buffer> {
  const codec = await loadDecompress();
  if (!codec) {
    const message = 'The result is LZ4-compressed, and lz4-napi could not be loaded. Install optional dependencies.';
    throw new LakeauthError('RESULT_INVALID', message);
  }
  try {
    return codec(frame);
  } catch {
    throw incomplete('its LZ4 data is damaged');
  }
}
