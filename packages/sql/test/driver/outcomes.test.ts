import { describe, expect, test } from 'vitest';
import { ANA, eventually, failure, hold, setup } from '../support/setup.js';

const fetchAll = async (session, text, options) => (await session.executeStatement(text, options)).fetchAll();
const polled = (warehouse = {}) => ({ fake: { warehouse: { directResultsMs: false, ...warehouse } } });

test.each([
  ['SELECT me', true],
  ['INSERT INTO t VALUES (1)', false],
])('a throttled read after %s is retryable: %s', async (first, retryable) => {
  const { db, mock } = await setup();
  mock.injectFault('throttled', { on: 'ExecuteStatement', skip: 1, retryAfterSeconds: 3600 });
  const error = await failure(
    db.withDriver((session) => fetchAll(session, first).then(() => fetchAll(session, 'SELECT me'))),
  );
  expect(error).toMatchObject({ code: 'UNAVAILABLE', retryable });
  expect(/try again/i.test(error.message)).toBe(retryable);
});

describe('a callback that does not wait for its write', () => {
  test.each([
    ['returns', (session) => session.executeStatement('DELETE FROM slow')],
    ['closes it', async (session) => (await session.executeStatement('DELETE FROM slow')).close()],
  ])('and %s while that runs has an unknown outcome', async (_, work) => {
    const { db, mock, events } = await setup(polled());
    hold(mock);
    expect(await failure(db.withDriver(work))).toMatchObject({ code: 'OUTCOME_UNKNOWN', retryable: false });
    expect(events).toMatchObject([{ status: 'error', errorCode: 'OUTCOME_UNKNOWN' }]);
    await eventually(() => expect(mock.statements[0].status).toBe('cancelled'));
  });

  test('has an unknown outcome while the write is still on its way', async () => {
    const { db } = await setup();
    const work = async (session) => {
      session.executeStatement('DELETE FROM t').catch(() => {});
      await new Promise(setImmediate);
    };
    expect(await failure(db.withDriver(work))).toMatchObject({ code: 'OUTCOME_UNKNOWN' });
  });

  test.each([
    ['has ended', async (session) => (await session.executeStatement('DELETE FROM t')).close()],
    ['was cancelled by the callback', async (session) => (await session.executeStatement('DELETE FROM slow')).cancel()],
    ['is only a read', (session) => session.executeStatement('SELECT slow')],
  ])('succeeds if that %s', async (_, work) => {
    const { db, mock, events } = await setup(polled());
    hold(mock);
    await db.withDriver(work);
    expect(events).toMatchObject([{ status: 'success' }]);
  });
});

test("a statement carries the user who asked and the call's deadline, beside the driver's own", async () => {
  const { warehouse, who, mock } = await setup();
  await warehouse.as(who.asApp()).withDriver(
    async (session) => {
      await fetchAll(session, 'SELECT me', { queryTags: { team: 'sales' } });
      await fetchAll(session, 'SELECT me', { queryTimeout: 7 });
    },
    { timeoutMs: 600_000 },
  );
  const [first, second] = mock.statements;
  expect(first.tags).toMatchObject({ team: 'sales', lakeauth_user: ANA });
  expect([first.timeoutSeconds > 500, first.timeoutSeconds <= 605, second.timeoutSeconds]).toEqual([true, true, 7]);
});

test.each([1000, false])(
  'a warehouse that takes no tags runs it once without them (direct results: %s)',
  async (directResultsMs) => {
    const { warehouse, who, mock, env } = await setup(polled({ queryTags: false, directResultsMs }));
    const twice = async (session) => [
      await fetchAll(session, 'INSERT INTO t VALUES (1)'),
      await fetchAll(session, 'SELECT me'),
    ];
    expect(await warehouse.as(who.asApp()).withDriver(twice)).toEqual(
      Array(2).fill([{ me: env.DATABRICKS_CLIENT_ID }]),
    );
    expect(mock.statements.map(({ status }) => status)).toEqual(['failed', 'succeeded', 'succeeded']);
  },
);
