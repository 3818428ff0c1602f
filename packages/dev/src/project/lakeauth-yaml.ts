import { readStandIns, STAND_IN_KEYS, type StandIns } from './stand-ins.js';
import type { ConfigValue, YamlValue } from './yaml-file.js';

export interface User {
  readonly email: string;
  readonly name: string;
  readonly groups: readonly string[];
}

/** A scope, and the file and line that declare it. */
export interface DeclaredScope {
  readonly name: string;
  readonly where: string;
}

/** What `lakeauth.yaml` says. It is a stored format: a file that reads today must read the same in every release. */
export interface LakeauthYaml extends StandIns {
  readonly users: readonly User[];
  /** Absent when the file leaves them to databricks.yml. */
  readonly scopes?: readonly DeclaredScope[];
  /** Absolute paths. */
  readonly seed: readonly string[];
  /** The app's service principal. */
  readonly app: { readonly groups: readonly string[] };
  /** Whether `lakeauth dev` keeps Postgres and the volumes from one start to the next. */
  readonly persist: boolean;
}

export function readLakeauthYaml(root: YamlValue): LakeauthYaml {
  root.allowKeys('users', 'scopes', 'seed', 'app', 'persist', ...STAND_IN_KEYS);
  const users = new Map<string, User>();
  for (const item of root.get('users').items()) {
    const user = readUser(item);
    if (users.has(user.email.toLowerCase())) item.fail(`repeats ${user.email}`);
    users.set(user.email.toLowerCase(), user);
  }
  if (users.size === 0) root.get('users').fail('needs at least one entry, such as "- { email: ana@example.com }"');

  const seed = root
    .get('seed')
    .items()
    .map((item) => item.path());
  const scopes = root.get('scopes');
  return {
    users: [...users.values()],
    scopes: scopes.exists ? readScopes(scopes) : undefined,
    seed,
    app: readApp(root.get('app')),
    persist: readSwitch(root.get('persist')),
    ...readStandIns(root),
  };
}

export function readScopes(list: ConfigValue): DeclaredScope[] {
  return list.items().map((item) => {
    if (/[\s,]/.test(item.text())) item.fail('must be one scope. Write several as a list: [sql, files]');
    return { name: item.text(), where: item.where };
  });
}

function readUser(item: YamlValue): User {
  item.allowKeys('email', 'name', 'groups');
  const email = item.get('email').text();
  if (!/^[^\s@,\p{C}]+@[^\s@,\p{C}]+$/u.test(email)) item.get('email').fail('must be an e-mail address');
  return {
    email,
    name: item.get('name').optionalText()?.trim() || email.slice(0, email.indexOf('@')),
    groups: readGroups(item.get('groups')),
  };
}

function readApp(app: YamlValue): LakeauthYaml['app'] {
  if (app.exists && !app.isMapping) app.fail('must be written as { groups: [approvers] }');
  app.allowKeys('groups');
  return { groups: readGroups(app.get('groups')) };
}

function readGroups(groups: YamlValue): string[] {
  if (!groups.isList && groups.optionalText()?.includes(',')) groups.fail('must be a list: [emea, sales]');
  return groups.items().map((group) => group.text());
}

function readSwitch(value: YamlValue): boolean {
  const text = value.optionalText()?.trim().toLowerCase() ?? 'false';
  return text === 'true' || text === 'false' ? text === 'true' : value.fail('must be true or false');
}
