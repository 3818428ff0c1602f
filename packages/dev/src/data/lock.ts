import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, readlinkSync, rmSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { commandLineOf } from '../processes.js';

export interface Holder {
  readonly pid: number;
  readonly file: string;
  /** It is in another container or on another machine, so whether it still runs cannot be seen from here. */
  readonly isElsewhere: boolean;
}

/**
 * Takes a lock, and gives the way to release it, or else its holder. A lock is broken only if its process is seen to
 * have ended. Each process writes its own file before it looks for others, so two that start together cannot both succeed.
 */
export function takeLock(folder: string): { release(): void } | { holder: Holder } {
  const here = processSpace();
  const own = join(folder, `${process.pid}-${here}`);
  const remove = (file: string): void => rmSync(file, { force: true });
  mkdirSync(folder, { recursive: true });
  writeFileSync(own, commandLineOf(process.pid) ?? '');
  const others = readdirSync(folder).flatMap((name): Holder | [] => {
    const [, pid, space] = /^(\d+)-([0-9a-f]+)$/.exec(name) ?? [];
    const file = join(folder, name);
    return pid && file !== own ? { pid: Number(pid), file, isElsewhere: space !== here } : [];
  });
  const holder = others.find((other) => other.isElsewhere || isRunning(other));
  for (const { file } of holder ? [{ file: own }] : others) remove(file);
  return holder ? { holder } : { release: () => remove(own) };
}

/** Names the machine and container within which a process id has its meaning. */
function processSpace(): string {
  const link = '/proc/self/ns/pid';
  const space = `${process.platform} ${hostname()} ${existsSync(link) ? readlinkSync(link) : ''}`;
  return createHash('sha256').update(space).digest('hex').slice(0, 16);
}

function isRunning({ file, pid }: Holder): boolean {
  try {
    return readFileSync(file, 'utf8') === commandLineOf(pid);
  } catch (error) {
    // A lock that is there but cannot be read may be a live one.
    return (error as NodeJS.ErrnoException).code !== 'ENOENT';
  }
}
