import { LakeauthError } from '@lakeauth/core';
import { json } from '../shared/json.js';
import type { ServiceCall } from '../shared/service-call.js';
import { genieFailure } from './message.js';
import { type Attachment, LaterChunk, QueryResult, type Statement } from './replies.js';
import type { GenieAnswer } from './types.js';
import { rowReader } from './values.js';

const MAX_POLL_MS = 1000;

/** The rows of an answer's query. One whose result has expired is run again. */
export async function readResult(
  call: ServiceCall,
  messagePath: string,
  { attachment_id: id = '', query }: Attachment,
  { expired, allowTruncated }: { expired: boolean; allowTruncated: boolean },
): Promise<Pick<GenieAnswer, 'columns' | 'rows' | 'truncated'>> {
  const statement = await endedStatement(call, `${messagePath}/attachments/${encodeURIComponent(id)}`, expired);
  const { manifest } = statement;
  const columns = (manifest?.schema?.columns ?? []).map(({ name = '', type_text, type_name = 'STRING' }) => ({
    name,
    type: type_text ?? type_name,
  }));
  if (columns.length === 0)
    throw new LakeauthError('RESULT_INVALID', "Genie's result came without its columns. Ask again.");
  const cells = await allCells(call, statement);

  // The message's own counts are those of the first run.
  const counted = statement.statement_id === query?.statement_id ? query?.query_result_metadata : undefined;
  const total = Math.max(manifest?.total_row_count ?? 0, counted?.row_count ?? 0);
  const truncated = Boolean(manifest?.truncated || counted?.is_truncated) || cells.length < total;
  if (truncated && !allowTruncated) {
    const fix = 'Ask a narrower question, or pass `allowTruncated: true`; with that, `resume` reads these rows.';
    throw new LakeauthError('RESULT_TOO_LARGE', `Genie gave only the first ${cells.length} rows of its result. ${fix}`);
  }
  return { columns, rows: cells.map(rowReader(columns)), truncated };
}

async function endedStatement(call: ServiceCall, path: string, expired: boolean): Promise<Statement> {
  let rerun = expired;
  let hasRerun = false;
  for (let polls = 0; ; polls++) {
    await call.pause(polls, MAX_POLL_MS);
    const [route, method] = rerun ? ['execute-query', 'POST'] : ['query-result', 'GET'];
    const { statement_response: statement } = await call.followUp(`${path}/${route}`, { method }, json(QueryResult));
    const { state, error } = statement.status;
    call.details.statementId = statement.statement_id ?? call.details.statementId;
    if (state === 'SUCCEEDED') return statement;

    hasRerun ||= rerun;
    rerun = state === 'CLOSED' && !hasRerun;
    if (!rerun && state !== 'PENDING' && state !== 'RUNNING') {
      throw call.finishedWith(
        genieFailure(call, error?.error_code ?? state, error?.message ?? 'its query has no result'),
      );
    }
  }
}

async function allCells(call: ServiceCall, { statement_id: id = '', result }: Statement): Promise<unknown[][]> {
  const chunks = [result ?? {}];
  // Chunks count up from 0, so a reply that points anywhere else cannot keep this going.
  while (chunks.at(-1)?.next_chunk_index === chunks.length) {
    const path = `/api/2.0/sql/statements/${encodeURIComponent(id)}/result/chunks/${chunks.length}`;
    chunks.push(await call.followUp(path, {}, json(LaterChunk)));
  }
  return chunks.flatMap(
    ({ data_array, data_typed_array = [] }) =>
      data_array ?? data_typed_array.map(({ values = [] }) => values.map((cell) => cell?.str ?? null)),
  );
}
