// Every root command starts here. It needs only Node and npm, and installs and builds whatever the command needs.
import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { newFolder } from './new-folder.mjs';

const root = fileURLToPath(new URL('..', import.meta.url));
const { packageManager } = JSON.parse(readFileSync(resolve(root, 'package.json'), 'utf8'));
/** @type {NodeJS.ProcessEnv} */
const env = {
  ...process.env,
  TURBO_TELEMETRY_DISABLED: '1',
  TURBO_NO_UPDATE_NOTIFIER: '1',
  NEXT_TELEMETRY_DISABLED: '1',
};

/**
 * Runs the pinned pnpm through npx, which also puts it on the PATH for turbo. Exits when it fails.
 * @param {string[]} args
 * @param {{ quiet?: boolean }} options `quiet` shows the output only on failure.
 */
function pnpm(args, { quiet = false } = {}) {
  const windows = process.platform === 'win32';
  const line = ['--yes', '--prefer-offline', packageManager, ...args].map((arg) => (windows ? `"${arg}"` : arg));
  const result = spawnSync('npx', line, { cwd: root, env, shell: windows, stdio: quiet ? 'pipe' : 'inherit' });
  if (result.status === 0) return;
  if (quiet) console.error(String(result.error ?? `${result.stdout}${result.stderr}`));
  process.exit(result.status ?? 1);
}

function setUp() {
  console.error('Installing and building. The first time takes a minute or two.');
  pnpm(['install', '--frozen-lockfile', '--prod=false', '--config.confirmModulesPurge=false'], { quiet: true });
  pnpm(['exec', 'turbo', 'run', 'build', '--concurrency=2', '--output-logs=errors-only'], { quiet: true });
}

function packTarballs() {
  rmSync(resolve(root, 'tarballs'), { recursive: true, force: true });
  const published = ['--filter', './packages/*', '--filter', '!@lakeauth/engine'];
  pnpm(['-r', ...published, 'pack', '--pack-destination', resolve(root, 'tarballs')], { quiet: true });
  console.error('Packed the packages into tarballs/.');
}

/**
 * In this process, so that Ctrl-C and SIGTERM reach the command itself and it can stop what it started.
 * @param {string[]} args
 */
async function runExample(args) {
  process.chdir(resolve(root, 'examples/customers'));
  process.argv.splice(2, Number.POSITIVE_INFINITY, 'dev', ...args);
  await import(new URL('../packages/dev/dist/cli.js', import.meta.url).href);
}

/** @type {Record<string, (args: string[]) => unknown>} */
const tasks = {
  start: () => pnpm(['exec', 'tsx', 'examples/tour/src/tour.ts']),
  test: (args) => pnpm(['exec', 'vitest', 'run', '--project=main', ...args]),
  'test:install': (args) => {
    packTarballs();
    pnpm(['exec', 'vitest', 'run', '--project=install', ...args]);
  },
  lint: () => {
    pnpm(['exec', 'biome', 'ci', '--error-on-warnings', '.']);
    pnpm(['exec', 'tsc']);
  },
  dev: runExample,
  bench: (args) => pnpm(['--dir', 'bench', 'run', 'bench', ...args]),
  soak: (args) => pnpm(['exec', 'tsx', 'tests/soak/main.ts', ...args]),
  sweep: (args) => {
    env.LAKEAUTH_SWEEP = 'all';
    pnpm(['exec', 'vitest', 'run', '--project=main', 'tests/sweep', ...args]);
  },
  mutants: (args) => pnpm(['exec', 'tsx', 'scripts/mutants.ts', ...args]),
  tarballs: packTarballs,
  stage: (args) => {
    packTarballs();
    pnpm(['exec', 'tsx', 'scripts/stage-example.ts', ...args.map((arg) => resolve(process.env.INIT_CWD ?? '.', arg))]);
  },
  create: (args) => {
    packTarballs();
    pnpm(['exec', 'tsx', 'scripts/create.ts', newFolder(args)]);
  },
  umbrella: () => pnpm(['exec', 'tsx', 'scripts/assemble-umbrella.ts']),
};

const [name = '', ...args] = process.argv.slice(2);
const task = tasks[name];
if (!task) {
  console.error(`Unknown task "${name}". Choose from: ${Object.keys(tasks).join(', ')}.`);
  process.exit(2);
}
// pnpm fires `prepare` on its own install, which would start this again from inside itself.
if (process.env.npm_lifecycle_event === 'prepare' && process.env.npm_config_user_agent?.startsWith('pnpm/')) {
  process.exit(0);
}
// A wrong folder is refused before the build, which can take minutes.
if (name === 'create') newFolder(args);
setUp();
await task(args);
