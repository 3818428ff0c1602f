import { expect, test } from 'vitest';
import { startEngine } from '../src/index.js';
import { readCsvTable } from '../src/seed/csv-table.js';
import { typedRows } from '../src/seed/csv-values.js';
import { toText } from '../src/values/text.js';
import { folderOf } from './support.js';

async function read(cells, type?) {
  const path = folderOf({ 'a.csv': ['id,v', ...cells.map((cell, i) => `${i},"${cell}"`)].join('\n') })('a.csv');
  const { columns, rows } = typedRows(await readCsvTable(path, {}), type ? { schemaHints: `v ${type}` } : {});
  return [columns[1].type.kind, ...rows.map((row) => toText(row[1], columns[1].type))];
}

test.each([
  [
    ['2024/01/31', '2024/2/1'],
    ['date', '2024-01-31', '2024-02-01'],
  ],
  [
    ['01/02/2024', '31/01/2024'],
    ['date', '2024-02-01', '2024-01-31'],
  ],
  [
    ['01/02/2024', '01/31/2024'],
    ['date', '2024-01-02', '2024-01-31'],
  ],
  [
    ['03.03.2024', ''],
    ['date', '2024-03-03', 'null'],
  ],
  [
    ['1 Feb 2024', '31-JAN-2024', 'March 4, 2024'],
    ['date', '2024-02-01', '2024-01-31', '2024-03-04'],
  ],
  [
    ['1/31/2024 12:05 AM', '2/1/2024 1:00:30 PM'],
    ['timestamp', '2024-01-31 00:05:00', '2024-02-01 13:00:30'],
  ],
  [
    ['1,234.50', '1,000'],
    ['double', '1234.5', '1000.0'],
  ],
  [
    ['1.234,50', '1.000'],
    ['double', '1234.5', '1000.0'],
  ],
  [
    ['1,234,567', '12'],
    ['int', '1234567', '12'],
  ],
  [
    ['1\u00a0234,5', '0,125'],
    ['double', '1234.5', '0.125'],
  ],
  [
    ['+12000000', '-30000000', '+5'],
    ['int', '12000000', '-30000000', '5'],
  ],
  [
    ['\u22121.5', '(2.5)', '3.5-'],
    ['double', '-1.5', '-2.5', '-3.5'],
  ],
])('a column that allows one reading is read: %j', async (cells, expected) => {
  expect(await read(cells)).toEqual(expected);
  expect(await read(cells, expected[0])).toEqual(expected);
});

test.each([
  [['01/02/2024', '03/04/2024'], 'DATE'],
  [['31/01/2024', '01/31/2024'], 'DATE'],
  [['31/01/24'], 'DATE'],
  [['31.01.24', '01.02.24'], 'DATE'],
  [['01.02.2024', '3.4.2024'], 'DATE'],
  [['1,234', '5'], 'DOUBLE'],
  [['1,234.5', '1.234,5'], 'DOUBLE'],
])('a column that allows two readings, or none, is refused: %j', async (cells, type) => {
  await expect(read(cells)).rejects.toThrow(/a\.csv:2: .* more than one way/);
  await expect(read(cells, type)).rejects.toThrow(/a\.csv:2: .* is not a clear/);
});

test('groups of digits that may be a code are a number only when the column is declared one', async () => {
  expect(await read(['1.234.567'])).toEqual(['string', '1.234.567']);
  expect(await read(['1.234.567'], 'INT')).toEqual(['int', '1234567']);
});

test.each([
  ['12', '14', '221B'],
  ['10115', '75008', 'SW1A 1AA'],
  ['110 001', '400 050'],
  ['1.2', '1.10', '1.2.3'],
  ['1.2.3', '2.10.14'],
  ['192.168.100.200', '10.100.200.1'],
  ['+4420794600', '+12025550100'],
  ['5', '6', 'Total'],
])('a column that is nearly numbers is text: %s, %s', async (...cells) => {
  expect(await read(cells)).toEqual(['string', ...cells]);
});

test('the engine warns of a column that is nearly numbers, unless its type is given', async () => {
  const path = folderOf({
    'a.csv': 'house,flat,name\n12,1,Ann\n14,2,Bo\n221B,3A,Cy\n',
    'seed.sql': "CREATE TABLE t AS SELECT * FROM read_files('a.csv', schemaHints => 'flat STRING')",
  });
  const engine = await startEngine({ seed: [path('seed.sql')] });
  await engine.close();
  expect(engine.warnings).toEqual([expect.stringMatching(/a\.csv:4: '221B' .* column house is read as text/)]);
});
