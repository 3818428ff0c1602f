/**
 * How long a lease may be held. A `statement` ends by itself. A `stream` waits for its consumer, who may run
 * statements meanwhile, and a `session` waits for a callback, which may run both.
 */
export type Tenure = 'statement' | 'stream' | 'session';

const TENURES: readonly Tenure[] = ['statement', 'stream', 'session'];

/** Enough for a query inside a stream inside a session. */
const NESTED = TENURES.length;

/** The most that one user may hold of a bound: two thirds, so that others are not locked out. */
export function userLimit(limit: number): number {
  return Math.max(NESTED, Math.round((limit * 2) / 3));
}

/** Counts leases against one bound. A tenth of it is kept from each longer tenure, for the work that it waits for. */
export class Share {
  /** At each index, how many more leases there may be of that tenure or a longer one. */
  readonly #room: number[];
  size = 0;

  constructor(limit: number) {
    const reserve = limit < NESTED ? 0 : Math.max(1, Math.round(limit / 10));
    this.#room = [limit, limit - reserve, limit - 2 * reserve];
  }

  admits(tenure: Tenure): boolean {
    const rank = TENURES.indexOf(tenure);
    return this.#room.every((room, at) => at > rank || room > 0);
  }

  count(change: 1 | -1, tenure: Tenure): void {
    this.size += change;
    for (let at = TENURES.indexOf(tenure); at >= 0; at--) (this.#room[at] as number) -= change;
  }
}

/** A `Share` of the same bound for each name that holds a lease. */
export class Shares {
  readonly #limit: number;
  readonly #byName = new Map<string, Share>();

  constructor(limit: number) {
    this.#limit = limit;
  }

  admits(name: string, tenure: Tenure): boolean {
    return this.#byName.get(name)?.admits(tenure) ?? true;
  }

  count(name: string, change: 1 | -1, tenure: Tenure): void {
    const share = this.#byName.get(name) ?? new Share(this.#limit);
    share.count(change, tenure);
    if (share.size > 0) this.#byName.set(name, share);
    else this.#byName.delete(name);
  }
}
