import { expect, test } from 'vitest';
import { seeded } from '../../../../tests/soak/seeded.js';
import { sql } from '../../src/index.js';
import { compile } from '../../src/statement/compile.js';
import { cut } from './grammar/cut.js';
import { KEYWORDS, meaningOf, parse } from './grammar/parser.js';
import { statementWith } from './grammar/statements.js';
import { composed } from './notation.js';

// For a longer run, set COMPOSER_ROUNDS. Each round has its own seed, and uses every keyword that can name a column.
const ROUNDS = Array.from({ length: Number(process.env.COMPOSER_ROUNDS ?? 1) }, (_, at) => at + 1);
const meaning = (text) => {
  const tree = parse(text);
  return tree && meaningOf(tree);
};
const NAMES = KEYWORDS.filter((word) => meaning(`SELECT 1 + ${word}`)?.includes(`<${word.toUpperCase()}>`));

test('the judge tells groupings apart, and a keyword from a name', () => {
  expect(meaning('SELECT (a AND (b AND c)) OR `d`')).toBe(meaning('SELECT a AND b AND c OR d'));
  expect(meaning('SELECT a AND (b OR c)')).not.toBe(meaning('SELECT a AND b OR c'));
  expect(meaning('SELECT a - (b - c)')).not.toBe(meaning('SELECT a - b - c'));
  expect(meaning('SELECT 2 * (values + 1)')).not.toBe(meaning('SELECT 2 * (`values` + 1)'));
  expect(meaning('CREATE TABLE t (tags ARRAY<STRING> (NOT NULL))')).toBeUndefined();
  expect(NAMES.length).toBeGreaterThan(300);
});

test.each(ROUNDS)(
  "fragments give the tree that Spark's grammar gives their statement, or are refused: round %i",
  (seed) => {
    const below = seeded(seed);
    const random = () => below(2 ** 32) / 2 ** 32;
    const waiting = NAMES.map((word) => [random(), word])
      .sort(([a], [b]) => a - b)
      .map(([, word]) => word);
    let [judged, refused] = [0, 0];
    for (let failures = 0; waiting.length > 0; ) {
      const names = waiting.slice(0, failures > 2 ? 1 : 4);
      const { text, used } = statementWith([...names, 'a'], random);
      const tree = parse(text);
      // Some keywords cannot be a name in some places, but each is one somewhere.
      failures = tree ? 0 : failures + 1;
      expect(failures, `no statement is valid with ${names}`).toBeLessThan(30);
      if (!tree) continue;
      waiting.splice(0, Math.min(used, names.length));
      for (let count = 0; count < 2; count++) {
        const { statement, written } = cut(text, tree, random);
        const { text: sent, problem } = compile(statement, 256);
        if (problem) refused++;
        else expect(meaning(sent), `${written}\nwas sent as\n${sent}`).toBe(meaningOf(tree));
        judged++;
      }
    }
    expect(refused / judged).toBeLessThan(0.05);
  },
  300_000,
);

// Random statements seldom put one particular word at a fragment's edge, so here every keyword takes each place.
const EDGES = [
  ...[
    '7 * {a + 1} #',
    '7 * {a + f(b)} #',
    '{# + b} * 2',
    '{# + all}[0]',
    '# * {a + b}',
    '{a + #} * 2',
    '{# OR a} IS NULL',
  ]
    .concat('{-a + b} * 2 #', '{(a - 1) + #} * 2')
    .flatMap((value) => [`SELECT ${value} FROM t`, `RETURN SELECT ${value} FROM t`]),
  ...[
    '{-a + b} * 2 > 1',
    '{(a) + b} * 2 > 1',
    '{offset + b} * 2 > 1',
    'offset * {a + b} > 1',
    '{as OR a} IS NULL',
  ].flatMap((filter) => [`SELECT a FROM t # WHERE ${filter}`, `SELECT a FROM t JOIN u # ON ${filter}`]),
];

test.each(EDGES)(
  'whichever keyword is the name, a fragment is grouped or refused: %s',
  (form) => {
    // The grammar has no SQL functions, so it judges a function's body alone.
    const body = (text) => meaning(text.replace(/^.*?RETURN /, ''));
    let refused = 0;
    for (const word of NAMES) {
      const written = form.replace('#', word).replace(/^RETURN/, 'CREATE FUNCTION f() RETURNS INT $&');
      // After a parenthesis, a bare VALUES would start a subquery.
      const intended = written.replace('{values', '{`values`').replace('{', '(').replace('}', ')');
      const { text, problem } = composed(written);
      if (problem) refused++;
      else if (text !== intended && body(intended)) expect.soft(body(text), text).toBe(body(intended));
    }
    if (form.startsWith('SELECT')) expect(refused / NAMES.length).toBeLessThan(0.25);
  },
  300_000,
);

test('a join keeps its items together, whichever keyword names a column', () => {
  for (const word of KEYWORDS) {
    const items = [`CASE WHEN k THEN ${word} END OR b`, `b OR ${word} > 1`, `b OR ${word}`];
    const joined = sql.join([sql`mine`, ...items.map((item) => sql.unsafe(item))], 'AND');
    const text = `NOT (mine AND (${items.join(') AND (')}))`;
    expect(compile(sql`NOT ${joined}`, 256)).toMatchObject({ text, problem: undefined });
  }
});
