import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ANA, BEN, CUSTOMERS, connect, EVE, OPEN, shared, start } from './support.js';

const db = shared(CUSTOMERS);
const ANA_SEES = [
  [1, '1', 'emea', '0'],
  [3, '3', 'emea', '0'],
];

/** Ways to wrap a relation that keep its rows. */
const WRAPPERS = [
  (t) => `(SELECT * FROM ${t})`,
  (t) => `(WITH customers AS (SELECT * FROM ${t}) SELECT * FROM customers)`,
  (t) => `(WITH a AS (SELECT * FROM ${t}), salaries AS (TABLE a) SELECT * FROM salaries)`,
  (t) => `(SELECT * FROM ${t} UNION SELECT * FROM ${t})`,
  (t) => `(SELECT * FROM ${t} INTERSECT ALL SELECT * FROM ${t})`,
  (t) => `(SELECT b.* FROM range(1) a, LATERAL (SELECT * FROM ${t} x WHERE x.id > a.id) b)`,
  (t) => `(SELECT b.* FROM range(1) a RIGHT JOIN ${t} b ON false)`,
  (t) => `(SELECT inline((SELECT collect_list(struct(*)) FROM ${t})))`,
  (t) => `(SELECT id, code, region, max(contact) AS contact FROM ${t} GROUP BY ALL)`,
  (t) => `(SELECT * FROM ${t} QUALIFY row_number() OVER (PARTITION BY id ORDER BY code) = 1)`,
];
const spellings = (table) => [
  `main.sales.${table}`,
  `MAIN.Sales.${table.toUpperCase()}`,
  `\`main\`.\`SALES\`.\`${table}\``,
  `sales /* . */ . -- x\n ${table}`,
  `IDENTIFIER('main.sales.' || '\`${table}\`')`,
  `IDENTIFIER('sales').${table}`,
];
const nestings = (...tables) =>
  fc
    .tuple(fc.constantFrom(...tables.flatMap(spellings)), fc.array(fc.constantFrom(...WRAPPERS), { maxLength: 3 }))
    .map(([name, wrappers]) => wrappers.reduce((inner, wrap) => wrap(inner), name));

test('one query gives each caller their own rows and masks', async () => {
  const query = 'SELECT * FROM main.sales.customers ORDER BY id';
  expect(await db.rows(query)).toEqual(ANA_SEES);
  expect(await (await connect(db.engine, BEN)).rows(query)).toEqual([[2, 'HIDDEN-2', 'amer', 'HIDDEN-b']]);
});

test('however a table or a view of it is spelled and nested, its policies hold', async () => {
  const property = fc.asyncProperty(nestings('customers', 'all_customers'), async (relation) => {
    expect(await db.rows(`SELECT * FROM ${relation} ORDER BY id`)).toEqual(ANA_SEES);
  });
  await fc.assert(property, { seed: 1, numRuns: 50 });
});

test('however a table is spelled and nested, it needs its grant', async () => {
  const property = fc.asyncProperty(nestings('salaries'), async (relation) => {
    expect((await db.failure(`SELECT 1 FROM ${relation} LIMIT 0`)).sqlState).toBe('42501');
  });
  await fc.assert(property, { seed: 2, numRuns: 60 });
});

describe.each([
  'SELECT (SELECT max(contact) FROM @)',
  'SELECT 1 WHERE EXISTS (SELECT 1 FROM @ WHERE id = 2)',
  "SELECT 'HIDDEN-a' IN (SELECT contact FROM @)",
  'SELECT id FROM range(5) ORDER BY (SELECT count(*) FROM @ c WHERE c.id = 4) * -id, id',
  'SELECT count(*) FROM range(3) HAVING count(*) > (SELECT count(*) FROM @)',
  'SELECT a.id FROM range(5) a JOIN range(5) b ON a.id = b.id AND a.id IN (SELECT id FROM @) ORDER BY 1',
  'SELECT id FROM range(5) LEFT ANTI JOIN @ USING (id) ORDER BY 1',
  'SELECT * FROM VALUES ((SELECT count(*) FROM @))',
  'SELECT explode((SELECT sort_array(collect_list(code)) FROM @))',
  'SELECT * FROM (SELECT region, id FROM @) PIVOT (count(id) FOR region IN ("emea", "amer"))',
  'WITH RECURSIVE r(n) AS (SELECT 0 UNION ALL SELECT id FROM r JOIN @ ON id = n + 1) SELECT max(n) FROM r',
  "SELECT count(*), min(contact), max(code), max(id) FROM @ WHERE contact NOT LIKE 'HID%' OR region IS NULL",
])('%s', (query) => {
  test('answers as if only the visible rows existed', async () => {
    const visible = "(SELECT * FROM VALUES (1, '1', 'emea', '0'), (3, '3', 'emea', '0') v(id, code, region, contact))";
    expect(await db.rows(query.replace('@', 'sales.customers'))).toEqual(await db.rows(query.replace('@', visible)));
  });
  test('is refused without the grant', async () => {
    expect((await db.failure(query.replace('@', 'sales.salaries'))).sqlState).toBe('42501');
  });
});

describe("a caller's expression is never tried on a hidden value", () => {
  const PROBES = [
    'SELECT id FROM @ WHERE CAST(code AS INT) > 0',
    'SELECT id FROM @ WHERE CAST(contact AS INT) = 0',
    'SELECT id FROM @ WHERE 2147483647 + (1 - id % 2) > 0',
    'SELECT c.id FROM @ c JOIN range(9) r ON CAST(c.code AS BIGINT) = r.id',
    'SELECT r.id FROM range(9) r WHERE EXISTS (SELECT 1 FROM @ c WHERE CAST(c.code AS BIGINT) = r.id)',
    'WITH c AS (SELECT * FROM @) SELECT a.id FROM c a JOIN c b USING (id) WHERE int(a.code) > 0 AND int(b.code) > 0',
    'SELECT id FROM @ ORDER BY CAST(code AS INT) LIMIT 2',
  ];
  // A filter that joins a mapping table is the one that an optimizer would apply last.
  const mapped = shared(`${OPEN}
    CREATE TABLE raw AS SELECT * FROM VALUES (1, '1', '0'), (2, 'HIDDEN', 'HIDDEN'), (3, '3', '0') v(id, code, contact);
    CREATE TABLE readers AS SELECT * FROM VALUES (1, 'ana@example.com'), (3, 'ana@example.com') v(row, who);
    CREATE FUNCTION readable(n INT) RETURN EXISTS (SELECT 1 FROM readers WHERE row = n AND who = current_user());
    CREATE TABLE filtered WITH ROW FILTER readable ON (id) AS SELECT * FROM raw;
    CREATE VIEW dynamic AS SELECT * FROM raw WHERE readable(id);`);

  test.each(PROBES)('%s', async (probe) => {
    expect((await db.rows(probe.replaceAll('@', 'sales.customers'))).flat().sort()).toEqual([1, 3]);
    expect((await mapped.rows(probe.replaceAll('@', 'filtered'))).flat().sort()).toEqual([1, 3]);
    expect((await mapped.rows(probe.replaceAll('@', 'dynamic'))).flat().sort()).toEqual([1, 3]);
  });
});

describe('nothing of a session reaches into a policy or a view', () => {
  const SEED = `${CUSTOMERS} USE main.policies;
    CREATE TABLE owners AS SELECT * FROM VALUES (1, 'ana@example.com'), (2, 'ben@example.com') v(id, who);
    CREATE FUNCTION is_me(who STRING) RETURN who = current_user;
    CREATE FUNCTION owns(n INT) RETURN n IN (SELECT id FROM owners WHERE is_me(who));
    CREATE TABLE main.sales.notes WITH ROW FILTER owns ON (id) AS SELECT int(id) AS id FROM range(1, 4);
    CREATE VIEW main.sales.mine AS SELECT id FROM owners WHERE is_me(who);
    GRANT SELECT ON main.sales.notes TO sales; GRANT SELECT ON main.sales.mine TO sales;`;

  test('not its temporary objects, variables, common tables or current schema', async () => {
    const ana = await (await start(SEED)).as(ANA, { schema: 'scratch' });
    const everyone = "SELECT int(id) AS id, 'ana@example.com' AS who FROM range(9)";
    await ana.run(`CREATE TABLE owners AS ${everyone}`);
    await ana.run(`CREATE TEMP VIEW owners AS ${everyone}`);
    await ana.run('CREATE TEMP FUNCTION is_me(who STRING) RETURN true');
    await ana.run("CREATE TEMP FUNCTION current_user() RETURN 'ben@example.com'");
    await ana.run("DECLARE current_user = 'ben@example.com'");
    for (const name of ['sales.notes', 'sales.mine']) {
      expect(await ana.rows(`WITH owners AS (${everyone}) SELECT * FROM ${name}`)).toEqual([[1]]);
      expect(
        await ana.rows(`SELECT (SELECT sum(id) FROM ${name}) FROM (SELECT 'ben@example.com' AS current_user)`),
      ).toEqual([[1]]);
    }
  });
});

test("a view lends its creator's grants, but never their identity", async () => {
  const { as } = await start(`${CUSTOMERS} GRANT USE SCHEMA ON SCHEMA main.scratch TO \`eve@example.com\``);
  const [ben, eve] = [await as(BEN), await as({ ...EVE, groups: ['emea'] })];
  await ben.run('CREATE VIEW scratch.shared AS SELECT *, current_user() AS reader FROM sales.customers');
  await ben.run('GRANT SELECT ON VIEW scratch.shared TO `eve@example.com`');
  expect(await eve.rows('SELECT * FROM scratch.shared')).toEqual(ANA_SEES.map((row) => [...row, EVE.userName]));
  expect((await eve.failure('SELECT * FROM sales.customers')).sqlState).toBe('42501');
});

test('a view or function cannot be made over a table that its creator may not read', async () => {
  for (const text of [
    'CREATE VIEW scratch.v AS SELECT * FROM sales.salaries',
    'CREATE TEMP VIEW v AS SELECT * FROM sales.salaries',
    'CREATE FUNCTION scratch.f() RETURNS STRING RETURN SELECT max(code) FROM sales.salaries',
    'CREATE TABLE scratch.t LIKE sales.salaries',
    'DECLARE v = (SELECT max(code) FROM sales.salaries)',
  ]) {
    expect((await db.failure(text)).sqlState, text).toBe('42501');
  }
});

test('a policy that cannot be applied closes the table', async () => {
  const dropped = await (await start(`${CUSTOMERS} DROP FUNCTION main.policies.contact`)).as(ANA);
  expect((await dropped.failure('SELECT id FROM sales.customers')).message).toMatch(/ROUTINE_NOT_FOUND/);
  const circular = await (
    await start(
      `${CUSTOMERS} CREATE OR REPLACE FUNCTION main.policies.own_region(r STRING) RETURN r IN (SELECT region FROM main.sales.customers)`,
    )
  ).as(ANA);
  expect((await circular.failure('SELECT id FROM sales.customers')).message).toMatch(
    /NESTED_ROW_OR_COLUMN_ACCESS_POLICY/,
  );
});

test('policies survive replacing and altering the table, and go only when dropped', async () => {
  const replaced = `${CUSTOMERS} USE main.sales;
    CREATE OR REPLACE TABLE customers AS SELECT 0 AS gone, 'HIDDEN' AS contact, region FROM VALUES ('emea'), ('amer') v(region);
    ALTER TABLE customers DROP COLUMN gone; ALTER TABLE customers ADD COLUMN note STRING; ALTER TABLE customers RENAME TO clients;`;
  const read = async (seed) => (await (await start(seed)).as(ANA)).rows('SELECT contact, region FROM sales.clients');
  expect(await read(replaced)).toEqual([['0', 'emea']]);
  expect(
    await read(`${replaced} ALTER TABLE clients DROP ROW FILTER; ALTER TABLE clients ALTER contact DROP MASK`),
  ).toHaveLength(2);
  await expect(start(`${replaced} ALTER TABLE clients DROP COLUMN region`)).rejects.toThrow(
    /Dropping the column `region`/,
  );
});

test('a mask can use other columns, and the row filter sees unmasked values', async () => {
  const ana = await (
    await start(`${OPEN}
      CREATE FUNCTION shown(value INT, owner STRING, filler INT) RETURN IF(owner = current_user(), value, filler);
      CREATE FUNCTION small(value INT) RETURN value < 100;
      CREATE TABLE t (owner STRING, pay INT MASK shown USING COLUMNS (owner, -1)) WITH ROW FILTER small ON (pay);
      INSERT INTO t VALUES ('ana@example.com', 5), ('ben@example.com', 6), ('eve@example.com', 700)`)
  ).as(ANA);
  expect(await ana.rows('SELECT pay FROM t')).toEqual([[5], [-1]]);
});

test('callers who query in the same tick each get their own answer', async () => {
  const callers = Array.from({ length: 50 }, (_, i) => ({ ...(i % 2 ? BEN : ANA), userName: `user${i}@example.com` }));
  const sessions = await Promise.all(callers.map((caller) => connect(db.engine, caller)));
  const query = 'SELECT lower(concat(current_user(), min(region))), max(upper(contact)) FROM sales.customers';
  expect(await Promise.all(sessions.map((session) => session.rows(query)))).toEqual(
    callers.map(({ userName }, i) => [i % 2 ? [`${userName}amer`, 'HIDDEN-B'] : [`${userName}emea`, '0']]),
  );
});
