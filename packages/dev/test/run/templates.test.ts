import { expect, test } from 'vitest';
import { readProject } from '../../src/project/project.js';
import { lakeauth } from '../support/cli.js';
import { ANA, runProject } from '../support/dev.js';
import { folderWith } from '../support/folder.js';

// What the vendor's app templates do, and what they need in order to run unedited.

const USERS = `users: [{ email: ${ANA} }]\n`;
const bundleWith = (id) => `resources:
  apps:
    app:
      resources:
        - { name: warehouse, sql_warehouse: { id: "${id}" } }
        - { name: space, genie_space: { space_id: "${id}" } }
        - { name: llm, serving_endpoint: { name: "${id}" } }
        - { name: files, uc_securable: { securable_type: VOLUME, securable_full_name: "${id}.a.b" } }
        - { name: db, postgres: { branch: "projects/${id}/branches/main" } }`;
const valuesFor = (id) =>
  [...readProject(folderWith({ 'databricks.yml': bundleWith(id) })).bundle.resources.values()].flatMap(
    ({ value, branch }) => value ?? branch ?? [],
  );

test.each(['placeholder', 'REPLACE_ME', 'your_genie_space_id', 'your-endpoint-name', '<id>', '{project-id}'])(
  '%s counts as no value',
  (id) => expect(valuesFor(id)).toEqual([]),
);

test.each(['01ef34ab', 'your_sales', 'placeholder-finder'])('%s is a value', (id) =>
  expect(valuesFor(id)).toHaveLength(5),
);

test('a placeholder in app.yaml gets the stand-in, which is said, and no way of signing in is forced', async () => {
  const files = {
    'lakeauth.yaml': `${USERS}genie: [{ id: sales }]`,
    'app.yaml': `env:
  - { name: DATABRICKS_GENIE_SPACE_ID, value: your_genie_space_id }
  - { name: DATABRICKS_WAREHOUSE_ID, value: REPLACE_ME }
  - { name: GREETING, value: placeholder }`,
  };
  const dev = await runProject({ files, env: { DATABRICKS_AUTH_TYPE: 'azure-msi' } });
  const { env } = await dev.seenBy(ANA);
  expect(env).not.toHaveProperty('DATABRICKS_AUTH_TYPE');
  expect(env).toMatchObject({
    DATABRICKS_GENIE_SPACE_ID: 'sales',
    DATABRICKS_WAREHOUSE_ID: expect.stringMatching(/^[0-9a-f]+$/),
    GREETING: 'placeholder',
  });
  expect(dev.logged).toEqual([
    expect.stringMatching(/app.yaml:2.*DATABRICKS_GENIE_SPACE_ID holds a placeholder/),
    expect.stringMatching(/app.yaml:3.*DATABRICKS_WAREHOUSE_ID holds a placeholder/),
  ]);
});

test.each([
  ['DATABRICKS_VOLUME_HOME', '/Volumes/main/docs/inbox/{user}', true],
  ['DATABRICKS_VOLUME_HOME', '/Volumes/main/{tenant}/inbox', true],
  ['DATABRICKS_VOLUME_AVATAR', '/Volumes/main/docs/inbox/img/placeholder.png', true],
  ['SERVING_ENDPOINT_URL', 'https://a.invalid/serving-endpoints/{name}/invocations', true],
  ['SERVING_ENDPOINT_PROMPT', 'Answer this: {question}', true],
  ['SERVING_ENDPOINT_PROMPT', '<rules>Be brief</rules>', true],
  ['SERVING_ENDPOINT_TOKEN', 'REPLACE_ME', true],
  ['DATABRICKS_VOLUME_FILES', '/Volumes/<catalog>/<schema>/files', false],
  ['DATABRICKS_JOB_ID', '<job id>', false],
])('%s: %s in app.yaml stays as written: %s', (name, value, stays) => {
  const { app } = readProject(folderWith({ 'app.yaml': JSON.stringify({ env: [{ name, value }] }) }));
  expect(app.env[0].value).toBe(stays ? value : undefined);
});

test("an app that forces a way of signing in is told what that does to a user's token", async () => {
  const files = { 'lakeauth.yaml': USERS, 'app.yaml': 'env: [{ name: DATABRICKS_AUTH_TYPE, value: oauth-m2m }]' };
  expect((await runProject({ files })).logged).toEqual([expect.stringMatching(/app.yaml:1.*acts as the app/)]);
});

test('a foundation model answers unlisted, and only a name that may come from the variable is warned of', async () => {
  const files = {
    'lakeauth.yaml': `${USERS}scopes: model-serving\nmodels: [{ name: chat }, { name: other }]`,
    'app.yaml': 'env: []',
  };
  const dev = await runProject({ files });
  const body = JSON.stringify({ input: 'hello' });
  const ask = async (name) => (await dev.as(ANA, `/serving-endpoints/${name}/invocations`, { body })).status;
  expect([await ask('databricks-gte-large-en'), await ask('other'), await ask('unknown')]).toEqual([200, 200, 404]);
  expect(dev.logged).toEqual([]);
  await ask('chat');
  expect(dev.logged).toEqual([expect.stringContaining('DATABRICKS_SERVING_ENDPOINT_NAME is set here')]);
});

test('a fresh template, whose server is not built, is told to run its dev script', async () => {
  const files = {
    'lakeauth.yaml': USERS,
    'app.yaml': 'command: [node, ./dist/server.js]',
    'package.json': JSON.stringify({ scripts: { dev: 'tsx watch server.ts' } }),
  };
  const { stdout } = await lakeauth(['dev', '--port', '0'], folderWith(files)).done;
  expect(stdout).toContain(
    'dist/server.js, which has not been built. Run its dev script: npx lakeauth dev -- npm run dev',
  );
});
