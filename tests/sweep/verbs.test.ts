import { Workspace } from '@lakeauth/core';
import { ServicePrincipal } from '@lakeauth/providers';
import * as services from '@lakeauth/services';
import * as sql from '@lakeauth/sql';
import { expect, test } from 'vitest';
import { sampleWorkspace } from '../support/sample-workspace.js';
import { REST } from './actions/rest.js';
import { SERVICES } from './actions/services.js';
import { IN_SESSIONS, OVER_REST, OVER_THRIFT } from './actions/sql.js';

const SENDS_NOTHING = ['workspace.constructor', 'workspace.audit'];

/** The names of an object's methods, its own and its class's. */
function verbsOf(prefix, object) {
  const parent = Object.getPrototypeOf(object);
  const names = [...Object.keys(object), ...(parent === Object.prototype ? [] : Object.getOwnPropertyNames(parent))];
  return names.filter((name) => typeof object[name] === 'function').map((name) => `${prefix}.${name}`);
}

test('every public verb is swept', async () => {
  const { env, workspace } = await sampleWorkspace({ jobs: [{ id: 7 }], genie: [{ id: 'sales' }] });
  const app = ServicePrincipal.fromEnv({ env, workspace });
  const settings = { env: { ...env, DATABRICKS_VOLUME_FILES: '/Volumes/main/sample/files' }, workspace };
  const resources = Object.entries({ ...sql, ...services }).filter(([, value]) => value?.prototype?.as);
  const verbs = [
    ...verbsOf('workspace', Workspace.fromEnv({ env })),
    ...verbsOf('run', await services.Job.fromEnv(settings).as(app).run()),
    ...resources.flatMap(([name, Resource]) =>
      verbsOf(name === 'Warehouse' ? 'db' : name.toLowerCase(), Resource.fromEnv(settings).as(app)),
    ),
  ].filter((verb) => !SENDS_NOTHING.includes(verb));

  const swept = new Set([...REST, ...SERVICES, ...OVER_THRIFT, ...IN_SESSIONS].map(({ verb }) => verb));
  expect(verbs.sort()).toEqual([...swept].sort());
  expect(OVER_REST.map(({ verb }) => verb)).toEqual(OVER_THRIFT.map(({ verb }) => verb));
});
