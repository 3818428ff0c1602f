export type { MockEvent, RecordedRequest, RecordedStatement, RecordedTokenRequest } from './activity.js';
export type { MockApp, MockTokenOptions, MockUser } from './auth/options.js';
export type { RestHandler } from './custom-routes.js';
export type {
  Caller,
  CatalogEntry,
  SqlEngine,
  SqlEngineSession,
  SqlParameter,
  SqlRequest,
  SqlResult,
} from './engine.js';
export { SqlError } from './engine.js';
export type { FaultName, FaultOptions } from './faults/faults.js';
export type * from './files/options.js';
export type * from './genie/options.js';
export type { MockListenOptions, MockServer } from './http/listen.js';
export type * from './jobs/options.js';
export { type MockWorkspace, mockWorkspace } from './mock-workspace.js';
export type * from './oauth/options.js';
export type { MockWorkspaceOptions } from './options.js';
export type * from './postgres/options.js';
export type * from './serving/options.js';
export type { SqlHandler } from './sql/handlers.js';
export type { MockWarehouse } from './sql/options.js';
