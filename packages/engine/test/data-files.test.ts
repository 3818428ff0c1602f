import { DuckDBInstance } from '@duckdb/node-api';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { OFFLINE } from '../src/duckdb/database.js';
import { readCsvTable } from '../src/seed/csv-table.js';
import { typedRows } from '../src/seed/csv-values.js';
import { toCell } from '../src/values/text.js';
import { ANA, folderOf, OPEN, start } from './support.js';

const CSV =
  'id,name,zip,amount,joined,active\n1,"Zoë, ""Z""",01234,1234.5,2024-01-31,true\n2,,98765,-0.25,2024-02-01,false\n';
const ROWS = [
  [1, 'Zoë, "Z"', '01234', 1234.5, '2024-01-31', true],
  [2, null, '98765', -0.25, '2024-02-01', false],
];
const separated = (by) => CSV.replace(/,(?! )/g, by);
const GERMAN = separated(';').replace('1234.5', '1.234,5').replace('0.25', '0,25');

async function read(content, options = {}) {
  const { columns, rows } = typedRows(
    await readCsvTable(folderOf({ 'data.csv': content })('data.csv'), options),
    options,
  );
  return {
    names: columns.map(({ name }) => name).join(),
    rows: rows.map((row) => row.map((value, i) => toCell(value, columns[i].type))),
  };
}

async function seeded(sql, files) {
  const path = folderOf({ 'seed.sql': OPEN + sql, ...files });
  return (await start({ seed: [path('seed.sql')] })).as(ANA);
}

test.each([
  ['plainly', CSV, {}],
  ['with a mark and CRLF', `\ufeff${CSV.replaceAll('\n', '\r\n')}`, {}],
  ['as Unicode text', Buffer.from(`\ufeff${separated('\t')}`, 'utf16le'), {}],
  ['with semicolons', separated(';'), {}],
  ['with a sep= line', `sep=|\n${separated('|')}`, {}],
  ['with spaces round cells', separated(' , '), {}],
  ['with a title, empty rows and empty columns', `Customers,,,\n,,,\n${CSV.replaceAll('\n', ',,\n')},,,,,\n\n`, {}],
  ['with lines to skip', `Exported,today\n\n${CSV}`, { skipRows: '2' }],
  ['with TRUE and FALSE', CSV.replace('true', 'TRUE').replace('false', 'FALSE'), {}],
  ['in a code page', Buffer.from(CSV, 'latin1'), { encoding: 'windows-1252' }],
  ['with decimal commas', GERMAN, { locale: 'de-DE' }],
  ['with decimal commas that can mean nothing else', GERMAN, {}],
  ['with local dates', CSV.replace(/(\d{4})-(\d\d)-(\d\d)/g, '$3/$2/$1'), { dateFormat: 'dd/MM/yyyy' }],
  ['with a word for no value', CSV.replace('2,,', '2,n/a,'), { nullValue: 'n/a' }],
])('a CSV file saved %s reads the same', async (_, content, options) => {
  expect(await read(content, options)).toEqual({ names: 'id,name,zip,amount,joined,active', rows: ROWS });
});

test.each([
  [Buffer.from(CSV, 'latin1'), /:2: .*not UTF-8.*encoding/],
  ['id;amount\n1;1.234\n', /:2: '1\.234' in column amount.*locale/],
  ['id,joined\n1,01/02/2024\n', /:2: '01\/02\/2024' in column joined.*dateFormat/],
  ['day\n2024-01-01\n2024-01-02\nTotal\n', /:4: 'Total' in column day.*remove the row/],
  ['id,name\n1,"a\nb"\n2,Smith, Jo\n', /:4: This row has 3 values, but the header has 2/],
  ['id,name\n1\n', /:2: This row has 1 values/],
  ['id,name\n1,a\n2,"open\n3,c\n', /:3: A quote is not closed/],
  ['name\nJo\nSmith, Al\n', /:3: This row has more values/],
  ['id,ID\n1,2\n', /'id' appears twice/],
  ['PK\x03\x04', /workbook/],
  ['\n', /empty/],
])('what is unclear is refused with its line: %s', async (content, message) => {
  await expect(read(content)).rejects.toThrow(message);
});

test('codes that look like dates or numbers stay text', async () => {
  expect((await read('code,seat,id\n123-45-6789,12D,007\n')).rows).toEqual([['123-45-6789', '12D', '007']]);
});

test('any text survives being quoted, whatever the delimiter', async () => {
  const cell = fc
    .string({ unit: fc.constantFrom('a', 'é', ',', ';', '|', '\t', '"', '\n', ' ', '\\') })
    .map((text) => `<${text}>`);
  const table = fc.array(fc.tuple(cell, cell), { minLength: 1, maxLength: 4 });
  const property = fc.asyncProperty(table, fc.constantFrom(',', ';', '\t', '|'), async (rows, delimiter) => {
    const lines = rows.map((row) => row.map((text) => `"${text.replaceAll('"', '""')}"`).join(delimiter));
    expect((await read([`a${delimiter}b`, ...lines].join('\r\n'))).rows).toEqual(rows);
  });
  await fc.assert(property, { seed: 9, numRuns: 100 });
});

test('read_files takes a schema, folders and patterns, and can back a view', async () => {
  const ana = await seeded(
    `CREATE VIEW typed AS SELECT * FROM read_files('parts/a.csv', format => 'csv', header => true, schema => 'N DECIMAL(20,2)');
     CREATE TABLE both AS SELECT f.n FROM read_files('parts') f;
     CREATE TABLE raw AS SELECT * FROM csv.\`parts/b*.csv\``,
    { 'parts/a.csv': 'id,n\n1,1\n', 'parts/b.csv': 'id,n\n2,2.5\n', 'parts/_SUCCESS': '' },
  );
  expect(await ana.run('TABLE typed')).toEqual({ columns: [{ name: 'N', type: 'DECIMAL(20,2)' }], rows: [['1.00']] });
  expect(await ana.rows('TABLE both')).toEqual([[1], [2.5]]);
  expect(await ana.rows('SELECT _c1 FROM raw')).toEqual([['n'], ['2.5']]);
});

test("COPY INTO reads cells as the table's types, by name, and loads a file once", async () => {
  const copy = "COPY INTO t FROM 'a.csv' FILEFORMAT = CSV FORMAT_OPTIONS ('header' = 'true')";
  const create = 'CREATE TABLE t (code STRING, amount DECIMAL(38,2), note STRING);';
  const ana = await seeded(
    `${create} ${copy}; ${copy}; ${copy} COPY_OPTIONS ('force' = 'true');
     COPY INTO t FROM (SELECT upper(_c0) AS code FROM 'b.csv') FILEFORMAT = CSV; COPY INTO t FROM 'c.csv' FILEFORMAT = CSV`,
    { 'a.csv': 'Amount,code\n12345678901234567890.12,1.10\n', 'b.csv': 'x\n', 'c.csv': 'y,2,z\n' },
  );
  const row = ['1.10', '12345678901234567890.12', null];
  expect(await ana.rows('TABLE t')).toEqual([row, row, ['X', null, null], ['y', '2.00', 'z']]);
  await expect(seeded(`${create} ${copy}`, { 'a.csv': 'amount\n1\n"1,500"\n' })).rejects.toThrow(
    /a\.csv:3: '1,500' in column amount.*seed\.sql:1/,
  );
});

test('Parquet keeps its types and values, nested too', async () => {
  const path = folderOf({
    'seed.sql': `${OPEN} CREATE TABLE t AS SELECT * FROM read_files('data [1].parquet')`,
    'bad.parquet': 'text',
  });
  const writer = await DuckDBInstance.create(':memory:', OFFLINE);
  const connection = await writer.connect();
  await connection.run(`COPY (SELECT 9007199254740993 AS big, 1.50 AS price, TIMESTAMPTZ '2024-01-31 10:00:00.123456Z' AS "at",
    [{day: DATE '2024-01-31', tags: MAP {'k': '\\x00'::BLOB}}, NULL] AS deep) TO '${path('data [1].parquet')}'`);
  connection.closeSync();
  writer.closeSync();
  const { columns, rows } = await (await (await start({ seed: [path('seed.sql')] })).as(ANA)).run('TABLE t');
  expect(columns.map(({ type }) => type)).toEqual([
    'BIGINT',
    'DECIMAL(3,2)',
    'TIMESTAMP',
    'ARRAY<STRUCT<day:DATE,tags:MAP<STRING,BINARY>>>',
  ]);
  expect(rows).toEqual([
    [
      9007199254740993n,
      '1.50',
      '2024-01-31T10:00:00.123456Z',
      [{ day: '2024-01-31', tags: { k: Buffer.from([0]) } }, null],
    ],
  ]);
  await expect(start(`SELECT * FROM parquet.\`${path('bad.parquet')}\``)).rejects.toThrow(/not a Parquet file/);
});
