import type { Call } from '@lakeauth/core/internal';
import type { Endpoint, Submission } from '../protocol/operation.js';
import { type SessionHandle, WIRE } from './messages.js';

const PAGE_ROWS = 50_000;
const INLINE_PAGE_BYTES = 8 * 1024 * 1024;
/** A page of links is measured by the files behind them, and one file can be over 20 MB. */
const LINKED_PAGE_BYTES = 100 * 1024 * 1024;
/** Ours should pass first, so that the caller hears which limit it was. */
const SERVER_DEADLINE_SLACK_S = 5;
const MAX_SERVER_DEADLINE_S = 2 ** 31 - 1;
const NATIVE_TYPES = {
  timestampAsArrow: true,
  decimalAsArrow: true,
  complexTypesAsArrow: true,
  intervalTypesAsArrow: false,
};

/** A quick statement comes back from this one request: finished, with its rows, and closed. */
export function executeRequest(
  sessionHandle: SessionHandle | undefined,
  endpoint: Endpoint,
  submission: Submission,
  lz4: boolean,
): object {
  const { call, statement, tags } = submission;
  return {
    sessionHandle,
    statement: statement.text,
    parameters: statement.parameters.map(({ name, type, text }) =>
      text === null ? { name } : { name, type, value: { stringValue: text } },
    ),
    confOverlay: tags.length > 0 ? { query_tags: tagText(tags) } : undefined,
    runAsync: true,
    queryTimeout: serverDeadline(call),
    getDirectResults: pageSize(endpoint, submission),
    canReadArrowResult: true,
    canDownloadResult: endpoint.cloudFetch,
    canDecompressLZ4Result: lz4,
    useArrowNativeTypes: NATIVE_TYPES,
  };
}

/** Tags as the `query_tags` setting holds them. */
export function tagText(tags: Submission['tags']): string {
  return tags.map(([key, value]) => `${key}:${value.replace(/[\\:,]/g, '\\$&')}`).join();
}

/** The seconds after which the warehouse is to end a statement, in case this process is killed. */
export function serverDeadline(call: Call): number {
  return Math.min(Math.ceil(call.remainingMs() / 1000) + SERVER_DEADLINE_SLACK_S, MAX_SERVER_DEADLINE_S);
}

/** The fields of a FetchResults besides its handle. Without `startRowOffset`, it goes on from the last page. */
export function fetchRequest(endpoint: Endpoint, submission: Submission, startRowOffset?: number): object {
  const orientation = WIRE.TFetchOrientation.FETCH_NEXT;
  return { ...pageSize(endpoint, submission), orientation, fetchType: 0, startRowOffset };
}

function pageSize({ cloudFetch }: Endpoint, { rowsWanted }: Submission): { maxRows: number; maxBytes: number } {
  return { maxRows: Math.min(PAGE_ROWS, rowsWanted), maxBytes: cloudFetch ? LINKED_PAGE_BYTES : INLINE_PAGE_BYTES };
}
