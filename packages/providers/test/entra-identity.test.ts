// Stubs only: a real @azure/identity credential would probe a cloud metadata address.
import { CombinedProvider, EntraIdentity } from '@lakeauth/providers';
import { expect, onTestFinished, test, vi } from 'vitest';
import { failureOf, printed } from '../../../tests/support/printed.js';
import { ANA, jwt, ME, sampleWorkspace } from '../../../tests/support/sample-workspace.js';
import { skipMinutes } from './support/sign-in.js';

const USER_TOKEN = jwt({ sub: 'opaque', oid: 'object-id', upn: ANA, scp: 'user_impersonation' });
const APP_TOKEN = jwt({ sub: 'opaque', appid: 'client-id', idtyp: 'app' });
const giving = (token) => ({ getToken: vi.fn(async () => ({ token, expiresOnTimestamp: Date.now() + 3_600_000 })) });

test("asks for Databricks' resource once an hour, and leaves scopes to the workspace", async () => {
  const credential = giving(USER_TOKEN);
  const user = new EntraIdentity({ credential, kind: 'user' });
  const [first] = await Promise.all([1, 2, 3].map(() => user.getCredential({ scopes: ['sql'] })));
  expect([first.token.reveal(), first.scopes]).toEqual([USER_TOKEN, undefined]);
  expect(credential.getToken.mock.calls).toEqual([
    [['2ff814a6-3304-4ab8-85cb-cd0e6f879c1d/.default'], { abortSignal: expect.any(AbortSignal) }],
  ]);
  expect(user.identity).toEqual({ kind: 'user', id: 'object-id', email: ANA });
  skipMinutes(61);
  await user.getCredential();
  expect(credential.getToken).toHaveBeenCalledTimes(2);
});

test("the first call's audit event names the user", async () => {
  const { mock, workspace, events } = await sampleWorkspace();
  await (await workspace.fetch(new EntraIdentity({ credential: giving(mock.tokenFor(ANA)), kind: 'user' }), ME)).text();
  expect(events).toMatchObject([{ actor: { kind: 'user', email: ANA } }]);
});

test.each([
  ['gives null', async () => null, /gave no token/],
  ['gives an expired token', async () => ({ token: 'old', expiresOnTimestamp: 1 }), /expired/],
  [
    'throws',
    () => {
      throw Object.assign(new Error(`AADSTS50013 ${USER_TOKEN}`), { request: { body: USER_TOKEN } });
    },
    /AADSTS50013/,
  ],
])('a credential that %s is a coded error, with no token in it', async (_, getToken, message) => {
  for (const [kind, code] of Object.entries({ app: 'APP_AUTH_FAILED', user: 'USER_TOKEN_MISSING' })) {
    const error = await failureOf(new EntraIdentity({ credential: { getToken }, kind }).getCredential());
    expect(error).toMatchObject({ code, message: expect.stringMatching(message) });
    expect(printed(error)).not.toContain(USER_TOKEN);
  }
});

test('a credential that never answers is stopped', async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const getToken = vi.fn(() => new Promise(() => {}));
  const failure = failureOf(new EntraIdentity({ credential: { getToken }, kind: 'app' }).getCredential());
  await vi.advanceTimersByTimeAsync(60_000);
  expect([(await failure).code, getToken.mock.calls[0][1].abortSignal.aborted]).toEqual(['TIMEOUT', true]);
});

test("an application's token never passes for a user's", async () => {
  const as = (kind) => new EntraIdentity({ credential: giving(APP_TOKEN), kind });
  await expect(as('user').getCredential()).rejects.toMatchObject({ code: 'CONFIG_INVALID' });
  const app = as('app');
  await app.getCredential();
  expect(app.identity).toEqual({ kind: 'app', id: 'client-id' });
  expect(() => as(undefined)).toThrow(/kind \(option\) is not set/);
});

test("asApp() has the app's id once its first token has come", async () => {
  const app = new CombinedProvider({ app: new EntraIdentity({ credential: giving(APP_TOKEN), kind: 'app' }) }).asApp();
  await app.getCredential();
  expect(app.identity.id).toBe('client-id');
});
