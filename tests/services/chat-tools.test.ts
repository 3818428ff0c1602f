// Runs the samples of the guide to chats with tools, as a reader would save them.
import { randomUUID } from 'node:crypto';
import { appendFileSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { ForwardedUser } from '@lakeauth/providers';
import { Serving, textOf } from '@lakeauth/services';
import { Warehouse } from '@lakeauth/sql';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import ts from 'typescript';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { init } from '../../packages/dev/src/project/init.js';
import { startDev } from '../../packages/dev/src/run/start.js';
import { ANA, BEN, send } from '../../packages/dev/test/support/dev.js';
import { folderWith } from '../../packages/dev/test/support/folder.js';
import { ROOT } from '../../scripts/packages.js';
import { failureOf } from '../support/printed.js';
import { sampleWorkspace } from '../support/sample-workspace.js';
import { recipe, sample } from '../support/samples.js';

const GUIDE = 'docs/chat-tools.md';
const QUESTION = 'How many customers?';
const CHAT = '/serving-endpoints/chat/completions';

// LangChain would otherwise send its traces out, on a machine where these are set.
for (const name of ['LANGSMITH_TRACING', 'LANGCHAIN_TRACING']) {
  vi.stubEnv(name, 'false');
  vi.stubEnv(`${name}_V2`, 'false');
}

const CALL = { index: 0, type: 'function', function: { name: 'count_customers', arguments: '{"name":"Sample"}' } };

/** Replies that never come to a whole answer: what the model says, its finish reason, and the sample's error. */
const UNFINISHED = [
  ['keeps calling its tool', { tool_calls: [CALL] }, 'tool_calls', /kept calling|Recursion limit/],
  ['keeps calling its tool, and says stop', { tool_calls: [CALL] }, 'stop', /kept calling|Recursion limit/],
  ['runs out of tokens', { content: '' }, 'length', /stopped early/],
  ['is filtered', { content: 'Half' }, 'content_filter', /stopped early/],
];

function alwaysSay(mock, said, finish_reason, isStreamed = false) {
  return mock.onRequest('POST', CHAT, () => {
    const id = randomUUID();
    const message = { role: 'assistant', ...said, tool_calls: said.tool_calls?.map((call) => ({ ...call, id })) };
    const reply = (field) => ({ id, choices: [{ index: 0, [field]: message, finish_reason }] });
    if (!isStreamed) return Response.json(reply('message'));
    const headers = { 'content-type': 'text/event-stream' };
    return new Response(`data: ${JSON.stringify(reply('delta'))}\n\ndata: [DONE]\n\n`, { headers });
  });
}

/** Runs a section's server under `lakeauth dev`, in a new project with the guide's stand-in. */
async function serve(heading, settings = '') {
  const server = ts.transpile(sample(GUIDE, heading, 'ts'), { target: ts.ScriptTarget.ESNext });
  const cwd = folderWith({ 'server.mjs': server }, onTestFinished);
  symlinkSync(join(ROOT, 'tests/node_modules'), join(cwd, 'node_modules'));
  init(cwd);
  const file = join(cwd, 'lakeauth.yaml');
  writeFileSync(file, readFileSync(file, 'utf8').replace('[sql]', '[sql, model-serving]'));
  appendFileSync(file, sample(GUIDE, 'With openai', 'yaml') + settings);
  const command = [process.execPath, 'server.mjs'];
  const dev = await startDev({ cwd, env: {}, port: 0, log() {}, stderr: new PassThrough().resume(), command });
  onTestFinished(() => dev.stop());
  return { url: dev.url, mock: dev.backend.simulation.mock };
}

test('under lakeauth dev, two users ask one chat the same question, and its tool gives each their own count', async () => {
  const { url, mock } = await serve('With openai', '    family: gemini\n');
  const heard = [];
  mock.subscribe(({ statement, request }) => heard.push(statement ?? request));
  const body = JSON.stringify({ question: QUESTION });
  const ask = async (user) => {
    const headers = { 'x-lakeauth-user': user, 'content-type': 'application/json' };
    return JSON.parse((await send(url, '/api/chat', { headers, body })).text);
  };
  const answers = await Promise.all([ANA, BEN, ANA, BEN].map(ask));
  expect(answers).toEqual([2, 1, 2, 1].map((count) => ({ answer: JSON.stringify({ count }) })));
  const callers = (records) => records.map(({ caller }) => caller.email).sort();
  expect(callers(heard.filter(({ text }) => text))).toEqual([ANA, ANA, BEN, BEN]);
  expect(callers(heard.filter(({ path }) => path === CHAT))).toEqual([ANA, BEN].flatMap((user) => Array(4).fill(user)));

  for (const [name, said, reason] of UNFINISHED) {
    const restore = alwaysSay(mock, said, reason);
    const headers = { 'x-lakeauth-user': ANA, 'content-type': 'application/json' };
    expect((await send(url, '/api/chat', { headers, body })).status, name).toBe(500);
    restore();
  }
});

test("the MCP server runs its tool as each request's user, and binds what the model wrote", async () => {
  const { url } = await serve('Serve the tools over MCP');
  async function count([user, name]) {
    const client = new Client({ name: 'sample', version: '1.0.0' });
    onTestFinished(() => client.close());
    const requestInit = { headers: { 'x-lakeauth-user': user } };
    await client.connect(new StreamableHTTPClientTransport(new URL('/api/mcp', url), { requestInit }));
    const { content } = await client.callTool({ name: 'count_customers', arguments: { name } });
    return JSON.parse(content[0].text).count;
  }
  const calls = [
    [ANA, 'Sample'],
    [BEN, 'Sample'],
    [BEN, 'Three'],
    [BEN, "') OR ('1' = '1"],
  ];
  expect(await Promise.all(calls.map(count))).toEqual([2, 1, 0, 0]);
});

test("LangChain's stream has the text of a model that sends lists, with the guide's options", async () => {
  const models = [{ name: 'chat', family: 'gemini', replies: [{ match: '', text: 'Do not approve.' }] }];
  const { mock, workspace } = await sampleWorkspace({ scopes: ['model-serving'], models });
  const { modelFor } = await recipe(GUIDE, 'With LangChain');
  const model = modelFor(new Serving({ workspace }), ForwardedUser.fromHeaders(mock.headersFor(ANA)));
  let text = '';
  for await (const { content } of await model.stream('Well?')) text += textOf(content);
  expect(text).toBe('Do not approve.');
});

describe.each(['With the AI SDK', 'With LangChain'])('%s', (heading) => {
  async function setUp(family = undefined) {
    const replies = [{ match: 'customers', tool: 'count_customers', arguments: { name: 'Sample' } }];
    const models = [{ name: 'chat', family, replies }];
    const { mock, env, workspace, events } = await sampleWorkspace({ scopes: ['sql', 'model-serving'], models });
    mock.onSql(/count/, ({ caller, parameters }) => [{ me: caller.email, name: parameters[0].value }]);
    const warehouse = Warehouse.fromEnv({ env, workspace });
    onTestFinished(() => warehouse.close());
    const { chat } = await recipe(GUIDE, heading);
    async function ask(user, signal = undefined) {
      const who = ForwardedUser.fromHeaders(mock.headersFor(user));
      const answer = await chat(new Serving({ workspace }), warehouse, who, QUESTION, signal);
      let text = '';
      for await (const piece of answer) text += piece;
      return text;
    }
    return { mock, events, ask };
  }

  test.each(['claude', 'gpt-oss'])('the tool acts as each user, with a model like %s', async (family) => {
    const { ask, events } = await setUp(family);
    const answers = await Promise.all([ANA, BEN].map((user) => ask(user)));
    expect(answers).toEqual([ANA, BEN].map((me) => JSON.stringify({ me, name: 'Sample' })));
    const actions = events.filter(({ actor }) => actor.email === BEN).map(({ action }) => action);
    expect(actions).toEqual(['model.query', 'sql.query', 'model.query']);
  });

  test('a model like gemini refuses its tools, as the guide warns', async () => {
    const { ask } = await setUp('gemini');
    expect((await failureOf(ask(ANA))).message).toContain('$schema');
  });

  test.each(UNFINISHED)('a model that %s fails the chat', async (_, said, reason, message) => {
    const { ask, mock } = await setUp();
    alwaysSay(mock, said, reason, heading === 'With the AI SDK');
    expect((await failureOf(ask(ANA))).message).toMatch(message);
  });

  test('a call whose reply is lost fails the chat, and is sent once', async () => {
    const { ask, mock } = await setUp();
    mock.injectFault('drop-after', { on: CHAT, times: 2 });
    let error = await failureOf(ask(ANA));
    while (error.name !== 'LakeauthError' && error.cause) error = error.cause;
    expect([error.code, mock.requests.length]).toEqual(['OUTCOME_UNKNOWN', 1]);
  });

  test('a signal that aborts during the tool fails the chat', async () => {
    const { ask, mock } = await setUp();
    const controller = new AbortController();
    mock.onSql(/count/, () => new Promise(() => controller.abort()));
    await failureOf(ask(ANA, controller.signal));
    expect(mock.requests.filter(({ path }) => path === CHAT)).toHaveLength(1);
  });
});

test.each([
  ['Models', 'chat', true],
  ['With the AI SDK', 'summarise', false],
])('the sample under "%s" in the page on models gives a whole answer or fails', async (heading, name, isStreamed) => {
  const models = [{ name: 'chat', replies: [{ match: '', text: 'All of it.' }] }];
  const { mock, workspace } = await sampleWorkspace({ scopes: ['model-serving'], models });
  const fromEnv = vi.spyOn(Serving, 'fromEnv').mockReturnValue(new Serving({ workspace }));
  onTestFinished(() => fromEnv.mockRestore());
  const exported = await recipe('docs/models.md', heading);
  async function ask() {
    let text = '';
    for await (const piece of await exported[name](ForwardedUser.fromHeaders(mock.headersFor(ANA)), 'Well?'))
      text += piece;
    return text;
  }
  expect(await ask()).toBe('All of it.');
  alwaysSay(mock, { content: 'Half' }, 'length', isStreamed);
  expect((await failureOf(ask())).message).toContain('stopped early');
});
