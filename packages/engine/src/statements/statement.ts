import type { SqlResult } from '@lakeauth/testing';
import type { Namespace } from '../catalog/objects.js';
import type { Compiled, Context, Temporaries } from '../compile/context.js';
import type { Run } from '../duckdb/database.js';
import type { Cursor } from '../syntax/cursor.js';
import { toCell } from '../values/text.js';
import { type Field, STRING, typeName } from '../values/types.js';

/** What lasts from one statement of a session to the next. */
export interface SessionState {
  namespace: Namespace;
  readonly temporaries: Temporaries;
  readonly settings: Map<string, string>;
}

/** One statement being run. The cursor stands after its first keywords. */
export interface Statement {
  readonly cursor: Cursor;
  readonly cx: Context;
  readonly session: SessionState;
  readonly run: Run;
  /** The compiled WITH clause that came before INSERT, UPDATE, DELETE or MERGE, or an empty string. */
  readonly prefix: string;
  /** Changes the metastore or the session once the statement has succeeded. */
  onCommit(change: () => void): void;
  /** Told of each principal that is given something, with its offset in the text. */
  readonly onPrincipal?: (principal: string, offset: number) => void;
  /** Told of what a seed does, but perhaps not as was meant. */
  readonly onWarning?: (message: string) => void;
}

export type Handler = (statement: Statement) => Promise<SqlResult | undefined> | SqlResult | undefined;

export function resultOf(columns: readonly Field[], rows: readonly (readonly unknown[])[]): SqlResult {
  return {
    columns: columns.map(({ name, type }) => ({ name, type: typeName(type) })),
    rows: rows.map((row) => columns.map(({ type }, i) => toCell(row[i] ?? null, type))),
  };
}

export const textColumns = (...names: string[]): Field[] => names.map((name) => ({ name, type: STRING }));

export async function evaluate({ run }: Statement, { constant, sql, type }: Compiled): Promise<unknown> {
  return constant ? constant.value : (await run(`SELECT ${sql}`, [type]))[0]?.[0];
}
