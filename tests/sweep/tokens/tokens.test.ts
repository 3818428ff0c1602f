// Fails each token request, and the discovery before it, in every way that the relay knows.
import { Workspace } from '@lakeauth/core';
import { FederatedServicePrincipal, OAuthSignIn, ServicePrincipal, UserFederation } from '@lakeauth/providers';
import { mockWorkspace } from '@lakeauth/testing';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { printed } from '../../support/printed.js';
import { ANA, jwt, ME } from '../../support/sample-workspace.js';
import { takeOverTimers } from '../clock.js';
import { casesFor, FAULTS } from '../faults.js';
import { judge, sample } from '../oracle.js';
import { startRelay } from '../relay.js';

const APP = '0a99c11e-0000-4000-8000-000000000001';
const SECRETS = /eyJ[\w-]{8}|mock-(client|sign-in)-secret|\.(code|refresh)[\da-f]{32}/;
const skipMinutes = (minutes) => vi.setSystemTime(Date.now() + minutes * 60_000);
const isSingleUse = ({ body }) => /grant_type=(authorization_code|refresh_token)/.test(body);
const settle = (work) =>
  work.then(
    (value) => ({ value }),
    (error) => ({ error }),
  );

function signInFor({ mock, workspace }, store) {
  const options = { env: mock.env, workspace, redirectUri: 'http://127.0.0.1/callback', scopes: ['sql'], store };
  return OAuthSignIn.fromEnv(options);
}

/** A call as this provider. Whatever it meets, the next one must work. */
const callingAs = (expected, create) => (setting) => {
  const provider = create(setting);
  const act = (signal) => setting.nameOf(provider, signal);
  return { expected, act, afterwards: async () => (await act()) === expected };
};

/** A call by a user who signed in `minutes` ago, at another instance. */
const refreshingAfter = (minutes) => async (setting) => {
  const { mock, nameOf } = setting;
  const store = new Map();
  const first = signInFor(setting, store);
  const { url, pending } = await first.start();
  const id = await first.finish(mock.authorize(url, ANA), pending);
  const user = await signInFor(setting, store).user(id);
  const tokens = () => [...store].find(([key]) => key.endsWith(':tokens'))?.[1];
  const before = tokens();
  skipMinutes(minutes);
  const hasToken = minutes < 59;
  return {
    expected: ANA,
    mustResolve: hasToken,
    act: (signal) => nameOf(user, signal),
    async afterwards(effects) {
      // Only a reply that is lost with the new token in it may end the sign-in, and not before the old token's time.
      const mayEnd = effects > 0 && tokens() === before && !hasToken;
      const next = await first.user(id);
      return next ? (await nameOf(next)) === ANA : mayEnd;
    },
  };
};

const ACTIONS = {
  'client credentials': callingAs(APP, ({ mock, workspace }) => ServicePrincipal.fromEnv({ env: mock.env, workspace })),
  "the app's federation": callingAs(
    APP,
    ({ workspace }) => new FederatedServicePrincipal({ workspace, clientId: APP, subjectToken: () => jwt({}) }),
  ),
  "a user's federation": callingAs(ANA, ({ workspace }) =>
    new UserFederation({ workspace, scopes: ['sql'] }).user(jwt({ sub: ANA })),
  ),
  'a refresh that is due': refreshingAfter(45),
  'a refresh after the token has expired': refreshingAfter(61),
  async 'a code exchange'(setting) {
    const store = new Map();
    const signIn = signInFor(setting, store);
    const { url, pending } = await signIn.start();
    const callback = setting.mock.authorize(url, ANA);
    let id;
    return {
      expected: ANA,
      isOnceOnly: true,
      async act(signal) {
        id = await signIn.finish(callback, pending, { signal });
        return (await signIn.user(id)).identity.email;
      },
      afterwards: async () =>
        id ? (await setting.nameOf(await signIn.user(id))) === ANA : ![...store.values()].join().includes('Token'),
    };
  },
};

describe.each([
  ["Node's client", () => {}],
  [
    'fetch',
    () => {
      const { fetch } = globalThis;
      vi.stubGlobal('fetch', (...args) => fetch(...args));
    },
  ],
])('over %s', (client, chooseClient) => {
  test.each(Object.entries(ACTIONS))(
    '%s keeps every promise under each fault',
    async (name, prepare) => {
      chooseClient();
      vi.useFakeTimers({ toFake: ['Date'], shouldAdvanceTime: true });
      onTestFinished(() => void vi.useRealTimers().unstubAllGlobals());
      const clock = takeOverTimers();
      const mock = mockWorkspace({ users: [{ email: ANA }], signIn: { singleUseRefreshTokens: true } });
      const relay = await startRelay(mock.fetch);
      onTestFinished(relay.close);

      /** The fault is armed only once the case is prepared, and only for the call under test. */
      async function run(plan) {
        const events = [];
        const workspace = new Workspace({ host: relay.origin, env: {}, audit: (event) => events.push(event) });
        const nameOf = async (who, signal) => (await (await workspace.fetch(who, ME, { signal })).json()).userName;
        const controller = new AbortController();
        let [stalls, effects] = [0, 0];
        const current = {
          when: plan.when,
          fault: plan.fault,
          abort: () => controller.abort(new Error('stop')),
          onStall(closed) {
            stalls++;
            closed.then(() => stalls--);
          },
          onServed(request) {
            if (isSingleUse(request)) effects++;
          },
        };
        relay.begin(current);
        const { expected, mustResolve, isOnceOnly, act, afterwards } = await prepare({ mock, workspace, nameOf });
        [events.length, relay.requests.length, effects, current.at] = [0, 0, 0, plan.at];

        const settled = settle(act(controller.signal));
        await clock.runUntil(settled, () => stalls > 0);
        const outcome = await settled;
        // An aborted caller leaves a shared token request running. It must end by itself, and leave no timer.
        await vi.waitFor(() => expect(clock.referenced()).toBe(0), { interval: 2, timeout: 30_000 });
        const requests = relay.requests.map((request) => ({ ...request, hasEffect: isSingleUse(request) }));
        current.at = undefined;

        const abortReason = controller.signal.reason;
        const broken = judge({
          outcome,
          isRight: (value) => value === expected,
          kind: 'read',
          effects,
          events,
          abortReason,
        });
        const check = (holds, complaint) => holds || broken.push(complaint);
        check(effects <= 1, `a single-use grant was used ${effects} times`);
        check(!mustResolve || abortReason || !outcome.error, `failed with a good token: ${outcome.error}`);
        check(!isOnceOnly || !outcome.error?.retryable, 'a repeat is advised');
        check(!SECRETS.test(printed(outcome, events)), 'a secret is printed');
        check(!mock.requests.some(({ refusal }) => refusal), 'a bad token was sent to an API');
        check(await afterwards(effects).catch(() => false), 'the next call is wrong');
        mock.clearRecords();
        return { broken, requests };
      }

      const clean = await run({});
      expect(clean.broken).toEqual([]);
      const faults = FAULTS.filter(({ needs }) => !needs);
      const cases = casesFor(clean.requests, faults).filter(({ at }) => clean.requests[at].path !== ME);
      expect(cases.length).toBeGreaterThan(100);
      const broken = [];
      for (const each of sample(cases, 6, `${client} ${name}`)) {
        broken.push(...(await run(each)).broken.map((complaint) => `${each.name}: ${complaint}`));
      }
      expect(broken).toEqual([]);
    },
    1_800_000,
  );
});
