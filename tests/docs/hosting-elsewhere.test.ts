// Runs the guide's servers exactly as they are printed, under `lakeauth dev --sign-in`, over the built packages.
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { init } from '../../packages/dev/src/project/init.js';
import { startDev } from '../../packages/dev/src/run/start.js';
import { launchBrowser, noBrowser } from '../../packages/dev/test/support/browser.js';
import { ANA, BEN } from '../../packages/dev/test/support/dev.js';
import { folderWith } from '../../packages/dev/test/support/folder.js';
import { ROOT } from '../../scripts/packages.js';

const GUIDE = readFileSync(join(ROOT, 'docs/hosting-elsewhere.md'), 'utf8');
/** Starts the server again whenever it is killed, as a host would. */
const SUPERVISOR = `
  import { spawn } from 'node:child_process';
  import { writeFileSync } from 'node:fs';
  (function start() {
    const server = spawn(process.execPath, ['server.mjs'], { stdio: 'inherit' });
    writeFileSync('pid', String(server.pid));
    server.on('exit', (code, signal) => (signal === 'SIGKILL' ? start() : process.exit(code)));
  })();`;

async function serve(heading) {
  const server = /^```ts\n(.*?)^```/ms.exec(GUIDE.split(`# ${heading}\n`)[1])[1];
  const cwd = folderWith({ 'server.mjs': server, 'host.mjs': SUPERVISOR });
  symlinkSync(join(ROOT, 'tests/node_modules'), join(cwd, 'node_modules'));
  init(cwd);
  const [env, command] = [{ SESSION_SECRET: 'sample' }, [process.execPath, 'host.mjs']];
  const stderr = new PassThrough().resume();
  const dev = await startDev({ cwd, env, port: 0, log() {}, stderr, command, signIn: true });
  onTestFinished(() => dev.stop());
  const pid = () => Number(readFileSync(join(cwd, 'pid'), 'utf8'));
  async function restart() {
    const old = pid();
    process.kill(old, 'SIGKILL');
    await vi.waitFor(() => expect([0, old]).not.toContain(pid()), 30_000);
  }
  return { url: dev.url, mock: dev.backend.simulation.mock, restart };
}

describe.skipIf(noBrowser)('in Chromium', () => {
  async function visitors(url) {
    const browser = await launchBrowser();
    onTestFinished(() => browser.close());
    const received = [];
    const signIn = async (email) => {
      const page = await (await browser.newContext()).newPage();
      page.on('response', (response) => received.push(response.url(), response.allHeaders().then(JSON.stringify)));
      expect((await page.goto(`${url}/customers`)).status()).toBe(401);
      await page.goto(`${url}/login`);
      await page.getByRole('link', { name: email }).click();
      await page.waitForURL(`${url}/customers`);
      return page;
    };
    const pages = [await signIn(ANA), await signIn(BEN)];
    const rowsOf = async (page) => {
      const body = await (await page.goto(`${url}/customers`)).json();
      return body.code ?? body.map(({ id }) => id);
    };
    return { pages, received, rows: () => Promise.all(pages.map(rowsOf)) };
  }
  const logOut = (page) => page.evaluate(() => fetch('/logout', { method: 'POST' }).then(({ status }) => status));

  test('two users of the Express sample each see their own rows, also after their tokens expire and the app restarts', async () => {
    const { url, mock, restart } = await serve('Sign in with Express');
    const refreshes = [];
    mock.subscribe(({ request }) => request?.path.endsWith('/v1/token') && refreshes.push(request.status));
    const { pages, received, rows } = await visitors(url);
    expect(await rows()).toEqual([[1, 3], [2]]);

    // Twice, so that the second restart depends on the rotated tokens having been stored.
    for (const _ of [1, 2]) {
      refreshes.length = 0;
      mock.expireTokens();
      await restart();
      expect([await rows(), refreshes]).toEqual([
        [[1, 3], [2]],
        [200, 200],
      ]);
    }

    const cookies = await Promise.all(pages.map((page) => page.context().cookies()));
    const decoded = cookies.flat().map(({ value }) => Buffer.from(value, 'base64').toString());
    expect([...(await Promise.all(received)), ...decoded].join()).not.toMatch(/eyJraWQ|\.refresh[\da-f]{32}/);
    expect(await logOut(pages[0])).toBe(204);
    await pages[0].context().addCookies(cookies[0]);
    expect(await rows()).toEqual(['USER_TOKEN_MISSING', [2]]);
  }, 180_000);

  test('two users of the Hono sample each see their own rows, until one signs out', async () => {
    const { url } = await serve('Sign in with Hono');
    const { pages, rows } = await visitors(url);
    expect(await rows()).toEqual([[1, 3], [2]]);
    expect(await logOut(pages[1])).toBe(204);
    expect(await rows()).toEqual([[1, 3], 'USER_TOKEN_MISSING']);
  }, 180_000);
});

test('the Hono sample refuses a damaged cookie as it does an absent one', async () => {
  const { url } = await serve('Sign in with Hono');
  const response = await fetch(`${url}/callback?code=a&state=b`, { headers: { cookie: 'pending=%7Bdamaged' } });
  expect([response.status, await response.text()]).toEqual([401, expect.stringContaining('USER_TOKEN_INVALID')]);
}, 180_000);
