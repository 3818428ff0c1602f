import { createHash, type Hash } from 'node:crypto';
import { LakeauthError } from '@lakeauth/core';
import type { DownloadOptions } from './types.js';

/** A date has whole seconds and comes from another clock, so it tells versions apart only once it is this old. */
const SETTLED_MS = 60_000;
/** Cuts in a row with no new byte after the first of them. */
const MAX_CUTS = 3;

/** Asks for the same download again, with these options changed. */
type Reopen = (options: Pick<DownloadOptions, 'range' | 'ifUnmodifiedSince'>) => Promise<Response>;

/** A reply's body, which goes on after a cut. It never joins the bytes of two versions of a file. */
export function resumable(
  first: Response,
  range: DownloadOptions['range'],
  reopen: Reopen,
): ReadableStream<Uint8Array> {
  const download = new Download(first, range, reopen);
  return new ReadableStream({
    type: 'bytes',
    async pull(controller) {
      const chunk = await download.read();
      if (download.isCancelled) return;
      if (chunk) return controller.enqueue(chunk);
      controller.close();
      controller.byobRequest?.respond(0);
    },
    cancel: () => download.cancel(),
  });
}

class Download {
  isCancelled = false;
  #reply: Response;
  #reader: ReadableStreamDefaultReader<Uint8Array<ArrayBuffer>> | undefined;
  #delivered = 0;
  readonly #length: number | undefined;
  readonly #version: Version;
  /** The file's date, if that proves it unchanged. */
  readonly #settledAt: Date | undefined;
  /** Otherwise the bytes delivered so far are read again, and must have this hash. */
  readonly #hash: Hash | undefined;

  constructor(
    first: Response,
    private readonly range: DownloadOptions['range'],
    private readonly reopen: Reopen,
  ) {
    const { headers } = first;
    const modified = new Date(headers.get('last-modified') ?? '');
    const isSettled = Date.parse(headers.get('date') ?? '') - modified.getTime() >= SETTLED_MS;
    this.#length = lengthOf(first);
    if (isSettled && this.#length !== undefined) this.#settledAt = modified;
    else this.#hash = createHash('sha256');
    this.#reply = first;
    this.#version = versionOf(first);
  }

  /** The next chunk, or nothing at the end. */
  async read(): Promise<Uint8Array<ArrayBuffer> | undefined> {
    for (let cuts = 0; ; cuts++) {
      if (cuts > 0) await this.#resume();
      try {
        const chunk = cuts > 0 && this.#hash ? await this.#readPast(this.#hash) : await this.#next();
        if (!chunk && this.#delivered < (this.#length ?? 0))
          throw new LakeauthError('UNAVAILABLE', 'The download was cut off before its end.');
        if (chunk) this.#hash?.update(chunk);
        this.#delivered += chunk?.length ?? 0;
        return chunk;
      } catch (error) {
        const isCut = error instanceof LakeauthError && error.code === 'UNAVAILABLE';
        if (!isCut || this.isCancelled || cuts + 1 === MAX_CUTS) throw error;
      }
    }
  }

  cancel(): Promise<void> {
    this.isCancelled = true;
    return this.#release();
  }

  async #resume(): Promise<void> {
    const { start = 0, end } = this.range ?? {};
    const rest = { range: { start: start + this.#delivered, end }, ifUnmodifiedSince: this.#settledAt };
    this.#reply = await this.reopen(this.#settledAt ? rest : {});
    this.#reader = undefined;
    if (this.isCancelled) return this.#release();
    if (!isSameVersion(this.#version, versionOf(this.#reply))) throw await this.#changed();
  }

  /** Reads the delivered bytes again, and gives the first chunk after them. */
  async #readPast(delivered: Hash): Promise<Uint8Array<ArrayBuffer> | undefined> {
    const again = createHash('sha256');
    let after: Uint8Array<ArrayBuffer> | undefined;
    for (let left = this.#delivered; left > 0; ) {
      const chunk = await this.#next();
      if (!chunk) break;
      again.update(chunk.subarray(0, left));
      after = chunk.subarray(left);
      left -= chunk.length;
    }
    if (!again.digest().equals(delivered.copy().digest())) throw await this.#changed();
    return after?.length ? after : this.#next();
  }

  async #next(): Promise<Uint8Array<ArrayBuffer> | undefined> {
    // Taken late, because a reply that is dropped unread frees its connection only while it has no reader.
    this.#reader ??= this.#reply.body?.getReader();
    return (await this.#reader?.read())?.value;
  }

  async #release(): Promise<void> {
    await (this.#reader ?? this.#reply.body)?.cancel().catch(() => {});
  }

  async #changed(): Promise<LakeauthError> {
    await this.#release();
    return new LakeauthError('CONFLICT', 'The download was cut, and the file has changed since. Download it again.');
  }
}

/** How many bytes a reply's body will give. That of a compressed one is unknown. */
function lengthOf({ headers }: Response): number | undefined {
  const length = headers.get('content-length');
  return length && !headers.has('content-encoding') ? Number(length) : undefined;
}

/** A file's date and whole size, as far as a reply gives them. */
type Version = [modified: string | null, size: number | undefined];

function versionOf(reply: Response): Version {
  const { status, headers } = reply;
  const size = status === 206 ? Number(headers.get('content-range')?.split('/')[1]) : lengthOf(reply);
  return [headers.get('last-modified'), size];
}

function isSameVersion([modified, size]: Version, [laterModified, laterSize]: Version): boolean {
  return modified === laterModified && (!size || !laterSize || size === laterSize);
}
