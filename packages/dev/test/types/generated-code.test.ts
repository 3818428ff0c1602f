import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { resolveProvider } from '@lakeauth/providers';
import { Warehouse } from '@lakeauth/sql';
import { mockWorkspace } from '@lakeauth/testing';
import { afterAll, expect, test } from 'vitest';
import { seeded as random } from '../../../../tests/soak/seeded.js';
import { functionName } from '../../src/types/names.js';
import { load, ROOT, seeded, typeErrors, USERS } from './support.js';

const { engine, generateFrom } = await seeded();
const mock = mockWorkspace({ users: USERS, engine });
const server = await mock.listen();
const { workspace, provider } = await resolveProvider({ env: server.env, audit: false });
const warehouse = Warehouse.fromEnv({ workspace, env: server.env });
afterAll(() => warehouse.close().then(() => server.close()));
const db = warehouse.as(provider);

const FILES = {
  'search.sql': `/* Finds orders.
 * @param ids? BIGINT[] -- Only these.
 * @param since? DATE */
-- @param size INT = 2
-- @param sort STRING = 'id'
SELECT id FROM main.shop.orders
WHERE (:ids IS NULL OR id IN (:ids)) AND (:since IS NULL OR placed >= :since) -- not :this
ORDER BY IDENTIFIER(:sort) LIMIT :size;`,
  'outside.sql': '-- @param regions STRING[]\nSELECT count(*) AS n FROM main.shop.orders WHERE region NOT IN :regions',
  'add-note.sql': '-- @param id INT\n-- @param body? STRING\nINSERT INTO main.shop.notes VALUES (:id, :body)',
  'notes.sql': 'SELECT * FROM main.shop.notes',
  'echo.sql': `-- @param price DECIMAL(10, 2)
-- @param bytes binary
-- @param tags ARRAY<STRUCT<\`a b\`: BIGINT>>
-- @param counts MAP<INT, BOOLEAN>
-- @param quote STRING = 'it''s -- so'
-- @param on BOOLEAN = false
SELECT :price AS price, :bytes AS bytes, :tags AS tags, :counts AS counts, :quote AS quote, :on AS on_`,
  'every-type.sql': `SELECT 1Y AS tiny, 1S AS small, 1 AS int, array(1L, 9007199254740993L, NULL) AS big, 1F AS float,
  1D AS double, 1.10 AS decimal, true AS boolean, X'01' AS binary, NULL AS void, DATE '2024-01-31' AS date,
  TIMESTAMP '2024-01-31 10:00:00' AS instant, TIMESTAMP_NTZ '2024-01-31 10:00:00' AS local,
  INTERVAL '1-2' YEAR TO MONTH AS months, INTERVAL '1' DAY AS days, map('a', array(1.5)) AS by_name,
  map(1, 'a') AS by_number, array(named_struct('a b', named_struct('c>', 1))) AS nested`,
};

const PIECES = [
  ...'`\'"\\{$}*/@:;<>,-.?[]() \t\n\u2028\u2029\u202e\x1b\x7fé注😀aB1_',
  ...['*/', '/*', '--', `\${x}`, '\\u', '\\`', ':p1', '__proto__', 'constructor', '@ts-expect-error', '</script>'],
];
const next = random(14);
const oddText = () => Array.from({ length: 1 + next(6) }, () => PIECES[next(PIECES.length)]).join('');
const ODD = Array.from({ length: 60 }, (_, at) => {
  // The warehouse would substitute a variable for ${...}, and Windows allows fewer characters in a file's name.
  const [name, value] = [at === 0 ? '__proto__' : oddText().replaceAll('${', '$ {'), oddText()];
  const file = `${oddText().replace(/[\p{Cc}<>:"/\\|?*.]/gu, '-')} ${100 + at}.sql`;
  const [quoted, literal] = [`\`${name.replaceAll('`', '``')}\``, `'${value.replace(/['\\]/g, '\\$&')}'`];
  const [remark, note] = [oddText(), oddText()].map((text) => `${text.replaceAll('\n', '')}.`);
  const text = `-- ${remark}\n-- @param a STRING -- ${note}
SELECT struct(${literal} AS ${quoted}, :a AS given) -- ${remark}\n AS ${quoted}`;
  return { file, name, value, text };
});
const ODD_FILES = Object.fromEntries(ODD.map(({ file, text }) => [file, text]));

test('lists, optional parameters and defaults filter as declared', async () => {
  const { search, outside } = load((await generateFrom(FILES)).text);
  const ids = async (params) => (await db.query(search(params))).map(({ id }) => id);
  expect(await ids()).toEqual([1, 2]);
  expect(await ids({ ids: null, size: 3, sort: 'total' })).toEqual(['9007199254740993', 1, 2]);
  expect(await ids({ ids: [] })).toEqual([]);
  expect(await ids({ ids: [2n, '9007199254740993'] })).toEqual([2, '9007199254740993']);
  expect(await ids({ ids: Array.from({ length: 300 }, (_, at) => at + 2) })).toEqual([2]);
  expect(await ids({ since: new Date('2024-02-01') })).toEqual([2]);
  expect(await ids({ size: 0 })).toEqual([]);
  expect(await db.one(outside({ regions: ['emea'] }))).toEqual({ n: 1 });
});

test("a parameter's comment shows its default, an empty one too", async () => {
  const declared =
    "-- @param a STRING = ''\n-- @param b STRING = ' '\n-- @param c INT = 2\n-- @param d BOOLEAN = false";
  const { text } = await generateFrom({ 'q.sql': `${declared}\nSELECT :a AS a, :b AS b, :c AS c, :d AS d` });
  expect(text.match(/(?<=Default: ).*(?= \*\/)/g)).toEqual(["''", "' '", '2', 'false']);
});

test('values are bound as their declared types, and one that is missing or does not fit is refused', async () => {
  const { echo } = load((await generateFrom(FILES)).text);
  const given = { price: 1.5, bytes: Buffer.from([1]), tags: [{ 'a b': 1 }], counts: [[1, true]] };
  expect(await db.one(echo(given))).toEqual({ ...given, price: '1.50', quote: "it's -- so", on_: false });
  for (const price of [undefined, 1.005]) {
    await expect(db.one(echo({ ...given, price }))).rejects.toMatchObject({ code: 'PARAMETER_INVALID' });
  }
});

test('a write runs when its function is used, and not before', async () => {
  const { addNote, notes } = load((await generateFrom(FILES)).text);
  expect(await db.query(notes())).toEqual([]);
  expect(await db.execute(addNote({ id: 1 }))).toEqual({ affectedRows: 1 });
  expect(await db.query(notes())).toEqual([{ id: 1, body: null }]);
});

test('any column name, file name, comment and SQL text stays text in the generated code', async () => {
  const { text } = await generateFrom(ODD_FILES);
  expect(text).not.toMatch(/[^\P{Cc}\n\t]|[\u2028\u2029\p{Bidi_Control}]/u);
  const functions = load(text);
  expect(Object.keys(functions)).toHaveLength(ODD.length);
  for (const { file, name, value } of ODD) {
    const row = await db.one(functions[functionName(file)]({ a: value }));
    expect(JSON.stringify(row)).toBe(JSON.stringify({ [name]: { [name]: value, given: value } }));
  }
});

test("generated code compiles, real rows fit its types, wrong calls do not, and the guide's samples work", async () => {
  const { text } = await generateFrom(FILES);
  const row = await db.one(load(text).everyType());
  const literal = inspect(row, { depth: null }).replace(/<Buffer 01>/, 'Buffer.from([1])');
  const use = `import type { Database } from '@lakeauth/sql';
import * as q from './index.js';
import * as odd from './odd.js';
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
type N = number | null;
type S = string | null;
export const real: q.EveryTypeRow = ${literal};
export const exact: Same<q.EveryTypeRow, {
  tiny: N; small: N; int: N; big: (number | S)[] | null; float: N; double: N; decimal: S; boolean: boolean | null;
  binary: Buffer | null; void: null; date: S; instant: S; local: S; months: S; days: S;
  by_name: Record<string, S[] | null> | null; by_number: [number, S][] | null;
  nested: ({ 'a b': { 'c>': N } | null } | null)[] | null;
}> = true;
export const rows = (db: Database): Promise<{ id: number | S }[]> => db.query(q.search());
q.search({ ids: [1, 2n, '3'] as const, since: undefined, size: null });
q.echo({ price: '1', bytes: new Uint8Array(), tags: [{ 'a b': 1n }, null], counts: [[1, null]] });
// @ts-expect-error
q.outside({});
// @ts-expect-error
q.outside({ regions: 'emea' });
// @ts-expect-error
q.addNote({ id: null });
// @ts-expect-error
q.search({ sinse: '2024-01-31' });
// @ts-expect-error
export const absent = async (db: Database) => (await db.one(q.search())).total;
${ODD.map(({ file, name }, at) => `export const key${at}: keyof NonNullable<ReturnType<typeof odd.${functionName(file)}>['~row']> = ${JSON.stringify(name)};`).join('\n')}`;

  const guide = readFileSync(join(ROOT, 'docs/typed-queries.md'), 'utf8');
  const queries = [...guide.matchAll(/^```sql\n(-- queries\/(\S+)\n.*?)^```/gms)].map(([, body, file]) => [file, body]);
  const samples = [...guide.matchAll(/^```typescript\n(.*?)^```/gms)].map(([, body], at) => [`guide-${at}.ts`, body]);
  expect(samples.length).toBeGreaterThan(1);
  const modules = {
    'index.ts': text,
    'odd.ts': (await generateFrom(ODD_FILES)).text,
    'empty.ts': (await generateFrom({})).text,
    'use.ts': use,
    'queries/index.ts': (await generateFrom(Object.fromEntries(queries))).text,
    ...Object.fromEntries(samples),
  };
  expect(typeErrors(modules)).toEqual([]);
});

test.each(['NUMERIC', 'DECIMAL(10,0)', 'DOUBLE'])('a %s parameter may be cast to a LIMIT', async (type) => {
  const { text } = await generateFrom({
    'first.sql': `-- @param limit ${type}\nSELECT id FROM main.shop.orders LIMIT CAST(:limit AS INT)
      OFFSET CAST(least(:limit - 1, 0) AS INT)`,
  });
  expect(await db.query(load(text).first({ limit: 2 }))).toHaveLength(2);
});

test('an empty map() is typed as the object that it is', async () => {
  const { text } = await generateFrom({ 'empty.sql': 'SELECT map() AS m' });
  expect(await db.query(load(text).empty())).toEqual([{ m: {} }]);
  expect(text).toContain('m: Record<string, null> | null');
});
