import { type Actor, ServiceCall, type Verb } from '../shared/service-call.js';
import { Id } from './replies.js';
import type { GenieMessageIds } from './types.js';

/** One identity, and the space that it acts in. */
export interface SpaceActor extends Actor {
  readonly spaceId: string;
}

export function genieCall(actor: SpaceActor, verb: Omit<Verb, 'scope'>): ServiceCall {
  return new ServiceCall(actor, { ...verb, scope: 'genie' }, `genie/spaces/${actor.spaceId}`);
}

export function spacePath({ spaceId }: SpaceActor): string {
  return `/api/2.0/genie/spaces/${spaceId}`;
}

// An id may come from a browser, so each is checked before it goes into a path.

export function messagesPath(call: ServiceCall, actor: SpaceActor, conversationId: unknown): string {
  if (!isId(conversationId)) throw call.invalid('`conversationId` must be that of an earlier answer.');
  return `${spacePath(actor)}/conversations/${conversationId}/messages`;
}

export function messagePath(call: ServiceCall, actor: SpaceActor, ids: GenieMessageIds | undefined): string {
  if (!isId(ids?.conversationId) || !isId(ids.messageId)) {
    throw call.invalid('it needs { conversationId, messageId }, as an answer or the error of `ask` holds them.');
  }
  return `${messagesPath(call, actor, ids.conversationId)}/${ids.messageId}`;
}

const isId = (value: unknown): value is string => Id.safeParse(value).success;
