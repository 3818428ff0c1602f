import { spawn, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

export const IS_WINDOWS: boolean = process.platform === 'win32';

/** What a process was started with, or nothing once it has ended. It tells a process from a later one with its id. */
export function commandLineOf(pid: number): string | undefined {
  try {
    if (process.platform === 'linux') return readFileSync(`/proc/${pid}/cmdline`, 'utf8') || undefined;
    if (IS_WINDOWS) return String(process.kill(pid, 0));
    return spawnSync('ps', ['-ww', '-o', 'args=', '-p', String(pid)], { encoding: 'utf8' }).stdout.trim() || undefined;
  } catch {
    return undefined;
  }
}

/** Kills a process group if this process dies first. Returns the way to call that off. */
export function killOnDeath(group: number): () => void {
  return onDeath('kill -s KILL -- "-$1"', String(group));
}

/** Deletes a folder if this process dies first. Returns the way to call that off. */
export function removeOnDeath(folder: string): () => void {
  return onDeath('rm -rf -- "$1"', folder);
}

/** No handler of ours runs after SIGKILL, but a shell that waits for a line from us sees its input close. */
function onDeath(script: string, argument: string): () => void {
  if (IS_WINDOWS) return () => {};
  const shell = spawn('/bin/sh', ['-c', `read -r line || ${script}`, 'lakeauth', argument], {
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  shell.on('error', () => {}).unref();
  shell.stdin.on('error', () => {});
  return () => void shell.stdin.end('\n');
}
