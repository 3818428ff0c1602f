import { type Action, type ActionDetails, beginAction } from '../audit/action.js';
import type { AuditEvent, AuditSink } from '../audit/event.js';
import { NO_SPAN, type Span, type SpanAttributes, startSpan } from '../audit/span.js';
import { type CallState, LakeauthError } from '../errors/lakeauth-error.js';
import { credentialFor, renewCredential } from '../identity/credential.js';
import type { Credential, CredentialRequest, Identity, IdentityProvider } from '../identity/provider.js';
import { assertSupportedRuntime } from '../settings/runtime.js';
import { DirectController, MAX_TIMER_MS, onAbort, untilAborted } from '../time/abort.js';
import { Progress } from './progress.js';
import { Failure, type RetryLimits, type RetryTerms, retry, stateAfter } from './retry.js';
import { describeState, errorFor, mayResend, outcomeUnknown, unlessSingleUse, type Work } from './state.js';

/** What a call asks for, and within what limits. */
export interface CallTerms extends Work {
  /** What its token must allow. */
  readonly needs: Pick<CredentialRequest, 'scopes' | 'readOnly' | 'oneOf'>;
  readonly timeoutMs: number;
  /** The caller's own. */
  readonly signal?: AbortSignal;
}

/** The request that does a call's work, in the two steps of each try. */
export interface Submission<Ready, T> extends RetryTerms {
  /** Gets what the request needs, such as a token or a connection. The work has not left yet. */
  prepare?(): Promise<Ready | Failure>;
  /** Sends the work. From the moment that this is called, the work may have run. */
  send(ready: Ready): Promise<T | Failure>;
}

const UNSTARTED: CallTerms = { subject: 'The call', needs: {}, timeoutMs: 0 };
const ABANDONED = Symbol('the caller stopped reading');

/**
 * One thing that a caller asked for, however many requests it takes. It has one identity, one deadline, one audit
 * event and one span. Its `state` alone decides whether it may be resent, and what a failure is reported as.
 */
export class Call implements RetryLimits {
  /** Completes "It was waiting for", in a timeout's message. */
  waitingFor: string | undefined;
  /** Set by a stream for each item that is taken, which is cheaper than `restartClock`. The deadline then moves on. */
  isBeingRead = false;
  span: Span = NO_SPAN;
  readonly identity: Identity;
  /** What its audit event will say. */
  readonly details: ActionDetails;
  /** Aborts when the call fails or is cancelled, with the error that its caller gets. It never aborts on success. */
  readonly signal: AbortSignal;
  readonly #provider: IdentityProvider;
  readonly #controller = new DirectController();
  readonly #action: Action;
  readonly #progress = new Progress();
  /** The caller's own. */
  readonly #signals: AbortSignal[] = [];
  /** Undefined once the call has ended. */
  #cleanUps: (() => void)[] | undefined = [];
  #terms = UNSTARTED;
  #credential: Credential | undefined;
  #verdict: unknown;
  #timer: NodeJS.Timeout | undefined;
  #endsAt = 0;

  constructor(audit: AuditSink | false, provider: IdentityProvider, names: Pick<AuditEvent, 'action' | 'resource'>) {
    this.#provider = provider;
    this.identity = provider.identity;
    this.signal = this.#controller.signal;
    this.#action = beginAction(audit, this.identity, names);
    this.details = this.#action.details;
  }

  get state(): CallState {
    return this.#progress.state;
  }

  /** Runs the whole call. `work` checks its input, calls `start`, and makes the requests. */
  async run<T>(work: () => Promise<T>): Promise<T> {
    const result = await this.step(work);
    this.end();
    return result;
  }

  /** Runs a part of a call that outlives one promise, such as a stream. It rejects as soon as the call fails. */
  async step<T>(work: () => Promise<T>): Promise<T> {
    try {
      const result = await untilAborted(work(), this.signal);
      this.signal.throwIfAborted();
      return result;
    } catch (cause) {
      throw this.fail(cause);
    }
  }

  /** Follows the caller's signal, and starts the clock. */
  start(terms: CallTerms): void {
    const { signal, timeoutMs } = terms;
    this.#terms = terms;
    assertSupportedRuntime();
    if (signal) this.follow(signal);
    this.#endsAt = Date.now() + timeoutMs;
    this.#timer = setTimeout(() => this.#onDeadline(), Math.min(timeoutMs, MAX_TIMER_MS));
  }

  /** Ends the call when a signal of the caller's aborts. Unlike `AbortSignal.any`, it holds the signal until then. */
  follow(signal: AbortSignal): void {
    this.#signals.push(signal);
    signal.throwIfAborted();
    this.defer(onAbort(signal, () => this.fail(signal.reason)));
  }

  /** Runs `work` inside the call's span, which ends with the call. */
  traced<T>(name: string, attributes: () => SpanAttributes, work: () => T): T {
    return startSpan(name, attributes, (span) => {
      this.span = span;
      return work();
    });
  }

  remainingMs(): number {
    return this.#endsAt - Date.now();
  }

  /** Gives a stream its whole time limit again, so that the limit applies to each pause. */
  restartClock(): void {
    this.isBeingRead = false;
    this.#timer?.refresh();
    this.#endsAt = Date.now() + this.#terms.timeoutMs;
  }

  /** Lets the process end although the call is open, as it may be for a stream that nobody reads. */
  unref(): void {
    this.#timer?.unref();
  }

  /** Asks the provider for a credential that allows this call. */
  async getCredential(): Promise<Credential> {
    this.waitingFor = 'a token';
    this.#credential = await credentialFor(this.#provider, Object.assign({ signal: this.signal }, this.#terms.needs));
    this.waitingFor = undefined;
    return this.#credential;
  }

  /** The last credential that `getCredential` or `renew` gave. */
  get credential(): Credential {
    return this.#credential as Credential;
  }

  /** Replaces the credential that the server has just refused, and says whether there is a new one. */
  async renew(signal = this.signal): Promise<boolean> {
    const fresh = await renewCredential(this.#provider, { ...this.#terms.needs, signal, rejected: this.credential });
    if (fresh) this.#credential = fresh;
    return fresh !== undefined;
  }

  /**
   * Sends the request that does the work, again while that is safe, and keeps `state` true to each try. An answer
   * makes the call `accepted`. Other requests, such as polls, use `retry`.
   */
  submit<Ready, T>(submission: Submission<Ready, T>): Promise<T> {
    const { prepare, send, idempotent = this.#terms.idempotent, trustsDoubtful, replayable } = submission;
    const terms = { idempotent, trustsDoubtful, replayable };
    return retry(this, terms, async () => {
      const ready = prepare && (await prepare());
      if (ready instanceof Failure) {
        this.#progress.reach('not-sent');
        return new Failure(ready.error, 'not-sent', ready.remedy, ready.retryAfter);
      }
      this.signal.throwIfAborted();
      this.#progress.leave();
      const result = await send(ready as Ready);
      this.#progress.reach(result instanceof Failure ? stateAfter(result, terms) : 'accepted');
      return result;
    });
  }

  /** Records what the server has said about the work: that it goes on, that it has succeeded, or that none of it ran. */
  heard(state: 'accepted' | 'finished' | 'turned-away'): void {
    this.#progress.reach(state);
  }

  /**
   * Records that the server itself ended the work with this error, and gives the error to throw. That is the same
   * one, unless an earlier try may have done the work.
   */
  finishedWith<T>(error: T): T | LakeauthError {
    if (this.#progress.isInDoubt && !this.#terms.readOnly) return outcomeUnknown(this.#terms, error);
    this.#progress.reach('finished');
    this.#verdict = error;
    return error;
  }

  /** Runs `cleanUp` as the call ends, before its caller goes on, or now if it has ended. It must not throw. */
  defer(cleanUp: () => void): void {
    if (this.#cleanUps) this.#cleanUps.push(cleanUp);
    else cleanUp();
  }

  /** Ends a call that did not throw. Only the first `end` or `fail` counts. */
  end(status: 'success' | 'cancelled' | 'error' = 'success', errorCode?: string): void {
    if (!this.#stop(status === 'cancelled' ? { reason: ABANDONED } : undefined)) return;
    this.#action.end(status, errorCode);
    this.span.end();
  }

  /** Ends the call, and gives the error for its caller. */
  fail(cause: unknown): unknown {
    if (!this.#cleanUps) return this.signal.aborted ? this.signal.reason : cause;
    const signal = this.#signals.find(({ aborted, reason }) => aborted && reason === cause);
    const error = signal ? cause : unlessSingleUse(this.#terms, this.#errorFor(cause));
    // Never overwritten, because a provider can give one error to many calls.
    if (!signal && error instanceof LakeauthError && !error.state) Reflect.set(error, 'state', this.state);
    this.#stop({ reason: error });
    this.#action.fail(error, signal);
    if (error instanceof LakeauthError) this.span.set({ 'db.response.status_code': error.sqlState });
    this.span.end(error);
    return error;
  }

  /** Fails the call from outside, with a message that goes on to say how far it got. */
  interrupt(code: 'TIMEOUT' | 'CLOSED', reason: string, fix?: string): void {
    const waiting = this.waitingFor && `It was waiting for ${this.waitingFor}.`;
    const message = [reason, waiting, describeState(this.state, this.#terms), fix].filter(Boolean).join(' ');
    const retryable = code === 'TIMEOUT' && mayResend(this.state, this.#terms);
    this.fail(new LakeauthError(code, message, { retryable, statementId: this.details.statementId }));
  }

  #errorFor(cause: unknown): unknown {
    return cause === this.#verdict ? cause : errorFor(this.state, this.#terms, cause, this.details.statementId);
  }

  #onDeadline(): void {
    if (this.isBeingRead) return void this.restartClock();
    const reason = `The call passed its limit of ${this.#terms.timeoutMs} ms.`;
    this.interrupt('TIMEOUT', reason, 'Raise `timeoutMs` if it needs longer.');
  }

  #stop(abort?: { reason: unknown }): boolean {
    const cleanUps = this.#cleanUps;
    if (!cleanUps) return false;
    this.#cleanUps = undefined;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (abort) this.#controller.abort(abort.reason);
    for (const cleanUp of cleanUps.reverse()) cleanUp();
    return true;
  }
}
