import { Secret } from '@lakeauth/core';
import { SqlError } from '@lakeauth/testing';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { sql } from '../../src/index.js';
import { ANA, BEN, drain, eventually, failure, numbers, setup } from '../support/setup.js';

describe('reading', () => {
  test('a warm query is one request, with its values bound', async () => {
    const { db, mock, rpcs } = await setup();
    await db.query(sql`SELECT 1`);
    expect(await db.query(sql`SELECT me WHERE a = ${'x'} AND b = ${null}`)).toEqual([{ me: ANA }]);
    expect(rpcs()).toEqual(['OpenSession', 'ExecuteStatement', 'ExecuteStatement']);
    expect(mock.statements[1]).toMatchObject({ text: 'SELECT me WHERE a = :p1 AND b = :p2' });
    expect(mock.statements[1].parameters).toEqual([
      { name: 'p1', type: 'STRING', value: 'x' },
      { name: 'p2', value: null },
    ]);
  });

  test('an object literal is a provider, and is asked for the sql scope', async () => {
    const { warehouse, mock } = await setup();
    const asked = [];
    const getCredential = async ({ scopes }) => asked.push(scopes) && { token: new Secret(mock.tokenFor(BEN)) };
    expect(await warehouse.as({ identity: { kind: 'user' }, getCredential }).one(sql`SELECT me`)).toEqual({ me: BEN });
    expect(asked).toEqual([['sql']]);
  });

  test('a result that needs polling and paging arrives whole, and is closed', async () => {
    const { db, mock } = await setup({ fake: { warehouse: { directResultsMs: false, pageRows: 70, batchRows: 30 } } });
    mock.onSql(/t/, () => new Promise((resolve) => setTimeout(resolve, 30, numbers(250))));
    expect((await db.query(sql`TABLE t`)).map(({ n }) => n)).toEqual(numbers(250).rows.flat());
    await eventually(() => expect(mock.openOperations).toBe(0));
  });

  test('one and maybeOne count the rows', async () => {
    const { db, mock } = await setup();
    mock.onSql(/range/, ({ parameters }) => numbers(Number(parameters[0].value)));
    const rows = (count) => sql`SELECT * FROM range(${count})`;
    expect([await db.maybeOne(rows(0)), await db.maybeOne(rows(1))]).toEqual([undefined, { n: 0 }]);
    for (const call of [db.one(rows(0)), db.one(rows(2)), db.maybeOne(rows(5))].map(failure)) {
      expect(await call).toMatchObject({ code: 'RESULT_INVALID' });
    }
  });

  test('repeated column names fail as objects and work in table', async () => {
    const { db, mock } = await setup();
    const columns = ['INT', 'DECIMAL(3,1)'].map((type) => ({ name: 'id', type }));
    mock.onSql(/t/, () => ({ columns, rows: [[1, '2.5']] }));
    expect(await failure(db.query(sql`TABLE t`))).toMatchObject({ code: 'RESULT_INVALID', message: /"id".*db\.table/ });
    expect(await db.table(sql`TABLE t`)).toEqual({ columns, rows: [[1, '2.5']] });
  });

  test('maxRows stops loudly, without fetching the rest', async () => {
    const { db, mock, rpcs } = await setup({ maxRows: 100 });
    mock.onSql(/t/, () => numbers(1000));
    for (const call of [() => db.query(sql`TABLE t`), () => db.table(sql`TABLE t`)]) {
      expect(await failure(call())).toMatchObject({ code: 'RESULT_TOO_LARGE' });
    }
    expect(rpcs().filter((rpc) => rpc === 'FetchResults').length).toBeLessThanOrEqual(2);
    await eventually(() => expect(mock.openOperations).toBe(0));
    expect(await db.query(sql`TABLE t`, { maxRows: 1000 })).toHaveLength(1000);
    expect(await drain(db.stream(sql`TABLE t`))).toHaveLength(1000);
    expect(await failure(drain(db.stream(sql`TABLE t`, { maxRows: 999 })))).toMatchObject({ code: 'RESULT_TOO_LARGE' });
  });

  test('a schema checks and transforms rows, and names the row that fails', async () => {
    const { db, mock } = await setup({ fake: { warehouse: { batchRows: 2 } } });
    mock.onSql(/t/, () => numbers(4));
    const doubled = z.object({ n: z.number() }).transform(async ({ n }) => n * 2);
    expect(await db.query(sql`TABLE t`, { schema: doubled })).toEqual([0, 2, 4, 6]);
    const error = await failure(drain(db.stream(sql`TABLE t`, { schema: z.object({ n: z.number().max(2) }) })));
    expect(error.code).toBe('RESULT_INVALID');
    expect(error.message).toMatch(/^Row 4 does not match the schema at "n"\./);
  });
});

describe('execute', () => {
  test('waits for a write and gives its count', async () => {
    const { db, mock } = await setup({ fake: { warehouse: { directResultsMs: false } } });
    mock.onSql(/UPDATE/, () => new Promise((resolve) => setTimeout(resolve, 30, [{ num_affected_rows: 3n }])));
    mock.onSql(/CREATE/, () => {});
    expect(await db.execute(sql`UPDATE t SET a = 1`)).toEqual({ affectedRows: 3 });
    expect(await db.execute(sql`CREATE TABLE t (a INT)`)).toEqual({ affectedRows: 0 });
    expect(await db.query(sql`CREATE TABLE t (a INT)`)).toEqual([]);
  });
});

describe('refusals', () => {
  const denied = () => {
    throw new SqlError("[INSUFFICIENT_PERMISSIONS] User does not have USE CATALOG on Catalog 'finance'.", '42501');
  };

  test('a missing grant is a 403 for the user and a 500 for the app, and is not retried', async () => {
    const { warehouse, request, mock } = await setup();
    mock.onSql(/finance/, denied);
    const ben = request(BEN);
    const asUser = await failure(warehouse.as(ben).query(sql`TABLE finance.a.b`));
    const asApp = await failure(warehouse.as(ben.asApp()).query(sql`TABLE finance.a.b`));
    expect(asUser).toMatchObject({ code: 'PERMISSION_DENIED', status: 403, sqlState: '42501' });
    expect(asUser.message).toMatch(/ben@example.com.*USE CATALOG/);
    expect(asApp).toMatchObject({ code: 'PERMISSION_DENIED', status: 500, sqlState: '42501' });
    expect(asApp.message).toMatch(/service principal/);
    expect(mock.statements).toHaveLength(2);
  });

  test('a failed statement keeps its SQLSTATE and id, and the session lives on', async () => {
    const { db, mock } = await setup({ pool: { maxSessions: 1 } });
    mock.onSql(/nope/, () => {
      throw new SqlError(
        '[TABLE_OR_VIEW_NOT_FOUND] `nope` cannot be found.\n\tat org.apache.Foo.bar(Foo.java)',
        '42P01',
      );
    });
    const error = await failure(db.query(sql`TABLE nope`));
    expect(error).toMatchObject({ code: 'STATEMENT_FAILED', sqlState: '42P01', statementId: mock.statements[0].id });
    expect(error.message).toBe('The statement failed: [TABLE_OR_VIEW_NOT_FOUND] `nope` cannot be found.');
    await db.query(sql`SELECT 1`);
    expect(mock.statements[1].sessionId).toBe(mock.statements[0].sessionId);
  });

  test.each([
    ['a readable token without the scope, before any request', { scopes: ['files'] }, 0],
    ['an opaque token without the scope, by the server', { scopes: ['files'], opaque: true }, 1],
  ])('%s', async (_, token, requests) => {
    const { warehouse, request, rpcs } = await setup();
    const error = await failure(warehouse.as(request(ANA, token)).query(sql`SELECT 1`));
    expect(error).toMatchObject({ code: 'SCOPE_MISSING', required: ['sql'] });
    expect(rpcs()).toHaveLength(requests);
  });

  test('sql:restricted-query reads, and its write is a missing scope', async () => {
    const { warehouse, request } = await setup();
    const db = warehouse.as(request(ANA, { scopes: ['sql:restricted-query'] }));
    expect(await db.one(sql`SELECT me`)).toEqual({ me: ANA });
    expect(await failure(db.execute(sql`DELETE FROM t`))).toMatchObject({ code: 'SCOPE_MISSING' });
  });

  test('no CAN_USE on the warehouse, and no such warehouse', async () => {
    const closed = await setup({ fake: { users: [{ email: ANA, canUseWarehouse: false }] } });
    expect(await failure(closed.db.query(sql`SELECT 1`))).toMatchObject({ code: 'PERMISSION_DENIED' });
    const missing = await setup({ warehouseId: 'nope' });
    expect(await failure(missing.db.query(sql`SELECT 1`))).toMatchObject({ code: 'CONFIG_INVALID' });
  });

  test('bad statements and options send nothing, and the next call is unharmed', async () => {
    const { db, rpcs } = await setup();
    const codes = await Promise.all(
      [
        db.query('SELECT 1'),
        db.query(sql`SELECT 1 WHERE a IN ${['north', 'west']}`),
        db.query(sql`SELECT 1`, { tags: { 'a:b': 'c' } }),
        db.query(sql`SELECT 1`, { timeoutMs: -1, maxRows: 0.5, schema: {}, values: { bigint: 'number' }, signal: {} }),
      ].map(failure),
    );
    expect(codes.map(({ code }) => code)).toEqual([...Array(3).fill('PARAMETER_INVALID'), 'CONFIG_INVALID']);
    expect(codes[3].message).toMatch(/`maxRows` must.*`schema` must.*`values` must.*`signal` must.*`timeoutMs` must/);
    expect(rpcs()).toEqual([]);
    expect(await db.query(sql`SELECT 1`)).toHaveLength(1);
  });
});
