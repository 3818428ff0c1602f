import { Workspace } from '@lakeauth/core';
import { ForwardedUser } from '@lakeauth/providers';
import { sql, Warehouse } from '@lakeauth/sql';
import { expect, onTestFinished, test } from 'vitest';
import { localWorkspace } from '../../src/index.js';
import { folderWith } from '../support/folder.js';
import { ANA, ask, BEN, copyFrom, EVE, OWNER, realWorkspace, YAML } from './support.js';

const real = await realWorkspace(`
  CREATE SCHEMA corp.rules;
  CREATE FUNCTION corp.rules.is_admin() RETURN is_account_group_member('admins');
  CREATE FUNCTION corp.rules.own_region(region STRING) RETURN corp.rules.is_admin() OR is_account_group_member(region);
  CREATE FUNCTION corp.rules.hide(value STRING, stars INT DEFAULT 3)
    RETURN IF(is_account_group_member('pii'), value, repeat('*', stars));
  CREATE TABLE orders (
    id BIGINT GENERATED ALWAYS AS IDENTITY, region STRING NOT NULL COMMENT 'Where it was sold', contact STRING,
    phone VARCHAR(12), total DECIMAL(10,2) DEFAULT 0, placed DATE) COMMENT 'Sales';
  INSERT INTO orders (region, contact, phone, total, placed) VALUES
    ('emea', 'REAL-a', 'REAL-1', 1, DATE '2024-01-01'), ('amer', 'REAL-b', 'REAL-2', 2, DATE '2024-01-02');
  ALTER TABLE orders SET ROW FILTER corp.rules.own_region ON (region);
  ALTER TABLE orders ALTER COLUMN contact SET MASK corp.rules.hide USING COLUMNS (5);
  ALTER TABLE orders ALTER COLUMN phone SET TAGS ('kind' = 'phone');
  CREATE POLICY phones ON CATALOG corp COLUMN MASK corp.rules.hide TO sales EXCEPT emea
    FOR TABLES MATCH COLUMNS has_tag_value('kind', 'phone') AS number ON COLUMN number;
  CREATE VIEW corp.shop.totals (area, amount) AS SELECT region, sum(total) FROM orders -- by region
    GROUP BY region;
  GRANT SELECT ON TABLE orders TO sales;
  GRANT SELECT, MODIFY ON TABLE orders TO app;
  GRANT SELECT ON VIEW totals TO \`account users\`;

  CREATE TABLE corp.rules.access (login STRING, tenant INT, active BOOLEAN);
  CREATE FUNCTION mapped(t INT) RETURN EXISTS (
    SELECT 1 FROM corp.rules.access a WHERE a.login = current_user() AND a.tenant = t AND a.active);
  CREATE FUNCTION mine(who STRING) RETURN lower(who) = session_user();
  CREATE FUNCTION prefixed(part STRING) RETURN is_member(concat('em', part)) OR is_member('am' || part);
  CREATE FUNCTION listed(level STRING) RETURN level IN ('public', 'open') OR is_member('pii');
  CREATE FUNCTION small(n DECIMAL(10,2), most INT) RETURN n < most OR is_member('pii');
  CREATE FUNCTION fresh(day DATE) RETURN day > date_sub(current_date(), 30) OR is_member('pii');
  CREATE TABLE by_mapping (id INT, tenant_no INT) WITH ROW FILTER mapped ON (tenant_no);
  CREATE TABLE by_user (id INT, author STRING) WITH ROW FILTER mine ON (author);
  CREATE TABLE by_prefix (id INT, team STRING) WITH ROW FILTER prefixed ON (team);
  CREATE TABLE by_list (id INT, secrecy STRING) WITH ROW FILTER listed ON (secrecy);
  CREATE TABLE by_bound (id INT, price DECIMAL(10,2)) WITH ROW FILTER small ON (price, 5000);
  CREATE TABLE by_age (id INT, opened DATE) WITH ROW FILTER fresh ON (opened);
  CREATE TABLE tickets (id INT, desk STRING);
  CREATE VIEW by_view AS SELECT * FROM tickets WHERE is_account_group_member(desk);
  ${'mapping user prefix list bound age view'.replace(/\w+/g, 'GRANT SELECT ON TABLE by_$& TO sales;')}

  CREATE TABLE every_type (
    a TINYINT, b SMALLINT, c FLOAT, d DOUBLE, e DECIMAL(2,2), f DECIMAL(38,0), g BOOLEAN, h BINARY, i CHAR(1),
    j TIMESTAMP, k TIMESTAMP_NTZ, l INTERVAL DAY TO SECOND, m INTERVAL YEAR TO MONTH, n VARIANT, email STRING NOT NULL,
    o ARRAY<STRUCT<\`a b\`: BIGINT, \`select\`: MAP<STRING, DATE>>>, p MAP<INT, ARRAY<DECIMAL(5,1)>>);
  GRANT SELECT ON TABLE every_type TO sales;`);
const app = real.mock.env.DATABRICKS_CLIENT_ID;

test('a table pulled from one fake workspace shows two users different rows in another', async () => {
  const { cwd, log } = await real.pull(['orders'], { app });
  expect(log).not.toContain('Warning');
  const local = await localWorkspace({ folder: cwd });
  const workspace = Workspace.fromEnv({ env: local.env, audit: false });
  const warehouse = Warehouse.fromEnv({ workspace, env: local.env });
  onTestFinished(() => warehouse.close().then(() => local.close()));
  const seenBy = (who) =>
    warehouse
      .as(ForwardedUser.fromHeaders(local.headersFor(who)))
      .query(sql`SELECT DISTINCT region, left(contact, 6) AS contact FROM corp.shop.orders WHERE id < 12`);
  expect(await seenBy(ANA)).toEqual([{ region: 'emea', contact: 'Sample' }]);
  expect(await seenBy(BEN)).toEqual([{ region: 'amer', contact: '*****' }]);
  await expect(seenBy(EVE)).rejects.toMatchObject({ code: 'PERMISSION_DENIED' });
});

test('each caller meets the same columns, masks and refusals in the copy', async () => {
  const copy = await copyFrom(await real.pull(['totals'], { app }));
  const statements = [
    'DESCRIBE TABLE corp.shop.orders',
    "SELECT DISTINCT region, contact = '*****', phone = '***' FROM corp.shop.orders WHERE id < 12",
    'SELECT area, typeof(amount) FROM corp.shop.totals',
    "SELECT corp.rules.hide('a')",
    "DELETE FROM corp.shop.orders WHERE region = 'none'",
    "INSERT INTO corp.shop.orders (region) VALUES ('none')",
    'INSERT INTO corp.shop.orders (region) VALUES (NULL)',
    'CREATE TABLE corp.shop.orders (id INT)',
    'GRANT SELECT ON TABLE corp.shop.orders TO sales',
  ];
  const outcomes = new Set();
  for (const who of [ANA, BEN, EVE, OWNER, 'app']) {
    for (const text of statements) {
      const expected = await ask(real.engine, who, text);
      expect(await ask(copy, who, text), `${who}: ${text}`).toEqual(expected);
      outcomes.add(JSON.stringify(expected.rows ?? 'refused'));
    }
  }
  expect([...outcomes]).toEqual(
    expect.arrayContaining(['"refused"', '[["emea",false,false]]', '[["amer",true,true]]']),
  );
});

test('it sends only GET requests for definitions, and no real value reaches the seed', async () => {
  const { text } = await real.pull(['totals', 'by_mapping']);
  const others = real.mock.requests.filter(
    ({ method, path }) => method !== 'GET' || !/^\/api\/2\.\d\/(unity-catalog\/|preview\/scim\/v2\/Me)/.test(path),
  );
  expect(real.mock.requests.length).toBeGreaterThan(10);
  expect([others, real.mock.statements]).toEqual([[], []]);
  expect(text).not.toContain('REAL');
});

test('the sample rows make each kind of filter bite', async () => {
  const names = ['mapping', 'user', 'prefix', 'list', 'bound', 'age', 'view'].map((kind) => `by_${kind}`);
  const copy = await copyFrom(await real.pull(names));
  for (const name of names) {
    const [ana, ben] = await Promise.all([ANA, BEN].map((who) => ask(copy, who, `SELECT id FROM corp.shop.${name}`)));
    expect([ana.rows.length > 0, ben.rows.length > 0], name).toEqual([true, true]);
    expect(ana.rows, name).not.toEqual(ben.rows);
  }
});

test('every type keeps its name and gets sample values, the same at each pull', async () => {
  const pulled = await real.pull(['every_type']);
  const [copy, text] = [await copyFrom(pulled), 'SELECT * FROM corp.shop.every_type'];
  const { columns, rows } = await ask(copy, ANA, text);
  expect(columns).toEqual((await ask(real.engine, ANA, text)).columns);
  expect(rows).toHaveLength(12);
  expect(rows[0]).not.toContain(null);
  expect(rows[0]).toContain('sample1@example.com');
  expect((await real.pull(['every_type'])).text).toBe(pulled.text);
});

test('with no table named, it pulls what the query files use, and leaves the next seed where it was', async () => {
  const cwd = folderWith({
    'lakeauth.yaml': YAML,
    'queries/a.sql': '-- @param n INT\nWITH t AS (SELECT * FROM corp.shop.totals) SELECT * FROM t LIMIT :n',
    'queries/b.sql': "INSERT INTO corp.shop.tickets SELECT 1, corp.shop.mine('a') FROM samples.nyctaxi.trips",
  });
  const pulled = await real.pull([], { cwd });
  expect(pulled.text.match(/(?<=^CREATE (TABLE|VIEW|FUNCTION) )[\w.]+/gm).sort()).toEqual([
    ...['hide', 'is_admin', 'own_region'].map((name) => `corp.rules.${name}`),
    ...['mine', 'orders', 'tickets', 'totals'].map((name) => `corp.shop.${name}`),
  ]);
  expect(pulled.log).toMatch(new RegExp(`Reading table corp.shop.totals\n.*give it with --app.*${app}`, 's'));
  const copy = await copyFrom(pulled, 'CREATE TABLE mine (a INT); DROP TABLE main.default.mine');
  expect(copy.grantees).toEqual([]);
});
