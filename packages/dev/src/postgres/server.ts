import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { chown, mkdtemp } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CommandError, messageOf } from '../command-error.js';
import { DamagedData } from '../data/damaged-data.js';
import { scratchName } from '../data/files.js';
import { copyInstall } from './install.js';
import { markOf, type Owner, prepareFolder } from './kept-cluster.js';

export const SUPERUSER = 'lakeauth_admin';
/** It only names the socket's file: Postgres opens no TCP port. */
export const SOCKET_PORT = 5432;

/** A Postgres that trusts whoever reaches its socket, which lies in a private folder. */
export interface PostgresServer {
  readonly folder: string;
  /** Ends it and deletes that folder, with the data unless it is kept elsewhere. */
  stop(): Promise<void>;
}

/**
 * The source of the process that runs Postgres for us. Its input closes when we stop it, and also when we are killed,
 * so it can always clean up, and we need no exit handler. A first line on its input tells it to begin.
 */
const SUPERVISOR = `
const fs = require('node:fs');
const { folder, steps, owner, kept } = JSON.parse(process.argv[1]);
const stdio = ['ignore', 'ignore', 2, ...(kept ? [fs.openSync(kept, 'r')] : [])];
let child, stopping;
// Once we are killed no one reads this, and the clean-up must go on.
process.stderr.on('error', () => {});
function next(code) {
  const step = steps.shift();
  if (code !== 0 || stopping || !step) {
    fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
    process.exit();
  }
  if (step.rename) {
    return fs.rename(...step.rename, (error) => {
      if (error) console.error(error.message);
      next(error ? 1 : 0);
    });
  }
  child = require('node:child_process').spawn(step.run[0], step.run.slice(1), { cwd: folder, stdio, ...owner });
  child.on('error', (error) => console.error(error.message)).on('close', next);
}
function stop() {
  stopping = true;
  if (child) child.kill(kept ? 'SIGINT' : 'SIGQUIT');
  else next();
}
process.stdin.once('data', () => next(0)).on('close', stop);
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, stop);`;

type Step = { readonly run: readonly string[] } | { readonly rename: readonly [from: string, to: string] };

const LOCALE = ['--encoding=UTF8', '--locale=C', '--locale-provider=builtin', '--builtin-locale=C.UTF-8'];

const SETTINGS = {
  listen_addresses: '',
  port: SOCKET_PORT,
  // The limit of Lakebase's smallest compute.
  max_connections: 104,
  timezone: 'UTC',
  shared_buffers: '32MB',
  dynamic_shared_memory_type: 'mmap',
};

/** Starts Postgres from a temporary folder. Its data is empty and lies there too, unless `kept` names a folder for it. */
export async function startServer(native: string, kept?: string): Promise<PostgresServer> {
  const owner = kept ? prepareFolder(kept, unprivilegedOwner()) : unprivilegedOwner();
  const folder = await mkdtemp(join(tmpdir(), 'lakeauth-pg-'));
  const steps = stepsFor(folder, kept, owner);
  const supervisor = spawn(process.execPath, ['-e', SUPERVISOR, JSON.stringify({ folder, steps, owner, kept })], {
    // Out of our process group, so that Ctrl-C does not take the database from an app that is still shutting down.
    detached: true,
    env: { LC_ALL: 'C', TZ: 'UTC' },
    stdio: ['pipe', 'ignore', 'pipe'],
  });
  const exited = once(supervisor, 'close').catch(() => {});
  supervisor.stdin.on('error', () => {});
  const stop = async (): Promise<void> => {
    supervisor.stdin.end();
    await exited;
  };

  try {
    await copyInstall(native, folder);
    if (owner) await chown(folder, owner.uid, owner.gid);
    supervisor.stdin.write('\n');
    await new Promise<void>((resolve, reject) => {
      let log = '';
      supervisor.stderr.on('data', (chunk) => {
        log = `${log}${chunk}`.slice(-2_000);
        if (log.includes('ready to accept connections')) resolve();
      });
      exited.then(() => reject(new Error(log.trim())));
    });
    return { folder, stop };
  } catch (error) {
    await stop();
    if (kept && existsSync(join(kept, 'data')) && /FATAL|PANIC|^postgres:/m.test(messageOf(error))) {
      throw new DamagedData(`Postgres cannot open its data in ${kept}:\n${messageOf(error)}`);
    }
    throw new CommandError(
      `The local Postgres did not start: ${messageOf(error)}\nIt runs from ${tmpdir()}. If that is the cause, set ` +
        'TMPDIR to a short path that every user can reach and run programs from.',
    );
  }
}

function stepsFor(folder: string, kept: string | undefined, owner: Owner | undefined): Step[] {
  const settings = Object.entries(SETTINGS).map(([name, value]) => `--${name}=${value}`);
  const create = (...more: string[]): Step => ({
    run: [join(folder, 'bin/initdb'), '-U', SUPERUSER, '--auth=trust', ...LOCALE, ...more],
  });
  const serve = (...more: string[]): Step => ({
    run: [join(folder, 'bin/postgres'), '-k', folder, ...settings, ...more],
  });
  // Data that is thrown away need not survive a crash.
  if (!kept) return [create('-D', 'data', '--no-sync'), serve('-D', 'data', '--fsync=off')];

  // Root's project may lie where no one else can reach it, so Postgres gets there by the folder that we opened for it.
  const path = owner && process.platform === 'linux' ? '/proc/self/fd/3' : kept;
  const [scratch, data] = [scratchName(), join(kept, 'data')];
  const first: Step[] = [create('-D', join(path, scratch)), { rename: [join(kept, scratch), data] }];
  return [...(existsSync(data) ? [] : first), serve('-D', join(path, 'data'), markOf(kept))];
}

/** Postgres refuses to run as root. `nobody` exists on a new machine, which a `postgres` user does not. */
function unprivilegedOwner(): Owner | undefined {
  if (process.getuid?.() !== 0) return undefined;
  try {
    const id = (flag: string): number => Number(execFileSync('id', [flag, 'nobody'], { stdio: 'pipe' })) | 0;
    return { uid: id('-u'), gid: id('-g') };
  } catch {
    throw new CommandError('Postgres does not run as root, and there is no user "nobody". Run this as another user.');
  }
}
