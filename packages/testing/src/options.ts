import type { MockApp, MockUser } from './auth/options.js';
import type { SqlEngine } from './engine.js';
import type { MockVolumeEntry } from './files/options.js';
import type { MockGenieSpace } from './genie/options.js';
import type { MockJob } from './jobs/options.js';
import type { MockFederation, MockSignIn } from './oauth/options.js';
import type { MockPostgres } from './postgres/options.js';
import type { MockModel } from './serving/options.js';
import type { MockWarehouse } from './sql/options.js';

/** Settings of {@link mockWorkspace}. Every one is optional. */
export interface MockWorkspaceOptions {
  readonly users?: readonly MockUser[];
  /** The app's `user_api_scopes`: what a user's token carries unless told otherwise. Default: `['sql']`. */
  readonly scopes?: readonly string[];
  /** Runs the statements that no `onSql` handler takes, and decides who may use a volume. */
  readonly engine?: SqlEngine;
  readonly app?: MockApp;
  /** For an app that signs users in itself. Even `{}` adds the client's id and secret to `env`. */
  readonly signIn?: MockSignIn;
  /** Default: a JWT is exchanged for the user that its `sub` names, and any other for the app. */
  readonly federation?: MockFederation;
  readonly warehouse?: MockWarehouse;
  /** Model serving endpoints. */
  readonly models?: readonly MockModel[];
  /** Genie spaces. */
  readonly genie?: readonly MockGenieSpace[];
  readonly jobs?: readonly MockJob[];
  /** Where the volumes' contents are kept, by path. `reset()` leaves a map that you pass as it is. Default: a new one. */
  readonly volumeFiles?: Map<string, MockVolumeEntry>;
  /** A Lakebase endpoint. */
  readonly postgres?: MockPostgres;
  /** The host name that `handlers` answer for. Default: `workspace.lakeauth.invalid`, which can never resolve. */
  readonly host?: string;
  readonly workspaceId?: string;
  /** Acts as a host shared by many workspaces: a call that does not name the workspace gets the sign-in page. */
  readonly unifiedHost?: boolean;
  /** How many of the latest statements, requests and token requests to keep, of each. Default: 10,000. */
  readonly recordLimit?: number;
}
