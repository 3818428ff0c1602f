import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ANA, runProject } from '../support/dev.js';

const SEED = `CREATE SCHEMA main.s; CREATE VOLUME main.s.v; CREATE TABLE main.s.seen (n INT);
GRANT ALL PRIVILEGES ON CATALOG main TO \`account users\`;
CREATE TABLE main.s.secrets AS SELECT 1 AS n;
CREATE FUNCTION main.s.may(n INT) RETURN is_account_group_member('approvers');
ALTER TABLE main.s.secrets SET ROW FILTER main.s.may ON (n);
GRANT SELECT ON TABLE main.s.secrets TO approvers;`;
const FILES = {
  'lakeauth.yaml': `users: [{ email: ${ANA} }]
scopes: [sql, files]
app: { groups: [approvers] }
seed: seed.sql
jobs: [{ id: 1, sql: copy.sql }]
handlers: handlers.mjs`,
  'seed.sql': SEED,
  'copy.sql': 'INSERT INTO main.s.seen SELECT n FROM main.s.secrets',
  'handlers.mjs': "export default (mock) => mock.onRequest('GET', '/api/2.0/own', () => 'mine', { scope: 'sql' })",
};
const eventually = (read) => expect.poll(read, { timeout: 30_000 });

test("a job reads by the app's groups, and a saved seed starts its runs and the volumes afresh too", async () => {
  const dev = await runProject({ files: FILES });
  expect(dev.logged).toEqual([]);
  const { mock } = dev.backend.simulation;
  const file = '/api/2.0/fs/files/Volumes/main/s/v/a.txt';
  const runJob = async () => {
    const init = { method: 'POST', headers: { authorization: `Bearer ${mock.tokenFor('app')}` } };
    const body = JSON.stringify({ job_id: 1, idempotency_token: 'once' });
    await mock.fetch(new Request(`${mock.origin}/api/2.2/jobs/run-now`, { ...init, body }));
    await eventually(async () => (await dev.query(ANA, 'SELECT n FROM main.s.seen')).result.data_array).toEqual([
      ['1'],
    ]);
  };
  await runJob();
  expect((await dev.as(ANA, file, { method: 'PUT', body: 'hi' })).status).toBe(204);

  writeFileSync(join(dev.cwd, 'seed.sql'), `${SEED}\n`);
  await eventually(() => dev.logged.join()).toContain('Seed reloaded');
  await runJob();
  expect([(await dev.as(ANA, file)).status, (await dev.as(ANA, '/api/2.0/own')).status]).toEqual([404, 200]);
});

test('saving lakeauth.yaml is answered, in the terminal and the console', async () => {
  const dev = await runProject({ files: FILES, command: [] });
  // Saved on each try, because the watcher may not have taken its first look at the file yet.
  const noticeOn = (text) =>
    eventually(async () => {
      writeFileSync(join(dev.cwd, 'lakeauth.yaml'), `users: [{ email: ${ANA} }]\n${text}`);
      return (await dev.state()).notice ?? '';
    });
  await noticeOn('persist: true').toMatch(/^lakeauth.yaml has changed. Stop lakeauth dev and start it again/);
  await noticeOn('persist: 1').toContain('would fail. lakeauth.yaml:2: persist must be true or false.');
  await noticeOn('app: [approvers]').toContain('app must be written as { groups: [approvers] }');
  expect(dev.logged[0]).toContain('lakeauth.yaml has changed');
});
