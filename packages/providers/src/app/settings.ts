import { type Scope, Workspace } from '@lakeauth/core';
import {
  type Env,
  option,
  readSettings,
  readTogether,
  rules,
  type Setting,
  warnOfUnknownOptions,
} from '@lakeauth/core/internal';

/** Options of a provider's `fromEnv`. */
export interface FromEnvOptions {
  /** Default: `process.env`. */
  env?: Env;
  /** Default: `Workspace.fromEnv({ env })`. Pass your own to share its CA and connections. */
  workspace?: Workspace;
  /** The scopes to ask for. Default: `['all-apis']`. */
  scopes?: readonly Scope[];
}

/** Reads the workspace and a provider's own variables, and reports all that is wrong with either at once. */
export function readFromEnv<T extends object>(
  where: string,
  options: FromEnvOptions,
  settings: (env: Env) => { [Key in keyof T]: Setting<T[Key]> },
): T & { workspace: Workspace; scopes: readonly Scope[] | undefined } {
  warnOfUnknownOptions(where, options, ['env', 'workspace', 'scopes']);
  const { env = process.env, workspace, scopes } = options;
  const [resolved, values] = readTogether<[Workspace, T]>(
    () => workspace ?? Workspace.fromEnv({ env }),
    () => readSettings(settings(env)),
  );
  return { ...values, workspace: resolved, scopes };
}

/** The `scopes` option of a provider for users, which has no default: `all-apis` would be all that a user may do. */
export function userScopesOption(scopes: readonly Scope[] | undefined): Setting<string[]> {
  return scopesOption(scopes ?? []);
}

/** The `scopes` option of a provider that asks for tokens. An empty list must not quietly become the widest one. */
export function scopesOption(scopes: readonly Scope[] = ['all-apis']): Setting<string[]> {
  return option('scopes', scopes?.length === 0 ? undefined : scopes, rules.scopes(), 'Name at least one scope.');
}
