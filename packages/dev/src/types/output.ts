import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { decodeText, parseJsonObject } from '@lakeauth/core/internal';
import { tidy } from '@lakeauth/engine';

export const OUTPUT = 'index.ts';

const SCOPED = '@lakeauth/sql';
const UMBRELLA = 'lakeauth/sql';
const PRODUCTION = ['dependencies', 'peerDependencies'];

/** The folder's `index.ts`, whatever Git or an editor did to its line ends. */
export function readOutput(folder: string): string | undefined {
  const path = join(folder, OUTPUT);
  return existsSync(path) ? tidy(decodeText(readFileSync(path))) : undefined;
}

/** Renames it into place, so that a dev server never loads half of it. */
export function writeOutput(folder: string, text: string): void {
  const draft = join(folder, `.${OUTPUT}.${process.pid}`);
  try {
    writeFileSync(draft, text);
    renameSync(draft, join(folder, OUTPUT));
  } finally {
    rmSync(draft, { force: true });
  }
}

/** The name under which the nearest `package.json` that has lakeauth's SQL package installs it. */
export function sqlPackage(folder: string): string {
  // What production installs comes first.
  return declaredIn(folder, [...PRODUCTION, 'devDependencies']) ?? SCOPED;
}

/** Whether the app itself can import generated code. One that only runs under `lakeauth dev` has it as a devDependency. */
export function dependsOnSql(folder: string): boolean {
  return declaredIn(folder, PRODUCTION) !== undefined;
}

function declaredIn(folder: string, groups: readonly string[]): string | undefined {
  const path = join(folder, 'package.json');
  const manifest = existsSync(path) ? parseJsonObject(tidy(decodeText(readFileSync(path)))) : undefined;
  for (const group of groups) {
    const names = Object.keys(manifest?.[group] ?? {});
    if (names.includes(SCOPED)) return SCOPED;
    if (names.includes('lakeauth')) return UMBRELLA;
  }
  return dirname(folder) === folder ? undefined : declaredIn(dirname(folder), groups);
}
