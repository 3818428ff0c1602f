import { LakeauthError, Workspace } from '@lakeauth/core';
import { OAuthSignIn } from '@lakeauth/providers';
import { expect, onTestFinished, test, vi } from 'vitest';
import { OAuthClient } from '../src/sign-in/client.js';
import { CALLBACK, skipMinutes, storeWith } from './support/sign-in.js';

const WAYS = ['throws before', 'throws after', 'does nothing'];
const SEED = 21;

/**
 * Issues single-use refresh tokens, and revokes a sign-in whose token is used twice. It stands in for the wire, where
 * hundreds of requests at once would time out on a busy machine.
 */
function stubTokenEndpoint() {
  const generations = [];
  const url = new URL('http://127.0.0.1/oidc/v1/token');
  vi.spyOn(OAuthClient.prototype, 'locate').mockResolvedValue({ url });
  vi.spyOn(OAuthClient.prototype, 'send').mockImplementation(async (_, { refresh_token: sent }) => {
    const [family, generation] = sent?.split('-').map(Number) ?? [generations.push(0) - 1, 0];
    generations[family] = generations[family] === generation ? generation + 1 : -1;
    if (generations[family] < 0) {
      return { error: new LakeauthError('APP_AUTH_FAILED', 'Used twice.'), refusal: { code: 'invalid_grant' } };
    }
    const token = `${family}-${generations[family]}`;
    return { accessToken: token, refreshToken: token, issuedAt: Date.now(), expiresAt: Date.now() + 3_600_000 };
  });
  onTestFinished(() => vi.restoreAllMocks());
}

async function signInTo(app) {
  const { pending } = await app.start();
  return app.finish(`${CALLBACK}?code=code&state=${pending.state}`, pending);
}

/** Once armed, it fails call number `at`, and the next `times - 1` calls of the same method and key. */
function faultyStore({ at, way, times = 1 } = {}) {
  const store = { map: new Map(), armed: false, calls: 0, hit: undefined };
  for (const method of ['get', 'set', 'delete']) {
    store[method] = async (key, value) => {
      const call = `${method} ${key.split(':').at(-1)}`;
      if (store.armed && store.calls++ === at) store.hit = call;
      if (!store.armed || store.hit !== call || times-- <= 0) return store.map[method](key, value);
      if (way === 'does nothing') return undefined;
      if (way === 'throws after') store.map[method](key, value);
      throw new Error('connection reset');
    };
  }
  return store;
}

/** Runs `act` once for each way to fail each of its store calls, briefly and for a seeded while. */
async function everyFault({ prepare, act }) {
  stubTokenEndpoint();
  const workspace = new Workspace({ host: '127.0.0.1', env: {}, audit: () => {} });
  const options = { workspace, clientId: 'id', redirectUri: CALLBACK, scopes: ['sql'] };
  const begin = async (fault) => {
    const store = faultyStore(fault);
    const each = { fault, store, start: () => new OAuthSignIn({ ...options, store }) };
    each.app = each.start();
    each.id = await signInTo(each.app);
    return each;
  };
  const run = async (faults) => {
    const cases = await Promise.all(faults.map(begin));
    prepare?.();
    for (const each of cases) each.before = tokensOf(each);
    await Promise.all(
      cases.map(async (each) => {
        each.store.armed = true;
        each.result = await act(each).catch((error) => error);
        each.store.armed = false;
      }),
    );
    return cases;
  };
  const [healthy] = await run([{}]);
  let seed = SEED;
  const aWhile = () => {
    seed = (seed * 48271) % 2147483647;
    return 2 + (seed % 3);
  };
  const calls = Array.from({ length: healthy.store.calls }, (_, at) => at);
  return run(calls.flatMap((at) => WAYS.flatMap((way) => [1, aWhile()].map((times) => ({ at, way, times })))));
}

const tokensOf = ({ store }) => [...store.map].find(([key]) => key.endsWith(':tokens'))?.[1];
const request = async (app, id) => (await app.user(id)).getCredential();

/** Names each case for which `holds` is false or rejects. */
async function expectAll(cases, holds) {
  const results = await Promise.all(cases.map((each) => holds(each).catch(() => false)));
  const broken = cases.filter((_, index) => !results[index]);
  expect(broken.map(({ store, fault }) => `${store.hit} ${JSON.stringify(fault)}`)).toEqual([]);
}

test.each([1, 2])(
  'no failure of a store call during a refresh loses the sign-in, with %i instance(s)',
  async (count) => {
    const cases = await everyFault({
      prepare: () => skipMinutes(45),
      // A lock that is twice read as absent counts as free, so the instances race only a brief fault.
      act: ({ app, start, id, fault }) =>
        Promise.allSettled([request(app, id), count === 2 && fault.times === 1 && request(start(), id)]).then(() => {}),
    });
    expect(cases.map(({ store }) => store.hit)).toEqual(expect.arrayContaining(['set tokens', 'delete lock']));
    // The first instance stays idle if its write arrived, so that whatever it still holds grows old.
    await expectAll(cases, async (each) => tokensOf(each) !== each.before || request(each.app, each.id));
    for (const appOf of [({ start }) => start(), ({ app, start }) => (count === 2 ? app : start())]) {
      skipMinutes(61);
      await expectAll(cases, async (each) => (await request(appOf(each), each.id)).expiresAt > Date.now());
    }
  },
  120_000,
);

test('a sign-out that resolves has left no token, whichever store call failed', async () => {
  const cases = await everyFault({ act: ({ app, id }) => app.signOut(id) });
  await expectAll(cases, async (each) => {
    if (each.result?.code === 'UNAVAILABLE') await each.app.signOut(each.id);
    return !tokensOf(each) && !(await each.start().user(each.id));
  });
});

test('a sign-in that resolves works, whichever store call failed', async () => {
  const cases = await everyFault({ act: ({ app }) => signInTo(app) });
  await expectAll(cases, async ({ result, start }) => result.code === 'UNAVAILABLE' || request(start(), result));
});

test('concurrent calls write the health key once, each time that it is absent', async () => {
  const written = [];
  const store = storeWith((method, key) => method === 'set' && written.push(key));
  const workspace = new Workspace({ host: '127.0.0.1', env: {}, audit: () => {} });
  const app = new OAuthSignIn({ workspace, clientId: 'id', redirectUri: CALLBACK, scopes: ['sql'], store });
  for (const _ of [1, 2]) {
    const users = await Promise.all([...'abc'].map((letter) => app.user(letter.repeat(43))));
    expect([users, written.splice(0)]).toEqual([[undefined, undefined, undefined], ['lakeauth:health']]);
    store.map.clear();
  }
});
