import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { commandLineOf } from '../processes.js';

/**
 * Takes a lock that ends with this process, however it dies. Gives the way to release it, or the id of its holder.
 * Each process writes its own file before it looks for others, so two that start together cannot both succeed.
 */
export function takeLock(folder: string): { release(): void } | { holder: number } {
  const fileOf = (pid: number): string => join(folder, String(pid));
  const remove = (pid: number): void => rmSync(fileOf(pid), { force: true });
  mkdirSync(folder, { recursive: true });
  writeFileSync(fileOf(process.pid), commandLineOf(process.pid) ?? '');
  const others = readdirSync(folder)
    .map(Number)
    .filter((pid) => pid > 0 && pid !== process.pid);
  const holder = others.find((pid) => isHeld(fileOf(pid), pid));
  for (const pid of holder ? [process.pid] : others) remove(pid);
  return holder ? { holder } : { release: () => remove(process.pid) };
}

function isHeld(file: string, pid: number): boolean {
  try {
    return readFileSync(file, 'utf8') === commandLineOf(pid);
  } catch {
    return false;
  }
}
