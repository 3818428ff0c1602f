import { realpathSync } from 'node:fs';
import { type Env, isDeployedApp } from '@lakeauth/core/internal';
import { CleanUp } from '../clean-up.js';
import { CommandError } from '../command-error.js';
import { isConsoleCall } from '../console/compare.js';
import { describeReply } from '../console/entries.js';
import { Feed } from '../console/feed.js';
import { serveConsole } from '../console/routes.js';
import { ConsoleState } from '../console/state.js';
import { type Log, sayOnce } from '../log.js';
import { type Project, readProject } from '../project/project.js';
import { projectWarnings } from '../project/warnings.js';
import type { ProxyContext } from '../proxy/context.js';
import { reservePort } from '../proxy/ports.js';
import { startProxy } from '../proxy/server.js';
import { type TypesWatcher, watchTypes } from '../types/watch.js';
import type { Backend } from '../workspace/backend.js';
import { appEnvironment } from './app-environment.js';
import { auditFilter, readableAudit } from './app-output.js';
import { type AppCommand, AppProcess, defaultCommand } from './app-process.js';
import { adviceFor, adviceForUnbuilt, lackingScope, requestNotices, USE_TLS } from './notices.js';
import { watchSettings } from './watch-settings.js';

const MORE_PORTS = 20;

export interface DevOptions {
  readonly cwd: string;
  readonly env: Env;
  readonly log: Log;
  /** Where the app's stderr goes. */
  readonly stderr: NodeJS.WritableStream;
  readonly port: number;
  /** Takes the next free port if `port` is in use. */
  readonly orNextPort?: boolean;
  readonly appPort?: number;
  readonly profile?: string;
  readonly tls?: boolean;
  /** Deletes the data that `persist` has kept. */
  readonly reset?: boolean;
  /** The origin of a front-end dev server that passes requests on to the proxy. */
  readonly origin?: string;
  /** The app signs users in itself, as one that is hosted elsewhere does. */
  readonly signIn?: boolean;
  readonly jsonAudit?: boolean;
  /** The folder of query files whose types are kept up to date. */
  readonly queries?: string;
  /** In place of the project's own. */
  readonly command?: AppCommand;
}

/** Everything that `lakeauth dev` started. */
export interface Dev {
  readonly url: string;
  readonly backend: Backend;
  /** Absent when the project has no app yet. */
  readonly app?: { readonly process: AppProcess; readonly port: number };
  stop(hurry?: AbortSignal): Promise<void>;
}

/** Starts the workspace, the proxy and the app. They stop last first, as the app may need the workspace to the end. */
export function startDev(options: DevOptions): Promise<Dev> {
  const cleanUp = new CleanUp<[hurry?: AbortSignal]>();
  return cleanUp.guard(() => start(options, cleanUp));
}

async function start(options: DevOptions, cleanUp: CleanUp<[hurry?: AbortSignal]>): Promise<Dev> {
  const { env, log, origin, signIn } = options;
  assertNotDeployed(env);
  const project = readProject(realpathSync(options.cwd), env);
  for (const { message, fix } of projectWarnings(project)) log(`Warning: ${message} ${fix}`);
  const command = options.command?.length ? options.command : defaultCommand(project);
  if (command && options.appPort && options.appPort === options.port) {
    throw new CommandError('--port and --app-port must differ: the proxy listens on one, and the app on the other.');
  }

  const [feed, say] = [new Feed(), sayOnce(log)];
  let types: TypesWatcher | undefined;
  const backend = await startBackend(project, options, say, () => {
    feed.changed();
    types?.refresh();
  });
  cleanUp.add(() => backend.close());
  // Before the app starts, as it imports what this writes.
  types = await watchTypes(project, backend, options);
  cleanUp.add(types.close);
  const view = new ConsoleState({
    backend,
    feed,
    appUrl: command && `${origin ?? ''}/`,
    onLackingScope: (scope) => say(lackingScope(scope, project)),
  });
  cleanUp.add(
    watchSettings(project, env, (notice) => {
      log(notice);
      view.notice = notice;
      feed.changed();
    }),
  );

  const port = command ? await reservePort(options.appPort) : undefined;
  const { url, close } = await listen({ ...proxyFor(view), appPort: port, origin, signIn, say }, options);
  cleanUp.add(close);
  if (!command || !port) return { url, backend, stop: cleanUp.run };

  const output = auditFilter({
    onAudit(event) {
      view.addAudit(event);
      return options.jsonAudit ? undefined : readableAudit(event);
    },
    onText(text) {
      if (backend.simulation) for (const advice of adviceFor(text)) say(advice);
      const unbuilt = adviceForUnbuilt(text, project);
      if (unbuilt) say(unbuilt);
    },
  });
  // Not a pipe, which would stall the app once the terminal had gone.
  output.on('data', (chunk) => options.stderr.write(chunk));
  options.stderr.on('error', () => {});
  const appEnv = { ...appEnvironment(project, backend, { shell: env, port, url, log, signIn }), LAKEAUTH_DEV: '1' };
  const app = await AppProcess.start(command, project.folder, appEnv, output);
  cleanUp.add((hurry) => app.stop(hurry));
  return { url, backend, app: { process: app, port }, stop: cleanUp.run };
}

/** Each is loaded when it is needed, so that `--profile` does not wait for DuckDB. */
async function startBackend(project: Project, options: DevOptions, say: Log, onReload: () => void): Promise<Backend> {
  const { profile } = options;
  if (profile !== undefined) {
    return (await import('../workspace/profile-backend.js')).startProfileBackend(project, { ...options, profile });
  }
  const { startLocalBackend } = await import('../workspace/local-backend.js');
  const backend = await startLocalBackend(project, { ...options, onReload, onTls: () => say(USE_TLS) });
  const notice = requestNotices(project, backend, say);
  backend.simulation?.mock.subscribe((event) => event.type === 'request' && !isConsoleCall() && notice(event.request));
  return backend;
}

/** A front end's dev server passes its requests to one fixed port, so with `--origin` no other will do. */
async function listen(context: ProxyContext, { port: wanted, orNextPort, origin, log }: DevOptions) {
  const last = orNextPort && !origin ? wanted + MORE_PORTS : wanted;
  for (let port = wanted; ; port++) {
    if (port === context.appPort) continue;
    try {
      const proxy = await startProxy(context, port);
      if (port !== wanted) log(`Port ${wanted} is in use, so this takes ${port}.`);
      return proxy;
    } catch (error) {
      if (port >= last) throw error;
    }
  }
}

/** Joins the proxy to the workspace and the console. */
function proxyFor(view: ConsoleState): Omit<ProxyContext, 'say'> {
  const { backend, feed } = view;
  return {
    users: backend.users,
    defaultUser: backend.defaultUser,
    async identityHeaders(user) {
      const headers = { ...(await backend.identityHeaders(user)) };
      if (!view.userAuthorization) delete headers['x-forwarded-access-token'];
      return headers;
    },
    serveConsole: (...args) => serveConsole(view, ...args),
    onReply(user, call, status) {
      const entry = describeReply(user?.email ?? 'visitor', call, status);
      if (entry) feed.add(entry);
    },
  };
}

/** It would let every visitor pick who to be, or make them all the developer. */
function assertNotDeployed(env: Env): void {
  if (env.LAKEAUTH_DEV) {
    throw new CommandError(
      "The app's own command runs lakeauth dev again. Name the server instead: lakeauth dev -- node server.js",
    );
  }
  if (isDeployedApp(env)) {
    throw new CommandError(
      'lakeauth dev does not run inside a deployed Databricks App: make the command in app.yaml start your server. ' +
        'If this is your own machine, unset DATABRICKS_APP_NAME and DATABRICKS_APP_URL.',
    );
  }
}
