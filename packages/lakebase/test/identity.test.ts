import { execFile } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { LakeauthError, Secret } from '@lakeauth/core';
import { Lakebase } from '@lakeauth/lakebase';
import { CombinedProvider, ForwardedUser, ServicePrincipal } from '@lakeauth/providers';
import { drizzle } from 'drizzle-orm/node-postgres';
import pg from 'pg';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { problemResponse } from '../../adapters/src/shared/web-handler.js';
import { folderWith } from '../../dev/test/support/folder.js';
import { ana, ben, CREDENTIALS, cy, eventually, failureOf, printed, testBed, value } from './support.js';

const { open, user, env, mock, postgres, credentialRequests, connections } = await testBed('CREATE SCHEMA private');
const WHO = 'SELECT current_user';
const MINUTE = 60_000;

/** Moves the clock of the client and of the fake workspace. Timers run as usual. */
function skip(ms) {
  if (!vi.isFakeTimers()) vi.useFakeTimers({ toFake: ['Date'], shouldAdvanceTime: true });
  vi.setSystemTime(Date.now() + ms);
}
/** A provider that goes on giving its token, whatever has become of it. */
const fixed = (token, more) => ({
  identity: { kind: 'user' },
  getCredential: async () => ({ token: new Secret(token), ...more }),
});

describe('who acts', () => {
  test('the app needs only the environment, and finds its role even without PGUSER', async () => {
    const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
    onTestFinished(() => write.mockRestore());
    for (const PGUSER of [env.PGUSER, undefined]) {
      const lakebase = Lakebase.fromEnv({ env: { ...env, PGUSER } });
      onTestFinished(() => lakebase.close());
      expect(await value(lakebase.as(ServicePrincipal.fromEnv({ env })), WHO)).toBe(env.PGUSER);
    }
  });

  test.each([false, true])("a user's role comes from their token, never from a header (opaque: %s)", async (opaque) => {
    vi.stubEnv('PGUSER', env.PGUSER);
    onTestFinished(() => vi.unstubAllEnvs());
    const headers = { ...mock.headersFor(ana, { opaque }), 'x-forwarded-email': ben };
    expect(await value(open().lakebase.as(ForwardedUser.fromHeaders(headers)), WHO)).toBe(ana);
  });

  test('a request without a user does not fall back to the app', async () => {
    const { lakebase, app, pool } = open();
    await pool.query(WHO);
    const failure = await failureOf(lakebase.as(new CombinedProvider({ app })).query(WHO));
    expect(failure.code).toBe('USER_TOKEN_MISSING');
  });

  test.each([false, true])('a token without the postgres scope is refused (opaque: %s)', async (opaque) => {
    const { lakebase, events } = open();
    const error = await failureOf(lakebase.as(user(ana, { scopes: ['sql'], opaque })).query(WHO));
    expect(error).toMatchObject({ code: 'SCOPE_MISSING', message: expect.stringContaining('postgres') });
    expect(credentialRequests()).toBe(opaque ? 1 : 0);
    expect(events).toMatchObject([{ status: 'denied', missingScopes: ['postgres'] }]);
  });

  test("a token that serves as both the app and a user does not give the app the user's connection", async () => {
    const { lakebase } = open();
    const asUser = fixed(mock.tokenFor(ana));
    expect(await value(lakebase.as(asUser), WHO)).toBe(ana);
    const error = await failureOf(lakebase.as({ ...asUser, identity: { kind: 'app' } }).query(WHO));
    expect(error.message).toContain(`as "${env.PGUSER}"`);
  });

  test.each([{}, { userName: 7 }, { userName: '' }, { userName: `${ana}\0user\0${ben}` }])(
    'the workspace naming a user as %j opens no connection',
    async (reply) => {
      mock.onRequest('GET', '/api/2.0/preview/scim/v2/Me', () => Response.json(reply));
      const pool = open().lakebase.as(user(ana, { opaque: true }));
      expect(await failureOf(pool.query(WHO))).toMatchObject({ code: 'REQUEST_FAILED', state: 'not-sent' });
    },
  );

  test('a name that Postgres would cut short is refused', async () => {
    mock.onRequest('GET', '/api/2.0/preview/scim/v2/Me', () =>
      Response.json({ userName: `${'é'.repeat(26)}@example.com` }),
    );
    await expect(
      open()
        .lakebase.as(user(ana, { opaque: true }))
        .query(WHO),
    ).rejects.toThrow('63 bytes');
  });
});

describe('credentials', () => {
  test('concurrent callers share one request, which the first one leaving does not stop', async () => {
    const { lakebase } = open();
    const [who, controller] = [user(ana), new AbortController()];
    const first = failureOf(lakebase.as(who, { signal: controller.signal }).query(WHO));
    const others = [1, 2, 3, 4].map(() => value(lakebase.as(who), WHO));
    setImmediate(() => controller.abort());
    expect(await Promise.all(others)).toEqual(Array(4).fill(ana));
    expect((await first).name).toBe('AbortError');
    expect(credentialRequests()).toBe(1);
  });

  test('one is renewed early, and a renewal that hangs stops nothing while the old one lasts', async () => {
    const pool = open().lakebase.as(user(ana, { lifetimeSeconds: 4 * 3600 }));
    await pool.query(WHO);
    skip(40 * MINUTE);
    await pool.query(WHO);
    expect(credentialRequests()).toBe(1);
    skip(10 * MINUTE);
    mock.injectFault('hang-before', { on: CREDENTIALS });
    await postgres.endConnections();
    expect(await value(pool, WHO)).toBe(ana);
    await eventually(() => expect(credentialRequests()).toBe(2));
  });

  test('one that has run out is replaced', async () => {
    const pool = open().lakebase.as(user(ana, { lifetimeSeconds: 4 * 3600 }));
    await pool.query(WHO);
    skip(61 * MINUTE);
    await pool.query(WHO);
    expect(credentialRequests()).toBe(2);
  });

  test('the app carries on when its password and its token end early', async () => {
    const { pool, events } = open();
    await pool.query(WHO);
    mock.expireTokens('app');
    await postgres.endConnections();
    expect(await value(pool, WHO)).toBe(env.PGUSER);
    expect(events.map(({ status }) => status)).toEqual(['success', 'success']);
  });

  test("a user's connection is not used after their token has expired", async () => {
    const expiresAt = new Date(Date.now() + 10 * MINUTE);
    const pool = open().lakebase.as(fixed(mock.tokenFor(ana), { expiresAt }));
    const client = await pool.connect();
    await pool.query(WHO);
    skip(10 * MINUTE);
    for (const each of [pool, client])
      await expect(each.query(WHO)).rejects.toMatchObject({ code: 'USER_TOKEN_EXPIRED' });
    await eventually(async () => expect(await connections()).toBe(0));
  });

  test('a statement that is under way when the token expires may finish, and no other is queued behind it', async () => {
    const { lakebase, pool } = open();
    const holder = await pool.connect();
    await holder.query('SELECT pg_advisory_lock(7)');
    const expiresAt = new Date(Date.now() + 10 * MINUTE);
    const client = await lakebase.as(fixed(mock.tokenFor(ana), { expiresAt })).connect();
    const running = value(client, 'SELECT 1 FROM pg_advisory_xact_lock(7)');
    skip(10 * MINUTE);
    const late = failureOf(client.query(WHO));
    holder.release();
    expect(await running).toBe(1);
    expect(await late).toMatchObject({ code: 'USER_TOKEN_EXPIRED', state: 'not-sent' });
  });

  test("pg's own client does not keep the password after the login", async () => {
    const connect = vi.spyOn(pg.Client.prototype, 'connect');
    onTestFinished(() => connect.mockRestore());
    await open().pool.query(WHO);
    const [{ user, password, connectionParameters }] = connect.mock.contexts;
    expect([user, password, connectionParameters.password]).toEqual([env.PGUSER, undefined, undefined]);
  });

  test('a client that only listens is closed when the token expires', async () => {
    const { lakebase } = open();
    const token = mock.tokenFor(ana);
    await lakebase.as(fixed(token)).query(WHO);
    await lakebase
      .as(fixed(token, { expiresAt: new Date(Date.now() + 1_000) }))
      .connect()
      .catch(() => {});
    await eventually(async () => expect(await connections()).toBe(0));
  });

  test('a token that does not say when it ends is shown to the workspace every five minutes', async () => {
    const pool = open().lakebase.as(user(ana, { opaque: true, lifetimeSeconds: 60 }));
    await pool.query(WHO);
    skip(5 * MINUTE);
    await expect(pool.query(WHO)).rejects.toMatchObject({ code: expect.stringMatching(/^USER_TOKEN_/) });
  });

  test('no password can be printed from a pool, a client, an error or an event', async () => {
    const password = mock.tokenFor(ana, { opaque: true });
    mock.onRequest('POST', CREDENTIALS, () => Response.json({ token: password, expire_time: '2100-01-01T00:00:00Z' }));
    const { lakebase, events } = open();
    const pool = lakebase.as(user(ana));
    const client = await pool.connect();
    const query = client.query(new pg.Query('SELECT 1', () => {}));
    const errors = await Promise.all([client.query('SELEC'), lakebase.as(user(ben)).query(WHO)].map(failureOf));
    // Printing reads every getter, and pg warns of two.
    const warning = vi.spyOn(process, 'emitWarning').mockReturnValue();
    onTestFinished(() => warning.mockRestore());
    const text = printed(lakebase, pool, client, query, ...errors, events);
    expect(text).toContain('password authentication failed');
    expect(text).not.toMatch(new RegExp(`${password}|eyJ`));
  });

  test('none is sent to a server whose certificate is not trusted', async () => {
    vi.stubEnv('NODE_TLS_REJECT_UNAUTHORIZED', '0');
    const warning = vi.spyOn(process, 'emitWarning').mockReturnValue();
    onTestFinished(() => void [vi.unstubAllEnvs(), warning.mockRestore()]);
    const error = await failureOf(open({ env: { PGSSLROOTCERT: undefined, PGSSLMODE: 'prefer' } }).pool.query(WHO));
    expect(error).toMatchObject({ code: 'CONFIG_INVALID', message: expect.stringContaining('certificate') });
  });

  test('a certificate file reads the same however it was saved', async () => {
    const sslRootCert = join(folderWith(), 'root.pem');
    writeFileSync(sslRootCert, `\ufeff${postgres.certificate.replace(/\r?\n/g, '\r\n')}`, 'utf16le');
    expect(await value(open({ sslRootCert }).pool, 'SELECT 1')).toBe(1);
  });
});

describe('errors name their fix', () => {
  test('a missing role, with SQL that adds it', async () => {
    const { lakebase, pool, events } = open();
    const error = await failureOf(lakebase.as(user(cy)).connect());
    expect(error).toBeInstanceOf(LakeauthError);
    expect(error).toMatchObject({ code: 'PERMISSION_DENIED', status: 403, sqlState: '28000' });
    expect(events).toMatchObject([{ action: 'lakebase.connect', status: 'denied', actor: { email: cy } }]);
    await pool.query(/CREATE EXTENSION.*;/.exec(error.message)[0]);
    expect(await value(lakebase.as(user(cy)), WHO)).toBe(cy);
  });

  test("a missing grant, on pg's own error, with SQL that adds it once its blanks are filled", async () => {
    const { lakebase, pool, events } = open();
    await pool.query('CREATE TABLE private.t (n serial); CREATE TABLE public.t (n serial)');
    const write = () => value(lakebase.as(user(ana)), 'INSERT INTO private.t DEFAULT VALUES RETURNING n');
    for (const object of ['SCHEMA "private"', 'TABLE <schema>."t"', 'SEQUENCE <schema>."t_n_seq"']) {
      const error = await failureOf(write);
      expect(error).toBeInstanceOf(pg.DatabaseError);
      expect(error).toMatchObject({ code: '42501', message: expect.stringContaining(`ON ${object} TO "${ana}";`) });
      expect(events.at(-1)).toMatchObject({ status: 'denied', errorCode: 'PERMISSION_DENIED' });
      const [grant] = /GRANT .*;/.exec(error.hint);
      if (grant.includes('<')) await expect(pool.query(grant)).rejects.toThrow('syntax error');
      await pool.query(grant.replace('<schema>', 'private').replace('<privileges>', 'INSERT, SELECT'));
    }
    expect(await write()).toBe(1);
    await expect(lakebase.as(user(ana)).query('TABLE public.t')).rejects.toMatchObject({ code: '42501' });
  });

  test('a change that only the owner may make', async () => {
    const pool = open().lakebase.as(user(ana));
    await expect(pool.query('ALTER TABLE app.todos ADD due date')).rejects.toThrow(/no GRANT.*as the app.*OWNER TO/);
  });

  test("a denial is the user's 403 in a route, the app's 500, and one line of log", async () => {
    const { lakebase, pool } = open();
    const log = vi.spyOn(console, 'error').mockReturnValue();
    onTestFinished(() => log.mockRestore());
    const denied = [
      lakebase.as(user(ben)).query('TABLE pg_authid'),
      drizzle(lakebase.as(user(ben))).execute(`INSERT INTO app.todos (owner, title) VALUES ('${ana}', 'x')`),
      pool.query('TABLE pg_authid'),
    ];
    const replies = (await Promise.all(denied.map(failureOf))).map((error) => problemResponse(error));
    expect(replies.map(({ status }) => status)).toEqual([403, 403, 500]);
    expect(await replies[0].text()).not.toContain('pg_authid');
    expect(log.mock.calls[0]).toEqual([expect.any(String), 'PERMISSION_DENIED', expect.stringMatching(/^.*GRANT.*$/)]);
  });

  test('a version of pg that lacks what we rely on', async () => {
    const { cancel } = pg.Connection.prototype;
    pg.Connection.prototype.cancel = undefined;
    onTestFinished(() => void Object.assign(pg.Connection.prototype, { cancel }));
    const tested = JSON.parse(readFileSync(new URL('../package.json', import.meta.url))).devDependencies.pg;
    const error = await failureOf(open().pool.query(WHO));
    expect(error).toMatchObject({ code: 'CONFIG_INVALID', state: 'not-sent' });
    expect(error.message).toMatch(new RegExp(`\\bcancel\\b.*Install pg@${tested.replace(/\.\d+$/, '')}\\.$`));
  });

  test.each([
    [{ database: 'other' }, 'CONFIG_INVALID', 'PGDATABASE'],
    [{ appRole: ana }, 'PERMISSION_DENIED', 'PGUSER'],
    [{ configuration: { no_such_setting: '1' } }, 'CONFIG_INVALID', 'configuration'],
    [{ sslRootCert: '/no/such/file' }, 'CONFIG_INVALID', 'PGSSLROOTCERT'],
  ])('%j', async (options, code, fix) => {
    expect(await failureOf(open(options).pool.query(WHO))).toMatchObject({
      code,
      message: expect.stringContaining(fix),
    });
  });

  test.each([
    [() => Response.json({ error_code: 'NOT_FOUND', message: 'No endpoint.' }, { status: 404 }), 'CONFIG_INVALID'],
    [() => Response.json({ token: 'a b', expire_time: '2100-01-01T00:00:00Z' }), 'REQUEST_FAILED'],
    [() => Response.json({ token: 'a' }), 'REQUEST_FAILED'],
    [() => Response.json({ token: 'a', expire_time: 3600 }), 'REQUEST_FAILED'],
    [() => Response.json([]), 'REQUEST_FAILED'],
  ])('a credential that is not issued: %#', async (reply, code) => {
    mock.onRequest('POST', CREDENTIALS, reply);
    expect(await failureOf(open().pool.query(WHO))).toMatchObject({ code, state: 'not-sent' });
  });
});

describe('audit', () => {
  test('each statement leaves one event, with no value', async () => {
    const { lakebase, app, events } = open();
    const pool = lakebase.as(new CombinedProvider({ app, user: user(ana) }).asApp());
    const client = await pool.connect();
    await client.query('SELECT $1::text', ['planted']);
    await failureOf(pool.query('SELECT $1::int', ['planted']));
    await failureOf(pool.query('SELECT $1::int', 'planted'));
    const common = {
      action: 'lakebase.query',
      resource: env.LAKEBASE_ENDPOINT,
      actor: { kind: 'app' },
      user: { email: ana },
    };
    expect(events).toMatchObject([
      { ...common, status: 'success', statement: 'SELECT $1::text' },
      { ...common, status: 'error', errorCode: 'STATEMENT_FAILED' },
      { ...common, status: 'error', errorCode: 'PARAMETER_INVALID' },
    ]);
    expect(printed(events)).not.toContain('planted');
  });

  test('each statement leaves one span, with no value', async () => {
    const spans = [];
    const startActiveSpan = (name, { attributes }, run) =>
      run({
        setAttributes: (more) => Object.assign(attributes, more),
        setStatus() {},
        end: () => spans.push({ name, ...attributes }),
      });
    const api = Symbol.for('opentelemetry.js.api.1');
    const { pool } = open();
    await pool.query(WHO);
    vi.stubGlobal(api, { trace: { getTracer: () => ({ startActiveSpan }) } });
    onTestFinished(() => vi.unstubAllGlobals());
    await pool.query('select $1::text', ['planted']);
    await failureOf((await pool.connect()).query('SELECT $1::int', ['planted']));
    expect(spans).toMatchObject([
      { name: 'SELECT', 'db.system.name': 'postgresql', 'db.query.text': 'select $1::text' },
      { name: 'SELECT', 'db.response.status_code': '22P02', 'error.type': 'STATEMENT_FAILED' },
    ]);
    expect(printed(spans)).not.toContain('planted');
  });

  test.each(['name', 'portal'])('a `%s` that is not text is refused, and costs no connection', async (key) => {
    const { pool } = open({ maxConnections: 1 });
    const error = await failureOf(pool.query({ text: 'SELECT $1', values: [1], [key]: 7 }));
    expect([error.code, pool.totalCount]).toEqual(['PARAMETER_INVALID', 0]);
  });

  test('a value that cannot be sent fails that statement alone', async () => {
    const { pool } = open({ maxConnections: 1 });
    await expect(pool.query('SELECT $1::json', [{ n: 1n }])).rejects.toThrow('BigInt');
    expect(await value(pool, 'SELECT 1')).toBe(1);
  });
});

test('a program that never calls close ends by itself, and gains no process handler', async () => {
  const program = `
    import { Lakebase } from '@lakeauth/lakebase';
    import { ServicePrincipal } from '@lakeauth/providers';
    const handlers = () => process.eventNames().map((name) => String(name) + process.listenerCount(name)).join();
    const before = handlers();
    const pool = Lakebase.fromEnv({ idleTimeoutMs: 3_600_000 }).as(ServicePrincipal.fromEnv());
    const client = await pool.connect();
    await pool.query('SELECT 1');
    client.release();
    console.log(pool.idleCount, handlers() === before);`;
  const args = ['--import=tsx', '--input-type=module', '-e', program];
  const cwd = join(import.meta.dirname, '../../..');
  expect((await promisify(execFile)(process.execPath, args, { env, cwd, timeout: 55_000 })).stdout).toBe('2 true\n');
});
