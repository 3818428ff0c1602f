import { generate } from 'selfsigned';
import { expect, test } from 'vitest';
import { lakeauth } from '../support/cli.js';
import { workspaceToCheck } from '../support/doctor.js';
import { folderWith } from '../support/folder.js';

const BUNDLE = { 'databricks.yml': 'resources: { apps: { a: { name: shop, user_api_scopes: [sql, files] } } }' };
const problems = ({ log }) => JSON.parse(log).checks.filter(({ status }) => status === 'fail' || status === 'warn');
const failure = (id, message, fix = /./) => ({
  id,
  status: 'fail',
  message: expect.stringMatching(message),
  fix: expect.stringMatching(fix),
});

test('a sound set-up passes every check, and no secret is printed', async () => {
  const { mock, doctor } = await workspaceToCheck();
  mock.onRequest('GET', '/api/2.0/apps/shop', () => ({ effective_user_api_scopes: ['sql', 'files.files'] }));
  const { code, log } = await doctor({ files: BUNDLE, json: false });
  expect(code).toBe(0);
  expect(
    log
      .match(/^ok +\w+/gm)
      .map((line) => line.split(/ +/)[1])
      .join(),
  ).toBe('files,settings,host,tls,token,scopes,scopes,warehouse');
  expect(log).not.toMatch(new RegExp(`eyJ|${mock.env.DATABRICKS_CLIENT_SECRET}`));
  expect(mock.statements).toMatchObject([{ text: 'SELECT 1' }]);
});

test('with no settings, the command exits 1 and skips what depends on them', async () => {
  const { code, stdout } = await lakeauth(['doctor', '--json'], folderWith()).done;
  const { ok, checks } = JSON.parse(stdout);
  expect([code, ok]).toEqual([1, false]);
  expect(checks.map(({ status }) => status).join()).toBe('skip,fail,skip,skip,skip,skip,skip');
});

test('a bad file or seed fails with its line, and scopes in app.yaml only warn', async () => {
  const { doctor } = await workspaceToCheck();
  expect(problems(await doctor({ files: { 'app.yaml': '\ncommand: x' } }))).toEqual([failure('files', /app.yaml:2/)]);
  const files = { 'lakeauth.yaml': 'users: { email: a@b }\nseed: s.sql', 's.sql': '\n\nSELEC' };
  expect(problems(await doctor({ files }))).toEqual([failure('seed', /s\.sql.{1,7}3/)]);
  const misspelt = { ...files, 's.sql': 'GRANT USE CATALOG ON CATALOG main TO `aa@b`' };
  expect(problems(await doctor({ files: misspelt }))).toMatchObject([{ id: 'seed', status: 'warn' }]);
  const mixed = { ...files, 's.sql': "SELECT * FROM read_files('a.csv')", 'a.csv': 'house\n12\n14\n221B' };
  expect(problems(await doctor({ files: mixed }))).toMatchObject([{ message: expect.stringMatching(/read as text/) }]);
  const misplaced = await doctor({ files: { 'app.yaml': 'user_api_scopes: [sql]' } });
  expect([misplaced.code, problems(misplaced)]).toMatchObject([0, [{ id: 'files', status: 'warn' }]]);
});

test('a host that is down, or that needs a workspace id', async () => {
  const { server, doctor } = await workspaceToCheck({ unifiedHost: true });
  expect(problems(await doctor({ env: { DATABRICKS_WORKSPACE_ID: '' } }))).toEqual([
    failure('host', /several/, /WORKSPACE_ID/),
  ]);
  await server.close();
  expect(problems(await doctor())).toEqual([failure('host', /ECONNREFUSED/)]);
});

test('an untrusted certificate fails before any credential is sent', async () => {
  const { private: key, cert } = await generate(undefined, { keyType: 'ec', algorithm: 'sha256' });
  const { mock, doctor } = await workspaceToCheck({}, { tls: { key, cert } });
  expect(problems(await doctor())).toEqual([failure('tls', /SELF_SIGNED/, /NODE_EXTRA_CA_CERTS/)]);
  expect(mock.requests).toEqual([]);
});

test('a wrong secret or token fails without being echoed', async () => {
  const { doctor, withToken } = await workspaceToCheck();
  for (const env of [{ DATABRICKS_CLIENT_SECRET: 'planted-secret' }, withToken('planted-token')]) {
    const report = await doctor({ env });
    expect(problems(report)).toEqual([failure('token', /./)]);
    expect(report.log + report.error).not.toContain('planted');
  }
});

test('scopes that the token or the deployed app lacks', async () => {
  const { mock, doctor, withToken } = await workspaceToCheck();
  const env = withToken(mock.tokenFor('ana@example.com', { scopes: ['sql'] }));
  expect(problems(await doctor({ files: BUNDLE, env }))).toEqual([failure('scopes', /This token lacks files/)]);
  mock.onRequest('GET', '/api/2.0/apps/shop', () => ({ name: 'shop' }));
  expect(problems(await doctor({ files: BUNDLE }))).toEqual([
    failure('scopes', /app shop lacks sql, files/, /stop and start/),
  ]);
});

test('a warehouse that is forbidden, absent or stopped', async () => {
  const { mock, doctor } = await workspaceToCheck({ app: { canUseWarehouse: false } });
  expect(problems(await doctor())).toEqual([failure('warehouse', /permission/, /CAN_USE/)]);
  expect(problems(await doctor({ env: { DATABRICKS_WAREHOUSE_ID: 'other' } }))).toEqual([
    failure('warehouse', /other/, /Check the id/),
  ]);
  mock.onRequest('GET', '/api/2.0/sql/warehouses/:id', () => ({ state: 'STOPPED' }));
  mock.clearRecords();
  expect(problems(await doctor())).toMatchObject([{ id: 'warehouse', status: 'warn' }]);
  expect(mock.requests.filter(({ rpc }) => rpc)).toEqual([]);
});

test('each resource that the files or the shell name is checked', async () => {
  const { doctor } = await workspaceToCheck({ models: [{ name: 'chat' }], jobs: [{ id: 7 }] });
  const files = {
    'app.yaml': 'env: [{ name: INBOX, valueFrom: v }]',
    'databricks.yml': `resources: { apps: { a: { resources: [
      { name: m, serving_endpoint: { name: chat } },
      { name: g, genie_space: { space_id: absent } },
      { name: v, uc_securable: { securable_type: VOLUME } },
      { name: db, postgres: { branch: projects/p/branches/absent } } ] } } }`,
  };
  const { checks } = JSON.parse((await doctor({ files, env: { DATABRICKS_JOB_ID: '7' } })).log);
  expect(checks.slice(-5).map(({ id, status }) => `${id} ${status}`)).toEqual([
    'model ok',
    'genie fail',
    'volume skip',
    'job ok',
    'lakebase warn',
  ]);
});
