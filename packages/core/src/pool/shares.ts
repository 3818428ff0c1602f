/**
 * How long a lease may be held. A `statement` ends by itself. A `stream` waits for its consumer, who may run
 * statements meanwhile, and a `session` waits for a callback, which may run both.
 */
export type Tenure = 'statement' | 'stream' | 'session';

const TENURES: readonly Tenure[] = ['statement', 'stream', 'session'];

/** Counts leases against one bound, and says who may have another. */
export class Share {
  readonly #limit: number;
  /** At each index, the leases of that tenure or a longer one. */
  readonly #held = [0, 0, 0];
  /** At each index, the asker of each lease of that tenure. */
  readonly #askers: string[][] = [[], [], []];

  constructor(limit: number) {
    this.#limit = limit;
  }

  get size(): number {
    return this.#held[0] as number;
  }

  /**
   * An asker gets another only if that leaves at least half as many as they hold. Each tenure is counted apart, and
   * each token has its own `Share`, so that what an asker holds does not use up the share of the work it waits for.
   */
  admits(tenure: Tenure, asker?: string): boolean {
    const rank = TENURES.indexOf(tenure);
    const own = asker === undefined ? 0 : (this.#askers[rank] as string[]).filter((each) => each === asker).length;
    return this.#room(rank) - 1 >= own / 2;
  }

  count(change: 1 | -1, tenure: Tenure, asker?: string): void {
    const rank = TENURES.indexOf(tenure);
    for (let at = rank; at >= 0; at--) (this.#held[at] as number) += change;
    if (asker === undefined) return;
    const askers = this.#askers[rank] as string[];
    if (change > 0) askers.push(asker);
    else askers.splice(askers.indexOf(asker), 1);
  }

  /** A tenth of the bound is kept from each longer tenure, so that the work it waits for can always run. */
  #room(rank: number): number {
    // None under 5: a reserve there would make one request wait for itself in an idle pool.
    const reserve = Math.round(this.#limit / 10);
    let room = this.#limit;
    for (let at = rank; at >= 0; at--) room = Math.min(room, this.#limit - at * reserve - (this.#held[at] as number));
    return room;
  }
}
