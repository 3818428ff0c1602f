import { array, lazy, number, object, type output, refine, string } from 'zod/mini';
import { maybe } from '../shared/json.js';
import { listing } from '../shared/listing.js';
import type { CallOptions } from '../shared/service-call.js';
import { wordsOf } from './message.js';
import { Id, messageFields } from './replies.js';
import { genieCall, messagesPath, type SpaceActor, spacePath } from './space.js';
import type { GenieConversation, GenieMessage } from './types.js';

const LISTING = { subject: 'The listing', effect: 'get' } as const;

const Conversation = lazy(() =>
  object({ conversation_id: Id, title: maybe(string()), created_timestamp: maybe(number()) }),
);
const Conversations = lazy(() =>
  object({ conversations: maybe(array(Conversation)), next_page_token: maybe(string()) }),
);

const Listed = lazy(() =>
  object({
    ...messageFields(),
    message_id: maybe(Id),
    id: maybe(Id),
    content: maybe(string()),
    created_timestamp: maybe(number()),
    feedback: maybe(object({ rating: maybe(string()) })),
  }).check(refine(({ message_id, id }) => message_id ?? id)),
);
const Messages = lazy(() => object({ messages: maybe(array(Listed)), next_page_token: maybe(string()) }));

export async function* conversations(
  actor: SpaceActor,
  options: CallOptions,
): AsyncGenerator<GenieConversation, void, undefined> {
  const call = genieCall(actor, { ...LISTING, action: 'genie.conversations' });
  yield* listing(call, options, Conversations, () => ({
    path: `${spacePath(actor)}/conversations`,
    read: (page) => ({ items: (page.conversations ?? []).map(toConversation) }),
  }));
}

export async function* messages(
  actor: SpaceActor,
  conversationId: string,
  options: CallOptions,
): AsyncGenerator<GenieMessage, void, undefined> {
  const call = genieCall(actor, { ...LISTING, action: 'genie.messages' });
  yield* listing(call, options, Messages, () => ({
    path: messagesPath(call, actor, conversationId),
    read: (page) => ({ items: (page.messages ?? []).map((listed) => toMessage(conversationId, listed)) }),
  }));
}

function toConversation({
  conversation_id,
  title = '',
  created_timestamp,
}: output<typeof Conversation>): GenieConversation {
  return { conversationId: conversation_id, title, createdAt: dateOf(created_timestamp) };
}

function toMessage(conversationId: string, listed: output<typeof Listed>): GenieMessage {
  const { message_id, id = '', content: question = '', status = 'SUBMITTED', feedback, created_timestamp } = listed;
  const rating = feedback?.rating === 'POSITIVE' ? 'positive' : feedback?.rating === 'NEGATIVE' ? 'negative' : 'none';
  return {
    conversationId,
    messageId: message_id ?? id,
    question,
    status,
    ...wordsOf(listed),
    rating,
    createdAt: dateOf(created_timestamp),
  };
}

function dateOf(ms: number | undefined): Date | undefined {
  return ms ? new Date(ms) : undefined;
}
