import { type IdentityProvider, LakeauthError, type Scope, ScopeMissingError, type Workspace } from '@lakeauth/core';
import {
  beginAction,
  type CoveredScope,
  contextOf,
  type Env,
  forwardedIdentity,
  type HeaderSource,
  option,
  readSettings,
  redact,
  rules,
  warnOfUnknownOptions,
  writeToStderr,
} from '@lakeauth/core/internal';
import { CombinedProvider, ServicePrincipal } from '@lakeauth/providers';
import { asError, asUserProvider, requestIdentity, type UserOption } from './own-user.js';

/** Options of every adapter's `identity`. */
export interface IdentityOptions<Declared extends Scope = Scope> {
  /** The scopes that the app uses on a user's behalf, as in `user_api_scopes`. Any other is refused. */
  scopes?: readonly Declared[];
  /** Default: `process.env`. */
  env?: Env;
  /** Default: `Workspace.fromEnv({ env })`. Pass your own to share its audit sink, CA and connections. */
  workspace?: Workspace;
  /** What `asApp()` acts as. Default: `ServicePrincipal.fromEnv()`, read when it is first needed. */
  app?: IdentityProvider;
}

/** The scopes that a guard may ask for: those declared, under any of their names. */
export type GuardScopes<Declared extends Scope> = readonly CoveredScope<Declared>[];

/** What the adapters need of a request. A Web `Request` and a Node `IncomingMessage` both have it. */
export interface RequestLike {
  readonly headers: HeaderSource;
  readonly method?: string;
  readonly url?: string;
  /** Express rewrites `url` inside a router, and keeps the whole one here. */
  readonly originalUrl?: string;
}

type Eventually<T> = T | Promise<T>;

/** The piece that every adapter shares: a request in, a provider out, and an audit event for each refusal. */
export class Authenticator<Declared extends Scope> {
  readonly #options: IdentityOptions<Declared> & UserOption<never>;
  readonly #app: IdentityProvider;
  /** By request, so that a guard and its handler get the same provider. */
  readonly #providers = new WeakMap<RequestLike, CombinedProvider<Declared>>();
  /** The refusals that each request has been audited for, since its code may meet the same one again. */
  readonly #audited = new WeakMap<RequestLike, Set<string>>();

  /** `ownOptions` are those that only this adapter takes. */
  constructor(options: IdentityOptions<Declared> & UserOption<never>, ownOptions: readonly string[] = []) {
    warnOfUnknownOptions('identity()', options, ['scopes', 'env', 'workspace', 'app', 'user', ...ownOptions]);
    const isFunction = (value: unknown): boolean => typeof value === 'function';
    readSettings({
      scopes: option('scopes', options.scopes, rules.optional(rules.scopes())),
      user: option('user', options.user, rules.optional(rules.custom(isFunction, 'must be a function of the request'))),
    });
    if (options.workspace) contextOf(options.workspace);
    this.#options = options;
    this.#app = options.app ?? lazyServicePrincipal(options);
  }

  /**
   * Throws when a token came and is unusable. With no token, the provider itself refuses to act as the user.
   * `incoming` is the framework's own request or context, for the `user` option.
   */
  identify(request: RequestLike, incoming: unknown = request): CombinedProvider<Declared> {
    const who = this.lookUp(request, incoming);
    if (!(who instanceof Promise)) return who;
    who.catch(() => {});
    throw new LakeauthError(
      'CONFIG_INVALID',
      "identity()'s `user` is async, and auth() cannot wait for it. Put auth.guard() before this route, or find the " +
        'user in an earlier middleware and have `user` return it.',
    );
  }

  /** The same for a caller that can wait. It is a promise only when `user` gave one. */
  lookUp(request: RequestLike, incoming: unknown = request): Eventually<CombinedProvider<Declared>> {
    if (!request?.headers) {
      throw new LakeauthError('CONFIG_INVALID', "auth() needs the framework's request or context, as in auth(req).");
    }
    const known = this.#providers.get(request);
    if (known) return known;
    const { scopes, user } = this.#options;
    if (!user) {
      const fromHeaders = (): CombinedProvider<Declared> =>
        CombinedProvider.fromHeaders(request.headers, { app: this.#app, scopes });
      return this.#keep(request, this.#auditing(request, fromHeaders));
    }

    const fail = (thrown: unknown): never => this.#refuse(request, asError(thrown));
    const combine = (found: unknown): CombinedProvider<Declared> => {
      const provider = asUserProvider(found);
      const who = new CombinedProvider({ app: this.#app, user: provider, scopes });
      return this.#keep(request, Object.defineProperty(who, 'identity', { value: requestIdentity(provider) }));
    };
    try {
      const found = user(incoming as never);
      return found && 'then' in Object(found) ? Promise.resolve(found).then(combine).catch(fail) : combine(found);
    } catch (thrown) {
      return fail(thrown);
    }
  }

  /** Fails unless the request has a user with these scopes, and passes any further `check`. */
  authorize(
    request: RequestLike,
    scopes: GuardScopes<Declared>,
    incoming: unknown = request,
    check?: () => void,
  ): Eventually<CombinedProvider<Declared>> {
    const admit = (who: CombinedProvider<Declared>): CombinedProvider<Declared> => {
      if (check) this.#auditing(request, check);
      return who.require(...scopes);
    };
    const who = this.lookUp(request, incoming);
    return who instanceof Promise ? who.then(admit) : admit(who);
  }

  #keep(request: RequestLike, who: CombinedProvider<Declared>): CombinedProvider<Declared> {
    // Without a user, `user` is asked again: the middleware that finds one may not have run yet.
    if (who.hasUser || !this.#options.user) this.#providers.set(request, who);
    // A provider has no audit sink. Auditing here, not in an error handler, also records a refusal that is caught.
    const auditedRequire = (...scopes: GuardScopes<Declared>): unknown =>
      this.#auditing(request, () => CombinedProvider.prototype.require.apply(who, [...scopes]));
    return Object.defineProperty(who, 'require', { value: auditedRequire, writable: true, configurable: true });
  }

  #auditing<T>(request: RequestLike, check: () => T): T {
    try {
      return check();
    } catch (error) {
      return this.#refuse(request, error);
    }
  }

  #refuse(request: RequestLike, error: unknown): never {
    const refusal = error instanceof ScopeMissingError ? error.required.join(' ') : String(error);
    const audited = this.#audited.get(request) ?? new Set();
    if (!audited.has(refusal)) this.#auditRefusal(request, error);
    this.#audited.set(request, audited.add(refusal));
    throw error;
  }

  #auditRefusal(request: RequestLike, error: unknown): void {
    const { workspace, user } = this.#options;
    const sink = workspace ? contextOf(workspace).audit : writeToStderr;
    const path = URL.parse(request.originalUrl ?? request.url ?? '', 'http://app')?.pathname ?? '';
    const resource = redact(`${request.method ?? ''} ${path}`);
    const asker = user
      ? (this.#providers.get(request)?.identity ?? requestIdentity(undefined))
      : forwardedIdentity(request.headers);
    beginAction(sink, asker, { action: 'request.authorize', resource }).fail(error);
  }
}

/** Lazy, so that `next build` and an app that only ever acts as the user need no app credentials. */
function lazyServicePrincipal({ env, workspace }: Pick<IdentityOptions, 'env' | 'workspace'>): IdentityProvider {
  let created: ServicePrincipal | undefined;
  const principal = (): ServicePrincipal => {
    created ??= ServicePrincipal.fromEnv({ env, workspace });
    return created;
  };
  return {
    get identity() {
      return principal().identity;
    },
    getCredential: async (request) => principal().getCredential(request),
  };
}
