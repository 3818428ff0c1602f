import type { Dispatcher } from 'undici';
import { LakeauthError } from '../errors/lakeauth-error.js';
import { assertSupportedRuntime, warnIfCaIsIgnored } from '../settings/runtime.js';
import { type Exchange, readWhole, type WholeReply } from './body-buffer.js';
import { createDispatcher } from './dispatcher.js';
import { NodeClient } from './node-client.js';
import { chooseProxy, type ProxySettings } from './proxy.js';
import { type TlsOptions, tlsOptions } from './tls.js';

/** fetch leaves a listener on its signal, and one call can make thousands of requests. The caller must hold `signal`. */
export function forOneFetch(signal: AbortSignal): AbortSignal {
  return AbortSignal.any([signal]);
}

/** A workspace's way onto the network: pooled connections, its CA and its proxy. It never follows a redirect. */
export class Transport {
  readonly #ca: readonly string[];
  readonly #proxies: ProxySettings;
  readonly #maxPerHost: number | undefined;
  readonly #dispatchers = new Map<'direct' | 'proxied', Promise<Dispatcher>>();
  readonly #nodeClients = new Map<string, NodeClient>();
  #tls: Promise<TlsOptions> | undefined;
  #checkedFetch: { readonly fetch: unknown; readonly isNodes: boolean } | undefined;
  #closed = false;

  constructor(ca: readonly string[], proxies: ProxySettings, maxPerHost?: number) {
    this.#ca = ca;
    this.#proxies = proxies;
    this.#maxPerHost = maxPerHost;
  }

  /** The same CA and proxy over a bounded set of sockets of its own, which can be closed apart from these. */
  withOwnSockets(maxPerHost: number): Transport {
    const transport = new Transport(this.#ca, this.#proxies, maxPerHost);
    transport.tls = () => this.tls();
    return transport;
  }

  /** Ends every socket, and any request that is on one. Later requests reject with CLOSED. */
  async close(): Promise<void> {
    this.#closed = true;
    for (const client of this.#nodeClients.values()) client.close();
    await Promise.allSettled([...this.#dispatchers.values()].map(async (dispatcher) => (await dispatcher).destroy()));
  }

  /** The result may hold the proxy's password: do not print it. */
  proxyFor(target: URL): URL | undefined {
    return chooseProxy(this.#proxies, target);
  }

  /** What a connection that is made by other means must use, to trust what this one does. */
  tls(): Promise<TlsOptions> {
    if (!this.#tls && this.#ca.length > 0) warnIfCaIsIgnored();
    this.#tls ??= tlsOptions(this.#ca);
    return this.#tls;
  }

  /** One request whose bodies stream, through the global `fetch`. Rejects as that does; see `networkFailure`. */
  async send(url: URL, init: RequestInit): Promise<Response> {
    this.#assertOpen();
    const dispatcher = await this.#dispatcher(this.proxyFor(url));
    // `no-store` keeps replies out of the data cache that Next.js patches into fetch.
    const redirect = init.redirect === 'error' ? 'error' : 'manual';
    const fixed = { redirect, cache: 'no-store', duplex: 'half', dispatcher };
    // Looked up on each call: msw intercepts the global fetch, and not undici's own.
    return globalThis.fetch(url, { ...init, ...fixed } as unknown as RequestInit);
  }

  /**
   * One request whose reply is read whole. It uses Node's own client, which is much cheaper than `fetch`, unless it
   * needs a proxy or something such as msw has replaced the global `fetch` in order to see every request.
   */
  async exchange(url: URL, exchange: Exchange): Promise<WholeReply> {
    if (this.#isFetchReplaced() || this.proxyFor(url)) {
      const { method, headers, body, signal } = exchange;
      const init = { method, headers, body, signal: signal && forOneFetch(signal) };
      return readWhole(await this.send(url, init as RequestInit), exchange);
    }
    const client = this.#nodeClients.get(url.protocol) ?? (await this.#createNodeClient(url.protocol));
    this.#assertOpen();
    return client.exchange(url, exchange);
  }

  #assertOpen(): void {
    assertSupportedRuntime();
    if (this.#closed) throw new LakeauthError('CLOSED', 'The connections have been closed.');
  }

  /** Node's own `fetch` is known by its source text. If that changes, requests go through `fetch`, which is only slower. */
  #isFetchReplaced(): boolean {
    const { fetch } = globalThis;
    if (this.#checkedFetch?.fetch !== fetch) {
      this.#checkedFetch = { fetch, isNodes: String(fetch).includes("require('internal/deps/undici/undici')") };
    }
    return !this.#checkedFetch?.isNodes;
  }

  async #createNodeClient(protocol: string): Promise<NodeClient> {
    const tls = protocol === 'https:' ? await this.tls() : undefined;
    const client = this.#nodeClients.get(protocol) ?? new NodeClient(tls, this.#maxPerHost);
    this.#nodeClients.set(protocol, client);
    return client;
  }

  #dispatcher(proxy: URL | undefined): Promise<Dispatcher> {
    const route = proxy ? 'proxied' : 'direct';
    const dispatcher =
      this.#dispatchers.get(route) ?? this.tls().then((tls) => createDispatcher(tls, proxy, this.#maxPerHost));
    this.#dispatchers.set(route, dispatcher);
    return dispatcher;
  }
}
