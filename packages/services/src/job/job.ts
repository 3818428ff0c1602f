import { randomUUID } from 'node:crypto';
import type { IdentityProvider, Workspace } from '@lakeauth/core';
import { assertProvider, rules, type WorkspaceContext } from '@lakeauth/core/internal';
import { withIds } from '../shared/errors.js';
import {
  type FromEnvOptions,
  optionsFromEnv,
  type ResourceKind,
  readResource,
  valueFromHint,
} from '../shared/resource.js';
import { API, exactJson, isId, type JobActor, jobCall, post } from './api.js';
import { Started } from './replies.js';
import { findRun, jobRun } from './run.js';
import type { JobRun, JobRuns, RunOptions } from './types.js';

/** Options of a {@link Job}. */
export interface JobOptions {
  workspace: Workspace;
  /** Write an id beyond 2^53 as text. */
  jobId: string | number;
}

const KIND: ResourceKind<'jobId', string | number> = {
  name: 'Job',
  key: 'jobId',
  rule: () => rules.custom(isId, "must be a job's id: digits, written as text if it is beyond 2^53"),
  variable: { name: 'DATABRICKS_JOB_ID', hint: valueFromHint('job') },
};
const MAX_TOKEN_LENGTH = 64;
const RUN_OPTIONS = {
  parameters: rules.custom(isTextRecord, 'must be a plain object whose values are all text'),
  idempotencyToken: rules.custom(
    (value) => typeof value === 'string' && value !== '' && value.length <= MAX_TOKEN_LENGTH,
    `must be text of 1 to ${MAX_TOKEN_LENGTH} characters`,
  ),
};

/** One job. It holds no identity: make one for the process, and call `as`. */
export class Job {
  readonly #context: WorkspaceContext;
  readonly #jobId: string;

  /** Checks the options, and sends nothing. */
  constructor(options: JobOptions) {
    const [context, jobId] = readResource(KIND, options);
    this.#context = context;
    this.#jobId = String(jobId).trim();
  }

  /** Reads `DATABRICKS_JOB_ID` and the workspace's variables. Options win over them. */
  static fromEnv(options: FromEnvOptions<JobOptions> = {}): Job {
    return new Job(optionsFromEnv(KIND, options));
  }

  /** The job as this identity. The platform closes jobs to a forwarded user's token, so pass `who.asApp()`. */
  as(provider: IdentityProvider): JobRuns {
    assertProvider(provider, 'job.as()');
    const actor = { context: this.#context, provider, jobId: this.#jobId };
    return {
      run: (options = {}) => start(actor, options),
      get: (runId, options = {}) => findRun(actor, runId, options),
    };
  }
}

function start(actor: JobActor, options: RunOptions): Promise<JobRun> {
  // We may resend a start, with the same token. The caller may only if the token is their own.
  const effect = options?.idempotencyToken ? 'repeatable' : 'write';
  const call = jobCall(actor, { action: 'job.run', effect, options: RUN_OPTIONS });
  const ids: { idempotencyToken?: string } = {};
  const started = call.perform(options, async () => {
    const idempotencyToken = options.idempotencyToken ?? randomUUID();
    ids.idempotencyToken = idempotencyToken;
    const fields = { idempotency_token: idempotencyToken, job_parameters: options.parameters ?? undefined };
    const { run_id: runId } = await call.request(
      `${API}/run-now`,
      post('job_id', actor.jobId, fields),
      exactJson(Started),
    );
    call.details.resource = `jobs/${actor.jobId}/runs/${runId}`;
    return jobRun(actor, runId);
  });
  return withIds(started, ids, options?.signal);
}

function isTextRecord(value: unknown): boolean {
  const isPlain = Object.prototype.toString.call(value) === '[object Object]';
  return isPlain && Object.values(value as object).every((item) => typeof item === 'string');
}
