import {
  type Credential,
  type CredentialRequest,
  type Identity,
  type IdentityProvider,
  LakeauthError,
  type Scope,
  type Workspace,
} from '@lakeauth/core';
import {
  assertProvider,
  type CoveredScope,
  coverage,
  credentialFor,
  DEFAULT_USER_SCOPES,
  forwardedIdentity,
  type HeaderSource,
  lacksAll,
  option,
  readSettings,
  rules,
  scopeMissing,
  warnOfUnknownOptions,
} from '@lakeauth/core/internal';
import { ForwardedUser, userTokenMissing } from './user/forwarded-user.js';
import { type VerifiedUser, verifyUser } from './user/verify.js';

/** Built once, because a provider is made for every request. */
const DECLARED_SCOPES = rules.optional(rules.scopes());

const NOBODY: Identity = Object.freeze({ kind: 'user' });

/** Options of a {@link CombinedProvider}. */
export interface CombinedProviderOptions<Declared extends Scope = Scope> {
  app: IdentityProvider;
  /** Absent when the request had no token. Acting as the user then fails; it never falls back to the app. */
  user?: IdentityProvider & { readonly scopes?: readonly string[] };
  /** The scopes that the app uses on a user's behalf. When given, a call that needs any other is refused. */
  scopes?: readonly Declared[];
}

/** Both identities of one request. It acts as the user, and as the app only through `asApp()`. */
export class CombinedProvider<const Declared extends Scope = Scope> implements IdentityProvider {
  /** The scopes that the app declared, if it did. */
  readonly declaredScopes: readonly Declared[] | undefined;
  readonly #app: IdentityProvider;
  readonly #user: CombinedProviderOptions['user'];
  /** Whoever the headers name, when they had no token. Audit events still name them. */
  #visitor: Identity | undefined;

  constructor(input: CombinedProviderOptions<Declared>) {
    warnOfUnknownOptions('CombinedProvider', input, ['app', 'user', 'scopes']);
    const { app, user, scopes } = input;
    // Its identity is not read here: an adapter's default app looks up its settings on first use.
    if (typeof app?.getCredential !== 'function') assertProvider(app, "CombinedProvider's `app`");
    if (user) assertUser(user);
    const declared = readSettings({ scopes: option('scopes', scopes, DECLARED_SCOPES) }).scopes;
    this.#app = app;
    this.#user = user ?? undefined;
    this.declaredScopes = declared && Object.freeze(declared as Declared[]);
  }

  /** Takes the user from a request's headers. With no token there is no user, but the request's labels are kept. */
  static fromHeaders<const Declared extends Scope = Scope>(
    headers: HeaderSource,
    options: Omit<CombinedProviderOptions<Declared>, 'user'>,
  ): CombinedProvider<Declared> {
    warnOfUnknownOptions('CombinedProvider.fromHeaders', options, ['app', 'scopes']);
    const who = new CombinedProvider({
      app: options?.app,
      scopes: options?.scopes,
      user: ForwardedUser.tryFromHeaders(headers),
    });
    if (!who.hasUser) who.#visitor = Object.freeze(forwardedIdentity(headers));
    return who;
  }

  /** The user's labels. They are not proof of anything: see `verify`. */
  get identity(): Identity {
    return this.#user?.identity ?? this.#visitor ?? NOBODY;
  }

  /** Whether a user's token came. */
  get hasUser(): boolean {
    return this.#user !== undefined;
  }

  /** Acts as the user, and rejects when there is none. */
  async getCredential(request: CredentialRequest = {}): Promise<Credential> {
    const user = this.#requireUser();
    this.#assertDeclared(request.scopes?.filter((scope) => this.#declares(scope, request.readOnly) === 'no'));
    const { oneOf } = request;
    if (oneOf && this.declaredScopes && lacksAll(this.declaredScopes, oneOf)) this.#assertDeclared(oneOf.slice(0, 1));
    return credentialFor(user, request);
  }

  /** The user alone, for code that must not be able to reach the app's identity. */
  asUser(): IdentityProvider {
    return { identity: this.identity, getCredential: (request) => this.getCredential(request) };
  }

  /** Acts as the app. Audit events still name the user who asked. */
  asApp(): IdentityProvider {
    const app = this.#app;
    assertProvider(app, "CombinedProvider's `app`");
    const { id, email, name, requestId } = this.identity;
    const requestedBy = this.hasUser || id || email || name ? { id, email, name } : undefined;
    const identity = { ...app.identity, requestedBy, requestId };
    // A provider may learn its id only from its first token.
    if ('id' in identity && identity.id === undefined)
      Object.defineProperty(identity, 'id', { get: () => app.identity.id });
    return { identity, getCredential: (request) => app.getCredential(request) };
  }

  /** Throws now unless there is a user whose token is not known to lack these scopes. Each must be declared. */
  // Typed through `this`, so that a provider with declared scopes still fits wherever a CombinedProvider is wanted.
  require<Own extends Scope>(
    this: CombinedProvider<Own>,
    ...scopes: readonly CoveredScope<NoInfer<Own>>[]
  ): CombinedProvider<Own> {
    const { scopes: granted } = this.#requireUser();
    this.#assertDeclared(scopes.filter((scope) => this.#declares(scope) !== 'yes'));
    const missing = granted ? scopes.filter((scope) => coverage(granted, scope) !== 'yes') : [];
    if (missing.length > 0) throw scopeMissing(this.identity, missing, granted, 'not-granted');
    return this;
  }

  /** Asks the workspace who the user is. Use this, not `identity`, for decisions that the app makes itself. */
  verify(workspace: Workspace, options: { signal?: AbortSignal } = {}): Promise<VerifiedUser> {
    return verifyUser(this, workspace, options);
  }

  #requireUser(): NonNullable<CombinedProviderOptions['user']> {
    if (!this.#user) throw this.#visitor ? userTokenMissing() : notSignedIn();
    return this.#user;
  }

  #declares(scope: string, readOnly?: boolean): ReturnType<typeof coverage> {
    return this.declaredScopes ? coverage([...this.declaredScopes, ...DEFAULT_USER_SCOPES], scope, readOnly) : 'yes';
  }

  #assertDeclared(undeclared: readonly string[] = []): void {
    if (undeclared.length > 0) throw scopeMissing(this.identity, undeclared, this.#user?.scopes, 'not-declared');
  }
}

function notSignedIn(): LakeauthError {
  return new LakeauthError(
    'USER_TOKEN_MISSING',
    '`user` gave no provider for this request, so there is no user to act as. Send the visitor to sign in, or check ' +
      'that the code which finds their sign-in or token runs first. To act as the app on purpose, use who.asApp().',
  );
}

function assertUser(user: IdentityProvider): void {
  assertProvider(user, "CombinedProvider's `user`");
  if (user.identity.kind === 'user') return;
  throw new LakeauthError(
    'CONFIG_INVALID',
    "CombinedProvider's `user` is an app identity, which would show every visitor the app's data. " +
      'Leave `user` undefined when no token came, and call asApp() where the app should act.',
  );
}
