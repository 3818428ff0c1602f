import { LakeauthError } from '@lakeauth/core';
import { CombinedProvider } from '@lakeauth/providers';
import { Job } from '@lakeauth/services';
import { expect, test } from 'vitest';
import { ANA, failureOf, setUp } from './support.js';

const BIG = '9007199254740993';
const RUN_NOW = '/api/2.2/jobs/run-now';
const GET = '/api/2.2/jobs/runs/get';
const ended = (result_state) => ({ life_cycle_state: 'TERMINATED', result_state, state_message: 'As it went.' });

async function jobs() {
  const sample = await setUp({ jobs: [{ id: BIG }, { id: 7 }] });
  const { env, workspace, app } = sample;
  const job = Job.fromEnv({ env, workspace });
  const runs = async () => (await (await workspace.fetch(app, '/api/2.2/jobs/runs/list')).json()).runs;
  return { ...sample, job, asApp: job.as(app), runs };
}

test('the app runs a job for a user: ids beyond 2^53 survive, and each event names who asked', async () => {
  const { job, mock, app, events, runs } = await jobs();
  const asApp = job.as(CombinedProvider.fromHeaders(mock.headersFor(ANA), { app }).asApp());
  const run = await asApp.run({ parameters: { day: '12345678901234567890', job_id: '7' } });
  expect(run.id).toBe('1152921504606846977');
  const found = await asApp.get(run.id);
  expect(await found.wait()).toMatchObject({ ended: true, outcome: 'SUCCESS' });
  expect(await found.output()).toMatchObject({
    task: 'stand_in',
    result: expect.stringContaining(BIG),
    error: undefined,
  });
  expect(events.filter(({ action }) => action.startsWith('job.'))).toMatchObject(
    ['job.run', 'job.get', 'job.wait', 'job.output'].map((action) => ({
      action,
      resource: `jobs/${BIG}/runs/${run.id}`,
      actor: { kind: 'app' },
      user: { email: ANA },
    })),
  );
  expect((await runs())[0].job_parameters[0]).toEqual({ name: 'day', value: '12345678901234567890' });
});

test.each([false, true])('a user is refused, with the reason (opaque token: %s)', async (opaque) => {
  const { job, user, runs, outcomes } = await jobs();
  const error = await failureOf(job.as(user(ANA, { opaque })).run());
  expect(error).toMatchObject({
    name: 'ScopeMissingError',
    reason: 'app-only',
    message: expect.stringContaining('asApp()'),
  });
  expect([outcomes(), await runs()]).toEqual([['job.run denied SCOPE_MISSING'], []]);
});

test.each(['drop-before', 'drop-after', 'cut-off', 'empty-reply', 'unavailable', 'server-error', 'token-expired'])(
  '%s starts exactly one run',
  async (fault) => {
    const { asApp, mock, runs, sent } = await jobs();
    mock.injectFault(fault, { on: RUN_NOW });
    await asApp.run();
    expect([sent(/run-now/), (await runs()).length]).toEqual([2, 1]);
  },
);

test('a start that may have happened says so, and its token repeats it safely', async () => {
  const { asApp, mock, runs } = await jobs();
  mock.injectFault('drop-after', { on: RUN_NOW });
  mock.injectFault('throttled', { on: RUN_NOW, retryAfterSeconds: 999 });
  const error = await failureOf(asApp.run());
  expect(error).toMatchObject({ code: 'OUTCOME_UNKNOWN', retryable: false });
  await asApp.run({ idempotencyToken: error.idempotencyToken });
  expect(await runs()).toHaveLength(1);
  await asApp.run();
  expect(await runs()).toHaveLength(2);
});

test("calls that share a provider's error do not share a token", async () => {
  const shared = new LakeauthError('APP_AUTH_FAILED', 'No token today.');
  const asApp = (await jobs()).job.as({ identity: { kind: 'app' }, getCredential: () => Promise.reject(shared) });
  const errors = await Promise.all(['a', 'b'].map((idempotencyToken) => failureOf(asApp.run({ idempotencyToken }))));
  expect(errors.map(({ code, idempotencyToken }) => `${code} ${idempotencyToken}`)).toEqual([
    'APP_AUTH_FAILED a',
    'APP_AUTH_FAILED b',
  ]);
});

test("another job's run, and a run or job that does not exist, are NOT_FOUND", async () => {
  const { asApp, workspace, app } = await jobs();
  const other = await new Job({ workspace, jobId: 7 }).as(app).run();
  for (const call of [() => asApp.get(other.id), () => asApp.get(5), new Job({ workspace, jobId: 8 }).as(app).run]) {
    await expect(call()).rejects.toMatchObject({ code: 'NOT_FOUND' });
  }
});

test("the Jobs API's other wording for a missing run is NOT_FOUND too", async () => {
  const { asApp, mock } = await jobs();
  const body = { error_code: 'INVALID_PARAMETER_VALUE', message: "Run: 5 in job: 1 doesn't exist" };
  mock.onRequest('GET', GET, () => Response.json(body, { status: 400 }));
  await expect(asApp.get(5)).rejects.toMatchObject({ code: 'NOT_FOUND', status: 404 });
});

test("output has a SQL task's own fields, and a failed task's trace", async () => {
  const { asApp, mock } = await jobs();
  const run = await asApp.run();
  await run.wait();
  const sql_output = {
    query_output: { query_text: 'SELECT 1', sql_statements: [{ lookup_key: 'k' }] },
    alert_output: {},
  };
  mock.onRequest('GET', `${GET}-output`, () => ({ sql_output, error: 'No table.', error_trace: 'at line 1' }));
  expect(await run.output()).toMatchObject({ sqlOutput: sql_output, error: 'No table.', errorTrace: 'at line 1' });
});

test('wait goes on through unknown states, and rejects for any end but success', async () => {
  const { asApp, mock } = await jobs();
  const run = await asApp.run();
  const replies = [
    { state: { life_cycle_state: 'NEW_KIND' } },
    { status: { state: 'TERMINATED', termination_details: { code: 'SUCCESS' } } },
    { state: ended('FAILED') },
    { state: { life_cycle_state: 'SKIPPED' } },
  ];
  mock.onRequest('GET', GET, () => replies.shift() ?? { state: { life_cycle_state: 'RUNNING' } });
  expect((await run.wait()).outcome).toBe('SUCCESS');
  await expect(run.wait()).rejects.toMatchObject({
    code: 'REQUEST_FAILED',
    runId: run.id,
    message: expect.stringMatching(/FAILED\. As it went/),
  });
  await expect(run.wait()).rejects.toThrow(/SKIPPED/);
  await expect(run.wait({ timeoutMs: 50 })).rejects.toMatchObject({ code: 'TIMEOUT', runId: run.id, retryable: true });
  expect(await run.status()).toMatchObject({ state: 'RUNNING', ended: false, outcome: undefined });
});

test('cancel names the run with every digit', async () => {
  const { asApp, mock } = await jobs();
  const run = await asApp.run();
  let body;
  mock.onRequest('POST', '/api/2.2/jobs/runs/cancel', async ({ request }) => {
    body = await request.text();
  });
  await run.cancel();
  expect(body).toBe('{"run_id":1152921504606846977}');
});

test("output is that of a task's last attempt, from any page, and whole unless a part is allowed", async () => {
  const { asApp, mock } = await jobs();
  const run = await asApp.run();
  const task = (task_key, run_id, attempt_number, state) => ({ task_key, run_id, attempt_number, state });
  const query = (request) => new URL(request.url).searchParams;
  mock.onRequest('GET', GET, ({ request }) =>
    query(request).has('page_token')
      ? {
          tasks: [
            task('load', 11, 0, ended('FAILED')),
            task('big', 13, 0, ended('SUCCESS')),
            task('skipped', 14, 0, ended('EXCLUDED')),
          ],
        }
      : { tasks: [task('load', 12, 1, ended('SUCCESS')), task('late', 15, 0, {})], next_page_token: 'p' },
  );
  mock.onRequest('GET', `${GET}-output`, ({ request }) => {
    const id = query(request).get('run_id');
    return { notebook_output: { result: `of ${id}`, truncated: id === '13' } };
  });
  expect((await run.output({ task: 'load' })).result).toBe('of 12');
  expect((await run.output({ task: 'skipped' })).error).toBe('As it went.');
  expect((await run.output({ task: 'big', allowTruncated: true })).truncated).toBe(true);
  const codes = [{ task: 'big' }, { task: 'late' }, { task: 'absent' }, {}].map(
    async (options) => (await failureOf(run.output(options))).code,
  );
  expect(await Promise.all(codes)).toEqual(['RESULT_TOO_LARGE', 'CONFLICT', 'NOT_FOUND', 'PARAMETER_INVALID']);
});

test('an id that has been rounded, and a parameter that is not text, are refused', async () => {
  const { asApp, workspace, sent } = await jobs();
  expect(() => new Job({ workspace, jobId: 2 ** 60 })).toThrow(/as text if it is beyond 2\^53/);
  for (const call of [
    () => asApp.get(2 ** 60),
    () => asApp.get('1&job_id=2'),
    () => asApp.run({ parameters: { day: undefined } }),
    () => asApp.run({ parameters: new Map([['day', '1']]) }),
    () => asApp.run({ idempotencyToken: 'x'.repeat(65) }),
  ]) {
    await expect(call()).rejects.toMatchObject({ code: 'PARAMETER_INVALID' });
  }
  expect(sent(/./)).toBe(0);
});
