import { setTimeout as delay } from 'node:timers/promises';
import { mockWorkspace } from '@lakeauth/testing';
import { FAULT_NAMES } from '../../packages/testing/src/faults/faults.js';
import { startInstance } from './instance.js';
import { Ledger, ROWS } from './ledger.js';
import { seeded } from './seeded.js';

const CONCURRENCY = 32;
const MAX_SESSIONS = 50;
const MAX_MINUTES = 30;
/** How many of every hundred operations are of each kind. */
const SHARES = {
  read: 35,
  stream: 9,
  write: 17,
  appWrite: 17,
  rest: 9,
  appSlowStream: 3,
  abandonedStream: 1,
  appNestedWrite: 5,
  slowWrite: 3,
  revokedWrite: 1,
};
const MIX = Object.entries(SHARES).flatMap(([action, share]) => Array(share).fill(action));
const DIRECT_RESULTS_MS = 50;
const CHECKPOINTS = 5;

function setUpWorkspace(emails) {
  const mock = mockWorkspace({
    users: emails.map((email) => ({ email })),
    warehouse: { pageRows: 50, batchRows: 25, cloudFetchAboveRows: 100, directResultsMs: DIRECT_RESULTS_MS },
    recordLimit: 1,
  });
  const ledger = new Ledger(mock.env.DATABRICKS_CLIENT_SECRET, mock.env.DATABRICKS_CLIENT_ID);
  mock.onSql(/./, async ({ text, caller, parameters }) => {
    const op = Number(parameters[0].value);
    ledger.ran(op, caller, text);
    if (text.includes('revoked')) mock.revokeTokens(caller.email);
    // Long enough that the client has to poll.
    if (/slow|revoked/.test(text)) await delay(2 * DIRECT_RESULTS_MS);
    if (text.startsWith('INSERT')) return [{ num_affected_rows: 1 }];
    const length = text.includes('many') ? ROWS.stream : ROWS.read;
    return Array.from({ length }, (_, index) => ({ owner: caller.userName, op, index }));
  });
  const struck = new Set();
  mock.subscribe(({ request }) => {
    if (request?.fault) struck.add(request.fault);
    if (/^(unavailable|unauthorized|drop)-after$/.test(request?.fault)) ledger.noteBareRefusal();
  });
  return { mock, ledger, struck };
}

/** Sends a bounded, seeded workload through two app processes on loopback, and reports every broken promise. */
export async function soak({ users, operations, seed, faultEvery }) {
  const random = seeded(seed);
  const emails = Array.from({ length: users }, (_, index) => `user${index}@example.com`);
  const { mock, ledger, struck } = setUpWorkspace(emails);
  const server = await mock.listen();
  const env = { ...server.env, LAKEAUTH_SOAK_SESSIONS: String(MAX_SESSIONS) };
  const apps = await Promise.all(
    [false, true].map((cloudFetch) =>
      startInstance({ ...env, LAKEAUTH_SOAK_CLOUD_FETCH: String(cloudFetch) }, (line) => ledger.printed(line)),
    ),
  );
  const headersByUser = new Map();
  const stopAt = Date.now() + MAX_MINUTES * 60_000;
  let sent = 0;

  function injectNextFault() {
    const fault = FAULT_NAMES[(sent / faultEvery) % FAULT_NAMES.length];
    mock.injectFault(fault);
    // The token endpoint is called only once the app's token has been refused.
    if (fault === 'token-endpoint-down') mock.expireTokens('app');
  }

  async function sendOne() {
    if (++sent % faultEvery === 0) injectNextFault();
    const [email, action, app] = [emails[random(users)], MIX[random(MIX.length)], apps[random(2)]];
    const [rotate, opaque] = [random(10) === 0, random(4) === 0];
    if (rotate || !headersByUser.has(email)) headersByUser.set(email, mock.headersFor(email, { opaque }));
    const op = ledger.asked(action, email);
    const headers = { ...headersByUser.get(email), 'x-request-id': String(op) };
    const response = await fetch(`${app.origin}/${action}/${op}`, {
      method: 'POST',
      headers,
      signal: AbortSignal.timeout(60_000),
    });
    // As a browser would, the user signs in again.
    if (response.status === 401 || action === 'revokedWrite') headersByUser.delete(email);
    ledger.answered(op, response.status, await response.text());
  }

  const samples = [];
  let exitCodes;
  try {
    for (let checkpoint = 1; checkpoint <= CHECKPOINTS; checkpoint++) {
      const worker = async () => {
        while (sent < (operations * checkpoint) / CHECKPOINTS && Date.now() < stopAt) await sendOne();
      };
      await Promise.all(Array.from({ length: CONCURRENCY }, worker));
      const { openSockets: sockets } = server;
      const heaps = await Promise.all(apps.map((app) => app.heapBytes()));
      samples.push({ operations: sent, heapMB: Number((Math.max(...heaps) / 2 ** 20).toFixed(1)), sockets });
    }
  } finally {
    mock.clearFaults();
    exitCodes = await Promise.all(apps.map((app) => app.stop()));
    await server.close();
  }

  ledger.reconcile();
  const checks = [
    [sent === operations, `Only ${sent} operations were sent in ${MAX_MINUTES} minutes.`],
    [ledger.outcomes.success > operations * 0.8, 'Too few operations succeeded for the run to mean much.'],
    [ledger.nestedTimeouts <= operations / 1000, 'Calls inside db.session timed out more often than faults explain.'],
    [exitCodes.every((code) => code === 0), `The apps ended with ${exitCodes}, not by themselves with 0.`],
    [samples.at(-1).heapMB <= samples[1].heapMB * 1.2, 'The heap grew by more than a fifth after warming up.'],
    [samples.every(({ sockets }) => sockets <= 2 * (MAX_SESSIONS + CONCURRENCY)), 'Sockets passed their bound.'],
    ...FAULT_NAMES.map((fault) => [struck.has(fault), `The fault ${fault} never struck.`]),
  ];
  const violations = [...ledger.violations, ...checks.filter(([passed]) => !passed).map(([, message]) => message)];
  return { violations, outcomes: ledger.outcomes, samples };
}
