import { createOpenAICompatible } from '@ai-sdk/openai-compatible';
import { Serving, textOf } from '@lakeauth/services';
import { generateText, jsonSchema, stepCountIs, streamText, tool } from 'ai';
import OpenAI from 'openai';
import { describe, expect, test } from 'vitest';
import { collect, failureOf, setUp, streamed } from './support.js';

const CHAT = '/serving-endpoints/chat/completions';
const ANSWER = 'Do not approve it.';
const replies = [
  { match: 'orders', tool: 'count_orders', arguments: { status: 'öpen', days: 7 } },
  { match: 'refund', text: ANSWER },
];
const LISTS = ['databricks-gemini-2-5-pro', 'system.ai.gpt-oss-120b'];
const MODELS = ['chat', ...LISTS];
const asking = (content) => [{ role: 'user', content }];
const event = (data, name = '') => `${name && `event: ${name}\n`}data: ${JSON.stringify(data)}\n\n`;

async function clients() {
  const sample = await setUp({ models: MODELS.map((name) => ({ name, replies })) });
  const options = new Serving({ workspace: sample.workspace }).as(sample.user());
  const openai = new OpenAI(options);
  const chat = (fields = {}) =>
    openai.chat.completions.create({ model: 'chat', messages: asking('refund'), ...fields });
  return { ...sample, openai, chat, provider: createOpenAICompatible(options) };
}

test.each([
  ['Yes.', 'Yes.'],
  [null, ''],
  [undefined, ''],
  [
    [
      { type: 'text', text: 'Do not ' },
      { type: 'output_text', text: 'approve' },
    ],
    'Do not approve',
  ],
  [
    [{ type: 'reasoning', text: 'Approve?', summary: [{ type: 'summary_text', text: 'Hm' }] }, { type: 'image_url' }],
    '',
  ],
])('the text of %j is %j', (content, text) => {
  expect(textOf(content)).toBe(text);
});

test.each([[{ content: 'secret' }], [7], [[null]], [[{ type: 'text', text: { value: 'secret' } }]]])(
  'textOf refuses %j, which would otherwise be a shorter answer',
  (content) => {
    const refusal = { code: 'RESULT_INVALID', message: expect.not.stringContaining('secret') };
    expect(() => textOf(content)).toThrow(expect.objectContaining(refusal));
  },
);

describe.each(MODELS)('the stand-in %s', (model) => {
  test('sends text in the form that its name calls for, which textOf and the AI SDK both read', async () => {
    const { chat, provider } = await clients();
    const whole = (await chat({ model })).choices[0].message.content;
    const pieces = (await collect(await chat({ model, stream: true }))).map(({ choices }) => choices[0].delta.content);
    expect([textOf(whole), pieces.map(textOf).join('')]).toEqual([ANSWER, ANSWER]);
    const strings = [whole, ...pieces].filter((content) => typeof content === 'string').join('');
    expect(strings).toBe(LISTS.includes(model) ? '' : ANSWER + ANSWER);
    expect(await streamText({ model: provider(model), prompt: 'refund' }).text).toBe(ANSWER);
  });

  test.each(['whole', 'streamed'])('calls a tool through openai, %s, and answers with its result', async (form) => {
    const { openai, chat } = await clients();
    const body = {
      model,
      messages: asking('How many orders?'),
      tools: [{ type: 'function', function: { name: 'count_orders' } }],
    };
    const reply = await (form === 'whole' ? chat(body) : openai.chat.completions.stream(body).finalChatCompletion());
    const [{ message, finish_reason }] = reply.choices;
    const [call] = message.tool_calls;
    expect([finish_reason, call.function.name]).toEqual(['tool_calls', 'count_orders']);
    expect(JSON.parse(call.function.arguments)).toEqual(replies[0].arguments);
    body.messages.push(message, { role: 'tool', tool_call_id: call.id, content: '{"count":3}' });
    expect(textOf((await chat(body)).choices[0].message.content)).toBe('{"count":3}');
  });
});

// Not Gemini, whose signature the AI SDK does not send back.
describe.each(['chat', LISTS[1]])('the stand-in %s', (model) => {
  test.each([generateText, streamText])('calls a tool through the AI SDK (%#)', async (generate) => {
    const { provider } = await clients();
    const count_orders = tool({ inputSchema: jsonSchema({ type: 'object' }), execute: async (input) => input });
    const options = { model: provider(model), prompt: 'orders?', tools: { count_orders }, stopWhen: stepCountIs(3) };
    expect(JSON.parse(await (await generate(options)).text)).toEqual(replies[0].arguments);
  });
});

test.each(['whole', 'streamed'])('a stand-in calls a tool through the Responses API, %s', async (form) => {
  const { openai } = await clients();
  const body = { model: 'chat', input: asking('orders?'), tools: [{ type: 'function', name: 'count_orders' }] };
  const reply = await (form === 'whole'
    ? openai.responses.create(body)
    : openai.responses.stream(body).finalResponse());
  const [call] = reply.output;
  expect([call.name, JSON.parse(call.arguments)]).toEqual(['count_orders', replies[0].arguments]);
  body.input.push(call, { type: 'function_call_output', call_id: call.call_id, output: 'Three.' });
  expect((await openai.responses.create(body)).output_text).toBe('Three.');
});

const failed = { error: { error_code: 'INTERNAL_ERROR', message: 'The tool broke.' } };

test.each([
  ["an agent's last event", event({ databricks_output: failed }), /The tool broke/],
  ['a completed response', event({ type: 'response.completed', response: { databricks_output: failed } }), /broke/],
  ['an event with other fields', event({ error: 'Overloaded.', response: 'none' }), /Overloaded/],
  ['an event named error', event({ message: 'Overloaded.' }, 'error'), /Overloaded/],
  ['an event named error that is not JSON', 'event: error\ndata: Overloaded.\n\n', /Overloaded/],
  ['an event named error that has no data', 'event: error\n\n', /no reason given/],
  ['the same with CRLF', 'event:error\r\n\r\n', /no reason given/],
  ['a finish reason', event({ choices: [{ delta: {}, finish_reason: 'error' }] }), /no reason given/],
  ["a response's status", event({ type: 'response.completed', response: { status: 'failed' } }), /no reason given/],
  ['content that is no text', event({ choices: [{ delta: { content: { a: 1 } } }] }), /could not be read/],
  ['an event of the wrong shape', event({ choices: [null] }), /could not be read/],
])('a failure in %s fails the stream, although [DONE] follows', async (_, last, message) => {
  const { chat, mock, outcomes } = await clients();
  const half = event({ choices: [{ index: 0, delta: { content: 'Half ' } }] });
  mock.onRequest('POST', CHAT, streamed([half, last, 'data: [DONE]\n\n']).handler);
  const error = await failureOf(collect(await chat({ stream: true })));
  expect(error).toMatchObject({ code: 'REQUEST_FAILED', message: expect.stringMatching(message) });
  expect(outcomes()).toEqual(['model.query error REQUEST_FAILED']);
});

test("an agent's failure fails a whole reply too, and its trace alone does not", async () => {
  const { chat, mock, outcomes } = await clients();
  const outputs = [failed, { trace: {}, error: null }];
  mock.onRequest('POST', CHAT, () => ({ choices: [], databricks_output: outputs.shift() }));
  expect((await failureOf(chat())).cause.message).toContain('The tool broke.');
  await chat();
  expect(outcomes()).toEqual(['model.query error REQUEST_FAILED', 'model.query success']);
});

test("a 400 in OpenAI's shape keeps its code, type and param", async () => {
  const { chat, mock } = await clients();
  const fields = { code: 'context_length_exceeded', type: 'invalid_request_error', param: 'messages' };
  mock.onRequest('POST', CHAT, () => Response.json({ error: { ...fields, message: 'Too long.' } }, { status: 400 }));
  expect(await failureOf(chat())).toMatchObject({ ...fields, status: 400, message: '400 Too long.' });
});

test("a 400's odd field loses none of the others", async () => {
  const { chat, mock } = await clients();
  const error = { code: 'context_length_exceeded', param: ['messages'], message: 'Too long.' };
  mock.onRequest('POST', CHAT, () => Response.json({ error }, { status: 400 }));
  expect(await failureOf(chat())).toMatchObject({ code: error.code, message: '400 Too long.' });
});

const agentError = event({ databricks_output: failed });

test.each([
  ["half an agent's error", agentError.slice(0, -9), 'error REQUEST_FAILED'],
  ["an agent's error with no blank line", agentError.slice(0, -1), 'error REQUEST_FAILED'],
  ['the name of an error event', 'event: error', 'error REQUEST_FAILED'],
  ['token counts with no blank line', event({ choices: [], usage: {} }).trim(), 'success'],
  ['half of [DONE]', 'data: [DO', 'success'],
])('a finished answer that ends in %s', async (_, last, outcome) => {
  const { chat, mock, outcomes } = await clients();
  const whole = event({ choices: [{ index: 0, delta: { content: 'Yes.' }, finish_reason: 'stop' }] });
  mock.onRequest('POST', CHAT, streamed([whole, last]).handler);
  const ended = await collect(await chat({ stream: true })).then(
    () => 'success',
    ({ code }) => `error ${code}`,
  );
  expect([ended, outcomes()]).toEqual([outcome, [`model.query ${outcome}`]]);
});

const failedResponse = { object: 'response', status: 'failed', error: failed.error, output: [] };

test.each([
  ['responses', failedResponse, 'error REQUEST_FAILED'],
  ['responses', { status: 'failed', output: [] }, 'error REQUEST_FAILED'],
  ['chat/invocations', failedResponse, 'error REQUEST_FAILED'],
  ['chat/completions', { choices: [{ message: { content: 'Half' }, finish_reason: 'error' }] }, 'error REQUEST_FAILED'],
  ['chat/completions', { choices: [], ...failed }, 'error REQUEST_FAILED'],
  ['responses', { object: 'response', status: 'incomplete', error: null, output: [] }, 'success'],
  ['chat/invocations', { predictions: [1], status: 'failed', error: 0.5 }, 'success'],
])('a whole reply from %s of %j is %s', async (route, reply, outcome) => {
  const { openai, mock, outcomes } = await clients();
  mock.onRequest('POST', `/serving-endpoints/${route}`, () => Response.json(reply));
  const ended = await openai.post(`/${route}`, { body: { model: 'chat' } }).then(
    () => 'success',
    ({ cause }) => `error ${cause.code}`,
  );
  expect([ended, outcomes()]).toEqual([outcome, [`model.query ${outcome}`]]);
});

describe('a stand-in with tools', () => {
  const offer = (name, parameters = {}) => [{ type: 'function', function: { name, parameters } }];
  const call = { id: '1', type: 'function', function: { name: 'count_orders', arguments: '{}' } };
  const calling = [...asking('orders?'), { role: 'assistant', tool_calls: [call] }];
  const answered = [...calling, { role: 'tool', tool_call_id: '1', content: '7' }];

  test.each([
    ['$schema', LISTS[0], { tools: offer('count_orders', { $schema: 'draft' }) }],
    ['thoughtSignature', LISTS[0], { messages: answered }],
    ['result', 'chat', { messages: calling }],
  ])('refuses a request for its %s, like %s', async (word, model, fields) => {
    const { chat } = await clients();
    const refusal = { status: 400, message: expect.stringContaining(word) };
    expect(await failureOf(chat({ model, ...fields }))).toMatchObject(refusal);
  });

  test('refuses none of that if no reply of its own calls a tool', async () => {
    const { workspace, user } = await setUp({ models: [{ name: 'gemini' }] });
    const openai = new OpenAI(new Serving({ workspace }).as(user()));
    const body = { model: 'gemini', messages: calling, tools: offer('count_orders', { $schema: 'draft' }) };
    expect((await openai.chat.completions.create(body)).choices[0].finish_reason).toBe('stop');
  });

  test('answers with the text of the tool that was called', async () => {
    const both = ['other', 'count_orders'].map((name) => ({ match: 'orders', tool: name, text: `${name}:` }));
    const { workspace, user } = await setUp({ models: [{ name: 'chat', replies: both }] });
    const openai = new OpenAI(new Serving({ workspace }).as(user()));
    const { choices } = await openai.chat.completions.create({ model: 'chat', messages: answered });
    expect(choices[0].message.content).toBe('count_orders: 7');
  });
});
