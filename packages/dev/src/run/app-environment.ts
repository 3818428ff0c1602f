import type { Env } from '@lakeauth/core/internal';
import type { Log } from '../log.js';
import type { Project } from '../project/project.js';
import { LOOPBACK } from '../proxy/ports.js';
import type { Backend } from '../workspace/backend.js';
import { inheritedEnv } from '../workspace/shell-env.js';

interface Surroundings {
  readonly shell: Env;
  readonly port: number;
  readonly url: string;
  readonly log: Log;
  readonly signIn?: boolean;
}

/** The platform tells each of the common Python servers where to listen, in that server's own words. */
const PORT_VARIABLES = ['PORT', 'FLASK_RUN_PORT', 'UVICORN_PORT', 'STREAMLIT_SERVER_PORT', 'GRADIO_SERVER_PORT'];
const HOST_VARIABLES = ['FLASK_RUN_HOST', 'UVICORN_HOST', 'STREAMLIT_SERVER_ADDRESS', 'GRADIO_SERVER_NAME'];

/** What else it sets for them, which the app's own `env` may change. */
const SERVER_DEFAULTS = {
  PYTHONUNBUFFERED: '1',
  GRADIO_ANALYTICS_ENABLED: 'false',
  STREAMLIT_BROWSER_GATHER_USAGE_STATS: 'false',
  STREAMLIT_SERVER_HEADLESS: 'true',
  STREAMLIT_SERVER_ENABLE_CORS: 'false',
  STREAMLIT_SERVER_ENABLE_XSRF_PROTECTION: 'false',
};

/** The developer's variables without their Databricks settings, then the app's own `env`, then the platform's. */
export function appEnvironment(project: Project, backend: Backend, surroundings: Surroundings): Env {
  const { shell, port, url, log, signIn } = surroundings;
  const platform: Env = {
    ...backend.env,
    ...(signIn && appConnection(backend.simulation?.mock.env ?? shell)),
    DATABRICKS_APP_NAME: project.bundle?.name ?? 'app',
    DATABRICKS_APP_PORT: String(port),
    DATABRICKS_APP_URL: url,
    ...Object.fromEntries(PORT_VARIABLES.map((name) => [name, String(port)])),
    ...Object.fromEntries(HOST_VARIABLES.map((name) => [name, LOOPBACK])),
  };
  const own = new Map(Object.entries(backend.resourceEnv).filter(([, value]) => value !== undefined));
  for (const { name, value: written, valueFrom = '', where, wasPlaceholder } of project.app?.env ?? []) {
    const value =
      written ?? backend.resourceEnv[name] ?? shell[name] ?? project.bundle?.resources.get(valueFrom)?.value;
    if (Object.hasOwn(platform, name)) {
      const matters = /^(DATABRICKS_|PG)/.test(name) && value !== platform[name];
      if (matters) log(`Warning: ${where}: ${name} is ignored, because lakeauth dev sets it.`);
    } else if (value === undefined) {
      log(`Warning: ${where}: ${name} has no value here. Set it in your shell to give it one.`);
    } else if (wasPlaceholder) {
      log(`${where}: ${name} holds a placeholder, so the app gets another value here. Fill it in before you deploy.`);
    } else if (name === 'DATABRICKS_AUTH_TYPE' && value !== 'pat') {
      log(
        `Warning: ${where}: with ${name} set, a client of Databricks' SDK that is given a user's token ignores it and ` +
          "acts as the app, here and once deployed. Remove the variable, or give each such client the auth type 'pat'.",
      );
    }
    own.set(name, value);
  }
  const inherited = inheritedEnv(shell, Boolean(platform.PGHOST));
  // No DATABRICKS_AUTH_TYPE, as on the platform: it would make Databricks' SDK ignore a user's token. The client id and
  // secret already end that SDK's search before any method that calls a cloud's metadata address.
  return { ...SERVER_DEFAULTS, ...inherited, ...Object.fromEntries(own), ...platform };
}

/** The client that `OAuthSignIn.fromEnv` reads: the local workspace's, or with a profile the developer's own. */
function appConnection(env: Env): Env {
  return Object.fromEntries(Object.entries(env).filter(([name]) => /^DATABRICKS_OAUTH_CLIENT_(ID|SECRET)$/.test(name)));
}
