import type { Argument, ColumnInfo, FunctionInfo, Grant, PolicyInfo, TableInfo } from './replies.js';

/** A full name in lower case, from the catalog down. */
export type Path = readonly string[];
export type Tags = ReadonlyMap<string, string>;

/** A table or view, or a function. */
export interface Ref {
  readonly kind: 'table' | 'function';
  readonly path: Path;
}

/** Something that may have an owner and grants. */
export interface Securable {
  readonly kind: 'catalog' | 'schema' | Ref['kind'];
  readonly path: Path;
  readonly owner?: string;
  readonly grants: readonly Grant[];
  /** Whether the profile is known to see all its grants and policies. */
  readonly isManaged: boolean;
}

/** The SQL of a view or function. */
export interface Body {
  readonly text: string;
  /** Where its short names are looked up. Absent if it has none. */
  readonly namespace?: Path;
  readonly needs: readonly Ref[];
}

/** A use of a function as a row filter or mask. A mask's column is not among `args`. */
export interface PolicyCall {
  /** Absent if the reply does not name one. */
  readonly routine?: Ref;
  readonly args: readonly Argument[];
}

export interface Column extends ColumnInfo {
  readonly maskCall?: PolicyCall;
}

/** A policy that finds its tables by their tags, and holds for this one. */
export interface TagPolicy {
  readonly info: PolicyInfo;
  readonly call: PolicyCall;
  /** The columns that each alias, in lower case, stands for. */
  readonly matched: ReadonlyMap<string, readonly string[]>;
}

/** What the policies that follow tags mean for one table. */
export interface Tagging {
  readonly policies: readonly TagPolicy[];
  /** The tags of its catalog, its schema and itself, and of each column. They are read only if a policy tests tags. */
  readonly tags: readonly { readonly path: Path; readonly column?: string; readonly tags: Tags }[];
  /** Why more may hold than `policies` has. */
  readonly doubt?: string;
}

export interface Table extends Securable {
  readonly kind: 'table';
  readonly info: TableInfo;
  readonly columns: readonly Column[];
  readonly filter?: PolicyCall;
  readonly view?: Body;
  readonly tagging: Tagging;
}

export interface Routine extends Securable {
  readonly kind: 'function';
  readonly info: FunctionInfo;
  readonly body?: Body;
}

/** All that was read, by {@link keyOf}. What the profile may not read is missing. */
export interface Definitions {
  readonly containers: ReadonlyMap<string, Securable>;
  readonly objects: ReadonlyMap<string, Table | Routine>;
}

export const nameOf = ({ path }: { readonly path: Path }): string => path.join('.');
export const keyOf = (object: Pick<Securable, 'kind' | 'path'>): string => `${object.kind} ${nameOf(object)}`;

/** The catalog and the schema that a path lies in. */
export function containersOf(path: Path): Pick<Securable, 'kind' | 'path'>[] {
  return (['catalog', 'schema'] as const).map((kind, at) => ({ kind, path: path.slice(0, at + 1) }));
}

/** Reads a dotted name. No part of a name in Unity Catalog holds a period or a space. */
export function pathOf(name: string): Path {
  const unquoted = (part: string): string => part.replace(/^`(.*)`$/s, (_, inner) => inner.replaceAll('``', '`'));
  return name.trim().toLowerCase().split('.').map(unquoted);
}

export const isFullName = (path: Path): boolean => path.length === 3 && path.every((part) => /^[^\s./]+$/.test(part));

/** What every local workspace has already. */
export function isBuiltIn({ path }: Ref): boolean {
  return path[1] === 'information_schema' || nameOf({ path }) === 'samples.nyctaxi.trips';
}

export function callOf(name: string | null | undefined, args: readonly Argument[] | null | undefined): PolicyCall {
  return { routine: name ? { kind: 'function', path: pathOf(name) } : undefined, args: args ?? [] };
}

/** The functions of a table's filter, masks and policies. */
export function policyRoutines({ filter, columns, tagging }: Table): Ref[] {
  const calls = [filter, ...columns.map(({ maskCall }) => maskCall), ...tagging.policies.map(({ call }) => call)];
  return calls.flatMap((call) => call?.routine ?? []);
}

export function needsOf(object: Table | Routine): readonly Ref[] {
  return (object.kind === 'table' ? object.view : object.body)?.needs ?? [];
}

/** The objects, and all that their bodies use at any depth. */
export function reachable({ objects }: Definitions, from: readonly Ref[]): (Table | Routine)[] {
  const found = new Set(from.flatMap((ref) => objects.get(keyOf(ref)) ?? []));
  for (const object of found) {
    for (const next of needsOf(object).flatMap((ref) => objects.get(keyOf(ref)) ?? [])) found.add(next);
  }
  return [...found];
}

/** By code unit, so that the seed is the same on every machine. */
export function sortedBy<Item>(items: Iterable<Item>, key: (item: Item) => string): Item[] {
  return [...items].sort((a, b) => Number(key(a) > key(b)) - Number(key(a) < key(b)));
}

export function byPosition<Item extends { readonly position?: number | null }>(items?: readonly Item[] | null): Item[] {
  return [...(items ?? [])].sort((a, b) => (a.position ?? 0) - (b.position ?? 0));
}
