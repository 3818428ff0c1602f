// Breaks the code that decides resending, wholeness and identity in small ways, and counts the breaks that a test notices.
// Stryker edits files in place and is large, so it is installed and run in a copy of the checkout.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from './packages.js';

const STRYKER = ['@stryker-mutator/core@9.6.1', '@stryker-mutator/vitest-runner@9.6.1'];

const copy = mkdtempSync(join(tmpdir(), 'lakeauth-mutants-'));
const pnpm = (...args: string[]): boolean =>
  spawnSync('pnpm', args, { cwd: copy, stdio: 'inherit', shell: process.platform === 'win32' }).status === 0;

try {
  const listed = execFileSync('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], { cwd: ROOT });
  for (const file of String(listed).split('\0')) {
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(copy, file));
  }
  const hasPassed =
    pnpm('add', '--workspace-root', '--save-dev', '--reporter=silent', ...STRYKER) &&
    pnpm('install', '--reporter=silent') &&
    pnpm('exec', 'stryker', 'run', 'tests/mutants/stryker.config.json', ...process.argv.slice(2));
  process.exitCode = hasPassed ? 0 : 1;
} finally {
  rmSync(copy, { recursive: true, force: true });
}
