import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../support/folder.js';
import { ANA, ask, BEN, copyFrom, realWorkspace } from './support.js';

const real = await realWorkspace(`
  CREATE FUNCTION own(region STRING) RETURN is_account_group_member(region);
  CREATE FUNCTION hide(value STRING) RETURN '***';
  CREATE TABLE plain (id INT, region STRING);
  CREATE TABLE filtered (id INT, region STRING) WITH ROW FILTER own ON (region);
  CREATE TABLE masked (id INT, region STRING MASK hide);
  CREATE TABLE tagged (id INT, region STRING);
  ALTER TABLE tagged ALTER COLUMN region SET TAGS ('area');
  CREATE POLICY areas ON SCHEMA corp.shop ROW FILTER own TO sales
    FOR TABLES MATCH COLUMNS has_tag('area') AS area USING COLUMNS (area);
  CREATE TABLE secret (id INT);
  CREATE VIEW narrowed AS SELECT * FROM secret WHERE id = 1;
  ${'plain filtered masked tagged narrowed'.replace(/\w+/g, 'GRANT SELECT ON TABLE $& TO sales;')}`);

const refusal = (status) => Response.json({ error_code: 'PERMISSION_DENIED', message: 'No.' }, { status });
const POLICIES = 'policies/TABLE/corp.shop.tagged';
const changed = async (path, change) => {
  const reply = await real.reply(path.startsWith('policies') ? `${path}?include_inherited=true` : path);
  real.serve(path, change(reply) ?? reply);
};
const policy = (fields) => () => changed(POLICIES, (reply) => void Object.assign(reply.policies[0], fields));
const routine = (name, fields) => () => changed(`functions/corp.shop.${name}`, (reply) => ({ ...reply, ...fields }));
const table = (name, fields) => () => changed(`tables/corp.shop.${name}`, (reply) => ({ ...reply, ...fields }));
const region = (name, fields) => () =>
  changed(`tables/corp.shop.${name}`, (reply) => void Object.assign(reply.columns[1], fields));

async function expectClosed(name, pulled, reason) {
  expect(pulled.log).toMatch(new RegExp(`Warning: corp.shop.${name} is closed.*${reason}`));
  const copy = await copyFrom(pulled);
  for (const text of [`SELECT id FROM corp.shop.${name}`, `SELECT count(*) FROM corp.shop.${name}`])
    expect((await ask(copy, ANA, text)).error).toMatch(new RegExp(`lakeauth pull closed corp.shop.${name}.*${reason}`));
  return copy;
}

test.each([
  [
    'a filter that may not be read',
    'filtered',
    () => real.serve('functions/corp.shop.own', refusal(403)),
    'may not read',
  ],
  ['a filter in Python', 'filtered', routine('own', { routine_body: 'EXTERNAL' }), 'not written in SQL'],
  ['a filter with no function', 'filtered', table('filtered', { row_filter: {} }), 'does not name its function'],
  [
    'a filter on a collated column',
    'filtered',
    region('filtered', { type_text: 'string collate UNICODE' }),
    'type of region',
  ],
  [
    'a mask that does not run here',
    'masked',
    routine('hide', { routine_definition: 'ai_mask(value)' }),
    '`ai_mask` is not supported',
  ],
  [
    'a mask with a new kind of argument',
    'masked',
    region('masked', { mask: { function_name: 'corp.shop.hide', using_arguments: [{ tag: 'a' }] } }),
    'kind of argument',
  ],
  ['a table that may only be browsed', 'plain', table('plain', { browse_only: true }), 'only browse'],
  [
    'policies that may not be listed',
    'tagged',
    () => real.serve(POLICIES, refusal(403)),
    'may not see all the policies',
  ],
  [
    'tags that may not be read',
    'tagged',
    () => real.serve('entity-tag-assignments/columns/corp.shop.tagged.region/tags', refusal(404)),
    'tags',
  ],
  ['a condition that does not run here', 'tagged', policy({ when_condition: "has_identity('a')" }), 'condition'],
  ['a policy that denies', 'tagged', policy({ policy_type: 'POLICY_TYPE_DENY' }), 'Only row filters and masks'],
  ['a policy for a group called app', 'tagged', policy({ to_principals: ['app'] }), 'someone else'],
  ['a view whose SQL is withheld', 'narrowed', table('narrowed', { view_definition: null }), 'does not give its SQL'],
  ['a metric view', 'narrowed', table('narrowed', { table_type: 'METRIC_VIEW' }), 'metric view'],
])('%s closes the table, and says so', async (_, name, arrange, reason) => {
  await arrange();
  await expectClosed(name, await real.pull([name]), reason);
});

test('a mere reader gets closed tables, even from a workspace that lists no policies for them', async () => {
  real.serve(POLICIES, {});
  const pulled = await real.pull(['tagged'], { as: BEN });
  const copy = await expectClosed('tagged', pulled, 'takes MANAGE');
  expect(pulled.log).toMatch(/--assume-no-hidden-policies.*own grants show.*corp.shop.tagged/s);
  expect((await ask(copy, ANA, 'DESCRIBE QUERY SELECT * FROM corp.shop.tagged')).rows).toHaveLength(2);
});

test('--assume-no-hidden-policies opens only the tables with no known protection missing', async () => {
  const pulled = await real.pull(['plain', 'filtered', 'narrowed'], { as: BEN, assumeNoHiddenPolicies: true });
  await expectClosed('filtered', pulled, 'function corp.shop.own');
  const copy = await expectClosed('narrowed', pulled, 'table corp.shop.secret');
  expect((await ask(copy, ANA, 'SELECT * FROM corp.shop.plain')).rows).toHaveLength(12);
  expect(pulled.log).toContain('a copy may show more than the real table');
});

test('a policy that cannot be copied closes only the tables that it holds for', async () => {
  real.serve('functions/corp.shop.own', refusal(404));
  const copy = await expectClosed('tagged', await real.pull(['plain', 'tagged']), 'policy areas');
  expect((await ask(copy, ANA, 'SELECT * FROM corp.shop.plain')).rows).toHaveLength(12);
});

test('a policy whose function reads a closed table is closed too', async () => {
  await routine('own', { routine_definition: 'region IN (SELECT region FROM corp.shop.plain)' })();
  await table('plain', { browse_only: true })();
  await expectClosed('tagged', await real.pull(['tagged']), 'reads corp.shop.plain, which is closed');
});

test.each([
  ['on the metastore', 'tagged', policy({ on_securable_type: 'METASTORE', on_securable_fullname: 'one' })],
  [
    'after an empty page',
    'tagged',
    async () => {
      const reply = await real.reply(`${POLICIES}?include_inherited=true`);
      real.serve(POLICIES, ({ url }) => (url.includes('page_token=next') ? reply : { next_page_token: 'next' }));
    },
  ],
  [
    'in the older form',
    'filtered',
    table('filtered', { row_filter: { function_name: 'corp.shop.own', input_column_names: ['region'] } }),
  ],
])('a filter %s is copied', async (_, name, arrange) => {
  await arrange();
  const copy = await copyFrom(await real.pull([name]));
  expect((await ask(copy, BEN, `SELECT DISTINCT region FROM corp.shop.${name} ORDER BY 1`)).rows).toEqual([['amer']]);
});

test.each([
  ['a fault', () => real.serve(POLICIES, Response.json({}, { status: 500 })), /HTTP 500/],
  ['a reply of another shape', () => real.serve(POLICIES, { policies: {} }), /unexpected shape/],
  ['a filter of another shape', table('tagged', { row_filter: 'own' }), /unexpected row_filter/],
  ['pages without end', () => real.serve(POLICIES, { next_page_token: 'again' }), /never end/],
])('%s stops the pull', async (_, arrange, message) => {
  await arrange();
  const cwd = folderWith();
  await expect(real.pull(['tagged'], { cwd })).rejects.toThrow(message);
  expect(existsSync(join(cwd, 'pulled.sql'))).toBe(false);
});
