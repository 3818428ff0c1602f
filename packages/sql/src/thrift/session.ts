import { type Credential, type Identity, LakeauthError } from '@lakeauth/core';
import { type Call, Failure, lifeLeftMs, type Pooled, tokenDigest } from '@lakeauth/core/internal';
import { cleanUp } from '../protocol/clean-up.js';
import { httpFailure, isProvenRefusal, type Purpose, sendOnce } from '../protocol/http-failure.js';
import type { Endpoint } from '../protocol/operation.js';
import { type Sender, scrub } from '../protocol/sender.js';
import { isNotReady, messageOf, notReady, statementFailure } from '../protocol/statement-failure.js';
import type { Codec } from './codec.js';
import { isError, type Method, type Replies, type SessionHandle, type Status, WIRE } from './messages.js';

/** How long a request that outlives its call is given to bring the handle that must be closed. */
export const HANDLE_GRACE_MS = 1000;

const V8 = WIRE.TProtocolVersion.SPARK_CLI_SERVICE_PROTOCOL_V8;
/** Every message of Thrift's binary protocol starts with this byte. */
const THRIFT_MARK = 0x80;
const HEADERS = { 'content-type': 'application/x-thrift' };

/** One SQL session on the warehouse, and the requests that are made in it. */
export class ThriftSession implements Pooled {
  /** Earlier statements may have left state in it, which a new session would silently lack. */
  holdsState = false;
  /** A statement that we lost track of may be running in it, and only closing it can stop that. */
  hasLostStatement = false;
  /** The same for a read, which is harmless, so the session serves on until it is given back. */
  hasLostRead = false;
  readonly endpoint: Endpoint;
  readonly #codec: Codec;
  readonly #kind: Identity['kind'];
  #credential: Credential;
  #key: string;
  #handle: SessionHandle | undefined;
  /** The workspace has refused the token that was last used in it. */
  #isRefused = false;
  #closing: Promise<unknown> | undefined;

  constructor(endpoint: Endpoint, codec: Codec, { identity, credential }: Sender, key: string) {
    this.endpoint = endpoint;
    this.#codec = codec;
    this.#kind = identity.kind;
    this.#credential = credential;
    this.#key = key;
  }

  get key(): string {
    return this.#key;
  }

  get handle(): SessionHandle | undefined {
    return this.#handle;
  }

  get lifeLeftMs(): number {
    return this.hasLostRead ? 0 : lifeLeftMs(this.#credential);
  }

  /** Whether it is fit for another statement. */
  get isReusable(): boolean {
    return this.#handle !== undefined && !this.#isRefused && !this.hasLostStatement;
  }

  /** One try at opening it. A failure is `not-sent`, since no statement has left. */
  async open(
    { identity, credential, statement }: Sender,
    signal: AbortSignal,
  ): Promise<Replies['OpenSession'] | Failure> {
    const { catalog: catalogName, schema: schemaName, configuration } = this.endpoint;
    const initialNamespace = catalogName || schemaName ? { catalogName, schemaName } : undefined;
    const request = { client_protocol_i64: V8, canUseMultipleCatalogs: true, configuration, initialNamespace };
    const sender = { identity, credential, statement, isOpening: true };
    await this.#closing;
    const sent = await this.send('OpenSession', request, sender, signal);
    const reply = sent instanceof Failure ? sent : (failureIn(sent.status, sender, 'submit') ?? sent);
    if (reply instanceof Failure) return new Failure(reply.error, 'not-sent', reply.remedy, reply.retryAfter);

    this.#handle = reply.sessionHandle;
    if (reply.serverProtocolVersion >= V8) return reply;
    await this.close();
    // An older server drops parameters without a word.
    throw new LakeauthError('CONFIG_INVALID', 'This endpoint is too old to bind parameters. Use a SQL warehouse.');
  }

  /** Closing also cancels whatever is running in it. It can be opened again. */
  async close(): Promise<void> {
    const sessionHandle = this.#handle;
    this.#handle = undefined;
    if (sessionHandle) this.#closing = this.cleanUp('CloseSession', { sessionHandle });
    await this.#closing;
  }

  /** Says whether the warehouse confirmed it. A user's token that was refused is not sent again, not even for this. */
  async cleanUp(
    method: 'CancelOperation' | 'CloseOperation' | 'CloseSession',
    request: object,
    call?: Call,
  ): Promise<boolean> {
    this.#use(call?.credential ?? this.#credential);
    if (this.#isRefused && this.#kind === 'user') return false;
    const attempt = async (signal: AbortSignal): Promise<object | Failure> => {
      const sender = { identity: { kind: this.#kind }, credential: call?.credential ?? this.#credential };
      const reply = await this.send(method, request, sender, signal);
      return reply instanceof Failure ? reply : (failureIn(reply.status, sender, 'follow-up') ?? reply);
    };
    return cleanUp(call, attempt, { isLastResort: method === 'CloseSession' });
  }

  /** One try at one request. It gives any Thrift reply, whatever its status, and rejects only when `signal` aborts. */
  async send<Name extends Method>(
    method: Name,
    request: object,
    sender: Sender,
    signal: AbortSignal,
    spare?: Buffer,
  ): Promise<Replies[Name] | Failure> {
    const { url } = this.endpoint;
    const { body, decode } = this.#codec.encode(method, request);
    this.#use(sender.credential);
    const exchange = { method: 'POST', headers: HEADERS, body, signal, firstByte: THRIFT_MARK, spare };
    const reply = await sendOnce(this.endpoint, url, exchange, sender);
    // A connection that ends under a fetch has most likely lost a page, and asking again would only find the gap.
    if (reply instanceof Failure && method === 'FetchResults' && reply.state === 'doubtful') {
      return new Failure(reply.error, 'unknown');
    }
    if (reply instanceof Failure) return reply;

    const { status, headers, bytes } = reply;
    if (status === 200) {
      this.#isRefused = false;
      try {
        return decode(bytes);
      } catch {
        // Read below, as the sign-in page or whatever else it is.
      }
    }
    const text = bytes[0] === THRIFT_MARK ? '' : reply.body;
    const purpose = method === 'OpenSession' || method === 'ExecuteStatement' ? 'submit' : 'follow-up';
    const failure = httpFailure({ status, headers, body: text }, url, sender, purpose, 'Thrift');
    this.#isRefused ||= isProvenRefusal(failure) && sender.credential === this.#credential;
    return failure;
  }

  /** The session is closed with the last credential that was used in it, and pooled under that one's digest. */
  #use(credential: Credential): void {
    if (credential.token.reveal() !== this.#credential.token.reveal()) {
      this.#key = tokenDigest(credential.token);
      this.#isRefused = false;
    }
    this.#credential = credential;
  }
}

/** The failure in the status of a reply that started nothing, if there is one. */
export function failureIn(status: Status, sender: Sender, purpose: Purpose, statementId?: string): Failure | undefined {
  if (!isError(status)) return undefined;
  const message = messageOf(status, sender);
  if (status.statusCode !== WIRE.TStatusCode.INVALID_HANDLE_STATUS && !isNotReady(message, sender)) {
    if (purpose === 'submit') return new Failure(statementFailure(status, sender), 'turned-away');
    return new Failure(statementFailure(status, sender, statementId, 'The warehouse reported an error:'), 'unknown');
  }
  return new Failure(notReady(scrub(message, sender)), 'turned-away', purpose === 'follow-up' ? 'none' : 'reconnect');
}
