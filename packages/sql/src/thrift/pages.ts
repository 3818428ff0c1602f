import { LakeauthError } from '@lakeauth/core';
import { type Call, pollDelayMs, sleep } from '@lakeauth/core/internal';
import { download, LinkRefusedError } from '../protocol/download.js';
import { ahead, type Endpoint, type Outcome } from '../protocol/operation.js';
import { stagingUnsupported } from '../protocol/statement-failure.js';
import type { Chunk } from '../results/arrow.js';
import { decompress } from '../results/lz4.js';
import { replyMemoryOf } from './codec.js';
import type { Cursor, Page } from './cursor.js';
import { type Replies, type ResultLink, WIRE } from './messages.js';

/** A statement that has run over Thrift, and the way to its pages. */
export interface PageSource {
  readonly call: Call;
  readonly endpoint: Endpoint;
  readonly cursor: Cursor;
  readonly modifiedRows: number;
  /** Undefined when it has no result. */
  readonly metadata: Replies['GetResultSetMetadata'] | undefined;
  /** The warehouse has closed it, so it gives no further page, and no new link. */
  readonly isClosed: boolean;
  keepAlive(): void;
  /** The next page, or the one that starts at this row. It may be read into `spare`. */
  fetch(startRow?: number, spare?: Buffer): Promise<Page>;
}

const ARROW_FORMATS: readonly unknown[] = Object.values(WIRE.TSparkRowSetType);
const PARALLEL_DOWNLOADS = 3;
const MAX_EMPTY_PAGE_WAIT_MS = 2000;

/** What the layers above see of it. */
export function outcomeOf(source: PageSource): Outcome {
  const { metadata, modifiedRows, call } = source;
  const { statementId } = call.details;
  if (metadata?.isStagingOperation) throw call.finishedWith(stagingUnsupported(statementId));
  const columns = metadata?.schema?.columns;
  return {
    firstColumn: metadata && columns?.length !== 0 ? (columns?.[0]?.columnName ?? '') : undefined,
    modifiedRows,
    read(onFetched) {
      if (!metadata?.arrowSchema || !ARROW_FORMATS.includes(metadata.resultFormat)) {
        const message = 'The result is not in Arrow format, and no other keeps values exact.';
        throw new LakeauthError('RESULT_INVALID', `${message} Use a current SQL warehouse.`, { statementId });
      }
      source.keepAlive();
      return { schema: metadata.arrowSchema, chunks: readPages(source, onFetched) };
    },
  };
}

/** The Arrow bytes of a result, in order. At most one page, or a few files, are fetched ahead of the consumer. */
function readPages(source: PageSource, onFetched: () => void): AsyncIterable<Chunk> {
  const { call, endpoint, cursor } = source;
  let [emptyPages, renewedAt] = [0, -1];
  /** The memory of the last page whose rows have all been decoded. */
  let spare: Buffer | undefined;
  const isPacked = source.metadata?.lz4Compressed;
  const fetch = async (startRow?: number): Promise<Page> => {
    const into = spare;
    spare = undefined;
    if (emptyPages > 0) await sleep(pollDelayMs(emptyPages, MAX_EMPTY_PAGE_WAIT_MS), call.signal);
    const page = await source.fetch(startRow, into);
    // The links of a statement that is still open may have to be renewed.
    if (!page.hasMoreRows && (source.isClosed || !page.results?.resultLinks?.length)) onFetched();
    return page;
  };
  // Begun at once, so that a result of one page frees its session although nobody has asked for a row yet.
  let next: Promise<Page> | undefined = ahead(fetch());

  /** Gives each link's file, and says whether all came. It stops at one that has to be renewed. */
  async function* readLinks(links: readonly ResultLink[], isLastPage: boolean): AsyncGenerator<Chunk, boolean> {
    // Links that cannot be renewed are all used at once. They are one page, so their size is bounded.
    const atOnce = source.isClosed ? links.length : PARALLEL_DOWNLOADS;
    const files: Promise<Buffer>[] = [];
    for (const [at, link] of links.entries()) {
      for (const { fileLink: url, httpHeaders: headers } of links.slice(at + files.length, at + atOnce)) {
        files.push(ahead(download(endpoint, { url, headers }, call)));
      }
      const file = await files.shift()?.catch((error: unknown) => {
        if (!(error instanceof LinkRefusedError) || source.isClosed || renewedAt === cursor.position) throw error;
      });
      if (!file) {
        renewedAt = cursor.position;
        return false;
      }
      cursor.takeLink(link);
      if (isLastPage && at === links.length - 1) onFetched();
      yield { bytes: isPacked ? await decompress(file) : file, rowCount: Number(link.rowCount) };
    }
    return true;
  }

  return (async function* () {
    while (next) {
      const { results, hasMoreRows }: Page = await next;
      const batches = results?.arrowBatches ?? [];
      const links: readonly ResultLink[] = results?.resultLinks ?? [];
      const isEmpty = ![...batches, ...links].some(({ rowCount }) => Number(rowCount) > 0);
      emptyPages = isEmpty ? emptyPages + 1 : 0;
      // Links expire, so the next page of them is not asked for until it is needed.
      next = hasMoreRows && links.length === 0 ? ahead(fetch()) : undefined;

      for (const { batch, rowCount } of batches) {
        yield { bytes: isPacked ? await decompress(batch) : batch, rowCount: Number(rowCount) };
      }
      spare = replyMemoryOf(batches.map(({ batch }) => batch));
      if (links.length > 0 && (!(yield* readLinks(links, !hasMoreRows)) || hasMoreRows)) next = fetch(cursor.position);
    }
    cursor.assertWhole();
  })();
}
