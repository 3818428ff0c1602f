import { readdir, stat } from 'node:fs/promises';
import { basename, dirname, extname, join, resolve } from 'node:path';
import type { Database } from '../duckdb/database.js';
import { unsupported } from '../errors.js';
import type { StoredRows } from '../syntax/ast.js';
import { Cursor } from '../syntax/cursor.js';
import type { Token } from '../syntax/lexer.js';
import { type Field, structOf, typeName } from '../values/types.js';
import { readCsvTable } from './csv-table.js';
import { type FileRows, typedRows } from './csv-values.js';
import { DataFileError, type FileOptions, readOption } from './file-options.js';
import { readParquet } from './parquet.js';

/** The data files of one seed. Paths are relative to its folder. */
export class DataFiles {
  constructor(
    private readonly database: Database,
    private readonly folder: string,
    /** Gains each file's path before it is read. */
    private readonly seen: Set<string>,
    private readonly warnings: Set<string>,
    private readonly sessionZone: () => string,
  ) {}

  /** The files that a path names: one file, those in a folder, or those that match a `*` in its last part. */
  async list(written: string): Promise<string[]> {
    if (
      /^([a-z][a-z\d]+:|\/Volumes\/[^/]+\/[^/]+\/[^/]+)/i.test(written) &&
      !(await stat(written).catch(() => undefined))
    ) {
      throw unsupported(`Reading '${written}'`, 'Put the file beside the seed, and give its relative path.');
    }
    const path = resolve(this.folder, written);
    const found = await stat(path).catch(() => undefined);
    if (found?.isFile()) return [path];
    const [folder, pattern] = found ? [path, '*'] : [dirname(path), basename(path)];
    const matches = new RegExp(`^(?![._])${pattern.replace(/[^\w*]/g, '\\$&').replaceAll('*', '.*')}$`);
    const entries = await readdir(folder, { withFileTypes: true }).catch(() => []);
    const names = entries
      .filter((entry) => !entry.isDirectory() && matches.test(entry.name))
      .map(({ name }) => join(folder, name));
    if (names.length > 0) return names.sort();
    if (!found && !pattern.includes('*')) this.seen.add(path);
    throw new DataFileError(
      path,
      undefined,
      'There is no such file. A path is relative to the seed file; use / between folders.',
    );
  }

  /** Loads files that have the same columns. `target` gives the types of the CSV columns that it names. */
  async load(paths: readonly string[], options: FileOptions, target?: readonly Field[]): Promise<StoredRows> {
    for (const path of paths) this.seen.add(path);
    const [first = ''] = paths;
    const format = (
      options.format ??
      extname(first)
        .slice(1)
        .replace(/^(tsv|txt)$/i, 'csv')
    ).toLowerCase();
    if (format !== 'csv' && format !== 'parquet')
      throw unsupported(`The file format '${format}'`, 'Give the format as csv or parquet.');
    if (format === 'parquet' && (options.schema || options.schemaHints))
      throw unsupported('A schema for Parquet', 'Cast its columns.');
    const parts = await (format === 'csv'
      ? readCsvFiles(paths, { timeZone: this.sessionZone(), ...options }, target)
      : Promise.all(paths.map((path) => readParquet(this.database.duck, path))));
    const shapes = parts.map(({ columns }) => typeName(structOf(columns)));
    const odd = paths.find((_, i) => shapes[i] !== shapes[0]);
    if (odd)
      throw new DataFileError(
        odd,
        undefined,
        `Its columns differ from those of ${first}. Load the files one at a time.`,
      );
    for (const warning of parts.flatMap(({ warnings = [] }) => warnings)) this.warnings.add(warning);
    return this.database.store(
      parts[0]?.columns ?? [],
      parts.flatMap(({ rows }) => rows),
    );
  }

  /** Loads each `read_files(...)`, csv.`path` and parquet.`path` of a statement, and puts its rows in its place. */
  async substitute(tokens: readonly Token[]): Promise<Token[]> {
    const cursor = new Cursor(tokens);
    const result: Token[] = [];
    while (!cursor.done) {
      const byPath =
        cursor.at('CSV .', 'PARQUET .') && cursor.peek(2)?.kind === 'quoted' && /[./]/.test(cursor.peek(2)?.text ?? '');
      const byCall = cursor.at('READ_FILES (');
      const token = cursor.next();
      if (!byPath && !byCall) {
        result.push(token);
        continue;
      }
      cursor.next();
      const paths = await this.list(byPath ? cursor.identifier() : cursor.string());
      const options: FileOptions = byPath ? { format: token.text, header: 'false', inferColumnTypes: 'false' } : {};
      while (byCall && cursor.expect(',', ')') === ',') Object.assign(options, readOption(cursor, '=>'));
      const { end } = cursor.peek(-1) as Token;
      result.push({ ...token, kind: 'bound', key: '', end, rows: await this.load(paths, options) });
    }
    return result;
  }
}

/** Types are inferred over the rows of all the files that share the first one's header. */
async function readCsvFiles(
  paths: readonly string[],
  options: FileOptions,
  target?: readonly Field[],
): Promise<FileRows[]> {
  const tables = await Promise.all(paths.map((path) => readCsvTable(path, options)));
  const alike = tables.filter(({ names }) => `${names}` === `${tables[0]?.names}`);
  return tables.map((table) => typedRows(table, options, target, alike.includes(table) ? alike : [table]));
}
