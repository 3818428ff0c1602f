import { randomUUID } from 'node:crypto';
import { json } from '../http/replies.js';
import type { MockModel } from './options.js';
import { type Body, eventStream, type Script, scriptFor, type ToolCall } from './script.js';
import { fragmentsOf, toolUse } from './tools.js';

/** A response's one item, and the events that build it up in a stream. */
type Output = [item: object, events: object[]];

/** The Responses API, which agents speak too. */
export function responses(model: MockModel, body: Body): Response {
  const script = scriptFor(model, body.input, toolUse(body));
  const { words, promptTokens } = script;
  const [item, building] = script.call ? functionCall(script.call) : message(script);
  const response = {
    id: `resp_${randomUUID()}`,
    object: 'response',
    created_at: Math.floor(Date.now() / 1000),
    model: script.model,
    status: 'completed',
    output: [item],
    usage: { input_tokens: promptTokens, output_tokens: words.length, total_tokens: promptTokens + words.length },
  };
  if (!body.stream) return json(response);

  const events = [
    { type: 'response.created', response: { ...response, status: 'in_progress', output: [], usage: null } },
    ...building,
    { type: 'response.output_item.done', output_index: 0, item },
    { type: 'response.completed', response },
  ];
  return eventStream(events.map((event, sequence_number) => ({ ...event, sequence_number })));
}

function message({ text, words }: Script): Output {
  const part = { type: 'output_text', text, annotations: [] };
  const item = { id: `msg_${randomUUID()}`, type: 'message', role: 'assistant', status: 'completed', content: [part] };
  const place = { item_id: item.id, output_index: 0, content_index: 0 };
  const events = [
    added({ ...item, content: [] }),
    { type: 'response.content_part.added', ...place, part: { ...part, text: '' } },
    ...words.map((delta) => ({ type: 'response.output_text.delta', ...place, delta })),
  ];
  return [item, events];
}

function functionCall({ id: call_id, ...called }: ToolCall): Output {
  const item = { id: `fc_${randomUUID()}`, type: 'function_call', status: 'completed', call_id, ...called };
  const place = { item_id: item.id, output_index: 0 };
  const events = [
    added({ ...item, arguments: '' }),
    ...fragmentsOf(called.arguments).map((delta) => ({
      type: 'response.function_call_arguments.delta',
      ...place,
      delta,
    })),
    { type: 'response.function_call_arguments.done', ...place, ...called },
  ];
  return [item, events];
}

function added(item: object): object {
  return { type: 'response.output_item.added', output_index: 0, item: { ...item, status: 'in_progress' } };
}
