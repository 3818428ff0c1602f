import { expect, test } from 'vitest';
import { project } from '../support/project.js';
import { ANA, numbers, setup } from '../support/setup.js';

const PACKAGES = ['@lakeauth/core', '@lakeauth/providers', '@lakeauth/sql'];

test('loads nothing heavy at import, installs nothing global, and lets an unclosed process end', async () => {
  const { env, mock } = await setup({ fake: { warehouse: { pageRows: 2 } } });
  mock.onSql(/TABLE/, () => numbers(10));
  const { node } = await project(PACKAGES, {
    'app.mjs': `
      import { createRequire } from 'node:module';
      const handlers = () => String(process.eventNames().map((name) => [String(name), process.listenerCount(name)]));
      const loaded = () => Object.keys(createRequire(import.meta.url).cache);
      const [handlersBefore, fetchBefore] = [handlers(), globalThis.fetch];
      const { Workspace } = await import('@lakeauth/core');
      const { ServicePrincipal } = await import('@lakeauth/providers');
      const { sql, Warehouse } = await import('@lakeauth/sql');
      const app = ServicePrincipal.fromEnv();
      const db = Warehouse.fromEnv().as(app);
      const atStart = loaded();
      await db.query(sql\`SELECT 1\`);
      const heavy = loaded().filter((path) => /undici|winston|apache-arrow|DBSQLClient/.test(path));

      await db.stream(sql\`TABLE t\`).next();
      await (await Workspace.fromEnv().fetch(app, '/api/2.0/preview/scim/v2/Me')).text();
      const same = handlers() === handlersBefore && globalThis.fetch === fetchBefore;
      console.log(JSON.stringify({ atStart, heavy, same }));`,
  });
  const seen = JSON.parse((await node(['app.mjs'], env)).stdout);
  expect(seen).toEqual({ atStart: [], heavy: [], same: true });
  expect(mock.openSessions).toBe(1);
});

// Only this way is undici loaded before anything else has made Node set up its own dispatcher.
test('installs no global dispatcher when fetch has been wrapped, as Next.js does', async () => {
  const { env } = await setup();
  const { node } = await project(PACKAGES, {
    'app.mjs': `
      import { createRequire } from 'node:module';
      import { ServicePrincipal } from '@lakeauth/providers';
      const [require, real] = [createRequire(import.meta.url), fetch];
      globalThis.fetch = (...args) => real(...args);
      await ServicePrincipal.fromEnv().getCredential();
      const { Agent } = require(Object.keys(require.cache).find((path) => /undici.index\\.js$/.test(path)));
      console.log(globalThis[Symbol.for('undici.globalDispatcher.1')] instanceof Agent);`,
  });
  expect((await node(['app.mjs'], env)).stdout.trim()).toBe('false');
});

test('a script that just ends still writes its last audit events', async () => {
  const { env, mock } = await setup();
  const { node } = await project(PACKAGES, {
    'app.mjs': `
      import { Workspace } from '@lakeauth/core';
      import { ServicePrincipal } from '@lakeauth/providers';
      import { deltaAuditSink } from '@lakeauth/sql';
      const app = ServicePrincipal.fromEnv();
      const audit = deltaAuditSink({ app, table: 'main.ops.audit', flushIntervalMs: 200 });
      await Workspace.fromEnv({ audit }).audit(app, { action: 'report.export', resource: '${ANA}' }, () => {});`,
  });
  expect((await node(['app.mjs'], env)).stderr).toBe('');
  expect(mock.statements.map(({ parameters }) => parameters[0].value)).toEqual([
    expect.stringContaining('report.export'),
  ]);
});
