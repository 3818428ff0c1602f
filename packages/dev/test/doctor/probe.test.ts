import { generateKeyPairSync, sign } from 'node:crypto';
import { Secret } from '@lakeauth/core';
import { SqlError } from '@lakeauth/testing';
import { expect, test } from 'vitest';
import { anonymise } from '../../src/doctor/probe/anonymise.js';
import { isSignedBy } from '../../src/doctor/probe/rest-questions.js';
import { workspaceToCheck } from '../support/doctor.js';

const answersIn = ({ log }) => Object.fromEntries(JSON.parse(log).answers.map((answer) => [answer.id, answer]));

test("the workspace's answers are recorded beside the fake's, by reads alone", async () => {
  const { mock, doctor } = await workspaceToCheck({ warehouse: { queryTags: false } });
  mock.onSql('unhex', () => [{ value: 'written another way' }]);
  const env = { LAKEAUTH_PROBE_EXPIRED_TOKEN: mock.tokenFor('app', { expired: true }) };
  expect(answersIn(await doctor({ probe: true, env }))).toMatchObject({
    'query-tags': { workspace: { sqlState: '42K0I' }, fake: { ran: 1 } },
    'thrift-missing-scope': { workspace: { status: 403, body: 'Invalid scope, required scopes: sql' } },
    'thrift-expired-token': { workspace: { status: 403, body: 'Invalid Token' } },
    'thrift-no-permission': { workspace: { skipped: 'Pass --denied-warehouse.' }, fake: { status: 403 } },
    'session-renewed-token': { workspace: 'accepted', fake: 'accepted' },
    'session-other-token': { fake: { status: 403 } },
    'parameter-cap': { workspace: { status: 400 } },
    'parameter-size': { fake: { status: 400, body: expect.stringContaining('exceeding the limit of 1048576') } },
    'session-time-zone': { fake: { zone: 'Asia/Tokyo' } },
    'thrift-open': { workspace: 'accepted' },
    'session-gone': { workspace: { error: 'Invalid SessionHandle: SessionHandle [[id]]' } },
    'result-gone': { fake: { error: expect.stringContaining('Invalid OperationHandle') } },
    'query-timeout': { fake: { state: 'TIMEDOUT_STATE' } },
    'link-over-max-bytes': {
      workspace: { skipped: expect.stringContaining('no result') },
      fake: { hasMoreRows: true, links: 0 },
    },
    'link-renewal': {
      fake: { first: { firstLink: { minutesLeft: 15, headers: [] } }, again: { firstLink: { startRowOffset: 1 } } },
    },
    'bare-token-endpoint': { workspace: { status: 200, gaveToken: true } },
    'sign-in-metadata': { workspace: { issuerIsItsAddress: true, code_challenge_methods_supported: ['S256'] } },
    'unregistered-callback': { fake: { status: 400, error: 'invalid_request' } },
    'refresh-refused': { workspace: { error: 'invalid_client' }, fake: { status: 401, error: 'invalid_request' } },
    'exchange-refused': { fake: { status: 400, error_description: expect.stringContaining('TOKEN_INVALID') } },
    'result-inline-arrow': { workspace: { status: 400, error_code: 'INVALID_PARAMETER_VALUE' } },
    'rest-query-tags': { workspace: { json: { state: 'FAILED', sqlState: '42K0I' } }, fake: { state: 'SUCCEEDED' } },
    'arrow-values': { fake: { amount: '9007199254.7409931', list: ['1.50', null] } },
    'sql-rows': { fake: { amount: '19.99', list: [1, null] } },
    'sql-literal': { fake: { kept: true } },
    'token-claims': { workspace: { aud: 'the workspace id', lifetimeSeconds: 3600, scope: 'all-apis' } },
    'json-array-binary': { workspace: { text: 'written another way' }, fake: { text: 'AP9B' } },
  });
  expect(mock.statements.filter(({ text }) => !text.startsWith('SELECT '))).toEqual([]);
  expect(mock.openSessions).toBe(0);
});

test('a real-time warehouse on a unified host is compared with a fake of that kind', async () => {
  const { doctor } = await workspaceToCheck({ unifiedHost: true, warehouse: { type: 'real-time' } });
  const both = (answer) => ({ workspace: answer, fake: answer });
  expect(answersIn(await doctor({ probe: true }))).toMatchObject({
    'thrift-open': both({ sqlState: 'KP001' }),
    'result-inline-json': both({ status: 400 }),
    'result-inline-arrow': both({ state: 'SUCCEEDED' }),
    'result-arrow-links': both({ error_code: 'NOT_IMPLEMENTED' }),
    'rest-query-tags': both({ state: 'SUCCEEDED' }),
    'arrow-values': { fake: { amount: '9007199254.7409931', list: ['1.50', null] } },
    'host-metadata': both({ oidcPath: '/oidc/accounts/{account_id}', namesAccount: true, namesWorkspace: false }),
    'bare-token-endpoint': both({ status: 401, error: 'invalid_client' }),
  });
});

test('the record holds no secret and no name, even when the workspace echoes them', async () => {
  const user = { email: 'planted@example.com', name: 'Planted Person', groups: ['planted-team'] };
  const { mock, server, doctor, withToken } = await workspaceToCheck({ users: [user] });
  const token = mock.tokenFor(user.email, { opaque: true });
  const planted = [
    token,
    user.email,
    user.name,
    ...user.groups,
    server.origin,
    server.env.DATABRICKS_WORKSPACE_ID,
    server.env.DATABRICKS_WAREHOUSE_ID,
  ];
  mock.onSql('typeof', () => Promise.reject(new SqlError(`Echo: ${planted.join(' / ')}`, '42000')));
  const report = await doctor({ probe: true, env: withToken(token) });
  expect(answersIn(report)['parameter-nan'].workspace.error).toMatch(/^Echo: \[redacted\] \/ \[email\] \/ \[name\]/);
  for (const text of planted) expect(report.log).not.toContain(text);
  expect(report.error).not.toContain(token);
});

test('names of others go by their shape, and answers are kept', () => {
  const text =
    "secret 'bo@corp.example' at 192.0.2.1 on adb-1.example.net, 2024-01-31T10:00:00.123456Z, message for sa";
  expect(anonymise({ text }, [new Secret('secret')], ['sa'])).toEqual({
    text: "[redacted] '[email]' at [address] on [host], 2024-01-31T10:00:00.123456Z, message for [name]",
  });
});

test('a signature verifies against its own key only', () => {
  const [own, other] = [1, 2].map(() => generateKeyPairSync('rsa', { modulusLength: 1024 }));
  const token = `a.b.${sign('sha256', Buffer.from('a.b'), own.privateKey).toString('base64url')}`;
  const keys = [other, own].map(({ publicKey }) => publicKey.export({ format: 'jwk' }));
  expect([isSignedBy(token, keys), isSignedBy(token, keys.slice(0, 1))]).toEqual([true, false]);
});
