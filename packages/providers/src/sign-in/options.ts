import type { Scope, Secret, Workspace } from '@lakeauth/core';
import { isSafeForSecrets, option, readSettings, refuseUnknownOptions, rules } from '@lakeauth/core/internal';
import { userScopesOption } from '../app/settings.js';

/**
 * Where sign-ins are kept, such as a `Map` or a Keyv. Each method may be sync or async. The values are text that holds
 * users' tokens, so protect the store as you would their passwords.
 */
export interface SignInStore {
  /** Gives the text that was last set, or `undefined` or `null`. */
  get(key: string): unknown;
  /** Throws, rejects or gives `false` if it fails. */
  set(key: string, value: string): unknown;
  delete(key: string): unknown;
}

/** Options of an {@link OAuthSignIn}. */
export interface OAuthSignInOptions {
  workspace: Workspace;
  /** Of the app connection that an account administrator has registered. */
  clientId: string;
  /** Leave it out for a connection that has no secret. */
  clientSecret?: string | Secret;
  /** Your callback's whole URL, exactly as it was registered. */
  redirectUri: string;
  /** The scopes to ask for, such as `['sql']`. `offline_access` is always added. */
  scopes: readonly Scope[];
  store: SignInStore;
}

/** A sign-in that has started. It is plain JSON with no token, to keep in the visitor's session until the callback. */
export interface PendingSignIn {
  readonly state: string;
  readonly codeVerifier: string;
}

/** Options of each method of an {@link OAuthSignIn}. */
export interface SignInCallOptions {
  signal?: AbortSignal;
  /** Default: 60,000. */
  timeoutMs?: number;
}

/** The options once they are checked. */
export interface SignInSettings extends Omit<OAuthSignInOptions, 'workspace'> {
  clientSecret: Secret | undefined;
}

export function readSignInOptions(options: OAuthSignInOptions): SignInSettings {
  const known = ['workspace', 'clientId', 'clientSecret', 'redirectUri', 'scopes', 'store'];
  refuseUnknownOptions('OAuthSignIn', options, known);
  const { clientId, clientSecret, redirectUri, scopes, store } = options ?? {};
  return readSettings<SignInSettings>({
    clientId: option('clientId', clientId, rules.text()),
    clientSecret: option('clientSecret', clientSecret, rules.optional(rules.secret())),
    redirectUri: option(
      'redirectUri',
      redirectUri,
      rules.custom(
        isRedirectUri,
        'must be a whole https:// URL with no "#". Plain http:// is allowed only on loopback',
      ),
    ),
    scopes: userScopesOption(scopes),
    store: option(
      'store',
      store,
      rules.custom(isStore, 'must have get, set and delete methods'),
      'Pass a Keyv, or new Map() if users may sign in again after each restart.',
    ),
  });
}

function isRedirectUri(value: unknown): boolean {
  const url = typeof value === 'string' && !/[\s#]/.test(value) ? URL.parse(value) : null;
  return url !== null && isSafeForSecrets(url);
}

function isStore(value: unknown): boolean {
  return ['get', 'set', 'delete'].every((method) => typeof Object(value)[method] === 'function');
}
