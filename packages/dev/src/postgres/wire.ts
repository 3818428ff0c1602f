// The few messages of Postgres's protocol that come before a login is complete.
import type { Socket } from 'node:net';

export const SSL_REQUEST = 80877103;
export const GSS_REQUEST = 80877104;
export const CANCEL_REQUEST = 80877102;
export const ASK_FOR_PASSWORD: Buffer = message('R', Buffer.from([0, 0, 0, 3]));

const MAX_MESSAGE_BYTES = 65_535;
const READ_EVENTS = ['readable', 'end', 'close'];

/** Reads a message that has no type byte, as a client's first ones do. Its code follows its length. */
export async function readOpening(socket: Socket): Promise<{ code: number; bytes: Buffer }> {
  const bytes = await readSized(socket);
  return { code: bytes.readUInt32BE(4), bytes };
}

export async function readPassword(socket: Socket): Promise<string> {
  if ((await read(socket, 1)).toString() !== 'p') throw new Error('Not a password message.');
  return (await readSized(socket)).subarray(4, -1).toString();
}

/** The role that a startup message names. If it names two, Postgres takes the last, and so must we. */
export function roleIn(startup: Buffer): string {
  const fields = startup.toString('utf8', 8).split('\0');
  return fields.findLast((_, at) => at % 2 === 1 && fields[at - 1] === 'user') ?? '';
}

export function keyInCancel(request: Buffer): string {
  return request.toString('hex', 8);
}

/** Watches what Postgres sends at a login for the key with which that session's statements are cancelled. */
export function onCancelKey(postgres: Socket, listener: (key: string) => void): void {
  let bytes = Buffer.alloc(0);
  postgres.on('data', function watch(chunk: Buffer) {
    bytes = Buffer.concat([bytes, chunk]);
    while (bytes.length >= 5 && bytes.length > bytes.readUInt32BE(1)) {
      const end = bytes.readUInt32BE(1) + 1;
      if (bytes.toString('latin1', 0, 1) === 'K') {
        postgres.off('data', watch);
        return listener(bytes.toString('hex', 5, end));
      }
      bytes = bytes.subarray(end);
    }
  });
}

export function fatalError(sqlState: string, text: string): Buffer {
  return message('E', Buffer.from(`SFATAL\0VFATAL\0C${sqlState}\0M${text}\0\0`));
}

function message(type: string, body: Buffer): Buffer {
  const head = Buffer.alloc(5, type);
  head.writeUInt32BE(body.length + 4, 1);
  return Buffer.concat([head, body]);
}

async function readSized(socket: Socket): Promise<Buffer> {
  const head = await read(socket, 4);
  const length = head.readUInt32BE();
  if (length <= 4 || length > MAX_MESSAGE_BYTES) throw new Error('Not a Postgres message.');
  return Buffer.concat([head, await read(socket, length - 4)]);
}

/** Takes exactly this many bytes, and leaves what follows in the socket. */
function read(socket: Socket, size: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const attempt = (): void => {
      const bytes: Buffer | null = socket.read(size);
      if (!bytes && socket.readable) return;
      for (const event of READ_EVENTS) socket.off(event, attempt);
      if (bytes?.length === size) resolve(bytes);
      else reject(new Error('The client left.'));
    };
    for (const event of READ_EVENTS) socket.on(event, attempt);
    attempt();
  });
}
