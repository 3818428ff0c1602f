import type * as thrift from '@databricks/sql/thrift/TCLIService_types.js';

/** The calls that we make, and the reply to each. */
export interface Replies {
  OpenSession: thrift.TOpenSessionResp;
  CloseSession: thrift.TCloseSessionResp;
  ExecuteStatement: thrift.TExecuteStatementResp;
  GetOperationStatus: thrift.TGetOperationStatusResp;
  GetResultSetMetadata: thrift.TGetResultSetMetadataResp;
  FetchResults: thrift.TFetchResultsResp;
  CancelOperation: thrift.TCancelOperationResp;
  CloseOperation: thrift.TCloseOperationResp;
}

export type Method = keyof Replies;
export const METHODS: readonly Method[] = [
  'OpenSession',
  'CloseSession',
  'ExecuteStatement',
  'GetOperationStatus',
  'GetResultSetMetadata',
  'FetchResults',
  'CancelOperation',
  'CloseOperation',
];

export type Status = thrift.TStatus;
export type SessionHandle = thrift.TSessionHandle;
export type ResultLink = thrift.TSparkArrowResultLink;
export type OperationHandle = thrift.TOperationHandle;

/** The driver's enum values that we use, under its names. Spelled out, so that importing them loads nothing. */
export const WIRE = {
  TProtocolVersion: { SPARK_CLI_SERVICE_PROTOCOL_V8: 42248 },
  TStatusCode: { ERROR_STATUS: 3, INVALID_HANDLE_STATUS: 4 },
  TOperationState: {
    INITIALIZED_STATE: 0,
    RUNNING_STATE: 1,
    FINISHED_STATE: 2,
    CANCELED_STATE: 3,
    ERROR_STATE: 5,
    PENDING_STATE: 7,
    TIMEDOUT_STATE: 8,
  },
  TSparkRowSetType: { ARROW_BASED_SET: 0, URL_BASED_SET: 3 },
  TFetchOrientation: { FETCH_NEXT: 0 },
} as const;

/** A statement's id in the query history. */
export function statementIdOf({ operationId }: OperationHandle): string {
  const hex = operationId.guid.toString('hex');
  return `${hex.slice(0, 8)}-${hex.slice(8, 12)}-${hex.slice(12, 16)}-${hex.slice(16, 20)}-${hex.slice(20)}`;
}

/** Whether the status of a reply, or of a part of one, reports a failure. */
export function isError({ statusCode }: Status): boolean {
  return statusCode >= WIRE.TStatusCode.ERROR_STATUS;
}

/** Thrift makes nearly every field optional. A reply that reports success must hold what its call was for. */
export function isComplete(method: string, reply: { readonly status: Status }): boolean {
  const has = (field: string): boolean => Reflect.get(reply, field) != null;
  if (isError(reply.status) || /^(Close|Cancel)/.test(method)) return true;
  if (method === 'GetResultSetMetadata') return has('schema') || has('resultFormat');
  return has(MAIN_FIELDS[method] ?? 'operationHandle');
}

/** Any other call starts an operation. */
const MAIN_FIELDS: Readonly<Record<string, string>> = {
  OpenSession: 'sessionHandle',
  GetOperationStatus: 'operationState',
  FetchResults: 'results',
  GetInfo: 'infoValue',
};
