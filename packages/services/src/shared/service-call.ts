import { type Credential, type FetchOptions, type IdentityProvider, LakeauthError } from '@lakeauth/core';
import {
  Call,
  type CallLimits,
  checkCallOptions,
  DEFAULT_TIMEOUT_MS,
  Failure,
  type OptionTerms,
  parseJsonObject,
  pollDelayMs,
  prepareRequest,
  type RestRequest,
  readReply,
  sendFollowUp,
  sendRequest,
  serverAttributes,
  sleep,
  type WorkspaceContext,
} from '@lakeauth/core/internal';
import { errorOf } from './errors.js';
import { unreadable } from './json.js';

/** What every call takes. */
export interface CallOptions {
  /** Ends the call, which then rejects with the signal's reason. */
  signal?: AbortSignal;
  /** The call's time limit, retries and polls included. Default: 100 s, which is under that of the platform's proxy. */
  timeoutMs?: number;
}

/** One identity in one workspace. */
export interface Actor {
  readonly context: WorkspaceContext;
  readonly provider: IdentityProvider;
}

/** What a verb says about itself. */
export interface Verb {
  /** In the audit event, the span and messages, such as `volume.upload`. */
  readonly action: string;
  /** Names its work at the start of a sentence. */
  readonly subject: string;
  readonly scope: string;
  /** `get` sends only GET and HEAD. `repeatable` is harmless twice. `ask` changes nothing but is not resent. */
  readonly effect: 'get' | 'repeatable' | 'ask' | 'write';
  /** Its options besides those of every call, each with its rule. One without a rule is checked by the verb. */
  readonly options?: OptionTerms['own'];
  /** It uses up a stream of the caller's. */
  readonly singleUse?: boolean;
}

/** A request, and the statuses outside 2xx that its reader wants to see. */
export interface ServiceRequest extends FetchOptions {
  readonly accept?: (status: number) => boolean;
  /** Its answer says only that the work has begun. */
  readonly goesOn?: boolean;
}

type Read<T> = (response: Response) => T | Promise<T | Failure>;

/** One verb's call to a REST service, on core's call path. A reply outside 2xx becomes a typed error. */
export class ServiceCall extends Call {
  readonly #context: WorkspaceContext;
  readonly #verb: Verb;
  readonly #resource: string;
  #limits: CallLimits = {};

  constructor({ context, provider }: Actor, verb: Verb, resource: string) {
    super(context.audit, provider, { action: verb.action, resource });
    this.#context = context;
    this.#verb = verb;
    this.#resource = resource;
  }

  /** Runs the whole call. */
  perform<T>(options: CallOptions, work: () => Promise<T>): Promise<T> {
    return this.run(() => this.begin(options, work));
  }

  /** Checks the options, starts the clock and the span, and runs `work`. It belongs inside `run` or `step`. */
  begin<T>(options: CallOptions, work: () => Promise<T>): Promise<T> {
    const { action, subject, scope, effect, options: own, singleUse } = this.#verb;
    this.#limits = checkCallOptions(options, { name: `${action}()`, own, unknown: 'refuse' });
    const { signal, timeoutMs = DEFAULT_TIMEOUT_MS } = this.#limits;

    const needs = { scopes: [scope], readOnly: effect === 'get' };
    const idempotent = effect === 'get' || effect === 'repeatable';
    const attributes = () => serverAttributes(new URL(this.#context.origin));
    return this.traced(action, attributes, () => {
      const readOnly = effect === 'get' || effect === 'ask';
      this.start({ subject, needs, idempotent, readOnly, singleUse, timeoutMs, signal });
      return work();
    });
  }

  /** Keeps `waitingFor`, which here describes the whole wait and not one request of it. */
  override async getCredential(): Promise<Credential> {
    const { waitingFor } = this;
    const credential = await super.getCredential();
    this.waitingFor = waitingFor;
    return credential;
  }

  /** Sends the request that does the work. */
  request<T>(path: string | URL, options: ServiceRequest, read: Read<T>): Promise<T> {
    return this.#send(sendRequest, path, options, read);
  }

  /** Sends a poll, or asks for a later page. */
  followUp<T>(path: string, options: ServiceRequest, read: Read<T>): Promise<T> {
    return this.#send(sendFollowUp, path, options, read);
  }

  /** Waits before poll number `polls`, longer each time. */
  pause(polls: number, maxMs: number): Promise<void> {
    return sleep(pollDelayMs(polls, maxMs), this.signal);
  }

  /** The error for an argument that cannot be used. */
  invalid(fault: string): LakeauthError {
    return new LakeauthError('PARAMETER_INVALID', `${this.#verb.action}(): ${fault}`);
  }

  #send<T>(send: typeof sendFollowUp, path: string | URL, options: ServiceRequest, read: Read<T>): Promise<T> {
    const prepared = prepareRequest(this.#context, this.identity, path, { ...options, ...this.#limits });
    const request = { ...prepared, needsProof: !prepared.readOnly, goesOn: options.goesOn };
    const answer = (response: Response): ReturnType<Read<T>> => {
      if (isGatewayPage(response)) return drop(response).then(() => unreadable());
      return response.ok || options.accept?.(response.status) ? read(response) : this.#reject(response, request);
    };
    // The retry loop takes any Failure, so none comes out.
    return send(this, this.#context, request, answer) as Promise<T>;
  }

  async #reject(response: Response, { idempotent }: RestRequest): Promise<Failure> {
    const error = errorOf(
      await readReply(response),
      `${this.#verb.action}() on ${this.#resource}`,
      this.credential.token,
    );
    if (response.status >= 500 && idempotent) return new Failure(error, 'unknown', 'back-off');
    throw this.finishedWith(error);
  }
}

/** No API answers with a page. A user's file may be one, but comes with its date or the workspace's id. */
function isGatewayPage({ ok, headers }: Response): boolean {
  const isFile = headers.has('last-modified') || headers.has('x-databricks-org-id');
  return ok && !isFile && /^text\/html/i.test(headers.get('content-type') ?? '');
}

/** Drops a reply's body, so that its connection is free again. */
export async function drop(response: Response): Promise<void> {
  await response.body?.cancel();
}

/** Reads a reply that says only that the work is done, with no body or an object. Any other counts as lost. */
export async function acknowledged(response: Response): Promise<Response | Failure> {
  const { body } = await readReply(response);
  const fields = body.trim() === '' ? {} : parseJsonObject(body);
  return response.ok && (!fields || fields.error_code) ? unreadable() : response;
}
