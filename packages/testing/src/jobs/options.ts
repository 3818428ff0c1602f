import type { Restricted } from '../stand-ins.js';

/** A stand-in for a job. */
export interface MockJob extends Restricted {
  /** Write an id beyond 2^53 as text. */
  readonly id: number | string;
  readonly name?: string;
  /** Whose rights its SQL has, whoever starts it: a user's e-mail, or `app`, the default. */
  readonly runAs?: string;
  /**
   * Paths of SQL files. A run reads them afresh and executes them in order, one task for each. A job
   * parameter fills the `:name` markers of that name. Without files, a run succeeds at once.
   */
  readonly sql?: readonly string[];
}
