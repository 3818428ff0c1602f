import { type Log, oneLine } from '../log.js';
import type { Me } from '../scim-me.js';
import type { CatalogApi } from './catalog-api.js';
import {
  byPosition,
  callOf,
  containersOf,
  type Definitions,
  isFullName,
  keyOf,
  nameOf,
  needsOf,
  policyRoutines,
  type Ref,
  type Routine,
  type Securable,
  type Table,
} from './model.js';
import { bodyOf } from './needs.js';
import { PolicyReader } from './read-policies.js';
import { type Argument, containerReply, functionReply, grantItem, tableReply } from './replies.js';

/** The privileges that show all of an object's grants and policies. */
const REVEALING = ['MANAGE', 'READ_METADATA'];

/** Reads objects, and everything that their views, filters, masks and policies need. */
export class DefinitionReader implements Definitions {
  readonly containers = new Map<string, Securable>();
  readonly objects = new Map<string, Table | Routine>();
  readonly #asked = new Set<string>();
  readonly #policies: PolicyReader;
  #isAdministrator: Promise<boolean> | undefined;

  constructor(
    private readonly api: CatalogApi,
    private readonly me: Me,
    private readonly options: { readonly log: Log; readonly assumeNoHiddenPolicies?: boolean },
  ) {
    this.#policies = new PolicyReader(api, options.assumeNoHiddenPolicies ?? false);
  }

  async read(ref: Ref): Promise<void> {
    if (this.#asked.has(keyOf(ref)) || !isFullName(ref.path)) return;
    this.#asked.add(keyOf(ref));
    this.options.log(`Reading ${ref.kind} ${oneLine(nameOf(ref), 300)}`);
    const object = await (ref.kind === 'table' ? this.#table(ref) : this.#routine(ref));
    if (!object) return;
    this.objects.set(keyOf(ref), object);
    for (const next of [...needsOf(object), ...(object.kind === 'table' ? policyRoutines(object) : [])])
      await this.read(next);
  }

  async #table(ref: Ref): Promise<Table | undefined> {
    const info = await this.api.get(['tables', ref.path], tableReply);
    if (!info) return undefined;
    const securable = await this.#securable(ref, info.owner);
    const { row_filter: filter, view_definition: text } = info;
    const columns = byPosition(info.columns).map(({ mask, ...column }) => ({
      ...column,
      maskCall: mask ? callOf(mask.function_name, either(mask.using_arguments, mask.using_column_names)) : undefined,
    }));
    const isView = info.table_type === 'VIEW';
    return {
      ...securable,
      kind: 'table',
      info,
      columns,
      filter: filter
        ? callOf(filter.function_name, either(filter.input_arguments, filter.input_column_names))
        : undefined,
      view: isView && text ? bodyOf(text, ref.path, info.view_dependencies, info.properties) : undefined,
      tagging: await this.#policies.read(securable, columns),
    };
  }

  async #routine(ref: Ref): Promise<Routine | undefined> {
    const info = await this.api.get(['functions', ref.path], functionReply);
    if (!info || info.browse_only) return undefined;
    const text = info.routine_body === 'SQL' && info.routine_definition;
    const body = text ? bodyOf(text, ref.path, info.routine_dependencies, info.properties) : undefined;
    return { ...(await this.#securable(ref, info.owner)), kind: 'function', info, body };
  }

  /** An object's owner and grants, after those of its catalog and schema. */
  async #securable(ref: Ref, owner: string | null | undefined): Promise<Securable> {
    let parent: Securable | undefined;
    for (const container of containersOf(ref.path)) {
      if (!this.containers.has(keyOf(container))) {
        const info = await this.api.get([`${container.kind}s`, container.path], containerReply);
        this.containers.set(keyOf(container), await this.#governed(container, info?.owner, parent));
      }
      parent = this.containers.get(keyOf(container));
    }
    return this.#governed(ref, owner, parent);
  }

  async #governed(
    { kind, path }: Pick<Securable, 'kind' | 'path'>,
    owner: string | null | undefined,
    parent: Securable | undefined,
  ): Promise<Securable> {
    const route = ['permissions', kind, path];
    const grants = await this.api.list(route, 'privilege_assignments', grantItem, { max_results: '0' });
    const isRevealed = grants?.some(
      ({ principal, privileges }) => this.#isMe(principal) && privileges?.some((one) => REVEALING.includes(one)),
    );
    const isManaged = parent?.isManaged || isRevealed || this.#isMe(owner) || (await this.#administers());
    return { kind, path, owner: owner ?? undefined, grants: grants ?? [], isManaged: isManaged && !!grants };
  }

  #administers(): Promise<boolean> {
    this.#isAdministrator ??= this.api.get(['metastore_summary'], containerReply).then((it) => this.#isMe(it?.owner));
    return this.#isAdministrator;
  }

  #isMe(principal: string | null | undefined): boolean {
    const { userName, groups } = this.me;
    if (!principal) return false;
    return principal.toLowerCase() === userName.toLowerCase() || ['account users', ...groups].includes(principal);
  }
}

/** Older workspaces give only the names of columns. */
function either(args: Argument[] | null | undefined, names: string[] | null | undefined): Argument[] | undefined {
  return args?.length ? args : names?.map((column) => ({ column }));
}
