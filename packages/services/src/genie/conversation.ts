import { Failure, rules } from '@lakeauth/core/internal';
import { withIds } from '../shared/errors.js';
import { json, unreadable } from '../shared/json.js';
import type { ServiceCall, Verb } from '../shared/service-call.js';
import { failureOf, lastQuery, wordsOf } from './message.js';
import { Asked, Message } from './replies.js';
import { readResult } from './result.js';
import { genieCall, messagePath, messagesPath, type SpaceActor, spacePath } from './space.js';
import type { GenieAnswer, GenieCallOptions, GenieMessageIds } from './types.js';

const OPTIONS = {
  onStatus: rules.custom((value) => typeof value === 'function', 'must be a function'),
  allowTruncated: rules.boolean(),
};
const subject = 'The question';
const ASK = {
  subject,
  action: 'genie.ask',
  effect: 'ask',
  options: { conversationId: undefined, ...OPTIONS },
} as const;
const RESUME = { subject, action: 'genie.resume', effect: 'repeatable', options: OPTIONS } as const;

/** Any other status, known or not, means that Genie is still at work. */
const FINAL = ['COMPLETED', 'FAILED', 'CANCELLED', 'QUERY_RESULT_EXPIRED'];
const MAX_POLL_MS = 3000;

export function ask(
  actor: SpaceActor,
  content: string,
  options: GenieCallOptions & { conversationId?: string },
): Promise<GenieAnswer> {
  return answerTo(actor, ASK, options, async (call) => {
    const { conversationId: earlier } = options;
    if (typeof content !== 'string' || !content.trim()) throw call.invalid('the question must be text, and not empty.');
    const path = earlier === undefined ? `${spacePath(actor)}/start-conversation` : messagesPath(call, actor, earlier);
    return call.request(path, { method: 'POST', json: { content }, goesOn: true }, async (response) => {
      const sent = await json(Asked)(response);
      if (sent instanceof Failure) return sent;
      const { conversation_id: conversationId = earlier, message_id: messageId = sent.id } = sent;
      return conversationId && messageId ? { conversationId, messageId } : unreadable();
    });
  });
}

export function resume(actor: SpaceActor, ids: GenieMessageIds, options: GenieCallOptions): Promise<GenieAnswer> {
  return answerTo(actor, RESUME, options, async (call) => {
    messagePath(call, actor, ids);
    const { conversationId, messageId } = ids;
    call.heard('accepted');
    return { conversationId, messageId };
  });
}

/** One call: `find` says which message, and the rest waits for it and reads its rows. */
function answerTo(
  actor: SpaceActor,
  verb: Omit<Verb, 'scope'>,
  options: GenieCallOptions,
  find: (call: ServiceCall) => Promise<GenieMessageIds>,
): Promise<GenieAnswer> {
  const call = genieCall(actor, verb);
  const known: Partial<GenieMessageIds> = {};
  const answer = call.perform(options, async () => {
    const ids = await find(call);
    Object.assign(known, ids);
    return readAnswer(call, messagePath(call, actor, ids), ids, options);
  });
  return withIds(answer, known, options?.signal);
}

async function readAnswer(
  call: ServiceCall,
  path: string,
  ids: GenieMessageIds,
  { onStatus, allowTruncated = false }: GenieCallOptions,
): Promise<GenieAnswer> {
  const message = await finalMessage(call, path, (status) => onStatus?.(status, { ...ids }));
  call.heard('finished');

  const attachment = lastQuery(message);
  call.details.statementId = attachment?.query?.statement_id;
  const failure = failureOf(message, call);
  if (failure) throw call.finishedWith(failure);
  const expired = message.status === 'QUERY_RESULT_EXPIRED';
  const result = attachment
    ? await readResult(call, path, attachment, { expired, allowTruncated })
    : { columns: [], rows: [], truncated: false };
  return { ...wordsOf(message), ...result, ...ids };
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
