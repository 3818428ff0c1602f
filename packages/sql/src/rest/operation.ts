import { LakeauthError } from '@lakeauth/core';
import {
  type Call,
  DirectController,
  Failure,
  parseJsonObject,
  pollDelayMs,
  type Rule,
  replyDetail,
  replyFailure,
  retry,
  sleep,
} from '@lakeauth/core/internal';
import { awaitSubmission, cleanUp } from '../protocol/clean-up.js';
import { httpFailure, isProvenRefusal, sendOnce } from '../protocol/http-failure.js';
import { keepAlive } from '../protocol/keep-alive.js';
import type { Endpoint, Operation, Outcome, Submission } from '../protocol/operation.js';
import { type Sender, scrub, sentBy, warehouseSaid } from '../protocol/sender.js';
import { CANCELLED, failedWith, statementFailure, UnsupportedError } from '../protocol/statement-failure.js';
import { incomplete } from '../results/incomplete.js';
import { outcomeOf } from './chunks.js';
import { Acknowledgement, type Disposition, ResultData, StatementResponse, StatementResult } from './messages.js';

const PATH = '/api/2.0/sql/statements';
/** The shortest wait that the API offers besides none. A statement can be cancelled only once its id has come. */
const WAIT_S = 5;
const MAX_POLL_MS = 500;
const ENDED: readonly unknown[] = ['SUCCEEDED', 'FAILED', 'CANCELED', 'CLOSED'];
const REFUSAL_CODES: readonly unknown[] = ['INVALID_PARAMETER_VALUE', 'NOT_IMPLEMENTED'];
const ABOUT_DELIVERY = [/\bARROW_STREAM\b/, /\b(EXTERNAL_LINKS|ExternalLinks)\b/, /\bINLINE\b/, /\bdisposition\b/];
const HAS_RESULT = /^(INSERT|UPDATE|DELETE|MERGE|COPY|WITH|FROM|SELECT|EXECUTE|CALL)$/;
const NO_RESULT: Outcome = { firstColumn: undefined, modifiedRows: 0, read: () => ({ columns: [], chunks: [] }) };
const JSON_MARK = '{'.charCodeAt(0);

/** One statement over the Statement Execution API, which has no sessions. */
export class RestOperation implements Operation {
  readonly #endpoint: Endpoint;
  readonly #submission: Submission;
  readonly #call: Call;
  readonly #disposition: Disposition;
  /** Not the call's signal: a submission in flight is given time to bring its id. */
  readonly #submitRequest = new DirectController();
  #submitting: Promise<unknown> | undefined;
  #last: StatementResponse | undefined;
  #refusedToken: string | undefined;

  constructor(endpoint: Endpoint, submission: Submission, disposition: Disposition) {
    this.#endpoint = endpoint;
    this.#submission = submission;
    this.#call = submission.call;
    this.#disposition = disposition;
  }

  get isClosed(): boolean {
    return !this.#submitting && !this.#isUnderWay();
  }

  async run(): Promise<Outcome> {
    const call = this.#call;
    this.#submitting = call.submit({ send: () => this.#submit(), trustsDoubtful: this.#isRead });
    await this.#submitting.finally(() => {
      this.#submitting = undefined;
    });
    for (let polls = 0; this.#isUnderWay(); polls++) {
      if (polls > 0) await sleep(pollDelayMs(polls, MAX_POLL_MS), call.signal);
      this.#last = await this.#get('', StatementResponse);
    }

    const { status } = this.#last as StatementResponse;
    if (status.state === 'FAILED' || status.state === 'CANCELED') {
      const report = { sqlState: status.sql_state, errorMessage: status.error?.message };
      const { statementId } = call.details;
      const error = statementFailure(status.state === 'FAILED' ? report : CANCELLED, this.#sender, statementId);
      // A statement that was accepted may have run, so only a read is put again in another form.
      throw failedWith(call, (this.#isRead && this.#deliveryRefusal(status.error?.error_code, error.message)) || error);
    }
    call.heard('finished');
    const { manifest, result } = this.#last as StatementResponse;
    // Without a manifest there is no result, which is believed only of a statement that need not have one.
    const isBare = !manifest && !result && status.state === 'SUCCEEDED';
    if (isBare && !this.#isRead && !HAS_RESULT.test(this.#submission.statement.keyword ?? '')) return NO_RESULT;
    const { data } = StatementResult.safeParse(this.#last);
    // Some warehouses close a statement as they send its result.
    if (status.state === 'CLOSED' && !data?.result && data?.manifest.total_row_count !== 0) {
      throw new LakeauthError('UNAVAILABLE', 'The warehouse no longer has the result.');
    }
    if (!data) throw incomplete('the reply that describes it is not the JSON expected');
    const endpoint = this.#endpoint;
    return outcomeOf({
      call,
      endpoint,
      manifest: data.manifest,
      result: data.result,
      fetch: (index) => this.#get(`/result/chunks/${index}`, ResultData),
      keepAlive: () => keepAlive(call, endpoint, () => this.#send('GET', '', StatementResponse, call.signal)),
    });
  }

  async close(): Promise<void> {
    const call = this.#call;
    if (this.#submitting) await awaitSubmission(this.#submitting, this.#submitRequest, (WAIT_S + 1) * 1000);
    if (!this.#isUnderWay()) return;
    // A user's token that was refused is not sent again, not even for this.
    if (call.identity.kind === 'user' && this.#refusedToken === call.credential.token.reveal()) return;
    await cleanUp(call, (signal) => this.#send('POST', '/cancel', Acknowledgement, signal), { isLastResort: true });
  }

  async #submit(): Promise<object | Failure> {
    const [call, { url, catalog, schema }, { statement, tags }] = [this.#call, this.#endpoint, this.#submission];
    const body = JSON.stringify({
      warehouse_id: url.pathname.split('/').at(-1),
      statement: statement.text,
      parameters: statement.parameters.map(({ name, type, text }) => ({ name, type, value: text ?? undefined })),
      query_tags: tags.length > 0 ? tags.map(([key, value]) => ({ key, value })) : undefined,
      catalog,
      schema,
      format: 'ARROW_STREAM',
      disposition: this.#disposition,
      // A write's id comes at once, so that it can be cancelled before it commits. A read saves a request by waiting.
      wait_timeout: `${this.#isRead ? WAIT_S : 0}s`,
      // The only way that this API has to tell the warehouse of a deadline.
      on_wait_timeout: this.#isRead && call.remainingMs() <= WAIT_S * 1000 ? 'CANCEL' : 'CONTINUE',
    });
    const reply = await this.#send('POST', undefined, StatementResponse, this.#submitRequest.signal, body);
    if (reply instanceof Failure) return reply;
    if (!reply.statement_id) return new Failure(new LakeauthError('UNAVAILABLE', 'The reply held no id.'), 'unknown');
    call.details.statementId = reply.statement_id;
    this.#last = reply;
    return reply;
  }

  #get<T extends object>(suffix: string, shape: Rule<T>): Promise<T> {
    return retry(this.#call, { idempotent: true }, () => this.#send('GET', suffix, shape, this.#call.signal));
  }

  /** `suffix` follows the statement's own path. Without one, the request submits it. */
  async #send<T extends object>(
    method: string,
    suffix: string | undefined,
    shape: Rule<T>,
    signal: AbortSignal,
    body?: string,
  ): Promise<T | Failure> {
    const submits = suffix === undefined;
    const path = submits ? PATH : `${PATH}/${encodeURIComponent(this.#call.details.statementId ?? '')}${suffix}`;
    const [url, sender] = [new URL(path, this.#endpoint.url), this.#sender];
    const exchange = { method, headers: { 'content-type': 'application/json' }, body, signal, firstByte: JSON_MARK };
    const reply = await sendOnce(this.#endpoint, url, exchange, sender);
    if (reply instanceof Failure) return reply;
    const json = parseJsonObject(reply.status === 200 ? reply.bytes.toString() : reply.body);
    const checked = reply.status === 200 ? shape.safeParse(json) : undefined;
    if (checked?.success) return checked.data;

    const detail = replyDetail(reply, [sender.credential.token]);
    const refusal = submits && this.#deliveryRefusal(json?.error_code, detail);
    if (refusal) return replyFailure(reply, { sent: () => sentBy(sender) }, refusal);
    const failure = httpFailure(reply, url, sender, submits ? 'submit' : 'follow-up', 'JSON');
    if (isProvenRefusal(failure)) this.#refusedToken = sender.credential.token.reveal();
    return failure;
  }

  #deliveryRefusal(code: unknown, detail: string): UnsupportedError | undefined {
    const sender = this.#sender;
    // Word by word, because a statement that names a column `disposition` can be refused for its delivery too.
    const isAboutDelivery = ABOUT_DELIVERY.some((word) => warehouseSaid(word, detail, sender));
    if (!REFUSAL_CODES.includes(code) || !isAboutDelivery) return undefined;
    const message = `The warehouse gives no Arrow results over the Statement Execution API (${scrub(detail, sender)}).`;
    return new UnsupportedError('delivery', 'CONFIG_INVALID', `${message} Leave \`protocol\` at 'auto'.`);
  }

  get #sender(): Sender {
    const { identity, credential } = this.#call;
    return { identity, credential, statement: this.#submission.statement };
  }

  get #isRead(): boolean {
    return this.#submission.statement.effect === 'read';
  }

  /** A state that is new to us counts as under way. */
  #isUnderWay(): boolean {
    return this.#last !== undefined && !ENDED.includes(this.#last.status.state);
  }
}
