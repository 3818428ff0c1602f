import { LakeauthError } from '@lakeauth/core';
import { type Call, permissionDenied, redact } from '@lakeauth/core/internal';
import type { Message } from './replies.js';

/** Keeps what Genie answered apart from what it asks back, since both come as text. */
export function wordsOf({ attachments }: Message): { text: string; followUps: string[] } {
  const answers: string[] = [];
  const followUps: string[] = [];
  for (const { text, suggested_questions: suggested } of attachments ?? []) {
    if (text?.content) (text.purpose?.includes('FOLLOW_UP') ? followUps : answers).push(text.content);
    followUps.push(...(suggested?.questions ?? []));
  }
  return { text: answers.join('\n\n'), followUps };
}

/** The error for a message that ended without an answer. */
export function failureOf({ status, error }: Message, call: Call): LakeauthError | undefined {
  if (status === 'CANCELLED') return new LakeauthError('REQUEST_FAILED', 'The question was cancelled in Genie.');
  return status === 'FAILED' ? genieFailure(call, error?.type, error?.error) : undefined;
}

/** The error for a failure that Genie reports, of its own or of its query. */
export function genieFailure(call: Call, type = 'no type given', text = ''): LakeauthError {
  const detail = redact(`${type}: ${text}`, [call.credential.token]);
  const ids = { sqlState: /SQLSTATE: (\w{5})\b/.exec(text)?.[1], statementId: call.details.statementId };
  if (ids.sqlState === '42501' || /ACCESS_MISSING|PERMISSION/.test(type)) {
    return permissionDenied(call.identity, detail, ids);
  }
  if (type.includes('RATE_LIMIT')) {
    return new LakeauthError('UNAVAILABLE', `Genie has too many questions (${detail}). Try again later.`);
  }
  return new LakeauthError(
    'REQUEST_FAILED',
    `Genie could not answer (${detail}). Asking in other words may help.`,
    ids,
  );
}
