import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { lakeauth } from '../support/cli.js';
import { ANA, PLAIN_APP, send } from '../support/dev.js';
import { folderWith } from '../support/folder.js';

const USERS = { 'lakeauth.yaml': `users: [{ email: ${ANA} }]` };
const isAlive = (pid) =>
  /^[^Z\s]/.test(spawnSync('ps', ['-o', 'stat=', '-p', pid], { encoding: 'utf8' }).stdout.trim());

/** As with `npm start`, the server is a grandchild of the command. */
async function startBehindLauncher(nodeOptions = []) {
  const launcher = `require('node:child_process').spawn(process.execPath, ${JSON.stringify([...nodeOptions, PLAIN_APP])}, { stdio: 'inherit' })`;
  const cli = lakeauth(['dev', '--port', '0', '--', 'node', '-e', launcher], folderWith(USERS));
  const [, url] = await cli.printed(/Ready at (\S+)/);
  const { pid, env } = JSON.parse((await send(url, '/', { headers: { 'x-lakeauth-user': ANA } })).text);
  expect(isAlive(pid)).toBe(true);
  return { ...cli, pid, origins: [url, env.DATABRICKS_HOST] };
}

test.each(['SIGINT', 'SIGTERM'])('%s stops everything that it started', async (signal) => {
  const { child, done, pid, origins } = await startBehindLauncher();
  child.kill(signal);
  expect(await done).toMatchObject({ code: 0, stderr: '' });
  await expect.poll(() => isAlive(pid), { timeout: 30_000 }).toBe(false);
  for (const origin of origins) await expect(send(origin, '/')).rejects.toThrow();
});

test('SIGKILL takes the app with it', async () => {
  const { child, pid } = await startBehindLauncher();
  child.kill('SIGKILL');
  await expect.poll(() => isAlive(pid), { timeout: 30_000 }).toBe(false);
});

test('a second Ctrl-C kills an app that ignores the first', async () => {
  const stubborn = ['--import', 'data:text/javascript,process.on("SIGTERM", () => {})'];
  const { child, done, pid, printed } = await startBehindLauncher(stubborn);
  child.kill('SIGINT');
  await printed(/Press Ctrl-C again/);
  expect(isAlive(pid)).toBe(true);
  child.kill('SIGINT');
  await done;
  await expect.poll(() => isAlive(pid), { timeout: 30_000 }).toBe(false);
});

test("when the app exits, so does the command, with the app's code", async () => {
  // Options may follow --run, as those of `npm run dev -- --port 0` do.
  const args = ['dev', '--run', 'node -e "process.exit(3)"', '--port', '0'];
  const { code, stdout } = await lakeauth(args, folderWith(USERS)).done;
  expect([code, stdout]).toEqual([3, expect.stringContaining('The app exited with code 3.')]);
});

test.each(['dev', 'init', 'doctor'])('%s has help', async (name) => {
  expect(await lakeauth([name, '--help'], folderWith()).done).toMatchObject({
    code: 0,
    stdout: expect.stringContaining(`Usage: lakeauth ${name}`),
  });
});

test.each([
  [['dev'], /^\[lakeauth\] There is no lakeauth.yaml in this folder. Run `lakeauth init` to write one.\n$/],
  [['dev', '--port', '8o'], /A port is a number/],
  [['doctr'], /Did you mean doctor/],
])('%j fails with the fix', async (args, message) => {
  expect(await lakeauth(args, folderWith()).done).toMatchObject({ code: 1, stderr: expect.stringMatching(message) });
});
