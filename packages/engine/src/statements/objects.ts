import { insufficientPrivileges, principalOf } from '../catalog/access.js';
import { requireChangeable } from '../catalog/information-schema.js';
import { alreadyExists, DEFAULT_NAMESPACE, notFound, pathOf } from '../catalog/metastore.js';
import type { Container, Found, Grants, Kind, Securable } from '../catalog/objects.js';
import type { Context } from '../compile/context.js';
import { failure, quoteName, unsupported } from '../errors.js';
import type { Cursor } from '../syntax/cursor.js';
import { skipCollation } from '../syntax/type-syntax.js';
import { sameName } from '../values/types.js';
import type { Statement } from './statement.js';

/** The options between CREATE and the name. */
export interface Creation {
  readonly replace: boolean;
  readonly ifAbsent: boolean;
  readonly temporary: boolean;
}

const KINDS = {
  CATALOG: 'catalog',
  SCHEMA: 'schema',
  DATABASE: 'schema',
  TABLE: 'table',
  VIEW: 'view',
  'MATERIALIZED VIEW': 'table',
  FUNCTION: 'function',
  VOLUME: 'volume',
} as const;

/** Moves past the keyword for a kind of object, if one comes next. */
export function takeKind(cursor: Cursor): Kind | undefined {
  const keyword =
    cursor.peek(1)?.key === '.' ? undefined : cursor.take(...(Object.keys(KINDS) as (keyof typeof KINDS)[]));
  return keyword && KINDS[keyword];
}

export function requireKind(object: Securable, kind: Kind): void {
  if (object.kind === kind) return;
  throw failure(
    'WRONG_COMMAND_FOR_OBJECT_TYPE',
    '42809',
    `${quoteName(...object.path)} is a ${object.kind}, not a ${kind}.`,
  );
}

export function requireDistinctNames(columns: readonly { readonly name: string }[]): void {
  const repeated = columns.find(({ name }, i) => columns.findIndex((other) => sameName(other.name, name)) !== i);
  if (repeated)
    throw failure(
      'COLUMN_ALREADY_EXISTS',
      '42711',
      `The column ${quoteName(repeated.name)} already exists. Choose another name.`,
    );
}

/** Checks that the caller may create the object. Gives its path and what it replaces, or nothing if it is to be skipped. */
export function claim<K extends Kind>(
  cx: Context,
  kind: K,
  name: readonly string[],
  { replace, ifAbsent }: Pick<Creation, 'replace' | 'ifAbsent'>,
): { path: string[]; owner?: string; grants: Grants; existing?: Found<K> } | undefined {
  const { access } = cx;
  const path = pathOf(kind, name, cx.namespace);
  if (path.some((part) => !/^[^\0- ./\x7f]{1,255}$/u.test(part))) {
    throw failure(
      'INVALID_NAME',
      '42602',
      `${quoteName(...name)} is not a valid name: it may hold no period, space or slash.`,
    );
  }
  requireChangeable(path);
  const found = access.find(kind, path);
  // A seed may take the place of what came with the engine, until it has put something inside.
  const isOurs = found?.builtIn && access.metastore.below(path).every(({ builtIn }) => builtIn);
  const existing = isOurs && cx.caller === 'administrator' ? undefined : found;
  if (existing && ifAbsent) return undefined;
  if (kind === 'catalog') {
    if (cx.caller !== 'administrator')
      throw insufficientPrivileges("User does not have CREATE CATALOG on Metastore 'local'.");
  } else {
    const privilege = `CREATE ${kind === 'view' ? 'TABLE' : kind.toUpperCase()}`;
    access.open(kind === 'schema' ? 'catalog' : 'schema', path.slice(0, -1), privilege);
  }
  if (!existing) return { path, owner: principalOf(cx.caller), grants: new Map() };
  if (!replace) throw alreadyExists(kind, path);
  requireKind(existing, kind);
  access.requireManage(existing);
  return { path, owner: existing.owner, grants: existing.grants, existing };
}

/** Moves past where an object is stored, and its default collation. Nothing is read from that place. */
export function skipPlacement(cursor: Cursor): boolean {
  if (cursor.take('DEFAULT COLLATION')) skipCollation(cursor);
  else if (cursor.take('MANAGED LOCATION', 'LOCATION')) {
    cursor.string();
    if (cursor.at('WITH ( CREDENTIAL') && cursor.next()) cursor.enclosed();
  } else return false;
  return true;
}

export function createContainer(
  { cursor, cx, onCommit }: Statement,
  kind: Container['kind'],
  creation: Creation,
): undefined {
  const name = cursor.name();
  while (skipPlacement(cursor));
  const comment = cursor.take('COMMENT') ? cursor.string() : undefined;
  while (skipPlacement(cursor));
  if (cursor.at('USING')) throw unsupported(`A ${kind} with a source`, 'Leave the clause out.');
  // A seed may create main and main.default, although they come with the workspace.
  const builtIn =
    cx.caller === 'administrator' &&
    `${DEFAULT_NAMESPACE.catalog}.${DEFAULT_NAMESPACE.schema}.`.startsWith(
      `${pathOf(kind, name, cx.namespace).join('.')}.`,
    );
  const claimed = claim(cx, kind, name, { ...creation, ifAbsent: creation.ifAbsent || builtIn });
  if (!claimed) return;
  const { path, owner, grants } = claimed;
  onCommit(() => {
    const { metastore } = cx.access;
    // Everyone may use `system`, whoever created it.
    const isSystem = kind === 'catalog' && path[0] === 'system';
    if (kind !== 'volume') for (const inner of metastore.below(path)) metastore.remove(inner);
    metastore.put({ kind, path, owner, grants: (isSystem && metastore.get(kind, path)?.grants) || grants, comment });
    if (kind === 'catalog' && !isSystem)
      metastore.put({ kind: 'schema', path: [...path, DEFAULT_NAMESPACE.schema], owner, grants: new Map() });
  });
}

export async function drop({ cursor, cx, session, run, onCommit }: Statement): Promise<undefined> {
  const kind = takeKind(cursor);
  if (!kind) throw unsupported(`DROP ${cursor.next().text}`);
  const optional = cursor.take('IF EXISTS');
  const name = cursor.name();
  const cascade = cursor.take('CASCADE', 'RESTRICT') === 'CASCADE';
  const short = name.join('.').toLowerCase();
  if ((kind === 'view' || kind === 'table') && name.length === 1 && session.temporaries.views.has(short)) {
    onCommit(() => session.temporaries.views.delete(short));
    return;
  }
  const path = pathOf(kind, name, cx.namespace);
  const object = cx.access.find(kind, path);
  if (!object && optional) return;
  if (!object) throw notFound(kind, path);
  requireKind(object, kind);
  cx.access.requireManage(object);
  const { metastore } = cx.access;
  const contents = kind === 'catalog' || kind === 'schema' ? metastore.below(path) : [];
  if (contents.some(({ builtIn }) => !builtIn) && !cascade) {
    throw failure(
      `${kind.toUpperCase()}_NOT_EMPTY`,
      '2BP01',
      `Cannot drop ${quoteName(...path)}, which is not empty. Add CASCADE.`,
    );
  }
  for (const gone of [object, ...contents]) {
    if (gone.kind === 'table') await run(`DROP TABLE ${gone.storage}`);
    onCommit(() => metastore.remove(gone));
  }
}
