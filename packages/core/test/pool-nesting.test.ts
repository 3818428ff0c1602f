import { Pool } from '@lakeauth/core/internal';
import { expect, test } from 'vitest';

const TENURES = ['statement', 'stream', 'session'];
const LIMITS = Array.from({ length: 30 }, (_, at) => at + 1);

/** The rule that released programs rely on. One that is stricter anywhere makes some request wait for itself. */
function wasAdmitted(limit, held, rank, asker) {
  const rooms = held
    .slice(0, rank + 1)
    .map((_, at) => limit - at * Math.round(limit / 10) - held.slice(at).reduce((sum, count) => sum + count));
  return (asker ? held[rank] : 0) < 2 * Math.min(...rooms) - 1;
}

test.each(LIMITS)(
  'with a limit of %i, a request alone can hold every mix of leases that it always could',
  async (limit) => {
    for (const asker of [undefined, 'ana']) {
      const pool = new Pool({ max: limit, maxPerKey: limit, maxQueued: 1, idleTimeoutMs: 0 });
      const seen = new Set();
      const nest = async (held) => {
        if (seen.has(String(held))) return;
        seen.add(String(held));
        for (const [rank, tenure] of TENURES.entries()) {
          if (!wasAdmitted(limit, held, rank, asker)) continue;
          const lease = pool.acquire({ key: 'token', asker, tenure }, new AbortController().signal);
          if (pool.counts.waiting > 0) expect.fail(`${asker ?? 'The app'} holds ${held} and waits for a ${tenure}`);
          await nest(held.map((count, at) => count + Number(at === rank)));
          (await lease).release(false);
        }
      };
      await nest([0, 0, 0]);
      expect(seen.size).toBeGreaterThan(limit);
    }
  },
);
