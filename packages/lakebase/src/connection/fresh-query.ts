import type { Connection } from 'pg';
import { forgetPreparedStatements, Query, type QueryCallback, type Wire } from './pg-internals.js';

export const RESET = 'DISCARD ALL';

/** Parse, Bind and Execute, with no names or parameters. No Sync follows, so Postgres answers once for everything. */
const RESET_MESSAGES = Buffer.concat([
  message('P', `\0${RESET}\0\0\0`),
  message('B', '\0'.repeat(8)),
  message('E', '\0'.repeat(5)),
]);

function message(type: string, body: string): Buffer {
  const bytes = Buffer.from(`${type}0000${body}`);
  bytes.writeUInt32BE(bytes.length - 1, 1);
  return bytes;
}

/**
 * A statement that resets its connection first, in the same packet, and so at no cost of a round trip. If the reset
 * fails, Postgres skips the statement. `isReset` leaves the reset out.
 */
export class FreshQuery extends Query {
  isSent = false;
  isReset: boolean;

  constructor(config: { text?: string; values?: unknown }, { isReset }: { isReset: boolean }, callback: QueryCallback) {
    // pg copies a config object slowly, and the usual one holds nothing but these two.
    const isPlain = Object.keys(config).length === 2;
    super(isPlain ? (config.text as string) : config, config.values, callback);
    this.isReset = isReset;
  }

  override submit(wire: Connection): Error | null {
    this.isSent = true;
    if (this.isReset) return super.submit(wire);
    forgetPreparedStatements(wire as Wire);
    wire.stream.cork();
    try {
      if (wire.stream.writable) wire.stream.write(RESET_MESSAGES);
      return super.submit(wire);
    } finally {
      wire.stream.uncork();
    }
  }

  override handleCommandComplete(reply: unknown, wire: Wire): void {
    if (this.isReset) super.handleCommandComplete(reply, wire);
    this.isReset = true;
  }
}
