import { once } from 'node:events';
import { request } from 'node:http';
import { createInterface } from 'node:readline';
import { PassThrough } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { init } from '../../src/project/init.js';
import { startDev } from '../../src/run/start.js';
import { folderWith } from './folder.js';

export const ANA = 'ana@example.com';
export const BEN = 'ben@example.com';
export const PLAIN_APP = fileURLToPath(new URL('plain-app.mjs', import.meta.url));
export const CUSTOMERS = 'SELECT name, contact FROM main.sandbox.sales_customers ORDER BY id';
/** A Postgres seed in which each user may see one row. */
export const TODOS = `CREATE TABLE todos (owner text, title text);
INSERT INTO todos VALUES ('${ANA}', 'Ana alone'), ('${BEN}', 'Ben alone');
ALTER TABLE todos ENABLE ROW LEVEL SECURITY;
CREATE POLICY own ON todos USING (owner = current_user);
GRANT SELECT ON todos TO PUBLIC;`;

/** `lakeauth dev` in this process, over the plain app. Without a lakeauth.yaml in `files`, `init` writes one. */
export async function runProject({ files = {}, env = {}, cleanUp = onTestFinished, ...options } = {}) {
  const cwd = options.cwd ?? folderWith(files, cleanUp);
  if (!files['lakeauth.yaml'] && !options.profile && !options.cwd) init(cwd);
  const logged = [];
  const command = [process.execPath, PLAIN_APP];
  const printed = [];
  const stderr = new PassThrough().on('data', (chunk) => printed.push(chunk));
  const dev = await startDev({ cwd, env, port: 0, log: (line) => logged.push(line), stderr, command, ...options });
  cleanUp(() => dev.stop());
  const as = (user, path = '/', more = {}) =>
    send(dev.url, path, { ...more, headers: { ...(user && { 'x-lakeauth-user': user }), ...more.headers } });
  const seenBy = async (...args) => JSON.parse((await as(...args)).text);
  return {
    ...dev,
    cwd,
    logged,
    as,
    seenBy,
    stderr: () => Buffer.concat(printed).toString(),
    /** Makes the app write to its stderr. */
    print: (text) => as(ANA, '/stderr', { body: text }),
    /** The console's activity list, as far as the first line with this call. */
    async activityUntil(call) {
      const [events] = await once(request(`${dev.url}/.lakeauth/events`).end(), 'response');
      const entries = [];
      for await (const line of createInterface(events)) {
        const { entry } = JSON.parse(line.slice('data: '.length) || '{}');
        if (entry && entries.push(entry) && entry.call === call) break;
      }
      events.on('error', () => {}).destroy();
      return entries;
    },
    state: () => seenBy(ANA, '/.lakeauth/state'),
    query: (user, statement) =>
      seenBy(user, '/api/2.0/sql/statements', {
        body: JSON.stringify({ statement, warehouse_id: dev.backend.resourceEnv.DATABRICKS_WAREHOUSE_ID }),
      }),
    post: (path, body) =>
      as(undefined, `/.lakeauth/${path}`, {
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify(body),
      }),
  };
}

/** Not `fetch`, which would tidy the path and refuse to set some headers. */
export async function send(origin, path, { body, ...options } = {}) {
  const [reply] = await once(
    request(origin, { path, method: body ? 'POST' : 'GET', ...options }).end(body),
    'response',
  );
  return { status: reply.statusCode, headers: reply.headers, text: Buffer.concat(await reply.toArray()).toString() };
}

export const claimsOf = (token) => JSON.parse(Buffer.from(token.split('.')[1], 'base64url').toString());
