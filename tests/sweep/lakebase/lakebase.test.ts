import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { Workspace } from '@lakeauth/core';
import { Lakebase } from '@lakeauth/lakebase';
import { ForwardedUser, ServicePrincipal } from '@lakeauth/providers';
import { DrizzleQueryError } from 'drizzle-orm';
import pg from 'pg';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { createCertificate } from '../../../packages/dev/src/certificate.js';
import { ana, sharedPostgres } from '../../../packages/dev/test/postgres/support.js';
import { folderWith } from '../../../packages/dev/test/support/folder.js';
import { takeOverTimers } from '../clock.js';
import { judge, sample } from '../oracle.js';
import { ACTIONS, SEED } from './actions.js';
import { counted, decidingEvent } from './events.js';
import { BACKENDS, casesFor, FAULTS } from './faults.js';
import { startRelay } from './relay.js';
import { until } from './until.js';

const QUICK_CASES = 5;
const LONGEST_SWEEP_MS = 1_800_000;
const SESSION = `SELECT current_user AS role, coalesce(current_setting('my.tenant', true), '') AS tenant,
  pg_current_xact_id_if_assigned() AS transaction`;

const { mock, postgres, env } = await sharedPostgres(SEED);
const tls = await createCertificate('Sweep relay');
const sslRootCert = join(folderWith({}, afterAll), 'relay.pem');
writeFileSync(sslRootCert, tls.cert);
const app = ServicePrincipal.fromEnv({ env });
let lastId = 0;

// Once it has logged in, an identity changes only when a connection expires, so the two share out the other actions.
for (const [at, action] of ACTIONS.entries()) {
  const identities = action.logsIn ? ['user', 'app'] : [at % 2 ? 'user' : 'app'];
  test.each(identities)(`${action.name}, as the %s`, (identity) => sweep(action, identity), LONGEST_SWEEP_MS);
}

async function sweep(action, identity) {
  const stage = await setStage(action, identity);
  const clean = await runCase(stage, {});
  expect(clean.broken, 'with no fault').toEqual([]);
  expect(clean.outcome.error?.code, 'with no fault').toBe(action.waitsForLock && 'TIMEOUT');

  const cases = sample(casesFor(clean.steps), QUICK_CASES, `${action.name} ${identity}`);
  const broken = [];
  for (const plan of cases) {
    const name = `${plan.fault} at ${plan.step}`;
    if (!name.includes(process.env.LAKEAUTH_SWEEP_CASE ?? '')) continue;
    broken.push(...(await runCase(stage, plan)).broken.map((complaint) => `${name}: ${complaint}`));
  }
  if (process.env.LAKEAUTH_SWEEP_COUNTS) {
    console.log(`swept ${cases.length} broken ${new Set(broken.map((line) => line.split(': ')[0])).size}`);
  }
  expect(broken).toEqual([]);
}

async function setStage(action, identity) {
  const role = identity === 'app' ? env.PGUSER : ana;
  const [port, ca] = [Number(env.PGPORT), postgres.certificate];
  const relay = await startRelay({ port, ca, tls });
  // It has the same role, because only that one can see and end the swept sessions.
  const login = { user: role, password: mock.tokenFor(identity === 'app' ? 'app' : ana), database: env.PGDATABASE };
  const monitor = new pg.Client({ host: env.PGHOST, port, ssl: { ca }, ...login });
  await monitor.connect();
  onTestFinished(() => Promise.all([relay.close(), monitor.end()]));
  const who = identity === 'app' ? app : ForwardedUser.fromHeaders(mock.headersFor(ana));
  const events = [];
  const workspace = Workspace.fromEnv({ env, audit: (event) => events.push(event) });
  const options = { port: relay.port, sslRootCert, applicationName: 'swept', maxConnections: 1, timeoutMs: 60_000 };
  const open = () => Lakebase.fromEnv({ env, workspace, ...options });
  const stage = { action, role, who, relay, monitor, events, open, lakebase: open(), clock: takeOverTimers() };
  onTestFinished(() => stage.lakebase.close());
  return stage;
}

async function runCase(stage, plan) {
  const { action, role, who, relay, monitor, events, lakebase, clock } = stage;
  const [id, caller] = [++lastId, new AbortController()];
  const count = async (text) => (await monitor.query(text)).rowCount;
  if (!action.logsIn) {
    // This fails only once its connection has been reset.
    await expect(lakebase.as(who).query('BEGIN')).rejects.toThrow('rolled back');
  }
  events.length = 0;
  if (action.waitsForLock) await monitor.query('SELECT pg_advisory_lock(1)');

  let struck;
  const isMain = (link) => link === relay.steps()[0].link;
  // A cancel that stalls needs no limit to pass: it is sent again.
  const onStall = (link) => isMain(link) && clock.runUntil(link.closed, () => true);
  relay.begin({
    step: plan.step,
    strike(message) {
      struck = message.link;
      return FAULTS[plan.fault](message, { onStall, monitor, caller, lakebase });
    },
  });
  const { pool, eventsDue } = counted(lakebase.as(who, { signal: caller.signal }));
  let outcome;
  const running = action.run({ pool, id }).then(
    (value) => (outcome = { value }),
    (error) => (outcome = { error: error instanceof DrizzleQueryError ? error.cause : error }),
  );
  if (action.waitsForLock) {
    await until(async () => outcome || (await count(`${BACKENDS} AND wait_event = 'advisory'`)));
    if (!outcome) await clock.runUntil(running, () => !outcome);
  }

  const leftOpen = [];
  const expectSoon = async (what, check) => (await until(check)) || leftOpen.push(what);
  await expectSoon('the call', () => outcome);
  await expectSoon('a connection that is neither reset nor closed', relay.isAtRest);
  const isCancelPossible = !struck || !isMain(struck) || /abort|close|Postgres/.test(plan.fault);
  if (action.waitsForLock) {
    if (isCancelPossible) await expectSoon('a statement that was not cancelled', async () => !(await count(BACKENDS)));
    await monitor.query('SELECT pg_advisory_unlock(1)');
  }
  const [steps, ownEvents] = [[...relay.steps()], [...events]];

  relay.begin();
  if (plan.fault !== 'close()') {
    const ask = async () => (await lakebase.as(who).query(SESSION)).rows;
    let rows;
    // The first try may cross the news that the connection has ended.
    void ask()
      .catch(ask)
      .then(...Array(2).fill((answer) => (rows = answer)));
    await expectSoon("the connection's place in the pool", () => rows);
    if (!isDeepStrictEqual(rows, [{ role, tenant: '', transaction: null }])) leftOpen.push('state for the next call');
  }
  if (plan.fault === 'close()' || action.logsIn) {
    let isClosed;
    void lakebase.close().then(() => (isClosed = true));
    await expectSoon('close()', () => isClosed);
    stage.lakebase = stage.open();
  }
  // What may stay is the one connection that the pool knows of.
  const isOnlyKept = async () => [relay.open(), await count(BACKENDS)].every((open) => open === pool.idleCount);
  await expectSoon('a socket or a backend', async () => relay.isAtRest() && isOnlyKept());
  await expectSoon('a timer', () => clock.referenced() === 0);

  const effects = await count(`SELECT FROM app.marks WHERE id = ${id}`);
  outcome ??= { error: 'it never ended' };
  const broken = judge({
    outcome,
    isRight: (value) => isDeepStrictEqual(value, action.expected),
    kind: action.kind,
    effects,
    events: [decidingEvent(ownEvents)],
    abortReason: caller.signal.reason,
    leftOpen,
  });
  if (ownEvents.length !== eventsDue()) broken.push(`${ownEvents.length} audit events for ${eventsDue()} calls`);
  if (effects > 0 && (action.leavesNoRow || (action.waitsForLock && isCancelPossible))) broken.push('it was committed');
  // The server's messages after a cancel race with the client's goodbye.
  if (plan.step && !struck && !action.waitsForLock) broken.push('the message to be struck never came');
  return { outcome, broken, steps };
}
