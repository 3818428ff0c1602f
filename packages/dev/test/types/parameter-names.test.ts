import { compile } from '@lakeauth/sql/internal';
import { expect, test } from 'vitest';
import { load, seeded } from './support.js';

const { generateFrom } = await seeded();
const DECLARED = `-- @param region STRING
-- @param tags? ARRAY<STRING>
-- @param ids BIGINT[]
-- @param amount DECIMAL(10,2)`;
const SELECT = 'SELECT id FROM main.shop.orders WHERE region = :region AND :tags IS NULL AND id IN (:ids)';
const FILES = { 'large.sql': `${DECLARED}\n${SELECT} AND total > :amount` };

test.each([
  [{ amount: 'a lot' }, 'Parameter :amount is invalid: it is not a decimal number'],
  [{ ids: [1, 'two'] }, 'Parameter :ids is invalid: at index 1'],
  [{ tags: 'new' }, 'Parameter :tags is invalid: an ARRAY takes an array'],
  [{ region: undefined }, 'Parameter :region is invalid: it is undefined'],
])('a refused value is called by its name in the file: %j', async (bad, message) => {
  const { large } = load((await generateFrom(FILES)).text);
  expect(compile(large({ region: 'emea', ids: [1], amount: '1.50', ...bad }), 256).problem).toContain(message);
});

test('a marker that SQL does not allow is called by its name in the file', async () => {
  const text = `${DECLARED}\n-- @param days INT\n${SELECT} AND total > :amount AND placed > now() - INTERVAL :days DAY`;
  const { message } = await generateFrom({ 'recent.sql': text }).catch((error) => error);
  expect(message).toContain(':days');
  expect(message).not.toMatch(/:p\d/);
});

test('a file that was generated without names is still up to date', async () => {
  const { text } = await generateFrom(FILES);
  const earlier = text.replace(/, '(?:region|tags|ids|amount)'\)/g, ')');
  expect(earlier).toContain("sql.typed(params.amount, 'DECIMAL(10,2)')}");
  expect(await generateFrom({ ...FILES, 'index.ts': earlier })).toMatchObject({ isStale: false });
  expect(await generateFrom({ ...FILES, 'index.ts': earlier.replace('>', '<') })).toMatchObject({ isStale: true });
});
