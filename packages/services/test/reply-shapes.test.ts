import { Genie, Job, Serving, Volume } from '@lakeauth/services';
import { expect, test, vi } from 'vitest';
import { collect, failureOf, setUp } from './support.js';

// A reply that cannot be read is asked for again, and these tests need not wait between the tries.
vi.mock('../../core/src/call/backoff.js', async (original) => ({ ...(await original()), retryDelayMs: () => 0 }));

const MESSAGE = /messages\/\w+$/;
const RUN = /runs\/get$/;
const DIRECTORY = /fs\/directories/;
const completed = (...attachments) => ({ status: 'COMPLETED', attachments });
const succeeded = (result) => ({
  statement_response: { status: { state: 'SUCCEEDED' }, manifest: { schema: { columns: [{ name: 'n' }] } }, result },
});

/** Each call by name, with every reply on the route replaced by `reply`. */
async function calls(route, reply) {
  const questions = [{ match: '', sql: 'SELECT 1' }];
  const sample = await setUp({ genie: [{ id: 's', questions }], jobs: [{ id: 1 }], models: [{ name: 'chat' }] });
  const { workspace, mock, app, user, events } = sample;
  mock.onSql('SELECT 1', () => [{ n: 1 }]);
  const job = new Job({ workspace, jobId: 1 }).as(app);
  const genie = new Genie({ workspace, spaceId: 's' }).as(user());
  const run = await job.run();
  const { fetch } = new Serving({ workspace }).as(user());
  const post = (path) => () => fetch(`/serving-endpoints/${path}`, { method: 'POST', body: '{}' });
  mock.onRequest('*', route, () => Response.json(reply));
  events.length = 0;
  return {
    events,
    ask: () => genie.ask('Hi'),
    conversations: () => collect(genie.conversations()),
    messages: () => collect(genie.messages('c')),
    list: () => collect(new Volume({ workspace, path: '/Volumes/a/b/c' }).as(user()).list()),
    run: job.run,
    get: () => job.get(run.id),
    status: run.status,
    output: run.output,
    chat: post('chat/completions'),
    embed: post('embeddings'),
  };
}

test.each([
  ['ask', /start-conversation/, {}, 'OUTCOME_UNKNOWN'],
  ['ask', MESSAGE, completed(null), 'OUTCOME_UNKNOWN'],
  ['ask', MESSAGE, completed({ text: { content: { a: 1 } } }), 'OUTCOME_UNKNOWN'],
  ['ask', MESSAGE, completed({ suggested_questions: { questions: 'Why?' } }), 'OUTCOME_UNKNOWN'],
  ['ask', /query-result/, {}, 'UNAVAILABLE'],
  ['ask', /query-result/, succeeded({ data_array: ['1'] }), 'UNAVAILABLE'],
  ['list', DIRECTORY, { contents: [{ path: '/a' }] }, 'UNAVAILABLE'],
  ['list', DIRECTORY, { contents: [{ name: '/', is_directory: true }] }, 'UNAVAILABLE'],
  ['conversations', /conversations$/, { conversations: [{ title: 'Hi' }] }, 'UNAVAILABLE'],
  ['messages', /messages$/, { messages: [{ content: 'Hi' }] }, 'UNAVAILABLE'],
  ['list', DIRECTORY, { contents: {} }, 'UNAVAILABLE'],
  ['list', DIRECTORY, { error_code: 'INTERNAL_ERROR' }, 'UNAVAILABLE'],
  ['run', /run-now/, {}, 'OUTCOME_UNKNOWN'],
  ['get', RUN, {}, 'UNAVAILABLE'],
  ['status', RUN, {}, 'UNAVAILABLE'],
  ['status', RUN, { state: 'TERMINATED' }, 'UNAVAILABLE'],
  ['output', RUN, { tasks: [null] }, 'UNAVAILABLE'],
  ['output', /get-output/, {}, 'UNAVAILABLE'],
  ['output', /get-output/, { logs: { a: 1 } }, 'UNAVAILABLE'],
  ['chat', /completions/, {}, 'OUTCOME_UNKNOWN'],
  ['chat', /completions/, { choices: [null] }, 'OUTCOME_UNKNOWN'],
  ['chat', /completions/, { choices: [{ message: { content: { a: 1 } } }] }, 'OUTCOME_UNKNOWN'],
  ['embed', /embeddings/, { data: [{ embedding: ['a'] }] }, 'OUTCOME_UNKNOWN'],
])('%s, when %s answers %j, is %s with one error event', async (name, route, reply, code) => {
  const all = await calls(route, reply);
  const error = await failureOf(all[name]());
  expect(error).toMatchObject({ code, message: expect.stringContaining('not the JSON expected') });
  expect(all.events).toMatchObject([{ status: 'error', errorCode: code }]);
});

test('the error names the field at fault, and not its value', async () => {
  const { message } = await failureOf((await calls(DIRECTORY, { contents: [{ name: ['secret'] }] })).list());
  expect(message).toContain('contents.0.name');
  expect(message).not.toContain('secret');
});

test.each([
  ['ask', MESSAGE, completed({ text: { content: 'Hi', purpose: null }, query: null, viz: {} }), { text: 'Hi' }],
  ['ask', /query-result/, succeeded({ data_array: [['a']], next_chunk_index: null }), { rows: [{ n: 'a' }] }],
  ['list', DIRECTORY, {}, []],
  ['list', DIRECTORY, { contents: [{ name: 'a', is_directory: null, new: 1 }] }, [{ isDirectory: false }]],
  ['status', RUN, { state: null, status: { state: 'QUEUED' }, run_page_url: null }, { url: undefined }],
  ['output', /get-output/, { metadata: {}, logs: null, new: 1 }, { logs: undefined }],
  ['chat', /completions/, { messages: [{ role: 'assistant' }], choices: null }, { status: 200 }],
])('%s reads a reply with null, absent and unknown fields (%#)', async (name, route, reply, expected) => {
  expect(await (await calls(route, reply))[name]()).toMatchObject(expected);
});
