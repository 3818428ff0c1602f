import { Workspace } from '@lakeauth/core';
import { Lakebase } from '@lakeauth/lakebase';
import { EntraIdentity, OAuthSignIn, UserFederation } from '@lakeauth/providers';
import { Genie, Job, Serving, Volume } from '@lakeauth/services';
import { sql, Warehouse } from '@lakeauth/sql';
import { describe, expect, onTestFinished, test } from 'vitest';
import { sharedPostgres } from '../../packages/dev/test/postgres/support.js';
import { CALLBACK, signInAs } from '../../packages/providers/test/support/sign-in.js';
import { ANA, BEN, jwt, sampleWorkspace } from '../support/sample-workspace.js';

const scopes = ['all-apis'];
const CHAT = { method: 'POST', body: JSON.stringify({ model: 'chat', messages: [{ role: 'user', content: 'Hi' }] }) };
const postgres = await sharedPostgres();

describe.each([
  [
    'OAuthSignIn',
    async (mock, workspace, email) => {
      const client = { clientId: '0a99c11e-0000-4000-8000-000000000002', clientSecret: 'mock-sign-in-secret' };
      const signIn = new OAuthSignIn({ ...client, workspace, redirectUri: CALLBACK, scopes, store: new Map() });
      return signIn.user(await signInAs(signIn, mock, email));
    },
  ],
  ['UserFederation', (_, workspace, email) => new UserFederation({ workspace, scopes }).user(jwt({ sub: email }))],
  [
    'EntraIdentity',
    (mock, _, email) => {
      // Opaque, because an Entra token's `sub` does not name its user either.
      const getToken = async () => ({
        token: mock.tokenFor(email, { scopes, opaque: true }),
        expiresOnTimestamp: Date.now() + 3_600_000,
      });
      return new EntraIdentity({ credential: { getToken }, kind: 'user' });
    },
  ],
])('%s', (_, providerFor) => {
  test('SQL and every service act as each user, and go on after a token expires', async () => {
    const standIns = { models: [{ name: 'chat' }], genie: [{ id: 's' }], jobs: [{ id: 1 }] };
    const { mock, env, workspace } = await sampleWorkspace({ ...standIns, signIn: { singleUseRefreshTokens: true } });
    mock.onSql('current_user', ({ caller }) => [{ name: caller.email }]);
    const warehouses = ['thrift', 'rest'].map((protocol) => Warehouse.fromEnv({ env, workspace, protocol }));
    onTestFinished(() => Promise.all(warehouses.map((warehouse) => warehouse.close())));

    for (const email of [ANA, BEN]) {
      const who = await providerFor(mock, workspace, email);
      await who.getCredential();
      for (const act of [
        ...warehouses.map((warehouse) => async () => {
          expect(await warehouse.as(who).one(sql`SELECT current_user() AS name`)).toEqual({ name: email });
        }),
        async () =>
          (await new Serving({ workspace }).as(who).fetch('/serving-endpoints/chat/completions', CHAT)).json(),
        () => new Genie({ workspace, spaceId: 's' }).as(who).ask('Hi'),
        () => new Volume({ workspace, path: '/Volumes/main/docs/inbox' }).as(who).upload(email, 'x'),
        () => new Job({ workspace, jobId: 1 }).as(who).run(),
      ]) {
        mock.expireTokens(email);
        mock.clearRecords();
        await act();
        const calls = mock.requests.filter(({ caller, path }) => caller && !path.startsWith('/oidc'));
        expect(new Set(calls.map(({ caller }) => caller.email))).toEqual(new Set([email]));
        expect(calls.map(({ refusal }) => refusal)).toEqual(expect.arrayContaining(['expired-token', undefined]));
      }
    }
  });

  test('Lakebase logs in as each user, also after a token expires', async () => {
    const { mock, env } = postgres;
    const workspace = Workspace.fromEnv({ env, audit: false });
    const lakebase = Lakebase.fromEnv({ env, workspace });
    onTestFinished(() => lakebase.close());
    for (const email of [ANA, BEN]) {
      const who = await providerFor(mock, workspace, email);
      await who.getCredential();
      mock.expireTokens(email);
      expect((await lakebase.as(who).query('SELECT current_user')).rows).toEqual([{ current_user: email }]);
    }
  });
});
