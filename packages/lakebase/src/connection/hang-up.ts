import { type Client, sendCancel } from './pg-internals.js';
import type { Target } from './target.js';

const CANCEL_AGAIN_MS = 500;
const TERMINATE = Buffer.from('X\0\0\0\x04');

/** Asks the server to close the connection. If we closed it, we would not see when the server has let go. */
export function hangUp({ connection: { stream } }: Client): void {
  if (stream.writable) stream.write(TERMINATE);
}

/**
 * Stops a client's statement, and hangs up once the server has answered. A proxy forgets a session whose client has
 * left, so the cancel would otherwise be lost, and the statement would run to its end.
 */
export function cancelAndHangUp(client: Client, target: Target, { cancelAtOnce }: { cancelAtOnce: boolean }): void {
  const { connection: wire } = client;
  const cancels: (() => void)[] = [];
  const cancel = (): number => cancels.push(sendCancel(target, client));
  // A cancel that overtakes its statement is ignored.
  const repeat = setInterval(cancel, CANCEL_AGAIN_MS);
  const finish = (): void => {
    wire.off('errorMessage', finish).off('readyForQuery', finish).off('end', finish);
    clearInterval(repeat);
    for (const giveUp of cancels) giveUp();
    hangUp(client);
  };
  // Ahead of pg's own listeners, which would send the next statement.
  wire.prependListener('errorMessage', finish).prependListener('readyForQuery', finish).on('end', finish);
  // A cursor between two reads has nothing to cancel. This fails there, which gets an answer and rolls its work back.
  wire.describe({ type: 'P', name: 'lakeauth is closing this connection' }, false);
  if (cancelAtOnce) cancel();
}
