import { type IdentityProvider, LakeauthError, type Workspace } from '@lakeauth/core';
import { parseJsonObject } from '@lakeauth/core/internal';
import { array, nullish, object, string, type ZodMiniType } from 'zod/mini';
import { CommandError } from '../command-error.js';
import { oneLine } from '../log.js';
import type { Path } from './model.js';

/** A request's path, which a {@link Path} joins as one dotted name. */
type Route = readonly (string | Path)[];

const TIMEOUT_MS = 60_000;
const pageReply = object({ next_page_token: nullish(string()) });

/**
 * The one way that `pull` reaches the catalog: GET requests for definitions. What is absent or refused is `undefined`.
 * Any other failure rejects, so that a passing fault never shapes the seed.
 */
export class CatalogApi {
  constructor(
    private readonly workspace: Workspace,
    private readonly provider: IdentityProvider,
  ) {}

  async get<Reply>(route: Route, shape: ZodMiniType<Reply>): Promise<Reply | undefined> {
    const body = await this.#fetch(route, {});
    return body && checked(route, shape, body);
  }

  /** Every page's items. A page may be empty and still have one after it. */
  async list<Item>(route: Route, key: string, item: ZodMiniType<Item>, query = {}): Promise<Item[] | undefined> {
    const items: Item[] = [];
    const tokens = new Set<string>();
    for (let page = {}; ; ) {
      const body = await this.#fetch(route, { ...query, ...page });
      if (!body) return undefined;
      items.push(...(checked(route, nullish(array(item)), body[key]) ?? []));
      const token = checked(route, pageReply, body).next_page_token;
      if (!token) return items;
      if (tokens.has(token)) throw failed(route, 'its pages never end');
      tokens.add(token);
      page = { page_token: token };
    }
  }

  async #fetch(route: Route, query: Record<string, string>): Promise<Record<string, unknown> | undefined> {
    const path = route.map((part) => encodeURIComponent([part].flat().join('.'))).join('/');
    const url = `/api/2.1/unity-catalog/${path}?${new URLSearchParams(query)}`.replace(/\?$/, '');
    const response = await this.workspace.fetch(this.provider, url, { timeoutMs: TIMEOUT_MS }).catch((error) => {
      if (!(error instanceof LakeauthError && error.code === 'PERMISSION_DENIED')) throw error;
    });
    if (!response) return undefined;
    const body = parseJsonObject(await response.text());
    // A workspace in which a feature is switched off may answer 400 or 501.
    if ([400, 403, 404, 501].includes(response.status)) return undefined;
    if (response.ok && body) return body;
    throw failed(route, response.ok ? 'the reply is not JSON' : `HTTP ${response.status}`);
  }
}

function checked<Reply>(route: Route, shape: ZodMiniType<Reply>, value: unknown): Reply {
  const result = shape.safeParse(value);
  if (result.success) return result.data;
  throw failed(route, `the reply has an unexpected ${result.error.issues[0]?.path.join('.') || 'shape'}`);
}

function failed(route: Route, reason: string): Error {
  const path = route.map((part) => [part].flat().join('.')).join('/');
  return new CommandError(`${oneLine(`Reading ${path} failed: ${reason}`, 500)}. Nothing was written. Try again.`);
}
