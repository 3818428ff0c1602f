import { LakeauthError } from '../errors/lakeauth-error.js';
import { networkFailure } from '../http/network-failure.js';
import { MAX_TIMER_MS, onAbortWhileAlive } from '../time/abort.js';

const UNFINISHED = { retryable: false, state: 'finished' } as const;

/** A reply's connection broke before its body ended. */
export class BodyCutError extends LakeauthError {
  constructor({ host }: URL, raw: unknown) {
    const { cause } = networkFailure(raw, '', host);
    super('UNAVAILABLE', `The request was answered, but the reply from ${host} was cut off (${cause}).`, UNFINISHED);
  }
}

/**
 * The same reply, with a body that fails with our errors when it is cut or pauses for longer than `pauseMs`, and with
 * a signal's reason when that aborts. The signals are followed for as long as the body lives, and no longer.
 */
export function watchBody(response: Response, url: URL, pauseMs: number, signals: readonly AbortSignal[]): Response {
  // A Response cannot be made with a status past 599.
  if (!response.body || response.status > 599) return response;
  let reader: ReadableStreamDefaultReader<Uint8Array> | undefined;
  // Taken late, because fetch frees the connection of a reply that is dropped unread only while it has no reader.
  const source = (): ReadableStreamDefaultReader<Uint8Array> => {
    reader ??= (response.body as ReadableStream<Uint8Array>).getReader();
    return reader;
  };
  let controller: ReadableByteStreamController;
  let unlinks: (() => void)[] = [];
  const unlink = (): void => {
    for (const each of unlinks) each();
  };
  const fail = (reason: unknown): void => {
    unlink();
    controller.error(reason);
    source().cancel().catch(ignore);
  };
  const giveUp = (): void => {
    const message = `The request was answered, but the reply from ${url.host} paused for ${pauseMs} ms.`;
    fail(new LakeauthError('TIMEOUT', `${message} Raise \`timeoutMs\` if it needs longer.`, UNFINISHED));
  };

  async function pull(): Promise<void> {
    const timer = setTimeout(giveUp, Math.min(pauseMs, MAX_TIMER_MS));
    const { value } = await source()
      .read()
      .finally(() => clearTimeout(timer));
    if (value?.length === 0) return pull();
    // Copied, because a byte stream takes over the memory that it is given.
    if (value) return controller.enqueue(new Uint8Array(value));
    unlink();
    controller.close();
    controller.byobRequest?.respond(0);
  }

  const body = new ReadableStream({
    type: 'bytes',
    start(given) {
      controller = given;
    },
    // Once the stream has failed or been cancelled, failing it again does nothing.
    pull: () => pull().catch((raw: unknown) => fail(new BodyCutError(url, raw))),
    cancel(reason) {
      unlink();
      return source().cancel(reason).catch(ignore);
    },
  });
  unlinks = signals.map((signal) => onAbortWhileAlive(signal, fail));
  const aborted = signals.find((signal) => signal.aborted);
  if (aborted) fail(aborted.reason);

  const { status, headers } = response;
  // The constructor takes no URL, and refuses some reason phrases that fetch lets through.
  const kept = { url: { value: response.url }, statusText: { value: response.statusText } };
  return Object.defineProperties(new Response(body, { status, headers }), kept);
}

function ignore(): void {}
