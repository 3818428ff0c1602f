import { DEFAULT_USER_SCOPES, isAppOnlyScope, isKnownScope, parseScope, SIGN_IN_SCOPES } from '@lakeauth/core/internal';
import { SET_VARIABLE, unsettledReference } from './bundle-value.js';
import type { DeclaredScope, User } from './lakeauth-yaml.js';
import { type Project, scopeNames } from './project.js';

/** Something that will go wrong once the app is deployed. */
export interface Warning {
  readonly message: string;
  readonly fix: string;
}

export function projectWarnings(project: Project): Warning[] {
  const { app, bundle, local, misplacedScopes } = project;
  const warnings = [...(bundle?.scopes ?? []), ...(local?.scopes ?? [])].flatMap((scope) => scopeWarning(scope) ?? []);
  if (misplacedScopes) {
    warnings.push({
      message: `${misplacedScopes}: the platform ignores scopes in app.yaml.`,
      fix: 'Move them to user_api_scopes in databricks.yml.',
    });
  }
  if (!bundle) return warnings;
  const deployed = scopeNames(bundle.scopes);
  for (const { name, where } of local?.scopes ?? []) {
    if (deployed.includes(name)) continue;
    warnings.push({
      message: `${where}: ${name} is granted locally, but the deployed app will not have it.`,
      fix: 'Add it to user_api_scopes in databricks.yml.',
    });
  }
  for (const { name, valueFrom, where } of app?.env ?? []) {
    if (valueFrom === undefined || bundle.resources.has(valueFrom)) continue;
    warnings.push({
      message: `${where}: databricks.yml gives the app no resource named ${valueFrom}, so ${name} will be unset.`,
      fix: "Add it to the app's resources, or correct the name.",
    });
  }
  return warnings;
}

/** A seed may grant to any name, so a misspelt one would otherwise look like a policy that hides everything. */
export function granteeWarnings(
  grantees: readonly { readonly principal: string; readonly place: string }[],
  users: readonly User[],
  appGroups: readonly string[] = [],
): Warning[] {
  const known = new Set([...users.flatMap(({ email, groups }) => [email.toLowerCase(), ...groups]), ...appGroups]);
  return grantees
    .filter(({ principal }) => !known.has(principal) && known.add(principal))
    .map(({ principal, place }) => ({
      message: `${place}: lakeauth.yaml has no ${principal.includes('@') ? 'user' : 'user in the group'} ${principal}.`,
      fix: 'Correct the name, or add it there.',
    }));
}

function scopeWarning({ name, where }: DeclaredScope): Warning | undefined {
  const warn = (problem: string, fix: string): Warning => ({ message: `${where}: ${name} ${problem}.`, fix });
  if (unsettledReference(name)) return warn('has no value here', SET_VARIABLE);
  if (isAppOnlyScope(name) || SIGN_IN_SCOPES.includes(name)) {
    return warn(
      'is not a valid scope for an app',
      'Remove it. An API that no user scope opens must be called as the app.',
    );
  }
  if ((DEFAULT_USER_SCOPES as readonly string[]).includes(name)) {
    return warn('is in every token and cannot be declared', 'Remove it.');
  }
  if (!isKnownScope(name))
    return warn('is not a scope that lakeauth knows', 'Check its spelling. If it is new, ignore this.');
  if (name === 'sql:read') {
    return warn('cannot run even a SELECT, because submitting one is a POST', 'For queries, use sql:restricted-query.');
  }
  const { name: current, modifiers } = parseScope(name);
  const renamed = [current, ...modifiers].join(':');
  return renamed === name ? undefined : warn('is a deprecated name', `Use ${renamed}.`);
}
