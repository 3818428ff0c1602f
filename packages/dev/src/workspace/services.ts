import { randomBytes } from 'node:crypto';
import type { Env } from '@lakeauth/core/internal';
import { type MockVolumeEntry, type MockWorkspace, mockWorkspace, type SqlEngine } from '@lakeauth/testing';
import { CommandError, messageOf } from '../command-error.js';
import { DamagedData } from '../data/damaged-data.js';
import type { Log } from '../log.js';
import { type LocalPostgres, startPostgres } from '../postgres/index.js';
import type { LakeauthYaml } from '../project/lakeauth-yaml.js';
import { namedWarehouseId, type Project, scopeNames } from '../project/project.js';
import { KINDS, type Resource, requestedResources } from '../project/resources.js';
import { assignStandIns, type StandIn, type StandInKind, volumePath } from './assign-stand-ins.js';
import { addHandlers } from './handlers.js';

/** What a project's files describe, running. Whoever starts it closes `postgres`. */
export interface Services {
  readonly mock: MockWorkspace;
  readonly postgres?: LocalPostgres;
  readonly standIns: readonly StandIn[];
  /** The variables that name the app's resources. */
  readonly resourceEnv: Readonly<Record<string, string>>;
}

interface ServiceOptions {
  readonly engine: SqlEngine & { readonly volumes: readonly string[] };
  readonly shell: Env;
  readonly log: Log;
  readonly recordLimit?: number;
  readonly volumeFiles?: Map<string, MockVolumeEntry>;
  /** A folder in which Postgres keeps its data. */
  readonly kept?: string;
}

/** Every workspace has the foundation models, so an app may call one without asking for it as a resource. */
const FOUNDATION_MODELS = 'databricks-*';

/** The project's `lakeauth.yaml`, without which there is no local workspace. */
export function localSettings({ local }: Project): LakeauthYaml {
  if (local) return local;
  throw new CommandError('There is no lakeauth.yaml in this folder. Run `lakeauth init` to write one.');
}

/** Of a mock's variables, those that the platform sets. The others name resources, which is up to the project. */
export function platformEnv(env: Record<string, string>): Record<string, string> {
  const isPlatform = (name: string): boolean => /^DATABRICKS_(HOST|CLIENT_\w+|WORKSPACE_ID|APP_NAME)$/.test(name);
  return Object.fromEntries(Object.entries(env).filter(([name]) => isPlatform(name)));
}

/** Makes the fake workspace with its stand-ins and handlers, and starts Postgres if the app uses Lakebase. */
export async function startServices(project: Project, options: ServiceOptions): Promise<Services> {
  const local = localSettings(project);
  const resources = requestedResources(project, options.shell);
  const standIns = assignStandIns(resources, local, options.engine.volumes);
  const mock = createMock(project, standIns, options);
  if (local.handlers) await addHandlers(local.handlers, mock);
  const postgres = await postgresFor(project, resources, mock, options);

  const fixed: Env = { ...postgres?.env, DATABRICKS_WAREHOUSE_ID: mock.env.DATABRICKS_WAREHOUSE_ID };
  // A warehouse is the exception: there is only one, so the shell's id would lead nowhere.
  const shellWins = resources.flatMap(({ kind, variables }) =>
    kind === 'sql_warehouse' ? [] : variables.filter((name) => options.shell[name]),
  );
  const pairs = [
    [KINDS.sql_warehouse.variable, fixed.DATABRICKS_WAREHOUSE_ID],
    ...resources.flatMap(({ kind, variables }) => variables.map((name) => [name, fixed[KINDS[kind].variable]])),
    ...standIns.flatMap(({ value, variables }) => variables.map((name) => [name, value])),
  ].filter(([name = '', value]) => value && !shellWins.includes(name));
  return { mock, postgres, standIns, resourceEnv: Object.fromEntries(pairs) };
}

function createMock(project: Project, standIns: readonly StandIn[], options: ServiceOptions): MockWorkspace {
  const { users, app, models = [], genie = [], jobs = [] } = localSettings(project);
  const defaults = (wanted: StandInKind): string[] =>
    standIns.filter(({ kind, isDefault }) => kind === wanted && isDefault).map(({ value }) => value);
  const foundation = models.some(({ name }) => name === FOUNDATION_MODELS) ? [] : [FOUNDATION_MODELS];
  try {
    return mockWorkspace({
      users,
      scopes: scopeNames(project.scopes),
      engine: withOpenVolumes(options.engine, defaults('volume')),
      app: { ...app, clientSecret: randomBytes(24).toString('hex') },
      // Single-use, which is the stricter of a workspace's two settings.
      signIn: { clientSecret: randomBytes(24).toString('hex'), singleUseRefreshTokens: true },
      warehouse: { id: namedWarehouseId(project) },
      models: [...models, ...[...defaults('serving_endpoint'), ...foundation].map((name) => ({ name }))],
      genie: [...genie, ...defaults('genie_space').map((id) => ({ id }))],
      jobs: [...jobs, ...defaults('job').map((id) => ({ id }))],
      recordLimit: options.recordLimit,
      volumeFiles: options.volumeFiles,
    });
  } catch (error) {
    throw new CommandError(messageOf(error).replace(/^mockWorkspace/, 'lakeauth.yaml'));
  }
}

/**
 * Lets everyone use these volumes until the seed creates them. They are kept out of the engine, where the grants on
 * their catalog and schema would also change who may read the seed's tables.
 */
function withOpenVolumes(engine: ServiceOptions['engine'], paths: readonly string[]): SqlEngine {
  return {
    openSession: (...args) => engine.openSession(...args),
    catalogEntry: engine.catalogEntry?.bind(engine),
    async checkVolume(caller, volume, privilege) {
      const path = volumePath(`${volume.catalog}.${volume.schema}.${volume.name}`);
      if (paths.includes(path) && !engine.volumes.map(volumePath).includes(path)) return;
      await engine.checkVolume(caller, volume, privilege);
    },
  };
}

/** Unless lakeauth.yaml asks for Postgres, the rest of the app can run without it. */
async function postgresFor(
  project: Project,
  resources: readonly Resource[],
  mock: MockWorkspace,
  { shell, log, kept }: ServiceOptions,
): Promise<LocalPostgres | undefined> {
  const { users, postgres } = localSettings(project);
  if (!postgres && !resources.some(({ kind }) => kind === 'postgres' || kind === 'database')) return undefined;
  if (!postgres && shell.PGHOST) {
    log('The app gets the PGHOST of your shell. For a local Lakebase instead, add `postgres: {}` to lakeauth.yaml.');
    return undefined;
  }
  try {
    return await startPostgres({ mock, users, seed: postgres?.seed ?? [], folder: project.folder, kept });
  } catch (error) {
    if (postgres || error instanceof DamagedData || !(error instanceof CommandError)) throw error;
    log(`Warning: the app's database is not served. ${error.message}`);
    return undefined;
  }
}
