import { setTimeout as wait } from 'node:timers/promises';

/** Real time, which only a case that breaks a promise uses up. */
const PATIENCE_MS = Number(process.env.LAKEAUTH_SWEEP_PATIENCE_MS ?? 30_000);

/** Whether `check` comes to hold. */
export async function until(check) {
  for (const giveUpAt = Date.now() + PATIENCE_MS; Date.now() < giveUpAt; await wait(1)) {
    if (await check()) return true;
  }
  return false;
}
