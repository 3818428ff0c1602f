import { execFile } from 'node:child_process';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { mockWorkspace } from '@lakeauth/testing';
import { adapterConformance } from '@lakeauth/testing/conformance';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { ANA, BEN, jwt } from '../support/sample-workspace.js';
import { onLoopback } from '../support/servers.js';

const require = createRequire(import.meta.url);
const dir = import.meta.dirname;
const mock = mockWorkspace({ users: [{ email: ANA }, { email: BEN }] });
mock.onSql('customers', ({ caller }) => [{ name: `customer of ${caller.email}` }]);
let workspace;
let site;

beforeAll(async () => {
  const env = { PATH: process.env.PATH, HOME: process.env.HOME, NEXT_TELEMETRY_DISABLED: '1' };
  rmSync(join(dir, '.next'), { recursive: true, force: true });
  await promisify(execFile)(process.execPath, [require.resolve('next/dist/bin/next'), 'build'], { cwd: dir, env });

  workspace = await mock.listen();
  for (const [name, value] of Object.entries({ ...env, ...workspace.env, NODE_ENV: 'production' }))
    vi.stubEnv(name, value);
  vi.spyOn(console, 'error').mockImplementation(() => {});
  vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  const app = require('next')({ dir, hostname: '127.0.0.1' });
  await app.prepare();
  site = await onLoopback(createServer(app.getRequestHandler()));
}, 300_000);

afterAll(() => {
  site?.close();
  return workspace?.close();
});

const get = (path, headers) => fetch(site.origin + path, { headers });

describe('after a `next build` with no Databricks variables', () => {
  test.each([
    ['a server component', '/customers'],
    ['a route handler', '/api/customers'],
  ])("%s caches no user's data for another", async (_, path) => {
    for (const [email, other] of [
      [ANA, BEN],
      [BEN, ANA],
      [ANA, BEN],
    ]) {
      const response = await get(path, mock.headersFor(email));
      const body = await response.text();
      expect(body).toContain(`customer of ${email}`);
      expect(body).not.toContain(other);
      expect(response.headers.get('cache-control') ?? '').not.toMatch(/s-maxage|public/);
    }
    const anonymous = await get(path, {});
    expect([anonymous.ok, (await anonymous.text()).includes('customer of')]).toEqual([false, false]);
  });

  test('with `user`, a page acts as the user of its own cookie, whatever is forwarded', async () => {
    const page = async (cookie) => (await get('/own', { ...mock.headersFor(BEN), cookie })).text();
    expect(await page('')).toContain('signed out');
    for (const email of [ANA, BEN]) expect(await page(`jwt=${jwt({ sub: email })}`)).toContain(`customer of ${email}`);
  });

  test('a server action runs as the user who posted the form', async () => {
    const [, action] = /name="(\$ACTION_ID_\w+)"/.exec(await (await get('/action')).text());
    for (const email of [ANA, BEN]) {
      const body = new FormData();
      body.set(action, '');
      const headers = mock.headersFor(email);
      const origin = `https://${headers['x-forwarded-host']}`;
      const init = { method: 'POST', body, headers: { ...headers, origin }, redirect: 'manual' };
      const response = await fetch(`${site.origin}/action`, init);
      expect(decodeURIComponent(response.headers.get('location'))).toContain(`found=customer of ${email}`);
    }
  });

  test('a layout and its page that both refuse leave one audit event for each request', async () => {
    process.stderr.write.mockClear();
    for (const email of [ANA, BEN]) await (await get('/nested', mock.headersFor(email, { scopes: [] }))).text();
    const lines = process.stderr.write.mock.calls
      .map(([line]) => String(line))
      .filter((line) => line.includes('request.authorize'));
    const events = lines.map((line) => JSON.parse(line));
    expect(events).toMatchObject([ANA, BEN].map((email) => ({ user: { email }, errorCode: 'SCOPE_MISSING' })));
  });

  test("nothing of a user's was written to Next.js's caches", () => {
    const files = readdirSync(join(dir, '.next'), { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile() && /fetch-cache|server/.test(entry.parentPath))
      .map((entry) => join(entry.parentPath, entry.name));
    expect(files.length).toBeGreaterThan(0);
    expect(files.filter((file) => file.includes('fetch-cache') || readFileSync(file, 'utf8').includes(ANA))).toEqual(
      [],
    );
  });

  const serve = async (app) => {
    globalThis.conformanceApp = app;
    return { origin: site.origin, close() {} };
  };
  for (const { name, run } of adapterConformance({ serve })) test(name, run);
});
