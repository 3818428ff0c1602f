import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { expect, onTestFinished, test, vi } from 'vitest';
import { ANA, BEN, call, sampleMock } from './support/sample.js';
import { sdkClient } from './support/sdk.js';

const CHAT = '/serving-endpoints/chat/completions';
const replies = [{ match: 'REFUND', text: 'Refunds take five days.' }];
const messages = [{ role: 'user', content: 'How long does a refund take?' }];

function setUp(model = {}) {
  const mock = sampleMock({ scopes: ['model-serving'], models: [{ name: 'chat', replies, ...model }] });
  const post = (body, { who = ANA, path = CHAT, ...init } = {}) =>
    call(mock, mock.tokenFor(who), path, { body: { model: 'chat', messages, ...body }, ...init });
  return { mock, post };
}

async function chunksOf(response) {
  const events = (await response.text()).split('\n\n').slice(0, -1);
  expect(events.pop()).toBe('data: [DONE]');
  return events.map((event) => JSON.parse(event.replace(/^data: /, '')));
}

test("Databricks' SDK finds an endpoint and invokes it for chat, embeddings and predictions", async () => {
  const { servingEndpoints } = await sdkClient(setUp().mock, ANA);
  expect(await servingEndpoints.get({ name: 'chat' })).toMatchObject({
    task: 'llm/v1/chat',
    state: { ready: 'READY' },
  });
  const query = (body) => servingEndpoints.query({ name: 'chat', ...body });
  expect(await query({ messages })).toMatchObject({
    'served-model-name': 'chat',
    choices: [{ message: { content: 'Refunds take five days.' } }],
  });
  expect((await query({ prompt: 'Hello' })).choices[0].text).toMatch(/^This is a stand-in for the model chat/);
  expect((await query({ dataframe_records: [{ topic: 'refund' }] })).predictions).toEqual(['Refunds take five days.']);
  const [red, alike, other] = (await query({ input: ['red shoes', 'Red hats', 'tax law'] })).data;
  const closeness = (to) => red.embedding.reduce((sum, part, at) => sum + part * to.embedding[at], 0);
  expect([closeness(red), closeness(alike), closeness(other)].map((one) => one.toFixed(2))).toEqual([
    '1.00',
    '0.50',
    '0.00',
  ]);
  await expect(servingEndpoints.get({ name: 'absent' })).rejects.toMatchObject({ errorCode: 'ENDPOINT_NOT_FOUND' });
});

test('only the last user message picks a reply', async () => {
  const later = [...messages, { role: 'user', content: [{ type: 'text', text: 'And the weather?' }] }];
  expect(await (await setUp().post({ messages: later })).text()).toContain('This is a stand-in');
});

test("a chat stream has usage on every chunk, null until the last, and the underlying model's name", async () => {
  const chunks = await chunksOf(await setUp().post({ stream: true }));
  expect(chunks.map(({ choices }) => choices[0].delta.content).join('')).toBe('Refunds take five days.');
  expect(chunks.map(({ usage }) => usage.completion_tokens)).toEqual([null, null, null, null, 4]);
  expect(chunks[0].model).toBe('stand-in-claude');
});

test('gpt-oss streams its reasoning as a list, and refuses stream_options', async () => {
  const { post } = setUp({ family: 'gpt-oss' });
  const [first, second] = await chunksOf(await post({ stream: true }));
  expect(first.choices[0].delta.content).toMatchObject([
    { type: 'reasoning', summary: [{ text: expect.any(String) }] },
  ]);
  expect(second.choices[0].delta.content).toBe('Refunds ');
  expect((await post({ stream: true, stream_options: { include_usage: true } })).status).toBe(400);
});

test('a tool is called only when the request offers it, and its result must follow its call', async () => {
  const { post } = setUp({ replies: [{ match: 'refund', tool: 'find_refund', text: 'Found:' }] });
  const said = async (body) => (await (await post(body)).json()).choices[0].message;
  const tools = [{ type: 'function', function: { name: 'find_refund' } }];
  expect((await said()).content).toContain('would call the tool find_refund');
  expect((await said({ tools, tool_choice: 'none' })).tool_calls).toBeUndefined();
  const call = await said({ tools });
  const result = { role: 'tool', tool_call_id: call.tool_calls[0].id, content: 'one' };
  expect((await said({ tools, messages: [...messages, call, result] })).content).toBe('Found: one');
  expect((await said({ tools, messages: [...messages, call, result, ...messages] })).tool_calls).toHaveLength(1);
  expect((await post({ tools, messages: [...messages, result] })).status).toBe(400);
});

test('a name that ends in * answers for unlisted names that start so, and is not itself listed', async () => {
  const { mock, post } = setUp({ name: 'databricks-*' });
  expect(await (await post({ model: 'databricks-gemini-3' })).json()).toMatchObject({ model: 'stand-in-gemini' });
  expect((await post({ model: 'other' })).status).toBe(404);
  expect(await (await call(mock, mock.tokenFor(ANA), '/api/2.0/serving-endpoints')).json()).toEqual({ endpoints: [] });
  expect(mock.env.DATABRICKS_SERVING_ENDPOINT_NAME).toBeUndefined();
});

test('scope, permission and faults are judged as for any call, and the record names the model', async () => {
  const { mock, post } = setUp({ allow: ['EMEA'] });
  await post();
  await post({}, { who: BEN });
  await post({}, { path: '/ai-gateway/mlflow/v1/chat/completions' });
  await post({ messages: [] });
  mock.injectFault('throttled', { on: CHAT });
  await post();
  expect(mock.requests.map(({ status, refusal, resource }) => [status, refusal, resource])).toEqual([
    [200, undefined, 'chat'],
    [403, 'permission', 'chat'],
    [403, 'scope', undefined],
    [400, undefined, 'chat'],
    [429, undefined, undefined],
  ]);
});

async function upstreamServer(handle) {
  const server = createServer(handle);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}/v1/`;
}

test("an upstream gets the body and its own key but never the caller's token, and hears when the caller leaves", async () => {
  let seen;
  let left;
  const upstream = await upstreamServer(async (request, response) => {
    seen = { url: request.url, authorization: request.headers.authorization, body: await json(request) };
    left = once(response, 'close');
    response.writeHead(200, { 'content-type': 'text/event-stream' }).write('data: {}\n\n');
  });
  vi.stubEnv('SAMPLE_KEY', 'sample-key');
  onTestFinished(() => void vi.unstubAllEnvs());
  for (const [upstreamKeyEnv, authorization] of [[], ['SAMPLE_KEY', 'Bearer sample-key']]) {
    const response = await setUp({ upstream, upstreamModel: 'small', upstreamKeyEnv }).post({ stream: true });
    const reader = response.body.getReader();
    expect(Buffer.from((await reader.read()).value).toString()).toBe('data: {}\n\n');
    expect(seen).toEqual({
      url: '/v1/chat/completions',
      authorization,
      body: { model: 'small', messages, stream: true },
    });
    await reader.cancel();
    await left;
  }
});

test.each([
  [404, 404, /answered 404: no such model/],
  [401, 500, /answered 401\. Check upstreamKeyEnv/],
])("an upstream's %i becomes a %i that names it", async (sent, status, message) => {
  const upstream = await upstreamServer((_, response) =>
    response.writeHead(sent).end('{"error":{"message":"no such model"}}'),
  );
  const response = await setUp({ upstream }).post();
  expect([response.status, (await response.json()).message]).toEqual([status, expect.stringMatching(message)]);
});

test.each([
  [{ models: [{}] }, /needs a name/],
  [{ models: [{ name: 'a' }, { name: 'a' }] }, /lists a twice/],
  [{ models: [{ name: 'a', replies: [{ match: 'x' }] }] }, /replies of a/],
  [{ models: [{ name: 'a', replies: [{ match: 'x', tool: 't', arguments: '{}' }] }] }, /replies of a/],
  [{ models: [{ name: 'a', upstream: 'localhost:11434' }] }, /upstream of a must be a URL/],
  [{ models: [{ name: 'a', allow: ANA }] }, /allow of a must be a list/],
  [{ genie: { id: 'a' } }, /genie must be a list/],
  [{ genie: [{ id: 'a', questions: [{ sql: 'SELECT 1' }] }] }, /questions of a/],
  [{ jobs: [{ id: 2 ** 60 }] }, /as text if it is beyond 2\^53/],
  [{ jobs: [{ id: 1, runAs: 'nobody@example.com' }] }, /has no user "nobody@example.com"/],
  [{ jobs: [{ id: 1, sql: 'a.sql' }] }, /list of file paths/],
])('the stand-in %j is refused', (options, message) => {
  expect(() => sampleMock(options)).toThrow(message);
});
