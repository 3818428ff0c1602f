import { once } from 'node:events';
import { createServer } from 'node:http';
import { onLoopback } from '../support/servers.js';

const THRIFT_MARK = 0x80;

/**
 * An HTTP server in front of `answer`, such as the fake's `fetch`, which knows nothing of what the relay does.
 *
 * `relay.begin(plan)` starts counting requests. Request number `plan.at` meets `plan.fault`, `plan.when` 'before' or
 * 'after' the server acts. The plan also holds what some faults need: `abort`, `close`, `expireToken` and `onStall`.
 * `plan.onServed(request)` hears of each request that the server has acted on.
 */
export async function startRelay(answer) {
  let plan = {};
  const relay = {
    /** What has been asked since `begin`: `{ method, path, rpc, body, reply }`. */
    requests: [],
    /** The reply that a fault put in place of the server's. */
    replaced: undefined,
    hangUp: () => server.closeAllConnections(),
    begin(next = {}) {
      [plan, relay.requests, relay.replaced] = [next, [], undefined];
    },
  };

  async function pass(incoming, outgoing) {
    const current = plan;
    const { method, url, headers } = incoming;
    const body = Buffer.concat(await incoming.toArray());
    if (current !== plan) return outgoing.destroy();
    const rpc = body[0] === THRIFT_MARK ? body.toString('utf8', 8, 8 + body.readInt32BE(4)) : undefined;
    const request = { method, path: url.split('?')[0], rpc, body };
    const isStruck = relay.requests.push(request) - 1 === current.at;

    const serve = async () => {
      const init = { method, headers, body: method === 'GET' || method === 'HEAD' ? undefined : body };
      const response = await answer(new Request(`${relay.origin}${url}`, init));
      const bytes = Buffer.from(await response.arrayBuffer());
      request.reply = { status: response.status, headers: Object.fromEntries(response.headers), bytes };
      current.onServed?.(request);
      return request.reply;
    };
    const send = ({ status, headers, bytes }) => void outgoing.writeHead(status, headers).end(bytes);
    if (!isStruck) return send(await serve());

    const replace = ({ status, headers = {}, bytes }) => {
      relay.replaced = { status, text: method === 'HEAD' ? '' : String(bytes) };
      send({ status, headers: { ...headers, 'content-length': Buffer.byteLength(bytes) }, bytes });
    };
    const stall = () => current.onStall(outgoing.destroyed ? Promise.resolve() : once(outgoing, 'close'));
    const reply = current.when === 'after' ? await serve() : undefined;
    const goOn = async () => send(reply ?? (await serve()));
    await current.fault.strike({ ...current, request, reply, outgoing, replace, stall, goOn });
  }

  const server = createServer((incoming, outgoing) => pass(incoming, outgoing).catch(() => outgoing.destroy()));
  server.keepAliveTimeout = 0;
  return Object.assign(relay, await onLoopback(server));
}
