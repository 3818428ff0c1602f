import type { Env } from '@lakeauth/core/internal';
import { createCertificate } from '../certificate.js';
import { CleanUp } from '../clean-up.js';
import { messageOf } from '../command-error.js';
import { type Log, oneLine } from '../log.js';
import { type Project, scopeNames } from '../project/project.js';
import { granteeWarnings } from '../project/warnings.js';
import type { Backend } from './backend.js';
import { FileWatcher } from './file-watcher.js';
import { LiveEngine } from './live-engine.js';
import { localSettings, platformEnv, type Services, startServices } from './services.js';
import { Simulation } from './simulation.js';
import { watchForTls } from './tls-hint.js';
import { trustCertificates } from './trust.js';

interface LocalOptions {
  readonly env: Env;
  readonly tls?: boolean;
  readonly log: Log;
  /** A seed was saved, and has loaded or failed to. */
  onReload(): void;
  /** A client spoke TLS to a workspace that does not. */
  onTls(): void;
}

/** Starts the fake workspace on loopback, with the seeded engine and the stand-ins behind it. */
export function startLocalBackend(project: Project, options: LocalOptions): Promise<Backend> {
  const cleanUp = new CleanUp();
  return cleanUp.guard(() => start(project, options, cleanUp));
}

async function start(project: Project, options: LocalOptions, cleanUp: CleanUp): Promise<Backend> {
  const { env: shell, log } = options;
  const local = localSettings(project);
  const seedErrors = new Map<string, string>();
  const reloaded = (seed: string, problem?: string): void => {
    if (problem) seedErrors.set(seed, problem);
    else seedErrors.delete(seed);
    log(problem ?? `${seed} reloaded.`);
    options.onReload();
  };
  const warnOfSeed = (): void => {
    for (const { message, fix } of granteeWarnings(engine.current.grantees, local.users))
      log(`Warning: ${message} ${fix}`);
    for (const warning of engine.current.warnings) log(`Warning: ${oneLine(warning, 700)}`);
  };

  const engine = await LiveEngine.start(local.seed, (error) => {
    reloaded('Seed', error && `The seed did not reload, and the last good one stays in use.\n${error}`);
    if (!error) warnOfSeed();
  });
  cleanUp.add(() => engine.close());
  warnOfSeed();

  const services = await startServices(project, { engine, shell, log, recordLimit: 0 });
  const { mock, postgres, resourceEnv } = services;
  cleanUp.add(() => mock.expireSessions());
  if (postgres) {
    cleanUp.add(() => postgres.close());
    const watcher = new FileWatcher(() =>
      postgres.reset().then(
        () => reloaded('Postgres seed'),
        (error: unknown) => reloaded('Postgres seed', `The Postgres seed did not reload.\n${messageOf(error)}`),
      ),
    ).watch(local.postgres?.seed ?? []);
    cleanUp.add(() => watcher.close());
  }

  const simulation = new Simulation(services, engine, scopeNames(project.scopes), seedErrors);
  return {
    description: 'Local workspace',
    users: local.users,
    env: await serve(services, options, cleanUp),
    resourceEnv,
    identityHeaders: async (user) => simulation.headersFor(user),
    simulation,
    close: cleanUp.run,
  };
}

/** Listens, and gives the variables that lead the app there. */
async function serve(
  { mock, postgres }: Services,
  { env: shell, tls, onTls }: LocalOptions,
  cleanUp: CleanUp,
): Promise<Record<string, string>> {
  const certificate = tls ? await createCertificate('lakeauth dev') : undefined;
  const server = await mock.listen({ tls: certificate });
  cleanUp.add(() => server.close());
  const front = certificate ? undefined : await watchForTls(server.origin, onTls);
  cleanUp.add(() => front?.close());
  const certificates = [certificate?.cert, postgres?.certificate].filter((pem) => pem !== undefined);
  const trust = certificates.length > 0 ? await trustCertificates(certificates, shell) : undefined;
  cleanUp.add(() => trust?.remove());

  const noProxy = [shell.no_proxy ?? shell.NO_PROXY, '127.0.0.1'].filter(Boolean).join(',');
  return {
    ...platformEnv(server.env),
    // With TLS the host can be bare, as the platform gives it.
    DATABRICKS_HOST: front?.origin ?? new URL(server.origin).host,
    ...postgres?.env,
    ...trust?.forNode,
    ...(tls && trust?.forOthers),
    NO_PROXY: noProxy,
    no_proxy: noProxy,
  };
}
