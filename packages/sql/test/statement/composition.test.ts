// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the warehouse's own substitution syntax is under test
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sql } from '../../src/index.js';
import { compile } from '../../src/statement/compile.js';
import { tokenize, unclosedTail } from '../../src/statement/syntax/lexer.js';

const compiled = (statement) => compile(statement, 256);
const range = (length) => Array.from({ length }, (_, at) => at);

describe('fragments', () => {
  test('nest, and number their markers in order', () => {
    const filters = sql.join([sql`a = ${1}`, sql`b = ${'x'}`], 'and');
    const { text, parameters } = compiled(sql`SELECT ${sql.join([2, 3])} WHERE ${filters} LIMIT${4}OFFSET ${5}::INT`);
    expect(text).toBe('SELECT :p1, :p2 WHERE ((a = :p3) and (b = :p4)) LIMIT :p5 OFFSET :p6::INT');
    expect(parameters.map((parameter) => parameter.text)).toEqual(['2', '3', '1', 'x', '4', '5']);
  });

  test('a generated marker never captures a name that the caller wrote', () => {
    const { text, parameters } = compiled(sql`SELECT ${'ours'}, ${sql.unsafe(':p1, :p2', { p1: 'theirs' })}`);
    expect(text).toBe('SELECT :p3, :p1, :p2');
    expect(parameters.map(({ name, text }) => `${name}=${text}`)).toEqual(['p3=ours', 'p1=theirs']);
  });

  test.each([
    ['a plain string', 'SELECT 1', /sql tag/],
    ['a look-alike from JSON', { text: 'SELECT 1', parts: ['SELECT 1'] }, /sql tag/],
    ['the tag called as a function', sql('SELECT 1' as never), /template tag/],
    ['an unreadable escape', sql`SELECT '\1'`, /backslash/],
    ['no text', sql` -- nothing`, /empty/],
    ['a value in quotes', sql`SELECT * FROM t WHERE name LIKE '%${'x'}%'`, /:p1 is inside quotes/],
    ['a value in a comment', sql`SELECT 1 /* /* */ ${'x'} */`, /:p1 is inside quotes or a comment/],
    ['free text as a separator', sql.join([1, 2], '; DROP TABLE t; SELECT '), /separator/],
    ['one name for two values', sql`${sql.unsafe(':a', { a: 1 })} + ${sql.unsafe(':a', { a: 2 })}`, /two different/],
    ['positional parameters', sql.unsafe('SELECT ?', [1] as never), /not by position/],
    ['too many parameters', sql`VALUES ${sql.join(range(257))}`, /257 parameters and the limit is 256/],
    ['a string as a list', sql`SELECT 1 IN ${sql.list('abc' as never)}`, /array or a set/],
    ['a mixed list', sql`SELECT 1 IN ${sql.list([1, 'a'])}`, /mixes INT and STRING/],
    ['a hole in a list', sql`SELECT 1 IN ${sql.list([1, undefined])}`, /index 1 .* undefined/],
    ['an empty name', sql`SELECT ${sql.identifier('a', '')}`, /not empty/],
    ['a name that would be substituted', sql`SELECT ${sql.identifier('${env:HOME}')}`, /"\$" followed by/],
  ])('%s is refused', (_, statement, advice) => {
    expect(compiled(statement).problem).toMatch(advice);
  });
});

describe('sql.list', () => {
  test('binds a marker for each item, with or without parentheses', () => {
    expect(compiled(sql`x IN (${sql.list(['north', 'west'])})`).text).toBe('x IN (:p1, :p2)');
    expect(compiled(sql`(x IN ${sql.list(new Set(['north', 'west']))})`).text).toBe('(x IN (:p1, :p2))');
  });

  test('an empty list is an empty subquery, so NOT IN matches everything', () => {
    expect(compiled(sql`x IN (${sql.list([])})`).text).toBe('x IN (SELECT NULL WHERE FALSE)');
  });

  test('is packed only when the whole statement would pass the cap, longest first', () => {
    expect(compiled(sql`x IN ${sql.list(range(256))}`).parameters).toHaveLength(256);
    expect(compiled(sql`x IN ${sql.list(range(257))}`).parameters).toHaveLength(1);
    expect(compiled(sql`x IN ${sql.list(range(100))} OR y IN ${sql.list(range(200))}`).parameters).toHaveLength(101);
  });

  test.each([
    [[1, 2n ** 60n, null], 'CAST(item AS BIGINT)', '["1","1152921504606846976",null]'],
    [[1, 0.5], 'CAST(item AS DOUBLE)', '["1","0.5"]'],
    [[7, sql.typed('0.25', 'DECIMAL')], 'CAST(item AS DECIMAL(12,2))', '["7","0.25"]'],
    [[Buffer.from('a'), Buffer.from('b')], 'unhex(item)', '["61","62"]'],
  ])('a packed list keeps its type: case %#', (items, cast, json) => {
    expect(compile(sql`x IN ${sql.list(items)}`, 1)).toMatchObject({
      text: `x IN (SELECT ${cast} FROM (SELECT explode(from_json(:p1, 'ARRAY<STRING>')) AS item) AS items)`,
      parameters: [{ type: 'STRING', text: json }],
    });
  });
});

describe('sql.identifier', () => {
  test('quotes each part and doubles backticks', () => {
    const { text } = compiled(sql`TABLE ${sql.identifier('sales-eu', '2024_raw', 'a.b`c')}`);
    expect(text).toBe('TABLE `sales-eu`.`2024_raw`.`a.b``c`');
  });

  test('no name escapes its quotes', () => {
    const names = fc.string({ unit: fc.constantFrom(...'`\'"\\-/*;:. \nar'), minLength: 1 });
    fc.assert(
      fc.property(names, (name) => {
        const { text } = compiled(sql`TABLE ${sql.identifier(name)} LIMIT ${1}`);
        expect(tokenize(text).map(({ key }) => key)).toEqual(['TABLE', '`', 'LIMIT', ':p1']);
        expect(text.slice(7, -11).replaceAll('``', '`')).toBe(name);
      }),
      { seed: 2 },
    );
  });
});

describe('telling whether a statement leaves state in its session', () => {
  test.each([
    ['select 1;', true],
    ["/* SET */ -- USE\n (SELECT ';x', r'\\', `;y`)", true],
    ['WITH a AS (SELECT 1) INSERT INTO t TABLE a', true],
    ['USE CATALOG other', false],
    ['SET TIME ZONE LOCAL', false],
    ['DECLARE x INT', false],
    ['CREATE TEMP VIEW v AS SELECT 1', false],
    ["EXECUTE IMMEDIATE 'USE x'", false],
    ['BEGIN SELECT 1; END', false],
    ['SELECT 1; USE x', false],
    ['/* /* */ SELECT */ USE x', false],
    ['-- \\\nSELECT\nUSE x', false],
    ['SELECTED', false],
  ])('%j', (text, stateless) => {
    expect(compiled(sql.unsafe(text)).stateless).toBe(stateless);
  });

  test('the writer and the lexer agree on whether a text ends inside a quote or comment', () => {
    fc.assert(
      fc.property(fc.string({ unit: fc.constantFrom(...'`\'"\\-/*+$ \nar1.:'), maxLength: 20 }), (text) => {
        expect(tokenize(`${text} probe`).at(-1)?.key === 'PROBE').toBe(unclosedTail(text) === '');
      }),
      { seed: 3, numRuns: 5000 },
    );
  });
});
