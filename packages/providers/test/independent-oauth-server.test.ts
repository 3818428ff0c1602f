import { Workspace } from '@lakeauth/core';
import { OAuthSignIn, ServicePrincipal } from '@lakeauth/providers';
import Provider from 'oidc-provider';
import { expect, test } from 'vitest';
import { serve } from '../../../tests/support/servers.js';
import { CALLBACK, skipMinutes } from './support/sign-in.js';

const clientId = '3f2b8c1e-0000-4000-8000-000000000001';
const clientSecret = 'needs encoding: +/%&=';

async function setUp(secret) {
  const server = new Provider('http://127.0.0.1', {
    clients: [
      {
        client_id: clientId,
        client_secret: clientSecret,
        grant_types: ['client_credentials'],
        redirect_uris: [],
        response_types: [],
      },
    ],
    features: { clientCredentials: { enabled: true }, devInteractions: { enabled: false } },
    routes: { token: '/oidc/v1/token' },
    scopes: ['all-apis', 'sql'],
    ttl: { ClientCredentials: 3600 },
  });
  const workspace = new Workspace({ host: await serve(server.callback()), env: {} });
  return { server, app: new ServicePrincipal({ workspace, clientId, clientSecret: secret, scopes: ['sql'] }) };
}

test('oidc-provider accepts our client credentials request', async () => {
  const { server, app } = await setUp(clientSecret);
  const { token, scopes, expiresAt } = await app.getCredential();
  expect(await server.ClientCredentials.find(token.reveal())).toMatchObject({ clientId, scope: 'sql' });
  expect(scopes).toEqual(['sql']);
  expect(expiresAt.getTime() - Date.now()).toBeGreaterThan(3_500_000);
});

test('its refusal of a wrong secret is understood', async () => {
  const { app } = await setUp('wrong-secret');
  await expect(app.getCredential()).rejects.toMatchObject({
    code: 'APP_AUTH_FAILED',
    message: expect.stringContaining('invalid_client'),
  });
});

/** oidc-provider at a workspace's paths, with PKCE required and refresh tokens that work once. */
async function signInServer({ secret, alias }) {
  let listener;
  const host = await serve((req, res) => {
    Object.assign(req, { originalUrl: req.url, url: req.url.replace(/^\/oidc/, '') });
    listener(req, res);
  });
  const server = new Provider(`${alias ?? host}/oidc`, {
    clients: [
      {
        client_id: clientId,
        client_secret: secret,
        token_endpoint_auth_method: secret ? 'client_secret_post' : 'none',
        grant_types: ['authorization_code', 'refresh_token'],
        redirect_uris: [CALLBACK],
      },
    ],
    routes: { authorization: '/v1/authorize', token: '/v1/token' },
    scopes: ['sql', 'offline_access'],
    pkce: { required: () => true },
    rotateRefreshToken: true,
    // It drops offline_access from a request without prompt=consent, which Databricks' own clients do not send.
    issueRefreshToken: () => true,
    expiresWithSession: () => false,
  });
  listener = server.callback();
  const workspace = new Workspace({ host, env: {}, audit: false });
  const options = {
    workspace,
    clientId,
    clientSecret: secret,
    redirectUri: CALLBACK,
    scopes: ['sql'],
    store: new Map(),
  };
  return { server, instance: () => new OAuthSignIn(options) };
}

/** Fills in its sign-in and consent forms, and gives the callback's URL. */
async function browse(start, login) {
  const cookies = new Map();
  let [url, body] = [start];
  while (!url.startsWith(CALLBACK)) {
    const headers = { cookie: [...cookies.values()].join('; ') };
    const reply = await fetch(url, { method: body ? 'POST' : 'GET', body, headers, redirect: 'manual' });
    for (const [pair] of reply.headers.getSetCookie().map((line) => line.split(';')))
      cookies.set(pair.split('=')[0], pair);
    const page = await reply.text();
    expect(reply.status, page).toBeLessThan(400);
    const prompt = /name="prompt" value="(\w+)"/.exec(page)?.[1];
    body = prompt && new URLSearchParams({ prompt, login, password: 'any' });
    url = new URL(reply.headers.get('location') ?? url, url).href;
  }
  return url;
}

test.each([
  ['with a secret', { secret: clientSecret }],
  ['with none', {}],
  ['when its issuer names another host', { alias: 'https://alias.invalid' }],
])('oidc-provider signs a user in, and rotates their token for racing instances, %s', async (_, options) => {
  const { server, instance } = await signInServer(options);
  const { url, pending } = await instance().start();
  const callback = await browse(url, 'ana');
  expect(callback).toContain('iss=');
  const id = await instance().finish(callback, pending);
  const users = await Promise.all([1, 2, 3].map(() => instance().user(id)));
  const tokensNow = async () =>
    new Set(await Promise.all(users.map(async (user) => (await user.getCredential()).token.reveal())));

  const seen = new Set();
  for (const minutes of [0, 61, 61]) {
    skipMinutes(minutes);
    const [token, ...others] = await tokensNow();
    expect([await server.AccessToken.find(token), others]).toMatchObject([{ accountId: 'ana', scope: 'sql' }, []]);
    seen.add(token);
  }
  expect(seen.size).toBe(3);

  skipMinutes(60 * 24 * 30);
  await expect(users[0].getCredential()).rejects.toMatchObject({ code: 'USER_TOKEN_EXPIRED' });
});
