import { expect, test } from 'vitest';
import { sql } from '../../src/index.js';
import { ANA, BEN, drain, eventually, hold, numbers, setup } from '../support/setup.js';

const USERS = Array.from({ length: 12 }, (_, at) => ({ email: at ? `user${at}@example.com` : ANA }));
const SOON = { timeoutMs: 20_000 };

test("one user cannot starve another of the app's sessions, by slow streams or slow statements", async () => {
  const { warehouse, request, mock } = await setup({ fake: { warehouse: { pageRows: 2 } } });
  const [forAna, forBen] = [ANA, BEN].map((email) => warehouse.as(request(email).asApp()));
  mock.onSql(/TABLE/, () => numbers(50));
  const streams = Array.from({ length: 20 }, () => forAna.stream(sql`TABLE t`));
  for (const stream of streams) stream.next();
  await eventually(() => expect(mock.statements.length).toBeGreaterThan(4));
  expect(await drain(forBen.stream(sql`TABLE t`, SOON))).toHaveLength(50);

  const slow = hold(mock);
  for (let count = 0; count < 20; count++) forAna.query(sql`SELECT slow`).catch(() => {});
  await slow.started(2);
  expect(await forBen.query(sql`SELECT 1`, SOON)).toHaveLength(1);
  expect(mock.openSessions).toBeLessThanOrEqual(10);
  await Promise.all(streams.map((stream) => stream.return()));
});

test('a session is freed once its last page has come, though the rows are unread', async () => {
  const { db, mock } = await setup({ fake: { warehouse: { pageRows: 3 } }, pool: { maxSessions: 1 } });
  mock.onSql(/TABLE/, () => numbers(6));
  const rows = db.stream(sql`TABLE t`);
  await rows.next();
  await db.query(sql`SELECT 1`, SOON);
  expect(await drain(rows)).toEqual([1, 2, 3, 4, 5].map((n) => ({ n })));
  expect(mock.statements[1].sessionId).toBe(mock.statements[0].sessionId);
});

test.each([
  ['many users', (at) => USERS[at].email],
  ['one user', () => ANA],
])('calls on the outer db inside db.session do not deadlock, for %s', async (_, emailOf) => {
  const { warehouse, request, mock } = await setup({ fake: { users: USERS, warehouse: { pageRows: 1 } } });
  mock.onSql(/TABLE/, () => numbers(3));
  const nested = (db) =>
    db.session(async (session) => {
      await session.execute(sql`USE a`, SOON);
      let count = 0;
      for await (const _row of db.stream(sql`TABLE t`, SOON)) count += (await db.query(sql`SELECT 1`, SOON)).length;
      return count;
    });
  const counts = await Promise.all(USERS.map((_, at) => nested(warehouse.as(request(emailOf(at)).asApp()))));
  expect(counts).toEqual(USERS.map(() => 3));
});
