import { Genie } from '@lakeauth/services';
import { SqlError } from '@lakeauth/testing';
import { expect, test } from 'vitest';
import { ANA, BEN, failureOf, setUp } from './support.js';

const MESSAGE = '/api/2.0/genie/spaces/sales/conversations/:c/messages/:m';
const RESULT = `${MESSAGE}/attachments/:a/query-result`;
const questions = [{ match: 'who', text: 'It is you.', sql: 'SELECT me', followUps: ['Since when?', 'Why?'] }];

async function space(answer = ({ caller }) => [{ me: caller.userName }]) {
  const sample = await setUp({ genie: [{ id: 'sales', questions }] });
  sample.mock.onSql('SELECT me', answer);
  const genie = Genie.fromEnv({ env: sample.env, workspace: sample.workspace });
  return { ...sample, genie, ana: genie.as(sample.user()) };
}

/** A statement with one INT column, in this state and with this first chunk. */
const statement = (state, result, total_row_count = 1) => ({
  statement_response: {
    statement_id: 's1',
    status: { state },
    manifest: { schema: { columns: [{ name: 'n', type_name: 'LONG' }] }, total_row_count },
    result,
  },
});

test('two users who ask at once each get their own rows, and a follow-up is never the answer', async () => {
  const { genie, user, events, mock } = await space();
  const answers = await Promise.all([ANA, BEN].map((email) => genie.as(user(email)).ask('Who am I?')));
  expect(answers).toEqual(
    [ANA, BEN].map((me) => ({
      text: 'It is you.',
      sql: 'SELECT me',
      columns: [{ name: 'me', type: 'STRING' }],
      rows: [{ me }],
      truncated: false,
      followUps: ['Since when?', 'Why?'],
      conversationId: expect.any(String),
      messageId: expect.any(String),
    })),
  );
  await expect(genie.as(user(BEN)).resume(answers[0])).rejects.toMatchObject({ code: 'NOT_FOUND' });
  expect(events.filter(({ actor }) => actor.email === ANA)).toMatchObject([
    {
      action: 'genie.ask',
      resource: 'genie/spaces/sales',
      statementId: mock.statements.find(({ caller }) => caller.email === ANA).id,
    },
  ]);
  expect(JSON.stringify(events)).not.toMatch(/Who am I|SELECT/);
});

const said = (content, more = {}) => ({ text: { content }, ...more });
const queried = (attachment_id) => ({ attachment_id, query: { query: `SELECT ${attachment_id}` } });

test.each([
  [
    'the text of a withdrawn query',
    [said('First,'), queried('a'), said('It is 9.'), queried('b'), said('it is 7.')],
    { text: 'First,\n\nit is 7.', sql: 'SELECT b', followUps: [] },
  ],
  [
    'a question with an id, beside a summary with none',
    [queried('a'), said('By region?', { attachment_id: 'q' }), said('It is 7.')],
    { text: 'It is 7.', followUps: ['By region?'] },
  ],
  [
    'nothing, when the only text with no id comes before the query',
    [said('Let me look.'), queried('a'), said('7', { attachment_id: 'q' })],
    { text: 'Let me look.\n\n7', followUps: [] },
  ],
  [
    'nothing, when every text has an id',
    [said('It is', { attachment_id: 'p' }), said('7.', { attachment_id: 'q' })],
    { text: 'It is\n\n7.', followUps: [] },
  ],
])('the answer leaves out %s', async (_, attachments, expected) => {
  const { ana, mock } = await space();
  mock.onRequest('GET', MESSAGE, () => ({ status: 'COMPLETED', attachments }));
  mock.onRequest('GET', RESULT, () => statement('SUCCEEDED', { data_array: [['7']] }));
  expect(await ana.ask('How many?')).toMatchObject(expected);
});

test.each([
  ['a poll', MESSAGE, 'genie'],
  ['a chunk', '/api/2.0/sql/statements/s1/result/chunks/1', 'sql'],
])('a missing scope at %s is named, and audited as denied', async (_, path, scope) => {
  const { ana, mock, events } = await space();
  mock.onRequest('GET', RESULT, () => statement('SUCCEEDED', { data_array: [['1']], next_chunk_index: 1 }, 2));
  mock.onRequest('GET', path, () => ({}), { scope: 'sql' });
  await expect(ana.ask('Who?')).rejects.toMatchObject({ code: 'SCOPE_MISSING', messageId: expect.any(String) });
  expect(events).toMatchObject([{ status: 'denied', errorCode: 'SCOPE_MISSING', missingScopes: [scope] }]);
});

test('a conversation continues, and an answer may have no query', async () => {
  const { ana } = await space();
  const { conversationId, messageId } = await ana.ask('Who?');
  const next = await ana.ask('And the weather?', { conversationId });
  expect(next).toMatchObject({ conversationId, sql: undefined, rows: [], text: expect.stringContaining('stand-in') });
  expect(next.messageId).not.toBe(messageId);
});

test('each new status is reported once, an unknown one means "still working", and polls leave no events', async () => {
  const { ana, mock, outcomes } = await space();
  const statuses = ['ASKING_AI', 'ASKING_AI', 'IN_PROGRESS', 'COMPLETED'];
  mock.onRequest('GET', MESSAGE, () => ({ status: statuses.shift(), attachments: null }));
  const heard = [];
  const { messageId } = await ana.ask('Hello', { onStatus: (status, ids) => heard.push([status, ids.messageId]) });
  expect(heard).toEqual(['ASKING_AI', 'IN_PROGRESS', 'COMPLETED'].map((status) => [status, messageId]));
  expect(outcomes()).toEqual(['genie.ask success']);
});

test("an onStatus that rejects fails the call with the caller's own error", async () => {
  const own = new Error('The page has gone.');
  expect(await failureOf((await space()).ana.ask('Who?', { onStatus: () => Promise.reject(own) }))).toBe(own);
});

test("a timeout's error carries the ids that resume takes, and the question is asked once", async () => {
  let finish;
  const rows = new Promise((resolve) => {
    finish = resolve;
  });
  const { ana, sent, outcomes } = await space(() => rows);
  let error;
  // On a busy machine, the first limit can pass before Genie has taken the question.
  for (let timeoutMs = 300; !error?.messageId; timeoutMs *= 4) error = await failureOf(ana.ask('Who?', { timeoutMs }));
  const asked = sent(/^POST/);
  expect(error).toMatchObject({ code: 'TIMEOUT', state: 'accepted', retryable: false });
  expect(error.message).toContain('`resume`');
  finish([{ me: 'late' }]);
  expect((await ana.resume(error)).rows).toEqual([{ me: 'late' }]);
  expect([sent(/^POST/), outcomes().slice(-2)]).toEqual([asked, ['genie.ask error TIMEOUT', 'genie.resume success']]);
});

test.each(['drop-after', 'cut-off', 'unavailable'])('%s resends a poll, and never the question', async (fault) => {
  const { ana, mock, sent } = await space();
  mock.injectFault(fault, { on: /messages\/\w+$/ });
  expect((await ana.ask('Who?')).rows).toHaveLength(1);
  mock.injectFault(fault, { on: /start-conversation/ });
  await expect(ana.ask('Who?')).rejects.toMatchObject({ code: 'OUTCOME_UNKNOWN' });
  expect(sent(/^POST/)).toBe(2);
});

test('a truncated result is an error unless it is allowed', async () => {
  const { ana } = await space(() => Array.from({ length: 5001 }, (_, n) => ({ n })));
  const error = await failureOf(ana.ask('Who?'));
  expect(error.code).toBe('RESULT_TOO_LARGE');
  const { rows, truncated } = await ana.resume(error, { allowTruncated: true });
  expect([rows.length, truncated]).toEqual([5000, true]);
});

test.each([
  [
    { type: 'SQL_EXECUTION_EXCEPTION', error: 'No table. SQLSTATE: 42P01' },
    { code: 'REQUEST_FAILED', sqlState: '42P01' },
  ],
  [{ type: 'WAREHOUSE_ACCESS_MISSING_EXCEPTION' }, { code: 'PERMISSION_DENIED', status: 403 }],
  [{ type: 'RATE_LIMIT_EXCEEDED_GENERIC_EXCEPTION' }, { code: 'UNAVAILABLE', retryable: true }],
  [null, { code: 'REQUEST_FAILED', status: 502 }],
])("Genie's failure %j is a typed error", async (error, expected) => {
  const { ana, mock } = await space();
  mock.onRequest('GET', MESSAGE, () => ({ status: error ? 'FAILED' : 'CANCELLED', error }));
  await expect(ana.ask('Who?')).rejects.toMatchObject({ ...expected, messageId: expect.any(String) });
});

test("a table that the user may not read is the user's 403", async () => {
  const { ana, outcomes } = await space(() => Promise.reject(new SqlError('No SELECT on it.', '42501')));
  await expect(ana.ask('Who?')).rejects.toMatchObject({ code: 'PERMISSION_DENIED', sqlState: '42501' });
  expect(outcomes()).toEqual(['genie.ask denied PERMISSION_DENIED']);
});

test('a result that is still running is awaited, and every chunk is read, in either form', async () => {
  const { ana, mock } = await space();
  const first = { data_typed_array: [{ values: [{ str: '1' }] }, { values: [{}] }], next_chunk_index: 1 };
  const replies = [statement('PENDING'), statement('SUCCEEDED', first, 3)];
  mock.onRequest('GET', RESULT, () => replies.shift());
  mock.onRequest('GET', '/api/2.0/sql/statements/s1/result/chunks/1', () => ({ data_array: [['3']] }), {
    scope: 'genie',
  });
  expect((await ana.ask('Who?')).rows).toEqual([{ n: 1 }, { n: null }, { n: 3 }]);
});

test.each([
  ['has fewer rows than it counts', statement('SUCCEEDED', {}), 'RESULT_TOO_LARGE'],
  ['has a short row', statement('SUCCEEDED', { data_array: [[]] }), 'RESULT_INVALID'],
  ['has text in a number', statement('SUCCEEDED', { data_array: [['secret']] }), 'RESULT_INVALID'],
  ['failed', statement('FAILED'), 'REQUEST_FAILED'],
])('a result that %s is no answer', async (_, reply, code) => {
  const { ana, mock } = await space();
  mock.onRequest('GET', RESULT, () => reply);
  await expect(ana.ask('Who?')).rejects.toMatchObject({ code, message: expect.not.stringContaining('secret') });
});

test.each(['the message', 'the statement'])('a result that %s calls expired is run again', async (source) => {
  const { ana, mock } = await space();
  const answer = await ana.ask('Who?');
  const attachments = [{ attachment_id: 'a1', query: { query: 'SELECT me' } }];
  const status = source === 'the message' ? 'QUERY_RESULT_EXPIRED' : 'COMPLETED';
  mock.onRequest('GET', MESSAGE, () => ({ status, attachments }));
  mock.onRequest('GET', RESULT, () => (status === 'COMPLETED' ? statement('CLOSED') : {}));
  mock.onRequest('POST', `${MESSAGE}/attachments/a1/execute-query`, () =>
    statement('SUCCEEDED', { data_array: [['7']] }),
  );
  expect((await ana.resume(answer)).rows).toEqual([{ n: 7 }]);
});

test('an id from a browser cannot reach another path', async () => {
  const { ana, sent } = await space();
  for (const call of [
    () => ana.ask('Who?', { conversationId: 'a/../../b' }),
    () => ana.resume({ conversationId: 'a', messageId: 'b?c' }),
    () => ana.resume(undefined),
    () => ana.ask(' '),
  ]) {
    await expect(call()).rejects.toMatchObject({ code: 'PARAMETER_INVALID' });
  }
  expect(sent(/./)).toBe(0);
});
