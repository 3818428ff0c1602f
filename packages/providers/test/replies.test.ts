import { Workspace } from '@lakeauth/core';
import { ForwardedUser, ServicePrincipal } from '@lakeauth/providers';
import { expect, test } from 'vitest';
import { serve } from '../../../tests/support/servers.js';

/** A workspace that gives this JSON to every request. */
async function answering(json) {
  return new Workspace({ host: await serve((_req, res) => res.end(JSON.stringify(json))), env: {}, audit: false });
}

const signIn = async (json) =>
  new ServicePrincipal({ workspace: await answering(json), clientId: 'id', clientSecret: 'secret' }).getCredential();
const verify = async (json) =>
  ForwardedUser.fromHeaders({ 'x-forwarded-access-token': 'opaque' }).verify(await answering(json));

test.each([[{}], [[]], [null], [{ access_token: 7 }], [{ access_token: 't', token_type: ['Bearer'] }]])(
  'the token reply %j is refused',
  (json) => expect(signIn(json)).rejects.toMatchObject({ code: 'APP_AUTH_FAILED' }),
);

test('a token reply may have unknown fields, and optional ones of another shape', async () => {
  const credential = await signIn({ access_token: 't', expires_in: [60], scope: 7, oidc_endpoint: 7, future: {} });
  expect([credential.token.reveal(), credential.expiresAt, credential.scopes]).toEqual(['t', undefined, undefined]);
});

test.each([[{}], [{ id: 1, userName: 'ana' }], [{ id: '1' }]])('the SCIM reply %j is refused', (json) =>
  expect(verify(json)).rejects.toMatchObject({ code: 'UNAVAILABLE' }),
);

test('a SCIM reply keeps the entries that can be read', async () => {
  const groups = [null, { value: '7' }, { display: 'emea', future: 1 }];
  expect(await verify({ id: '1', userName: 'ana', displayName: null, emails: 'none', groups, future: {} })).toEqual({
    id: '1',
    userName: 'ana',
    name: 'ana',
    groups: ['emea'],
  });
});
