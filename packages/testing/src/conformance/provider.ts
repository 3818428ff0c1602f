import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import type { Credential, IdentityProvider } from '@lakeauth/core';
import { warnOfUnknownOptions } from '@lakeauth/core/internal';
import type { Caller } from '../engine.js';
import { type ConformanceCase, type Fixture, SCIM_ME, toCases } from './case.js';

/** How {@link providerConformance} gets at your provider. */
export interface ProviderUnderTest {
  /** Makes a provider that signs in to this fake workspace. `ana@example.com` is one of its users. */
  create(fixture: Pick<Fixture, 'mock' | 'env' | 'workspace'>): IdentityProvider | Promise<IdentityProvider>;
  /** Whether it can replace a token that the server refused. */
  renews: boolean;
}

type Check = (provider: IdentityProvider, fixture: Fixture) => Promise<void>;

/** The checks that every `IdentityProvider` should pass. */
export function providerConformance(input: ProviderUnderTest): ConformanceCase[] {
  warnOfUnknownOptions('providerConformance()', input, ['create', 'renews']);
  const { create, renews } = input;
  const checks = { ...COMMON, ...(renews ? RENEWING : NOT_RENEWING) };
  return toCases(checks, async (check, fixture) => check(await create(fixture), fixture));
}

const COMMON: Record<string, Check> = {
  async 'acts as the identity that it says it is'(provider, fixture) {
    const caller = await callerOf(provider, fixture);
    assert.equal(provider.identity.kind, caller.kind);
    if (provider.identity.email !== undefined) assert.equal(provider.identity.email, caller.userName);
  },

  async 'gives an expiry in the future and a list of scopes, or leaves them out'(provider) {
    const { expiresAt, scopes } = await provider.getCredential();
    assert.ok(expiresAt === undefined || expiresAt.getTime() > Date.now(), 'expiresAt must be a future Date');
    assert.ok(scopes === undefined || scopes.every((scope) => /^\S+$/.test(scope)), 'scopes must be single names');
  },

  async 'shows no secret when it or its credential is printed'(provider, { env }) {
    const credential = await provider.getCredential();
    const printed = [provider, credential, credential.token]
      .map((value) => `${value} ${jsonOf(value)} ${inspect(value, { depth: null, showHidden: true, getters: true })}`)
      .join('\n');
    assert.ok(!printed.includes(credential.token.reveal()), 'the token is visible');
    for (const secret of [env.DATABRICKS_CLIENT_SECRET, env.DATABRICKS_OAUTH_CLIENT_SECRET]) {
      assert.ok(!printed.includes(String(secret)), 'the client secret is visible');
    }
  },

  async "rejects with the signal's reason when it has already aborted"(provider) {
    const reason = new Error('stop');
    const outcome = await provider.getCredential({ signal: AbortSignal.abort(reason) }).catch((error) => error);
    assert.ok(outcome === reason, "getCredential must reject with the signal's reason");
  },

  async "does not fail one caller for another's abort"(provider) {
    const controller = new AbortController();
    provider.getCredential({ signal: controller.signal }).catch(() => {});
    const other = provider.getCredential();
    controller.abort();
    await assert.doesNotReject(other);
  },

  async 'shares one token request between concurrent callers, and reuses its token'(provider, { mock }) {
    await Promise.all(Array.from({ length: 100 }, () => provider.getCredential()));
    await provider.getCredential();
    assert.ok(mock.tokenRequests.length <= 1, `it made ${mock.tokenRequests.length} token requests`);
  },
};

const RENEWING: Record<string, Check> = {
  async 'replaces a refused token, as the same identity'(provider, fixture) {
    const before = await callerOf(provider, fixture);
    fixture.mock.revokeTokens();
    assert.deepEqual(await callerOf(provider, fixture), before);
  },

  async 'renews once when many callers report the same refusal'(provider) {
    const rejected = await provider.getCredential();
    const renew = (): Promise<Credential> => provider.getCredential({ rejected });
    const renewed = [...(await Promise.all([renew(), renew()])), await renew()];
    assert.equal(new Set(renewed.map(({ token }) => token.reveal())).size, 1, 'it renewed more than once');
  },
};

const NOT_RENEWING: Record<string, Check> = {
  async 'fails when its token is refused, and turns to no other identity'(provider, fixture) {
    await callerOf(provider, fixture);
    fixture.mock.revokeTokens();
    await assert.rejects(fixture.workspace.fetch(provider, SCIM_ME), { code: /^(USER_TOKEN_|APP_AUTH_FAILED)/ });
  },
};

/** Who the workspace takes the provider for. */
async function callerOf(provider: IdentityProvider, { mock, workspace }: Fixture): Promise<Caller> {
  await (await workspace.fetch(provider, SCIM_ME)).text();
  const caller = mock.requests.at(-1)?.caller;
  assert.ok(caller, 'the workspace did not recognise the token');
  return caller;
}

function jsonOf(value: unknown): string {
  try {
    return JSON.stringify(value);
  } catch {
    // What cannot be serialised cannot leak that way.
    return '';
  }
}
