import { unsupported } from '../errors.js';
import type { Compiled } from './context.js';

/** In characters of DuckDB's SQL. It takes about a second to plan this much. */
const ALLOWANCE = 1_000_000;
const PER_TOKEN = 100;
/** A seed runs once, with no caller waiting. */
const SEED_FACTOR = 16;

/** What it costs to compile a piece of syntax again. A constant is folded, and never reaches DuckDB. */
const COSTS = { constant: 2, expression: 30, view: 1000 } as const;
/** More than the SQL of an average piece of syntax, without its operands. */
const PER_NODE = 200;
/** A chain gains a link where a piece is compiled this many times as often as the link that it lies in. */
const GROWTH = 4;
/** Such as a view in many branches, over many masks that share a function, which has a long CASE. */
const FREE_LINKS = 3;

/** The innermost piece of syntax that multiplied the work: how many did so far, and how often it was compiled. */
interface Link {
  readonly depth: number;
  readonly uses: number;
}

/**
 * Counts the work that one statement multiplies. An alias, a function, a view and the operand of CASE or nullif are
 * written out at each use, so a chain of them doubles at every step, and DuckDB cannot be interrupted while it plans.
 * Using a piece many times is free. Only repeats of repeats are counted.
 */
export class Repeats {
  readonly #uses = new Map<object, number>();
  #link: Link = { depth: 0, uses: 1 };
  /** The most SQL that the syntax so far would give, if nothing in it were repeated. */
  #plainLength = 0;
  #left: number;

  constructor(tokens: number, isSeed: boolean) {
    this.#left = (ALLOWANCE + PER_TOKEN * tokens) * (isSeed ? SEED_FACTOR : 1);
  }

  /** Starts compiling a piece of syntax. Give the result to {@link leave}. */
  enter(node: object): Link {
    const [outer, uses] = [this.#link, (this.#uses.get(node) ?? 0) + 1];
    this.#uses.set(node, uses);
    if (uses >= GROWTH * outer.uses) this.#link = { depth: outer.depth + 1, uses };
    return outer;
  }

  /** Ends it. `value` is what an expression gave, and is absent for a view. */
  leave(node: object, outer: Link, value?: Compiled): void {
    if (this.#uses.get(node) === 1) this.#plainLength += PER_NODE + (value?.constant ? value.sql.length : 0);
    if (this.#link.depth > FREE_LINKS)
      this.#spend(COSTS[value ? (value.constant ? 'constant' : 'expression') : 'view']);
    this.#link = outer;
  }

  /** Notes that SQL which was compiled before is written out again. */
  copy({ sql, constant }: Pick<Compiled, 'sql' | 'constant'>): void {
    if (!constant && (sql.length > this.#plainLength || this.#link.depth > FREE_LINKS)) this.#spend(sql.length);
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
