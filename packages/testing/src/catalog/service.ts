import { unescape as percentDecode } from 'node:querystring';
import type { CatalogEntry } from '../engine.js';
import { apiError, json } from '../http/replies.js';
import type { Service, ServiceContext } from '../service.js';
import { fullName, informationSchema, inOrder, type ReadView, type ViewRow } from '../sql/information-schema.js';
import { GOVERNANCE } from './governance.js';
import { describe, KINDS, type Kind } from './kinds.js';

/** The catalog as one caller sees it. */
interface Catalog {
  readonly read: ReadView;
  entry(kind: Kind, name: string): Promise<CatalogEntry | undefined>;
  nameOf(principal: string): string;
}

/** Unity Catalog's lists and look-ups. What a caller may not see is reported as absent. */
export function catalogService({ engine, principals }: ServiceContext): Service {
  const words = [...Object.keys(KINDS), ...Object.keys(GOVERNANCE)];
  return {
    paths: new RegExp(`^/api/2\\.[01]/unity-catalog/(${words.join('|')})(/|$)`),
    async serve({ request, url, grant }) {
      if (request.method !== 'GET') return undefined;
      const { caller } = grant.principal;
      const catalog: Catalog = {
        read: informationSchema(engine, caller),
        entry: async ({ type }, name) => engine?.catalogEntry?.(caller, type, name.split('.')),
        nameOf: (principal) => (principal === 'app' ? principals.clientId : principal),
      };
      const [word = '', ...rest] = url.pathname
        .split('/')
        .slice(4)
        .map((part) => percentDecode(part));
      const kind = KINDS[word];
      if (!kind) return engine?.catalogEntry ? govern(catalog, word, rest, url.searchParams) : undefined;
      const [name, action] = rest;
      if (!name) return list(catalog, kind, word, url.searchParams);
      const row = await find(catalog.read, kind, name);
      if (word === 'tables' && action === 'exists') return json({ table_exists: row !== undefined });
      if (action) return undefined;
      if (!row) return absent(kind, name);
      return json(await described(catalog, kind, row, word === 'tables' ? await catalog.read('columns') : []));
    },
  };
}

async function described(catalog: Catalog, kind: Kind, row: ViewRow, columns: readonly ViewRow[]) {
  const fields = describe(kind, row, columns, await catalog.entry(kind, fullName(row, kind.name)));
  return { ...fields, owner: fields.owner && catalog.nameOf(fields.owner) };
}

/** Answers `<word>/<type>/<name>`. The calls for tags name the type in the plural, and end in `/tags`. */
async function govern(
  catalog: Catalog,
  word: string,
  [written = '', full = '', ...more]: readonly string[],
  query: URLSearchParams,
): Promise<Response | undefined> {
  const isTags = word === 'entity-tag-assignments';
  const isColumn = isTags && written === 'columns';
  const kind = Object.values(KINDS).find(
    ({ type }) => (isTags ? `${type}s` : type) === (isColumn ? 'tables' : written.toLowerCase()),
  );
  if (!kind || more.join('/') !== (isTags ? 'tags' : '')) return undefined;
  const parts = full.split('.');
  const [name, column] = isColumn ? [parts.slice(0, 3).join('.'), parts.slice(3).join('.')] : [full];
  const entry = await catalog.entry(kind, name);
  if (!entry) return absent(kind, name);
  return GOVERNANCE[word]?.({ entry, type: kind.type, name, column, query, nameOf: catalog.nameOf });
}

async function list(catalog: Catalog, kind: Kind, word: string, query: URLSearchParams): Promise<Response> {
  const { read } = catalog;
  // The query names the parent by the same words as the parent's view does.
  const parentFields = kind.parent?.name ?? [];
  const missing = parentFields.find((field) => !query.get(field));
  if (missing) return apiError(400, 'INVALID_PARAMETER_VALUE', `Missing required field: ${missing}`);
  const parent = parentFields.map((field) => query.get(field)).join('.');
  if (kind.parent && !(await find(read, kind.parent, parent))) return absent(kind.parent, parent);

  const all = inOrder(
    (await read(kind.view)).filter((row) => isNamed(row, kind.name.slice(0, -1), parent)),
    kind.name,
  );
  const start = Number(query.get('page_token')) || 0;
  const end = start + (Math.max(Number(query.get('max_results')), 0) || all.length);
  const columns = word === 'tables' && query.get('omit_columns') !== 'true' ? await read('columns') : [];
  const items = await Promise.all(all.slice(start, end).map((row) => described(catalog, kind, row, columns)));
  return json({
    [word]: items.map((item) => ({ ...item, view_dependencies: undefined })),
    next_page_token: end < all.length ? String(end) : undefined,
  });
}

async function find(read: ReadView, kind: Kind, name: string): Promise<ViewRow | undefined> {
  return (await read(kind.view)).find((row) => isNamed(row, kind.name, name));
}

function isNamed(row: ViewRow, columns: readonly string[], name: string): boolean {
  return fullName(row, columns).toLowerCase() === name.toLowerCase();
}

function absent({ noun }: Kind, name: string): Response {
  return apiError(
    404,
    noun === 'Volume' ? 'RESOURCE_DOES_NOT_EXIST' : `${noun.toUpperCase()}_DOES_NOT_EXIST`,
    `${noun} '${name}' does not exist.`,
  );
}
