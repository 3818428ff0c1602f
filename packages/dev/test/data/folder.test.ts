import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openDataFolder } from '../../src/data/data-folder.js';
import { localWorkspace } from '../../src/index.js';
import { ANA, runProject } from '../support/dev.js';
import { folderWith } from '../support/folder.js';

const PATH = '/Volumes/main/s/v/a.txt';
const entry = (text) => ({ modified: 5, bytes: Buffer.from(text) });

async function projectWithFile() {
  const project = folderWith();
  const { files, path, close } = await openDataFolder(project);
  files.set(PATH, entry('kept'));
  close();
  return { project, path };
}
const contentsOf = (path) =>
  readdirSync(path, { recursive: true, withFileTypes: true })
    .filter((one) => one.isFile())
    .map(({ parentPath, name }) => [name, readFileSync(join(parentPath, name), 'latin1')]);

test('any name and any bytes come back, and a deleted file does not', async () => {
  const project = folderWith();
  const names = ['a', 'A', 'é', 'e\u0301', 'x\n"y"', '..\\..\\z', 'n\0l', 'w'.repeat(900), 'tsconfig.json'];
  const entries = new Map(names.map((name) => [`/Volumes/a/b/c/${name}`, entry(`\n${name}\n`)]));
  entries.set('/Volumes/a/b/c/empty', entry('')).set('/Volumes/a/b/c/folder', { modified: 7 });
  const first = await openDataFolder(project);
  for (const [path, value] of entries) first.files.set(path, value);
  first.files.set(PATH, entry('gone')).delete(PATH);
  first.close();
  writeFileSync(join(first.path, 'volumes/.DS_Store'), 'not ours');
  writeFileSync(join(first.path, 'volumes/scratch-1'), 'half an upload');
  expect(new Map((await openDataFolder(project)).files)).toEqual(entries);
  expect(existsSync(join(first.path, 'volumes/scratch-1'))).toBe(false);
});

test('git ignores all of it', async () => {
  const { project } = await projectWithFile();
  const git = (...args) => execFileSync('git', args, { cwd: project, encoding: 'utf8', stdio: 'pipe' });
  git('init');
  expect(git('status', '--porcelain', '--ignored')).toBe('!! .lakeauth/\n');
});

const storedFile = (path) => join(path, 'volumes', readdirSync(join(path, 'volumes'))[0]);
test.each([
  ['a newer format', (path) => writeFileSync(join(path, 'format.json'), '{"version":2}'), /newer lakeauth.*format 2/],
  ['an emptied format.json', (path) => truncateSync(join(path, 'format.json')), /format.json is missing or damaged/],
  ['no format.json', (path) => rmSync(join(path, 'format.json')), /format.json is missing or damaged/],
  [
    'a file cut short',
    (path) => truncateSync(storedFile(path), 58),
    /holds "\/Volumes\/main\/s\/v\/a.txt", is damaged/,
  ],
  ['an emptied file', (path) => truncateSync(storedFile(path)), /is damaged. Delete it to keep the rest/],
])('%s is named and left as it is, until a reset', async (_, damage, message) => {
  const { project, path } = await projectWithFile();
  damage(path);
  const before = contentsOf(path);
  const error = await openDataFolder(project).catch((failure) => failure);
  expect(error.message).toMatch(message);
  expect(error.message).toMatch(/Nothing was deleted.*--reset/);
  expect(contentsOf(path)).toEqual(before);
  (await openDataFolder(project, true)).close();
  expect((await openDataFolder(project)).files.size).toBe(0);
});

test('a file in the way of the folder is named', async () => {
  await expect(openDataFolder(folderWith({ '.lakeauth': 'mine' }))).rejects.toThrow(/cannot be kept in .*\.lakeauth/);
});

test("a dead command's lock does not count, even if another process now has its id", async () => {
  const { project, path } = await projectWithFile();
  await openDataFolder(project);
  const [own] = readdirSync(join(path, 'locks'));
  writeFileSync(join(path, 'locks', own.replace(/^\d+/, process.ppid)), 'node lakeauth dev');
  expect((await openDataFolder(project)).files.has(PATH)).toBe(true);
  expect(readdirSync(join(path, 'locks'))).toEqual([own]);
});

test("another container's lock cannot be checked, so it holds even against a reset, until it is deleted", async () => {
  const { project, path } = await projectWithFile();
  const lock = join(path, 'locks', `${process.pid}-0123456789abcdef`);
  writeFileSync(lock, 'node lakeauth dev');
  const before = contentsOf(path);
  await expect(openDataFolder(project, true)).rejects.toThrow(`If it has already ended, delete ${lock}`);
  expect(contentsOf(path)).toEqual(before);
  rmSync(lock);
  expect((await openDataFolder(project)).files.has(PATH)).toBe(true);
});

test('localWorkspace() neither reads nor writes the folder', async () => {
  const { project, path } = await projectWithFile();
  const seed = 'CREATE SCHEMA main.s; CREATE VOLUME main.s.v; GRANT ALL PRIVILEGES ON CATALOG main TO `app`';
  writeFileSync(join(project, 'seed.sql'), seed);
  writeFileSync(join(project, 'lakeauth.yaml'), `users: [{ email: ${ANA} }]\nseed: seed.sql\npersist: true`);
  const before = contentsOf(path);
  await using local = await localWorkspace({ folder: project });
  const headers = { authorization: `Bearer ${local.tokenFor('app')}` };
  const call = async (init) => (await fetch(`${local.origin}/api/2.0/fs/files${PATH}`, { headers, ...init })).status;
  expect([await call(), await call({ method: 'PUT', body: 'new' })]).toEqual([404, 204]);
  await local.reset();
  expect(contentsOf(path)).toEqual(before);
});

test.each([
  ['', false],
  ['persist: false', false],
  ['persist: True', true],
])('with %j in lakeauth.yaml, the folder is made: %s', async (line, isMade) => {
  const { cwd } = await runProject({ command: [], files: { 'lakeauth.yaml': `users: [{ email: ${ANA} }]\n${line}` } });
  expect(existsSync(join(cwd, '.lakeauth'))).toBe(isMade);
});
