import { readFile } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { extname } from 'node:path';
import { parseJsonObject } from '@lakeauth/core/internal';
import { cookieName, findUser } from '../proxy/admission.js';
import { Refusal } from '../proxy/context.js';
import type { Simulation } from '../workspace/simulation.js';
import { listTables, viewAs } from './compare.js';
import type { ConsoleState } from './state.js';

const MAX_BODY_BYTES = 1024 * 1024;
const FILES = ['index.html', 'console.css', 'console.js', 'dom.js', 'query.js', 'activity.js', 'privilege.js'];
const TYPES: Record<string, string> = { '.html': 'text/html', '.css': 'text/css', '.js': 'text/javascript' };
const HEADERS = {
  'cache-control': 'no-store',
  'x-content-type-options': 'nosniff',
  'content-security-policy': "default-src 'self'; img-src data:; base-uri 'none'; frame-ancestors 'none'",
};

/** The console's page and the calls that it makes. No reply holds a token. */
export async function serveConsole(
  context: ConsoleState,
  path: string,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const begin = (type: string) => response.writeHead(200, { ...HEADERS, 'content-type': `${type}; charset=utf-8` });
  const sendJson = (value: unknown): void => void begin('application/json').end(JSON.stringify(value));
  const file = path || 'index.html';
  if (request.method === 'GET' && FILES.includes(file)) {
    const content = await readFile(new URL(`./page/${file}`, import.meta.url));
    return void begin(TYPES[extname(file)] as string).end(content);
  }
  switch (`${request.method} ${path}`) {
    case 'GET state':
      return sendJson(stateFor(context, request));
    case 'GET tables':
      return sendJson(await listTables(simulationOf(context), context.backend.users));
    case 'GET events': {
      begin('text/event-stream').flushHeaders();
      const stop = context.feed.watch((message) => response.write(`data: ${JSON.stringify(message)}\n\n`));
      return void response.once('close', stop);
    }
    case 'POST user': {
      const email = encodeURIComponent(userNamed(context, (await readBody(request)).email).email);
      response.setHeader('set-cookie', `${cookieName(request)}=${email}; Path=/; HttpOnly; SameSite=Lax`);
      return sendJson({});
    }
    case 'POST settings':
      applySetting(context, await readBody(request));
      context.feed.changed();
      return sendJson({});
    case 'POST reset':
      await readBody(request);
      await simulationOf(context).data.reset();
      return sendJson({});
    case 'POST query': {
      const simulation = simulationOf(context);
      const { statement, database = 'warehouse' } = await readBody(request);
      if (typeof statement !== 'string' || !statement.trim()) throw new Refusal(400, 'Type a statement first.');
      if (database !== 'warehouse' && !(database === 'postgres' && simulation.services.postgres)) {
        throw new Refusal(400, 'There is no such database.');
      }
      const everyone = [...context.backend.users.map(({ email }) => email), 'app'];
      return sendJson(await Promise.all(everyone.map((who) => viewAs(simulation, database, who, statement))));
    }
    default:
      throw new Refusal(404, 'The console has no such page.');
  }
}

function stateFor(context: ConsoleState, request: IncomingMessage): object {
  const { backend, appUrl, scopeUse, userAuthorization } = context;
  const { simulation } = backend;
  return {
    workspace: backend.description,
    appUrl,
    local: simulation !== undefined,
    current: findUser(request, backend)?.email,
    users: backend.users.map((user) => ({ ...user, expired: simulation?.isExpired(user) ?? false })),
    scopes: simulation?.scopes ?? [],
    scopeUse: scopeUse?.report,
    seedError: [...(simulation?.data.problems.values() ?? [])].join('\n') || undefined,
    notice: context.notice,
    dataFolder: simulation?.data.path,
    userAuthorization,
  };
}

function applySetting(context: ConsoleState, { setting, name, value }: Record<string, unknown>): void {
  if (typeof value !== 'boolean') throw new Refusal(400, 'A setting is either true or false.');
  if (setting === 'userAuthorization') context.userAuthorization = value;
  else if (setting === 'expired') simulationOf(context).setExpired(userNamed(context, name), value);
  else {
    const simulation = simulationOf(context);
    const scope = setting === 'scope' && simulation.scopes.find((one) => one.name === name);
    if (!scope) throw new Refusal(400, 'There is no such setting.');
    simulation.setGranted(scope.name, value);
  }
}

function userNamed({ backend }: ConsoleState, email: unknown) {
  const user = backend.users.find((one) => one.email === email);
  if (!user) throw new Refusal(400, 'There is no such user.');
  return user;
}

function simulationOf({ backend }: ConsoleState): Simulation {
  if (!backend.simulation) throw new Refusal(409, 'This works only with the local workspace, not with --profile.');
  return backend.simulation;
}

async function readBody(request: IncomingMessage): Promise<Record<string, unknown>> {
  // A form on another site cannot send this type.
  if (!request.headers['content-type']?.startsWith('application/json')) throw new Refusal(415, 'Send JSON.');
  if (!(Number(request.headers['content-length']) <= MAX_BODY_BYTES))
    throw new Refusal(413, 'Send at most 1 MB, with its length.');
  const body = parseJsonObject(Buffer.concat(await request.toArray()).toString());
  if (!body) throw new Refusal(400, 'The body is not a JSON object.');
  return body;
}
