import { type Client, sendCancel } from './pg-internals.js';
import type { Target } from './target.js';

const CANCEL_AGAIN_MS = 500;
const TERMINATE = Buffer.from('X\0\0\0\x04');

/**
 * Stops a client's statement, and then asks the server to close the connection. We never close it first: a proxy
 * would forget the session, so a cancel would be lost and the statement would run to its end.
 */
export function hangUp(client: Client, target: Target, { cancelAtOnce }: { cancelAtOnce: boolean }): void {
  const { connection: wire } = client;
  if (client.readyForQuery) return void wire.stream.write(TERMINATE);

  const cancels: (() => void)[] = [];
  const cancel = (): number => cancels.push(sendCancel(target, client));
  // A cancel that overtakes its statement is ignored.
  const repeat = setInterval(cancel, CANCEL_AGAIN_MS);
  const finish = (): void => {
    wire.off('errorMessage', finish).off('readyForQuery', finish).off('end', finish);
    clearInterval(repeat);
    for (const giveUp of cancels) giveUp();
    if (wire.stream.writable) wire.stream.write(TERMINATE);
  };
  // Ahead of pg's own listeners, which would send the next statement.
  wire.prependListener('errorMessage', finish).prependListener('readyForQuery', finish).on('end', finish);
  // A cursor between two reads has nothing to cancel. This fails there, which gets an answer and rolls its work back.
  wire.describe({ type: 'P', name: 'lakeauth is closing this connection' }, false);
  if (cancelAtOnce) cancel();
}
