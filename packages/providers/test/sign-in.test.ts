import { Workspace } from '@lakeauth/core';
import { OAuthSignIn } from '@lakeauth/providers';
import Keyv from 'keyv';
import { expect, test } from 'vitest';
import { failureOf, printed } from '../../../tests/support/printed.js';
import { ANA, BEN } from '../../../tests/support/sample-workspace.js';
import { CALLBACK, signInAs, signInSetUp, storeWith } from './support/sign-in.js';

const tokensIn = (map) =>
  [...map].flatMap(([key, text]) =>
    key.endsWith(':tokens') ? [JSON.parse(text).accessToken, JSON.parse(text).refreshToken] : [],
  );

test.each([
  ['a Map', () => ({})],
  ['a Keyv', () => ({ store: new Keyv() })],
  ['a client with no secret', () => ({ signIn: { clientSecret: false } })],
  ['a unified host', () => ({ unifiedHost: true })],
])('each user acts as themselves, also after a restart, with %s', async (_, options) => {
  const { mock, signIn, instance, nameOf } = await signInSetUp(options());
  const ids = [await signInAs(signIn, mock, ANA), await signInAs(signIn, mock, BEN)];
  for (const app of [signIn, instance()]) {
    const users = await Promise.all(ids.map((id) => app.user(id)));
    expect(await Promise.all(users.map(nameOf))).toEqual([ANA, BEN]);
    expect(users[0]).toMatchObject({ identity: { kind: 'user', email: ANA }, scopes: ['sql', 'offline_access'] });
  }
});

test('no token or secret is in the URL, the session, a key, an event, an error or an object', async () => {
  let failing = false;
  const store = storeWith((_method, _key, value) => {
    if (failing && value?.includes('Token')) throw Object.assign(new Error(`cannot write ${value}`), { args: [value] });
  });
  const { mock, env, signIn, events, nameOf } = await signInSetUp({ store });
  const started = await signIn.start();
  const id = await signIn.finish(mock.authorize(started.url, ANA), started.pending);
  const user = await signIn.user(id);
  const seen = [started, id, events, signIn, user, await user.getCredential(), [...store.map.keys()]];
  const secrets = [...tokensIn(store.map), env.DATABRICKS_OAUTH_CLIENT_SECRET];
  failing = true;
  mock.expireTokens();
  seen.push(await failureOf(nameOf(user)), await failureOf(signInAs(signIn, mock)));
  failing = false;
  await nameOf(user);
  const text = printed(...seen);
  for (const secret of [...secrets, ...tokensIn(store.map)]) expect(text).not.toContain(secret);
  expect(text).not.toMatch(/refresh[\da-f]{32}|eyJ/);
  expect([...store.map].join()).not.toContain(id);
});

test("a callback that is replayed, another browser's, declined or damaged is refused, and its code is not sent", async () => {
  const { mock, signIn, nameOf, events } = await signInSetUp();
  const [own, other] = [await signIn.start(), await signIn.start()];
  const callback = mock.authorize(own.url, ANA);
  for (const [url, pending, code, message] of [
    [callback, other.pending, 'USER_TOKEN_INVALID', /another browser's/],
    [callback, undefined, 'USER_TOKEN_INVALID', /no sign-in under way/],
    [callback.replace(/&state=.*/, ''), { codeVerifier: own.pending.codeVerifier }, 'USER_TOKEN_INVALID', /no sign-in/],
    [`${callback}&code=second`, own.pending, 'USER_TOKEN_INVALID', /one code/],
    [`${callback}&iss=https://other.example/oidc`, own.pending, 'USER_TOKEN_INVALID', /"iss"/],
    [mock.authorize(own.url, null), own.pending, 'PERMISSION_DENIED', /access_denied/],
    [`/callback?error=invalid_scope&state=${own.pending.state}`, own.pending, 'CONFIG_INVALID', /scopes/],
    [{ code: 'parsed' }, own.pending, 'CONFIG_INVALID', /callback's URL/],
  ]) {
    const error = await failureOf(signIn.finish(url, pending));
    expect(error).toMatchObject({ code, message: expect.stringMatching(message), retryable: false });
    expect(printed(error)).not.toContain(new URL(callback).searchParams.get('code'));
  }
  expect(mock.tokenRequests).toEqual([]);

  const twice = await Promise.allSettled([1, 2].map(() => signIn.finish(new URL(callback), own.pending)));
  const [{ reason }] = twice.filter(({ status }) => status === 'rejected');
  expect(reason).toMatchObject({ code: 'USER_TOKEN_INVALID', message: expect.stringContaining('used already') });
  expect(events.map(({ action }) => action)).toEqual(Array(10).fill('user.signIn'));
  expect(events.filter(({ status }) => status === 'success')).toMatchObject([{ user: { email: ANA } }]);
  expect(await nameOf(await signIn.user(twice.find(({ value }) => value).value))).toBe(ANA);
});

test("the workspace refuses a callback that is replayed at another instance, or a code from another's request", async () => {
  const { mock, signIn, instance } = await signInSetUp();
  const [own, other] = [await signIn.start(), await signIn.start()];
  const callback = mock.authorize(own.url, ANA);
  const refused = { code: 'USER_TOKEN_INVALID', message: expect.stringContaining('invalid_grant') };
  await expect(
    signIn.finish(callback.replace(own.pending.state, other.pending.state), other.pending),
  ).rejects.toMatchObject(refused);
  await signIn.finish(callback, own.pending);
  await expect(instance().finish(callback, own.pending)).rejects.toMatchObject(refused);
});

test('a sign-in is unknown to another workspace or client on the same store', async () => {
  const { mock, env, signIn, instance } = await signInSetUp();
  const id = await signInAs(signIn, mock);
  const others = [
    instance({ workspace: new Workspace({ host: 'other.invalid', env: {} }) }),
    instance({ env: { ...env, DATABRICKS_OAUTH_CLIENT_ID: 'other' } }),
  ];
  for (const other of others) expect(await other.user(id)).toBeUndefined();
  for (const unknown of [undefined, null, '', 'x'.repeat(43), { id }])
    expect(await signIn.user(unknown)).toBeUndefined();
});

test('signing out removes the tokens, stops a provider in use, and holds on every instance', async () => {
  const { mock, signIn, instance, store, events } = await signInSetUp();
  const [id, other] = [await signInAs(signIn, mock), instance()];
  const users = [await signIn.user(id), await other.user(id)];
  for (const user of users) await user.getCredential();
  await signIn.signOut(id);
  await expect(users[0].getCredential()).rejects.toMatchObject({ code: 'USER_TOKEN_EXPIRED' });
  expect([await signIn.user(id), await other.user(id), tokensIn(store)]).toEqual([undefined, undefined, []]);
  await expect(users[1].getCredential()).rejects.toMatchObject({ code: 'USER_TOKEN_EXPIRED' });
  expect(events.at(-1)).toMatchObject({ action: 'user.signOut', status: 'success', user: { email: ANA } });
});

test.each([
  ['throws', (store) => store],
  ['is behind a Keyv, which hides its errors', (store) => new Keyv({ store: { ...store, clear() {} } })],
])('a store that %s is not a signed-out user', async (_, wrap) => {
  let down = false;
  const store = wrap(storeWith(() => down && Promise.reject(new Error('connection refused'))));
  const { mock, signIn, nameOf } = await signInSetUp({ store });
  const id = await signInAs(signIn, mock);
  const user = await signIn.user(id);
  down = true;
  for (const act of [() => signIn.user(id), () => nameOf(user), () => signIn.signOut(id)]) {
    expect(await failureOf(act)).toMatchObject({ code: 'UNAVAILABLE', retryable: true });
  }
  expect(await failureOf(signInAs(signIn, mock))).toMatchObject({ code: 'UNAVAILABLE', retryable: false });
  down = false;
  expect([await nameOf(user), await nameOf(await signIn.user(id))]).toEqual([ANA, ANA]);
});

test('a store that hangs, or changes what it keeps, gets a clear error', async () => {
  const { mock, signIn, instance, store } = await signInSetUp();
  const id = await signInAs(signIn, mock);
  const hanging = instance({ store: storeWith(() => new Promise(() => {})) });
  await expect(hanging.user(id, { timeoutMs: 20 })).rejects.toMatchObject({ code: 'TIMEOUT' });
  await expect(hanging.user(id, { signal: AbortSignal.timeout(20) })).rejects.toMatchObject({ name: 'TimeoutError' });
  for (const [key, text] of store) store.set(key, JSON.parse(text));
  await expect(signIn.user(id)).rejects.toMatchObject({ code: 'CONFIG_INVALID' });
  await signIn.signOut(id);
  expect(tokensIn(store)).toEqual([]);
});

test.each([
  [{ redirectUri: '/callback' }, /redirectUri/],
  [{ redirectUri: 'http://app.example/callback' }, /https/],
  [{ scopes: undefined }, /Name at least one scope/],
  [{ store: { get() {}, set() {}, del() {} } }, /get, set and delete/],
  [{ clientSecrets: 'misspelt' }, /no option "clientSecrets"/],
])('the options %j are refused at once', (wrong, message) => {
  const workspace = new Workspace({ host: '127.0.0.1', env: {} });
  const options = { workspace, clientId: 'id', redirectUri: CALLBACK, scopes: ['sql'], store: new Map() };
  expect(() => new OAuthSignIn({ ...options, ...wrong })).toThrow(message);
});
