import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { ANA } from '../../../tests/support/sample-workspace.js';
import { signInAs, signInSetUp, skipMinutes, storeWith } from './support/sign-in.js';

const TOKEN = '/oidc/v1/token';
const isTokenWrite = (method, key) => method === 'set' && key.endsWith(':tokens');

async function signedIn(options) {
  const setUp = await signInSetUp(options);
  const id = await signInAs(setUp.signIn, setUp.mock);
  const user = await setUp.signIn.user(id);
  return { ...setUp, id, user, first: (await user.getCredential()).token.reveal() };
}

test('concurrent requests share one refresh, hour after hour', async () => {
  const { signIn, id, nameOf, refreshes } = await signedIn();
  for (const hour of [1, 2]) {
    skipMinutes(61);
    const names = await Promise.all(Array.from({ length: 20 }, async () => nameOf(await signIn.user(id))));
    expect([new Set(names), refreshes().length]).toEqual([new Set([ANA]), hour]);
  }
});

test('an early refresh is finished before the call goes on', async () => {
  const { user, first } = await signedIn();
  skipMinutes(45);
  expect((await user.getCredential()).token.reveal()).not.toBe(first);
});

test.each([
  ['at once', () => 0],
  ['after delays of up to 40 ms', (count) => (count * 17) % 41],
])('instances that race on a store that answers %s refresh once, and sign nobody out', async (_, delay) => {
  let count = 0;
  const { id, instance, nameOf, refreshes } = await signedIn({ store: storeWith(() => sleep(delay(count++))) });
  const users = await Promise.all([1, 2, 3, 4].map(() => instance().user(id)));
  for (const hour of [1, 2]) {
    skipMinutes(61);
    expect(await Promise.all(users.map(nameOf))).toEqual(Array(4).fill(ANA));
    expect(refreshes()).toHaveLength(hour);
  }
});

test('a rotated token is stored before it is used, and is not lost while the store is down', async () => {
  let down = false;
  const store = storeWith((method, key) => down && isTokenWrite(method, key) && Promise.reject(new Error('disk full')));
  const { id, user, instance, nameOf, refreshes } = await signedIn({ store });
  skipMinutes(61);
  down = true;
  for (const _ of [1, 2]) await expect(user.getCredential()).rejects.toMatchObject({ code: 'UNAVAILABLE' });
  const elsewhere = instance().user(id).then(nameOf);
  down = false;
  expect([await nameOf(user), await elsewhere, refreshes().length]).toEqual([ANA, ANA, 1]);
});

test('a refresh that may have run is not sent again, by any instance, while the access token works', async () => {
  const { mock, id, user, first, instance, nameOf, refreshes } = await signedIn();
  mock.injectFault('server-error', { on: TOKEN });
  for (const minutes of [41, 10, 6]) {
    skipMinutes(minutes);
    for (const each of [user, await instance().user(id)])
      expect((await each.getCredential()).token.reveal()).toBe(first);
  }
  expect(refreshes()).toHaveLength(1);
  skipMinutes(4);
  expect([await nameOf(user), refreshes().length]).toEqual([ANA, 2]);
});

test('with no token left, the call whose refresh may have run fails, and signs nobody out', async () => {
  const { mock, user, nameOf, refreshes } = await signedIn();
  skipMinutes(61);
  mock.injectFault('server-error', { on: TOKEN });
  await expect(user.getCredential()).rejects.toMatchObject({ code: 'UNAVAILABLE' });
  expect(refreshes()).toHaveLength(1);
  expect(await nameOf(user)).toBe(ANA);
});

test('the lock of an instance that died lapses', async () => {
  let frozen = false;
  const map = new Map();
  const { promise: locked, resolve } = withResolvers();
  const dying = storeWith((method, key, value) => {
    if (frozen) return new Promise(() => {});
    frozen = method === 'set' && key.endsWith(':lock');
    if (frozen) resolve(value);
  }, map);
  const { id, user, instance, nameOf } = await signedIn({ store: map });
  skipMinutes(61);
  instance({ store: dying })
    .user(id)
    .catch(() => {});
  await locked;
  await expect(user.getCredential({ signal: AbortSignal.timeout(500) })).rejects.toMatchObject({
    name: 'TimeoutError',
  });
  skipMinutes(0.6);
  expect(await nameOf(user)).toBe(ANA);
});

test('a sign-in that cannot be renewed is USER_TOKEN_EXPIRED, and is then gone', async () => {
  const { mock, signIn, id, user, nameOf, refreshes } = await signedIn();
  mock.expireSignIns(ANA);
  skipMinutes(61);
  for (const _ of [1, 2]) await expect(nameOf(user)).rejects.toMatchObject({ code: 'USER_TOKEN_EXPIRED', status: 401 });
  expect([await signIn.user(id), refreshes().length]).toEqual([undefined, 1]);
});

test('a sign-in that has ended gives no provider once its access token has expired', async () => {
  const { mock, signIn, id, instance } = await signedIn();
  const other = await signInAs(signIn, mock);
  mock.expireSignIns(ANA);
  skipMinutes(61);
  expect([await signIn.user(id), await instance().user(other)]).toEqual([undefined, undefined]);
});

test('while discovery fails, neither a browser nor a refresh token is sent to a guessed address', async () => {
  const { mock, id, instance, nameOf, refreshes } = await signedIn({ unifiedHost: true });
  skipMinutes(61);
  for (const act of [(app) => app.start(), (app) => app.user(id).then(nameOf)]) {
    mock.injectFault('server-error', { on: '/.well-known/databricks-config' });
    await expect(act(instance())).rejects.toMatchObject({ code: 'UNAVAILABLE', retryable: true });
  }
  expect([refreshes().length, await nameOf(await instance().user(id))]).toEqual([0, ANA]);
});

test('a sign-in with no refresh token lasts as long as its access token, and then names the missing scope', async () => {
  const { store, user, nameOf, refreshes } = await signedIn();
  for (const [key, text] of store) store.set(key, text.replace(/"refreshToken":"[^"]+",/, ''));
  skipMinutes(55);
  expect(await nameOf(user)).toBe(ANA);
  skipMinutes(6);
  await expect(nameOf(user)).rejects.toMatchObject({
    code: 'USER_TOKEN_EXPIRED',
    message: expect.stringContaining('offline_access'),
  });
  expect(refreshes()).toEqual([]);
});

test('a wrong client secret signs nobody out', async () => {
  const { env, id, user, instance, nameOf } = await signedIn();
  skipMinutes(61);
  const misconfigured = instance({ env: { ...env, DATABRICKS_OAUTH_CLIENT_SECRET: 'stale' } });
  await expect(misconfigured.user(id)).rejects.toMatchObject({ code: 'APP_AUTH_FAILED' });
  expect(await nameOf(user)).toBe(ANA);
});

test('a refresh that ends after a sign-out does not bring the sign-in back', async () => {
  let signOut = () => {};
  const store = storeWith((method, key) => isTokenWrite(method, key) && signOut());
  const { id, user, instance } = await signedIn({ store });
  signOut = () => instance().signOut(id);
  skipMinutes(45);
  await expect(user.getCredential()).rejects.toMatchObject({ code: 'USER_TOKEN_EXPIRED' });
  expect([...store.map.keys()]).toEqual(['lakeauth:health']);
});

function withResolvers() {
  let resolve;
  const promise = new Promise((done) => {
    resolve = done;
  });
  return { promise, resolve };
}
