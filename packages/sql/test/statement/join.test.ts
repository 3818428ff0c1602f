import { expect, test } from 'vitest';
import { sql } from '../../src/index.js';
import { compile } from '../../src/statement/compile.js';
import { engineWith } from './engine.js';
import { fragmentOf } from './notation.js';

const connect = await engineWith(`
  CREATE TABLE claims (id INT, owner STRING, checked BOOLEAN, matched BOOLEAN, flagged BOOLEAN);
  INSERT INTO claims VALUES (1, 'ana', true, true, false), (2, 'ben', true, false, true), (3, 'ana', true, false, false)`);
const all = (...items) => sql.join(items.map(fragmentOf), 'AND');
const any = (...items) => sql.join(items.map(fragmentOf), 'OR');

test("a column that is called like a keyword does not let another owner's row through", async () => {
  const filters = [sql`owner = ${'ana'}`, sql`CASE WHEN checked THEN matched END OR flagged`];
  const { db } = await connect();
  expect(await db.query(sql`SELECT id FROM claims WHERE ${sql.join(filters, 'AND')}`)).toEqual([{ id: 1 }]);
});

test.each([
  [all('a = 1', 'b OR c'), '((a = 1) AND (b OR c))'],
  [sql`NOT ${any('a', 'b AT SOME FUTURE CLAUSE c')}`, 'NOT (a OR (b AT SOME FUTURE CLAUSE c))'],
  [sql`mine AND ${all('a OR b')}`, 'mine AND (a OR b)'],
  [sql`NOT ${sql.join([all('a', 'b')], 'AND')}`, 'NOT (a AND b)'],
  [all('a -- note', 'b = 1 -- note'), '(a -- note \n AND (b = 1 -- note \n))'],
  [sql.join([sql`a OR b`, sql`c`], sql`${sql.unsafe('and')} -- next`), '((a OR b) AND c)'],
  [sql.join([all('a', 'b = 1'), any('c', 'd'), true], 'AND'), '(a AND (b = 1) AND (c OR d) AND :p1)'],
  [all('mine', 'CASE WHEN k THEN case END OR b'), '(mine AND (CASE WHEN k THEN case END OR b))'],
  [all('values IS NULL', 'b'), '((`values` IS NULL) AND b)'],
  [any('values', 'b'), '(`values` OR b)'],
  [sql`FROM t WHERE ${all('{flag}')}`, 'FROM t WHERE flag'],
  [sql`NOT x BETWEEN ${all('0 + 1', '2 + 3')} AND y`, 'NOT x BETWEEN (0 + 1) AND (2 + 3) AND y'],
  [sql`RETURNS BOOLEAN RETURN SELECT ${any('f(a)', 'b')}`, 'RETURNS BOOLEAN RETURN SELECT ((f(a)) OR b)'],
  [sql`FROM t default WHERE ${all('a', 'b')}`, 'FROM t default WHERE (a AND b)'],
  [sql`WHERE ${all("{a LIKE b} || '%'", 'c')}`, "WHERE ((a LIKE b || '%') AND c)"],
  [sql`${any('flag')} || m[${all('a', 'b')}] || (${any('a = b')})`, 'flag || m[(a AND b)] || ((a = b))'],
  [sql`${all('a', 'b')}::INT`, '(a AND b)::INT'],
  [sql`n * ${any('a', 'b')}::INT + ${all('c', 'd')}?::INT`, 'n * (a OR b)::INT + (c AND d)?::INT'],
  [sql`NOT -- between\n${all('a', 'b')}`, 'NOT -- between\n(a AND b)'],
])('a join of conditions is grouped by brackets alone: case %#', (statement, text) => {
  expect(compile(statement, 256)).toMatchObject({ text, problem: undefined });
});

test('a join that is built up in a loop gains no depth', () => {
  let filter = sql`a OR b`;
  for (let count = 0; count < 20_000; count++) filter = sql.join([filter, sql`c`], 'AND');
  expect(compile(filter, 256).text).toBe(`((a OR b)${' AND c'.repeat(20_000)})`);
});

test.each([
  all('mine', 'a) OR (b'),
  sql`${all('mine', '(a')} OR b)`,
  all('mine', 'a) OR (case - 1 > end'),
  sql`x IN (${all('SELECT flag FROM t WHERE a', 'mine')})`,
  sql`SELECT * FROM t ${all('WHERE a', 'mine')}`,
  all('mine', 'a ORDER BY x'),
  all('mine', 'a UNION SELECT * FROM t'),
  all('mine', ''),
  sql`x ${all('> 1', 'x < 5')}`,
  sql`flag IN ${any('(TRUE)', 'b')}`,
  sql`x BETWEEN ${all('1', '5', 'mine')} AND y`,
])('a join of parts of conditions is refused: case %#', (statement) => {
  expect(compile(statement, 256).problem).toMatch(/must be a whole condition/);
});

test.each([
  ...'|| + - * / % DIV & | ^ << >> >>>'.split(' ').flatMap((operator) => [`# ${operator} x`, `x ${operator} #`]),
  ...['- #', '~ #', '#[0]', '# COLLATE UNICODE', '#.field', '#:path', "# ESCAPE '!'"],
])('a join is refused beside an operator that could take its nearest operand alone: %s', (form) => {
  const [before, after] = form.split('#').map((text) => sql.unsafe(text));
  for (const join of [any('a LIKE b'), sql`${sql.join([any('a = b')], 'AND')}`, all('a', 'b = c')]) {
    expect(compile(sql`SELECT ${before}${join}${after} AS hit FROM t`, 256).problem).toMatch(/whole/);
  }
});

test.each([
  sql`WHERE ${sql.join([any(), sql`owner = ${'ana'}`], 'AND')}`,
  sql`WHERE ${sql.join([all(), sql`a`], 'AND')}`,
  sql`WHERE ${sql.join([all(), sql`a`], 'OR')}`,
  sql`WHERE ${sql.join([sql`a`, any()], 'AND')}`,
  sql`WHERE NOT ${any()}`,
  sql`WHERE NOT ${any()} AND mine`,
])('an empty join is refused wherever a condition is due: case %#', (statement) => {
  expect(compile(statement, 256).problem).toMatch(/To match every row/);
});

test('a join of conditions is refused inside quotes, where a list and a comment are not', () => {
  const filter = all('mine', 'a OR b');
  for (const statement of [sql`EXECUTE IMMEDIATE 'TABLE t |> WHERE ${filter}'`, sql`AS $$ filter: ${filter} $$`]) {
    expect(compile(statement, 256).problem).toMatch(/inside quotes/);
  }
  expect(compile(sql`SELECT '${sql.join([sql`a`, sql`b`])}' /* ${filter} */`, 256)).toMatchObject({
    text: "SELECT 'a, b' /* mine AND a OR b */",
    problem: undefined,
  });
});
