import { Genie } from '@lakeauth/services';
import { expect, test } from 'vitest';
import { ANA, BEN, collect, setUp } from './support.js';

const questions = [{ match: 'who', text: 'It is you.', sql: 'SELECT me', followUps: ['Why?'] }];

async function space() {
  const sample = await setUp({ genie: [{ id: 'sales', questions }] });
  sample.mock.onSql('SELECT me', ({ caller }) => [{ me: caller.userName }]);
  const genie = Genie.fromEnv({ env: sample.env, workspace: sample.workspace });
  return { ...sample, ana: genie.as(sample.user(ANA)), ben: genie.as(sample.user(BEN)) };
}

test('each user lists their own conversations, across pages, with one event', async () => {
  const { ana, ben, outcomes, sent } = await space();
  const titles = Array.from({ length: 21 }, (_, at) => `Question ${at}`);
  for (const title of titles) await ana.ask(title);
  const { conversationId } = await ben.ask('Mine');
  expect((await collect(ana.conversations())).map(({ title }) => title)).toEqual(titles.toReversed());
  expect(await collect(ben.conversations())).toEqual([{ conversationId, title: 'Mine', createdAt: expect.any(Date) }]);
  expect([sent(/^GET .*conversations$/), outcomes().slice(22)]).toEqual([
    3,
    Array(2).fill('genie.conversations success'),
  ]);
});

test("a conversation's messages hold its words, and resume reads the rows of one", async () => {
  const { ana, ben, events } = await space();
  const { conversationId, messageId } = await ana.ask('Who am I?');
  await ana.ask('And the weather?', { conversationId });
  const [newest, first] = await collect(ana.messages(conversationId));
  expect(newest).toMatchObject({ question: 'And the weather?', sql: undefined });
  const words = { question: 'Who am I?', text: 'It is you.', sql: 'SELECT me', followUps: ['Why?'] };
  expect(first).toEqual({
    conversationId,
    messageId,
    ...words,
    status: 'COMPLETED',
    rating: 'none',
    createdAt: expect.any(Date),
  });
  expect((await ana.resume(first)).rows).toEqual([{ me: ANA }]);
  await expect(collect(ben.messages(conversationId))).rejects.toMatchObject({ code: 'NOT_FOUND' });
  expect(JSON.stringify(events)).not.toMatch(/Who am I|SELECT/);
});

test('feedback is kept with its message, can be changed and withdrawn, and is given only by the asker', async () => {
  const { ana, ben, outcomes } = await space();
  const answer = await ana.ask('Who?');
  for (const rating of ['positive', 'negative', 'none']) {
    await ana.feedback(answer, rating);
    expect(await collect(ana.messages(answer.conversationId))).toMatchObject([{ rating }]);
  }
  expect(outcomes().slice(1, 3)).toEqual(['genie.feedback success', 'genie.messages success']);
  await expect(ben.feedback(answer, 'positive')).rejects.toMatchObject({ code: 'NOT_FOUND' });
});

test('after a lost reply a rating is sent again, and a comment is not', async () => {
  const { ana, mock, events } = await space();
  const answer = await ana.ask('Who?');
  const bodies = [];
  mock.onRequest('POST', /feedback$/, async ({ request }) => void bodies.push(await request.json()));
  mock.injectFault('drop-after', { on: /feedback$/ });
  await ana.feedback(answer, 'positive');
  mock.injectFault('drop-after', { on: /feedback$/ });
  await expect(ana.feedback(answer, 'negative', { comment: 'Wrong year' })).rejects.toMatchObject({
    code: 'OUTCOME_UNKNOWN',
  });
  expect(bodies).toEqual([
    { rating: 'POSITIVE' },
    { rating: 'POSITIVE' },
    { rating: 'NEGATIVE', comment: 'Wrong year' },
  ]);
  expect(JSON.stringify(events)).not.toContain('Wrong year');
});

test('ids and ratings from a browser are checked before anything is sent', async () => {
  const { ana, sent } = await space();
  const ids = { conversationId: 'a', messageId: 'b' };
  for (const call of [
    () => ana.feedback({ ...ids, messageId: '../c' }, 'positive'),
    () => ana.feedback(undefined, 'positive'),
    () => ana.feedback(ids, 'up'),
    () => ana.feedback(ids, 'none', { comment: 1 }),
    () => collect(ana.messages('a?include_all=true')),
    () => collect(ana.messages(ids)),
  ]) {
    await expect(call()).rejects.toMatchObject({ code: 'PARAMETER_INVALID' });
  }
  expect(sent(/./)).toBe(0);
});
