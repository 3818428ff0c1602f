import type { IdentityProvider } from '../identity/provider.js';
import type { WorkspaceContext } from '../workspace/context.js';
import { restCall } from './call.js';
import type { FetchOptions } from './request.js';

type Fetch = typeof fetch;

/** The most that a request to a model may hold. */
const MAX_BUFFERED_BYTES = 16 * 1024 * 1024;

/** A standard `fetch` that acts as `provider`, for client libraries. */
export function fetchAs(context: WorkspaceContext, provider: IdentityProvider): Fetch {
  return async (input, init) => {
    const [path, options] = fetchArguments(input, init);
    // A Request shows every body as a stream, which would get no time limit and no second try.
    const copy = options.body && init?.body === undefined ? copyUnlessStreamed(input as Request) : undefined;
    return restCall(
      context,
      provider,
      path,
      copy?.body ? { ...options, body: await wholeIfSmall(copy.body) } : options,
    );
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

/** A body's bytes. One that is large, or cannot be read, stays a stream, which then fails inside the call. */
async function wholeIfSmall(body: ReadableStream<Uint8Array>): Promise<FetchOptions['body']> {
  const reader = body.getReader();
  const start: Uint8Array[] = [];
  for (let size = 0; size <= MAX_BUFFERED_BYTES; ) {
    const next = await reader.read().catch(() => undefined);
    if (!next) break;
    if (next.done) return Buffer.concat(start);
    size += next.value.length;
    start.push(next.value);
  }
  reader.releaseLock();
  return (async function* () {
    yield* start.splice(0);
    yield* body;
  })();
}
