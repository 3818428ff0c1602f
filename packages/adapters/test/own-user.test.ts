import { once } from 'node:events';
import { createServer } from 'node:http';
import { identity } from '@lakeauth/adapters/node';
import { LakeauthError } from '@lakeauth/core';
import { UserFederation } from '@lakeauth/providers';
import { describe, expect, test, vi } from 'vitest';
import { WebSocket, WebSocketServer } from 'ws';
import { ANA, BEN, jwt, ME, sampleWorkspace } from '../../../tests/support/sample-workspace.js';
import { serve } from '../../../tests/support/servers.js';
import { FRAMEWORKS } from './support/frameworks.js';

vi.spyOn(console, 'error').mockImplementation(() => {});

/** Reads a header in a way that only the framework's own request or context offers. */
const HEADER = {
  'Express 4': (req) => req.get('x-session'),
  'Express 5': (req) => req.get('x-session'),
  'NestJS on Express': (context) => context.switchToHttp().getRequest().headers['x-session'],
  'NestJS on Fastify': (context) => context.switchToHttp().getRequest().headers['x-session'],
  Fastify: (request) => request.raw.headers['x-session'],
  Hono: (c) => c.req.header('x-session'),
  Koa: (ctx) => ctx.get('x-session'),
  'node:http': (req) => req.headersDistinct['x-session']?.[0],
  'Web Request': (request) => request.headers.get('x-session'),
};

async function setUp() {
  const sample = await sampleWorkspace();
  const federation = new UserFederation({ workspace: sample.workspace, scopes: ['sql'] });
  return {
    ...sample,
    userFor: (email) => (email ? federation.user(jwt({ sub: email })) : undefined),
    nameOf: async (who) => (await (await sample.workspace.fetch(who, ME)).json()).userName,
  };
}

// Next.js is in tests/next, after a real build.
describe.each(Object.entries(FRAMEWORKS))('%s', (name, createApp) => {
  /** `find` stands in for the app's own session. */
  async function app(find = (user) => user) {
    const { mock, env, workspace, events, userFor, nameOf } = await setUp();
    const user = (incoming) => find(userFor(HEADER[name](incoming)));
    const routes = [
      { path: '/open', handle: async (who) => [await nameOf(who)] },
      { path: '/sql', guard: ['sql'], handle: async (who) => [await nameOf(who)] },
      { path: '/app', guard: [], handle: async (who) => [await nameOf(who.asApp())] },
      { path: '/files', guard: ['files'], handle: async () => ['reached'] },
    ];
    const origin = await serve(
      await createApp({ options: { scopes: ['sql', 'files'], env, workspace, user }, routes }),
    );
    /** Every request also has Ben's forwarded headers, with a good token. */
    async function get(path, session) {
      const headers = { ...mock.headersFor(BEN), 'x-request-id': 'forged', ...(session && { 'x-session': session }) };
      const response = await fetch(origin + path, { headers });
      const body = await response.json().catch(() => ({}));
      return response.ok
        ? body[0]
        : `${response.status} ${response.status === 500 && body.code !== 'CONFIG_INVALID' ? 'bare' : body.code}`;
    }
    return { get, env, events };
  }

  test.each([
    ['sync', (user) => user],
    ['async', async (user) => user],
  ])('with a %s `user`, guards and audit events work, and forwarded headers count for nothing', async (_, find) => {
    const { get, env, events } = await app(find);
    const answers = [await get('/sql', ANA), await get('/app', ANA), await get('/files', ANA), await get('/sql')];
    expect(answers).toEqual([ANA, env.DATABRICKS_CLIENT_ID, '403 SCOPE_MISSING', '401 USER_TOKEN_MISSING']);
    expect(events.map(({ action, status, actor, user }) => [action, status, actor.kind, user.email])).toEqual([
      ['rest.request', 'success', 'user', ANA],
      ['rest.request', 'success', 'app', ANA],
      ['request.authorize', 'denied', 'user', ANA],
      ['request.authorize', 'denied', 'user', undefined],
    ]);
    expect(new Set(events.map(({ requestId }) => requestId?.length === 36 && requestId)).size).toBe(4);
    expect(JSON.stringify(events)).not.toMatch(/forged|ben/);
    expect(await Promise.all([ANA, BEN, ANA, BEN].map((email) => get('/sql', email)))).toEqual([ANA, BEN, ANA, BEN]);
  });

  test('a route with no guard acts as the user or fails, and says so when `user` is async', async () => {
    const [sync, async] = [await app(), await app(async (user) => user)];
    const answers = [await sync.get('/open', ANA), await sync.get('/open'), await async.get('/open', ANA)];
    expect(answers).toEqual([ANA, '401 USER_TOKEN_MISSING', '500 CONFIG_INVALID']);
  });

  test('a `user` that fails, or gives no user provider, lets nobody past the guard', async () => {
    let find;
    const { get, events } = await app((user) => find(user));
    const cases = [
      [() => Promise.reject(new LakeauthError('UNAVAILABLE', 'The store is down.')), '503 UNAVAILABLE'],
      [() => Promise.reject(undefined), '500 bare'],
      [() => ({ email: ANA }), '500 CONFIG_INVALID'],
      [(user) => ({ ...user, identity: { kind: 'app' } }), '500 CONFIG_INVALID'],
    ];
    for (const [each, answer] of cases) {
      find = each;
      expect(await get('/app', ANA)).toBe(answer);
    }
    expect(events.map(({ action }) => action)).toEqual(cases.map(() => 'request.authorize'));
  });
});

test('auth() before the middleware that finds the user does not hide them from the route', async () => {
  const { userFor } = await setUp();
  const auth = identity({ user: (req) => req.user });
  const req = { headers: {} };
  expect(auth(req).hasUser).toBe(false);
  req.user = userFor(ANA);
  const who = auth(req);
  expect(who.identity.email).toBe(ANA);
  expect(auth(req)).toBe(who);
});

test("a WebSocket acts as its user past a token's end, and only the app's own pages may open one", async () => {
  const { mock, workspace, userFor, nameOf } = await setUp();
  const auth = identity({ workspace, user: async ({ headers }) => userFor(headers['x-session']), onError() {} });
  const sockets = new WebSocketServer({ noServer: true });
  const onUpgrade = auth.guardUpgrade('sql')((req, socket, head, who) =>
    sockets.handleUpgrade(req, socket, head, (ws) => ws.on('message', async () => ws.send(await nameOf(who)))),
  );
  const origin = await serve(createServer().on('upgrade', onUpgrade));
  const open = (headers) => new WebSocket(origin.replace('http', 'ws'), { headers });

  const ws = open({ 'x-session': ANA, origin });
  await once(ws, 'open');
  for (const _ of [1, 2]) {
    ws.send('who');
    expect(String((await once(ws, 'message'))[0])).toBe(ANA);
    mock.expireTokens();
  }
  ws.close();
  await expect(once(open(mock.headersFor(BEN)), 'open')).rejects.toThrow('401');
  const elsewhere = { 'x-session': ANA, origin: 'https://other.invalid', 'x-forwarded-host': 'other.invalid' };
  await expect(once(open(elsewhere), 'open')).rejects.toThrow('403');
});
