import { SqlError } from '@lakeauth/testing';
import { SpanKind, SpanStatusCode, trace } from '@opentelemetry/api';
import { BasicTracerProvider, InMemorySpanExporter, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-base';
import { describe, expect, onTestFinished, test } from 'vitest';
import { sql } from '../../src/index.js';
import { ANA, drain, failure, setup } from '../support/setup.js';

const deny = () => {
  throw new SqlError('[INSUFFICIENT_PERMISSIONS] User does not have SELECT.', '42501');
};

test('an event says who ran what, for whom, with markers in place of values', async () => {
  const { warehouse, who, mock, events, env } = await setup();
  await warehouse.as(who.asApp()).execute(sql`INSERT INTO t VALUES (${'value'})`);
  expect(events).toMatchObject([
    {
      action: 'sql.execute',
      resource: `/sql/1.0/warehouses/${env.DATABRICKS_WAREHOUSE_ID}`,
      status: 'success',
      actor: { kind: 'app', id: env.DATABRICKS_CLIENT_ID },
      user: { email: ANA },
      requestId: who.identity.requestId,
      statement: 'INSERT INTO t VALUES (:p1)',
      statementId: mock.statements[0].id,
    },
  ]);
});

describe.each(['query', 'one', 'maybeOne', 'execute', 'table', 'stream', 'batches'])('%s', (method) => {
  test('leaves exactly one event, however it ends', async () => {
    const { warehouse, db, request, mock, events } = await setup();
    mock.onSql(/denied/, deny);
    const run = async (target, statement, options) => {
      const started = target[method](statement, options);
      await (started.then ? started : drain(started)).catch(() => {});
      return events.splice(0).map(({ status, errorCode }) => `${status} ${errorCode}`);
    };
    const ONE = sql`SELECT 1`;
    const faulty = (fault, options) => mock.injectFault(fault) && run(db, ONE, options);

    expect(await run(db, ONE)).toEqual(['success undefined']);
    expect(await faulty('session-expired')).toEqual(['success undefined']);
    expect(await run(db, sql`TABLE denied`)).toEqual(['denied PERMISSION_DENIED']);
    expect(await run(warehouse.as(request(ANA, { scopes: [] })), ONE)).toEqual(['denied SCOPE_MISSING']);
    expect(await run(db, sql`SELECT ${undefined}`)).toEqual(['error PARAMETER_INVALID']);
    expect(await run(db, 'SELECT 1')).toEqual(['error PARAMETER_INVALID']);
    expect(await run(db, ONE, { timeoutMs: 0 })).toEqual(['error CONFIG_INVALID']);
    expect(await run(db, ONE, { signal: AbortSignal.abort() })).toEqual(['cancelled undefined']);
    expect(await faulty('cut-off')).toEqual(['error OUTCOME_UNKNOWN']);
    expect(await run(db, ONE, { timeoutMs: 1 })).toEqual([expect.stringMatching(/^error TIMEOUT|^success/)]);
    await warehouse.close();
    expect(await run(db, ONE)).toEqual(['error CLOSED']);
  });
});

test('each call is one client span, named by the database conventions', async () => {
  const exporter = new InMemorySpanExporter();
  trace.setGlobalTracerProvider(new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }));
  onTestFinished(() => trace.disable());
  const { db, mock, server } = await setup({ catalog: 'main', schema: 'sales' });
  mock.onSql(/denied/, deny);
  await drain(db.stream(sql`select ${1}`));
  await failure(db.execute(sql`DELETE FROM denied`));

  const [read, refused, ...more] = exporter.getFinishedSpans();
  expect([read.name, read.kind, read.status.code, more]).toEqual(['SELECT', SpanKind.CLIENT, SpanStatusCode.UNSET, []]);
  expect(read.attributes).toEqual({
    'db.system.name': 'databricks',
    'db.namespace': 'main|sales',
    'db.operation.name': 'SELECT',
    'db.query.text': 'select :p1',
    'db.response.returned_rows': 1,
    'server.address': '127.0.0.1',
    'server.port': Number(new URL(server.origin).port),
  });
  expect(refused.status.code).toBe(SpanStatusCode.ERROR);
  expect(refused.attributes).toMatchObject({ 'error.type': 'PERMISSION_DENIED', 'db.response.status_code': '42501' });
});
