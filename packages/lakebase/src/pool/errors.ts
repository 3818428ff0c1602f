import { LakeauthError } from '@lakeauth/core';
import { type Call, permissionDenied } from '@lakeauth/core/internal';
import pg from 'pg';
import type { Connection } from '../connection/connection.js';
import { adviceOn } from './denials.js';

/** Carries pg's error through a call, whose audit event and span read only a `LakeauthError`. */
class PgFailure extends LakeauthError {}

/** What ends a call whose statement was sent and failed. */
export function failureOf(call: Call, connection: Connection, error: unknown): unknown {
  const fromServer = error instanceof pg.DatabaseError ? error : undefined;
  // A commit may have gone through before the connection ended. The call reports this as OUTCOME_UNKNOWN.
  if (fromServer ? endsConnection(fromServer) : connection.isLost) return error;
  const isDenied = fromServer?.code === '42501';
  if (isDenied) explainDenial(fromServer, call, connection.client.user as string);
  const options = { sqlState: fromServer?.code, cause: error };
  return call.finishedWith(new PgFailure(isDenied ? 'PERMISSION_DENIED' : 'STATEMENT_FAILED', '', options));
}

/** A statement's own errors stay pg's, because ORMs rely on them. */
export function asThrownByPg(error: unknown): unknown {
  if (!(error instanceof PgFailure)) return error;
  // As pg does: the stack then leads to the app's code, and not to a socket.
  if (error.cause instanceof Error) Error.captureStackTrace(error.cause);
  return error.cause;
}

function endsConnection({ severity, code }: pg.DatabaseError): boolean {
  return severity === 'FATAL' || severity === 'PANIC' || code?.startsWith('57P0') === true;
}

/** Adds the fix, and a `cause` by which the adapters answer as they do for a warehouse's denial. */
function explainDenial(error: pg.DatabaseError, { identity }: Call, role: string): void {
  const fix = adviceOn(error.message, role);
  const options = { sqlState: error.code, fix: fix ?? "Check that role's grants, and the table's row policies." };
  const cause = permissionDenied(identity, `${error.message}.`, options);
  Object.defineProperty(error, 'cause', { value: cause, writable: true, configurable: true });
  if (!fix) return;
  error.hint ??= fix;
  error.message = `${error.message}. ${fix}`;
}
