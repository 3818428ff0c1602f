import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { Workspace } from '@lakeauth/core';
import { Lakebase } from '@lakeauth/lakebase';
import { ForwardedUser, ServicePrincipal } from '@lakeauth/providers';
import { beforeEach, onTestFinished, vi } from 'vitest';
import { sharedPostgres } from '../../dev/test/postgres/support.js';

export { failureOf, printed } from '../../../tests/support/printed.js';
export { ana, ben, cy } from '../../dev/test/postgres/support.js';

export const CREDENTIALS = '/api/2.0/postgres/credentials';
export const eventually = (check) => vi.waitFor(check, { timeout: 30_000, interval: 10 });

/** One Postgres and one fake workspace for a test file. */
export async function testBed(moreSeed) {
  const { mock, postgres, env } = await sharedPostgres(moreSeed);
  beforeEach(() => {
    vi.useRealTimers();
    mock.reset();
  });

  /** A Lakebase for one test. */
  function open({ env: more, ...options } = {}) {
    const events = [];
    const workspace = Workspace.fromEnv({ env, audit: (event) => events.push(event) });
    const lakebase = Lakebase.fromEnv({ env: { ...env, ...more }, workspace, ...options });
    onTestFinished(() => lakebase.close());
    const app = ServicePrincipal.fromEnv({ env, workspace });
    return { lakebase, events, app, pool: lakebase.as(app) };
  }

  /** Asks Postgres itself, on a connection apart from those under test. */
  const ask = async (text, who = 'app') => (await postgres.queryAs(who, text)).rows[0][0];
  const others = 'FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid()';
  return {
    mock,
    postgres,
    env,
    open,
    ask,
    user: (email, options) => ForwardedUser.fromHeaders(mock.headersFor(email, options)),
    credentialRequests: () => mock.requests.filter(({ path }) => path === CREDENTIALS).length,
    connections: async () => Number(await ask(`SELECT count(*) ${others}`)),
    /** A role sees only what its own connections are doing. */
    sleepers: async (who) => Number(await ask(`SELECT count(*) ${others} AND wait_event = 'PgSleep'`, who)),
  };
}

export const value = async (pool, text, values) => Object.values((await pool.query(text, values)).rows[0])[0];

/** A relay in front of the test's Postgres, which can keep back what the server sends, or cut every connection. */
export async function relayTo({ PGHOST, PGPORT }) {
  const pairs = [];
  let refusals = 0;
  const server = createServer({ noDelay: true }, (client) => {
    if (refusals > 0 && refusals--) return client.destroy();
    const upstream = connect({ host: PGHOST, port: Number(PGPORT), noDelay: true });
    for (const socket of [client, upstream]) socket.on('error', () => {});
    client.pipe(upstream).pipe(client);
    pairs.push({ client, upstream });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const cut = () => {
    for (const { client, upstream } of pairs) for (const socket of [client, upstream]) socket.destroy();
  };
  onTestFinished(() => {
    server.close();
    cut();
  });
  return {
    port: server.address().port,
    cut,
    refuseNext: () => refusals++,
    /** The server's bytes wait until the client next writes, as they would if the two crossed on the network. */
    holdUntilNextWrite() {
      for (const { client, upstream } of pairs) {
        upstream.unpipe(client);
        client.once('data', () => upstream.pipe(client));
      }
    },
    /** The connections that are open now go silent. */
    freeze() {
      for (const { client, upstream } of pairs) {
        client.unpipe(upstream).pause();
        client.allowHalfOpen = true;
      }
    },
  };
}
