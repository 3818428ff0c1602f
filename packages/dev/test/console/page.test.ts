import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { launchBrowser, noBrowser } from '../support/browser.js';
import { ANA, BEN, CUSTOMERS, runProject, TODOS } from '../support/dev.js';

const eventually = (read) => expect.poll(read, { timeout: 30_000 });

describe.skipIf(noBrowser)('the console in Chromium', () => {
  let browser;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser?.close());

  async function open(path, options = {}) {
    const dev = await runProject(options);
    const page = await browser.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error));
    onTestFinished(async () => {
      await page.close();
      expect(errors).toEqual([]);
    });
    await page.goto(dev.url + path);
    await page.locator('.user').first().waitFor();
    return { dev, page };
  }

  async function run(page, statement) {
    await page.getByLabel('Run a query as everyone').last().fill(statement);
    await page.keyboard.press('Control+Enter');
    await page.getByText(/^Ran as/).waitFor();
    return (who) => page.getByRole('article', { name: who, exact: true });
  }

  test('a visitor picks a user with the keyboard, and arrives where they were going', async () => {
    const { dev, page } = await open('/report?year=2024');
    expect(await page.getByRole('heading', { level: 2 }).allTextContents()).toEqual(['Sign in as']);
    for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
    await page.waitForURL(`${dev.url}/report?year=2024`);
    expect(JSON.parse(await page.textContent('body')).headers['x-forwarded-email']).toBe(BEN);
  });

  test('it never goes on to another origin', async () => {
    const { dev, page } = await open('/.lakeauth/?next=//127.0.0.1:1/');
    await page.getByRole('button', { name: 'Ana' }).click();
    await page.getByRole('button', { name: 'Ana', pressed: true }).waitFor();
    expect(new URL(page.url()).origin).toBe(dev.url);
  });

  test('each switch changes what the app gets, and the outcome appears live', async () => {
    const { dev, page } = await open('/.lakeauth/');
    await page.getByRole('button', { name: 'Ana' }).click();
    await page.getByRole('button', { name: 'Ana', pressed: true }).waitFor();
    const reply = async (user = ANA) => (await dev.as(user, '/api/2.0/sql/warehouses')).text;
    for (const [name, refusal, line, ben] of [
      ['sql', 'required scopes: sql', '403 scope missing', 'required scopes'],
      ["Expire this user's token", 'Invalid Token', '403 expired token', 'RUNNING'],
      ['User authorization is on', 'Invalid access token', '403 invalid token', 'Invalid access token'],
    ]) {
      const box = page.getByRole('checkbox', { name, exact: true });
      await box.press('Space');
      await eventually(reply).toContain(refusal);
      expect(await reply(BEN)).toContain(ben);
      await page.getByRole('cell', { name: line }).first().waitFor();
      // Sent to whatever has the focus, which must still be that box.
      await page.keyboard.press('Space');
      await eventually(reply).toContain('RUNNING');
    }
    const parameters = [{ name: 'n', value: '<b>42' }];
    const body = {
      statement: 'SELECT 42, :n',
      parameters,
      warehouse_id: dev.backend.resourceEnv.DATABRICKS_WAREHOUSE_ID,
    };
    await dev.as(BEN, '/api/2.0/sql/statements', { body: JSON.stringify(body) });
    expect(await page.getByRole('row').filter({ hasText: 'SELECT 42' }).innerText()).toMatch(
      /ben@example.com\s+SQL.*:n = "<b>42".*success/s,
    );
    for (const path of ['/@vite/client', '/client/main.tsx', '/api/report.png', '/last']) await dev.as(ANA, path);
    await page.getByRole('cell', { name: 'GET /last' }).waitFor();
    const latest = (await page.locator('#activity td:nth-child(4) code').allTextContents()).slice(0, 4);
    expect(latest.join()).toMatch(/^GET \/last,GET \/api\/report.png,[^,]*report.png,POST/);
    expect(new Set(await page.locator('#activity .good').allTextContents())).toEqual(new Set(['success']));
  });

  test("the query box shows each identity's view, and does not write", async () => {
    const { page } = await open('/.lakeauth/');
    const view = await run(page, CUSTOMERS);
    expect(await view(ANA).getByRole('cell').allTextContents()).toEqual([
      'Sample One',
      'one@customer.example',
      'Sample Three',
      'three@customer.example',
    ]);
    expect(await view(BEN).getByRole('cell').allTextContents()).toEqual(['Sample Two', '***']);
    const tops = await Promise.all([ANA, BEN, 'app'].map(async (who) => (await view(who).boundingBox()).y));
    expect(new Set(tops).size, 'side by side, at 1280 px').toBe(1);
    await run(page, "INSERT INTO main.ops.page_views VALUES ('x', now())");
    expect(await view('app').innerText()).toContain('This box only reads');
    await run(page, 'SELECT count(*) FROM main.ops.page_views');
    expect(await view('app').getByRole('cell').allTextContents()).toEqual(['0']);
    expect(await view(ANA).innerText()).toContain('INSUFFICIENT_PERMISSIONS');
  });

  test("the seed's tables can be picked in either database, and everything fits a phone", async () => {
    const files = {
      'lakeauth.yaml': `users: [{ email: ${ANA} }, { email: ${BEN} }]\nscopes: files\nseed: s.sql\npostgres: { seed: p.sql }`,
      's.sql': `CREATE TABLE main.default.\`odd-name\` AS SELECT 7 AS n; GRANT ALL PRIVILEGES ON CATALOG main TO \`${BEN}\``,
      'p.sql': TODOS,
    };
    const { dev, page } = await open('/.lakeauth/', { files });
    await page.setViewportSize({ width: 375, height: 700 });
    const cells = (who) => page.getByRole('article', { name: who, exact: true }).getByRole('cell').allTextContents();
    await page.locator('#table').selectOption('main.default.`odd-name`');
    await eventually(() => cells(BEN)).toEqual(['7']);
    await page.locator('#database').selectOption('postgres');
    await page.locator('#table').selectOption('public.todos');
    await eventually(() => cells(BEN)).toEqual([BEN, 'Ben alone']);
    expect(await cells(ANA)).toEqual([ANA, 'Ana alone']);
    expect(await (await run(page, 'DELETE FROM todos'))('app').innerText()).toContain('This box only reads');

    await dev.as(ANA, '/api/2.0/genie/spaces');
    await page.getByText('genie is needed and not declared').waitFor();
    expect(await page.locator('#block').innerText()).toMatch(/^user_api_scopes:\n {2}- genie\n {2}# - files/);
    const overflows = (node) => node.scrollWidth > node.clientWidth;
    for (const part of ['html', '#activity-box']) expect(await page.locator(part).evaluate(overflows)).toBe(false);
  });

  test('the reset button asks first, and says where the data is', async () => {
    const { dev, page } = await open('/.lakeauth/');
    await page.getByText(`kept in ${dev.cwd}/.lakeauth`).waitFor();
    for (const answer of ['dismiss', 'accept']) {
      page.once('dialog', (dialog) => dialog[answer]());
      await page.getByRole('button', { name: 'Reset data' }).click();
    }
    await page.getByText('Done.').waitFor();
    expect(dev.logged).toEqual([expect.stringMatching(/^The data was reset.*restart it/)]);
  });

  test('names, statements, values and errors stay text', async () => {
    const markup = '<img src=x onerror=alert(1)>';
    const files = { 'lakeauth.yaml': JSON.stringify({ users: [{ email: ANA, name: markup, groups: [markup] }] }) };
    const { page } = await open('/.lakeauth/', { files });
    const view = await run(page, `SELECT '${markup}' AS \`${markup}\``);
    expect(await view(ANA).locator('th, td').allTextContents()).toEqual([markup, markup]);
    await run(page, `SELECT \`${markup}\``);
    expect(await view(ANA).innerText()).toContain(markup);
    expect(await page.locator('.user strong').innerText()).toBe(markup);
    expect(await page.locator('img').count()).toBe(0);
  });
});
