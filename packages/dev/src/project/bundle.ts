import { dirname, resolve } from 'node:path';
import type { Env } from '@lakeauth/core/internal';
import { CommandError } from '../command-error.js';
import { type AppConfig, readAppConfig } from './app-yaml.js';
import { readBundle } from './bundle-files.js';
import { type BundleValue, unsettledReference } from './bundle-value.js';
import { type DeclaredScope, readScopes } from './lakeauth-yaml.js';
import { isPlaceholder } from './placeholder.js';

/** A resource attached to the app. */
export interface AttachedResource {
  /** The bundle's key for it, such as `genie_space`. A `uc_securable` that is a volume is a `volume`. */
  readonly kind: string;
  /** What `valueFrom` gives, when the bundle alone settles it. */
  readonly value?: string;
  /** For Lakebase, the paths of the branch and the database, when the bundle alone settles them. */
  readonly branch?: string;
  readonly database?: string;
}

/** This folder's app, as `databricks.yml` describes it. */
export interface BundleApp {
  readonly name?: string;
  readonly scopes: readonly DeclaredScope[];
  readonly resources: ReadonlyMap<string, AttachedResource>;
  readonly config?: Partial<AppConfig>;
}

const VALUE_KEYS = new Map([
  ['sql_warehouse', 'id'],
  ['job', 'id'],
  ['serving_endpoint', 'name'],
  ['genie_space', 'space_id'],
  ['uc_securable', 'securable_full_name'],
]);

/** The app whose source is this folder, or the only app of a bundle in this folder. */
export function readBundleApp(cwd: string, env: Env = {}): BundleApp | undefined {
  const bundle = readBundle(cwd, env);
  if (!bundle) return undefined;
  const all = bundle.root.get('resources').get('apps');
  const apps = all.entries();
  const isHere = (app: BundleValue): boolean => {
    const source = app.get('source_code_path');
    return resolve(dirname(source.file), source.settledText() ?? '\0') === cwd;
  };
  const candidates = bundle.folder === cwd ? [...apps.values()] : [];
  const app = [...apps.values()].find(isHere) ?? (candidates.length === 1 ? candidates[0] : undefined);
  if (!app && candidates.length > 1) {
    const names = [...apps.keys()].join(', ');
    throw new CommandError(
      `${all.where}: the bundle has several apps (${names}). Run this in the source folder of one.`,
    );
  }
  if (!app) return undefined;
  return {
    name: app.get('name').settledText(),
    scopes: readScopes(app.get('user_api_scopes')),
    // A later resource replaces an earlier one of the same name.
    resources: new Map(
      app
        .get('resources')
        .items()
        .map((item) => [item.get('name').text(), readResource(item)]),
    ),
    config: readConfig(app.get('config')),
  };
}

function readConfig(config: BundleValue): BundleApp['config'] {
  if (!config.exists) return undefined;
  const { command, env } = readAppConfig(config, 'value_from');
  const settled = env.map((entry) => (unsettledReference(entry.value ?? '') ? { ...entry, value: undefined } : entry));
  return { command, env: config.get('env').exists ? settled : undefined };
}

function readResource(item: BundleValue): AttachedResource {
  const [kind = 'resource', details] =
    [...item.entries()].find(([key]) => key !== 'name' && key !== 'description') ?? [];
  const field = (key: string | undefined): string | undefined => {
    const text = key && details?.get(key).settledText()?.trim();
    return text && !isPlaceholder(text) ? text : undefined;
  };
  if (kind === 'postgres') return { kind, branch: field('branch'), database: field('database') };
  const value = field(VALUE_KEYS.get(kind));
  if (kind !== 'uc_securable' || field('securable_type') !== 'VOLUME') return { kind, value };
  return { kind: 'volume', value: value && `/Volumes/${value.replaceAll('.', '/')}` };
}
