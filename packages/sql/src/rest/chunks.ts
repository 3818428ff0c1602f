import { LakeauthError } from '@lakeauth/core';
import type { Call } from '@lakeauth/core/internal';
import { download, LinkRefusedError } from '../protocol/download.js';
import { ahead, type Endpoint, type Outcome } from '../protocol/operation.js';
import { stagingUnsupported } from '../protocol/statement-failure.js';
import type { Chunk } from '../results/arrow.js';
import { incomplete } from '../results/incomplete.js';
import { decompress } from '../results/lz4.js';
import type { ResultData, StatementResult } from './messages.js';

/** A statement that has run over the Statement Execution API, and the way to its chunks. */
export interface ChunkSource extends Pick<StatementResult, 'manifest' | 'result'> {
  readonly call: Call;
  readonly endpoint: Endpoint;
  fetch(index: number): Promise<ResultData>;
  /** Gives the way to stop it. */
  keepAlive(): () => void;
}

/** A chunk with its bytes in hand. */
interface Loaded {
  readonly parts: readonly (Pick<ResultData, 'row_offset' | 'row_count'> & { readonly bytes: Buffer })[];
  readonly next: number | undefined;
}

/** What the layers above see of it. */
export function outcomeOf(source: ChunkSource): Outcome {
  const { manifest, result, call } = source;
  const { statementId } = call.details;
  if (manifest.is_volume_operation) throw call.finishedWith(stagingUnsupported(statementId));
  const columns = (manifest.schema.columns ?? []).map(({ name, type_text, type_name }) => ({
    name: name ?? '',
    type: type_text ?? type_name ?? 'UNKNOWN',
  }));
  const hasRows = Boolean(rowsAnnounced(source) || result?.row_count || result?.data_array?.length);
  if (hasRows && columns.length === 0) throw incomplete('it has rows, but no columns');
  const hasChunks = hasRows || holdsArrow(result) || (manifest.total_row_count !== 0 && manifest.total_chunk_count);
  return {
    firstColumn: columns[0]?.name,
    modifiedRows: 0,
    read(onFetched) {
      if (manifest.truncated) {
        const message = 'The warehouse cut the result short, at its own size limit. Select fewer rows or columns.';
        throw new LakeauthError('RESULT_TOO_LARGE', message, { statementId });
      }
      if (!hasChunks) onFetched();
      return { columns, chunks: hasChunks ? readChunks(source, onFetched) : [] };
    },
  };
}

/** Every chunk in order, one ahead of the consumer. Every row is accounted for, so that a gap cannot pass. */
function readChunks(source: ChunkSource, onFetched: () => void): AsyncIterable<Chunk> {
  const total = source.manifest.total_row_count;
  const stopKeepAlive = source.keepAlive();
  const load = async (index: number, data?: ResultData | null): Promise<Loaded> => {
    const loaded = await loadChunk(source, index, data).catch((error: unknown) => {
      // Asking for the chunk again gives a new link.
      if (error instanceof LinkRefusedError) return loadChunk(source, index);
      throw error;
    });
    if (loaded.next === undefined) {
      stopKeepAlive();
      onFetched();
    }
    return loaded;
  };
  let coming: Promise<Loaded> | undefined = ahead(load(0, source.result));

  return (async function* () {
    let position = 0;
    while (coming) {
      const { parts, next }: Loaded = await coming;
      coming = next === undefined ? undefined : ahead(load(next));
      for (const { bytes, row_offset, row_count } of parts) {
        const offset = row_offset ?? position;
        if (offset !== position) throw incomplete(`it went on at row ${offset} instead of row ${position}`);
        // A result in one piece may give its count only in the manifest.
        const rowCount = row_count ?? (position === 0 && !coming && parts.length === 1 ? total : 0) ?? 0;
        position += rowCount;
        yield { bytes, rowCount, mustBeEmpty: rowCount === 0 };
      }
    }
    const announced = rowsAnnounced(source);
    if (position < announced || position > (total ?? position))
      throw incomplete(`${position} rows came, of ${announced}`);
  })();
}

async function loadChunk(source: ChunkSource, index: number, given?: ResultData | null): Promise<Loaded> {
  const { call, endpoint, manifest } = source;
  const data = given?.attachment || given?.external_links ? given : await source.fetch(index);
  const parts: (ResultData & { bytes: Buffer })[] = [];
  if (data.attachment) parts.push({ ...data, bytes: await unpack(source, Buffer.from(data.attachment, 'base64')) });
  for (const link of data.external_links ?? []) {
    const bytes = await download(endpoint, { url: link.external_link, headers: link.http_headers }, call);
    parts.push({ ...link, bytes: await unpack(source, bytes) });
  }
  if (parts.length === 0 && data.row_count !== 0) throw incomplete(`chunk ${index} holds no Arrow data`);

  const last = parts.at(-1) ?? data;
  const following = (last.chunk_index ?? index) + 1;
  const next =
    last.next_chunk_index ??
    data.next_chunk_index ??
    (following < (manifest.total_chunk_count ?? 0) ? following : undefined);
  if (next !== undefined && next <= index) throw incomplete(`chunk ${index} leads back to chunk ${next}`);
  return { parts, next };
}

function holdsArrow(data: ResultData | null | undefined): boolean {
  return Boolean(data?.attachment || data?.external_links?.length);
}

/** The most rows that the manifest speaks of. */
function rowsAnnounced({ manifest: { total_row_count, chunks } }: ChunkSource): number {
  const last = chunks?.at(-1);
  return Math.max(total_row_count ?? 0, (last?.row_offset ?? 0) + (last?.row_count ?? 0));
}

function unpack({ manifest }: ChunkSource, bytes: Buffer): Buffer | Promise<Buffer> {
  const compression = manifest.result_compression ?? 'NONE';
  if (compression === 'LZ4_FRAME') return decompress(bytes);
  if (compression === 'NONE') return bytes;
  throw new LakeauthError('RESULT_INVALID', 'The result is compressed in a way that lakeauth cannot read. Use Thrift.');
}
