import { expect, test } from 'vitest';
import { referencesIn } from '../src/syntax/references.js';

const named = (text, wanted) => referencesIn(text).flatMap(({ kind, name }) => (kind === wanted ? name.join('.') : []));

test.each([
  ['SELECT a.b.c, d FROM c.s.one o, `c`.s.`two-2` JOIN three USING (id) ORDER BY a, b', 'c.s.one c.s.two-2 three'],
  ['SELECT extract(DAY FROM placed), trim(a FROM b) FROM one WHERE a IS DISTINCT FROM b', 'one'],
  ['WITH a (n) AS (SELECT 1 FROM one), B AS (TABLE two) SELECT * FROM a, b', 'one two'],
  ['WITH a AS (FROM one SELECT n) SELECT * FROM a', 'one'],
  ['SELECT * FROM (one JOIN two ON f(a, b)), (SELECT a, b FROM three) t, range(1, n), four', 'one two three four'],
  ["SELECT * FROM one LATERAL VIEW explode(m) t AS k, v -- FROM no\nWHERE s = 'FROM no'", 'one'],
  ["SELECT * FROM IDENTIFIER('c.s.one') JOIN IDENTIFIER(:name) JOIN two VERSION AS OF 1", 'c.s.one two'],
  ['SELECT * FROM VALUES (1), (b) t(a) UNION SELECT a, b FROM one', 'one'],
  ['SELECT :from AS a, b, raw:from.name, c, raw:to[0].from AS d, e FROM one WHERE f = :join AND g', 'one'],
  ['INSERT INTO one (a, b) SELECT a, b FROM two', 'one two'],
  ['UPDATE one SET a = 1, b = (SELECT max(b) FROM two)', 'one two'],
  ['DELETE FROM one WHERE EXISTS (SELECT 1 FROM two)', 'one two'],
  ['MERGE INTO one a USING two b ON a.n = b.n WHEN MATCHED THEN UPDATE SET n = 1, m = 2', 'one two'],
  ['MERGE INTO one USING (SELECT * FROM two) b ON true WHEN MATCHED THEN DELETE', 'one two'],
])('the tables of %s', (text, tables) => {
  expect(named(text, 'table').join(' ')).toBe(tables);
});

test('functions are the names that are called', () => {
  expect(named('SELECT c.s.f(CAST(g(a) AS INT)) FROM t WHERE a IN (1)', 'function')).toEqual(['c.s.f', 'g']);
});
