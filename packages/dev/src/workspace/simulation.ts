import type { MockWorkspace, SqlEngine } from '@lakeauth/testing';
import type { User } from '../project/lakeauth-yaml.js';
import type { LocalData } from './local-data.js';
import type { Services } from './services.js';

/** The platform hands an app tokens with most of their hour left. */
const REUSE_MS = 10 * 60_000;
const COMMON_SCOPES = ['sql', 'sql:restricted-query', 'files', 'genie', 'model-serving', 'postgres'];

/** The tokens that the proxy forwards from the local workspace, and the console's ways of spoiling them. */
export class Simulation {
  readonly #granted: Set<string>;
  readonly #expired = new Set<User>();
  readonly #issued = new Map<User, { headers: Record<string, string>; at: number }>();

  constructor(
    readonly services: Services,
    readonly engine: SqlEngine,
    readonly declared: readonly string[],
    readonly data: LocalData,
  ) {
    this.#granted = new Set(declared);
  }

  get mock(): MockWorkspace {
    return this.services.mock;
  }

  /** One token serves many requests, as on the platform, so that an app's pooling behaves as it will there. */
  headersFor(user: User): Record<string, string> {
    const known = this.#issued.get(user);
    if (known && Date.now() - known.at < REUSE_MS) return known.headers;
    const headers = this.mock.headersFor(user.email, { scopes: [...this.#granted], expired: this.#expired.has(user) });
    this.#issued.set(user, { headers, at: Date.now() });
    return headers;
  }

  get scopes(): { name: string; declared: boolean; granted: boolean }[] {
    return [...new Set([...this.declared, ...COMMON_SCOPES])].map((name) => ({
      name,
      declared: this.declared.includes(name),
      granted: this.#granted.has(name),
    }));
  }

  isGranted(scope: string): boolean {
    return this.#granted.has(scope);
  }

  setGranted(scope: string, granted: boolean): void {
    this.#granted[granted ? 'add' : 'delete'](scope);
    this.#issued.clear();
  }

  isExpired(user: User): boolean {
    return this.#expired.has(user);
  }

  setExpired(user: User, expired: boolean): void {
    this.#expired[expired ? 'add' : 'delete'](user);
    this.#issued.delete(user);
    // Also the tokens that the app already holds, such as that of an open WebSocket.
    if (expired) this.mock.expireTokens(user.email);
  }
}
