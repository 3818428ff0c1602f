import type { Env } from '@lakeauth/core/internal';
import { createCertificate } from '../certificate.js';
import { CleanUp } from '../clean-up.js';
import { openDataFolder } from '../data/data-folder.js';
import type { Log } from '../log.js';
import { type Project, scopeNames } from '../project/project.js';
import type { Backend } from './backend.js';
import { FileWatcher } from './file-watcher.js';
import { LiveEngine } from './live-engine.js';
import { LocalData } from './local-data.js';
import { postgresSetup } from './postgres-setup.js';
import { localSettings, platformEnv, type Services, startServices } from './services.js';
import { Simulation } from './simulation.js';
import { watchForTls } from './tls-hint.js';
import { trustCertificates } from './trust.js';

interface LocalOptions {
  readonly env: Env;
  readonly tls?: boolean;
  /** Deletes the kept data first. */
  readonly reset?: boolean;
  readonly log: Log;
  /** A saved seed or a reset has taken effect, or failed to. */
  onReload(): void;
  /** A client spoke TLS to a workspace that does not. */
  onTls(): void;
}

const NOTHING_KEPT = 'There is nothing to reset: without `persist` in lakeauth.yaml, every start is afresh.';

/** Starts the fake workspace on loopback, with the seeded engine and the stand-ins behind it. */
export function startLocalBackend(project: Project, options: LocalOptions): Promise<Backend> {
  const cleanUp = new CleanUp();
  return cleanUp.guard(() => start(project, options, cleanUp));
}

async function start(project: Project, options: LocalOptions, cleanUp: CleanUp): Promise<Backend> {
  const { env: shell, log } = options;
  const settings = localSettings(project);
  const folder = settings.persist ? await openDataFolder(project.folder, options.reset) : undefined;
  cleanUp.add(() => folder?.close());
  if (options.reset) log(folder ? `Deleted the data in ${folder.path}.` : NOTHING_KEPT);

  let data: LocalData | undefined;
  const engine = await LiveEngine.start(settings.seed, async (error) => data?.seedSaved(error));
  cleanUp.add(() => engine.close());
  const volumeFiles = folder?.files ?? new Map();
  const services = await startServices(project, {
    engine,
    shell,
    log,
    recordLimit: 0,
    volumeFiles,
    kept: folder?.postgres,
  });
  const { mock, postgres, resourceEnv } = services;
  cleanUp.add(() => mock.expireSessions());
  cleanUp.add(() => postgres?.close());
  const watcher = new FileWatcher(async () => data?.postgresSeedSaved());
  cleanUp.add(() => watcher.close());

  const env = await serve(services, options, cleanUp);
  const setUp = postgresSetup(project, services, { shell, served: env }, cleanUp);
  if (settings.postgres?.setup) log(`Running postgres.setup: ${settings.postgres.setup}`);
  await setUp();
  data = new LocalData({ settings, services, engine, volumeFiles, folder, log, setUp, onChange: options.onReload });
  watcher.watch(settings.postgres?.seed ?? []);

  const simulation = new Simulation(services, engine, scopeNames(project.scopes), data);
  return {
    description: 'Local workspace',
    users: settings.users,
    env,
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
