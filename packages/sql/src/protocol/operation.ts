import type { Call, Transport } from '@lakeauth/core/internal';
import type { Chunk } from '../results/arrow.js';
import type { Column } from '../results/values.js';
import type { Settings } from '../settings.js';
import type { Compiled } from '../statement/compile.js';

/** The scope that every SQL call needs. */
export const SQL_SCOPES: readonly string[] = ['sql'];

/** The most that one reply or result file may hold. */
export const MAX_BODY_BYTES = 512 * 1024 * 1024;

/** How to reach one warehouse. Its sockets are its own, so that `close` can end them. */
export interface Endpoint
  extends Pick<Settings, 'url' | 'catalog' | 'schema' | 'configuration' | 'cloudFetch' | 'timeoutMs'> {
  /** Sent with every request to the workspace. */
  readonly headers: Readonly<Record<string, string>>;
  readonly transport: Transport;
}

/** One statement, as it is put to the warehouse. */
export interface Submission {
  readonly call: Call;
  readonly statement: Compiled;
  readonly tags: readonly (readonly [key: string, value: string])[];
  /** Keeps the first page no larger than the call can use. */
  readonly rowsWanted: number;
}

/** One statement's life on the warehouse. Each protocol has its own, and nothing above this knows which is in use. */
export interface Operation {
  /** Sends the statement and waits for its end, keeping the call's state true. Throws if it failed. */
  run(): Promise<Outcome>;
  /** Whether nothing is left to cancel or close. */
  readonly isClosed: boolean;
  /** Cancels it if it may be running, and frees it. It never rejects, and takes a bounded time. */
  close(): Promise<void>;
}

/** A statement that has run. */
export interface Outcome {
  /** The name of its result's first column. Undefined when it has no result. */
  readonly firstColumn: string | undefined;
  /** The count in its status, which most statements leave out. */
  readonly modifiedRows: number;
  /** Starts on its result. `onFetched` is called once the warehouse is no longer needed for it. */
  read(onFetched: () => void): ArrowResult;
}

/** A result as Arrow bytes. */
export type ArrowResult = { readonly chunks: AsyncIterable<Chunk> | Iterable<Chunk> } & (
  | { /** The schema message, which the chunks lack. */ readonly schema: Uint8Array; readonly columns?: undefined }
  | {
      /** The names and types, where each chunk is a whole stream. */ readonly columns: Column[];
      readonly schema?: undefined;
    }
);

/** Work begun early is never awaited if the consumer leaves, and its failure must not become an unhandled rejection. */
export function ahead<T>(work: Promise<T>): Promise<T> {
  work.catch(() => {});
  return work;
}
