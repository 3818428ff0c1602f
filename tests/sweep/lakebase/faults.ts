import { until } from './until.js';

export const BACKENDS = "SELECT FROM pg_stat_activity WHERE application_name = 'swept'";

/** What can happen as a message reaches the relay. Each says whether the message is then passed on. */
export const FAULTS = {
  cut: ({ link }) => link.cut(),
  'cut in mid-message'({ link, bytes, to }) {
    to.write(bytes.subarray(0, bytes.length >> 1));
    link.cut();
  },
  stall({ link }, { onStall }) {
    link.isStalled = true;
    onStall(link);
  },
  async 'Postgres ends the session'({ link }, { monitor }) {
    await monitor.query('SELECT pg_terminate_backend($1)', [link.pid]);
    return until(async () => (await monitor.query(`${BACKENDS} AND pid = ${link.pid}`)).rowCount === 0);
  },
  'the caller aborts': (_, { caller }) => !caller.abort(new Error('The caller left.')),
  'close()': (_, { lakebase }) => Boolean(lakebase.close()),
};

/** A cut at every message. The other faults come where one side starts to speak, and at the server's last word. */
export function casesFor(steps) {
  return steps.flatMap(({ name, from, type, pid, link }, at) => {
    const isTurn = type === 'Z' || steps.slice(0, at).findLast((step) => step.link === link)?.from !== from;
    return Object.keys(FAULTS)
      .filter((fault) => (fault === 'cut' || isTurn) && (pid || !fault.startsWith('Postgres')))
      .map((fault) => ({ step: name, fault }));
  });
}
