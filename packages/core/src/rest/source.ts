import type { Readable } from 'node:stream';
import { LakeauthError } from '../errors/lakeauth-error.js';

/** A request's body that is being read, and can be read only once. */
export interface Source {
  next(): Promise<IteratorResult<unknown>>;
  /** Lets go of it, even while a `next` is waiting. */
  close(): void;
}

/** Completes "its body is a stream that". */
export const WAS_READ = 'has been read already, by an earlier try, a listener or a body parser. Pass a new one.';

/** Generators and some stream libraries do not show that they have been read, so we remember them. */
const spent = new WeakSet<object>();
/** Iterables that have given something. One of those may start afresh, and must then give something again. */
const gaveData = new WeakSet<object>();

/** Whether any of a stream has been taken, or it has been closed. What is left of it would pass for the whole. */
export function wasRead(body: object): boolean {
  if (spent.has(body)) return true;
  if ('getReader' in body) {
    const { Readable } = process.getBuiltinModule('node:stream');
    return (body as ReadableStream).locked || Readable.isDisturbed(body as unknown as Readable);
  }
  const { readableDidRead, readableFlowing, flowing, destroyed, errored } = body as Readable & { flowing?: boolean };
  // One that has failed is left to give its own error, which names the cause.
  return (readableDidRead ?? readableFlowing ?? flowing) === true || (destroyed === true && !errored);
}

/** Starts to read a Web stream, a Node stream or any async iterable. */
export function openSource(body: AsyncIterable<unknown>): Source {
  if (['getReader', 'next', 'pipe', 'destroy'].some((member) => member in body)) spent.add(body);
  const source = 'getReader' in body ? openWebStream(body as ReadableStream) : openIterable(body);
  let owesData = gaveData.has(body);
  let isDone = false;
  return {
    async next() {
      const next = await source.next();
      isDone = next.done === true;
      if (isDone && owesData) throw new LakeauthError('PARAMETER_INVALID', `The body is a stream that ${WAS_READ}`);
      if (!isDone) gaveData.add(body);
      owesData = false;
      return next;
    },
    close() {
      // One that has ended is the caller's again: closing it could close a file that they still use.
      if (isDone) return;
      spent.add(body);
      source.close();
    },
  };
}

function openWebStream(stream: ReadableStream): Source {
  const reader = stream.getReader();
  return { next: () => reader.read() as ReturnType<Source['next']>, close: () => void reader.cancel().catch(ignore) };
}

function openIterable(body: AsyncIterable<unknown>): Source {
  const stream = body as Partial<Readable> & { method?: string };
  // A server's request is drained and not closed, since its client may read no reply until it has sent everything.
  const drained = stream.method ? stream.iterator?.({ destroyOnReturn: false }) : undefined;
  const iterator = drained ?? body[Symbol.asyncIterator]();
  return {
    next: () => iterator.next(),
    close() {
      // An iterator's `return` waits for a `next` that may never end.
      if (!drained) stream.destroy?.();
      Promise.resolve(iterator.return?.()).then(() => drained && stream.resume?.(), ignore);
    },
  };
}

function ignore(): void {}
