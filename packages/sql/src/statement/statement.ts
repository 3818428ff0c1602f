import type { Invalid, Value } from './value.js';
import type { List } from './values/list.js';
import type { Packed } from './values/rows.js';

/** A parameter whose marker the caller wrote, in the text given to `sql.unsafe`. */
export interface Named {
  readonly kind: 'named';
  readonly name: string;
  readonly value: Value;
}

/** Text that may be a user's, in the quotes that keep it from being read as SQL. */
export interface Quoted {
  readonly kind: 'identifier' | 'literal';
  readonly text: string;
}

/** Parts that belong together, and must mean the same wherever they are nested. */
export interface Fragment {
  readonly kind: 'fragment';
  readonly parts: readonly Part[];
  /** The helper that made it, where that matters to how it is nested. */
  readonly helper?: 'join' | 'rows';
  /** The word between the items of a join of conditions. */
  readonly link?: 'AND' | 'OR';
}

/** Trusted SQL text, or something that was interpolated into it. */
export type Part = string | Value | List | Packed | Named | Quoted | Fragment | Invalid;

/** Registered, so that a statement is recognised by another copy of this module, as after a hot reload. */
export const PART = Symbol.for('lakeauth.sql.part.v2');

interface UntypedStatement {
  readonly [Symbol.toStringTag]: 'lakeauth.Statement';
}

/**
 * SQL and its bound values, made by the `sql` tag. Run it, or nest it in another. Printing it shows no bound value.
 * `Row` tells the compiler what its rows are; nothing checks that at run time.
 */
export type Statement<Row = unknown> = unknown extends Row
  ? UntypedStatement
  : UntypedStatement & { readonly '~row'?: Row };

/** What a statement is made of, or undefined for anything else. */
export function partOf(candidate: unknown): Exclude<Part, string> | undefined {
  if (typeof candidate !== 'object') return undefined;
  return (candidate as { [PART]?: () => Exclude<Part, string> } | null)?.[PART]?.();
}
