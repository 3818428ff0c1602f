import { setTimeout as realWait } from 'node:timers/promises';
import { onTestFinished } from 'vitest';

const SDK_SOURCE = /packages[\\/](core|sql|services|lakebase|providers)[\\/]src[\\/]/;
/** A shorter timer is a pause between tries or polls. A longer one is a limit. */
const SHORTEST_LIMIT_MS = 1000;

function callerFile() {
  const { prepareStackTrace, stackTraceLimit } = Error;
  Object.assign(Error, { stackTraceLimit: 3, prepareStackTrace: (_, frames) => frames[2]?.getFileName() ?? '' });
  const file = new Error().stack;
  Object.assign(Error, { stackTraceLimit, prepareStackTrace });
  return file;
}

/**
 * Takes over the SDK's own timers until the test ends. A pause takes no time, and a limit passes only when `runUntil`
 * says so. A case then ends the same way on a busy machine as on an idle one.
 */
export function takeOverTimers() {
  const { setTimeout: set, clearTimeout: clear } = globalThis;
  const limits = new Set();
  let now = 0;

  globalThis.setTimeout = (callback, ms, ...rest) => {
    if (!SDK_SOURCE.test(callerFile())) return set(callback, ms, ...rest);
    if (ms < SHORTEST_LIMIT_MS) return set(callback, 0);
    const timer = {
      callback,
      due: now + ms,
      isReferenced: true,
      unref: () => Object.assign(timer, { isReferenced: false }),
      refresh: () => Object.assign(timer, { due: now + ms }),
    };
    limits.add(timer);
    return timer;
  };
  globalThis.clearTimeout = (timer) => void (limits.delete(timer) || timer?.due !== undefined || clear(timer));
  onTestFinished(() => void Object.assign(globalThis, { setTimeout: set, clearTimeout: clear }));

  return {
    /** How many timers would keep a process alive. */
    referenced: () => [...limits].filter(({ isReferenced }) => isReferenced).length,
    reset: () => limits.clear(),
    /** Lets the earliest limit pass whenever `isQuiet` has held for a few turns, until `done` settles. */
    async runUntil(done, isQuiet) {
      let isDone = false;
      void done.then(() => {
        isDone = true;
      });
      for (let quietTurns = 0; !isDone; await realWait(1)) {
        quietTurns = isQuiet() ? quietTurns + 1 : 0;
        const [next] = [...limits].sort((a, b) => a.due - b.due);
        if (quietTurns < 8 || !next) continue;
        limits.delete(next);
        [now, quietTurns] = [next.due, 0];
        next.callback();
      }
    },
  };
}
