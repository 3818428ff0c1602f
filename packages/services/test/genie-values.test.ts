import { Genie } from '@lakeauth/services';
import { sql, Warehouse } from '@lakeauth/sql';
import { expect, onTestFinished, test } from 'vitest';
import { rowReader } from '../src/genie/values.js';
import { setUp } from './support.js';

const CELLS = [
  ['BOOLEAN', false],
  ['TINYINT', -128],
  ['INT', 2147483647],
  ['BIGINT', 42],
  ['BIGINT', '9007199254740993'],
  ['FLOAT', 0.1],
  ['DOUBLE', 1e-7],
  ['DOUBLE', Number.NaN],
  ['DECIMAL(38,4)', '-12345678901234567.8900'],
  ['STRING', '[1] "null" 売上'],
  ['BINARY', Buffer.from([0, 255, 254])],
  ['DATE', '2024-01-31'],
  ['TIMESTAMP', '2024-01-31T10:00:00.123000Z'],
  ['TIMESTAMP_NTZ', '2024-01-31T10:00:00.000000'],
  ['INTERVAL YEAR TO MONTH', '1-2'],
  ['ARRAY<BIGINT>', [1, null, '9007199254740993']],
  ['MAP<STRING, DECIMAL(5,2)>', JSON.parse('{"__proto__":"1.10"}')],
  ['MAP<INT, ARRAY<DATE>>', [[7, ['2024-01-31']]]],
  ['STRUCT<`a,b: <c>`: INT, inner: STRUCT<ok: BOOLEAN>>', { 'a,b: <c>': 1, inner: { ok: true } }],
];

test("Genie's rows equal those of query, type by type", async () => {
  const genie = [{ id: 's', questions: [{ match: '', sql: 'SELECT all' }] }];
  const { mock, env, workspace, user } = await setUp({ scopes: ['genie', 'sql'], genie });
  const columns = CELLS.map(([type], at) => ({ name: at ? `c${at}` : '__proto__', type }));
  mock.onSql('SELECT all', () => ({ columns, rows: [CELLS.map(([, value]) => value), CELLS.map(() => null)] }));
  const warehouse = Warehouse.fromEnv({ env, workspace });
  onTestFinished(() => warehouse.close());

  const answer = await Genie.fromEnv({ env, workspace }).as(user()).ask('Everything');
  expect(answer.columns).toEqual(columns);
  expect(answer.rows.map(Object.entries)).toEqual(
    (await warehouse.as(user()).query(sql`SELECT all`)).map(Object.entries),
  );
});

const read = (type, text) => rowReader([{ name: 'v', type }])([text]).v;

test.each([
  ['DECIMAL(20,10)', '0E-10', '0.0000000000'],
  ['DECIMAL(20,10)', '-1.2E-7', '-0.0000001200'],
  ['DECIMAL(10,0)', '1E+3', '1000'],
  ['DECIMAL', '1.50', '1.50'],
  ['DOUBLE', '1.0E10', 1e10],
  ['DOUBLE', '-Infinity', Number.NEGATIVE_INFINITY],
  ['TIMESTAMP', '2024-01-01T08:00:00.000001+09:00', '2023-12-31T23:00:00.000001Z'],
  ['TIMESTAMP', '2024-01-31 10:00:00', '2024-01-31T10:00:00.000000'],
  ['TIMESTAMP_NTZ', '2024-01-31T10:00:00.000Z', '2024-01-31T10:00:00.000000'],
  ['DATE', '+10000-01-01', '+010000-01-01'],
  ['array<bigint>', '[9007199254740993,1]', ['9007199254740993', 1]],
  ["STRUCT<a: INT NOT NULL COMMENT 'x, >', b c: STRING COLLATE UTF8_LCASE>", '{"a":"1"}', { a: 1, 'b c': null }],
  [
    'STRUCT<v: VARIANT, n: INT>',
    '{"v":{"b":1.10,"2":[9007199254740993,"],:\\""]},"n":1}',
    { v: '{"b":1.10,"2":[9007199254740993,"],:\\""]}', n: 1 },
  ],
  ['ARRAY<VARIANT>', '[ 1, [2], null, {} ]', ['1', '[2]', null, '{}']],
  [
    'MAP<INT, ARRAY<INT>>',
    '{"2":[],"1":"[3]"}',
    [
      [2, []],
      [1, [3]],
    ],
  ],
  ['GEOMETRY(4326)', 'POINT(1 2)', 'POINT(1 2)'],
])('%s written as %s is read exactly', (type, text, value) => {
  expect(read(type, text)).toEqual(value);
});

test.each([
  ['INT', ''],
  ['DOUBLE', 'many'],
  ['BOOLEAN', 'yes'],
  ['ARRAY<INT>', '{}'],
  ['ARRAY<INT>', '[1,2'],
  ['STRUCT<a: INT>', '{"b":"1"}'],
])('%s written as %j is refused', (type, text) => {
  expect(() => read(type, text)).toThrow(expect.objectContaining({ code: 'RESULT_INVALID' }));
});

test('two columns of one name are refused, since one would be lost', () => {
  const column = { name: 'total', type: 'INT' };
  expect(() => rowReader([column, column])).toThrow(/two columns named "total"/);
});
