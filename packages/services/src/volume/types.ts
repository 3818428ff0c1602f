import type { CallOptions } from '../shared/service-call.js';

/** A file or a directory. */
export interface VolumeEntry {
  readonly name: string;
  /** Relative to the volume, so it can be passed to any method. */
  readonly path: string;
  readonly isDirectory: boolean;
  /** In bytes. A directory has none. */
  readonly size: number | undefined;
  readonly modifiedAt: Date | undefined;
}

/**
 * A file's contents: text, bytes, a Blob, a Node stream or any other async iterable, or a Web stream. The last is given
 * by its shape, because the DOM's `ReadableStream` and Node's are different types.
 */
export type UploadBody =
  | string
  | ArrayBuffer
  | ArrayBufferView
  | { readonly size: number; stream(): unknown }
  | AsyncIterable<Uint8Array | string>
  | { readonly locked: boolean; getReader(): unknown };

/** Options of `list`. `timeoutMs` limits each pause and not the whole. */
export interface ListOptions extends CallOptions {
  /** Also lists every directory below. An entry comes after its parent. */
  recursive?: boolean;
}

/** Options of `upload`. For a stream, `timeoutMs` limits each pause and not the whole. */
export interface UploadOptions extends CallOptions {
  /** Replaces a file that is already there, which is otherwise a `CONFLICT`. */
  overwrite?: boolean;
}

/** Options of `download`. Once the reply has begun, `timeoutMs` limits each pause in it. */
export interface DownloadOptions extends CallOptions {
  /** Only these bytes, counted from 0. `end` is included, and defaults to the last. */
  range?: { start: number; end?: number };
  /** Fails with `CONFLICT` if the file has changed since. Use it when you read one file in several ranges. */
  ifUnmodifiedSince?: Date;
}

/** A volume as one identity. Every path is relative to the volume, and cannot leave it. */
export interface VolumeFiles {
  /** What a directory holds, fetched a page at a time. Default: the top of the volume. */
  list(path?: string, options?: ListOptions): AsyncGenerator<VolumeEntry, void, undefined>;
  /** Describes a file or a directory, or rejects with `NOT_FOUND`. */
  stat(path: string, options?: CallOptions): Promise<VolumeEntry>;
  /** Writes a file, and any directories above it. A stream is always closed afterwards, and a Node request drained. */
  upload(path: string, body: UploadBody, options?: UploadOptions): Promise<void>;
  /** A file as a `Response` whose body streams, and resumes after a cut if the file is unchanged. A handler can return it as it is. */
  download(path: string, options?: DownloadOptions): Promise<Response>;
  /** Deletes a file, or an empty directory. */
  delete(path: string, options?: CallOptions): Promise<void>;
  /** Makes a directory and any above it. One that exists already is left as it is. */
  createDirectory(path: string, options?: CallOptions): Promise<void>;
}
