import { createRequire } from 'node:module';
import { Workspace } from '@lakeauth/core';
import {
  CliUser,
  CombinedProvider,
  FederatedServicePrincipal,
  resolveProvider,
  ServicePrincipal,
  StaticToken,
} from '@lakeauth/providers';
import { providerConformance } from '@lakeauth/testing/conformance';
import { expect, test, vi } from 'vitest';
import { jwt, ME, sampleWorkspace } from '../../../tests/support/sample-workspace.js';

test('signing in to a unified host with no account id does not load undici', async () => {
  const isLoaded = () => Object.keys(createRequire(import.meta.url).cache).some((file) => /\bundici\b/.test(file));
  const { env } = await sampleWorkspace({ unifiedHost: true });
  const workspace = Workspace.fromEnv({ env: { ...env, DATABRICKS_ACCOUNT_ID: undefined }, audit: false });
  const app = ServicePrincipal.fromEnv({ env, workspace });
  await app.getCredential();
  expect(isLoaded()).toBe(false);
  // A REST call does load it, which shows that the check above can fail.
  expect(await (await workspace.fetch(app, ME)).json()).toMatchObject({ userName: env.DATABRICKS_CLIENT_ID });
  expect(isLoaded()).toBe(true);
});

const env = {
  DATABRICKS_HOST: '127.0.0.1',
  DATABRICKS_CLIENT_ID: 'id',
  DATABRICKS_CLIENT_SECRET: 'secret',
  DATABRICKS_OIDC_TOKEN: jwt({}),
};
const shared = { workspace: Workspace.fromEnv({ env }), scopes: ['sql'] };
const quiet = Workspace.fromEnv({ env, audit: false });
const app = new StaticToken({ token: 't', identity: { kind: 'app' } });

test.each([
  ['Workspace', (more) => Workspace.fromEnv({ env, audit: false, ca: [], appOrigins: [], ...more })],
  ['ServicePrincipal', (more) => new ServicePrincipal({ ...shared, clientId: 'a', clientSecret: 'b', ...more })],
  ['ServicePrincipal.fromEnv', (more) => ServicePrincipal.fromEnv({ ...shared, env, ...more })],
  ['FederatedServicePrincipal', (more) => new FederatedServicePrincipal({ ...shared, subjectToken() {}, ...more })],
  ['FederatedServicePrincipal.fromEnv', (more) => FederatedServicePrincipal.fromEnv({ ...shared, env, ...more })],
  ['StaticToken', (more) => new StaticToken({ token: 't', identity: { kind: 'app' }, ...more })],
  ['CliUser', (more) => new CliUser({ profile: 'dev', host: 'a.invalid', cliPath: 'cli', env: {}, ...more })],
  ['providerConformance()', (more) => providerConformance({ create() {}, renews: true, ...more })],
  ['CombinedProvider', (more) => new CombinedProvider({ app, user: undefined, scopes: ['sql'], ...more })],
  ['CombinedProvider.fromHeaders', (more) => CombinedProvider.fromHeaders({}, { app, scopes: ['sql'], ...more })],
  [
    'verify()',
    (more) => expect(new CombinedProvider({ app }).verify(quiet, { signal: undefined, ...more })).rejects.toThrow(),
  ],
  [
    'resolveProvider',
    (more) => resolveProvider({ env, audit: false, authType: 'oauth-m2m', scopes: ['sql'], ...more }),
  ],
])('%s warns once of a misspelt option, and of no other', async (name, create) => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  for (const more of [{}, { scope: 'sql' }, { scope: 'sql' }]) await create(more);
  const warnings = warn.mock.calls.map(([message]) => message.split('. ')[0]);
  warn.mockRestore();
  expect(warnings).toEqual([`${name} has no option "scope"`]);
});
