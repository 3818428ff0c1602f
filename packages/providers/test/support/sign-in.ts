import { OAuthSignIn } from '@lakeauth/providers';
import { onTestFinished, vi } from 'vitest';
import { ANA, ME, sampleWorkspace } from '../../../../tests/support/sample-workspace.js';

export const CALLBACK = 'http://127.0.0.1:3000/callback';

/** Takes one user through the whole flow, and gives the sign-in's id. */
export async function signInAs(signIn, mock, who = ANA) {
  const { url, pending } = await signIn.start();
  return signIn.finish(mock.authorize(url, who), JSON.parse(JSON.stringify(pending)));
}

/** A fake workspace whose refresh tokens work once. Each `instance()` is another process of the app, on one store. */
export async function signInSetUp({ store = new Map(), signIn: connection, ...options } = {}) {
  const sample = await sampleWorkspace({ signIn: { singleUseRefreshTokens: true, ...connection }, ...options });
  const { mock, env, workspace } = sample;
  const instance = (more) =>
    OAuthSignIn.fromEnv({ env, workspace, redirectUri: CALLBACK, scopes: ['sql'], store, ...more });
  return {
    ...sample,
    store,
    instance,
    signIn: instance(),
    /** Who the workspace takes a provider for. */
    nameOf: async (user) => (await (await workspace.fetch(user, ME)).json()).userName,
    refreshes: () => mock.tokenRequests.filter(({ grantType }) => grantType === 'refresh_token'),
  };
}

/** Moves the date on, for the client and the fake alike. It keeps running, and so do timers. */
export function skipMinutes(minutes) {
  const now = Date.now() + minutes * 60_000;
  vi.useFakeTimers({ toFake: ['Date'], now, shouldAdvanceTime: true });
  onTestFinished(() => vi.useRealTimers());
}

/** A store over a Map that awaits `before(method, key, value)` ahead of each call. */
export function storeWith(before, map = new Map()) {
  const method = (name) => async (key, value) => {
    await before(name, key, value);
    return map[name](key, value);
  };
  return { get: method('get'), set: method('set'), delete: method('delete'), map };
}
