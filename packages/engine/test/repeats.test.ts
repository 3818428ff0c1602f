import { expect, test } from 'vitest';
import { OPEN, shared } from './support.js';

const db = shared(`${OPEN} CREATE TABLE t AS SELECT 1 AS m0; CREATE FUNCTION twice(n INT) RETURN greatest(n, n);`);

const chain = (steps, next, first) => Array.from({ length: steps }).reduce((last, _, i) => next(last, i), first);
const nested = (wrap) => (steps) => `SELECT ${chain(steps, wrap, 'm0')} FROM t`;
const REFUSAL = /A chain this long .* not supported locally\. Compute the steps in WITH clauses/;

test.each([
  ['aliases', (steps) => `SELECT ${chain(steps, (list, i) => `${list}, m${i} * m${i} AS m${i + 1}`, 'm0')} FROM t`],
  ['CASE', nested((inner) => `CASE ${inner} WHEN 1 THEN 1 WHEN 2 THEN 2 END`)],
  ['nullif', nested((inner) => `nullif(${inner}, 7)`)],
  ['BETWEEN', nested((inner) => `int(${inner} BETWEEN 0 AND 1)`)],
  ['compared arrays', nested((inner) => `int(array(${inner}) = array(1))`)],
  ['aggregate', nested((inner) => `aggregate(array(${inner}), 0, (a, b) -> a + b, a -> a)`)],
  ['a function', nested((inner) => `twice(${inner})`)],
])('a chain of %s that doubles at each step runs when short, and is refused when long', async (_, statement) => {
  expect((await db.rows(statement(6)))[0].at(-1)).toBe(1);
  expect((await db.failure(statement(24))).message).toMatch(REFUSAL);
});

test('so is one of constants, which DuckDB never sees', async () => {
  const text = chain(40, (inner) => `CASE ${inner} WHEN 1 THEN 1 WHEN 2 THEN 2 END`, '1');
  expect((await db.failure(`SELECT ${text}`)).message).toMatch(REFUSAL);
});

test('the same steps run in WITH clauses, as the refusal advises', async () => {
  const next = (list, i) => `${list}, s${i + 1} AS (SELECT m0 + m0 AS m0 FROM s${i})`;
  expect(await db.value(`WITH ${chain(24, next, 's0 AS (SELECT m0 FROM t)')} SELECT m0 FROM s24`)).toBe(2 ** 24);
});

test('a statement that is merely long still runs', async () => {
  const branches = chain(1500, (list, i) => `${list} WHEN ${i} THEN ${i * 2}`, '');
  expect(await db.value(`SELECT nullif(CASE m0 + 0 ${branches} END, 0) FROM t`)).toBe(2);
});

const many = (count, item, between = ', ') => Array.from({ length: count }, (_, i) => item(i)).join(between);
const wide = shared(`${OPEN} CREATE TABLE t AS SELECT 1 AS m0;
  CREATE FUNCTION shown(n INT) RETURN coalesce(${many(40, () => 'n')});
  CREATE TABLE masked (${many(30, (i) => `c${i} INT MASK shown`)});
  CREATE VIEW kpi AS SELECT ${many(100, (i) => `CASE WHEN m0 = ${i} AND m0 IS NOT NULL THEN coalesce(m0, 0) * 2 ELSE 0 END AS k${i}`)} FROM t;
  CREATE VIEW report AS ${many(40, (i) => `SELECT k${i} FROM kpi`, ' UNION ALL ')}`);

// The missing column fails each statement once all the rest is compiled, which spares DuckDB's planning.
test.each([
  ['a wide view in many branches', many(40, (i) => `SELECT k${i} FROM kpi`, ' UNION ALL ')],
  ['a view of such branches', 'SELECT * FROM report'],
  ['a table of masks in many branches', many(40, () => 'SELECT c0 FROM masked', ' UNION ALL ')],
  ['a long alias in many columns', `SELECT concat('${'x'.repeat(20_000)}', m0) AS a, ${many(80, () => 'a')} FROM t`],
])('%s is no chain, and is not refused', async (_, text) => {
  expect((await wide.failure(`SELECT missing FROM (${text})`)).message).toMatch(/UNRESOLVED_COLUMN/);
});
