import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ANA, BEN, runProject } from '../../packages/dev/test/support/dev.js';

const files = {
  'lakeauth.yaml': `
users:
  - { email: ${ANA}, groups: [emea] }
  - { email: ${BEN}, groups: [apac] }
scopes: [model-serving, genie, files]
seed: [seed.sql]
models:
  - { name: chat, replies: [{ match: refund, text: Refunds take five days. }] }
genie:
  - { id: sales, questions: [{ match: top customers, sql: 'SELECT name, total FROM main.shop.customers' }] }
jobs: [{ id: '9007199254740993', sql: [count.sql] }]
`,
  'app.yaml': 'env: [{ name: DATABRICKS_VOLUME_FILES, value: /Volumes/main/shop/inbox }]',
  'seed.sql': `
CREATE SCHEMA main.shop;
CREATE TABLE main.shop.customers (name STRING, region STRING, total DECIMAL(10,2));
INSERT INTO main.shop.customers VALUES ('Sample Books', 'emea', 10.5), ('Sample Tea', 'apac', 20);
CREATE FUNCTION main.shop.own(region STRING) RETURN is_account_group_member(region) OR current_user() NOT LIKE '%@%';
ALTER TABLE main.shop.customers SET ROW FILTER main.shop.own ON (region);
CREATE VOLUME main.shop.inbox;
GRANT USE CATALOG ON CATALOG main TO \`account users\`;
GRANT USE SCHEMA, SELECT, READ VOLUME ON SCHEMA main.shop TO \`account users\`;
GRANT WRITE VOLUME ON VOLUME main.shop.inbox TO \`${ANA}\`;
`,
  'count.sql': 'SELECT count(*) FROM main.shop.customers WHERE region = :region;',
};

test('under lakeauth dev, one app chats, asks Genie, stores a file and starts a job, with one event each', async () => {
  const { as, seenBy } = await runProject({ files, command: [process.execPath, join(import.meta.dirname, 'app.mjs')] });
  const events = async () =>
    (await seenBy(ANA, '/events')).map(({ action, actor, user, status }) => [action, actor.kind, user?.email, status]);

  expect((await as(ANA, '/chat?q=refund')).text).toBe('Refunds |take |five |days.||');
  expect(await seenBy(ANA, '/genie?q=Top+customers')).toEqual([{ name: 'Sample Books', total: '10.50' }]);
  expect(await seenBy(BEN, '/genie?q=Top+customers')).toEqual([{ name: 'Sample Tea', total: '20.00' }]);
  expect((await as(ANA, '/files/a%20b.csv', { body: 'id\n1\n' })).status).toBe(201);
  const runId = await seenBy(BEN, '/runs', { method: 'POST' });
  expect(await events()).toEqual([
    ['model.query', 'user', ANA, 'success'],
    ['genie.ask', 'user', ANA, 'success'],
    ['genie.ask', 'user', BEN, 'success'],
    ['volume.upload', 'user', ANA, 'success'],
    ['job.run', 'app', BEN, 'success'],
  ]);

  expect((await as(BEN, '/files/a%20b.csv')).text).toBe('id\n1\n');
  expect((await as(BEN, '/files/other.csv', { body: 'x' })).status).toBe(403);
  expect((await as(BEN, `/runs/${runId}`)).text).toBe(files['count.sql']);
});
