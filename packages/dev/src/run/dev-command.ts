import { once } from 'node:events';
import { consoleUrl } from '../proxy/admission.js';
import { connectWhenUp } from '../proxy/ports.js';
import type { StandInKind } from '../workspace/assign-stand-ins.js';
import type { Services } from '../workspace/services.js';
import { type Dev, type DevOptions, startDev } from './start.js';

const SLOW_START_MS = 10_000;
/** npm passes on a Ctrl-C that the terminal has delivered already, so a second signal this soon is an echo. */
const ECHO_MS = 500;

const LABELS: Record<StandInKind, string> = {
  serving_endpoint: 'Models',
  genie_space: 'Genie',
  job: 'Jobs',
  volume: 'Volumes',
};

/** Runs until a signal comes or the app exits. Resolves with the exit code. */
export async function runDev(options: DevOptions): Promise<number> {
  const [stopping, hurry] = [new AbortController(), new AbortController()];
  const signalled = once(stopping.signal, 'abort').then(() => undefined);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.on(signal, () => {
      if (stopping.signal.aborted) return;
      stopping.abort();
      setTimeout(() => process.on('SIGINT', () => hurry.abort()), ECHO_MS).unref();
    });
  }

  const starting = startDev(options);
  // A seed or a sign-in can take long. Nothing outlives this process yet, so a signal need not wait for them.
  const dev = await Promise.race([starting, signalled]);
  if (!dev) return 0;
  announce(dev, options, stopping.signal).catch(() => {});
  const appExit = await Promise.race([signalled, ...(dev.app ? [dev.app.process.exited] : [])]);
  stopping.abort();
  if (appExit !== undefined) options.log(`The app exited with code ${appExit}.`);
  const hint = setTimeout(options.log, 2000, 'Waiting up to 15 s for the app to stop. Press Ctrl-C again to kill it.');
  await dev.stop(hurry.signal);
  clearTimeout(hint);
  return appExit ?? 0;
}

async function announce({ url, backend, app }: Dev, options: DevOptions, stopping: AbortSignal): Promise<void> {
  const { log, origin, signIn } = options;
  if (app) {
    const advice = 'It must listen on DATABRICKS_APP_PORT, or you can name its port with --app-port.';
    const hint = setTimeout(log, SLOW_START_MS, `The app is not listening on port ${app.port} yet. ${advice}`);
    (await connectWhenUp(app.port, stopping).finally(() => clearTimeout(hint))).destroy();
  }
  const kept = backend.simulation?.data.path;
  const usage = signIn
    ? "  Sign-in    the app's own. No token is forwarded"
    : `  Scripts    curl -H 'x-lakeauth-user: ${backend.users[0]?.email}' ${url}/`;
  const lines = [
    `Ready at ${url}`,
    `  Console    ${consoleUrl(new URL(url).port, origin)}`,
    ...(origin ? [`  Front end  ${origin}`] : []),
    `  Workspace  ${backend.description}`,
    `  Users      ${backend.users.map(({ email }) => email).join(', ')}`,
    ...(backend.simulation ? describeServices(backend.simulation.services) : []),
    ...(kept ? [`  Data       Postgres and volumes are kept in ${kept}. --reset clears them`] : []),
    app ? usage : '  App        none. Give app.yaml a command, or run: lakeauth dev -- node server.js',
  ];
  log(lines.join('\n'));
}

function describeServices({ standIns, postgres }: Services): string[] {
  const lines = Object.entries(LABELS).flatMap(([wanted, label]) => {
    const names = standIns
      .filter(({ kind }) => kind === wanted)
      .map(({ value, isDefault }) => (isDefault ? `${value} (default stand-in)` : value));
    return names.length > 0 ? [`  ${label.padEnd(11)}${names.join(', ')}`] : [];
  });
  return postgres ? [...lines, `  Lakebase   Postgres at ${postgres.env.PGHOST}:${postgres.env.PGPORT}`] : lines;
}
