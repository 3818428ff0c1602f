import { randomUUID } from 'node:crypto';
import { appendFileSync, existsSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';

// Changes to the data folder that a kill leaves either undone or done, never half done.

const SCRATCH = 'scratch-';

/** A name for something that is being made or deleted. */
export function scratchName(): string {
  return SCRATCH + randomUUID();
}

export function writeWhole(path: string, ...parts: readonly (string | Uint8Array)[]): void {
  const scratch = join(dirname(path), scratchName());
  try {
    for (const part of parts) appendFileSync(scratch, part, { flush: true });
    renameSync(scratch, path);
  } finally {
    rmSync(scratch, { force: true });
  }
}

export function removeWhole(path: string): void {
  if (!existsSync(path)) return;
  const scratch = join(dirname(path), scratchName());
  renameSync(path, scratch);
  remove(scratch);
}

/** Deletes what a killed command was making or deleting. */
export function removeScratch(folder: string): void {
  for (const name of readdirSync(folder)) if (name.startsWith(SCRATCH)) remove(join(folder, name));
}

function remove(path: string): void {
  rmSync(path, { recursive: true, force: true, maxRetries: 5 });
}
