import { expect, test } from 'vitest';
import { OPEN, shared } from './support.js';

const db = shared(`${OPEN}
  CREATE TABLE orders (id INT COMMENT 'the key', team VARCHAR(9), total DECIMAL(6,2), tags ARRAY<STRING>);
  INSERT INTO orders VALUES (1, 'a', 10, array('x', 'y')), (2, 'a', 0.05, array()), (3, 'b', NULL, NULL), (4, NULL, 10, array('x'));
  CREATE TABLE teams AS SELECT * FROM VALUES ('a', 'Alpha'), ('c', 'Gamma') t(team, title);
  CREATE VIEW big (number, amount) AS SELECT id, total FROM orders WHERE total > 1;`);

/** Rows are written as text, with `;` between rows and `-` for NULL. */
test.each([
  ['SELECT id FROM orders ORDER BY total, id DESC', '3;2;4;1'],
  ['SELECT id FROM orders ORDER BY total DESC, 1', '1;4;2;3'],
  ['SELECT id FROM orders ORDER BY team NULLS LAST, id LIMIT 2 OFFSET 2', '3;4'],
  ['SELECT -id AS id FROM orders ORDER BY id + 0 LIMIT 1', '-4'],
  ['SELECT id FROM orders ORDER BY tags, id', '3;2;4;1'],
  ['SELECT DISTINCT team FROM orders ORDER BY ALL DESC', 'b;a;-'],
  ['SELECT id + 1 AS next, next * 2 FROM orders WHERE id = 1', '2 4'],
  ['SELECT * EXCEPT (tags, total) FROM orders WHERE main.default.orders.id = 1', '1 a'],
  ['SELECT number FROM big ORDER BY amount, number', '1;4'],
  [
    'SELECT team, id, title FROM orders FULL JOIN teams USING (team) ORDER BY 1, 2',
    '- 4 -;a 1 Alpha;a 2 Alpha;b 3 -;c - Gamma',
  ],
  ['SELECT * FROM teams NATURAL JOIN (SELECT id, team FROM orders) ORDER BY id', 'a Alpha 1;a Alpha 2'],
  ['SELECT t.* FROM teams t LEFT SEMI JOIN orders o ON o.team = t.team', 'a Alpha'],
  ['SELECT count(*) FROM range(2), range(0) a RIGHT JOIN range(3) b ON true', '6'],
  ['SELECT id FROM orders WHERE team NOT IN (SELECT team FROM teams)', '3'],
  ['SELECT id FROM orders WHERE (id, team) IN (SELECT 1, team FROM teams)', '1'],
  ['SELECT (SELECT count(*) FROM orders o WHERE o.team = t.team) FROM teams t ORDER BY team', '2;0'],
  [
    'SELECT team, sum(total), avg(total), count(total) FROM orders GROUP BY 1 ORDER BY 1',
    '- 10.00 10.000000 1;a 10.05 5.025000 2;b - - 0',
  ],
  ['SELECT upper(team) u, count(*) n FROM orders GROUP BY u HAVING n > 1', 'A 2'],
  ['SELECT team, sum(id) AS id FROM orders GROUP BY ALL HAVING id = 3 AND max(id) = 2', 'a 3'],
  ['SELECT team, grouping(team), count(*) FROM teams GROUP BY team WITH ROLLUP ORDER BY 1', '- 1 2;a 0 1;c 0 1'],
  ['SELECT count(*) FROM teams GROUP BY GROUPING SETS ((team, title), ()) ORDER BY 1', '1;1;2'],
  [
    'SELECT size(collect_list(team)), count(*), sum(id), avg(id), count_if(id > 0), max(team) FROM orders WHERE false',
    '0 0 - - 0 -',
  ],
  [
    'SELECT collect_list(team), collect_set(total), count(DISTINCT team, total), median(id) FROM orders',
    'a,a,b 10.00,0.05 2 2.5',
  ],
  [
    "SELECT string_agg(id, '+') WITHIN GROUP (ORDER BY total, id), sum(id) FILTER (WHERE team = 'a') FROM orders",
    '3+2+1+4 3',
  ],
  ['SELECT max_by(team, id), any_value(total) IGNORE NULLS, stddev(id) FILTER (WHERE id = 1) FROM orders', '- 10.00 -'],
  ['SELECT rank() OVER (ORDER BY total), sum(id) OVER (ORDER BY total) FROM orders ORDER BY id', '3 10;2 5;1 3;3 10'],
  [
    'SELECT lag(id, 1, 0) OVER w, last(total, true) OVER w FROM orders WINDOW w AS (ORDER BY id) ORDER BY id',
    '0 10.00;1 0.05;2 0.05;3 10.00',
  ],
  [
    'SELECT avg(id) OVER (ORDER BY id ROWS BETWEEN 1 PRECEDING AND CURRENT ROW) FROM orders ORDER BY id',
    '1;1.5;2.5;3.5',
  ],
  [
    'SELECT team, sum(count(*)) OVER () FROM orders GROUP BY team QUALIFY row_number() OVER (ORDER BY team DESC) = 1',
    'b 4',
  ],
  ['SELECT count(*) OVER (ROWS BETWEEN 1 PRECEDING AND 1 FOLLOWING) FROM orders ORDER BY 1', '2;2;3;3'],
  ['SELECT 1 UNION SELECT 2 INTERSECT SELECT 3', '1'],
  ['SELECT 1 UNION ALL VALUES (1), (2.5) EXCEPT ALL SELECT 1 ORDER BY 1', '1.0;2.5'],
  ['(SELECT id FROM orders ORDER BY id DESC LIMIT 1) UNION ALL (SELECT 0) ORDER BY id', '0;4'],
  ['WITH orders AS (SELECT id FROM orders WHERE id > 3), b(n) AS (TABLE orders) SELECT n FROM b', '4'],
  ['WITH RECURSIVE r(n) AS (VALUES (1) UNION ALL SELECT n + 1 FROM r WHERE n < 3) SELECT * FROM r', '1;2;3'],
  ['SELECT id, tag FROM orders LATERAL VIEW OUTER explode(tags) t AS tag ORDER BY ALL', '1 x;1 y;2 -;3 -;4 x'],
  ['SELECT id, pos, col FROM orders, LATERAL posexplode(tags) ORDER BY ALL', '1 0 x;1 1 y;4 0 x'],
  ["SELECT explode(map('k', 1)) AS (a, b)", 'k 1'],
  [
    "SELECT * FROM (SELECT team, total, id FROM orders) PIVOT (sum(id) FOR team IN ('a', 'b')) ORDER BY 1",
    '- - 3;0.05 2 -;10.00 1 -',
  ],
  ['SELECT * FROM VALUES (1, 2, NULL) t(id, a, b) UNPIVOT (value FOR name IN (a, b))', '1 a 2'],
  [
    'SELECT date, order, end, t.from, left, values, offset, range, key, user FROM (SELECT 1 date, 2 AS order, 3 AS end, 4 AS from, 5 AS left, 6 AS values, 7 AS offset, 8 range, 9 key, 10 user) t',
    '1 2 3 4 5 6 7 8 9 10',
  ],
  ['DESCRIBE TABLE orders', 'id int the key;team varchar(9) -;total decimal(6,2) -;tags array<string> -'],
  ['SELECT /*+ BROADCAST(t) */ 1 -- last\n;', '1'],
  [Array.from({ length: 200 }, () => 'SELECT 1').join(' UNION '), '1'],
])('%s', async (text, expected) => {
  const rows = await db.rows(text);
  expect(rows.map((row) => row.map((cell) => cell ?? '-').join(' ')).join(';')).toBe(expected);
});

test.each([
  ['ID', 'ID'],
  ['o.total', 'total'],
  ['CAST(id AS STRING)', 'id'],
  ['id + 1', '(id + 1)'],
  ["'text'", 'text'],
  ['COUNT(*) OVER ()', 'count(1) OVER (ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING)'],
  ['round(total)', 'round(total, 0)'],
  ['current_user', 'current_user()'],
  ['tags[0] IS NOT NULL', '(tags[0] IS NOT NULL)'],
  [
    'filter(tags, t -> t IS NULL)',
    'filter(tags, lambdafunction((namedlambdavariable() IS NULL), namedlambdavariable()))',
  ],
])('the column %s is named %s', async (expression, name) => {
  expect((await db.run(`SELECT ${expression} FROM orders o WHERE id = 1`)).columns[0].name).toBe(name);
});

test.each([
  ['SELECT nothing FROM orders', '42703'],
  ['SELECT team FROM orders, teams', '42704'],
  ['SELECT id AS n FROM orders WHERE n = 1', '42703'],
  ['SELECT * FROM orders o, (SELECT o.id)', '42703'],
  ['SELECT DISTINCT team FROM orders ORDER BY id', '42703'],
  ['SELECT id, count(*) FROM orders', '42803'],
  ['SELECT id FROM orders WHERE sum(id) > 1', '42903'],
  ['SELECT id FROM orders WHERE id', '42K09'],
  ['SELECT (SELECT id FROM orders)', '21000'],
  ['SELECT sum(9223372036854775807) FROM orders', '22003'],
  ['SELECT 1, 2 UNION SELECT 1', '42826'],
  ['SELECT 1 LIMIT -1', '42K0E'],
  ['WITH RECURSIVE r(n) AS (SELECT 1 UNION ALL SELECT n FROM r) SELECT count(*) FROM r', '42836'],
  ['SELECT id, FROM orders', '42601'],
  ['SELECT 1 +', '42601'],
  ['SELECT 1 LIMIT 1, 2', '42601'],
  ["SELECT 'open", '42601'],
  ['', '42601'],
])('%s fails with %s', async (text, sqlState) => {
  expect(await db.failure(text)).toMatchObject({ sqlState, message: expect.stringMatching(/^\[[A-Z_.]+\] /) });
});

test.each(
  [
    'SELECT * FROM orders VERSION AS OF 1',
    'SELECT * FROM orders TABLESAMPLE (1 ROWS)',
    'SELECT * FROM orders SORT BY id',
    'SELECT team COLLATE UTF8_LCASE FROM orders',
    'SELECT hll_sketch_agg(id) FROM orders',
    "SELECT count(*) FROM orders GROUP BY map('a', id)",
    'SELECT team FROM orders GROUP BY team HAVING EXISTS (SELECT 1 WHERE max(id) > 1)',
    "SELECT DATE 'today'",
    'SELECT array_sort(array(1), (a, b) -> 0)',
    'BEGIN TRANSACTION',
    'BEGIN ATOMIC DELETE FROM orders; END',
    'COMMIT',
    'ROLLBACK',
    'SELECT rand(1)',
    'SELECT rand() AS r, r',
    'SET ANSI_MODE = false',
    'DESCRIBE HISTORY orders',
    'OPTIMIZE orders',
    `SELECT ${'abs('.repeat(99)}1${')'.repeat(99)}`,
    `SELECT 1${' + 1'.repeat(9999)}`,
  ].map((text) => [text.slice(0, 60), text]),
)('%s is not supported locally', async (_, text) => {
  expect((await db.failure(text)).message).toMatch(/not supported locally/);
});
