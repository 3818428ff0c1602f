import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../support/folder.js';
import { ANA, ask, BEN, copyFrom, realWorkspace } from './support.js';

/** Each kind of protection, with objects of its own, so that one pull can meet many faults. */
const KINDS = {
  plain: (name) => `CREATE TABLE ${name} (id INT, region STRING);`,
  filtered: (name) => `CREATE FUNCTION ${name}_rule(region STRING) RETURN is_account_group_member(region);
    CREATE TABLE ${name} (id INT, region STRING) WITH ROW FILTER ${name}_rule ON (region);`,
  masked: (name) => `CREATE FUNCTION ${name}_rule(value STRING) RETURN '***';
    CREATE TABLE ${name} (id INT, region STRING MASK ${name}_rule);`,
  tagged: (name) => `${KINDS.plain(name)} ALTER TABLE ${name} ALTER COLUMN region SET TAGS ('area');`,
  narrowed: (name) => `CREATE VIEW ${name} AS SELECT * FROM secret WHERE id = 1;`,
  moved: (name) => `CREATE VIEW ${name} AS SELECT * FROM people;`,
  renamed: (name) => `CREATE VIEW ${name} (id, ssn, name) AS SELECT * FROM people;`,
  listed: (name) => `CREATE VIEW ${name} (id, who, secret) AS SELECT id, name, upper(ssn) FROM people;`,
};

const refusal = (status) => Response.json({ error_code: 'PERMISSION_DENIED', message: 'No.' }, { status });
const policiesOf = (name) => `policies/TABLE/corp.shop.${name}`;
const changed = async (path, change) => {
  const reply = await real.reply(path.startsWith('policies') ? `${path}?include_inherited=true` : path);
  real.serve(path, change(reply) ?? reply);
};
const policy = (fields) => (name) => changed(policiesOf(name), (it) => void Object.assign(it.policies[0], fields));
const routine = (fields) => (name) => changed(`functions/corp.shop.${name}_rule`, (it) => ({ ...it, ...fields }));
const table = (fields) => (name) => changed(`tables/corp.shop.${name}`, (it) => ({ ...it, ...fields }));
const region = (fields) => (name) =>
  changed(`tables/corp.shop.${name}`, (it) => void Object.assign(it.columns[1], fields));
const refused = (path, status) => (name) => real.serve(path(name), refusal(status));
const unchanged = () => {};

/** By the table's name: its kind, what the workspace does, and the reason that is given. */
const CLOSED = {
  unreadable_filter: ['filtered', refused((name) => `functions/corp.shop.${name}_rule`, 403), 'may not read'],
  python_filter: ['filtered', routine({ routine_body: 'EXTERNAL' }), 'not written in SQL'],
  nameless_filter: ['filtered', table({ row_filter: {} }), 'does not name its function'],
  collated_column: ['filtered', region({ type_text: 'string collate UNICODE' }), 'type of region'],
  unsupported_mask: ['masked', routine({ routine_definition: 'ai_mask(value)' }), '`ai_mask` is not supported'],
  new_argument: [
    'masked',
    region({ mask: { function_name: 'corp.shop.hide', using_arguments: [{ tag: 'a' }] } }),
    'kind of argument',
  ],
  browsed: ['plain', table({ browse_only: true }), 'only browse'],
  unlisted_policies: ['tagged', refused(policiesOf, 403), 'may not see all the policies'],
  unreadable_tags: [
    'tagged',
    refused((name) => `entity-tag-assignments/columns/corp.shop.${name}.region/tags`, 404),
    'tags',
  ],
  unsupported_condition: ['tagged', policy({ when_condition: "has_identity('a')" }), 'condition'],
  denied: ['tagged', policy({ policy_type: 'POLICY_TYPE_DENY' }), 'Only row filters and masks'],
  group_called_app: ['tagged', policy({ to_principals: ['app'] }), 'someone else'],
  withheld_view: ['narrowed', table({ view_definition: null }), 'does not give its SQL'],
  metric_view: ['narrowed', table({ table_type: 'METRIC_VIEW' }), 'metric view'],
  unlisted_view_policies: ['narrowed', refused(policiesOf, 403), 'may not see all the policies'],
  denied_view: ['narrowed', policy({ policy_type: 'POLICY_TYPE_DENY', match_columns: [] }), 'policy areas'],
  view_with_policy: [
    'narrowed',
    policy({ on_securable_type: 'TABLE', on_securable_fullname: 'corp.shop.view_with_policy', match_columns: [] }),
    'policy areas',
  ],
  unrecorded_star: ['moved', table({ properties: {} }), 'which of'],
  lost_column: ['moved', table({ view_definition: 'SELECT * EXCEPT (name) FROM corp.shop.people' }), 'which of'],
  doubled_column: ['moved', table({ view_definition: 'SELECT ssn AS name, * FROM corp.shop.people' }), 'which of'],
};

const COPIED = {
  on_metastore: ['tagged', policy({ on_securable_type: 'METASTORE', on_securable_fullname: 'one' })],
  after_empty_page: [
    'tagged',
    async (name) => {
      const reply = await real.reply(`${policiesOf(name)}?include_inherited=true`);
      real.serve(policiesOf(name), ({ url }) => (url.includes('page_token=a') ? reply : { next_page_token: 'a' }));
    },
  ],
  older_form: ['filtered', table({ row_filter: { function_name: 'corp.shop.own', input_column_names: ['region'] } })],
};

const VIEWS = {
  moved: ['moved', unchanged],
  renamed: ['renamed', unchanged],
  listed: ['listed', table({ properties: {} })],
};

const ALL = { plain: ['plain'], filtered: ['filtered'], tagged: ['tagged'], narrowed: ['narrowed'] };
const real = await realWorkspace(`
  CREATE FUNCTION own(region STRING) RETURN is_account_group_member(region);
  CREATE FUNCTION hide(value STRING) RETURN '***';
  CREATE POLICY areas ON SCHEMA corp.shop ROW FILTER own TO sales
    FOR TABLES MATCH COLUMNS has_tag('area') AS area USING COLUMNS (area);
  CREATE TABLE secret (id INT);
  CREATE TABLE people (id INT, name STRING, ssn STRING);
  ${Object.entries({ ...ALL, ...CLOSED, ...COPIED, ...VIEWS })
    .map(([name, [kind]]) => `${KINDS[kind](name)} GRANT SELECT ON TABLE ${name} TO sales;`)
    .join('\n')}
  CREATE OR REPLACE TABLE people (ssn STRING MASK hide, added STRING, id INT, name STRING);
  INSERT INTO people VALUES ('1', 'a', 1, 'Sample name 1');`);

async function pullAll(cases) {
  for (const [name, [, arrange]] of Object.entries(cases)) await arrange(name);
  return pullAndLoad(Object.keys(cases));
}

async function pullAndLoad(names, options?) {
  const pulled = await real.pull(names, options);
  return { log: pulled.log, copy: await copyFrom(pulled) };
}

async function expectClosed(name, { log, copy }, reason) {
  expect.soft(log).toMatch(new RegExp(`Warning: corp.shop.${name} is closed.*${reason}`));
  for (const text of [`SELECT id FROM corp.shop.${name}`, `SELECT count(*) FROM corp.shop.${name}`]) {
    const { error = '' } = await ask(copy, ANA, text);
    expect.soft(error).toMatch(new RegExp(`lakeauth pull closed corp.shop.${name}.*${reason}`));
  }
}

test('each protection that cannot be copied closes its table, and says so', async () => {
  const pulled = await pullAll(CLOSED);
  for (const [name, [, , reason]] of Object.entries(CLOSED)) await expectClosed(name, pulled, reason);
}, 180_000);

test('a filter is copied in each form in which it may come', async () => {
  const { copy } = await pullAll(COPIED);
  for (const name of Object.keys(COPIED))
    expect((await ask(copy, BEN, `SELECT DISTINCT region FROM corp.shop.${name}`)).rows, name).toEqual([['amer']]);
});

test('a view shows and masks the same columns after its table has changed', async () => {
  const { copy } = await pullAll(VIEWS);
  for (const name of Object.keys(VIEWS)) {
    const text = `SELECT * FROM corp.shop.${name} WHERE id = 1 LIMIT 1`;
    const expected = await ask(real.engine, ANA, text);
    expect(expected.rows).toEqual([[1, 'Sample name 1', '***']]);
    expect.soft(await ask(copy, ANA, text), name).toEqual(expected);
  }
});

test("a schema's policy that matches a view is not dropped in silence", async () => {
  await policy({ match_columns: [] })('narrowed');
  const { log, copy } = await pullAndLoad(['narrowed']);
  expect(log).toMatch(/Warning: The policy areas is assumed not to hold for the view corp.shop.narrowed/);
  expect((await ask(copy, ANA, 'SELECT DISTINCT id FROM corp.shop.narrowed')).rows).toEqual([[1]]);
});

test('a mere reader gets closed tables, even from a workspace that lists no policies for them', async () => {
  real.serve(policiesOf('tagged'), {});
  const pulled = await pullAndLoad(['tagged'], { as: BEN });
  await expectClosed('tagged', pulled, 'takes MANAGE');
  expect(pulled.log).toMatch(/--assume-no-hidden-policies.*own grants show.*corp.shop.tagged/s);
  expect((await ask(pulled.copy, ANA, 'DESCRIBE QUERY SELECT * FROM corp.shop.tagged')).rows).toHaveLength(2);
});

test('--assume-no-hidden-policies opens only the tables with no known protection missing', async () => {
  const pulled = await pullAndLoad(['plain', 'filtered', 'narrowed'], { as: BEN, assumeNoHiddenPolicies: true });
  await expectClosed('filtered', pulled, 'function corp.shop.filtered_rule');
  await expectClosed('narrowed', pulled, 'table corp.shop.secret');
  expect((await ask(pulled.copy, ANA, 'SELECT * FROM corp.shop.plain')).rows).toHaveLength(12);
  expect(pulled.log).toContain('a copy may show more than the real table');
});

test('a policy whose function reads a closed table closes the tables that it holds for, and no other', async () => {
  const routine_definition = 'region IN (SELECT region FROM corp.shop.browsed)';
  await changed('functions/corp.shop.own', (reply) => ({ ...reply, routine_definition }));
  await table({ browse_only: true })('browsed');
  const pulled = await pullAndLoad(['plain', 'tagged']);
  await expectClosed('tagged', pulled, 'policy areas.*reads corp.shop.browsed, which is closed');
  expect((await ask(pulled.copy, ANA, 'SELECT * FROM corp.shop.plain')).rows).toHaveLength(12);
});

test.each([
  ['a fault', (name) => real.serve(policiesOf(name), Response.json({}, { status: 500 })), /HTTP 500/],
  ['a reply of another shape', (name) => real.serve(policiesOf(name), { policies: {} }), /unexpected shape/],
  ['a filter of another shape', table({ row_filter: 'own' }), /unexpected row_filter/],
  ['pages without end', (name) => real.serve(policiesOf(name), { next_page_token: 'again' }), /never end/],
])('%s stops the pull', async (_, arrange, message) => {
  await arrange('tagged');
  const cwd = folderWith();
  await expect(real.pull(['tagged'], { cwd })).rejects.toThrow(message);
  expect(existsSync(join(cwd, 'pulled.sql'))).toBe(false);
});
