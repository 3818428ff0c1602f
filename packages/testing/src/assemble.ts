import { Activity } from './activity.js';
import { Principals } from './auth/principals.js';
import { Tokens } from './auth/tokens.js';
import { catalogService } from './catalog/service.js';
import { CustomRoutes } from './custom-routes.js';
import { Faults } from './faults/faults.js';
import { filesService } from './files/service.js';
import { genieService } from './genie/service.js';
import { jobsService } from './jobs/service.js';
import { oidcPath } from './oauth/service.js';
import { SignIns } from './oauth/sign-ins.js';
import type { MockWorkspaceOptions } from './options.js';
import { postgresService } from './postgres/service.js';
import type { RouterContext } from './router.js';
import { scimService } from './scim/service.js';
import type { Service, ServiceContext } from './service.js';
import { servingService } from './serving/service.js';
import { Warehouse } from './sql/warehouse.js';
import { statementsService } from './statements/service.js';
import { thriftService } from './thrift/service.js';
import type { OpenSessions } from './thrift/sessions.js';
import { warehousesService } from './warehouses/service.js';

/** The parts of one fake workspace, wired together. */
export interface Assembly extends RouterContext {
  readonly host: string;
  readonly open: OpenSessions;
}

/** Makes the shared parts, then each service. A new service is a folder of its own and a line in the list here. */
export function assemble(options: MockWorkspaceOptions): Assembly {
  const { workspaceId = '1234567890123456', unifiedHost = false, app = {}, engine } = options;
  const host = hostOf(options.host ?? 'workspace.lakeauth.invalid');
  const principals = new Principals(options.users ?? [], app);
  const tokens = new Tokens(principals, `https://${host}${oidcPath(unifiedHost)}`, workspaceId);
  const activity = new Activity(options.recordLimit ?? 10_000);
  const warehouse = new Warehouse(options.warehouse ?? {}, { host, id: workspaceId }, engine, activity);
  const context: ServiceContext = { workspaceId, principals, tokens, activity, warehouse, engine };

  const thrift = thriftService(context);
  const services: Service[] = [
    thrift,
    statementsService(context),
    warehousesService(context),
    scimService(context),
    catalogService(context),
    filesService(context, options.volumeFiles),
    servingService(context, options.models),
    genieService(context, options.genie),
    jobsService(context, options.jobs),
    postgresService(context, options.postgres),
  ];
  const added = { routes: new CustomRoutes(), faults: new Faults(), hanging: new Set<Request>() };
  const oauth = { signIns: new SignIns(options.signIn, tokens), federation: options.federation };
  return { ...context, ...added, ...oauth, host, app, unifiedHost, services, open: thrift.open };
}

/** The variables that the platform injects, and those that name each service's resources. */
export function environment(
  { principals, workspaceId, services, signIns }: Assembly,
  host: string,
): Record<string, string> {
  return {
    DATABRICKS_HOST: host,
    DATABRICKS_CLIENT_ID: principals.clientId,
    DATABRICKS_CLIENT_SECRET: principals.clientSecret,
    DATABRICKS_WORKSPACE_ID: workspaceId,
    DATABRICKS_APP_NAME: 'mock-app',
    ...signIns.env,
    ...Object.fromEntries(services.flatMap(({ env = {} }) => Object.entries(env))),
  };
}

function hostOf(text: string): string {
  const url = `https://${text.trim().replace(/^https:\/\//i, '')}`;
  if (!URL.canParse(url) || new URL(url).pathname !== '/') {
    throw new TypeError(`mockWorkspace: host must be a name such as "workspace.test", not ${JSON.stringify(text)}.`);
  }
  return new URL(url).host;
}
