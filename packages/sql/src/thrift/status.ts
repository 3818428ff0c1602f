import type { ErrorReport } from '../protocol/statement-failure.js';
import { isError, type Replies, WIRE } from './messages.js';

export type OperationStatus = Replies['GetOperationStatus'];

const STATES = WIRE.TOperationState;
const UNDER_WAY: readonly unknown[] = [STATES.INITIALIZED_STATE, STATES.PENDING_STATE, STATES.RUNNING_STATE];
/** The SQLSTATE classes of a connection, a call, the system and an internal error, which a poll can meet by itself. */
const NOT_THE_STATEMENTS = /^(08|HY|58|XX)/;

/** What the warehouse says about a statement that has failed. A poll's own failure says nothing about the statement. */
export function failureReport(reply: OperationStatus): ErrorReport | undefined {
  const { status, operationState } = reply;
  if (operationState === STATES.ERROR_STATE) return isError(status) ? status : reply;
  return isError(status) && status.sqlState && !NOT_THE_STATEMENTS.test(status.sqlState) ? status : undefined;
}

/** Whether a statement with this last status, or none yet, may still be running. */
export function isUnderWay(reply: OperationStatus | undefined): boolean {
  if (!reply) return true;
  return isError(reply.status) ? !failureReport(reply) : UNDER_WAY.includes(reply.operationState);
}
