import { LakeauthError } from '@lakeauth/core';
import { type Call, permissionDenied, redact, scopeMissing } from '@lakeauth/core/internal';
import { SQL_SCOPES } from './operation.js';
import { type Sender, scrub, warehouseSaid } from './sender.js';

/** What the warehouse says about a request or statement that failed. */
export interface ErrorReport {
  readonly sqlState?: string | null;
  readonly displayMessage?: string | null;
  readonly errorMessage?: string | null;
}

/** The warehouse does not offer something that was asked for, and ran nothing. It may be asked again without it. */
export class UnsupportedError extends LakeauthError {
  readonly #feature: 'tags' | 'thrift' | 'delivery';

  constructor(feature: 'tags' | 'thrift' | 'delivery', ...rest: ConstructorParameters<typeof LakeauthError>) {
    super(...rest);
    this.#feature = feature;
  }

  get feature(): 'tags' | 'thrift' | 'delivery' {
    return this.#feature;
  }
}

const NOT_READY = new RegExp(
  [
    'Invalid (Session|Operation)Handle',
    'Session ?handle.{0,100} has not been initialized or had already closed',
    "Couldn't create directory /local_disk",
    'TEMPORARILY_UNAVAILABLE',
    'background threadpool cannot accept new task',
  ].join('|'),
  'i',
);
const THRIFT_REFUSED = /not supported for Thrift protocol/i;
const NOT_SCHEDULED = /Query could not be scheduled/i;
/** Another writer committed first, and this statement changed nothing. */
const WRITE_CONFLICT = /\bDELTA_(CONCURRENT_(APPEND|DELETE_\w+|TRANSACTION|WRITE)|(METADATA|PROTOCOL)_CHANGED)\b/;
const MISSING_SETTING = /^(?:[\w .]+: )*\[CONFIG_NOT_AVAILABLE\b/;

/** The class in `[TABLE_OR_VIEW_NOT_FOUND] ...`. It comes before any text that a statement's author chose. */
function errorClassOf(message: string): string | undefined {
  return /\[([A-Z][A-Z_]{4,})(?:\.[A-Z_.]+)?\]/.exec(message)?.[1];
}

/** Whether the warehouse turned a request away because it is starting, or no longer knows the session. */
export function isNotReady(message: string, sender: Sender): boolean {
  const errorClass = errorClassOf(message) ?? 'TEMPORARILY_UNAVAILABLE';
  return errorClass === 'TEMPORARILY_UNAVAILABLE' && warehouseSaid(NOT_READY, message, sender);
}

/** The error for a request that `isNotReady`. */
export function notReady(detail: string): LakeauthError {
  const message = `The warehouse is starting, or has dropped the SQL session (${detail}). Try again later.`;
  return new LakeauthError('UNAVAILABLE', message);
}

/** The report's text, without the Java stack trace and without tokens. */
export function messageOf({ displayMessage, errorMessage }: ErrorReport, { credential }: Sender): string {
  const [message = ''] = (displayMessage || errorMessage || 'it gave no reason').split(/\n\s+at [\w$.]+\(/, 1);
  return redact(message, [credential.token]);
}

/** The error for a statement that the warehouse failed or refused. `lead` starts its message. */
export function statementFailure(
  report: ErrorReport,
  sender: Sender,
  statementId?: string,
  lead = 'The statement failed:',
): LakeauthError {
  const { identity, credential, statement } = sender;
  const message = messageOf(report, sender);
  const errorClass = errorClassOf(message);
  const sqlState = report.sqlState || /SQLSTATE: (\w{5})\b/.exec(message)?.[1];
  // Data errors quote values after the warehouse has reformatted them, which a search for ours would miss.
  const quotesData = sqlState?.startsWith('22') && errorClass !== 'USER_RAISED_EXCEPTION';
  const detail = scrub(quotesData ? hideQuoted(message) : message, sender);
  const ids = { sqlState, statementId };

  if (errorClass === 'OP_NOT_SUPPORTED_READ_ONLY') {
    return scopeMissing(identity, SQL_SCOPES, credential.scopes, 'not-granted');
  }
  const denied = errorClass ? errorClass === 'INSUFFICIENT_PERMISSIONS' : /\bPERMISSION_DENIED:/.test(message);
  if (denied || sqlState === '42501') return permissionDenied(identity, detail, ids);

  // Only then is it certain that no statement has run.
  if (sender.isOpening && (sqlState === 'KP001' || THRIFT_REFUSED.test(message))) {
    const fix = "Leave `protocol` at 'auto', or set it to 'rest'.";
    return new UnsupportedError('thrift', 'CONFIG_INVALID', `This warehouse refuses Thrift (${detail}). ${fix}`, ids);
  }
  const lacksSetting = MISSING_SETTING.test(message) && (sqlState ?? '42K0I') === '42K0I';
  if (lacksSetting && warehouseSaid(/query_tags/i, message, sender)) {
    return new UnsupportedError('tags', 'STATEMENT_FAILED', `${lead} ${detail}`, ids);
  }
  const isPassing = WRITE_CONFLICT.test(errorClass ?? '')
    ? warehouseSaid(WRITE_CONFLICT, message, sender)
    : (errorClass ?? 'INTERNAL_ERROR') === 'INTERNAL_ERROR' && warehouseSaid(NOT_SCHEDULED, message, sender);
  // The earlier statements of a script may have taken effect.
  const retryable = isPassing && statement?.effect !== 'unknown';
  return new LakeauthError('STATEMENT_FAILED', `${lead} ${detail}`, { ...ids, retryable });
}

/** Records on the call that the warehouse ended its statement with this error, and gives the error back. */
export function failedWith(call: Call, error: LakeauthError): LakeauthError {
  if (!(error instanceof UnsupportedError)) return call.finishedWith(error);
  call.heard('turned-away');
  return error;
}

/** What a statement is reported to have said when someone else cancelled it. */
export const CANCELLED: ErrorReport = { displayMessage: 'it was cancelled on the warehouse. See the query history.' };

/** The result of such a statement is a signed link that the client is meant to act on, so no file has moved. */
export function stagingUnsupported(statementId?: string): LakeauthError {
  const message = 'PUT, GET and REMOVE are not supported. Use a Volume, from @lakeauth/services.';
  return new LakeauthError('STATEMENT_FAILED', message, { statementId });
}

function hideQuoted(message: string): string {
  return message.replace(/(?<=\bvalue )(?:[A-Z_]+ )?'(?:[^'\\]|\\.)*'/g, '[value]');
}
