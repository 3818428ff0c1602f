import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { connect as connectTls, createSecureContext, TLSSocket } from 'node:tls';

/** A login brings over a dozen of these, and no two of them differ as a place to fail. */
const PARAMETER_STATUS = 'S';

/**
 * A TCP relay in front of the local Postgres. It ends TLS itself, so that it can stop at any one message. Like a
 * proxy, it closes both sides of a connection when either closes.
 */
export async function startRelay({ port, ca, tls }) {
  const [own, trusted] = [createSecureContext(tls), createSecureContext({ ca })];
  const links = new Set();
  let [plan, steps, counts, numbered] = [{}, [], new Map(), []];

  /** Records a message. True if it should then be passed on. */
  async function reach(link, from, type, bytes, to) {
    if (link.isStalled) return false;
    if (from === 'server' && type === PARAMETER_STATUS) return true;
    if (!numbered.includes(link)) numbered.push(link);
    const lane = `connection ${numbered.indexOf(link)}, ${from}`;
    counts.set(lane, (counts.get(lane) ?? 0) + 1);
    const step = { name: `${lane} message ${counts.get(lane)} (${type})`, from, type, pid: link.pid, link };
    steps.push(step);
    return step.name !== plan.step || plan.strike({ link, bytes, to });
  }

  async function pump(link, from, source, to) {
    let pending = Buffer.alloc(0);
    // A client's first message has no type byte.
    let at = from === 'client' ? 0 : 1;
    for await (const chunk of source) {
      pending = Buffer.concat([pending, chunk]);
      while (pending.length >= at + 4 && pending.length >= at + pending.readUInt32BE(at)) {
        const bytes = pending.subarray(0, at + pending.readUInt32BE(at));
        const type = at ? bytes.toString('latin1', 0, 1) : 'opening';
        [pending, at] = [pending.subarray(bytes.length), 1];
        if (from === 'server' && type === 'K') link.pid = bytes.readInt32BE(5);
        if (await reach(link, from, type, bytes, to)) to.write(bytes);
        if (from === 'client') link.isReset = false;
        else if (type === 'C') link.lastTag = bytes.toString('latin1', 5, bytes.length - 1);
        else if (type === 'Z') link.isReset = link.lastTag === 'DISCARD ALL';
      }
    }
  }

  async function serve(link, socket, track) {
    const upstream = track(connect({ host: '127.0.0.1', port, noDelay: true }));
    const [request] = await once(socket, 'data');
    if (!(await reach(link, 'client', 'TLS request', request, upstream))) return;
    upstream.write(request);
    const [answer] = await once(upstream, 'data');
    if (!(await reach(link, 'server', 'TLS answer', answer, socket))) return;
    socket.write(answer);
    const client = track(new TLSSocket(socket, { isServer: true, secureContext: own }));
    const server = track(connectTls({ socket: upstream, host: '127.0.0.1', secureContext: trusted }));
    const quietly = (pumping) => pumping.catch(() => {});
    void quietly(pump(link, 'client', client, server)).then(link.cut);
    await quietly(pump(link, 'server', server, client));
    if (!link.isStalled) client.end();
  }

  const server = createServer({ noDelay: true }, (socket) => {
    const sockets = [];
    const track = (each) => sockets.push(each) && each.on('error', () => {});
    const link = {
      closed: new Promise((resolve) => track(socket).on('close', resolve)),
      /** What has been written still arrives. */
      cut: () => void sockets.slice(-2).map((each) => each.destroySoon()),
    };
    links.add(link);
    void link.closed.then(() => {
      links.delete(link);
      link.cut();
    });
    serve(link, socket, track).catch(link.cut);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    port: server.address().port,
    /** The messages since `begin`, in both directions. */
    steps: () => steps,
    open: () => links.size,
    /** Every connection has been reset, and has nothing under way. */
    isAtRest: () => [...links].every(({ isReset, isStalled }) => isReset && !isStalled),
    /** Counts from here. At the message named `step` it calls `strike`, which says whether to pass that on. */
    begin(next = {}) {
      [plan, steps, counts, numbered] = [next, [], new Map(), []];
    },
    close() {
      server.close();
      for (const link of links) link.cut();
    },
  };
}
