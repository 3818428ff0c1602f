import { LakeauthError } from '@lakeauth/core';
import { type Call, permissionDenied, redact } from '@lakeauth/core/internal';
import type { Attachment, Message } from './replies.js';
import type { GenieAnswer } from './types.js';

/** Genie may try again after a query that it did not like, so the last is the one that it answered from. */
export function lastQuery({ attachments }: Message): Attachment | undefined {
  return attachments?.findLast(({ query }) => query);
}

/** Keeps what Genie answered apart from what it withdrew and what it asks back, since all come as text. */
export function wordsOf(message: Message): Pick<GenieAnswer, 'text' | 'followUps' | 'sql'> {
  const { attachments = [] } = message;
  const first = attachments.findIndex(({ query }) => query);
  const last = attachments.findLastIndex(({ query }) => query);
  const kept = attachments.filter((_, at) => at <= first || at >= last);
  // Where no purpose is given, the summary is the text that has no id. Text before the query cannot be it.
  const hasSummary = attachments
    .slice(Math.max(last, 0))
    .some(({ text, attachment_id: id }) => text?.content && !text.purpose && !id);
  const answers: string[] = [];
  const followUps: string[] = [];
  for (const { text, attachment_id: id, suggested_questions: suggested } of kept) {
    const isQuestion = text?.purpose ? text.purpose.includes('FOLLOW_UP') : hasSummary && id;
    if (text?.content) (isQuestion ? followUps : answers).push(text.content);
    followUps.push(...(suggested?.questions ?? []));
  }
  return { text: answers.join('\n\n'), followUps, sql: lastQuery(message)?.query?.query };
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
