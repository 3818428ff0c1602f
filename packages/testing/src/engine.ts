/** Who a request's token belongs to. */
export interface Caller {
  readonly kind: 'app' | 'user';
  /** What `current_user()` returns: a user's e-mail, or the app's client id. */
  readonly userName: string;
  /** Absent for the app. */
  readonly email?: string;
  readonly groups: readonly string[];
}

/** A bound parameter as it travels: text, with the SQL type to cast it to. */
export interface SqlParameter {
  /** Absent for a positional `?` marker. */
  readonly name?: string;
  /** Such as `INT` or `DECIMAL(10,2)`. Absent for an untyped NULL. */
  readonly type?: string;
  readonly value: string | null;
}

/** One statement for an engine to run. */
export interface SqlRequest {
  readonly text: string;
  readonly parameters: readonly SqlParameter[];
  /** Set when the token holds only `sql:restricted-query`: a write must fail with SQLSTATE 42KD1. */
  readonly readOnly: boolean;
  readonly signal: AbortSignal;
}

/**
 * A statement's result. A column's `type` is Databricks SQL, such as `ARRAY<DECIMAL(10,2)>`.
 *
 * Cells are written as `@lakeauth/sql` returns them: DECIMAL, dates, times, INTERVAL and GEOMETRY as text,
 * BINARY as bytes, STRUCT as an object. BIGINT may also be a `bigint`, and any MAP may be `[key, value]` pairs.
 * A write gives one row whose first column is the BIGINT `num_affected_rows`; DDL gives no columns.
 */
export interface SqlResult {
  readonly columns: readonly { readonly name: string; readonly type: string }[];
  readonly rows: readonly (readonly unknown[])[];
}

/** One caller's SQL session. `USE`, `SET`, variables and temporary views last until it closes. */
export interface SqlEngineSession {
  /** Rejects with a {@link SqlError} when the statement fails. */
  execute(request: SqlRequest): Promise<SqlResult>;
  close(): Promise<void>;
}

/**
 * What Unity Catalog's REST API tells one caller of an object, beyond the information schema. The records hold that
 * API's own fields, and `app` stands for the app's service principal.
 */
export interface CatalogEntry {
  /** Such as `row_filter`, `view_definition` or `routine_definition`. Absent if the caller may not use the object. */
  readonly definition?: Readonly<Record<string, unknown>>;
  readonly columns: readonly {
    readonly name: string;
    readonly tags: CatalogEntry['tags'];
    readonly mask?: Readonly<Record<string, unknown>>;
    /** What `type_json` holds under that name. */
    readonly metadata?: Readonly<Record<string, unknown>>;
  }[];
  readonly tags: readonly (readonly [key: string, value: string])[];
  /** Those that the caller may see, inherited ones included. */
  readonly grants: readonly {
    readonly principal: string;
    readonly privilege: string;
    readonly inherited_from_type?: string;
    readonly inherited_from_name?: string;
  }[];
  /** Inherited ones included. Absent if the caller does not manage the object. */
  readonly policies?: readonly Readonly<Record<string, unknown>>[];
}

/** What runs the fake workspace's SQL and decides who may use a volume. `@lakeauth/dev` has one built on DuckDB. */
export interface SqlEngine {
  /** `configuration` holds the settings that the client opened the session with, such as `timezone`, as it spelt them. */
  openSession(
    caller: Caller,
    defaults?: {
      catalog?: string;
      schema?: string;
      configuration?: Readonly<Record<string, string>>;
      workspaceId?: string;
    },
  ): Promise<SqlEngineSession>;
  /** Rejects with a {@link SqlError}: SQLSTATE 42501 for a missing grant, 42704 for a missing volume. */
  checkVolume(
    caller: Caller,
    volume: { catalog: string; schema: string; name: string },
    privilege: 'READ VOLUME' | 'WRITE VOLUME',
  ): Promise<void>;
  /** Gives nothing for an object that the caller may not see. Without it, grants, policies and tags are not served. */
  catalogEntry?(
    caller: Caller,
    type: 'catalog' | 'schema' | 'table' | 'function' | 'volume',
    name: readonly string[],
  ): Promise<CatalogEntry | undefined>;
}

/** Throw this from an engine or an `onSql` handler to fail a statement as a warehouse would. */
export class SqlError extends Error {
  override readonly name = 'SqlError';
  readonly sqlState: string;

  constructor(message: string, sqlState: string) {
    super(message);
    this.sqlState = sqlState;
  }
}
