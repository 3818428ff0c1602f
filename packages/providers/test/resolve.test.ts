import { dirname } from 'node:path';
import { Workspace } from '@lakeauth/core';
import { contextOf } from '@lakeauth/core/internal';
import { resolveProvider } from '@lakeauth/providers';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { failureOf, printed } from '../../../tests/support/printed.js';
import { jwt, ME, SEED, sampleWorkspace } from '../../../tests/support/sample-workspace.js';
import { parseIni } from '../src/resolve/ini.js';
import { cliOutput, standInCli, tempFile } from './support/files.js';

const CONFIG = `[DEFAULT]
host = https://default.invalid
token = planted-default

[eu.dev]
host = https://eu.invalid
token = planted#eu;1
warehouse_id = abc123
`;

async function resolve(options = {}, env = {}, config = CONFIG) {
  const HOME = dirname(tempFile('.databrickscfg', config));
  const { provider, workspace, ...rest } = await resolveProvider({ ...options, env: { HOME, ...env } });
  return { token: (await provider.getCredential()).token.reveal(), origin: workspace.origin, ...rest };
}

test('code wins over the environment, which wins over a profile, and it says which did', async () => {
  const env = { DATABRICKS_CONFIG_PROFILE: 'eu.dev', DATABRICKS_TOKEN: 'from-env' };
  expect(await resolve({ token: 'from-code' }, env)).toMatchObject({ token: 'from-code', source: { from: 'code' } });
  expect(await resolve({}, env)).toMatchObject({
    token: 'from-env',
    origin: 'https://eu.invalid',
    source: { from: 'environment' },
  });
  expect(await resolve()).toEqual({
    token: 'planted-default',
    origin: 'https://default.invalid',
    source: { authType: 'pat', from: 'profile', profile: 'DEFAULT' },
  });
});

test('`default_profile` chooses, unless a profile is named', async () => {
  const config = `[__settings__]\ndefault_profile = eu.dev\n${CONFIG}`;
  expect((await resolve({}, {}, config)).source.profile).toBe('eu.dev');
  expect((await resolve({ profile: 'DEFAULT' }, {}, config)).source.profile).toBe('DEFAULT');
});

test('a host in the environment skips the file, so its token cannot go there', async () => {
  const cli = standInCli([cliOutput('from-cli')]);
  const resolved = await resolve({}, { DATABRICKS_HOST: 'other.invalid', DATABRICKS_CLI_PATH: cli.path });
  expect(resolved).toMatchObject({ token: 'from-cli', source: { authType: 'databricks-cli', profile: undefined } });
});

test.each([
  ['a BOM', `\ufeff${CONFIG}`],
  ['UTF-16', Buffer.from(`\ufeff${CONFIG}`, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\ufeff${CONFIG}`, 'utf16le').swap16()],
  ['CRLF', CONFIG.replaceAll('\n', '\r\n')],
  ['CR', CONFIG.replaceAll('\n', '\r')],
  ['comments', `; about\n# more\n${CONFIG.replaceAll('\n', ' # note\n')}`],
  ['a comment in a code page', Buffer.from(`# Zürich\n${CONFIG}`, 'latin1')],
  ['stray spaces', CONFIG.replaceAll('\n', ' \u00a0\n\t').replaceAll('[', '[ ').replaceAll(' = ', '\t=  ')],
  ['quotes and capitals', CONFIG.replace(/(\w+) = (.*)/g, (_, key, value) => `${key.toUpperCase()}="${value}"`)],
])('a file with %s reads like a clean one', async (_, config) => {
  const expected = { token: 'planted#eu;1', origin: 'https://eu.invalid', warehouseId: 'abc123' };
  expect(await resolve({ profile: 'eu.dev' }, {}, config)).toMatchObject(expected);
});

test.each([
  [{ profile: 'prod' }, {}, CONFIG, /no profile "prod". It has: DEFAULT, eu.dev/],
  [{ configFile: '/no/such/file' }, {}, CONFIG, /Cannot read \/no\/such\/file/],
  [{}, {}, `${CONFIG}planted-stray\n`, /Line 9 of .*databrickscfg/],
  [{}, {}, '', /DATABRICKS_HOST \(or host in a profile\) is not set/],
  [{ profile: 'eu.dev' }, { DATABRICKS_HOST: 'other.invalid' }, CONFIG, /goes only to its own workspace/],
  [
    { profile: 'eu.dev' },
    { DATABRICKS_CLIENT_SECRET: 'planted' },
    CONFIG,
    /two kinds.*profile eu.dev.*DATABRICKS_AUTH_TYPE/,
  ],
  [{}, { DATABRICKS_CLIENT_ID: 'id' }, CONFIG, /2 settings.*DATABRICKS_HOST.*DATABRICKS_CLIENT_SECRET/s],
  [{ authType: 'azure-msi' }, {}, CONFIG, /names azure-msi.*Use one of: pat, oauth-m2m/],
  [{ authType: 'planted' }, {}, CONFIG, /Use one of: pat, oauth-m2m/],
])('refuses %j with %j, naming the fix and no secret', async (options, env, config, message) => {
  const error = await failureOf(resolve(options, env, config));
  expect(error).toMatchObject({ code: 'CONFIG_INVALID', message: expect.stringMatching(message) });
  expect(printed(error)).not.toContain('planted');
});

test.each([
  ['oauth-m2m', { DATABRICKS_TOKEN: 'a-stray-pat', DATABRICKS_AUTH_TYPE: 'oauth-m2m' }],
  ['env-oidc', { DATABRICKS_CLIENT_SECRET: '', DATABRICKS_OIDC_TOKEN: jwt({}) }],
  ['file-oidc', { DATABRICKS_CLIENT_SECRET: '' }],
])('signs in to the workspace by %s', async (authType, variables) => {
  const { env } = await sampleWorkspace();
  const DATABRICKS_OIDC_TOKEN_FILEPATH = tempFile('jwt', jwt({}));
  const { provider, workspace, source } = await resolveProvider({
    env: { ...env, DATABRICKS_OIDC_TOKEN_FILEPATH, ...variables },
    audit: false,
  });
  expect(source).toMatchObject({ authType, from: 'environment' });
  expect(await (await workspace.fetch(provider, ME)).json()).toMatchObject({ userName: env.DATABRICKS_CLIENT_ID });
});

describe('a credential in code never loses to a method that is named elsewhere', () => {
  const env = { DATABRICKS_HOST: 'a.invalid', DATABRICKS_CLIENT_ID: 'app', DATABRICKS_CLIENT_SECRET: 'planted' };
  const refusal = (options, variables) => failureOf(resolveProvider({ ...options, env: variables }));

  test.each(['oauth-m2m', 'databricks-cli', 'env-oidc', 'file-oidc'])('a token is refused under %s', async (type) => {
    const configFile = tempFile('cfg', `[p]\nhost = a.invalid\nauth_type = ${type}`);
    for (const error of [
      await refusal({ token: 'planted' }, { ...env, DATABRICKS_AUTH_TYPE: type }),
      await refusal({ token: 'planted', profile: 'p', configFile }, env),
    ]) {
      expect(error.message).toMatch(/token \(option\) would be ignored.*authType: 'pat'/);
      expect(printed(error)).not.toContain('planted');
    }
  });

  test('a client secret is refused under pat', async () => {
    const variables = { ...env, DATABRICKS_TOKEN: 'planted', DATABRICKS_AUTH_TYPE: 'pat' };
    expect((await refusal({ clientSecret: 's' }, variables)).message).toContain("authType: 'oauth-m2m'");
  });

  test.each([
    [{ authType: 'pat' }, 'oauth-m2m'],
    [{ clientSecret: 's' }, 'pat'],
  ])('with %j under %s, the token is used', async (options, DATABRICKS_AUTH_TYPE) => {
    expect((await resolve({ token: 'anas', ...options }, { ...env, DATABRICKS_AUTH_TYPE })).token).toBe('anas');
  });
});

describe("a machine's credentials never give way to the developer's default profile", () => {
  test.each([
    { DATABRICKS_OIDC_TOKEN_FILEPATH: '/run/jwt' },
    { DATABRICKS_OIDC_TOKEN_FILE: '/run/jwt' },
    { DATABRICKS_OIDC_TOKEN_ENV: 'CI_JWT' },
    { DATABRICKS_OIDC_TOKEN: 'planted' },
  ])('%j skips the file', async (env) => {
    await expect(resolve({}, env)).rejects.toThrow(/DATABRICKS_HOST \(or host in a profile\) is not set/);
  });

  test.each([
    'ARM_CLIENT_ID',
    'ARM_CLIENT_SECRET',
    'ARM_USE_MSI',
    'GOOGLE_CREDENTIALS',
    'DATABRICKS_GOOGLE_SERVICE_ACCOUNT',
    'DATABRICKS_PASSWORD',
    'DATABRICKS_METADATA_SERVICE_URL',
  ])('%s is refused by name, with or without a host', async (name) => {
    for (const env of [{}, { DATABRICKS_HOST: 'other.invalid', DATABRICKS_CLI_PATH: '/no/such/databricks' }]) {
      const error = await failureOf(resolve({}, { ...env, [name]: 'planted' }));
      expect(error).toMatchObject({
        code: 'CONFIG_INVALID',
        message: expect.stringContaining(`${name} (environment)`),
      });
      expect(printed(error)).not.toContain('planted');
    }
  });

  test('a profile that holds unsupported ones is refused by name, and the CLI is not asked', async () => {
    const config = '[DEFAULT]\nhost = a.invalid\nazure_client_secret = planted\ndatabricks_cli_path = /no/such/cli';
    await expect(resolve({}, {}, config)).rejects.toThrow(/azure_client_secret \(profile DEFAULT.*Microsoft Entra/);
  });

  test.each([
    ['a named profile', { profile: 'DEFAULT' }, {}, 'planted-default'],
    ['a chosen method', {}, { DATABRICKS_AUTH_TYPE: 'pat' }, 'planted-default'],
    ['a supported credential', {}, { DATABRICKS_HOST: 'a.invalid', DATABRICKS_TOKEN: 'from-env' }, 'from-env'],
    ['a switch that is off', {}, { ARM_CLIENT_ID: ' ', ARM_USE_MSI: 'False', ARM_TENANT_ID: 't' }, 'planted-default'],
  ])("with %s, another tool's variables are no obstacle", async (_, options, env, token) => {
    expect(await resolve(options, { ARM_CLIENT_ID: 'for-terraform', ...env })).toMatchObject({ token });
  });
});

test.each([
  ['a.invalid', 'none', undefined],
  ['a.invalid?o=42', 'none', '42'],
  ['a.invalid?o=42', '7', '7'],
  ['a.invalid?o=abc', '', undefined],
  ['a.invalid?workspace_id=12x', '', undefined],
  ['a.invalid?w=none', '', undefined],
  ['a.invalid?w=5f1c-ab', '', '5f1c-ab'],
])('host %s with workspace_id "%s" routes to %s, from a profile or the environment', async (host, id, expected) => {
  const configFile = tempFile('cfg', `[DEFAULT]\nhost = ${host}\nworkspace_id = ${id}\ntoken = t`);
  const workspaces = [
    (await resolveProvider({ configFile, env: {} })).workspace,
    Workspace.fromEnv({ env: { DATABRICKS_HOST: host, DATABRICKS_WORKSPACE_ID: id } }),
  ];
  expect(workspaces.map((workspace) => contextOf(workspace).workspaceId)).toEqual([expected, expected]);
});

test('any value without white space or quotes reads back, and any text parses or is refused by line', () => {
  fc.assert(
    fc.property(fc.stringMatching(/^[!#-&(-~]+$/), fc.string({ unit: 'binary' }), (value, junk) => {
      expect(parseIni(`[a]\r\n key =${value} ; note`, 'f').get('a').get('key')).toBe(value);
      try {
        parseIni(junk, 'f');
      } catch (error) {
        expect(error.message).toMatch(/^Line \d+ of f is neither/);
      }
    }),
    SEED,
  );
});
