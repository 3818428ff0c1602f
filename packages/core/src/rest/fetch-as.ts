import type { IdentityProvider } from '../identity/provider.js';
import type { WorkspaceContext } from '../workspace/context.js';
import { restCall } from './call.js';
import type { FetchOptions } from './request.js';

type Fetch = typeof fetch;

/** A standard `fetch` that acts as `provider`, for client libraries. */
export function fetchAs(context: WorkspaceContext, provider: IdentityProvider): Fetch {
  return async (input, init) => {
    const [path, options] = fetchArguments(input, init);
    // A Request shows every body as a stream, which would get no time limit and no second try.
    const copy = options.body && init?.body === undefined ? copyUnlessStreamed(input as Request) : undefined;
    return restCall(context, provider, path, copy ? { ...options, body: await copy.arrayBuffer() } : options);
  };
}

/** The arguments of `fetch` as those of `workspace.fetch`. Libraries insist on a key of their own, which is dropped. */
export function fetchArguments(...[input, init]: Parameters<Fetch>): [path: string | URL, options: FetchOptions] {
  // By its shape, because a library may bring its own Request class.
  const given = typeof input === 'object' && input !== null && 'url' in input ? input : undefined;
  const { method = given?.method, body = given?.body, signal = given?.signal, headers = given?.headers } = init ?? {};
  // Not through Headers, whose error for a bad value would quote it, and would leave no audit event.
  const entries = Symbol.iterator in Object(headers) ? [...(headers as string[][])] : Object.entries(headers ?? {});
  const kept = entries.filter(([name]) => String(name).toLowerCase() !== 'authorization') as [string, string][];
  const path = given?.url ?? (input as string | URL);
  // A Request's signal follows the one that it was made with only while the Request lives.
  if (given && signal === given.signal && signal) owners.set(signal, given);
  return [path, { method, body, signal, headers: kept }];
}

const owners = new WeakMap<AbortSignal, object>();

/** The Fetch standard refuses this mode for a body that was given as a stream, and offers no other way to tell. */
function copyUnlessStreamed(request: Request): Request | undefined {
  try {
    return new Request(request, { mode: 'no-cors', method: 'POST' });
  } catch {
    return undefined;
  }
}
