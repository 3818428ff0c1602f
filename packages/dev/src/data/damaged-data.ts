import { CommandError } from '../command-error.js';

/** Kept data that cannot be opened. It stops the command, so that nothing is written over it. */
export class DamagedData extends CommandError {
  constructor(problem: string) {
    super(`${problem}\nNothing was deleted. To delete the kept data and start afresh, run: npx lakeauth dev --reset`);
  }
}
