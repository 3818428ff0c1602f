import { expect, test } from 'vitest';
import { ANA, BEN, CUSTOMERS, OPEN, shared, start } from './support.js';

const db = shared(`${OPEN}
  CREATE TABLE people (id INT, name STRING, region STRING);
  INSERT INTO people VALUES (1, 'Ann', 'emea');
  CREATE FUNCTION hide(value STRING, region STRING) RETURN value;
  ALTER TABLE people ALTER COLUMN name SET MASK hide USING COLUMNS (region);
  GRANT MANAGE ON TABLE people TO sales;`);

test('definitions run as SHOW CREATE TABLE prints them', async () => {
  const { as } = await start(`${OPEN}
    CREATE SCHEMA shop COMMENT 'Sales' DEFAULT COLLATION UTF8_BINARY MANAGED LOCATION 's3://bucket/shop';
    USE shop;
    CREATE EXTERNAL VOLUME inbox LOCATION 's3://bucket/inbox' COMMENT 'Uploads';
    CREATE EXTERNAL TABLE orders (
      code VARCHAR(3) COLLATE UTF8_BINARY NOT NULL,
      notes ARRAY<STRUCT<body: STRING COLLATE utf8_binary>>)
    USING delta
    DEFAULT COLLATION UTF8_BINARY
    LOCATION 'abfss://data@example.dfs.core.windows.net/orders' WITH (CREDENTIAL reader)
    TBLPROPERTIES ('delta.minReaderVersion' = '3');
    INSERT INTO orders VALUES ('a', NULL), ('A', NULL);
    CREATE VIEW codes (code) DEFAULT COLLATION UTF8_BINARY COMMENT 'Codes' WITH SCHEMA COMPENSATION
    AS SELECT code FROM orders;
    CREATE MATERIALIZED VIEW counts (code COMMENT 'The code', n BIGINT) COMMENT 'Counts'
    SCHEDULE CRON '0 0 * * * ?' AT TIME ZONE 'UTC' AS SELECT code, count(*) FROM codes GROUP BY code;`);
  expect(await (await as(ANA)).run('SELECT * FROM shop.counts ORDER BY code')).toEqual({
    columns: [
      { name: 'code', type: 'STRING' },
      { name: 'n', type: 'BIGINT' },
    ],
    rows: [
      ['A', 1],
      ['a', 1],
    ],
  });
});

test('a seed that fills a table through a row filter or mask is warned', async () => {
  const { engine } = await start(`${CUSTOMERS}
    CREATE MATERIALIZED VIEW main.sales.regions AS SELECT region FROM main.sales.all_customers;
    CREATE TABLE main.sales.pay AS SELECT * FROM main.sales.salaries;`);
  expect(engine.warnings).toEqual([
    expect.stringMatching(/^inline seed:\d+: main.sales.regions .* main.sales.customers/),
  ]);
});

test('a materialized view keeps what its creator saw, under its own filter, and takes no write', async () => {
  const { as } = await start(`${CUSTOMERS}
    CREATE MATERIALIZED VIEW main.sales.regions WITH ROW FILTER main.policies.own_region ON (region)
    AS SELECT * FROM VALUES ('emea'), ('amer') t(region);
    GRANT SELECT, MODIFY ON MATERIALIZED VIEW main.sales.regions TO sales;`);
  const [ana, ben] = [await as(ANA), await as(BEN)];
  expect(await ben.rows('SELECT * FROM sales.regions')).toEqual([['amer']]);
  expect((await ben.failure('DELETE FROM sales.regions')).sqlState).toBe('42809');
  await ana.run('CREATE MATERIALIZED VIEW scratch.mine AS SELECT id FROM sales.customers');
  expect(await ben.rows('SELECT * FROM scratch.mine')).toEqual([[1], [3]]);
  await ana.run('DROP MATERIALIZED VIEW scratch.mine');
});

test.each([
  ["CREATE VIEW m WITH METRICS LANGUAGE YAML AS $$\n# Ann's\nsource: people; x\n$$", 'A metric view'],
  ['CREATE VIEW v WITH SCHEMA EVOLUTION AS SELECT 1 AS a', 'A view WITH SCHEMA EVOLUTION'],
  ['SET VAR (a, b) = (SELECT 1, 2)', 'SET VAR with a list in parentheses'],
  ['DECLARE a, b INT', 'DECLARE of several variables'],
  ['CREATE OR REFRESH STREAMING TABLE s AS SELECT 1', 'CREATE OR REFRESH'],
  ['CREATE TABLE t (a STRING COLLATE UTF8_LCASE)', 'The collation UTF8_LCASE'],
  ['CREATE TABLE t (a STRING) DEFAULT COLLATION UNICODE', 'The collation UNICODE'],
  ['ALTER TABLE people RENAME COLUMN name TO title', 'Renaming the column `name`, which a mask or row filter uses,'],
  ['ALTER TABLE people DROP COLUMN region', 'Dropping the column `region`, which a mask or row filter uses,'],
])('%s is refused by name', async (text, thing) => {
  expect((await db.failure(text)).message).toContain(`${thing} is not supported locally`);
});
