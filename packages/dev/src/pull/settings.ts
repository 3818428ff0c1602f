import { resolve } from 'node:path';
import type { User } from '../project/lakeauth-yaml.js';
import { findYaml, readYaml } from '../project/yaml-file.js';

export type SampleUser = Pick<User, 'email' | 'groups'>;

/** Reads only this much of `lakeauth.yaml`, as the whole is refused while it lists a seed that is still to be pulled. */
export function readSettings(cwd: string): { users: SampleUser[]; seed: string[] } | undefined {
  const path = findYaml(cwd, 'lakeauth');
  if (!path) return undefined;
  const root = readYaml(path, cwd);
  const texts = (list: typeof root): string[] => list.items().map((item) => item.text());
  const users = root.get('users').items();
  return {
    users: users.map((user) => ({ email: user.get('email').text(), groups: texts(user.get('groups')) })),
    seed: texts(root.get('seed')).map((file) => resolve(cwd, file)),
  };
}
