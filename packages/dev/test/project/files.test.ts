import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { stringify } from 'yaml';
import { init } from '../../src/project/init.js';
import { readProject } from '../../src/project/project.js';
import { folderWith } from '../support/folder.js';

const read = (files) => readProject(folderWith({ 'seed.sql': '', ...files }));
const ANA = 'users: [{ email: ana@example.com }]\n';

// lakeauth.yaml is a stored format. Add to this sample, but never change what it means.
const FIRST_FORMAT = `users:
  - { email: ana@example.com, name: Aña, groups: [emea, 007] }
  - email: ben@example.com # a comment
    groups: sales
scopes: [sql, "catalog.tables:read"]
seed: [seed.sql]
`;
const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');

test.each([
  ['clean', FIRST_FORMAT],
  ['with a BOM and CRLF', `\uFEFF${FIRST_FORMAT.replaceAll('\n', '\r\n')}`],
  ['with CR alone', FIRST_FORMAT.replaceAll('\n', '\r')],
  ['in UTF-16 LE', utf16(FIRST_FORMAT)],
  ['in UTF-16 BE', utf16(FIRST_FORMAT).swap16()],
  ['with a Latin-1 comment', Buffer.concat([Buffer.from(FIRST_FORMAT), Buffer.from('# é\n', 'latin1')])],
])('lakeauth.yaml reads the same %s', (_, content) => {
  const { local, folder } = read({ 'lakeauth.yaml': content });
  expect(local).toEqual({
    app: { groups: [] },
    persist: false,
    users: [
      { email: 'ana@example.com', name: 'Aña', groups: ['emea', '007'] },
      { email: 'ben@example.com', name: 'ben', groups: ['sales'] },
    ],
    scopes: ['sql', 'catalog.tables:read'].map((name) => ({ name, where: 'lakeauth.yaml:5' })),
    seed: [join(folder, 'seed.sql')],
  });
});

test("a tool's arguments keep the types that they were written with", () => {
  const given =
    "{ n: 5, rate: -1.50, on: true, none: ~, quoted: '5', zip: 007, id: 9007199254740993, in: [a, { b: 1 }] }";
  const { local } = read({
    'lakeauth.yaml': `${ANA}models: { name: a, replies: { match: a, tool: t, arguments: ${given} } }`,
  });
  const typed = {
    n: 5,
    rate: -1.5,
    on: true,
    none: null,
    quoted: '5',
    zip: '007',
    id: '9007199254740993',
    in: ['a', { b: 1 }],
  };
  expect(local.models[0].replies).toEqual([{ match: 'a', tool: 't', arguments: typed }]);
});

test('the stand-ins read as the mock takes them, and an id stays exact', () => {
  const { local, folder } = read({
    'lakeauth.yaml': `${ANA}postgres:
models: [{ name: chat, upstream: 'http://127.0.0.1:1/v1', replies: [{ match: 007, text: "yes" }], allow: app }]
genie: [{ id: sales, questions: [{ match: top, sql: SELECT 1 }] }]
jobs: [{ id: 9007199254740993, sql: [seed.sql] }]
handlers: seed.sql`,
  });
  expect(local).toMatchObject({
    postgres: { seed: [] },
    models: [
      { name: 'chat', upstream: 'http://127.0.0.1:1/v1', replies: [{ match: '007', text: 'yes' }], allow: ['app'] },
    ],
    genie: [{ id: 'sales', questions: [{ match: 'top', sql: 'SELECT 1' }] }],
    jobs: [{ id: '9007199254740993', sql: [join(folder, 'seed.sql')] }],
    handlers: join(folder, 'seed.sql'),
  });
});

test('a fence or a no-break space within a text is left alone', () => {
  const text = '```\n\u00a0- note:\u00a0x\n```';
  const users = 'users: [{ email: a@b, name: Ana\u00a0Lee }]';
  const yaml = `${users}\nmodels:\n  - name: m\n    replies:\n      - match: x\n        text: |\n${text.replace(/^/gm, ' '.repeat(10))}`;
  const { local } = read({ 'lakeauth.yaml': yaml });
  expect([local.users[0].name, local.models[0].replies[0].text]).toEqual(['Ana\u00a0Lee', text]);
});

test('anchors and merge keys work', () => {
  const yaml = 'users:\n  - &a { email: a@example.com, groups: [x] }\n  - { <<: *a, email: b@example.com }';
  expect(read({ 'lakeauth.yml': yaml }).local.users[1]).toMatchObject({ email: 'b@example.com', groups: ['x'] });
});

test.each([
  ['lakeauth.yaml', '', /^lakeauth.yaml:1: users needs at least one/],
  ['lakeauth.yaml', `${ANA}scope: [sql]`, /^lakeauth.yaml:2: scope is not a setting.*users, scopes, seed/],
  ['lakeauth.yaml', 'users:\n  - email: a@b\n    group: x', /^lakeauth.yaml:3: users\[0\].group is not a setting/],
  ['lakeauth.yaml', 'users:\n  - name: Ana', /^lakeauth.yaml:2: users\[0\].email is missing/],
  ['lakeauth.yaml', 'users:\n  - email: ana', /:2: users\[0\].email must be an e-mail/],
  ['lakeauth.yaml', 'users:\n  - email: a@b\n  - email: A@b', /:3: users\[1\] repeats/],
  ['lakeauth.yaml', 'users:\n  - email: a@b\n    groups: x, y', /:3: .*must be a list/],
  ['lakeauth.yaml', `${ANA}scopes: sql, files`, /:2: scopes must be one scope/],
  ['lakeauth.yaml', `${ANA}\nseed: [gone.sql]`, /:3: seed\[0\] names gone.sql, which does not exist/],
  ['lakeauth.yaml', `${ANA}seed: *other`, /:2: seed refers to \*other/],
  ['lakeauth.yaml', `${ANA}${ANA}`, /:2: .*unique/],
  ['lakeauth.yaml', 'users:\n\t- email: a@b', /:2: Tabs/],
  ['lakeauth.yaml', 'users:\n  - &a { <<: *a }', /:2: .*must be a mapping/],
  ['lakeauth.yaml', Buffer.from(FIRST_FORMAT, 'latin1'), /:2: this line is not UTF-8/],
  ['lakeauth.yaml', `${ANA}models: [chat]`, /:2: models\[0\] must be written as \{ name: \.\.\. \}/],
  ['lakeauth.yaml', `${ANA}models: [{ name: a }, { name: a }]`, /:2: models\[1\] repeats a/],
  ['lakeauth.yaml', `${ANA}models: { name: a, upstream: 'localhost:11434' }`, /:2: models.upstream must be a URL/],
  ['lakeauth.yaml', `${ANA}models: { name: a, family: gpt }`, /:2: models.family must be claude, gemini or gpt-oss/],
  ['lakeauth.yaml', `${ANA}models: { name: a, replies: { match: a, arguments: { a: 1 } } }`, /arguments needs a tool/],
  ['lakeauth.yaml', `${ANA}models: { name: a, replies: { match: a, tool: t, arguments: [1] } }`, /must be a mapping/],
  [
    'lakeauth.yaml',
    `${ANA}models: { name: a, replies: { match: a, tool: t, arguments: &a { a: *a } } }`,
    /1000 values/,
  ],
  ['lakeauth.yaml', `${ANA}models: { name: a, replies: [{ match: x }] }`, /:2: models.replies\[0\].text is missing/],
  ['lakeauth.yaml', `${ANA}genie: { id: a, questions: [{ match: x }] }`, /:2: .* needs text or sql/],
  ['lakeauth.yaml', `${ANA}jobs: { id: nightly }`, /:2: jobs.id must be a whole number/],
  ['lakeauth.yaml', `${ANA}jobs: { id: 1, sql: gone.sql }`, /:2: jobs.sql names gone.sql, which does not exist/],
  ['lakeauth.yaml', `${ANA}postgres: true`, /:2: postgres must be \{ seed/],
  ['lakeauth.yaml', `${ANA}handlers: gone.mjs`, /:2: handlers names gone.mjs/],
  ['lakeauth.yaml', `\`\`\`yaml\n${ANA}\`\`\``, /^lakeauth.yaml:1: this line is a Markdown code fence/],
  ['app.yaml', 'command: [a]\n```', /^app.yaml:2: this line is a Markdown code fence/],
  ['app.yaml', '~~~\ncommand: [a]\n~~~', /^app.yaml:1: this line is a Markdown code fence/],
  ['app.yaml', 'command:\u00a0[a]\nenv: []', /^app.yaml:1: this line has a no-break space/],
  ['app.yaml', 'command:\n  -\u00a0node', /^app.yaml:2: this line has a no-break space/],
  ['app.yaml', 'env:\n  - name:\u00a0A', /^app.yaml:2: this line has a no-break space/],
  ['lakeauth.yaml', 'users: [{ email:\u00a0a@b }]', /^lakeauth.yaml:1: this line has a no-break space/],
  ['databricks.yml', 'resources:\n\u00a0\u00a0apps: { a: {} }', /^databricks.yml:2: this line has a no-break space/],
  ['app.yaml', '\ncommand: node server.js', /^app.yaml:2: command must be a list/],
  ['app.yaml', 'env:\n  A: b', /^app.yaml:1: env must be a list/],
  ['app.yaml', 'env:\n  - name: A\n    value_from: x', /^app.yaml:2: env\[0\] needs value or valueFrom/],
  ['databricks.yml', 'resources:\n  apps:\n    a: {}\n    b: {}', /several apps \(a, b\)/],
])('a mistake in %s is named with its line: %j', (name, content, message) => {
  expect(() => read({ [name]: content })).toThrow(message);
});

test('any name or group that YAML can hold comes through', () => {
  const word = fc
    .string({ unit: 'grapheme', minLength: 1 })
    .filter((text) => text === text.trim() && !text.includes('\uFFFD'));
  const comesThrough = fc.property(word, fc.array(word), (name, groups) => {
    const users = [{ email: 'a@example.com', name, groups }];
    expect(read({ 'lakeauth.yaml': stringify({ users }) }).local.users).toEqual(users);
  });
  fc.assert(comesThrough, { seed: 1, numRuns: 50 });
});

test('init writes a project that reads, and overwrites nothing', () => {
  const folder = folderWith({
    'seed.sql': 'mine',
    'databricks.yml': 'resources: { apps: { a: { user_api_scopes: [files] } } }',
  });
  expect(init(folder)).toEqual(['lakeauth.yaml', 'lakeauth.seed.sql']);
  expect(readFileSync(join(folder, 'seed.sql'), 'utf8')).toBe('mine');
  expect(readProject(folder).scopes).toMatchObject([{ name: 'files' }]);
  expect(() => init(folder)).toThrow(/lakeauth.yaml exists already/);
});
