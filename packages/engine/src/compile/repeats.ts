import { unsupported } from '../errors.js';

/** In characters of DuckDB's SQL. It takes about a second to plan this much. */
const ALLOWANCE = 1_000_000;
const PER_TOKEN = 100;
/** A seed runs once, with no caller waiting. */
const SEED_FACTOR = 16;

/** What it costs to compile a piece of syntax again. A constant is folded, and never reaches DuckDB. */
const COSTS = { constant: 2, expression: 30, view: 1000 } as const;

/**
 * Counts the work that one statement repeats. An alias, a function, a view and the operand of CASE or nullif are
 * written out at each use, so a chain of them doubles at every step, and DuckDB cannot be interrupted while it plans.
 */
export class Repeats {
  readonly #seen = new Set<object>();
  #left: number;

  constructor(tokens: number, isSeed: boolean) {
    this.#left = (ALLOWANCE + PER_TOKEN * tokens) * (isSeed ? SEED_FACTOR : 1);
  }

  /** Notes that a piece of syntax was compiled, which is free the first time. */
  visit(node: object, kind: keyof typeof COSTS): void {
    if (this.#seen.has(node)) this.#spend(COSTS[kind]);
    else this.#seen.add(node);
  }

  /** Notes that SQL which was compiled before is written out again. */
  copy(value: { readonly sql: string; readonly constant?: unknown }): void {
    if (!value.constant) this.#spend(value.sql.length);
  }

  #spend(cost: number): void {
    this.#left -= cost;
    if (this.#left >= 0) return;
    throw unsupported(
      'A chain this long of aliases, CASE, nullif, functions or views that each use the last one twice',
      'Compute the steps in WITH clauses.',
    );
  }
}
