import { LakeauthError } from '@lakeauth/core';
import { isComplete, METHODS, type Method, type Replies, WIRE } from './messages.js';

/** What we use of the `thrift` package's exports. */
export interface ThriftLibrary {
  readonly TBufferedTransport: new (input: undefined, onFlush: (bytes: Buffer) => void) => object;
  readonly TFramedTransport: new (input: Buffer) => { read(length: number): Buffer };
  readonly TBinaryProtocol: new (transport: object) => Reader;
}

/** What we use of the code that Thrift's compiler generated for the driver. */
export interface Service {
  readonly Client: { new (output: object, protocol: ThriftLibrary['TBinaryProtocol']): Client; prototype: object };
  readonly messages: Readonly<Record<string, Readonly<Record<string, unknown>> | undefined>>;
}

interface Reader {
  readMessageBegin(): { fname: string; mtype: number; rseqid: number };
}
type Callback = (error: unknown, reply?: unknown) => void;
type Client = { [Name in Method]: (request: object, callback: Callback) => void } & {
  [Name in Method as `recv_${Name}`]: (reader: Reader, type: number, sequence: number) => void;
} & { seqid(): number };

/** One call, encoded and not yet sent. */
export interface Encoded<Reply> {
  readonly body: Buffer;
  /** Throws if the bytes are not the whole Thrift reply to this call. It takes them over. */
  decode(bytes: Buffer): Reply;
}

/** Past this, a field is Arrow data that is worth reading in place. */
const LARGE_FIELD_BYTES = 65_536;

/**
 * Writes and reads Thrift messages with the driver's generated client. It never sees a token, and each call has a
 * client of its own, so nothing can pass from one identity's call to another's.
 */
export class Codec {
  readonly #library: ThriftLibrary;
  readonly #Client: Service['Client'];
  readonly #Input: ThriftLibrary['TFramedTransport'];

  constructor(library: ThriftLibrary, service: Service) {
    assertCompatible(library, service);
    this.#library = library;
    this.#Client = service.Client;
    // This transport reads from a buffer that it is given, where the buffered one would copy each page twice.
    this.#Input = class extends library.TFramedTransport {
      override read(length: number): Buffer {
        return length > LARGE_FIELD_BYTES ? super.read(length) : Buffer.from(super.read(length));
      }
    };
  }

  encode<Name extends Method>(method: Name, request: object): Encoded<Replies[Name]> {
    const { TBufferedTransport, TBinaryProtocol } = this.#library;
    let body: Buffer | undefined;
    let reply: Replies[Name] | undefined;
    const output = new TBufferedTransport(undefined, (bytes) => {
      body = bytes;
    });
    const client = new this.#Client(output, TBinaryProtocol);
    client[method](request, (error, success) => {
      if (error) throw error;
      reply = success as Replies[Name];
    });
    if (!body) throw incompatible(`writes nothing for ${method}`);

    const decode = (bytes: Buffer): Replies[Name] => {
      const reader = new TBinaryProtocol(new this.#Input(bytes));
      const { fname, mtype, rseqid } = reader.readMessageBegin();
      if (fname !== method || rseqid !== client.seqid()) throw new Error('the reply to another call');
      client[`recv_${method as Method}`](reader, mtype, rseqid);
      if (!reply?.status || !isComplete(method, reply)) throw new Error('a reply with parts missing');
      return reply;
    };
    return { body, decode };
  }
}

/** The memory of the reply that these fields were read from, if one of them was left in place there. */
export function replyMemoryOf(fields: readonly Buffer[]): Buffer | undefined {
  const inPlace = fields.find(({ length }) => length > LARGE_FIELD_BYTES);
  return inPlace && Buffer.from(inPlace.buffer);
}

/** Checked once, so that an upgrade which changes one of these fails by name, and not as a wrong reply. */
function assertCompatible(library: ThriftLibrary, { Client, messages }: Service): void {
  for (const name of ['TBufferedTransport', 'TFramedTransport', 'TBinaryProtocol'] as const) {
    if (typeof library[name] !== 'function') throw incompatible(`has no ${name}`);
  }
  for (const name of ['seqid', ...METHODS.flatMap((method) => [method, `recv_${method}`])]) {
    if (!(name in (Client?.prototype ?? {}))) throw incompatible(`has no Client.${name}`);
  }
  for (const [type, values] of Object.entries(WIRE)) {
    for (const [name, value] of Object.entries(values)) {
      if (messages[type]?.[name] !== value) throw incompatible(`has another value for ${type}.${name}`);
    }
  }
}

function incompatible(fault: string): LakeauthError {
  return new LakeauthError(
    'CONFIG_INVALID',
    `The installed Thrift code ${fault}. lakeauth needs @databricks/sql 2.1.0 and thrift 0.23: remove any override.`,
  );
}
