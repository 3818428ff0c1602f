import { type CallState, type IdentityProvider, LakeauthError } from '@lakeauth/core';
import {
  type Call,
  credentialFor,
  errorFor,
  Failure,
  type RetryLimits,
  retry,
  stateAfter,
} from '@lakeauth/core/internal';
import { queryTags } from '../calls/query-tags.js';
import type { Abilities } from '../calls/runtime.js';
import { needsOf } from '../calls/statement-call.js';
import type { Sender } from '../protocol/sender.js';
import { statementFailure, UnsupportedError } from '../protocol/statement-failure.js';
import { type Compiled, compile } from '../statement/compile.js';
import { sql } from '../statement/sql.js';
import { Cursor, type Page } from '../thrift/cursor.js';
import { isError, type Method, type OperationHandle, type Replies, statementIdOf, WIRE } from '../thrift/messages.js';
import { serverDeadline, tagText } from '../thrift/requests.js';
import { failureIn, type ThriftSession } from '../thrift/session.js';
import { failureReport, isUnderWay, type OperationStatus } from '../thrift/status.js';

/** What we read of the driver's requests. */
interface DriverRequest {
  readonly statement?: string;
  readonly operationHandle?: OperationHandle;
  readonly confOverlay?: { readonly query_tags?: string } | null;
  readonly queryTimeout?: unknown;
}

/** A statement or catalog call that the driver has started. */
interface Started {
  readonly request: DriverRequest;
  readonly statement: Compiled | undefined;
  readonly cursor: Cursor;
  readonly handle: OperationHandle;
  /** It carries tags of ours, which the warehouse may yet refuse. */
  readonly isTagged: boolean;
  status: OperationStatus | undefined;
}

const DONE = { status: { statusCode: 0 } };
const STATEMENT = "The driver's statement";

/**
 * Carries the driver's calls in our session, under our deadline, retries, CA and proxy. The driver never holds the
 * token, so printing one of its objects cannot show it.
 */
export class Relay {
  #hasWritten = false;
  readonly #limits: RetryLimits & { readonly signal: AbortSignal };
  /** By the id that the driver knows each by. */
  readonly #started = new Map<string, Started>();
  /** Writes whose end the callback has not been told of: on their way, or running. */
  readonly #unsettled = new Set<object>();

  constructor(
    private readonly call: Call,
    private readonly provider: IdentityProvider,
    private readonly session: ThriftSession,
    private readonly opened: Replies['OpenSession'],
    private readonly abilities: Abilities,
  ) {
    const ended = new AbortController();
    const message = 'This driver session has ended. Await its work inside the db.withDriver callback.';
    call.defer(() => ended.abort(new LakeauthError('CLOSED', message)));
    const { signal } = ended;
    this.#limits = { signal, remainingMs: () => call.remainingMs(), renew: () => call.renew(signal) };
  }

  /** How far the callback's writes have got, if any has left. It is then not safe to repeat as a whole. */
  get writes(): 'accepted' | 'finished' | undefined {
    if (this.#unsettled.size > 0) return 'accepted';
    return this.#hasWritten ? 'finished' : undefined;
  }

  /** Answers one of the driver's Thrift calls. */
  async answer(method: string, request: DriverRequest): Promise<object> {
    if (method === 'CloseSession') return DONE;
    this.#limits.signal.throwIfAborted();
    if (method === 'OpenSession') return this.opened;
    const id = request.operationHandle && statementIdOf(request.operationHandle);
    if (!id) return this.#start(method as Method, request);
    if (method === 'CloseOperation') return this.#close(id);
    return this.#followUp(id, method as Method, request).catch((error: unknown) => {
      // The callback is told, so what it does about it is its own choice.
      this.#unsettled.delete(this.#find(id).request);
      throw error;
    });
  }

  /** Whether every write has been seen to end. One that has not is cancelled when the session closes. */
  async isSettled(): Promise<boolean> {
    for (const id of this.#started.keys()) await this.#lookOnceMore(id);
    return this.#unsettled.size === 0;
  }

  /** The error for one that the driver met by itself, in reading a result. It must not pass for a write's failure. */
  readingError(id: string, error: unknown): unknown {
    const started = this.#started.get(id);
    if (error instanceof LakeauthError || !started || !mayWrite(started.statement) || !hasFinished(started))
      return error;
    const unread = new LakeauthError('RESULT_INVALID', 'The driver could not decode it.');
    return errorFor('finished', { subject: STATEMENT }, unread, statementIdOf(started.handle));
  }

  /** `knownAs` is the id of an earlier try whose place it takes. */
  async #start(method: Method, request: DriverRequest, knownAs?: string): Promise<Replies['ExecuteStatement']> {
    const statement = request.statement === undefined ? undefined : compile(sql.unsafe(request.statement), Infinity);
    const isWrite = mayWrite(statement);
    const tags = statement && this.abilities.hasTags ? tagText(queryTags(undefined, this.call.identity)) : '';
    const terms = { idempotent: !statement, trustsDoubtful: !isWrite };
    let state: CallState = 'not-sent';
    if (isWrite) this.#unsettled.add(request);
    let reply: Replies['ExecuteStatement'];
    try {
      if (statement?.effect === 'write') {
        await credentialFor(this.provider, { ...needsOf(statement), signal: this.#limits.signal });
      }
      reply = await retry(this.#limits, terms, async () => {
        state = 'unknown';
        const result = await this.#send(method, statement ? this.#withOurs(request, tags) : request, statement);
        if (result instanceof Failure) state = stateAfter(result, terms);
        return result;
      });
    } catch (error) {
      this.#unsettled.delete(request);
      this.#hasWritten ||= isWrite && (state as CallState) === 'unknown';
      throw errorFor(state, { subject: `The driver's ${method} request`, ...terms }, error);
    }

    const { operationHandle: handle, directResults, status } = reply;
    const directStatus = directResults?.operationStatus ?? undefined;
    if (tags && this.#refusesTags(isError(status) ? reply : directStatus, statement)) {
      return this.#start(method, request, knownAs);
    }
    this.#hasWritten ||= isWrite && Boolean(handle);
    if (!handle || !isUnderWay(directStatus)) this.#unsettled.delete(request);
    if (!handle) return reply;
    const cursor = new Cursor();
    const started = { request, statement, cursor, handle, isTagged: Boolean(tags), status: directStatus };
    this.#started.set(knownAs ?? statementIdOf(handle), started);
    const firstPage = directResults?.resultSet;
    if (firstPage && !isError(firstPage.status)) await explained(started, async () => cursor.take(firstPage));
    return reply;
  }

  /** Results come inline, because the driver would download links without the workspace's CA and proxy. */
  #withOurs(request: DriverRequest, tags: string): object {
    const allTags = [request.confOverlay?.query_tags, tags].filter(Boolean).join();
    return {
      ...request,
      canDownloadResult: false,
      queryTimeout: Math.min(serverDeadline(this.call), Number(request.queryTimeout) || Infinity),
      confOverlay: allTags ? { ...request.confOverlay, query_tags: allTags } : request.confOverlay,
    };
  }

  async #followUp(id: string, method: Method, request: DriverRequest): Promise<object> {
    const started = this.#find(id);
    const { statement, cursor } = started;
    const attempt = async <Reply extends Page>(): Promise<Reply | Failure> => {
      const reply = await this.#send<Reply>(method, { ...request, operationHandle: started.handle }, statement);
      if (reply instanceof Failure || !mayWrite(statement)) return reply;
      // The driver would report any error as the statement's own.
      const isVerdict = method === 'GetOperationStatus' && failureReport(reply);
      return (!isVerdict && failureIn(reply.status, this.#sender(statement), 'follow-up', id)) || reply;
    };
    const reply = await explained(started, () =>
      method === 'FetchResults'
        ? cursor.fetch(this.#limits, attempt)
        : retry(this.#limits, { idempotent: true }, attempt),
    );
    if (method === 'CancelOperation') this.#unsettled.delete(started.request);
    if (method !== 'GetOperationStatus') return reply;

    if (started.isTagged && this.#refusesTags(reply, statement)) {
      // Without direct results, since the driver has had those of the first try, and will fetch from the start.
      const again = Object.assign(started.request, { getDirectResults: undefined });
      const restarted = await this.#start('ExecuteStatement', again, id);
      return isError(restarted.status) ? { status: restarted.status } : this.#followUp(id, method, request);
    }
    started.status = reply;
    if (!isUnderWay(reply)) this.#unsettled.delete(started.request);
    return reply;
  }

  /** It cannot fail, since whatever stays open is closed with the session. */
  async #close(id: string): Promise<object> {
    await this.#lookOnceMore(id);
    const { handle: operationHandle, request } = this.#find(id);
    // Closing cancels a write that is running, so no later poll can settle it.
    if (this.#unsettled.delete(request)) this.#unsettled.add({});
    await this.session.cleanUp('CloseOperation', { operationHandle }, this.call);
    return DONE;
  }

  /** A quick write may have ended although the callback never asked. */
  async #lookOnceMore(id: string): Promise<void> {
    if (this.#unsettled.has(this.#find(id).request)) await this.#followUp(id, 'GetOperationStatus', {}).catch(() => {});
  }

  async #send<Reply = Replies['ExecuteStatement']>(
    method: Method,
    request: object,
    statement: Compiled | undefined,
  ): Promise<Reply | Failure> {
    const reply = await this.session.send(method, request, this.#sender(statement), this.#limits.signal);
    if (!(reply instanceof Failure)) return reply as Reply;
    // The driver's requests name this session, so no other can take its place.
    return reply.remedy === 'reconnect' ? new Failure(reply.error, reply.state) : reply;
  }

  /** Whether the statement failed, unrun, because this warehouse takes no tags. It then gets none from now on. */
  #refusesTags(reply: OperationStatus | undefined, statement: Compiled | undefined): boolean {
    const report = reply && failureReport(reply);
    const isRefused = Boolean(report && statementFailure(report, this.#sender(statement)) instanceof UnsupportedError);
    if (isRefused) this.abilities.hasTags = false;
    return isRefused;
  }

  #sender(statement: Compiled | undefined): Sender {
    const { identity, credential } = this.call;
    return { identity, credential, statement };
  }

  #find(id: string): Started {
    return this.#started.get(id) as Started;
  }
}

function mayWrite(statement: Compiled | undefined): boolean {
  return statement !== undefined && statement.effect !== 'read';
}

function hasFinished({ status }: Started): boolean {
  return status?.operationState === WIRE.TOperationState.FINISHED_STATE;
}

/** A request about a write could be repeated, but a caller who is told to try again would repeat the write. */
function explained<T>(started: Started, work: () => Promise<T>): Promise<T> {
  const { statement, handle } = started;
  if (!mayWrite(statement)) return work();
  const state = hasFinished(started) ? 'finished' : 'accepted';
  return work().catch((error: unknown) => {
    throw errorFor(state, { subject: STATEMENT }, error, statementIdOf(handle));
  });
}
