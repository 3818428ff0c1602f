import { relative } from 'node:path';
import { isAppOnlyScope } from '@lakeauth/core/internal';
import type { RecordedRequest } from '@lakeauth/testing';
import { type Log, oneLine } from '../log.js';
import { literalEnv, type Project } from '../project/project.js';
import { KINDS, type Kind, requestedResources } from '../project/resources.js';
import type { Backend } from '../workspace/backend.js';
import { npmScripts } from './app-process.js';

// What the terminal says when the app does something that fails here, or that would fail once deployed.

export const USE_TLS = 'The app speaks HTTPS to the local workspace, which serves plain HTTP. Start again with --tls.';

const SDK_OVERRIDE = '"overrides": { "@databricks/appkit": { "@databricks/sdk-experimental": "0.17.0" } }';

/** Errors of calls that never reach the workspace, so that only the app's output tells of them. */
const ADVICE_BY_ERROR: readonly [RegExp, string][] = [
  // How Node and Python report `https://` put before a host that has its scheme already.
  [/(ENOTFOUND|EAI_AGAIN) http\b(?![.-])|host='http', port=443|https:\/\/http:\/\/127\./, USE_TLS],
  [
    /ECONNREFUSED 127\.0\.0\.1:443\b/,
    'A client has dropped the port of DATABRICKS_HOST, as @databricks/sdk-experimental does before 0.17. Use a later ' +
      `one. For AppKit, add this to package.json and run npm install: ${SDK_OVERRIDE}`,
  ],
];

/** The advice for an error in the app's output that comes of running against the local workspace. */
export function adviceFor(output: string): string[] {
  return ADVICE_BY_ERROR.filter(([error]) => error.test(output)).map(([, advice]) => advice);
}

/** The advice for an app whose command starts a build that has not been made, as in a fresh template. */
export function adviceForUnbuilt(output: string, { folder }: Project): string | undefined {
  const missing = /Cannot find module '([^']+)'/.exec(output)?.[1];
  const file = missing && relative(folder, missing).replaceAll('\\', '/');
  if (!file || !/^(dist|build)\//.test(file)) return undefined;
  const { dev } = npmScripts(folder);
  const start = `The app's command needs ${oneLine(file, 100)}, which has not been built.`;
  if (typeof dev !== 'string') return `${start} Build the app first.`;
  return `${start} Run its dev script: ${dev.includes('lakeauth') ? '' : 'npx lakeauth dev -- '}npm run dev`;
}

const KIND_BY_SCOPE = new Map<string | undefined, Kind>([
  ['sql', 'sql_warehouse'],
  ['genie', 'genie_space'],
  ['files', 'volume'],
  ['jobs', 'job'],
  ['model-serving', 'serving_endpoint'],
]);

/** Returns the listener for the app's requests to the local workspace. */
export function requestNotices(project: Project, backend: Backend, say: Log): (request: RecordedRequest) => void {
  const mapped = requestedResources(project).filter(({ variables }) => variables.length > 0);
  const isMapped = (kind: Kind): boolean =>
    mapped.some((resource) => resource.kind === kind) ||
    (kind === 'sql_warehouse' && (project.app?.env ?? []).some(({ name }) => /WAREHOUSE|HTTP_PATH/i.test(name)));
  return ({ method, path, unserved, scope, resource }) => {
    if (unserved) {
      const call = `${method} ${oneLine(path, 200)}`;
      return say(
        `The local workspace does not serve ${call}. To answer it, name a \`handlers\` file in lakeauth.yaml.`,
      );
    }
    const kind = KIND_BY_SCOPE.get(scope);
    const variable = kind && KINDS[kind].variable;
    if (kind === 'serving_endpoint' && resource !== undefined) {
      // The app has that name from somewhere other than the variable.
      const isOwnName = resource.startsWith('databricks-') || Object.values(literalEnv(project)).includes(resource);
      if (isOwnName || resource !== backend.resourceEnv[KINDS[kind].variable]) return;
    }
    if (project.app && variable && backend.resourceEnv[variable] && !isMapped(kind)) {
      say(`Warning: ${variable} is set here, but the platform sets it only if app.yaml maps it with valueFrom.`);
    }
  };
}

/** The notice for a call as a user that needs a scope which the app has not declared. */
export function lackingScope(scope: string, { local, bundle }: Project): string {
  const start = `A call as a user needs the scope ${oneLine(scope, 80)}`;
  if (isAppOnlyScope(scope)) return `${start}, which no app can declare. Make that call as the app.`;
  const inLakeauthYaml = local?.scopes || !bundle ? ', and to scopes in lakeauth.yaml' : '';
  return `${start}. Add it to user_api_scopes in databricks.yml${inLakeauthYaml}, and start again.`;
}
