import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { startEngine } from '@lakeauth/engine';
import { resolveProvider } from '@lakeauth/providers';
import { mockWorkspace } from '@lakeauth/testing';
import { afterAll, beforeEach, onTestFinished } from 'vitest';
import { runPull } from '../../src/pull/pull-command.js';
import { folderWith } from '../support/folder.js';

export const [ANA, BEN, EVE, OWNER] = ['ana', 'ben', 'eve', 'owner'].map((name) => `${name}@example.com`);
export const USERS = [
  { email: ANA, groups: ['sales', 'emea', 'pii'] },
  { email: BEN, groups: ['sales', 'amer'] },
  { email: EVE, groups: [] },
];
export const YAML = `users: ${JSON.stringify(USERS)}\nscopes: [sql]\nseed: [pulled.sql]`;

/** The fake reads all of `information_schema` for each request. No test changes the objects, so once is enough. */
function remembering(engine) {
  const results = new Map();
  const openSession = async (caller) => ({
    close: async () => {},
    async execute(request) {
      const key = `${caller.userName} ${request.text}`;
      if (!results.has(key)) results.set(key, await (await engine.openSession(caller)).execute(request));
      return results.get(key);
    },
  });
  return { ...engine, openSession };
}

/** A fake that plays the real workspace, for a whole file. Its catalog `corp` belongs to OWNER. */
export async function realWorkspace(sql) {
  const engine = await startEngine({
    sql: `CREATE CATALOG corp; CREATE SCHEMA corp.shop; USE corp.shop;
      ALTER CATALOG corp OWNER TO \`${OWNER}\`;
      GRANT USE CATALOG, USE SCHEMA ON CATALOG corp TO \`account users\`;
      ${sql}`,
  });
  const mock = mockWorkspace({ users: [...USERS, { email: OWNER }], engine: remembering(engine) });
  const server = await mock.listen();
  afterAll(() => server.close().then(() => engine.close()));
  beforeEach(() => mock.reset());

  const envFor = (who) => {
    const token = mock.tokenFor(who, { scopes: ['all-apis'] });
    const home = folderWith({ config: `[dev]\nhost = ${server.origin}\nauth_type = pat\ntoken = ${token}` });
    return { DATABRICKS_CONFIG_FILE: join(home, 'config') };
  };
  const pull = async (names, { as = OWNER, cwd = folderWith({ 'lakeauth.yaml': YAML }), ...options } = {}) => {
    const logged = [];
    const tables = names.map((name) => `corp.shop.${name}`);
    await runPull({ cwd, env: envFor(as), profile: 'dev', tables, log: (line) => logged.push(line), ...options });
    const path = join(cwd, options.out ?? 'pulled.sql');
    return { cwd, path, log: logged.join('\n'), text: readFileSync(path, 'utf8') };
  };
  /** What the catalog answers OWNER, to be changed and served again. */
  const reply = async (path) => {
    const { workspace, provider } = await resolveProvider({ profile: 'dev', env: envFor(OWNER), audit: false });
    return (await workspace.fetch(provider, `/api/2.1/unity-catalog/${path}`)).json();
  };
  const serve = (path, answer) =>
    mock.onRequest('GET', `/api/2.1/unity-catalog/${path}`, ({ request }) => {
      const given = typeof answer === 'function' ? answer(request) : answer;
      return given instanceof Response ? given.clone() : Response.json(given);
    });
  return { engine, mock, envFor, pull, reply, serve };
}

/** Gives a statement's result for a user, or its error. */
export async function ask(engine, who, text) {
  const { groups = [] } = USERS.find(({ email }) => email === who) ?? {};
  const caller = who === 'app' ? { kind: 'app', userName: 'app', groups } : { kind: 'user', userName: who, groups };
  const session = await engine.openSession(caller);
  const request = { text, parameters: [], readOnly: false, signal: new AbortController().signal };
  return session.execute(request).catch((error) => ({ error: error.message }));
}

/** An engine that has loaded a pulled file. */
export async function copyFrom({ path }, sql?) {
  const engine = await startEngine({ seed: [path], sql });
  onTestFinished(() => engine.close());
  return engine;
}
