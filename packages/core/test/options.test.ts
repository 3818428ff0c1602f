import { Lakebase } from '@lakeauth/lakebase';
import { Volume } from '@lakeauth/services';
import { sql, Warehouse } from '@lakeauth/sql';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { failureOf } from '../../../tests/support/printed.js';
import { providerOf, stubWorkspace } from './support/stub.js';

const user = providerOf('user');
const ENDPOINT = 'projects/sample/branches/main/endpoints/primary';

describe.each([
  [
    'SQL',
    'CONFIG_INVALID',
    (workspace, options) => new Warehouse({ workspace, warehouseId: 'abc' }).as(user).query(sql`SELECT 1`, options),
  ],
  ['workspace.fetch', 'PARAMETER_INVALID', (workspace, options) => workspace.fetch(user, '/api/2.0/x', options)],
  [
    'a service',
    'PARAMETER_INVALID',
    (workspace, options) => new Volume({ workspace, path: '/Volumes/a/b/c' }).as(user).stat('x', options),
  ],
  [
    'Lakebase',
    'PARAMETER_INVALID',
    async (workspace, options) =>
      new Lakebase({
        workspace,
        endpoint: ENDPOINT,
        host: '127.0.0.1',
        port: Number(new URL(workspace.origin).port),
        database: 'sample',
      })
        .as(user, options)
        .query('SELECT 1'),
  ],
])('%s', (_, code, call) => {
  test.each([
    [{ timeoutMs: '5000' }, '`timeoutMs` must be a number above 0'],
    [{ timeoutMs: 0 }, '`timeoutMs` must be a number above 0'],
    [{ timeoutMs: Number.NaN }, '`timeoutMs` must be a number above 0'],
    [{ signal: new AbortController() }, '`signal` must be an AbortSignal'],
  ])(`refuses %j with ${code}, and sends nothing`, async (options, fault) => {
    const { workspace, requests } = await stubWorkspace([{}]);
    expect(await failureOf(call(workspace, options))).toMatchObject({ code, message: expect.stringContaining(fault) });
    expect(requests).toEqual([]);
  });

  test('names an option that it does not have', async () => {
    const { workspace } = await stubWorkspace([{ status: 403 }]);
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const error = await failureOf(call(workspace, { timeout: 1 }));
    expect(`${error.message} ${warn.mock.calls}`).toContain('has no option "timeout"');
  });

  test('takes no limit, and a null signal', async () => {
    const { workspace } = await stubWorkspace([{ status: 403 }]);
    const error = await failureOf(call(workspace, { timeoutMs: Number.POSITIVE_INFINITY, signal: null }));
    expect(error.code).toBe('PERMISSION_DENIED');
  });
});

test("workspace.fetch refuses `idempotent: 'false'`, which would have a write sent twice", async () => {
  const { workspace } = await stubWorkspace([{}]);
  const error = await failureOf(workspace.fetch(user, '/api/2.0/x', { method: 'POST', idempotent: 'false' }));
  expect(error.message).toContain('`idempotent` must be true or false');
});

test('where options were never refused, a signal in their place gets a warning, and an index is ignored', async () => {
  const { workspace } = await stubWorkspace([{ status: 403 }]);
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const db = new Warehouse({ workspace, warehouseId: 'abc' }).as(user);
  const calls = [...[sql`SELECT 1`].map(db.query), db.query(sql`SELECT 1`, new AbortController().signal)];
  for (const error of await Promise.all(calls.map(failureOf))) expect(error.code).toBe('PERMISSION_DENIED');
  expect(warn.mock.calls).toEqual([[expect.stringContaining('has no option "AbortSignal"'), expect.anything()]]);
});
