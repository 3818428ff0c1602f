import type { Caller } from '@lakeauth/testing';
import type { Expression, Query } from '../syntax/ast.js';
import type { Field, SqlType } from '../values/types.js';
import type { Access } from './access.js';

/** Whose privileges count. Seeds run as the administrator, who has them all. */
export type Actor = Caller | 'administrator';

/** The catalog and schema that short names are looked up in. */
export interface Namespace {
  readonly catalog: string;
  readonly schema: string;
}

export type Grants = ReadonlyMap<string, ReadonlySet<string>>;
/** Values by key. A tag without a value has an empty one. */
export type Tags = ReadonlyMap<string, string>;

/** What every object of the metastore has. */
interface Governed {
  /** Lower case, from the catalog down. */
  readonly path: readonly string[];
  /** A principal: `app`, an e-mail address or a group. Absent when the administrator owns the object. */
  readonly owner?: string;
  /** Privileges by principal. */
  readonly grants: Grants;
  readonly comment?: string;
  readonly tags?: Tags;
  /** The policies made on this object by CREATE POLICY, by lower-case name. */
  readonly policies?: ReadonlyMap<string, TagPolicy>;
  /** It came with the engine, and a seed may put its own in its place. */
  readonly builtIn?: boolean;
  /** In microseconds. The metastore sets both. */
  readonly created?: bigint;
  readonly altered?: bigint;
}

/** SQL that is kept and compiled at each use, with the names, time zone and rights of whoever created it. */
export interface Definition {
  readonly namespace: Namespace;
  readonly zone: string;
  /** Absent for a temporary view or function, which only its own session can use. */
  readonly definer?: Actor;
}

/** A default, a generated column's formula or a CHECK. */
export interface StoredExpression extends Definition {
  readonly expression: Expression;
  readonly text: string;
}

/** A row filter or a column mask: a function, and the columns or constants that it is given. */
export interface Policy {
  readonly routine: readonly string[];
  readonly args: readonly Expression[];
  /** How each of them was written. */
  readonly argumentTexts?: readonly string[];
}

/** A test of an object's tags, and the keys that it looks at. */
export interface TagCondition {
  readonly keys: readonly string[];
  /** How it was written. Absent for a part of a condition. */
  readonly text?: string;
  holds(tags: Tags | undefined): boolean;
}

/** A row filter or mask that finds its tables and columns by their tags. Its `args` name entries of `matches`. */
export interface TagPolicy extends Policy {
  readonly to: readonly string[];
  readonly except: readonly string[];
  readonly when?: TagCondition;
  readonly matches: readonly (TagCondition & { readonly alias?: string })[];
  /** The entry of `matches` whose columns are masked. Absent for a row filter. */
  readonly masks?: string;
  readonly comment?: string;
}

export interface Column extends Field {
  readonly tags?: Tags;
  readonly notNull?: boolean;
  readonly comment?: string;
  readonly default?: StoredExpression;
  readonly generated?: StoredExpression;
  readonly identity?: { readonly sequence: string; readonly always: boolean };
  readonly mask?: Policy;
}

export interface Container extends Governed {
  readonly kind: 'catalog' | 'schema' | 'volume';
}

/** A primary or foreign key. Databricks records them but does not enforce them. */
export interface Key {
  readonly name: string;
  readonly columns: readonly string[];
  /** For a foreign key: the parent table, and its columns unless they are its primary key's. */
  readonly references?: { readonly path: readonly string[]; readonly columns: readonly string[] };
}

export interface Table extends Governed {
  readonly kind: 'table';
  readonly storage: string;
  readonly columns: readonly Column[];
  readonly rowFilter?: Policy;
  /** CHECK constraints by name. */
  readonly checks: ReadonlyMap<string, StoredExpression>;
  readonly keys: readonly Key[];
  readonly materialized?: boolean;
}

export interface ViewBody extends Definition {
  readonly query: Query;
  readonly text: string;
  readonly columns: readonly Column[];
  /** What the query called each column when the view was created. */
  readonly sourceNames: readonly string[];
}

export interface View extends Governed, ViewBody {
  readonly kind: 'view';
}

/** A view of `information_schema`, whose rows describe the objects that it is given. */
export interface MetadataView extends Governed {
  readonly kind: 'view';
  readonly columns: readonly Column[];
  describe(object: Securable, access: Access): unknown[][];
}

export interface RoutineBody extends Definition {
  readonly parameters: readonly (Field & { readonly default?: Expression; readonly defaultText?: string })[];
  readonly returns: SqlType;
  readonly body: Expression;
  readonly text: string;
}

export interface Routine extends Governed, RoutineBody {
  readonly kind: 'function';
}

export type Securable = Container | Table | View | MetadataView | Routine;
export type Kind = Securable['kind'];

/** The objects that a name of this kind can find. Tables and views share their names. */
export type Found<K extends Kind> = K extends 'table' | 'view'
  ? Table | View | MetadataView
  : K extends 'function'
    ? Routine
    : Container;
