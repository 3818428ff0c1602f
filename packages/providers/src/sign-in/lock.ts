import { sleep } from '@lakeauth/core/internal';
import type { Records, StoredLock } from './records.js';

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
/** Written over a holder's name, to tell it to remove whatever it has stored since. */
const SIGNED_OUT = 'signed-out';

/**
 * One try at taking the lock. A store has no compare-and-set, so this is Fischer's protocol: write your name, wait
 * until anyone who also found the lock free has written theirs, and go on only if yours is still there.
 */
export async function tryLock(records: Records, owner: string): Promise<Lock | undefined> {
  const began = performance.now();
  const found = await records.read('lock');
  // Our own may be left from a try that the store cut short.
  if (found && found.owner !== owner && Date.now() < found.until) return undefined;
  const until = Date.now() + LOCK_MS;
  // The time tells this try from our earlier ones.
  const isOurs = (lock: StoredLock | undefined): boolean => lock?.owner === owner && lock.until === until;
  const giveUp = async (inDoubt: boolean): Promise<void> => {
    const current = await records.read('lock');
    if (current?.owner === SIGNED_OUT) await records.removeAll();
    else if (isOurs(current)) await (inDoubt ? records.write('lock', { owner, until: 0 }) : records.remove('lock'));
  };
  const lock: Lock = { inDoubt: found !== undefined, release: (inDoubt) => giveUp(inDoubt).catch(() => {}) };

  try {
    await records.write('lock', { owner, until });
    // A store that is slow for us is likely to be slow for the others.
    await sleep(SETTLE_MS + Math.min(2 * (performance.now() - began), LOCK_MS / 6));
    return isOurs(await records.read('lock')) ? lock : undefined;
  } catch (error) {
    await lock.release(lock.inDoubt);
    throw error;
  }
}

/** Removes a sign-in, and tells a refresh that is under way, which may yet store new tokens. */
export async function removeSignIn(records: Records): Promise<void> {
  await records.remove('user');
  // An entry that cannot be read must not stop a sign-out.
  const lock = await records.read('lock').catch(() => undefined);
  if (lock && Date.now() < lock.until) await records.write('lock', { owner: SIGNED_OUT, until: lock.until });
  else await records.remove('lock');
  await records.remove('tokens');
}
