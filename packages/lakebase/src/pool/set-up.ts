import { setImmediate } from 'node:timers/promises';

interface Step {
  readonly promise: Promise<unknown>;
  /** The app's code has chained something to it, and so hears of its failure. */
  isHeard: boolean;
}

/**
 * The work that a pool's listeners do on a client before its caller gets it. pg neither waits for a listener nor hears
 * of its failure. Here a `SET ROLE` that came late or failed would let the caller's statement run without it.
 */
export class SetUp {
  /** The steps of each run that is under way. A client can be released in the middle of its set-up. */
  readonly #runs: Step[][] = [];

  /** Calls each listener, and waits for all that it starts. Rejects with the first failure that it does not handle. */
  async run(listeners: readonly (() => unknown)[]): Promise<void> {
    const steps: Step[] = [];
    this.#runs.push(steps);
    try {
      for (const listener of listeners) {
        await listener();
        for (let step = steps.shift(); step; step = steps.shift()) {
          await step.promise.catch((error) => step.isHeard || Promise.reject(error));
          // A callback may be about to send another statement.
          if (steps.length === 0) await setImmediate();
        }
      }
    } finally {
      this.#runs.splice(this.#runs.indexOf(steps), 1);
    }
  }

  /** During a set-up, follows a statement's promise and all that is chained to it, even if no listener returns them. */
  watch<T>(promise: Promise<T>): Promise<T> {
    const steps = this.#runs.at(-1);
    if (!steps) return promise;
    const step: Step = { promise, isHeard: false };
    steps.push(step);
    promise.catch(() => {});
    const chain = <Next>(next: Promise<Next>): Promise<Next> => {
      step.isHeard = true;
      return this.watch(next);
    };
    return {
      // biome-ignore lint/suspicious/noThenProperty: `await` would pass over the `then` of a real promise
      then: (onValue, onError) => chain(promise.then(onValue, onError)),
      catch: (onError) => chain(promise.catch(onError)),
      finally: (onEnd) => chain(promise.finally(onEnd)),
      [Symbol.toStringTag]: 'Promise',
    };
  }
}
