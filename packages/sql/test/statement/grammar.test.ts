import { expect, test } from 'vitest';
import { seeded } from '../../../../tests/soak/seeded.js';
import { sql } from '../../src/index.js';
import { compile } from '../../src/statement/compile.js';
import { cut } from './grammar/cut.js';
import { KEYWORDS, meaningOf, parse } from './grammar/parser.js';
import { statementWith } from './grammar/statements.js';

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

test('a join keeps its items together, whichever keyword names a column', () => {
  for (const word of KEYWORDS) {
    const items = [`CASE WHEN k THEN ${word} END OR b`, `b OR ${word} > 1`, `b OR ${word}`];
    const joined = sql.join([sql`mine`, ...items.map((item) => sql.unsafe(item))], 'AND');
    const text = `NOT (mine AND (${items.join(') AND (')}))`;
    expect(compile(sql`NOT ${joined}`, 256)).toMatchObject({ text, problem: undefined });
  }
});
