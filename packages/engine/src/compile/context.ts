import type { Access } from '../catalog/access.js';
import type { Actor, Namespace, RoutineBody, ViewBody } from '../catalog/objects.js';
import type { Database } from '../duckdb/database.js';
import type { StoredRows } from '../syntax/ast.js';
import type { Constant, Field, SqlType } from '../values/types.js';
import type { Repeats } from './repeats.js';

/** A compiled expression: DuckDB SQL whose value has exactly this Databricks type. */
export interface Compiled {
  readonly sql: string;
  readonly type: SqlType;
  /** Present when the value is known now. `isLiteral` tells an argument that was written so from a computed one. */
  readonly constant?: { readonly value: unknown; readonly isLiteral?: boolean };
  /** Present when it is made of constants, but computing it fails. It may stand in a branch that is never taken. */
  readonly fails?: Error;
}

/** A compiled query, whose columns DuckDB calls `c0`, `c1` and so on. */
export interface CompiledQuery {
  readonly sql: string;
  readonly columns: readonly Field[];
}

/** What one session has declared for itself, by lower-case name. */
export interface Temporaries {
  readonly views: Map<string, ViewBody>;
  readonly functions: Map<string, RoutineBody>;
  readonly variables: Map<string, Constant & { readonly initial: unknown }>;
}

/** Everything that the meaning of a name depends on. */
export interface Context {
  readonly database: Database;
  readonly workspaceId: string;
  /** Who runs the statement, and so what `current_user()` and group membership mean, at any depth. */
  readonly caller: Actor;
  /** Whose privileges are checked: the caller's, or inside a view or function its creator's. */
  readonly access: Access;
  readonly namespace: Namespace;
  /** The time zone in which a TIMESTAMP is read, shown and taken apart. */
  readonly zone: string;
  /** Absent inside a stored definition, so that no session can change what a view or a policy means. */
  readonly temporaries?: Temporaries;
  readonly commonTables: ReadonlyMap<string, StoredRows>;
  /** The definitions being expanded, to catch one that refers to itself. */
  readonly expanding: readonly object[];
  /** Set inside a row filter or mask. */
  readonly inPolicy?: boolean;
  /** Set inside a default, a formula or a CHECK, to the length that `expanding` had there. */
  readonly withoutTables?: number;
  /** Told the path of each table that is read through a row filter or mask. */
  readonly onPolicy?: (table: readonly string[]) => void;
  readonly repeats: Repeats;
  /** The statement's start, in microseconds. */
  readonly now: bigint;
  /** A name for a relation that is unique in the statement. */
  newAlias(): string;
}

/** Whether a seed wrote the SQL. Seeds must keep opening, so two forms that a warehouse refuses still run in them. */
export const fromSeed = (cx: Context): boolean => cx.access.actor === 'administrator';
