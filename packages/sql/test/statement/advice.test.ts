// biome-ignore-all lint/suspicious/noUselessEscapeInString: escapes that JavaScript drops are under test
import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { sql } from '../../src/index.js';
import { failure } from '../support/setup.js';
import { engineWith } from './engine.js';

const connect = await engineWith(`
  CREATE TABLE orders (id BIGINT, owner STRING, state STRING);
  INSERT INTO orders VALUES (1, 'ana', 'a'), (2, 'ben', 'b'), (3, 'ana', 'b7'), (9007199254740993, 'ben', 'd')`);
const BIG = '9007199254740993';
const where = (filter) => sql`SELECT id FROM orders WHERE ${filter} ORDER BY id`;
const firstColumn = async (db, statement) => (await db.table(statement)).rows.map(([value]) => value);
const range = (length) => Array.from({ length }, (_, at) => at);
const both = sql`SELECT * FROM orders WHERE id = 2 UNION SELECT * FROM orders WHERE id = 3`;

test.each([
  ['a join of filters', where(sql.join([sql`owner = ${'ana'}`, sql`state = 'a' OR state = 'b'`], 'AND')), [1]],
  ['a fragment that ends in a comment', where(sql`${sql`owner = 'ana' -- mine`} AND id = 3`), [3]],
  ['an empty join that leaves valid SQL', where(sql`id = 1 ${sql.join([], '')}`), [1]],
  ['a list of what a BIGINT column gave', where(sql`id IN ${sql.list([1, BIG])}`), [1, BIG]],
  ['the same list, packed', where(sql`id IN ${sql.list([...range(300).fill(1), BIG])}`), [1, BIG]],
  ['its neighbour', where(sql`id IN ${sql.list([1, '9007199254740992'])}`), [1]],
  ['bytes for a named marker', sql.unsafe('SELECT hex(:b)', { b: Buffer.from([255]) }), ['FF']],
])('%s gives the right rows', async (_, statement, rows) => {
  expect(await firstColumn((await connect()).db, statement)).toEqual(rows);
});

// The mistake, the advice that it gets, that advice followed, and the first column of the result.
const MISTAKES = {
  'no filter': [
    sql`DELETE FROM orders WHERE ${sql.join([], 'AND')}`,
    "sql.join([sql`TRUE`, ...filters], 'AND')",
    where(sql.join([sql`TRUE`], 'AND')),
    [1, 2, 3, BIG],
  ],
  'no alternative': [
    where(sql.join([], 'OR')),
    "sql.join([sql`FALSE`, ...filters], 'OR')",
    where(sql.join([sql`FALSE`], 'OR')),
    [],
  ],
  'a clause in a join': [
    sql`SELECT id FROM orders ${sql.join([sql`WHERE id > 1`, sql`id < 3`], 'AND')}`,
    'other clauses outside the join',
    where(sql.join([sql`id > 1`, sql`id < 3`], 'AND')),
    [2],
  ],
  'a word that may be a keyword': [
    sql`SELECT 2 * ${sql`id + 1 total`} FROM orders WHERE id = 1`,
    'AS before an alias',
    sql`SELECT 2 * ${sql`id + 1 AS total`} FROM orders WHERE id = 1`,
    [4],
  ],
  'a name in quotes': [
    sql`SELECT '${sql.identifier("' FROM orders --")}'`,
    'sql.identifier() is inside quotes or a comment. Remove them',
    sql`SELECT ${sql.identifier('state')} FROM orders WHERE id = 1`,
    ['a'],
  ],
  'a literal in quotes': [
    sql`SELECT '${sql.literal('a')}'`,
    'sql.literal() is inside quotes',
    sql`SELECT ${sql.literal('a')}`,
    ['a'],
  ],
  'a value in quotes': [
    where(sql`state LIKE '${'b'}%'`),
    'longer text in JavaScript',
    where(sql`state LIKE ${'b%'}`),
    [2, 3],
  ],
  'half of a name': [
    sql`SELECT id FROM ord${sql.identifier('ers')}`,
    'whole name',
    sql`SELECT count(*) FROM${sql.identifier('orders')}`,
    [4],
  ],
  'a dropped backslash': [where(sql`state RLIKE '\d'`), String.raw`r'\\d'`, where(sql`state RLIKE r'\\d'`), [3]],
  'a backspace': [where(sql`state RLIKE '\b'`), 'String.raw`\\d`', where(sql`state RLIKE ${String.raw`\d`}`), [3]],
  'a comment that JavaScript continues': [
    where(sql`id > 1 -- note \
      AND id < 3`),
    'Remove the backslash',
    where(sql`id > 1 -- note
      AND id < 3`),
    [2],
  ],
  'a value as a sort key': [
    sql`SELECT id FROM orders ORDER BY owner, (${'id'}) DESC`,
    'sql.identifier(name)',
    sql`SELECT id FROM orders ORDER BY owner, (${sql.identifier('id')}) DESC`,
    [3, 1, BIG, 2],
  ],
  'a value as a partition key': [
    sql`SELECT count(*) OVER (PARTITION BY ${'owner'}) FROM orders`,
    'sql.identifier(name)',
    sql`SELECT count(*) OVER (PARTITION BY ${sql.identifier('owner')}) FROM orders`,
    [2, 2, 2, 2],
  ],
  'a value as a direction': [
    sql`SELECT id FROM orders ORDER BY id ${'desc'}`,
    'sql`DESC`',
    sql`SELECT id FROM orders ORDER BY id ${sql`DESC`} LIMIT 1`,
    [BIG],
  ],
  'text as a limit': [
    sql`${where(true)} LIMIT ${'2'}`,
    'Number.parseInt(value)',
    sql`${where(true)} LIMIT ${Number.parseInt('2', 10)}`,
    [1, 2],
  ],
  'an array for a named marker': [
    sql.unsafe('SELECT id FROM orders WHERE id IN (:ids)', { ids: [1, 3] }),
    'wrap it in sql.list()',
    sql.unsafe("SELECT id FROM orders WHERE id IN (:ids) AND ':ids' LIKE '_ids' ORDER BY id", {
      ids: sql.list([1, 3]),
    }),
    [1, 3],
  ],
  'a filter without its marker': [
    sql.unsafe('SELECT id FROM orders', { mine: sql`id = 1` }),
    'no marker :mine. Add it',
    sql.unsafe('SELECT id FROM orders WHERE :mine', { mine: sql`id = 1` }),
    [1],
  ],
  'an array': [
    sql`SELECT ${['a']}`,
    "sql.typed([...values], 'ARRAY<STRING>')",
    sql`SELECT ${sql.typed(['a'], 'ARRAY<STRING>')}`,
    [['a']],
  ],
  'an object': [
    sql`SELECT ${{ id: 1 }}`,
    "sql.typed(value, 'STRUCT<id: INT>')",
    sql`SELECT ${sql.typed({ id: 1 }, 'STRUCT<id: INT>')}`,
    [{ id: 1 }],
  ],
  NaN: [
    sql`SELECT ${Number.NaN}`,
    "sql.typed(NaN, 'DOUBLE')",
    sql`SELECT ${sql.typed(Number.NaN, 'DOUBLE')}`,
    [Number.NaN],
  ],
  'a fragment in a list': [
    where(sql`id IN ${sql.list([sql`1 + 1`])}`),
    'sql.join(items) in parentheses',
    where(sql`id IN (${sql.join([sql`1 + 1`])})`),
    [2],
  ],
  'a list that would round': [
    where(sql`id IN ${sql.list([1e20, BigInt(BIG)])}`),
    'Give it one type',
    where(sql`id IN ${sql.list([10n ** 20n, BigInt(BIG)])}`),
    [BIG],
  ],
  'an AND added to an OR': [
    where(sql`id = 2 OR id = 3 ${sql`AND owner = 'ana'`}`),
    'parentheses around the OR',
    where(sql`(id = 2 OR id = 3) ${sql`AND owner = 'ana'`}`),
    [3],
  ],
  'a filter added to a UNION': [
    sql`${both} AND owner = 'ana'`,
    ') AS combined WHERE',
    sql`SELECT * FROM (${both}) AS combined WHERE owner = 'ana'`,
    [3],
  ],
  'too many parameters': [
    sql`VALUES ${sql.join(range(300).map((n) => sql`(${n})`))}`,
    'sql.rows() for rows',
    sql`SELECT count(n) FROM ${sql.rows(
      range(300).map((n) => ({ n })),
      { n: 'INT' },
    )}`,
    [300],
  ],
};

test.each(Object.keys(MISTAKES))('%s is refused before it is sent, and the advice works', async (name) => {
  const [mistake, advice, mended, rows] = MISTAKES[name];
  const { db, mock } = await connect();
  const error = await failure(db.query(mistake));
  expect(error.code).toBe('PARAMETER_INVALID');
  expect(error.message).toContain(advice);
  expect(mock.statements).toEqual([]);
  expect(await firstColumn(db, mended)).toEqual(rows);
});

test.each([
  ['sql.list()', range(27_000).map(() => randomUUID()), (items) => sql`SELECT 'a' IN ${sql.list(items)}`],
  [
    'sql.rows()',
    range(300).map((at) => ({ note: 'x'.repeat(at * 30) })),
    (items) => sql`SELECT count(*) FROM ${sql.rows(items, { note: 'STRING' })}`,
  ],
])('past the cap on characters, %s says how many fit, and that many do', async (helper, items, statement) => {
  const { db } = await connect();
  const { message } = await failure(db.query(statement(items)));
  expect(message).toMatch(/the limit is 1048576\..*maxParameterCharacters/);
  expect(message).toContain(helper);
  const count = Number(/About (\d+)/.exec(message)[1]);
  expect(await db.query(statement(items.slice(-count)))).toHaveLength(1);
  expect(await failure(db.query(statement(items.slice(-count - 2))))).toMatchObject({ code: 'PARAMETER_INVALID' });
});

test('bytes count as their hex text', async () => {
  const { db } = await connect();
  expect((await failure(db.query(sql`SELECT ${Buffer.alloc(600_000)}`))).message).toMatch(/have 1200008 characters/);
});

test('sql.literal writes any text where a marker is not allowed', async () => {
  const { db } = await connect();
  // biome-ignore lint/suspicious/noTemplateCurlyInString: the warehouse's own substitution syntax is under test
  const note = "it's \\' ${env:HOME} $$ -- \x0012\n売上";
  await db.execute(sql`CREATE TABLE noted (n INT COMMENT ${sql.literal(note)})`);
  expect(await db.query(sql`DESCRIBE noted`)).toMatchObject([{ comment: note }]);
});

test('the cap on characters can be set', async () => {
  const { db } = await connect({ maxParameterCharacters: 10 });
  expect(await firstColumn(db, sql`SELECT ${'ab'}`)).toEqual(['ab']);
  expect((await failure(db.query(sql`SELECT ${'abc'}`))).message).toContain('have 11 characters and the limit is 10');
});
