import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import { createSecureContext, TLSSocket } from 'node:tls';
import {
  ASK_FOR_PASSWORD,
  CANCEL_REQUEST,
  fatalError,
  GSS_REQUEST,
  keyInCancel,
  onCancelKey,
  readOpening,
  readPassword,
  roleIn,
  SSL_REQUEST,
} from './wire.js';

export const GATE_HOST = '127.0.0.1';

export interface GateOptions {
  /** The socket of the Postgres behind the gate. */
  readonly socketPath: string;
  readonly tls: { readonly key: string; readonly cert: string };
  /** Whether this password opens this role. */
  admits(role: string, password: string): Promise<boolean>;
}

export interface Gate {
  readonly port: number;
  close(): Promise<void>;
}

/** Does on loopback what Lakebase does in front of Postgres: it demands TLS, and takes a token as the password. */
export async function openGate({ socketPath, tls, admits }: GateOptions): Promise<Gate> {
  const secureContext = createSecureContext(tls);
  const sockets = new Set<Socket>();
  const track = <T extends Socket>(socket: T): T => {
    sockets.add(socket);
    return socket.on('error', () => socket.destroy()).on('close', () => sockets.delete(socket));
  };

  /** Like a proxy, it passes on a cancel only for a session whose client is still there. */
  const cancelKeys = new Set<string>();

  const passOn = (client: Socket, opening: Buffer): void => {
    const postgres = track(connect(socketPath));
    postgres.write(opening);
    client.pipe(postgres).pipe(client);
    let key = '';
    onCancelKey(postgres, (given) => {
      key = given;
      cancelKeys.add(key);
    });
    const leave = (): void => {
      cancelKeys.delete(key);
      postgres.destroySoon();
    };
    client.on('end', leave).on('close', leave);
    // Not destroyed, so that Postgres's last message still arrives.
    postgres.on('close', () => client.destroySoon());
  };

  const refuse = (client: Socket, sqlState: string, text: string): void => {
    client.write(fatalError(sqlState, text));
    client.destroySoon();
  };

  const greet = async (client: Socket): Promise<void> => {
    const { code, bytes } = await readOpening(client);
    const encrypted = client instanceof TLSSocket;
    if (code === CANCEL_REQUEST)
      return cancelKeys.has(keyInCancel(bytes)) ? passOn(client, bytes) : client.destroySoon();
    if (code === GSS_REQUEST) {
      client.write('N');
      return greet(client);
    }
    if (code === SSL_REQUEST && !encrypted) {
      client.write('S');
      return greet(track(new TLSSocket(client, { isServer: true, secureContext })));
    }
    if (!encrypted) return refuse(client, '28000', 'The connection is not encrypted. Connect with sslmode=require.');
    // Anything but a startup message would leave Postgres waiting for one, which we would then not see.
    if (code >> 16 !== 3) return refuse(client, '08P01', 'Expected a startup message.');
    const role = roleIn(bytes);
    client.write(ASK_FOR_PASSWORD);
    if (!(await admits(role, await readPassword(client)))) {
      return refuse(client, '28P01', `password authentication failed for user '${role}'`);
    }
    if (!client.destroyed) passOn(client, bytes);
  };

  // Never half open: a proxy ends both directions as soon as its client ends one, whatever Postgres is doing.
  const server = createServer({ noDelay: true }, (client) => {
    greet(track(client)).catch(() => client.destroy());
  });
  await once(server.listen(0, GATE_HOST), 'listening');
  return {
    port: (server.address() as AddressInfo).port,
    async close() {
      const closed = once(server.close(), 'close');
      for (const socket of sockets) socket.destroy();
      await closed;
    },
  };
}
