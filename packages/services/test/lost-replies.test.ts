import { Genie, Job, Serving, Volume } from '@lakeauth/services';
import { expect, test, vi } from 'vitest';
import { failureOf, setUp } from './support.js';

vi.mock('../../core/src/time/abort.js', async (original) => ({ ...(await original()), sleep: async () => {} }));

const path = '/Volumes/main/docs/inbox';

function chat({ workspace }, who) {
  const { fetch, baseURL } = new Serving({ workspace }).as(who);
  const body = JSON.stringify({ model: 'chat', messages: [{ role: 'user', content: 'Hello.' }] });
  return fetch(`${baseURL}/chat/completions`, { method: 'POST', body });
}

test.each([
  [
    'an upload',
    ({ workspace }, who) => new Volume({ workspace, path }).as(who).upload('a', 'text', { overwrite: true }),
  ],
  ['a deletion', ({ workspace }, who) => new Volume({ workspace, path }).as(who).delete('a')],
  ['a question', ({ workspace }, who) => new Genie({ workspace, spaceId: 'sales' }).as(who).ask('Who?')],
  ['a model call', chat],
])('%s that gets a bare 401 is sent once, and its outcome is unknown', async (_, act) => {
  const sample = await setUp({ genie: [{ id: 'sales' }], models: [{ name: 'chat' }] });
  for (const who of [sample.app, sample.user()]) {
    sample.mock.clearRecords();
    sample.mock.injectFault('unauthorized-after', { on: /^\/(api|serving)/ });
    expect(await failureOf(act(sample, who))).toMatchObject({ code: 'OUTCOME_UNKNOWN', state: 'unknown' });
    expect(sample.sent(/ \/(api|serving)/)).toBe(1);
  }
});

test.each([undefined, 'my-token'])(
  "a job's start that loses its reply, and then gets 400, is unknown (token: %s)",
  async (idempotencyToken) => {
    const { workspace, mock, app } = await setUp({ jobs: [{ id: 7 }] });
    let tries = 0;
    mock.onRequest('POST', '/api/2.2/jobs/run-now', () =>
      tries++ ? Response.json({ error_code: 'INVALID_STATE', message: 'No.' }, { status: 400 }) : Response.error(),
    );
    const error = await failureOf(new Job({ workspace, jobId: 7 }).as(app).run({ idempotencyToken }));
    expect(error).toMatchObject({ code: 'OUTCOME_UNKNOWN', state: 'unknown', idempotencyToken: expect.any(String) });
  },
);

test('a 429 with no Retry-After is waited out for as long as the deadline allows', async () => {
  const sample = await setUp({ models: [{ name: 'chat' }] });
  sample.mock.injectFault('throttled', { times: 12 });
  expect([(await chat(sample, sample.user())).status, sample.sent(/completions/)]).toEqual([200, 13]);
});

test.each([
  [400, { error: 'Received error from databricks-model-serving', external_model_message: { message: 'No.' } }],
  [422, { detail: 'No.' }],
])("a model's own %i goes to the library, whatever JSON it holds", async (status, body) => {
  const sample = await setUp();
  sample.mock.onRequest('POST', '/serving-endpoints/chat/completions', () => Response.json(body, { status }));
  expect((await chat(sample, sample.user())).status).toBe(status);
});
