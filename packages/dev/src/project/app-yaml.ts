import type { ConfigValue } from './yaml-file.js';

/** One `env` entry. It has a value or the name of a resource. */
export interface EnvEntry {
  readonly name: string;
  readonly value?: string;
  readonly valueFrom?: string;
  /** The file gives a template's placeholder, which counts as no value. */
  readonly wasPlaceholder?: boolean;
  readonly where: string;
}

/** How the platform would start the app. */
export interface AppConfig {
  readonly command?: readonly string[];
  readonly env: readonly EnvEntry[];
}

/** Reads `app.yaml`, or an app's `config` in a bundle, which spells one key differently. */
export function readAppConfig(root: ConfigValue, valueFromKey: 'valueFrom' | 'value_from'): AppConfig {
  const command = root.get('command');
  if (command.exists && (!command.isList || command.items().length === 0)) {
    command.fail('must be a list, since no shell runs it: [node, server.js]');
  }
  const env = root.get('env');
  if (env.exists && !env.isList) env.fail('must be a list of entries, each with a name and a value');
  return {
    command: command.exists ? command.items().map((word) => word.optionalText() ?? word.fail('is missing')) : undefined,
    env: env.items().map((item) => {
      const name = item.get('name').text();
      if (/[=\s]/.test(name)) item.get('name').fail('is not a name that a variable can have');
      const [value, from] = [item.get('value'), item.get(valueFromKey)];
      if (value.exists && from.exists) item.fail(`has both value and ${valueFromKey}`);
      if (from.exists) return { name, valueFrom: from.text(), where: item.where };
      if (!item.entries().has('value')) item.fail(`needs value or ${valueFromKey}`);
      return { name, value: value.optionalText() ?? '', where: item.where };
    }),
  };
}

/** Where `app.yaml` lists scopes, which the platform ignores. */
export function findMisplacedScopes(root: ConfigValue): string | undefined {
  return [...root.entries()].find(([key]) => /scopes|authorization/i.test(key))?.[1].where;
}
