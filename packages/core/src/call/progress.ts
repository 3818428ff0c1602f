import type { CallState } from '../errors/lakeauth-error.js';

/** How far a call's work has got. This is the only place where that changes, and a refusal cannot undo what ran. */
export class Progress {
  #state: CallState = 'not-sent';
  /** What earlier requests have left, which a later refusal says nothing about. */
  #earlier: 'unknown' | 'finished' | undefined;

  get state(): CallState {
    return this.#state;
  }

  /** An earlier try got no answer, and no later one has succeeded. */
  get isInDoubt(): boolean {
    return this.#earlier === 'unknown';
  }

  /** The request with the work is leaving. */
  leave(): void {
    this.#state = 'unknown';
  }

  /** Records how a request, or the work itself, has ended. */
  reach(state: CallState): void {
    if (state === 'not-sent' || state === 'turned-away') {
      this.#state = this.#earlier ?? state;
    } else {
      this.#state = state;
      this.#earlier = state === 'accepted' ? undefined : state;
    }
  }
}
