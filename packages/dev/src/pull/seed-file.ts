import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { decodeText } from '@lakeauth/core/internal';
import { PULLED_MARK, tidy } from '@lakeauth/engine';
import { CommandError } from '../command-error.js';

const CHECKSUM = /^-- Checksum: (\w+)\n/m;

const digest = (text: string): string => createHash('sha256').update(text).digest('hex').slice(0, 16);

/** The whole file. Its checksum shows later whether anyone has edited it. */
export function seedFileText(statements: string): string {
  const head = `${PULLED_MARK} The definitions are real, and every row is made up.
-- To change something, use a seed of your own, and list it after this one in lakeauth.yaml.
`;
  return `${head}-- Checksum: ${digest(`${head}\n${statements}`)}\n\n${statements}`;
}

/** The file's text, whatever Git or an editor did to its encoding and line ends. A blank file counts as none. */
export function readSeedFile(path: string, label: string): string | undefined {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats && !stats.isFile()) throw new CommandError(`${label} is not a file. Give --out a name such as pulled.sql.`);
  const text = stats && tidy(decodeText(readFileSync(path))).trimEnd();
  return text ? `${text}\n` : undefined;
}

export function isUnedited(text: string): boolean {
  return CHECKSUM.exec(text)?.[1] === digest(text.replace(CHECKSUM, ''));
}

/** Renames it into place, so that `lakeauth dev` never loads a table without the filter that follows it. */
export function writeSeedFile(given: string, text: string): void {
  const path = existsSync(given) ? realpathSync(given) : given;
  const draft = join(dirname(path), `.${basename(path)}.${process.pid}`);
  mkdirSync(dirname(path), { recursive: true });
  try {
    writeFileSync(draft, text);
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** The lines that only one of the two has, marked as in a diff. Sample rows follow from the rest, and come last. */
export function changedLines(before: string, after: string): string[] {
  const only = (mark: string, text: string, other: string): string[] => {
    const known = new Set(other.split('\n'));
    const lines = text.replace(CHECKSUM, '').split('\n');
    return lines.filter((line) => !known.has(line)).map((line) => `${mark} ${line}`);
  };
  const isRow = (line: string): number => Number(line.startsWith('   (', 1));
  return [...only('-', before, after), ...only('+', after, before)].sort((a, b) => isRow(a) - isRow(b));
}
