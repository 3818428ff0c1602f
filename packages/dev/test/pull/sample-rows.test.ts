import { startEngine } from '@lakeauth/engine';
import { afterAll, expect, test } from 'vitest';
import { Script } from '../../src/pull/script.js';
import { writeTable } from '../../src/pull/write-table.js';

const engine = await startEngine();
afterAll(() => engine.close());

const SCALARS = `BOOLEAN; TINYINT; SMALLINT; INT; BIGINT; FLOAT; DOUBLE; DECIMAL(1,0); DECIMAL(3,2); DECIMAL(1,1);
  DECIMAL(38,0); DECIMAL(38,37); DECIMAL(38,38); STRING; VARCHAR(1); VARCHAR(3); CHAR(1); CHAR(2); CHAR(5); CHAR(40);
  BINARY; DATE; TIMESTAMP; TIMESTAMP_NTZ; VARIANT; VOID; INTERVAL YEAR; INTERVAL MONTH; INTERVAL YEAR TO MONTH;
  INTERVAL DAY; INTERVAL HOUR TO MINUTE; INTERVAL SECOND`.split(/;\s*/);
const NESTED = ['ARRAY<CHAR(5)>', 'ARRAY<DECIMAL(3,2)>', 'ARRAY<VOID>', 'MAP<CHAR(2), VARIANT>', 'STRUCT<a: DATE>'];
const COMPARED = ['', 'a', 'emea', '😀', 'true', '-99', '9.999', '0.5', '9'.repeat(45), '2025-02-30', '0000-00-00'];

async function rowsOf(name, columns, hint = {}) {
  const session = engine.openAdministratorSession();
  const script = new Script(session);
  const hints = { of: () => ({ label: '😀', values: [], ...hint }) };
  await writeTable(script, { path: ['main', 'default', name], info: {}, columns }, hints, false);
  expect(script.notes).toEqual([]);
  const { signal } = new AbortController();
  return (await session.execute({ text: `TABLE ${name}`, parameters: [], readOnly: true, signal })).rows;
}

test.each([
  ['alone', {}],
  ['compared', { values: COMPARED }],
  ['joined', { isJoined: true, isRecent: true }],
])('a column of any type gets rows when it is %s', async (name, hint) => {
  const columns = [...SCALARS, ...NESTED].map((type_text, at) => ({ name: `c${at}`, type_text }));
  expect((await rowsOf(name, columns, hint)).length).toBeGreaterThanOrEqual(12);
});

test('a CHAR column holds the compared values that fill it', async () => {
  const rows = await rowsOf('codes', [{ name: 'code', type_text: 'char(2)' }], { values: ['DE', 'F', 'USA'] });
  expect(new Set(rows.flat())).toEqual(new Set(['DE', 'S1']));
});

test('a table with only an identity column gets rows', async () => {
  const type_json = JSON.stringify({ metadata: { 'delta.identity.allowExplicitInsert': false } });
  expect(await rowsOf('numbers', [{ name: 'id', type_text: 'bigint', type_json }])).toHaveLength(12);
});
