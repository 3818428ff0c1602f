import { parseTagCondition } from '@lakeauth/engine';
import { SqlError } from '@lakeauth/testing';
import type { CatalogApi } from './catalog-api.js';
import {
  type Column,
  callOf,
  containersOf,
  type Path,
  type Securable,
  sortedBy,
  type Tagging,
  type TagPolicy,
  type Tags,
} from './model.js';
import { type PolicyInfo, policyItem, tagItem } from './replies.js';

const PARALLEL_REQUESTS = 6;

export const HIDDEN_POLICIES = 'The profile may not see all the policies that could apply to it, which takes MANAGE.';

/** Finds which of the policies that follow tags hold for a table. */
export class PolicyReader {
  readonly #tags = new Map<string, Promise<Tags | undefined>>();

  constructor(
    private readonly api: CatalogApi,
    private readonly assumeNoneHidden: boolean,
  ) {}

  async read({ path, isManaged }: Securable, columns: readonly Column[]): Promise<Tagging> {
    const query = { include_inherited: 'true' };
    const listed = await this.api.list(['policies', 'TABLE', path], 'policies', policyItem, query);
    // A workspace may answer someone who is not allowed to see its policies with an empty list.
    let doubt = (listed && isManaged) || this.assumeNoneHidden ? undefined : HIDDEN_POLICIES;
    const candidates = sortedBy(listed ?? [], ({ on_securable_fullname: on, name }) => `${on} ${name}`);
    const tags = await this.#tagsFor(candidates, path, columns);
    if (!tags) return { policies: [], tags: [], doubt: 'The profile may not read the tags that its policies test.' };
    const policies: TagPolicy[] = [];
    for (const info of candidates) {
      try {
        policies.push(...applied(info, tags));
      } catch (error) {
        if (!(error instanceof SqlError)) throw error;
        doubt = `The policy ${info.name} has a condition that does not run locally.`;
      }
    }
    return { policies, tags, doubt };
  }

  async #tagsFor(
    policies: readonly PolicyInfo[],
    path: Path,
    columns: readonly Column[],
  ): Promise<Tagging['tags'] | undefined> {
    const levels = policies.some((policy) => policy.when_condition)
      ? [...containersOf(path), { kind: 'table', path }]
      : [];
    const tested = policies.some((policy) => policy.match_columns?.length) ? columns : [];
    const places: { kind: string; path: Path; column?: string }[] = [
      ...levels,
      ...tested.map(({ name }) => ({ kind: 'column', path, column: name })),
    ];
    const found: Tagging['tags'][number][] = [];
    for (let at = 0; at < places.length; at += PARALLEL_REQUESTS) {
      const batch = await Promise.all(
        places.slice(at, at + PARALLEL_REQUESTS).map(async ({ kind, ...place }) => {
          const name = place.column === undefined ? place.path : [...place.path, place.column];
          return { ...place, tags: await this.#tagsOf(kind, name) };
        }),
      );
      for (const { tags, ...place } of batch) {
        if (!tags) return undefined;
        found.push({ ...place, tags });
      }
    }
    return found;
  }

  #tagsOf(kind: string, name: Path): Promise<Tags | undefined> {
    const key = JSON.stringify(name);
    const read = async (): Promise<Tags | undefined> => {
      const route = ['entity-tag-assignments', `${kind}s`, name, 'tags'];
      const items = await this.api.list(route, 'tag_assignments', tagItem);
      return items && new Map(items.map(({ tag_key, tag_value }) => [tag_key, tag_value ?? '']));
    };
    const tags = this.#tags.get(key) ?? read();
    this.#tags.set(key, tags);
    return tags;
  }
}

/** The policy, if its conditions hold. A table inherits the tags of its schema and catalog, and a column inherits none. */
function applied(info: PolicyInfo, places: Tagging['tags']): TagPolicy[] {
  const inherited = new Map(places.flatMap(({ column, tags }) => (column === undefined ? [...tags] : [])));
  if (info.when_condition && !parseTagCondition(info.when_condition).holds(inherited)) return [];
  const matches = (info.match_columns ?? []).map(({ alias, condition }): [string, string[]] => {
    const { holds } = parseTagCondition(condition ?? '');
    const columns = places.flatMap(({ column, tags }) => (column !== undefined && holds(tags) ? [column] : []));
    return [alias?.toLowerCase() ?? '', columns];
  });
  if (matches.some(([, columns]) => columns.length === 0)) return [];
  const use = info.policy_type === 'POLICY_TYPE_COLUMN_MASK' ? info.column_mask : info.row_filter;
  return [{ info, call: callOf(use?.function_name, use?.using), matched: new Map(matches) }];
}
