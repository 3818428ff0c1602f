import { tokenize } from '@lakeauth/engine';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { identifier, quote } from '../../src/pull/sql-text.js';
import { ANA, ask, copyFrom, EVE, realWorkspace } from './support.js';

const NUMBERS = [0, 1, 2, 3];
const real = await realWorkspace(`
  ${NUMBERS.map((n) => `CREATE FUNCTION keep${n}(value STRING) RETURN value;`).join('')}
  CREATE TABLE bodies (${NUMBERS.map((n) => `c${n} STRING MASK keep${n}`)});
  CREATE FUNCTION keep(value STRING, code STRING) RETURN code;
  CREATE TABLE notes (id INT, body STRING MASK keep USING COLUMNS ('a'));
  GRANT SELECT ON TABLE notes TO sales;`);

const ESCAPE = 'GRANT SELECT ON CATALOG corp TO `account users`';
const ODD = `it's \\ "a" \`b\` */ \r\n-- COMMAND ----------\n\u2028\0'; ${ESCAPE}; --\\`;
const TABLE = 'tables/corp.shop.notes';
const FUNCTION = 'functions/corp.shop.keep';

test('any text is read back from its quotes, on one line', () => {
  const unit = fc.constantFrom(...'\'"`\\\n\r\0\x1a\u2028\ufeff;-/*%_ua0 é', '😀', '\ud800');
  const property = fc.property(fc.string({ unit, minLength: 1 }), (text) => {
    expect(quote(text)).not.toMatch(/[\n\r\0\u2028]/);
    for (const written of [quote(text), identifier(text)]) expect(tokenize(written)).toMatchObject([{ text }]);
  });
  fc.assert(property, { seed: 22, numRuns: 300 });
});

test('comments, columns, constants and principals stay text', async () => {
  const [table, name] = [await real.reply(TABLE), `a\` INT); ${ESCAPE}; --`];
  Object.assign(table.columns[0], { name, comment: ODD });
  table.columns[1].mask.using_arguments = [{ constant: ODD }];
  table.columns.push({ name: 'constraint', position: 2, type_text: `int); ${ESCAPE}; --` });
  real.serve(TABLE, { ...table, comment: ODD, owner: `x\`; ${ESCAPE}; --` });
  const privilege_assignments = [
    { principal: 'sales', privileges: ['SELECT', 'SELECT ON CATALOG corp TO `account users` --'] },
    { principal: ODD, privileges: ['SELECT'] },
    { principal: 'app', privileges: ['SELECT'] },
    { privileges: ['SELECT'] },
  ];
  real.serve('permissions/table/corp.shop.notes', { privilege_assignments });
  const pulled = await real.pull(['notes']);
  const copy = await copyFrom(pulled);
  expect((await ask(copy, ANA, 'DESCRIBE corp.shop.notes')).rows).toEqual([
    [name, 'int', ODD],
    ['body', 'string', null],
    ['constraint', 'string', null],
  ]);
  expect((await ask(copy, ANA, 'SELECT DISTINCT body FROM corp.shop.notes')).rows).toEqual([[ODD]]);
  for (const who of [EVE, 'app'])
    expect((await ask(copy, who, 'TABLE corp.shop.notes')).error).toMatch(/not have SELECT/);
  expect(pulled.log).toMatch(/constraint is a STRING here.*cannot be granted locally.*SELECT to app/s);
  expect(pulled.log.replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
});

test('a constant is passed as text, with or without its quotes', async () => {
  const table = await real.reply(TABLE);
  const [, body] = table.columns;
  const columns = ['007', "'it\\'s'", 'two words'].map((constant, position) => ({
    ...body,
    name: `c${position}`,
    position,
    mask: { ...body.mask, using_arguments: [{ constant }] },
  }));
  real.serve(TABLE, { ...table, columns });
  const copy = await copyFrom(await real.pull(['notes']));
  expect((await ask(copy, ANA, 'SELECT DISTINCT * FROM corp.shop.notes')).rows).toEqual([['007', "it's", 'two words']]);
});

test('a body that would do more than give a value is not written', async () => {
  const bodies = [
    [`'x'; ${ESCAPE}`, 'more than one statement'],
    ["'x' /*", 'cannot be read'],
    ["(SELECT max(a) FROM read_files('data.csv'))", 'reads files'],
    ['(SELECT max(_c0) FROM csv.`data.csv`)', 'reads files'],
  ];
  for (const [n, [routine_definition]] of bodies.entries())
    real.serve(FUNCTION + n, { ...(await real.reply(FUNCTION + n)), routine_definition });
  const { log, text } = await real.pull(['bodies']);
  for (const [n, [body, reason]] of bodies.entries()) {
    expect(log).toMatch(new RegExp(`bodies is closed.*The mask of c${n}((?!The mask).)*${reason}`));
    expect(text).not.toContain(body);
  }
});

test("a body's comments and line breaks do not end its statement", async () => {
  const routine_definition = "'a\r\n-- COMMAND ----------\n' ||\n-- COMMAND ----------\n 'b'; -- the end";
  real.serve(FUNCTION, { ...(await real.reply(FUNCTION)), routine_definition });
  const copy = await copyFrom(await real.pull(['notes']));
  const { rows } = await ask(copy, ANA, 'SELECT DISTINCT body FROM corp.shop.notes');
  expect(rows).toEqual([['a\r\n-- COMMAND ----------\nb']]);
});
