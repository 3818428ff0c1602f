// Runs the guides' main samples as a reader would save them, over the built packages.
import { execFile } from 'node:child_process';
import { appendFileSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { promisify } from 'node:util';
import ts from 'typescript';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { init } from '../../packages/dev/src/project/init.js';
import { startDev } from '../../packages/dev/src/run/start.js';
import { ANA, BEN, send } from '../../packages/dev/test/support/dev.js';
import { folderWith } from '../../packages/dev/test/support/folder.js';
import { ROOT } from '../../scripts/packages.js';
import { sample } from '../support/samples.js';

function newProject(files, cleanUp) {
  const cwd = folderWith(files, cleanUp);
  symlinkSync(join(ROOT, 'tests/node_modules'), join(cwd, 'node_modules'));
  init(cwd);
  return cwd;
}

/** Starts a server in a new project, and gives a function that calls it as a user. */
async function serve(server, { seed = '', scopes = 'sql', cleanUp = onTestFinished } = {}) {
  const cwd = newProject({ 'server.mjs': server }, cleanUp);
  appendFileSync(join(cwd, 'seed.sql'), seed);
  const settings = join(cwd, 'lakeauth.yaml');
  writeFileSync(settings, readFileSync(settings, 'utf8').replace('[sql]', `[${scopes}]`));
  const command = [process.execPath, 'server.mjs'];
  const dev = await startDev({ cwd, env: {}, port: 0, log() {}, stderr: new PassThrough().resume(), command });
  cleanUp(() => dev.stop());
  return (user, path, options) => send(dev.url, path, { headers: { 'x-lakeauth-user': user }, ...options });
}

test("the README's example gives each user their own rows", async () => {
  const as = await serve(sample('README.md', 'lakeauth', 'ts'));
  expect(JSON.parse((await as(ANA, '/customers')).text)).toMatchObject([{ id: 1 }, { id: 3 }]);
  expect(JSON.parse((await as(BEN, '/customers')).text)).toMatchObject([{ id: 2, contact: '***' }]);
});

describe('the table guide', () => {
  const cleanUps = [];
  let as;
  const page = async (user, query) => JSON.parse((await as(user, `/api/customers?${query}`)).text);

  beforeAll(async () => {
    const server = ts.transpile(sample('docs/tables.md', 'The server', 'ts'), { target: ts.ScriptTarget.ESNext });
    const seed = `INSERT INTO main.sandbox.sales_customers SELECT id, 'Same', 'emea', NULL FROM range(100, 160);
      INSERT INTO main.sandbox.sales_customers VALUES (-4, '=1+1;@"50%"', 'amer', NULL), (5, NULL, 'amer', NULL);`;
    as = await serve(server, { seed, cleanUp: (step) => cleanUps.unshift(step) });
  });
  afterAll(async () => {
    for (const step of cleanUps) await step();
  });

  test("its pages hold each of a user's rows once, in the order asked for", async () => {
    const [first, second] = [await page(ANA, 'direction=desc'), await page(ANA, 'direction=desc&page=2')];
    const ties = Array.from({ length: 60 }, (_, at) => 100 + at);
    expect([first.count, first.rows.length]).toEqual([62, 50]);
    expect([...first.rows, ...second.rows].map(({ id }) => id)).toEqual([3, 1, ...ties]);
    expect((await page(BEN, '')).count).toBe(3);
  });

  test('a search is taken literally, and a sort or page that is not offered is a 400', async () => {
    expect(await page(BEN, 'search=%25')).toMatchObject({ count: 1, rows: [{ id: -4 }] });
    for (const query of ['sort=contact', 'direction=up', 'page=0', 'page=1.5', 'page=1e9']) {
      expect((await as(BEN, `/api/customers?${query}`)).status, query).toBe(400);
    }
  });

  test('its export is masked, holds no formula, and has a header even with no rows', async () => {
    const header = '\uFEFF"id","name","region","contact"\r\n';
    const rows = [`-4,"'=1+1;'@""50%""","amer","***"`, '2,"Sample Two","amer","***"', '5,,"amer","***"'];
    expect((await as(BEN, '/api/customers.csv?sort=id')).text).toBe(`${header}${rows.join('\r\n')}\r\n`);
    expect((await as(BEN, '/api/customers.csv?search=nobody')).text).toBe(header);
  });
});

test("the volume guide's server stores an upload, and keeps it when the name comes again", async () => {
  const [server, seed] = ['ts', 'sql'].map((language) => sample('docs/volumes.md', 'Upload from a browser', language));
  const as = await serve(server, { seed, scopes: 'files' });
  const path = `/api/files/${encodeURIComponent('a #1.txt')}`;
  const body = 'first '.repeat(100_000);
  expect((await as(ANA, path, { method: 'PUT', body })).status).toBe(201);
  expect((await as(BEN, path, { method: 'PUT', body: 'second '.repeat(100_000) })).status).toBe(409);
  expect((await as(BEN, path)).text === body).toBe(true);
});

test.each(['Test against your seed', 'Test with scripted answers'])('the sample "%s" passes', async (heading) => {
  const cwd = newProject({ 'sample.test.mjs': sample('docs/testing.md', heading, 'ts') });
  const { stdout } = await promisify(execFile)(process.execPath, ['--test-reporter=tap', 'sample.test.mjs'], { cwd });
  expect(stdout).toMatch(/^# pass 1$/m);
});
