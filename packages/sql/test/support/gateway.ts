import { onTestFinished } from 'vitest';
import { startRelay } from '../../../../tests/sweep/relay.js';
import { decode, encode, REPLY } from '../../../testing/src/thrift/codec.js';
import { RPCS } from '../../../testing/src/thrift/messages.js';
import { setup } from './setup.js';

/**
 * Like `setup`, with a gateway in front of the fake. `on(name, handler)` takes over a Thrift call, or the paths that
 * hold `name`. The handler gets `{ count, serve, edited }`, and gives a Response, or nothing to let the request pass.
 */
export async function behindGateway(options = {}) {
  const handlers = new Map();
  let context;
  const relay = await startRelay(async (request) => {
    const body = Buffer.from(await request.clone().arrayBuffer());
    const rpc = body[0] === 0x80 ? decode(body, () => undefined).name : undefined;
    const [, entry] = [...handlers].find(([name]) => (rpc ? name === rpc : request.url.includes(name))) ?? [];
    const serve = () => context.mock.fetch(request.clone());
    const edited = async (change) => (rpc ? editThrift(rpc, await serve(), change) : editJson(await serve(), change));
    return (await entry?.handler({ count: ++entry.count, serve, edited, body })) ?? serve();
  });
  onTestFinished(relay.close);
  context = await setup({ ...options, workspace: { env: { DATABRICKS_HOST: relay.origin } } });
  return { ...context, on: (name, handler) => handlers.set(name, { handler, count: 0 }) };
}

/** The reply `success` to the call or reply in `message`. */
export function thriftReply(rpc, message, success) {
  const envelope = { ...decode(message, () => undefined), kind: REPLY };
  return new Response(encode(envelope, { success: [0, RPCS[rpc].response] }, { success }));
}

async function editThrift(rpc, response, change) {
  const message = Buffer.from(await response.arrayBuffer());
  const { success } = decode(message, () => ({ success: [0, RPCS[rpc].response] })).body;
  change(success);
  return thriftReply(rpc, message, success);
}

async function editJson(response, change) {
  const reply = await response.json();
  change(reply);
  return Response.json(reply, { status: response.status });
}

/** A handler by which the workspace acts on request number `at`, and the gateway answers in its place. */
export const replacing =
  (at, body, status, headers = {}) =>
  async ({ count, serve }) =>
    count === at ? serve().then(() => new Response(body, { status, headers })) : undefined;
