// Everything that we use of pg beyond its published types. The tests run these against the oldest pg too.
import { LakeauthError } from '@lakeauth/core';
import pg from 'pg';
import type { Target } from './target.js';

const NEWEST_TESTED = '8.23';

export interface Client extends pg.Client {
  readonly processID: number;
  readonly secretKey: number;
  /** False from when a statement is sent until the server is ready for the next. */
  readonly readyForQuery: boolean;
  readonly connectionParameters?: { password?: string };
  readonly connection: Wire;
  ref(): void;
  unref(): void;
}

/** pg's `Connection`, which reads and writes the protocol's messages. */
export interface Wire extends pg.Connection {
  parsedStatements: object;
  submittedNamedStatements: object;
  connect(port: number, host: string): void;
  requestSsl(): void;
  cancel(processID: number, secretKey: number): void;
}

/** What pg calls on a query object, be it its own or one such as pg-cursor's. */
export interface QueryHandlers {
  submit(wire: pg.Connection): Error | null;
  handleCommandComplete(message: unknown, wire: Wire): void;
  handleError(error: Error, wire?: Wire): void;
  handleReadyForQuery(wire: Wire): void;
}

export type QueryCallback = (error: Error | null, result: pg.QueryResult) => void;

export const Query = pg.Query as unknown as new (
  config: object | string,
  values: unknown,
  callback: QueryCallback,
) => QueryHandlers;

export class UnsupportedPg extends LakeauthError {}

/** A later pg may drop what we rely on. Without this, a statement could then run with no reset or no way to stop it. */
export function assertSupported(client: Client): void {
  const { connection: wire } = client;
  const present = {
    readyForQuery: client.readyForQuery === true,
    processID: typeof client.processID === 'number',
    secretKey: client.secretKey != null,
    connectionParameters: typeof client.connectionParameters === 'object',
    parsedStatements: typeof wire.parsedStatements === 'object',
    cancel: typeof wire.cancel === 'function',
    requestSsl: typeof wire.requestSsl === 'function',
    describe: typeof wire.describe === 'function',
    submit: typeof Query.prototype.submit === 'function',
    handleCommandComplete: typeof Query.prototype.handleCommandComplete === 'function',
  };
  const missing = Object.entries(present).find(([, isPresent]) => !isPresent)?.[0];
  if (!missing) return;
  throw new UnsupportedPg(
    'CONFIG_INVALID',
    `This version of pg has no \`${missing}\`, which @lakeauth/lakebase relies on. Install pg@${NEWEST_TESTED}.`,
  );
}

/** pg keeps the password for as long as the client lives. */
export function forgetPassword(client: Client): void {
  client.password = undefined;
  if (client.connectionParameters) client.connectionParameters.password = undefined;
}

/** pg would otherwise run a named statement that a reset has dropped, without preparing it again. */
export function forgetPreparedStatements(wire: Wire): void {
  wire.parsedStatements = {};
  wire.submittedNamedStatements = {};
}

/** Asks the server, on a connection of its own, to stop a client's statement. Returns the way to give up. */
export function sendCancel({ host, port, ssl }: Target, { processID, secretKey }: Client): () => void {
  const wire = new pg.Connection({ ssl } as pg.ConnectionConfig) as Wire;
  wire.on('error', () => {});
  wire.on('connect', () => wire.requestSsl());
  wire.on('sslconnect', () => wire.cancel(processID, secretKey));
  wire.connect(port, host);
  return () => wire.stream.destroy();
}
