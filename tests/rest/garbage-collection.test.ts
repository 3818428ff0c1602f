import { getEventListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { ForwardedUser } from '@lakeauth/providers';
import { sql, Warehouse } from '@lakeauth/sql';
import { expect, onTestFinished, test, vi } from 'vitest';
import { ANA, ME, sampleWorkspace } from '../support/sample-workspace.js';

// Signals follow one another by weak references, so an abort can be lost to a collection while a call waits.
setFlagsFromString('--expose-gc');
async function collectGarbage() {
  for (let round = 0; round < 3; round++) await sleep(10).then(runInNewContext('gc'));
}

async function setUp() {
  const sample = await sampleWorkspace();
  const controller = new AbortController();
  return {
    ...sample,
    controller,
    signal: controller.signal,
    user: ForwardedUser.fromHeaders(sample.mock.headersFor(ANA)),
  };
}

test.each(['REST', 'SQL'])(
  'a waiting %s call is aborted after a collection, and the server sees it leave',
  async (kind) => {
    const { mock, env, workspace, controller, signal, user } = await setUp();
    const warehouse = Warehouse.fromEnv({ env, workspace });
    onTestFinished(() => warehouse.close());
    const ended = [];
    mock.subscribe(({ request }) => request?.fault && ended.push(request.fault));
    mock.injectFault('hang-before', { on: kind === 'REST' ? ME : 'ExecuteStatement' });
    const call =
      kind === 'REST' ? workspace.fetch(user, ME, { signal }) : warehouse.as(user).query(sql`SELECT 1`, { signal });
    await vi.waitUntil(() => mock.requests.some(({ fault }) => fault), 30_000);
    await collectGarbage();
    controller.abort('left');
    await expect(call).rejects.toBe('left');
    await vi.waitFor(() => expect(ended).toEqual(['hang-before']), 10_000);
  },
);

test('a body that is still arriving is aborted after a collection', async () => {
  const { mock, workspace, controller, signal, user } = await setUp();
  const start = (stream) => stream.enqueue(new Uint8Array(1));
  mock.onRequest('GET', '/api/2.0/endless', () => new Response(new ReadableStream({ start })));
  const body = (await workspace.fetch(user, '/api/2.0/endless', { signal })).text();
  await collectGarbage();
  controller.abort();
  await expect(Promise.race([body, sleep(10_000, 'still waiting', { ref: false })])).rejects.toThrow(/abort/i);
});

test('a timeout signal that nothing else holds still ends a body after a collection', async () => {
  const { mock, workspace, user } = await setUp();
  const start = (stream) => stream.enqueue(new Uint8Array(1));
  mock.onRequest('GET', '/api/2.0/endless', () => new Response(new ReadableStream({ start })));
  await (await workspace.fetch(user, ME)).text();
  const outcome = workspace
    .fetch(user, '/api/2.0/endless', { signal: AbortSignal.timeout(1500) })
    .then((response) => Promise.all([response.text(), collectGarbage()]));
  await expect(Promise.race([outcome, sleep(30_000, 'still waiting', { ref: false })])).rejects.toThrow(/timeout/i);
});

test('a signal that many calls share keeps nothing of them, whether their bodies are read, cancelled or dropped', async () => {
  const { workspace, signal, user } = await setUp();
  const kept = () => {
    const followers = Object.getOwnPropertySymbols(signal).find(
      ({ description }) => description === 'kDependantSignals',
    );
    return getEventListeners(signal, 'abort').length + (signal[followers]?.size ?? 0);
  };
  await (await workspace.fetch(user, ME, { signal })).text();
  await (await workspace.fetch(user, ME, { signal })).body.cancel();
  expect(kept()).toBe(0);
  await workspace.fetch(user, ME, { signal }).then(() => expect(kept()).toBe(1));
  await vi.waitFor(() => collectGarbage().then(() => expect(kept()).toBe(0)), 30_000);
});
