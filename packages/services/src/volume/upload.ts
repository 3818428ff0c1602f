import { types } from 'node:util';
import { type FetchOptions, LakeauthError } from '@lakeauth/core';
import { Failure, openSource, rules, type Source, WAS_READ, wasRead } from '@lakeauth/core/internal';
import { acknowledged, type ServiceCall } from '../shared/service-call.js';
import { locate, type Place, volumeCall } from './path.js';
import { announcedSize, assertFits } from './size.js';
import type { UploadBody, UploadOptions } from './types.js';

/** A body that is ready to be sent. */
interface Opened {
  readonly body: FetchOptions['body'];
  /** False while a stream has more to give. */
  isSpent: boolean;
}

const OPTIONS = { overwrite: rules.boolean() };

export function upload(place: Place, body: UploadBody, options: UploadOptions): Promise<void> {
  const call = volumeCall(place, {
    action: 'volume.upload',
    subject: 'The upload',
    effect: 'write',
    options: OPTIONS,
    singleUse: Symbol.asyncIterator in Object(body),
  });
  return call.run(() => {
    // First of all, so that a stream is closed even when the path is refused, and its errors have a listener.
    const opening = openBody(call, body);
    opening.catch(() => {});
    return call.begin(options, async () => {
      const { file } = locate(call, place, 'files');
      assertFits(call, await announcedSize(body));
      const opened = await opening;
      const request = { method: 'PUT', headers: { 'content-type': 'application/octet-stream' }, body: opened.body };
      await call.request(`${file}?overwrite=${options.overwrite ?? false}`, request, (reply) =>
        opened.isSpent ? acknowledged(reply) : Promise.resolve(answeredEarly()),
      );
    });
  });
}

/** Resolves once a stream has given its first chunk, so that nothing is sent for a file that cannot be opened. */
async function openBody(call: ServiceCall, body: UploadBody): Promise<Opened> {
  if (typeof body === 'string' || ArrayBuffer.isView(body) || types.isAnyArrayBuffer(body)) {
    return { body: body as Opened['body'], isSpent: true };
  }
  // As a stream, so that the time limit follows its progress. It may be a file on disk, of any size.
  const stream = (body instanceof Blob ? body.stream() : body) as AsyncIterable<unknown>;
  if (!(Symbol.asyncIterator in Object(stream))) {
    throw call.invalid('the body must be text, bytes, a Blob or a stream. For an object, pass JSON.stringify of it.');
  }
  if (wasRead(stream)) throw call.invalid(`the stream ${WAS_READ}`);
  const source = openSource(stream);
  call.defer(source.close);
  const onEnd = (): void => {
    opened.isSpent = true;
  };
  const opened: Opened = { body: chunks(call, source, await source.next(), onEnd), isSpent: false };
  return opened;
}

async function* chunks(
  call: ServiceCall,
  source: Source,
  first: IteratorResult<unknown>,
  onEnd: () => void,
): AsyncGenerator<Uint8Array> {
  let size = 0;
  try {
    for (let next = first; !next.done; next = await source.next()) {
      call.restartClock();
      const chunk = typeof next.value === 'string' ? Buffer.from(next.value) : next.value;
      if (!types.isUint8Array(chunk)) throw call.invalid('the stream gave something other than bytes or text.');
      size += chunk.length;
      assertFits(call, size);
      yield chunk;
    }
    onEnd();
  } catch (error) {
    // Ended here, so that the caller gets the source's own error and not that of a broken connection.
    throw call.fail(call.finishedWith(error));
  }
}

function answeredEarly(): Failure {
  return new Failure(
    new LakeauthError('UNAVAILABLE', 'It was answered before the whole file had been sent.'),
    'unknown',
  );
}
