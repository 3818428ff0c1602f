// In these, `n` is a column, `v` a value, `c` a condition and `q` a query. A capital N, V or C has parentheses.
const FORMS = {
  v: ['n', 'n + n', 'v - v', 'v * V', 'V * v', 'v - V', 'v / V', '-V', '- n', 'v || n', 'V[0]', 'n[0]', 'n.n', '1']
    .concat('v DIV V', 'V & v', 'v % V', 'abs(v)', 'left(v, 1)', 'if(c, v, v)', 'CAST(v AS ARRAY<INT>)', ':p')
    .concat('CASE WHEN c THEN v END', 'CASE v WHEN v THEN n ELSE v END', 'n - INTERVAL 1 DAY', "DATE '2024-01-31'")
    .concat('sum(v) OVER (PARTITION BY v ORDER BY v DESC ROWS BETWEEN 1 PRECEDING AND CURRENT ROW)')
    .concat('count(DISTINCT v) FILTER (WHERE c)', 'substring(v FROM v FOR v)', 'transform(n, x -> v)'),
  c: ['n', 'v = v', 'n OR n', 'c OR c', 'c AND C', 'C AND c', 'c AND C', 'C AND c', 'NOT C', 'NOT c', 'C = C', 'v > v']
    .concat('C IS NULL', 'n IS NOT NULL', 'v NOT IN (v, 1)', 'v BETWEEN v AND V', "n LIKE 'a%' ESCAPE '!'")
    .concat('v IS DISTINCT FROM V', 'EXISTS (q)', 'CASE WHEN c THEN n END OR n'),
  q: ['SELECT v FROM t WHERE c', 'SELECT DISTINCT v, v AS n FROM t x WHERE c', 'SELECT * FROM t JOIN u ON c WHERE c']
    .concat('SELECT v n FROM t GROUP BY v HAVING c', 'SELECT n FROM t AS n LEFT JOIN u n ON c', 'VALUES (v, v)')
    .concat('SELECT v * (v + 1) n FROM t', 'SELECT v FROM t n WHERE (- n + v) * v > 1')
    .concat('q UNION ALL Q', 'Q INTERSECT q', 'q EXCEPT Q', '(q ORDER BY v DESC LIMIT 1) UNION (q LIMIT 2)'),
};
const STATEMENTS = [
  'q',
  'q ORDER BY v, n NULLS LAST LIMIT 5 OFFSET 1',
  'WITH w AS (q) q',
  'INSERT INTO t (n, n) q',
  'UPDATE t SET n = v, n = C WHERE c',
  'DELETE FROM t WHERE c',
  'MERGE INTO t USING u ON c WHEN MATCHED AND c THEN UPDATE SET n = v WHEN NOT MATCHED THEN INSERT * WHEN NOT MATCHED BY SOURCE AND c THEN DELETE',
  'MERGE INTO t USING (q) u ON c WHEN MATCHED THEN UPDATE SET * WHEN NOT MATCHED AND c THEN INSERT (n) VALUES (v)',
  "CREATE TABLE IF NOT EXISTS t (n ARRAY<STRING> NOT NULL COMMENT 'x', n MAP<INT, INT>, n INT DEFAULT v NOT NULL, n INT GENERATED ALWAYS AS (v)) USING delta",
  'CREATE OR REPLACE VIEW w AS q',
  'ALTER TABLE t ADD COLUMN n STRUCT<n: INT NOT NULL> NOT NULL DEFAULT v',
];
const PLAIN = { v: ['n', 'n', 'n + n', '2'], c: ['n', 'n OR n', 'n = 1'], q: ['SELECT n FROM t', 'TABLE u'] };

/** A statement whose columns take the given names in turn, and how many it has. */
export function statementWith(names, random) {
  const pick = (list) => list[Math.floor(random() * list.length)];
  let count = 0;
  const expand = (form, depth) =>
    form.replace(/(?<![\w'])[nvcqVCQ]\b/g, (letter) => {
      if (letter === 'n') return names[count++ % names.length];
      const kind = letter.toLowerCase();
      const text = expand(pick((depth > random() * 1.5 ? FORMS : PLAIN)[kind]), depth - 1);
      return letter === kind ? text : `(${text})`;
    });
  const text = expand(pick(STATEMENTS), 2.5);
  return { text, used: count };
}
