import type { CatalogEntry } from '../engine.js';
import { apiError, json } from '../http/replies.js';

/** One call about an object's grants, policies or tags. `column` is set when it asks about a column. */
interface Question {
  readonly entry: CatalogEntry;
  readonly type: string;
  readonly name: string;
  readonly column?: string;
  readonly query: URLSearchParams;
  /** Spells a principal of the engine's as the API does. */
  nameOf(principal: string): string;
}

/** The smallest page of grants that may be asked for. */
const MIN_GRANTS_PAGE = 150;

/** By the word in the path. */
export const GOVERNANCE: Readonly<Record<string, (question: Question) => Response>> = {
  permissions: (question) =>
    grants(question, ({ privilege, inherited_from_type }) => (inherited_from_type ? [] : [privilege])),
  'effective-permissions': (question) => grants(question, ({ principal: _, ...privilege }) => [privilege]),

  policies({ entry, type, name, query, nameOf }) {
    if (!entry.policies) {
      const noun = type.charAt(0).toUpperCase() + type.slice(1);
      return apiError(403, 'PERMISSION_DENIED', `User does not have MANAGE on ${noun} '${name}'.`);
    }
    const named = (principals: unknown): string[] => (principals as string[]).map(nameOf);
    const policies = entry.policies
      .filter((policy) => query.get('include_inherited') === 'true' || policy.on_securable_type === type.toUpperCase())
      .map((policy) => ({
        ...policy,
        to_principals: named(policy.to_principals),
        except_principals: named(policy.except_principals),
      }));
    return page('policies', policies, query);
  },

  'entity-tag-assignments'({ entry, type, name, column, query }) {
    const tagged =
      column === undefined ? entry : entry.columns.find((one) => one.name.toLowerCase() === column.toLowerCase());
    if (!tagged) return apiError(404, 'NOT_FOUND', `Column '${column}' does not exist.`);
    const entity = {
      entity_type: column === undefined ? `${type}s` : 'columns',
      entity_name: column === undefined ? name : `${name}.${column}`,
    };
    const tags = tagged.tags.map(([tag_key, value]) => ({ ...entity, tag_key, tag_value: value || undefined }));
    return page('tag_assignments', tags, query);
  },
};

function grants({ entry, query, nameOf }: Question, shown: (grant: CatalogEntry['grants'][number]) => unknown[]) {
  const size = Number(query.get('max_results'));
  if (size !== 0 && !(size >= MIN_GRANTS_PAGE))
    return apiError(400, 'INVALID_PARAMETER_VALUE', `max_results must be 0, or at least ${MIN_GRANTS_PAGE}.`);
  const assignments = [...new Set(entry.grants.map(({ principal }) => principal))]
    .map((principal) => ({
      principal: nameOf(principal),
      privileges: entry.grants.filter((grant) => grant.principal === principal).flatMap(shown),
    }))
    .filter(
      ({ principal, privileges }) => privileges.length > 0 && principal === (query.get('principal') ?? principal),
    );
  return page('privilege_assignments', assignments, query);
}

/** The API leaves an empty list out. */
function page(key: string, all: readonly unknown[], query: URLSearchParams): Response {
  const start = Number(query.get('page_token')) || 0;
  const end = start + (Math.max(Number(query.get('max_results')), 0) || all.length);
  return json({
    [key]: start < all.length ? all.slice(start, end) : undefined,
    next_page_token: end < all.length ? String(end) : undefined,
  });
}
