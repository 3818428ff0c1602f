import { parseJsonObject } from '@lakeauth/core/internal';
import { refusePermission } from '../auth/gate.js';
import type { AuthorizedExchange } from '../exchange.js';
import { apiError, json } from '../http/replies.js';
import type { Service, ServiceContext } from '../service.js';
import { byKey, isAllowed, isText, pageOf } from '../stand-ins.js';
import { checkSpace } from './check.js';
import { type Conversation, Message, newId } from './message.js';
import type { MockGenieSpace } from './options.js';

const MAX_CONVERSATIONS = 10_000;
const PATH = /^\/api\/2\.0\/genie\/spaces(?:\/([^/]+)(?:\/conversations\/([^/]+)(?:\/messages\/([^/]+))?)?(.*))?$/;

const missing = (what: string): Response => apiError(404, 'RESOURCE_DOES_NOT_EXIST', `${what} does not exist.`);

/** Genie conversations. */
export function genieService({ warehouse }: ServiceContext, listed: readonly MockGenieSpace[] = []): Service {
  const spaces = byKey('genie', listed, checkSpace);
  /** Oldest first. */
  const conversations = new Map<string, Conversation>();

  const spaceJson = ({ id, title = `Stand-in for ${id}` }: MockGenieSpace): object => ({
    space_id: id,
    title,
    warehouse_id: warehouse.settings.id,
  });

  function forget({ id, messages }: Conversation): void {
    for (const message of messages) message.cancel();
    conversations.delete(id);
  }

  async function ask(request: Request, conversation: Conversation, toJson: (sent: Message) => object) {
    const content = parseJsonObject(await request.text())?.content;
    if (!isText(content)) return apiError(400, 'INVALID_PARAMETER_VALUE', "Field 'content' is required.");
    const message = new Message(warehouse, conversation, content);
    conversation.messages.push(message);
    conversations.set(conversation.id, conversation);
    if (conversations.size > MAX_CONVERSATIONS) forget(conversations.values().next().value as Conversation);
    return json(toJson(message));
  }

  function serveSpace({ request, url, grant }: AuthorizedExchange, call: string, space: MockGenieSpace) {
    if (call === 'GET ') return json(spaceJson(space));
    if (call === 'POST /start-conversation') {
      const conversation = { id: newId(), space, owner: grant.principal, messages: [] };
      return ask(request, conversation, (message) => ({
        conversation_id: conversation.id,
        message_id: message.id,
        conversation: conversationJson(conversation),
        message: message.submitted(),
      }));
    }
    if (call !== 'GET /conversations') return undefined;
    const own = [...conversations.values()].filter((one) => one.space === space && one.owner === grant.principal);
    const [page, next_page_token] = pageOf(own.reverse(), url);
    return json({ conversations: page.map(conversationJson), next_page_token });
  }

  function serveConversation({ request, url }: AuthorizedExchange, call: string, conversation: Conversation) {
    if (call === 'POST /messages') return ask(request, conversation, (message) => message.submitted());
    if (call === 'GET /messages') {
      const [page, next_page_token] = pageOf(conversation.messages.toReversed(), url);
      return json({ messages: page.map((message) => message.current()), next_page_token });
    }
    if (call !== 'DELETE ') return undefined;
    forget(conversation);
    return json({});
  }

  return {
    paths: PATH,
    env: listed[0] && { DATABRICKS_GENIE_SPACE_ID: listed[0].id },
    reset: () => conversations.forEach(forget),
    serve(exchange) {
      const { request, url, grant, record } = exchange;
      const [, spaceId, conversationId, messageId, rest = ''] = PATH.exec(url.pathname) ?? [];
      const call = `${request.method} ${rest}`;
      const isOpen = (space: MockGenieSpace): boolean => isAllowed(space, grant.principal.caller);
      if (!spaceId) return call === 'GET ' ? json({ spaces: listed.filter(isOpen).map(spaceJson) }) : undefined;

      record.resource = spaceId;
      const space = spaces.get(spaceId);
      if (!space) return missing(`The space ${spaceId}`);
      if (!isOpen(space)) {
        return refusePermission(exchange, `You do not have permission to use the space ${spaceId}. It needs CAN_RUN.`);
      }
      if (!conversationId) return serveSpace(exchange, call, space);

      const conversation = conversations.get(conversationId);
      // Another caller's conversation is as good as absent.
      if (conversation?.space !== space || conversation.owner !== grant.principal) {
        return missing(`The conversation ${conversationId}`);
      }
      if (!messageId) return serveConversation(exchange, call, conversation);
      const message = conversation.messages.find(({ id }) => id === messageId);
      return message ? serveMessage(request, call, message) : missing(`The message ${messageId}`);
    },
  };
}

async function serveMessage(request: Request, call: string, message: Message): Promise<Response | undefined> {
  if (call === 'GET ') return json(await message.polled());
  if (call === 'POST /feedback') return rate(request, message);
  if (!/^(GET \/attachments\/\w+\/query-result|POST \/attachments\/\w+\/execute-query)$/.test(call)) return undefined;
  if (!call.includes(`/${message.queryId}/`)) return missing('The query attachment');
  if (call.startsWith('POST')) message.execute();
  const result = message.queryResult();
  return result ? json(result) : missing('The query attachment');
}

async function rate(request: Request, message: Message): Promise<Response> {
  const rating = parseJsonObject(await request.text())?.rating;
  if (rating !== 'POSITIVE' && rating !== 'NEGATIVE' && rating !== 'NONE') {
    return apiError(400, 'INVALID_PARAMETER_VALUE', "Field 'rating' must be POSITIVE, NEGATIVE or NONE.");
  }
  message.rating = rating;
  return json({});
}

function conversationJson({ id, space, messages: [first] }: Conversation): object {
  return { id, conversation_id: id, space_id: space.id, title: first?.content, created_timestamp: first?.created };
}
