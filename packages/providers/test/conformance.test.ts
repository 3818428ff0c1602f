import { Secret } from '@lakeauth/core';
import {
  CliUser,
  CombinedProvider,
  EntraIdentity,
  FederatedServicePrincipal,
  ForwardedUser,
  OAuthSignIn,
  ServicePrincipal,
  StaticToken,
  UserFederation,
} from '@lakeauth/providers';
import { providerConformance } from '@lakeauth/testing/conformance';
import { describe, expect, test } from 'vitest';
import { ANA, jwt } from '../../../tests/support/sample-workspace.js';
import { cliOutput, standInCli } from './support/files.js';
import { CALLBACK, signInAs } from './support/sign-in.js';

const app = ({ env, workspace }) => ServicePrincipal.fromEnv({ env, workspace });
const combined = (fixture) => CombinedProvider.fromHeaders(fixture.mock.headersFor(ANA), { app: app(fixture) });
const entra =
  (kind, who) =>
  ({ mock }) => {
    const getToken = async () => ({ token: mock.tokenFor(who), expiresOnTimestamp: Date.now() + 3_600_000 });
    return new EntraIdentity({ credential: { getToken }, kind });
  };

describe.each([
  [
    'OAuthSignIn',
    true,
    async ({ mock, env, workspace }) => {
      const signIn = OAuthSignIn.fromEnv({ env, workspace, redirectUri: CALLBACK, scopes: ['sql'], store: new Map() });
      return signIn.user(await signInAs(signIn, mock));
    },
  ],
  [
    'UserFederation',
    true,
    ({ workspace }) => new UserFederation({ workspace, scopes: ['sql'] }).user(jwt({ sub: ANA })),
  ],
  ['EntraIdentity as the app', true, entra('app', 'app')],
  ['EntraIdentity as a user', true, entra('user', ANA)],
  ['ServicePrincipal', true, app],
  [
    'FederatedServicePrincipal',
    true,
    ({ workspace }) => new FederatedServicePrincipal({ workspace, subjectToken: () => jwt({}) }),
  ],
  ['ForwardedUser', false, ({ mock }) => ForwardedUser.fromHeaders(mock.headersFor(ANA))],
  ['CombinedProvider', false, combined],
  ['CombinedProvider.asUser()', false, (fixture) => combined(fixture).asUser()],
  ['CombinedProvider.asApp()', true, (fixture) => combined(fixture).asApp()],
  ['StaticToken', false, ({ mock }) => new StaticToken({ token: mock.tokenFor(ANA) })],
  // The stand-in CLI has one token, so it cannot renew. cli-user.test.ts covers renewal.
  [
    'CliUser',
    false,
    ({ mock }) => new CliUser({ profile: 'dev', env: {}, cliPath: standInCli([cliOutput(mock.tokenFor(ANA))]).path }),
  ],
])('%s', (_, renews, create) => {
  for (const { name, run } of providerConformance({ create, renews })) test(name, run);
});

test('the suite fails a provider that is careless', async () => {
  const create = ({ mock }) => {
    const token = mock.tokenFor(ANA);
    return { token, identity: { kind: 'app' }, getCredential: async () => ({ token: new Secret(token) }) };
  };
  const failed = [];
  for (const { name, run } of providerConformance({ create, renews: true })) await run().catch(() => failed.push(name));
  expect(failed).toEqual([
    'acts as the identity that it says it is',
    'shows no secret when it or its credential is printed',
    "rejects with the signal's reason when it has already aborted",
    'replaces a refused token, as the same identity',
  ]);
});
