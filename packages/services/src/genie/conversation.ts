import { Failure } from '@lakeauth/core/internal';
import { withIds } from '../shared/errors.js';
import { json, unreadable } from '../shared/json.js';
import { type Actor, ServiceCall, type Verb } from '../shared/service-call.js';
import { failureOf, wordsOf } from './message.js';
import { Asked, Id, Message } from './replies.js';
import { readResult } from './result.js';
import type { GenieAnswer, GenieCallOptions, GenieMessageIds } from './types.js';

const OPTIONS = ['onStatus', 'allowTruncated'];
const SHARED = { subject: 'The question', scope: 'genie' };
const ASK: Verb = { ...SHARED, action: 'genie.ask', effect: 'ask', options: ['conversationId', ...OPTIONS] };
const RESUME: Verb = { ...SHARED, action: 'genie.resume', effect: 'repeatable', options: OPTIONS };

/** Any other status, known or not, means that Genie is still at work. */
const FINAL = ['COMPLETED', 'FAILED', 'CANCELLED', 'QUERY_RESULT_EXPIRED'];
const MAX_POLL_MS = 3000;

const isId = (value: unknown): value is string => Id.safeParse(value).success;

export function ask(
  actor: Actor,
  spaceId: string,
  content: string,
  options: GenieCallOptions & { conversationId?: string },
): Promise<GenieAnswer> {
  return answerTo(actor, ASK, spaceId, options, async (call, space) => {
    const { conversationId: earlier } = options;
    if (typeof content !== 'string' || !content.trim()) throw call.invalid('the question must be text, and not empty.');
    if (earlier !== undefined && !isId(earlier))
      throw call.invalid('`conversationId` must be that of an earlier answer.');

    const path = earlier ? `${space}/conversations/${earlier}/messages` : `${space}/start-conversation`;
    const ids = await call.request(path, { method: 'POST', json: { content } }, async (response) => {
      const sent = await json(Asked)(response);
      if (sent instanceof Failure) return sent;
      const { conversation_id: conversationId = earlier, message_id: messageId = sent.id } = sent;
      return conversationId && messageId ? { conversationId, messageId } : unreadable();
    });
    call.state = 'accepted';
    return ids;
  });
}

export function resume(
  actor: Actor,
  spaceId: string,
  ids: GenieMessageIds,
  options: GenieCallOptions,
): Promise<GenieAnswer> {
  return answerTo(actor, RESUME, spaceId, options, async (call) => {
    const { conversationId, messageId } = ids ?? {};
    if (!isId(conversationId) || !isId(messageId)) {
      throw call.invalid('it needs { conversationId, messageId }, as an answer or the error of `ask` holds them.');
    }
    call.state = 'accepted';
    return { conversationId, messageId };
  });
}

/** One call: `find` says which message, and the rest waits for it and reads its rows. */
function answerTo(
  actor: Actor,
  verb: Verb,
  spaceId: string,
  options: GenieCallOptions,
  find: (call: ServiceCall, space: string) => Promise<GenieMessageIds>,
): Promise<GenieAnswer> {
  const call = new ServiceCall(actor, verb, `genie/spaces/${spaceId}`);
  const known: Partial<GenieMessageIds> = {};
  const answer = call.perform(options, async () => {
    const { onStatus, allowTruncated = false } = options;
    call.assertFlags({ allowTruncated });
    if (onStatus !== undefined && typeof onStatus !== 'function') throw call.invalid('`onStatus` must be a function.');

    const space = `/api/2.0/genie/spaces/${spaceId}`;
    const ids = await find(call, space);
    Object.assign(known, ids);
    const path = `${space}/conversations/${ids.conversationId}/messages/${ids.messageId}`;
    const message = await finalMessage(call, path, (status) => onStatus?.(status, { ...ids }));
    call.state = 'finished';

    // Genie may try again after a query that it did not like, so the last is the one that it answered from.
    const attachment = message.attachments?.findLast(({ query }) => query);
    call.details.statementId = attachment?.query?.statement_id;
    const failure = failureOf(message, call);
    if (failure) throw call.finishedWith(failure);
    const expired = message.status === 'QUERY_RESULT_EXPIRED';
    const result = attachment
      ? await readResult(call, path, attachment, { expired, allowTruncated })
      : { columns: [], rows: [], truncated: false };
    return { ...wordsOf(message), sql: attachment?.query?.query, ...result, ...ids };
  });
  return withIds(answer, known, options?.signal);
}

async function finalMessage(call: ServiceCall, path: string, onStatus: (status: string) => unknown): Promise<Message> {
  call.waitingFor = 'Genie, which goes on working: pass the two ids on this error to `resume`';
  let last: string | undefined;
  for (let polls = 0; ; polls++) {
    await call.pause(polls, MAX_POLL_MS);
    const message = await call.followUp(path, {}, json(Message));
    const { status = 'SUBMITTED' } = message;
    try {
      if (status !== last) await onStatus(status);
    } catch (error) {
      // The caller's own error, which says nothing of whether the question ran.
      throw call.finishedWith(error);
    }
    if (FINAL.includes(status)) return message;
    last = status;
  }
}
