import { warnOfUnknownOptions } from '@lakeauth/core/internal';
import type { ProblemOptions } from './problem.js';

/** Warns of a misspelt option of an error handler. `frameworks` are the options that the framework itself reads. */
export function checkProblemOptions(where: string, options: ProblemOptions, frameworks: readonly string[] = []): void {
  warnOfUnknownOptions(where, options, ['onError', ...frameworks]);
}
