import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../scripts/packages.js';

/** The first block of code in this language under a heading of a page. */
export function sample(page, heading, language) {
  const section = readFileSync(join(ROOT, page), 'utf8').split(`# ${heading}\n`)[1];
  return new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, 'ms').exec(section)[1];
}

/** Imports the very code that a page shows under a heading. */
export async function recipe(page, heading) {
  const folder = mkdtempSync(join(ROOT, 'tests', '.recipes-'));
  const file = join(folder, 'recipe.ts');
  writeFileSync(file, sample(page, heading, 'ts'));
  return import(file).finally(() => rmSync(folder, { recursive: true }));
}
