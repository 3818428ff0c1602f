import { LakeauthError } from '@lakeauth/core';
import { createParser } from 'eventsource-parser';
import type { ServiceCall } from '../shared/service-call.js';
import { modelFailed } from './failure.js';
import { Progress } from './progress.js';
import { withBody } from './replies.js';

const ERROR_LINE = /(?<![^\r\n])event: ?error(?=[\r\n])/g;

/** How far we read ahead of the caller. A whole answer fits, so its event is written even if nobody reads it. */
const READ_AHEAD_BYTES = 16 * 1024 * 1024;

/** A chunk, or the error that follows the chunks before it. */
type Piece = Uint8Array | { readonly error: unknown };

/** Passes a stream of events on unchanged, and ends the call with it. A stream that stops early fails. */
export function relayStream(call: ServiceCall, response: Response, disguise = (error: unknown) => error): Response {
  const size = (piece: Piece | undefined): number => (piece instanceof Uint8Array ? piece.length : 0);
  const queue = new TransformStream<Piece, Piece>({}, undefined, { highWaterMark: READ_AHEAD_BYTES, size });
  const writer = queue.writable.getWriter();
  const reader = queue.readable.getReader();

  call.restartClock();
  call.unref();
  void call
    .run(() => pump(call, response, writer))
    .then(
      () => writer.close(),
      (error) => writer.write({ error }),
    )
    // Either rejects only when the caller has stopped reading.
    .catch(() => {});

  const body = new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        const { done, value } = await reader.read();
        if (done) controller.close();
        else if (value instanceof Uint8Array) controller.enqueue(value);
        else controller.error(disguise(value.error));
      },
      cancel(reason) {
        call.end('cancelled');
        return reader.cancel(reason);
      },
    },
    { highWaterMark: 0 },
  );
  return withBody(response, body);
}

async function pump(call: ServiceCall, response: Response, writer: WritableStreamDefaultWriter<Piece>): Promise<void> {
  const progress = new Progress();
  const decoder = new TextDecoder();
  let hasEnded = false;
  let partLine = '';
  const parser = createParser({
    onEvent: (event) => (hasEnded ? progress.noteUnfinished(event) : progress.note(event)),
  });
  try {
    for await (const chunk of response.body ?? []) {
      call.restartClock();
      const text = decoder.decode(chunk, { stream: true });
      const end = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1;
      // The parser drops an event that has no data, so every error event is given an empty line of it.
      if (end > 0) parser.feed((partLine + text.slice(0, end)).replace(ERROR_LINE, 'data:\n$&'));
      partLine = end > 0 ? text.slice(end) : partLine + text;
      if (progress.failure !== undefined) break;
      await writer.write(chunk);
      if (progress.isClosed) return;
    }
  } catch (error) {
    call.signal.throwIfAborted();
    if (!(error instanceof LakeauthError) || error.code === 'TIMEOUT') throw error;
  }
  hasEnded = true;
  // Makes the parser give up any event that it holds, even one that has only its name.
  parser.feed(`${partLine}\ndata: \n\n`);
  if (progress.failure !== undefined) throw modelFailed(call, progress.failure);
  if (progress.isWhole) return;
  const message =
    "The model's stream was cut off before its end, so the answer so far is incomplete. It was not sent again.";
  throw call.finishedWith(new LakeauthError('REQUEST_FAILED', message));
}
