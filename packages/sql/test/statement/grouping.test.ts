// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the text of templates is under test
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sql } from '../../src/index.js';
import { compile } from '../../src/statement/compile.js';
import { composed } from './notation.js';

describe('a fragment keeps its meaning', () => {
  test.each([
    ['o AND {a OR b}', 'o AND (a OR b)'],
    ['{a OR b} AND o', '(a OR b) AND o'],
    ['NOT {a AND b}', 'NOT (a AND b)'],
    ['! {a OR b}', '! (a OR b)'],
    ['o AND {{{a} OR {b}}}', 'o AND (a OR b)'],
    ['o {AND a OR b}', 'o AND (a OR b)'],
    ['{a OR b} {AND o}', '(a OR b) AND o'],
    ['{o AND} {a OR b}', 'o AND (a OR b)'],
    ['{a OR b AND} o', '(a OR b) AND o'],
    ['o {AND} {a OR b}', 'o AND (a OR b)'],
    ['{SELECT 1 FROM t WHERE a OR b} AND o', 'SELECT 1 FROM t WHERE (a OR b) AND o'],
    ['WHERE o AND {a OR b ORDER BY x DESC LIMIT 1}', 'WHERE o AND (a OR b) ORDER BY x DESC LIMIT 1'],
    ['{WHEN MATCHED AND a OR b} AND o THEN DELETE', 'WHEN MATCHED AND (a OR b) AND o THEN DELETE'],
    ['SELECT matched / {matched + unmatched}', 'SELECT matched / (matched + unmatched)'],
    ['SELECT {values[0] + fee} * 2', 'SELECT (values[0] + fee) * 2'],
    ['SELECT 2 * {values + fee}', 'SELECT 2 * (`values` + fee)'],
    ['WHERE {matched OR forced} AND x', 'WHERE (matched OR forced) AND x'],
    ['WHERE o AND {CASE WHEN k THEN matched END OR b}', 'WHERE o AND (CASE WHEN k THEN matched END OR b)'],
    ['{FROM case WHERE a OR b} AND o', 'FROM case WHERE (a OR b) AND o'],
    ['{FROM t x WHERE (a) OR b} AND o', 'FROM t x WHERE ((a) OR b) AND o'],
    ['FROM t x WHERE {-a + b} * 2 > 0', 'FROM t x WHERE (-a + b) * 2 > 0'],
    ['FROM t x {WHERE -a > 0 OR like > 1} AND o', 'FROM t x WHERE (-a > 0 OR like > 1) AND o'],
    ['{TABLE t ORDER BY {(a) LIMIT 1}} UNION TABLE u', '(TABLE t ORDER BY (a) LIMIT 1) UNION TABLE u'],
    ['o AND {売上 > 1 OR b}', 'o AND (売上 > 1 OR b)'],
    ['NOT {x BETWEEN 1 AND 2 AND y}', 'NOT (x BETWEEN 1 AND 2 AND y)'],
    ["status = {'open' AND closed_at IS NULL}", "status = ('open' AND closed_at IS NULL)"],
    ['SELECT 7 * {weeks + 1} days FROM t', 'SELECT 7 * (weeks + 1) days FROM t'],
    ['SELECT 7 * {a + b} filter FROM t', 'SELECT 7 * (a + b) filter FROM t'],
    // The grammar that judges the random statements has none of the following.
    ['FROM t |> EXTEND {debit - credit} * rate', 'FROM t |> EXTEND (debit - credit) * rate'],
    ['FROM t |> AGGREGATE {sum(a) - sum(b)} * 2 GROUP BY c', 'FROM t |> AGGREGATE (sum(a) - sum(b)) * 2 GROUP BY c'],
    ['FROM t {|> EXTEND offset - 1} * 2', 'FROM t |> EXTEND (offset - 1) * 2'],
    ['FROM t |> NEWER {debit - credit} * rate', 'FROM t |> NEWER (debit - credit) * rate'],
    ['{FROM t |> WHERE a OR b} AND o |> LIMIT 1', 'FROM t |> WHERE (a OR b) AND o |> LIMIT 1'],
    ['TABLE a UNION ALL {FROM b |> WHERE c}', 'TABLE a UNION ALL (FROM b |> WHERE c)'],
    ['{SELECT * FROM t QUALIFY a OR b} AND o', 'SELECT * FROM t QUALIFY (a OR b) AND o'],
    ['RETURNS INT RETURN SELECT {(p - c) - f} / p', 'RETURNS INT RETURN SELECT ((p - c) - f) / p'],
    ['DECLARE c CURSOR FOR SELECT {-a + b} * 2', 'DECLARE c CURSOR FOR SELECT (-a + b) * 2'],
    ['{a || b} COLLATE UNICODE', '(a || b) COLLATE UNICODE'],
    ['o AND {j:a[0].or::INT = 1 OR b}', 'o AND (j:a[0].or::INT = 1 OR b)'],
    ['IF {a OR b} AND c THEN SELECT 1; END IF', 'IF (a OR b) AND c THEN SELECT 1; END IF'],
    [
      'BEGIN CASE WHEN {a OR b} AND c THEN SELECT {a + b} * 2; END CASE; END',
      'BEGIN CASE WHEN (a OR b) AND c THEN SELECT (a + b) * 2; END CASE; END',
    ],
    ['o AND {offset = 1 OR left(a, 1) = t.end}', 'o AND (offset = 1 OR left(a, 1) = t.end)'],
    ['WHERE {limit - 1 > 0 OR b} AND o', 'WHERE (limit - 1 > 0 OR b) AND o'],
    ['o AND {a IS NOT DISTINCT FROM b OR c NOT IN (1, 2)}', 'o AND (a IS NOT DISTINCT FROM b OR c NOT IN (1, 2))'],
    ['o AND {a = b::MAP<INT, ARRAY<INT>> OR c}', 'o AND (a = b::MAP<INT, ARRAY<INT>> OR c)'],
    ['o AND {CASE WHEN a THEN end END OR c}', 'o AND (CASE WHEN a THEN end END OR c)'],
    ['o AND {map < 1 OR j:from.on = 1.}', 'o AND (map < 1 OR j:from.on = 1.)'],
    ['o AND {a\u00a0or\u3000b}', 'o AND (a\u00a0or\u3000b)'],
    ['{a = 1 OR b} IS NULL', '(a = 1 OR b) IS NULL'],
    ['{a + b} * 2', '(a + b) * 2'],
    ['1 - {a - b AS c}', '1 - (a - b) AS c'],
    ['{a || b}::INT', '(a || b)::INT'],
    ['{q UNION ALL r} ORDER BY 1', 'q UNION ALL r ORDER BY 1'],
    ['TABLE a EXCEPT {TABLE b UNION TABLE c}', 'TABLE a EXCEPT (TABLE b UNION TABLE c)'],
    ['{TABLE a UNION TABLE b} INTERSECT TABLE c', '(TABLE a UNION TABLE b) INTERSECT TABLE c'],
    ['{TABLE a LIMIT 1} UNION ALL {TABLE b LIMIT 1;}', '(TABLE a LIMIT 1) UNION ALL (TABLE b LIMIT 1);'],
    ['TABLE a UNION {WITH w AS (TABLE b) TABLE w}', 'TABLE a UNION (WITH w AS (TABLE b) TABLE w)'],
    ['{a -- note} AND o', 'a -- note \n AND o'],
    ['{a -- note\\}\nAND o', 'a -- note\\ \n\nAND o'],
    ['o AND {a OR b -- note}', 'o AND (a OR b) -- note \n'],
    ['1-{-a}', '1- -a'],
    ['a/{*}', 'a/ *'],
    ['SELECT {*}/* c */', 'SELECT * /* c */'],
    ["{'a'}{'b'}", "'a' 'b'"],
    ["a OR{'\\\\'}", "a OR '\\\\'"],
    ["r{'a'}", "r 'a'"],
    ['{$}{$}', '$ $'],
  ])('%j', (notation, text) => {
    expect(composed(notation)).toMatchObject({ text, problem: undefined });
  });

  test('a dollar sign and a brace from two fragments are not a substitution', () => {
    expect(compile(sql`${sql`$`}{env:HOME}`, 256).text).toBe('$ {env:HOME}');
  });

  test("one item of a join cannot see another's WITH", () => {
    const { text } = compile(sql.join([sql`WITH t AS (TABLE u) TABLE t`, sql`TABLE t`], 'UNION ALL'), 256);
    expect(text).toBe('(WITH t AS (TABLE u) TABLE t) UNION ALL TABLE t');
  });

  test('a filter that is built up in a loop may be of any depth', () => {
    let filter = sql`a OR b`;
    for (let count = 0; count < 20_000; count++) filter = sql`${filter} AND c`;
    expect(compile(filter, 256).text).toBe(`(a OR b)${' AND c'.repeat(20_000)}`);
  });
});

test.each([
  'WHERE a = 1 {AND x = 1} {AND y BETWEEN 1 AND 2} {ORDER BY x} {LIMIT 1}',
  'WHERE a AND b {OR c} {OR d AND e}',
  'WHERE a OR {b {AND c}}',
  'WHERE a OR b AND {c = 1}',
  'WHERE {a AND b} OR {c AND d}',
  'WHERE {a AND} {b AND} TRUE',
  'WHERE {NOT a OR} {b AND c OR} FALSE {OR NOT d}',
  'WHERE 1 < offset {}',
  'WHERE {} a = 1 {}',
  'WHERE {} limit > 1',
  'SELECT array({}), {a,} b',
  'UPDATE t SET {a = 1, b = 2} WHERE c',
  'UPDATE t SET a = {1, b = c OR d}',
  'SELECT {CASE WHEN a OR b THEN 1} {WHEN c THEN 2} {ELSE 3 END} * 2',
  'SELECT {coalesce(}a, b{)} + 1',
  'WHERE o AND {(}a OR b{)}',
  'WHERE (a{) OR (}b)',
  'VALUES (1{), (}2)',
  'WHERE x BETWEEN {1 AND 5} AND y {BETWEEN 1 AND 5} AND {z BETWEEN 1} AND 5',
  'WHERE x IS {NOT NULL} AND y {NOT IN (1)} AND z {NOT} LIKE a',
  'WHERE x {IS NULL OR x = 1}',
  'WHERE x IN {(1) OR y}',
  'WHERE x >{=} 1 AND {d > now()} - INTERVAL {1} DAY',
  'SELECT {/*+ BROADCAST(t) */} * FROM events_{2024}',
  'SELECT {* EXCEPT (a)} FROM t UNION ALL {SELECT * EXCEPT (a) FROM (TABLE u LIMIT 1)}',
  'SELECT CAST(a AS ARRAY<{STRUCT<a: INT NOT NULL>}>)',
  "SELECT INTERVAL '{7}' DAY, `a{b}` -- {c OR d}",
  'MERGE INTO t USING u ON c WHEN NOT MATCHED THEN INSERT * {WHEN NOT MATCHED BY SOURCE THEN DELETE}',
  'MERGE INTO t USING u ON c WHEN MATCHED AND {a OR b} THEN UPDATE SET * {WHEN NOT MATCHED THEN INSERT *}',
  'CREATE TABLE t (tags ARRAY<STRING> {NOT NULL}, values MAP<INT, ARRAY<INT>> {NOT NULL})',
  'ALTER TABLE t ADD COLUMN c ARRAY<{STRUCT<a INT, b DECIMAL(10, 2)>}>',
  "WHERE {name LIKE a} || '%'",
  "WHERE o AND ({name LIKE a} || '%' OR b)",
  'SELECT 100 * {1 - sum}(x), 2 * {1 + sum(x)} OVER (), price {- 1} * 2',
  "SELECT 2 * {d + INTERVAL '1'} DAY, 2 * {INTERVAL -1} DAY",
  'SELECT a FROM t GROUP BY {a > 1} {AND b} ORDER BY pinned {AND active} DESC',
  'SELECT a FROM t ORDER BY {a, pinned} AND active DESC',
  'SELECT a {FROM t JOIN u offset ON b} INTERSECT TABLE v',
  'SELECT sum(a) OVER (ORDER BY b ROWS BETWEEN 1 PRECEDING {AND CURRENT ROW})',
  '{CREATE OR REPLACE TABLE a} LIKE b',
  '{CREATE TABLE IF NOT EXISTS a} LIKE b',
  "SHOW TABLES {IN db} LIKE 'a*'",
  '{SELECT a - b AS minus FROM t} WHERE o',
  '{SELECT a FROM t UNION ALL SELECT a} FROM u WHERE o',
  '{TABLE a UNION ALL TABLE b} |> WHERE o',
  '{CREATE OR REPLACE} TABLE {IF NOT EXISTS} t',
  'CREATE {OR REPLACE} VIEW v AS {TABLE a UNION TABLE b}',
  '{WITH w AS (TABLE b) TABLE w} UNION ALL TABLE w',
])('a fragment that needs no help is written as it is: %j', (notation) => {
  expect(composed(notation)).toMatchObject({ text: notation.replace(/[{}]/g, ''), problem: undefined });
});

test.each([
  ['a OR b {AND o}', /AND and an OR/],
  ['a {OR b} AND o', /AND and an OR/],
  ['a {{OR b} {AND o}}', /AND and an OR/],
  ['{o AND} a OR b', /AND and an OR/],
  ['o AND {a OR} b', /AND and an OR/],
  ['o AND x {IS NULL OR y}', /AND and an OR/],
  ['NOT x {IS NULL OR y}', /AND and an OR/],
  ['{a OR x =} 1 AND o', /AND and an OR/],
  ['o AND ({a) OR (b})', /AND and an OR/],
  ['(a{) OR (}b) AND o', /AND and an OR/],
  ['o AND {a OR (}b)', /AND and an OR/],
  ['{SELECT 1 FROM t UNION SELECT 1 FROM u} WHERE o', /only to the last/],
  ['{SELECT 1 FROM t WHERE a UNION SELECT 1 FROM u WHERE b} AND o', /only to the last/],
  ['{SELECT 1 FROM t UNION ALL SELECT 1 FROM u} AS i WHERE i.owner = me', /only to the last/],
  ['{SELECT 1 FROM t UNION ALL SELECT 1 FROM u} i JOIN mine USING (id)', /only to the last/],
  ['{TABLE t UNION ALL SELECT 1 FROM u AS} i WHERE o', /only to the last/],
  ['{TABLE t UNION ALL SELECT 1 FROM u} offset WHERE o', /only to the last/],
  ['SELECT 1 FROM t {UNION ALL SELECT 1 FROM u} WHERE o', /only to the last/],
  ['{SELECT 1 FROM t WHERE a ORDER BY b} AND o', /filters nothing/],
  ['SELECT 1 FROM t WHERE a {GROUP BY b} {AND o}', /filters nothing/],
  ["SELECT 'large: ' || {a > b}", /whole of a condition/],
  ['o AND {a AT SOME FUTURE CLAUSE b OR c}', /keyword or a name/],
  ['FROM t |> NEWER {offset - 1} * 2', /keyword or a name/],
  ['FROM t JOIN u default ON as {AND a OR b}', /keyword or a name/],
  ['SELECT {like + b} * 2', /keyword or a name/],
  ['FROM t offset WHERE {-offset + b} * 2 > 1', /keyword or a name/],
  ['FROM t JOIN u escape ON {as OR a} IS NULL', /keyword or a name/],
  ['WHERE NOT {or OR a}', /keyword or a name/],
  ['SELECT count({all - 1} * 2)', /keyword or a name/],
  ['o AND {CASE WHEN a THEN case WHEN b THEN c END OR d}', /keyword or a name/],
  ['SELECT {case - 1} * 2, a end', /keyword or a name/],
  ['FROM t WHERE {} |> LIMIT 1', /WHERE is followed by an empty/],
  ["{a = 'x} AND o AND {b = '}", /leaves a quote or comment open/],
  ['{a /* /* */} AND o */', /leaves a quote or comment open/],
  ['{`a} AND o', /leaves a quote or comment open/],
  ['{$$ a} AND o', /leaves a quote or comment open/],
  ["a = '{x' OR 'y}'", /changes where the quotes/],
  ["a = '{x\\}' AND o = 'y'", /changes where the quotes/],
  ['a -- {b\nOR c}', /changes where the quotes/],
  ['DELETE FROM t WHERE {}', /WHERE is followed by an empty/],
  ['DELETE FROM t WHERE {/* none */};', /WHERE is followed by an empty/],
  ['SELECT 1 FROM t {WHERE {}} ORDER BY 1', /WHERE is followed by an empty/],
  ['SELECT 1 FROM t WHERE o AND {}', /AND is followed by an empty/],
  ['SELECT 1 FROM t JOIN u ON {} WHERE o', /ON is followed by an empty/],
  ['SELECT 1 FROM t LIMIT {}', /LIMIT is followed by an empty/],
])('what cannot keep its meaning is refused: %j', (notation, reason) => {
  expect(composed(notation).problem).toMatch(reason);
});

test.each([
  [sql.unsafe('SELECT 1 FROM t ORDER BY :key', { key: 'total' }), /cannot sort/],
  [sql`SELECT 1 FROM t ORDER BY ${sql.literal('total')}`, /cannot sort/],
  [sql`SELECT 1 FROM t ORDER BY name ${'any text'}`, /cannot be a keyword/],
  ...['o.date', 'e.timestamp', 'o.month', 'o.interval', '-year', 'range', 'a, date'].map((key) => [
    sql`SELECT 1 FROM t ORDER BY ${sql.unsafe(key)} ${'desc'} LIMIT 5`,
    /cannot be a keyword/,
  ]),
  [sql`TABLE ${sql.identifier('a')}${sql.identifier('b')}`, /whole name/],
  [sql`TABLE ${sql.identifier('a')}_raw`, /whole name/],
  [sql`TABLE t -- ${sql.identifier('\nWHERE FALSE --')}`, /inside quotes or a comment/],
])('a part in the wrong place is refused: case %#', (statement, reason) => {
  expect(compile(statement, 256).problem).toMatch(reason);
});

test('however text is cut into fragments, compiling does not throw, and adds only spaces, backticks and pairs of parentheses', () => {
  const word = fc.constantFrom(
    ...'a|1| AND | OR | NOT | BETWEEN | IS | IN |=|-|*|/|(|)|[|,|;|.|::| CASE | END | SELECT | UNION | LIMIT | WHERE |--|\n'.split(
      '|',
    ),
  );
  const notation = fc.memo((depth) =>
    fc
      .array(
        depth > 1
          ? fc.oneof(
              word,
              word,
              notation(depth - 1).map((inner) => `{${inner}}`),
            )
          : word,
        { maxLength: 6 },
      )
      .map((words) => words.join('')),
  );
  const balance = (text) => text.split('(').length - text.split(')').length;
  fc.assert(
    fc.property(notation(4), (written) => {
      const { text } = composed(written);
      expect(text.replace(/[\s()`]/g, '')).toBe(written.replace(/[\s(){}]/g, ''));
      expect(balance(text)).toBe(balance(written));
    }),
    { seed: 4, numRuns: 2000 },
  );
});

test('a refusal shows its place as it was written, without values or names', () => {
  const statement = sql`SELECT ${sql.identifier('planted')}, ${sql.literal('planted')} FROM t
    WHERE a IN ${sql.list([1, 2])} ORDER BY ${'planted'} DESC`;
  expect(compile(statement, 256).problem).toMatch(/: SELECT \$\{…}, \$\{…} FROM t WHERE a IN \$\{…} ORDER BY \$\{…}$/);
});

test('a value is accepted wherever it can mean a value', () => {
  const statement = sql`
    SELECT ${'a'}, trim(${'x'} FROM ${'xa'}), a IS DISTINCT FROM ${'b'}, rank() OVER (ORDER BY a), ${1} FROM t
    GROUP BY ${'a'} ORDER BY ${'a'} = a, coalesce(a, ${'b'}), a = ${'desc'},
    d + INTERVAL ${1} DAY ${2} HOUR, d > DATE ${'2024-01-31'} LIMIT ${'2'}::INT OFFSET ${2}`;
  expect(compile(statement, 256).problem).toBeUndefined();
});

test.each(['desc', 'Desc', 'other'])('no refusal depends on what a value holds: %s', (word) => {
  for (const statement of [
    sql`SELECT * FROM t ORDER BY CASE ${word} WHEN 'desc' THEN a END DESC`,
    sql`SELECT * FROM t ORDER BY instr(${word}, name)`,
    sql`FROM t |> ORDER BY a |> EXTEND a AS b, ${word} AS c`,
  ]) {
    expect(compile(statement, 256).problem).toBeUndefined();
  }
});

test('a backslash may be lost in a comment, but not in quotes that look like one', () => {
  // biome-ignore-start lint/suspicious/noUselessEscapeInString: escapes that JavaScript drops are under test
  const commented = sql`SELECT ${1} -- from C:\data
    /* and D:\data */`;
  expect(compile(commented, 256).problem).toBeUndefined();
  expect(compile(sql`SELECT a RLIKE '--\d'`, 256).problem).toMatch(/does not keep the backslash/);
  expect(compile(sql`SELECT a -- note\n RLIKE '\d'`, 256).problem).toMatch(/does not keep the backslash/);
  expect(compile(sql`SELECT 1 /* was: a *\/ + 1 -- */`, 256).problem).toMatch(/does not keep the backslash/);
  // biome-ignore-end lint/suspicious/noUselessEscapeInString: escapes that JavaScript drops are under test
});

test('escapes that JavaScript keeps, or drops to no harm, are accepted', () => {
  const statement = sql`SELECT \`a\`, \'\\d\t\u0041\x41\', \"\${a} $\{b}\" \
FROM t`;
  expect(compile(statement, 256)).toMatchObject({
    text: 'SELECT `a`, \'\\d\tAA\', "${a} ${b}" FROM t',
    problem: undefined,
  });
});
