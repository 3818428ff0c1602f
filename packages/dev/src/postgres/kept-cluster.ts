import { execFileSync } from 'node:child_process';
import { chmodSync, chownSync, existsSync, mkdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { CommandError } from '../command-error.js';
import { removeScratch } from '../data/files.js';
import { commandLineOf } from '../processes.js';

// The folder of a Postgres whose data outlives it. The data is in `data`, which exists only once it is whole.

const PATIENCE_MS = 60_000;

export interface Owner {
  readonly uid: number;
  readonly gid: number;
}

/** The argument by which the Postgres of this folder, and of no copy of it, is known among the processes. */
export function markOf(folder: string): string {
  const { dev, ino } = statSync(folder, { bigint: true });
  return `--cluster_name=lakeauth-${dev}-${ino}-`;
}

/** Stops the Postgres of a command that was killed, which may still be shutting down or have lost its supervisor. */
export async function stopLeftover(folder: string): Promise<void> {
  const pidFile = join(folder, 'data/postmaster.pid');
  const [id, , , , socketFolder = ''] = readIfPresent(pidFile).split('\n');
  const pid = Number(id);
  const isRunning = (): boolean => pid > 0 && commandLineOf(pid)?.includes(markOf(folder)) === true;
  if (isRunning()) {
    try {
      process.kill(pid, 'SIGINT');
    } catch {
      // It has just ended.
    }
    for (const deadline = Date.now() + PATIENCE_MS; isRunning(); await sleep(50)) {
      if (Date.now() > deadline) throw new CommandError(`An earlier Postgres, process ${pid}, does not stop. End it.`);
    }
    // Its supervisor may be deleting this temporary folder too, or another user may own it.
    if (basename(socketFolder).startsWith('lakeauth-pg-')) await rm(socketFolder, { recursive: true }).catch(() => {});
  }
  // Postgres would refuse to start if some other process had come to have that id.
  rmSync(pidFile, { force: true });
}

/** Makes the folder ready. For root, `fallback` is who runs Postgres unless the data is an ordinary user's already. */
export function prepareFolder(folder: string, fallback: Owner | undefined): Owner | undefined {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  removeScratch(folder);
  const data = join(folder, 'data');
  // Postgres insists on this mode, which a copy may have lost.
  if (existsSync(data)) chmodSync(data, 0o700);
  if (!fallback) return undefined;
  const { uid, gid } = statSync(folder);
  if (uid !== 0) return { uid: uid | 0, gid: gid | 0 };
  if (existsSync(data)) execFileSync('chown', ['-R', `${fallback.uid}:${fallback.gid}`, data]);
  chownSync(folder, fallback.uid, fallback.gid);
  return fallback;
}

function readIfPresent(file: string): string {
  try {
    return readFileSync(file, 'utf8');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return '';
    throw error;
  }
}
