import { LakeauthError } from '@lakeauth/core';
import { type Call, DirectController, Failure, pollDelayMs, retry, sleep } from '@lakeauth/core/internal';
import { awaitSubmission } from '../protocol/clean-up.js';
import { keepAlive } from '../protocol/keep-alive.js';
import type { Operation, Outcome, Submission } from '../protocol/operation.js';
import type { Sender } from '../protocol/sender.js';
import { CANCELLED, type ErrorReport, failedWith, statementFailure } from '../protocol/statement-failure.js';
import { Cursor } from './cursor.js';
import { isError, type OperationHandle, type Replies, statementIdOf, WIRE } from './messages.js';
import { outcomeOf } from './pages.js';
import { executeRequest, fetchRequest } from './requests.js';
import { failureIn, HANDLE_GRACE_MS, type ThriftSession } from './session.js';
import { failureReport, isUnderWay, type OperationStatus } from './status.js';

type Executed = Replies['ExecuteStatement'];
type Metadata = Replies['GetResultSetMetadata'];
type FollowUp = 'GetOperationStatus' | 'GetResultSetMetadata' | 'FetchResults';

const STATES = WIRE.TOperationState;
const MAX_POLL_MS = 500;

/** One statement over Thrift. */
export class ThriftOperation implements Operation {
  readonly #session: ThriftSession;
  readonly #submission: Submission;
  readonly #call: Call;
  readonly #asksForLz4: boolean;
  /** Not the call's signal: a submission in flight is given time to bring its handle. */
  readonly #submitRequest = new DirectController();
  #submitting: Promise<unknown> | undefined;
  #operationHandle: OperationHandle | undefined;
  #status: OperationStatus | undefined;
  #stopKeepAlive: (() => void) | undefined;

  constructor(session: ThriftSession, submission: Submission, asksForLz4: boolean) {
    this.#session = session;
    this.#submission = submission;
    this.#call = submission.call;
    this.#asksForLz4 = asksForLz4;
  }

  get isClosed(): boolean {
    return !this.#submitting && !this.#operationHandle && this.#call.state !== 'unknown';
  }

  async run(): Promise<Outcome> {
    const call = this.#call;
    const submitting = call.submit({
      prepare: this.#openSession,
      send: this.#submit,
      trustsDoubtful: this.#submission.statement.effect === 'read',
    });
    this.#submitting = submitting;
    const { status, operationHandle, directResults } = await submitting.finally(() => {
      this.#submitting = undefined;
    });
    if (isError(status) && !operationHandle) throw this.#failed(status);
    await this.#waitForEnd();

    const hasResult = this.#status?.hasResultSet ?? operationHandle?.hasResultSet;
    const { endpoint } = this.#session;
    const cursor = new Cursor();
    let firstPage = directResults?.resultSet;
    return outcomeOf({
      call,
      endpoint,
      cursor,
      modifiedRows: Math.max(0, Number(this.#status?.numModifiedRows ?? 0)),
      metadata: hasResult ? await this.#metadata(directResults?.resultSetMetadata) : undefined,
      isClosed: this.isClosed,
      keepAlive: () => {
        const poll = () => this.#ask('GetOperationStatus');
        if (!this.isClosed) this.#stopKeepAlive = keepAlive(call, endpoint, poll);
      },
      fetch: async (startRow, spare) => {
        const direct = firstPage;
        firstPage = undefined;
        if (direct) return cursor.take(this.#unlessError(direct));
        const fields = fetchRequest(endpoint, this.#submission, startRow);
        return cursor.fetch(call, () => this.#ask('FetchResults', fields, spare));
      },
    });
  }

  async close(): Promise<void> {
    this.#stopKeepAlive?.();
    if (this.#submitting) await awaitSubmission(this.#submitting, this.#submitRequest, HANDLE_GRACE_MS);
    const [session, operationHandle, call] = [this.#session, this.#operationHandle, this.#call];
    if (call.state === 'unknown') session.hasLostStatement = true;
    if (!operationHandle) return;
    const isStopped =
      !isUnderWay(this.#status) || (await session.cleanUp('CancelOperation', { operationHandle }, call));
    const isFreed = isStopped && (await session.cleanUp('CloseOperation', { operationHandle }, call));
    if (!isFreed) session.hasLostStatement = true;
    this.#operationHandle = undefined;
  }

  readonly #openSession = async (): Promise<unknown> => {
    const [session, call] = [this.#session, this.#call];
    call.signal.throwIfAborted();
    if (session.handle) return;
    if (session.holdsState) throw sessionLost();
    call.waitingFor = 'the warehouse to open a SQL session';
    return session.open(this.#sender, this.#submitRequest.signal);
  };

  readonly #submit = async (): Promise<Executed | Failure> => {
    const [session, call] = [this.#session, this.#call];
    call.waitingFor = undefined;
    const request = executeRequest(session.handle, session.endpoint, this.#submission, this.#asksForLz4);
    const reply = await session.send('ExecuteStatement', request, this.#sender, this.#submitRequest.signal);
    const result = reply instanceof Failure ? reply : this.#accept(reply);
    if (!(result instanceof Failure)) return result;
    if (result.state === 'doubtful') session.hasLostRead = true;
    if (result.remedy === 'reconnect') void session.close();
    return result;
  };

  #accept(reply: Executed): Executed | Failure {
    const { operationHandle, directResults, status } = reply;
    if (!operationHandle) {
      const failure = failureIn(status, this.#sender, 'submit');
      return failure?.remedy === 'reconnect' ? failure : reply;
    }
    this.#call.details.statementId = statementIdOf(operationHandle);
    // With a handle, an error in the reply's own status stands for the statement's.
    this.#status = isError(status)
      ? ({ status, operationState: STATES.ERROR_STATE } as OperationStatus)
      : (directResults?.operationStatus ?? undefined);
    this.#operationHandle = directResults?.closeOperation ? undefined : operationHandle;
    return reply;
  }

  async #waitForEnd(): Promise<void> {
    const call = this.#call;
    for (let polls = 0; isUnderWay(this.#status); polls++) {
      if (polls > 0) await sleep(pollDelayMs(polls, MAX_POLL_MS), call.signal);
      this.#status = await retry(call, { idempotent: true }, () => this.#ask('GetOperationStatus'));
    }
    const status = this.#status as OperationStatus;
    const { operationState } = status;
    const report = operationState === STATES.CANCELED_STATE ? CANCELLED : failureReport(status);
    if (report) throw this.#failed(report);
    if (operationState === STATES.TIMEDOUT_STATE) {
      const { statementId } = call.details;
      const message = 'The statement passed its time limit on the warehouse: `timeoutMs`, or STATEMENT_TIMEOUT.';
      throw call.finishedWith(new LakeauthError('TIMEOUT', message, { statementId }));
    }
    if (operationState !== STATES.FINISHED_STATE) throw forgotten();
    call.heard('finished');
  }

  #metadata(direct: Metadata | undefined): Metadata | Promise<Metadata> {
    if (direct) return this.#unlessError(direct);
    return retry(this.#call, { idempotent: true }, () => this.#ask('GetResultSetMetadata'));
  }

  /** One try at asking about the accepted statement. */
  async #ask<Name extends FollowUp>(method: Name, fields?: object, spare?: Buffer): Promise<Replies[Name] | Failure> {
    const [call, operationHandle, sender] = [this.#call, this.#operationHandle, this.#sender];
    if (!operationHandle) throw forgotten();
    const reply = await this.#session.send(method, { ...fields, operationHandle }, sender, call.signal, spare);
    if (reply instanceof Failure || (method === 'GetOperationStatus' && failureReport(reply))) return reply;
    return failureIn(reply.status, sender, 'follow-up', call.details.statementId) ?? reply;
  }

  /** For an answer that came with the reply to the statement. */
  #unlessError<Reply extends Pick<Executed, 'status'>>(reply: Reply): Reply {
    if (!isError(reply.status)) return reply;
    throw failureIn(reply.status, this.#sender, 'follow-up', this.#call.details.statementId)?.error;
  }

  get #sender(): Sender {
    const { identity, credential } = this.#call;
    return { identity, credential, statement: this.#submission.statement };
  }

  #failed(report: ErrorReport): LakeauthError {
    return failedWith(this.#call, statementFailure(report, this.#sender, this.#call.details.statementId));
  }
}

function forgotten(): LakeauthError {
  return new LakeauthError('UNAVAILABLE', 'The warehouse no longer knows the statement.');
}

function sessionLost(): LakeauthError {
  return new LakeauthError(
    'UNAVAILABLE',
    'This private SQL session was lost, and its settings and temporary views with it, so the statement was not sent. ' +
      'Start a new db.session, and leave out any writes that this one has done.',
    { retryable: false },
  );
}
