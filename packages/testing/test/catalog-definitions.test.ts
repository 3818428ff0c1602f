import { createEngine } from '@lakeauth/engine';
import { afterAll, expect, test } from 'vitest';
import { ANA, BEN, call, sampleMock } from './support/sample.js';
import { sdkClient } from './support/sdk.js';

const engine = await createEngine({
  sql: `
    CREATE SCHEMA main.shop;
    USE main.shop;
    CREATE FUNCTION near(region STRING, within INT DEFAULT 1 + 1) RETURN region = 'emea' AND within > 0;
    CREATE FUNCTION hide(value STRING) RETURN '***';
    CREATE TABLE orders (region STRING, contact STRING MASK hide, tags ARRAY<INT>) WITH ROW FILTER near ON (region, 10);
    CREATE VIEW recent AS SELECT region FROM IDENTIFIER('orders');
    ALTER TABLE orders ALTER COLUMN contact SET TAGS ('pii' = 'email');
    CREATE POLICY emails ON SCHEMA shop COLUMN MASK hide TO \`account users\` EXCEPT app
      FOR TABLES MATCH COLUMNS has_tag('pii') AS address ON COLUMN address;
    GRANT USE CATALOG ON CATALOG main TO \`account users\`;
    GRANT USE SCHEMA ON SCHEMA shop TO \`account users\`;
    GRANT SELECT ON TABLE orders TO \`${BEN}\`, app;
    GRANT MODIFY ON TABLE orders TO app;
    GRANT MANAGE ON SCHEMA shop TO \`${ANA}\`;`,
});
afterAll(() => engine.close());
const mock = sampleMock({ engine, scopes: ['all-apis'] });
const APP = mock.env.DATABRICKS_CLIENT_ID;
const clients = async () => [await sdkClient(mock, ANA), await sdkClient(mock, BEN)];
const get = (who, path) => call(mock, mock.tokenFor(who), `/api/2.1/unity-catalog/${path}`);

async function all(items) {
  const found = [];
  for await (const item of items) found.push(item);
  return found;
}

test("a table's reader sees the names of its filter and masks, but not their bodies", async () => {
  const [ana, ben] = await clients();
  const orders = await ben.tables.get({ full_name: 'main.shop.orders' });
  expect(orders.row_filter).toEqual({
    function_name: 'main.shop.near',
    input_column_names: ['region'],
    input_arguments: [{ column: 'region' }, { constant: '10' }],
  });
  expect(orders.columns.map(({ mask }) => mask?.function_name)).toEqual([undefined, 'main.shop.hide', undefined]);
  expect(JSON.parse(orders.columns[2].type_json).type).toMatchObject({ type: 'array', elementType: 'integer' });
  await expect(ben.functions.get({ name: 'main.shop.near' })).rejects.toThrow(/does not exist/);
  expect(await ana.functions.get({ name: 'main.shop.near' })).toMatchObject({
    full_data_type: 'boolean',
    routine_body: 'SQL',
    routine_definition: "region = 'emea' AND within > 0",
    input_params: { parameters: [{ name: 'region' }, { type_text: 'int', position: 1, parameter_default: '1 + 1' }] },
  });
});

test('a view has its text and what it depends on', async () => {
  const [ana] = await clients();
  expect(await ana.tables.get({ full_name: 'main.shop.recent' })).toMatchObject({
    view_definition: "SELECT region FROM IDENTIFIER('orders')",
    view_dependencies: { dependencies: [{ table: { table_full_name: 'main.shop.orders' } }] },
  });
});

test('whoever manages an object sees all its grants, and others only their own', async () => {
  const [ana, ben] = await clients();
  const orders = { securable_type: 'table', full_name: 'main.shop.orders' };
  const bens = { principal: BEN, privileges: ['SELECT'] };
  expect(await ana.grants.get(orders)).toEqual({
    privilege_assignments: [bens, { principal: APP, privileges: ['SELECT', 'MODIFY'] }],
  });
  expect(await ben.grants.get(orders)).toEqual({ privilege_assignments: [bens] });
  expect((await ana.grants.getEffective({ ...orders, principal: ANA })).privilege_assignments).toEqual([
    {
      principal: ANA,
      privileges: [{ privilege: 'MANAGE', inherited_from_type: 'SCHEMA', inherited_from_name: 'main.shop' }],
    },
  ]);
  expect((await get(ANA, 'permissions/table/main.shop.orders?max_results=10')).status).toBe(400);
});

test('policies need MANAGE, and those of parents must be asked for', async () => {
  const [ana, ben] = await clients();
  const on = () => ({ on_securable_type: 'TABLE', on_securable_fullname: 'main.shop.orders' });
  expect(await all(ana.policies.listPolicies(on()))).toEqual([]);
  expect(await all(ana.policies.listPolicies({ ...on(), include_inherited: true }))).toMatchObject([
    {
      on_securable_fullname: 'main.shop',
      except_principals: [APP],
      match_columns: [{ alias: 'address', condition: "has_tag('pii')" }],
      column_mask: { function_name: 'main.shop.hide', on_column: 'address' },
    },
  ]);
  await expect(all(ben.policies.listPolicies(on()))).rejects.toThrow(/does not have MANAGE/);
  const contact = { entity_type: 'columns', entity_name: 'main.shop.orders.contact' };
  expect(await all(ben.entityTagAssignments.list(contact))).toEqual([
    { ...contact, tag_key: 'pii', tag_value: 'email' },
  ]);
});
