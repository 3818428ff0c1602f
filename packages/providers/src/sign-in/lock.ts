import { sleep } from '@lakeauth/core/internal';
import type { Records } from './records.js';

/** The right to refresh one sign-in, among all the app's instances. */
export interface Lock {
  /** The last holder did not finish, so the stored refresh token may already have been used. */
  readonly inDoubt: boolean;
  /** Gives the lock up. With `inDoubt`, the next holder is told so. It never rejects, since a lock also lapses. */
  release(inDoubt: boolean): Promise<void>;
}

/** Longer than a token request and the store calls around it may take. */
export const LOCK_MS = 30_000;
const SETTLE_MS = 200;

/**
 * One try at taking the lock. A store has no compare-and-set, so this is Fischer's protocol: write your name, wait
 * until anyone who also found the lock free has written theirs, and go on only if yours is still there.
 */
export async function tryLock(records: Records, owner: string): Promise<Lock | undefined> {
  const began = performance.now();
  const found = await records.read('lock');
  // Our own may be left from a try that the store cut short.
  if (found && found.owner !== owner && Date.now() < found.until) return undefined;
  await records.write('lock', { owner, until: Date.now() + LOCK_MS });
  // A store that is slow for us is likely to be slow for the others.
  await sleep(SETTLE_MS + Math.min(2 * (performance.now() - began), LOCK_MS / 6));
  const isOurs = async (): Promise<boolean> => (await records.read('lock'))?.owner === owner;
  if (!(await isOurs())) return undefined;

  const release = async (inDoubt: boolean): Promise<void> => {
    if (await isOurs()) await (inDoubt ? records.write('lock', { owner, until: 0 }) : records.remove('lock'));
  };
  return { inDoubt: found !== undefined, release: (inDoubt) => release(inDoubt).catch(() => {}) };
}
