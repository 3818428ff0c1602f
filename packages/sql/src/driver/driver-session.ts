import type * as driver from '@databricks/sql';
import type { DriverSession } from '../database.js';
import type { Endpoint } from '../protocol/operation.js';
import { stagingUnsupported } from '../protocol/statement-failure.js';
import { loadDriver } from '../thrift/load.js';
import type { Relay } from './relay.js';

type ThriftClient = Awaited<ReturnType<driver.DBSQLClient['getClient']>>;

/** Loads the whole driver, and opens a session of its own kind whose every Thrift call goes to `relay`. */
export async function openDriverSession({ url }: Endpoint, relay: Relay): Promise<DriverSession> {
  const { DBSQLClient, thrift } = await loadDriver();
  const methods = Object.keys(thrift.TCLIService.Client.prototype).filter((name) => /^[A-Z]/.test(name));
  const relayed = Object.fromEntries(
    methods.map((method) => [
      method,
      (request: object, done: (error: unknown, reply?: object) => void) =>
        void relay.answer(method, request).then((reply) => done(null, reply), done),
    ]),
  );
  class Client extends DBSQLClient {
    override async getClient(): Promise<ThriftClient> {
      return relayed as unknown as ThriftClient;
    }
  }

  // The default logger would register a process-wide uncaughtException handler.
  const client = new Client({ logger: { log() {} } });
  await client.connect({
    host: url.hostname,
    path: url.pathname,
    authType: 'custom',
    provider: { authenticate: async () => ({}) },
    // Telemetry is shared by all clients of a host, and posts one user's details under another's token.
    telemetryEnabled: false,
  });
  // The driver would carry the files of PUT, GET and REMOVE to storage by itself, without the workspace's CA and proxy.
  (await client.getConnectionProvider()).getAgent = () => Promise.reject(stagingUnsupported());
  return withReadingErrors(await client.openSession(), relay);
}

/** Every way to read a result goes through one of these. */
const READERS = ['fetchChunk', 'getSchema', 'getMetadata', 'getResultMetadata'] as const;

/** Lets `relay` reword what the driver throws while it reads a statement's result. */
function withReadingErrors(session: DriverSession, relay: Relay): DriverSession {
  const execute = session.executeStatement.bind(session);
  session.executeStatement = async (...statement) => {
    const operation = await execute(...statement);
    const readers = operation as unknown as Record<string, (...args: unknown[]) => Promise<unknown>>;
    for (const name of READERS) {
      const read = readers[name]?.bind(operation);
      if (!read) continue;
      readers[name] = (...args) =>
        read(...args).catch((error) => Promise.reject(relay.readingError(operation.id, error)));
    }
    return operation;
  };
  return session;
}
