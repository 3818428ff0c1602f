import { Secret } from '@lakeauth/core';
import { UserFederation } from '@lakeauth/providers';
import { expect, test } from 'vitest';
import { failureOf, printed } from '../../../tests/support/printed.js';
import { ANA, BEN, jwt, ME, sampleWorkspace } from '../../../tests/support/sample-workspace.js';
import { skipMinutes } from './support/sign-in.js';

const jwtOf = (sub, more) => jwt({ sub, exp: Math.floor(Date.now() / 1000) + 3600, ...more });

async function setUp(options) {
  const sample = await sampleWorkspace(options);
  const federation = new UserFederation({ workspace: sample.workspace, scopes: ['sql'] });
  const nameOf = async (user) => (await (await sample.workspace.fetch(user, ME)).json()).userName;
  return { ...sample, federation, nameOf };
}

test('each JWT is exchanged once in its whole life, for its own user', async () => {
  const { mock, federation, nameOf } = await setUp();
  const jwts = [jwtOf(ANA), jwtOf(BEN)];
  const held = federation.user(new Secret(jwts[0]));
  for (const minutes of [0, 45, 14.2]) {
    skipMinutes(minutes);
    expect(await Promise.all([...jwts, ...jwts].map((one) => nameOf(federation.user(one))))).toEqual([
      ANA,
      BEN,
      ANA,
      BEN,
    ]);
  }
  expect(mock.tokenRequests).toMatchObject(Array(2).fill({ clientId: undefined, scopes: ['sql'] }));
  skipMinutes(1);
  for (const act of [() => nameOf(held), () => federation.user(jwts[0])]) {
    expect(await failureOf(act)).toMatchObject({ code: 'USER_TOKEN_EXPIRED' });
  }
});

test("a JWT that only claims to be a user's gets nothing of theirs, and is never sent to an API", async () => {
  const { mock, federation, nameOf } = await setUp({ federation: { issuer: 'idp' } });
  expect(await nameOf(federation.user(jwtOf(ANA, { iss: 'idp' })))).toBe(ANA);
  mock.clearRecords();
  const forged = jwtOf(ANA, { iss: 'other' });
  const error = await failureOf(nameOf(federation.user(forged)));
  expect(error).toMatchObject({ code: 'USER_TOKEN_INVALID', message: expect.stringContaining('TOKEN_INVALID') });
  expect(mock.requests.map(({ path }) => path)).toEqual(['/oidc/v1/token']);
  expect(printed(error, federation, federation.user(forged))).not.toContain(forged);
});

test('a JWT that the workspace takes for the app is refused', async () => {
  const { federation, nameOf } = await setUp();
  await expect(nameOf(federation.user(jwtOf('nobody@example.com')))).rejects.toMatchObject({
    code: 'USER_TOKEN_INVALID',
    message: expect.stringContaining('service principal'),
  });
});

test.each([
  [undefined, 'USER_TOKEN_MISSING'],
  [' ', 'USER_TOKEN_MISSING'],
  ['dapi0123456789abcdef0123', 'USER_TOKEN_INVALID'],
  [`Bearer ${jwt({ sub: ANA })}`, 'USER_TOKEN_INVALID'],
  [jwt({ sub: ANA }).replace(/\.[^.]*$/, ''), 'USER_TOKEN_INVALID'],
])('%j is refused at once', async (given, code) => {
  const { federation } = await setUp();
  expect(await failureOf(() => federation.user(given))).toMatchObject({ code });
});

test('it remembers the 5,000 JWTs that were used last', async () => {
  const { federation } = await setUp();
  const user = (jti) => federation.user(jwt({ sub: ANA, jti }));
  const users = Array.from({ length: 5000 }, (_, jti) => user(jti));
  user(0);
  user(5000);
  expect([user(0) === users[0], user(2) === users[2], user(1) === users[1]]).toEqual([true, true, false]);
});

test('audit events name the user whom the workspace chose, and nobody while the claims disagree', async () => {
  const { events, federation, nameOf } = await setUp({ federation: { subjectClaim: 'login' } });
  const user = federation.user(jwtOf('opaque', { email: BEN, login: ANA }));
  const before = user.identity.email;
  expect(await nameOf(user)).toBe(ANA);
  expect([before, ...events.map(({ actor }) => actor.email)]).toEqual([undefined, ANA]);
  expect(federation.user(jwtOf('opaque', { email: BEN, login: BEN })).identity.email).toBe(BEN);
});
