import { LakeauthError } from '../errors/lakeauth-error.js';

interface Listeners {
  readonly callbacks: Set<() => void>;
  notify(): void;
}
const listening = new WeakMap<AbortSignal, Listeners>();
const CALLBACKS = Symbol('abort callbacks');
type OwnSignal = AbortSignal & { [CALLBACKS]?: Set<() => void> };

/** A controller that tells `onAbort`'s callbacks itself, because adding and removing listeners is most of the cost of a call. */
export class DirectController {
  readonly #controller = new AbortController();
  readonly #callbacks = new Set<() => void>();
  readonly signal: AbortSignal = Object.assign(this.#controller.signal, { [CALLBACKS]: this.#callbacks });

  abort(reason: unknown): void {
    this.#controller.abort(reason);
    for (const callback of this.#callbacks) callback();
    this.#callbacks.clear();
  }
}

/**
 * Calls `callback` when the signal aborts, and returns the way to stop listening. All callbacks share one listener,
 * because Node warns past ten, and a thousand calls may share a signal.
 */
export function onAbort(signal: AbortSignal, callback: () => void): () => void {
  const direct = (signal as OwnSignal)[CALLBACKS];
  if (direct) {
    direct.add(callback);
    return () => void direct.delete(callback);
  }
  let listeners = listening.get(signal);
  if (!listeners) {
    const callbacks = new Set<() => void>();
    const notify = (): void => {
      for (const each of callbacks) each();
    };
    listeners = { callbacks, notify };
    listening.set(signal, listeners);
  }
  const { callbacks, notify } = listeners;
  if (callbacks.size === 0) signal.addEventListener('abort', notify);
  callbacks.add(callback);
  return () => {
    if (callbacks.delete(callback) && callbacks.size === 0) signal.removeEventListener('abort', notify);
  };
}

const collected = new FinalizationRegistry<() => void>((unlink) => unlink());

/** Like `onAbort`, but the signal does not keep `callback` alive, and lets go of it when nothing else holds it. */
export function onAbortWhileAlive(signal: AbortSignal, callback: (reason: unknown) => void): () => void {
  const held = new WeakRef(callback);
  const unlink = onAbort(signal, () => held.deref()?.(signal.reason));
  collected.register(callback, unlink, held);
  return () => {
    collected.unregister(held);
    unlink();
  };
}

/** Stops waiting when the signal aborts, with its reason. The work itself goes on, so others can share it. */
export function untilAborted<T>(work: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  if (!signal) return work;
  return new Promise<T>((resolve, reject) => {
    const abort = (): void => {
      unlink();
      reject(signal.reason);
    };
    const unlink = onAbort(signal, abort);
    if (signal.aborted) abort();
    Promise.resolve(work).then(resolve, reject).then(unlink);
  });
}

/** A time limit for work that is not a `Call`, such as a clean-up. */
export interface Deadline {
  /** Aborts with a TIMEOUT error. */
  readonly signal: AbortSignal;
  remainingMs(): number;
  /** Stops the clock. */
  clear(): void;
}

/** Longer delays overflow `setTimeout`, which then fires at once. */
export const MAX_TIMER_MS = 2 ** 31 - 1;

/** Starts a deadline. `describe` gives the TIMEOUT error's message. */
export function startDeadline(timeoutMs: number, describe: () => string): Deadline {
  const controller = new AbortController();
  const endsAt = Date.now() + timeoutMs;
  const timer = setTimeout(
    () => controller.abort(new LakeauthError('TIMEOUT', describe())),
    Math.min(timeoutMs, MAX_TIMER_MS),
  );
  return {
    signal: controller.signal,
    remainingMs: () => endsAt - Date.now(),
    clear: () => clearTimeout(timer),
  };
}

/** Waits, or rejects with the signal's reason. */
export function sleep(ms: number, signal?: AbortSignal): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  const elapsed = new Promise<void>((resolve) => {
    timer = setTimeout(resolve, Math.min(ms, MAX_TIMER_MS));
  });
  return untilAborted(elapsed, signal).finally(() => clearTimeout(timer));
}
