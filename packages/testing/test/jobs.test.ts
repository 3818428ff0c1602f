import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SqlError } from '@lakeauth/testing';
import { afterAll, expect, test, vi } from 'vitest';
import { ANA, call, sampleMock } from './support/sample.js';
import { sdkClient } from './support/sdk.js';

const folder = mkdtempSync(join(tmpdir(), 'lakeauth-jobs-'));
afterAll(() => rmSync(folder, { recursive: true }));

async function setUp(files, job = {}) {
  for (const [name, contents] of Object.entries(files)) writeFileSync(join(folder, name), contents);
  const mock = sampleMock({ jobs: [{ id: 101, sql: Object.keys(files).map((name) => join(folder, name)), ...job }] });
  mock.onSql(/./, () => [{ done: 1 }]);
  const { jobs } = await sdkClient(mock, 'app');
  const ended = ({ run_id }) =>
    vi.waitUntil(async () => {
      const run = await jobs.getRun({ run_id });
      return run.state.life_cycle_state === 'TERMINATED' && run;
    }, 30_000);
  return { mock, jobs, ended, run: async (fields = {}) => ended(await jobs.runNow({ job_id: 101, ...fields })) };
}

test("Databricks' SDK runs a job's files as the app, once for each token, and reads a task's output", async () => {
  const text = "SELECT 'a;b :day', x::day -- c;\n;\n/* d; */ SELECT :day;\n-- the end";
  const { mock, jobs, run } = await setUp({ 'refresh.sql': text });
  const fields = { job_parameters: { day: 'Monday', unused: 'x' }, idempotency_token: 'once' };
  const { run_id, state, tasks } = await run(fields);
  expect((await run(fields)).run_id).toBe(run_id);
  expect(state.result_state).toBe('SUCCESS');
  expect(mock.statements).toMatchObject([
    { caller: { kind: 'app' }, text: "SELECT 'a;b :day', x::day -- c;", parameters: [] },
    { text: '/* d; */ SELECT :day', parameters: [{ name: 'day', value: 'Monday' }] },
  ]);
  const { metadata: _, ...output } = await jobs.getRunOutput({ run_id: tasks[0].run_id });
  const sql_statements = mock.statements.map(({ id }) => ({ lookup_key: id }));
  const query_output = {
    query_text: expect.stringContaining('SELECT :day'),
    warehouse_id: expect.any(String),
    sql_statements,
  };
  expect(output).toEqual({ sql_output: { query_output } });
  await expect(jobs.getRunOutput({ run_id })).rejects.toMatchObject({ statusCode: 400 });
  const listed = [];
  for await (const one of jobs.listRuns({ job_id: 101 })) listed.push(one.run_id);
  expect(listed).toEqual([run_id]);
});

test('a job runs as its runAs, whoever starts it', async () => {
  const { mock, jobs, run } = await setUp({ 'a.sql': 'SELECT a' }, { runAs: ANA });
  await run();
  expect([mock.statements[0].caller.email, (await jobs.get({ job_id: 101 })).run_as_user_name]).toEqual([ANA, ANA]);
});

test('a failed task fails the run and those after it, and a cancelled run stops its statement', async () => {
  const { mock, jobs, run, ended } = await setUp({ 'a.sql': 'SELECT a', 'b.sql': 'SELECT b' });
  const outcomes = (done) => [done, ...done.tasks].map(({ state }) => state.result_state);
  mock.onSql('SELECT a', () => Promise.reject(new SqlError('No such table.', '42P01')));
  const failed = await run();
  expect(outcomes(failed)).toEqual(['FAILED', 'FAILED', 'UPSTREAM_FAILED']);
  expect(failed.state.state_message).toMatch(/Task a failed.*No such table/);

  mock.onSql('SELECT a', () => new Promise(() => {}));
  const started = await jobs.runNow({ job_id: 101 });
  await vi.waitUntil(() => mock.statements.length === 2, 30_000);
  await jobs.cancelRun({ run_id: started.run_id });
  expect(outcomes(await ended(started))).toEqual(['CANCELED', 'CANCELED', 'UPSTREAM_CANCELED']);
  expect(mock.statements[1].status).toBe('cancelled');
});

test.each([
  ['a byte-order mark and CRLF', Buffer.from("\ufeffSELECT 'é';\r\nSELECT\r\n2\r\n\x1a")],
  ['UTF-16', Buffer.from("\ufeffSELECT 'é';SELECT\n2", 'utf16le')],
  ['notebook cells', "SELECT 'é'\n\n-- COMMAND ----------\n\nSELECT\n2"],
])('a file with %s reads like a clean one', async (_, contents) => {
  const { mock, run } = await setUp({ 'saved.sql': contents });
  await run();
  expect(mock.statements.map(({ text }) => text)).toEqual(["SELECT 'é'", 'SELECT\n2']);
});

test('a file in a legacy code page fails its task before any statement runs', async () => {
  const { mock, run } = await setUp({ 'old.sql': Buffer.from("SELECT 1; SELECT 'é'", 'latin1') });
  expect((await run()).state.state_message).toMatch(/old\.sql is not UTF-8/);
  expect(mock.statements).toEqual([]);
});

test('ids beyond 2^53 keep every digit, and scope and permission are judged', async () => {
  const mock = sampleMock({ jobs: [{ id: '9007199254740993' }, { id: 7, allow: [] }] });
  const start = (who, id) => call(mock, mock.tokenFor(who), '/api/2.2/jobs/run-now', { body: `{"job_id":${id}}` });
  expect(await (await start('app', '9007199254740993')).text()).toContain('"run_id":1152921504606846977');
  await start('app', '9007199254740992');
  await start('app', 7);
  await start(ANA, '9007199254740993');
  expect(mock.requests.map(({ status, refusal }) => refusal ?? status)).toEqual([200, 400, 'permission', 'scope']);
});
