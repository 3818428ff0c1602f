// How the workspace's text is written into a seed, where it must stay text.

import { type Token, tokenize } from '@lakeauth/engine';
import type { Path } from './model.js';

/** Why a definition cannot be copied, as a sentence. */
export class Unusable extends Error {}

/** What an editor, or the reading of a seed, could drop or take for the end of a line. */
const UNSAFE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\ufeff]/gu;

/** Words that mean something else in some place where a name may stand. */
const KEYWORDS = new Set(
  `all and anti as between case catalog check collate column constraint cross csv current_date current_timestamp
  current_user database distinct else except exists false for foreign from full function group having identifier if in
  inner intersect interval is join lateral left like limit minus natural not null offset on or order outer parquet
  primary qualify read_files right schema select semi session_user table then to true union user using values view
  volume when where with`.split(/\s+/),
);

export function identifier(name: string): string {
  const isPlain = /^[a-z_]\w*$/i.test(name) && !KEYWORDS.has(name.toLowerCase());
  return isPlain ? name : `\`${name.replaceAll('`', '``')}\``;
}

export const fullName = (path: Path): string => path.map(identifier).join('.');

export function quote(text: string): string {
  const escaped = (character: string): string =>
    character === '\n' ? '\\n' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `'${text.replace(/[\\']/g, '\\$&').replace(UNSAFE, escaped)}'`;
}

export const commentClause = (comment?: string | null): string => (comment ? ` COMMENT ${quote(comment)}` : '');

/** SQL of the workspace's, to stand inside a statement of ours. It keeps its layout, and loses its comments. */
export function embedded(text: string): string {
  const tokens = tokenize(text);
  while (tokens.at(-1)?.key === ';') tokens.pop();
  let depth = 0;
  const pieces = tokens.map((token, at) => {
    depth += Number(token.key === '(') - Number(token.key === ')');
    if (token.kind === 'invalid' || depth < 0) throw new Unusable('Its SQL cannot be read locally.');
    const gap = text.slice(tokens[at - 1]?.end ?? token.start, token.start);
    const written = text.slice(token.start, token.end);
    const space = gap.includes('\n') ? `\n${/\n([ \t]*)[^\n]*$/.exec(gap)?.[1]}` : gap && ' ';
    return space + (token.kind === 'string' && written.search(UNSAFE) >= 0 ? quote(token.text) : written);
  });
  if (depth !== 0) throw new Unusable('Its SQL cannot be read locally.');
  return pieces.join('');
}

/** Fails unless a seed that holds this text would run just the one statement, and read no file. */
export function requireInert(statement: string): void {
  const tokens = tokenize(statement);
  const readsFile = ({ key }: Token, at: number): boolean =>
    key === 'READ_FILES' || (/^(CSV|PARQUET)$/.test(key) && tokens[at + 2]?.kind === 'quoted');
  if (tokens.some(readsFile)) throw new Unusable('It reads files.');
  if (tokens.some(({ key }) => key === ';')) throw new Unusable('Its SQL has more than one statement.');
  if (tokens.some(({ start, end }) => statement.slice(start, end).search(UNSAFE) >= 0))
    throw new Unusable('It has a name with a control character.');
}
