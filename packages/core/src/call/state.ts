import { isTokenRefusal } from '../errors/identity-errors.js';
import { type CallState, type ErrorCode, LakeauthError } from '../errors/lakeauth-error.js';

/** What sort of work a call asks for. With the call's state, this decides what a failure means. */
export interface Work {
  /** Names it at the start of a sentence, as in "The statement". */
  readonly subject: string;
  /** Doing it twice is harmless, so it may be resent in any state. */
  readonly idempotent?: boolean;
  /** It changes nothing, though a repeat may be costly and is left to the caller. */
  readonly readOnly?: boolean;
  /** It uses up a stream, so the same call cannot be made twice. */
  readonly singleUse?: boolean;
}

/** Failures that stop us from seeing the work, and say nothing about the work itself. */
const LOST_CONTACT: readonly ErrorCode[] = ['UNAVAILABLE', 'CONFIG_INVALID', 'USER_TOKEN_MISSING', 'PERMISSION_DENIED'];

/** Errors that already say how far the work got. */
const SELF_EXPLAINING: readonly ErrorCode[] = ['TIMEOUT', 'CLOSED', 'OUTCOME_UNKNOWN'];

/** Errors about a result, which keep their code when the work has run. */
const ABOUT_THE_RESULT: readonly ErrorCode[] = ['RESULT_INVALID', 'RESULT_TOO_LARGE'];

/** The one rule for sending work again, whether we do it or tell the caller that they may. */
export function mayResend(state: CallState, { idempotent }: Pick<Work, 'idempotent'>): boolean {
  return state === 'not-sent' || state === 'turned-away' || idempotent === true;
}

/** A sentence on how far the work got, for a call that was stopped from outside. */
export function describeState(state: CallState, { subject, idempotent, readOnly }: Work): string {
  if (state === 'not-sent' || state === 'turned-away') return `${subject} did not run.`;
  if (state === 'finished') return `${subject} had run, but its result had not been read to the end.`;
  return `${subject} had been sent${idempotent || readOnly ? '' : ', and may still take effect'}.`;
}

/** The error that a caller gets when `cause` ends a call in this state. `cause` is not the server's own verdict. */
export function errorFor(state: CallState, work: Work, cause: unknown, statementId?: string): unknown {
  if (mayResend(state, work)) return cause;
  const ours = cause instanceof LakeauthError ? cause : undefined;
  if (ours && SELF_EXPLAINING.includes(ours.code) && !ours.retryable) return cause;
  // Signing in again, or asking for less, is the right advice for a read. After a write it would repeat the write.
  const isRefusal = state !== 'unknown' && (isTokenRefusal(cause) || ours?.code === 'SCOPE_MISSING');
  if (work.readOnly && (isRefusal || ours?.code === 'RESULT_TOO_LARGE')) return cause;
  if (state !== 'finished') return outcomeUnknown(work, cause, statementId);

  if (!ours || (work.readOnly && !ours.retryable && !LOST_CONTACT.includes(ours.code))) return cause;
  const lead = `${work.subject} ran, but its result could not be read to the end.${work.readOnly ? '' : ' Do not repeat it.'}`;
  const code = ABOUT_THE_RESULT.includes(ours.code) ? ours.code : 'UNAVAILABLE';
  return new LakeauthError(code, `${lead} ${withoutAdvice(ours)}`, { retryable: false, statementId });
}

/** The error for work that was sent, and whose end was not seen because of `cause`. */
export function outcomeUnknown({ subject }: Work, cause: unknown, statementId?: string): LakeauthError {
  const ours = cause instanceof LakeauthError ? cause : undefined;
  const message =
    `${subject} was sent and no outcome came back, so it may have run. Repeat a read freely, but check the ` +
    `effect of a write first.${ours ? ` ${withoutAdvice(ours)}` : ''}`;
  return new LakeauthError('OUTCOME_UNKNOWN', message, { statementId, cause: ours ? undefined : cause });
}

/** The same error, unless it invites a repeat of work that has used up its stream. */
export function unlessSingleUse({ singleUse }: Work, error: unknown): unknown {
  if (!singleUse || !(error instanceof LakeauthError) || !error.retryable) return error;
  const message = `${withoutAdvice(error)} Its body was a stream, so it can be repeated only with a new one.`;
  return new LakeauthError(error.code, message, { retryable: false });
}

function withoutAdvice({ message }: LakeauthError): string {
  return message.replace(/ ?((Please )?Try again( later)?|Run the query again)\b\.?/gi, '');
}
