import type { Env } from '@lakeauth/core/internal';
import type { AppConfig, EnvEntry } from './app-yaml.js';
import type { BundleApp } from './bundle.js';
import { isOnlyPlaceholder } from './placeholder.js';

/**
 * The kinds of resource that the local workspace serves, by their keys in a bundle. `variable` is where the vendor's
 * templates put one. `hint` tells the kind from the names in app.yaml, and the first that fits wins.
 */
export const KINDS = {
  sql_warehouse: { variable: 'DATABRICKS_WAREHOUSE_ID', hint: /warehouse/i },
  genie_space: { variable: 'DATABRICKS_GENIE_SPACE_ID', hint: /genie/i },
  volume: { variable: 'DATABRICKS_VOLUME_FILES', hint: /volume/i },
  job: { variable: 'DATABRICKS_JOB_ID', hint: /(^|[^a-z])jobs?([^a-z]|$)/i },
  postgres: { variable: 'LAKEBASE_ENDPOINT', hint: /lakebase|postgres|PGENDPOINT/i },
  database: { variable: 'PGHOST', hint: /PGHOST| database$/i },
  serving_endpoint: { variable: 'DATABRICKS_SERVING_ENDPOINT_NAME', hint: /serving|model|llm/i },
} as const;

export type Kind = keyof typeof KINDS;

/** A resource that `app.yaml` or `databricks.yml` asks for. */
export interface Resource {
  readonly kind: Kind;
  /** Its name in the bundle or in `valueFrom`, or the variable that names it outright. */
  readonly name: string;
  /** Its id, name or path, when the files or the shell settle that. */
  readonly value?: string;
  /** The value is the shell's, which the app gets unchanged. */
  readonly fromShell?: boolean;
  /** The variables that it is mapped to. */
  readonly variables: readonly string[];
}

/** Names that suggest a secret, which no stand-in can replace whatever service it is for. */
const SECRET = /secret|token|password|(^|[^a-z])(key|ur[il]|dsn)([^a-z]|$)/i;

/** Variables whose literal value names a resource. */
const LITERALS: readonly [Kind, RegExp][] = [
  ['serving_endpoint', /SERVING_ENDPOINT/],
  ['genie_space', /GENIE_(\w+_)?SPACE(_ID)?$/],
  ['job', /^DATABRICKS_JOB_|JOB_ID$/],
  ['volume', /^DATABRICKS_VOLUME_/],
  ['postgres', /^LAKEBASE_ENDPOINT$/],
];

/** Every resource of a kind that can be served. The shell's variable wins over the bundle's value. */
export function requestedResources(
  { app, bundle }: { app?: AppConfig; bundle?: BundleApp },
  shell: Env = {},
): Resource[] {
  const env = app?.env ?? [];
  const names = new Set([...(bundle?.resources.keys() ?? []), ...env.flatMap(({ valueFrom }) => valueFrom ?? [])]);
  const attached = [...names].flatMap((name) => {
    const variables = env.filter(({ valueFrom }) => valueFrom === name).map((entry) => entry.name);
    const declared = bundle?.resources.get(name);
    // A resource may have been attached in the UI, and then only the names tell what it is.
    const kind = declared?.kind ?? guessKind(`${variables.join(' ')} ${name}`);
    const own = variables.map((variable) => shell[variable]).find(Boolean);
    return isKind(kind) ? [{ kind, name, value: own ?? declared?.value, fromShell: own !== undefined, variables }] : [];
  });
  return [...attached, ...env.flatMap((entry) => literalResource(entry, shell) ?? [])];
}

function guessKind(names: string): string | undefined {
  return SECRET.test(names) ? undefined : Object.entries(KINDS).find(([, { hint }]) => hint.test(names))?.[0];
}

/** In a bundle, such a value may be one that only the deployment settles. */
function literalResource({ name, value: written, valueFrom }: EnvEntry, shell: Env): Resource | undefined {
  const value = written?.trim() ?? shell[name];
  if (valueFrom !== undefined || value === '' || value?.includes('://')) return undefined;
  const kind = value?.startsWith('/Volumes/') ? 'volume' : LITERALS.find(([, pattern]) => pattern.test(name))?.[0];
  return kind && { kind, name, value, variables: [name] };
}

/** An entry without its value, if that is a template's placeholder for a resource. A stand-in then gives it one. */
export function withoutPlaceholder(entry: EnvEntry): EnvEntry {
  const { name, value = '' } = entry;
  const isResource = name === KINDS.sql_warehouse.variable || LITERALS.some(([, pattern]) => pattern.test(name));
  const wasPlaceholder = isResource && !SECRET.test(name) && isOnlyPlaceholder(value.trim());
  return wasPlaceholder ? { ...entry, value: undefined, wasPlaceholder } : entry;
}

function isKind(kind: string | undefined): kind is Kind {
  return kind !== undefined && Object.hasOwn(KINDS, kind);
}
