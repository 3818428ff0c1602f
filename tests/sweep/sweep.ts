import { setImmediate as nextTurn, setTimeout as wait } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { Workspace } from '@lakeauth/core';
import { ForwardedUser, ServicePrincipal } from '@lakeauth/providers';
import { mockWorkspace } from '@lakeauth/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { ANA } from '../support/sample-workspace.js';
import { takeOverTimers } from './clock.js';
import { casesFor, FAULTS } from './faults.js';
import { judge, sample } from './oracle.js';
import { startRelay } from './relay.js';

const SCOPES = ['sql', 'model-serving', 'genie', 'files'];
const QUICK_CASES = 4;
/** Under the clock's control, so it passes only when a request has stalled. */
const TIMEOUT_MS = 60_000;
/** Real time, which only a case that breaks a promise uses up. */
const PATIENCE_MS = Number(process.env.LAKEAUTH_SWEEP_PATIENCE_MS ?? 10_000);
const LONGEST_SWEEP_MS = 1_800_000;

/** One test for each action, identity and HTTP client. README.md says what an action holds. */
export function sweep(actions) {
  for (const action of actions) {
    for (const identity of action.identities ?? ['user', 'app']) {
      for (const client of action.clients ?? ['fetch']) {
        const name = `${action.verb}${action.how ? `, ${action.how}` : ''}, as the ${identity}, by ${client}`;
        test(name, () => sweepAction(action, identity, client, name), LONGEST_SWEEP_MS);
      }
    }
  }
}

async function sweepAction(action, identity, client, name) {
  const stage = await setStage(action, identity, client);
  const clean = await runCase(stage, {});
  expect(clean.broken, 'with no fault').toEqual([]);
  expect(clean.outcome, 'with no fault').not.toHaveProperty('error');

  const faults = FAULTS.filter((fault) => (fault.needs !== 'close' || clean.canClose) && !action.cannotTell?.(fault));
  const cases = sample(casesFor(clean.requests, faults), QUICK_CASES, name);
  const broken = [];
  for (const plan of cases.filter(({ name }) => name.includes(process.env.LAKEAUTH_SWEEP_CASE ?? ''))) {
    broken.push(...(await runCase(stage, plan)).broken.map((complaint) => `${plan.name}: ${complaint}`));
  }
  if (process.env.LAKEAUTH_SWEEP_COUNTS) {
    console.log(`swept ${cases.length} broken ${new Set(broken.map((line) => line.split(': ')[0])).size}`);
  }
  expect(broken).toEqual([]);
}

async function setStage(action, identity, client) {
  const mock = mockWorkspace({ users: [{ email: ANA }], scopes: SCOPES, ...action.fake });
  const [relay, direct] = [await startRelay(mock.fetch), await mock.listen()];
  onTestFinished(() => Promise.all([relay.close(), direct.close(), vi.unstubAllGlobals()]));
  // SQL leaves Node's own client for `fetch` when that has been replaced.
  const { fetch } = globalThis;
  if (client === 'fetch') vi.stubGlobal('fetch', (...args) => fetch(...args));
  // Tokens come by the direct way, so that they are not counted. They have a sweep of their own.
  const newApp = () => ServicePrincipal.fromEnv({ env: direct.env });
  const env = { ...direct.env, DATABRICKS_HOST: relay.origin };
  return { action, identity, mock, relay, env, newApp, app: newApp(), clock: takeOverTimers() };
}

async function runCase(stage, plan) {
  const { action, identity, mock, relay, env, clock } = stage;
  mock.expireSessions();
  mock.reset();
  clock.reset();
  relay.hangUp();
  relay.begin();
  const events = [];
  const workspace = Workspace.fromEnv({ env, audit: (event) => events.push(event) });
  const who = identity === 'app' ? stage.app : ForwardedUser.fromHeaders(mock.headersFor(ANA));
  const scene = await action.arrange({ mock, env, workspace, who, name: identity === 'app' ? 'app' : ANA });
  const effects = () => scene.effects?.() ?? 0;
  events.length = 0;

  const caller = new AbortController();
  let stalled = 0;
  let effectsSoFar = 0;
  relay.begin({
    ...plan,
    abort: () => caller.abort(new Error('The caller left.')),
    close: () => void scene.close(),
    expireToken() {
      mock.expireTokens();
      stage.app = stage.newApp();
    },
    async onStall(hungUp) {
      stalled++;
      let seen = 0;
      const isQuiet = () => {
        const [before, served] = [seen, relay.requests.filter(({ reply }, at) => reply || at === plan.at).length];
        seen = served;
        return before === served && served === relay.requests.length;
      };
      await clock.runUntil(hungUp, isQuiet);
      stalled--;
    },
    onServed(request) {
      request.hasEffect = effects() > effectsSoFar;
      effectsSoFar = effects();
      scene.onServed?.(request);
    },
  });

  const running = scene.run({ signal: caller.signal, timeoutMs: TIMEOUT_MS }).then(
    (value) => ({ value }),
    (error) => ({ error }),
  );
  const outcome = (await patiently(running)) ?? { error: 'it never ended' };
  const struck = () => ({ ...plan, request: relay.requests[plan.at], identity });
  const stillOpen = () => [...(stalled > 0 ? ['a stalled request'] : []), ...(scene.stillOpen?.(struck()) ?? [])];
  const leftOpen = await untilNone(stillOpen);
  if (scene.close && !(await patiently(scene.close().then(() => true)))) leftOpen.push('close() never ended');
  const afterClose = () => [
    ...(clock.referenced() > 0 ? ['a timer'] : []),
    ...(scene.openAfterClose?.(struck()) ?? []),
  ];
  leftOpen.push(...(await untilNone(afterClose)));

  const { value } = outcome;
  const broken = judge({
    outcome,
    isRight: (answer) => scene.isRight?.(answer, relay.replaced) ?? isDeepStrictEqual(answer, scene.expected),
    kind: action.kind,
    effects: effects(),
    events,
    audited: scene.audited?.(value, relay.replaced),
    abortReason: caller.signal.reason,
    isLibraryError: scene.isLibraryError,
    leftOpen,
  });
  if (plan.fault && !relay.requests[plan.at]) broken.push('the request to be struck never came');
  if (plan.fault?.isHarmless && 'error' in outcome) broken.push(`failed for no reason: ${outcome.error}`);
  return { outcome, broken, requests: relay.requests, canClose: Boolean(scene.close) };
}

/** The promise's value, or undefined if it takes too long. */
async function patiently(promise) {
  const giveUp = new AbortController();
  try {
    return await Promise.race([promise, wait(PATIENCE_MS, undefined, giveUp).catch(() => {})]);
  } finally {
    giveUp.abort();
  }
}

/** Gives clean-ups the time to empty a list, and then what is left in it. */
async function untilNone(list) {
  for (let turns = 0, giveUpAt = Date.now() + PATIENCE_MS; list().length > 0 && Date.now() < giveUpAt; turns++) {
    await (turns < 50 ? nextTurn() : wait(1));
  }
  return list();
}
