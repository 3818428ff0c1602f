import { createHash } from 'node:crypto';
import { mockWorkspace } from '@lakeauth/testing';
import { expect, test } from 'vitest';
import { ANA, jwt } from '../../../tests/support/sample-workspace.js';

const VERIFIER = 'v'.repeat(43);
const CALLBACK = 'http://localhost:3000/callback';

/** The fake, spoken to with no lakeauth client. */
function setUp(options = {}) {
  const mock = mockWorkspace({ users: [{ email: ANA, name: '<script>Ana' }], signIn: {}, ...options });
  const client = { client_id: mock.env.DATABRICKS_OAUTH_CLIENT_ID };
  const url = (more) =>
    `${mock.origin}/oidc/v1/authorize?${new URLSearchParams({
      ...client,
      response_type: 'code',
      redirect_uri: CALLBACK,
      scope: 'sql offline_access',
      code_challenge: createHash('sha256').update(VERIFIER).digest('base64url'),
      code_challenge_method: 'S256',
      ...more,
    })}`;
  const post = async (form) =>
    (
      await mock.fetch(new Request(`${mock.origin}/oidc/v1/token`, { method: 'POST', body: new URLSearchParams(form) }))
    ).json();
  const token = (form) => post({ ...client, client_secret: mock.env.DATABRICKS_OAUTH_CLIENT_SECRET, ...form });
  const answer = (more) => Object.fromEntries(new URL(mock.authorize(url(more), ANA)).searchParams);
  const redeem = (code, more) =>
    token({ grant_type: 'authorization_code', code, code_verifier: VERIFIER, redirect_uri: CALLBACK, ...more });
  const refresh = ({ refresh_token }) => token({ grant_type: 'refresh_token', refresh_token });
  return { mock, url, post, answer, redeem, refresh };
}

test('a code needs its verifier, callback and secret, and its second use revokes its tokens', async () => {
  const { mock, answer, redeem } = setUp();
  const { code } = answer();
  expect(await redeem(code, { code_verifier: 'other' })).toMatchObject({ error: 'invalid_grant' });
  expect(await redeem(code, { redirect_uri: `${CALLBACK}2` })).toMatchObject({ error: 'invalid_grant' });
  expect(await redeem(code, { client_secret: 'other' })).toMatchObject({ error: 'invalid_client' });
  const { access_token } = await redeem(code);
  expect(mock.ownerOf(access_token)).toBe(ANA);
  expect(await redeem(code)).toMatchObject({ error: 'invalid_grant' });
  expect(mock.ownerOf(access_token)).toBeUndefined();
});

test('there is a refresh token only with offline_access, and by default it can be used again', async () => {
  const { answer, redeem, refresh } = setUp();
  expect(await redeem(answer({ scope: 'sql' }).code)).not.toHaveProperty('refresh_token');
  const first = await redeem(answer().code);
  for (const _ of [1, 2]) expect(await refresh(first)).toMatchObject({ refresh_token: first.refresh_token });
});

test('using a single-use refresh token twice revokes the whole sign-in', async () => {
  const { mock, answer, redeem, refresh } = setUp({ signIn: { singleUseRefreshTokens: true } });
  const first = await redeem(answer().code);
  const second = await refresh(first);
  expect(mock.ownerOf(second.access_token)).toBe(ANA);
  const refusal = { error: 'invalid_request', error_description: 'Refresh token is invalid' };
  expect([await refresh(first), await refresh(second)]).toEqual([refusal, refusal]);
  expect(mock.ownerOf(second.access_token)).toBeUndefined();
});

test('it never redirects to an unregistered callback, and refuses a request without PKCE or with other scopes', async () => {
  const { mock, url, answer } = setUp({ signIn: { scopes: ['sql'] } });
  for (const more of [{ redirect_uri: 'https://localhost.example/callback' }, { client_id: 'other' }]) {
    expect((await mock.fetch(new Request(url({ ...more, lakeauth_user: ANA })))).status).toBe(400);
  }
  expect(answer({ code_challenge_method: 'plain' })).toMatchObject({ error: 'invalid_request' });
  expect(answer({ scope: 'all-apis' })).toMatchObject({ error: 'access_denied' });
  expect(() => setUp({ signIn: { redirectUris: ['http://localhost:3001/callback'] } }).answer()).toThrow(
    /redirect_uri/,
  );
});

test('the picker shows names and scopes as text, and does not offer the app', async () => {
  const { mock, url } = setUp();
  const page = await (await mock.fetch(new Request(url({ scope: 'sql <script>' })))).text();
  expect(page).toContain(ANA);
  expect(page).not.toMatch(/<script|mock-app/);
});

test('a federation policy decides whose token a JWT becomes, and it lasts as long as the JWT', async () => {
  const { mock, post } = setUp({ federation: { issuer: 'idp', audiences: ['us'], subjectClaim: 'upn' } });
  const exchange = (claims) =>
    post({
      grant_type: 'urn:ietf:params:oauth:grant-type:token-exchange',
      subject_token_type: 'urn:ietf:params:oauth:token-type:jwt',
      subject_token: jwt({ iss: 'idp', aud: ['us'], upn: ANA, exp: Date.now() / 1000 + 600, ...claims }),
      scope: 'sql',
    });
  const { access_token, expires_in } = await exchange({});
  expect([mock.ownerOf(access_token), expires_in <= 600]).toEqual([ANA, true]);
  for (const [claims, code] of [
    [{ iss: 'other' }, 'TOKEN_INVALID'],
    [{ aud: 'other' }, 'TOKEN_AUDIENCE_INVALID'],
    [{ upn: 'nobody@example.com', sub: ANA }, 'TOKEN_SUBJECT_INVALID'],
  ]) {
    expect((await exchange(claims)).error_description).toContain(code);
  }
});
