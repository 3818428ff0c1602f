import type { Env } from '@lakeauth/core/internal';
import { type AppConfig, findMisplacedScopes, readAppConfig } from './app-yaml.js';
import { type BundleApp, readBundleApp } from './bundle.js';
import { type DeclaredScope, type LakeauthYaml, readLakeauthYaml } from './lakeauth-yaml.js';
import { withoutPlaceholder } from './resources.js';
import { findYaml, readYaml } from './yaml-file.js';

/** What the files in an app's folder say. Any of them may be absent. */
export interface Project {
  readonly folder: string;
  readonly local?: LakeauthYaml;
  readonly bundle?: BundleApp;
  /** The command and the variables each come from the bundle's `config`, or else from `app.yaml`. */
  readonly app?: AppConfig;
  /** The file and line at which `app.yaml` lists scopes in vain. */
  readonly misplacedScopes?: string;
  /** The scopes that users' tokens get locally. */
  readonly scopes: readonly DeclaredScope[];
}

/** `env` may set the bundle's variables, as `BUNDLE_VAR_<name>`. */
export function readProject(folder: string, env: Env = {}): Project {
  const read = (stem: string) => {
    const path = findYaml(folder, stem);
    return path ? readYaml(path, folder) : undefined;
  };
  const [lakeauthYaml, appYaml] = [read('lakeauth'), read('app')];
  const local = lakeauthYaml && readLakeauthYaml(lakeauthYaml);
  const bundle = readBundleApp(folder, env);
  const config = bundle?.config;
  const isReplaced = config?.command && config.env;
  const own = appYaml && !isReplaced ? readAppConfig(appYaml, 'valueFrom') : undefined;
  const entries = config?.env ?? own?.env ?? [];
  return {
    folder,
    local,
    bundle,
    app: (config ?? own) && { command: config?.command ?? own?.command, env: entries.map(withoutPlaceholder) },
    misplacedScopes: appYaml && findMisplacedScopes(appYaml),
    scopes: local?.scopes ?? bundle?.scopes ?? [],
  };
}

export function scopeNames(scopes: readonly DeclaredScope[]): string[] {
  return [...new Set(scopes.map(({ name }) => name))];
}

/** The id of the warehouse that the project's files name outright, if they do. */
export function namedWarehouseId({ app, bundle }: Project): string | undefined {
  const literal = (name: string) => app?.env.find((entry) => entry.name === name)?.value?.trim();
  return (
    literal('DATABRICKS_WAREHOUSE_ID') ||
    warehouseIdInPath(literal('DATABRICKS_HTTP_PATH')) ||
    [...(bundle?.resources.values() ?? [])].find(({ kind }) => kind === 'sql_warehouse')?.value
  );
}

export function warehouseIdInPath(httpPath = ''): string | undefined {
  return /\/(?:warehouses|endpoints)\/([\w-]+)/.exec(httpPath)?.[1];
}

/** The variables to which the app's `env` gives a value outright. */
export function literalEnv({ app }: Project): Record<string, string> {
  return Object.fromEntries(
    (app?.env ?? []).flatMap(({ name, value }) => (value === undefined ? [] : [[name, value]])),
  );
}
