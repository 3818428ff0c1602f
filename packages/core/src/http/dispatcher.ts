import type { Dispatcher } from 'undici';
import { CLOSED_BY_PEER, IdleClosedError, NotConnectedError } from './network-failure.js';
import type { TlsOptions } from './tls.js';

/** The pooled connections that the global `fetch` is told to use. It loads undici. */
export async function createDispatcher(
  tls: TlsOptions,
  proxy: URL | undefined,
  connections: number | undefined,
): Promise<Dispatcher> {
  // Loads Node's own undici first. Otherwise ours would install itself as the host app's global dispatcher.
  new Headers();
  const { Agent, ProxyAgent } = await import('undici');
  const agent = proxy
    ? new ProxyAgent({ connections, uri: proxy.href, requestTls: tls, proxyTls: tls })
    : new Agent({ connections, connect: tls });
  // Only a call's own deadline applies. Set on each request, because some versions of fetch pass 300 s themselves.
  const dispatch = agent.dispatch.bind(agent);
  agent.dispatch = (options, handler) => dispatch({ ...options, headersTimeout: 0, bodyTimeout: 0 }, marking(handler));
  return agent;
}

type Hooks = Record<string, ((...args: unknown[]) => unknown) | undefined>;

/** Marks an error with how far its request had got. Versions of `fetch` use either of undici's two sets of names. */
function marking(handler: Dispatcher.DispatchHandler): Dispatcher.DispatchHandler {
  const hooks = handler as Hooks;
  const before = (names: string[], hook: (args: unknown[]) => unknown): void => {
    for (const name of names) {
      const own = hooks[name];
      if (!own) continue;
      hooks[name] = (...args) => {
        hook(args);
        return own.apply(handler, args);
      };
    }
  };
  let stage: 'connecting' | 'sent' | 'answered' = 'connecting';
  before(['onConnect', 'onRequestStart'], () => (stage = 'sent'));
  before(['onHeaders', 'onResponseStart'], () => (stage = 'answered'));
  before(['onError', 'onResponseError'], (args) => {
    const error = args.pop() as { code?: string; socket?: { bytesRead?: number } } | undefined;
    // undici does not say whether a connection was reused, but one that has never been read from was not.
    const wasIdle = stage === 'sent' && CLOSED_BY_PEER.test(String(error?.code)) && error?.socket?.bytesRead !== 0;
    args.push(stage === 'connecting' ? new NotConnectedError(error) : wasIdle ? new IdleClosedError(error) : error);
  });
  return handler;
}
