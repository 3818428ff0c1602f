import type { CallOptions } from '../shared/service-call.js';

/** Options of a job's `run`. */
export interface RunOptions extends CallOptions {
  /** Values for the job's own parameters. */
  parameters?: Readonly<Record<string, string>>;
  /** Calls with the same token start one run between them. At most 64 characters. Default: a new one. */
  idempotencyToken?: string;
}

/** Where a run stands. */
export interface RunStatus {
  /** Such as `QUEUED`, `RUNNING` or `TERMINATED`. */
  readonly state: string;
  readonly ended: boolean;
  /** Once it has ended: such as `SUCCESS`, `FAILED` or `CANCELED`. */
  readonly outcome: string | undefined;
  readonly message: string;
  /** The run's page in the workspace. */
  readonly url: string | undefined;
}

/** What one task left behind. */
export interface TaskOutput {
  readonly task: string;
  /** What a notebook passed to `dbutils.notebook.exit()`. */
  readonly result: string | undefined;
  /** What a script, wheel or JAR printed. */
  readonly logs: string | undefined;
  /** What the workspace says of a SQL task, in its own words. It holds no rows. */
  readonly sqlOutput?: {
    readonly query_output?: {
      readonly query_text?: string;
      readonly warehouse_id?: string;
      readonly output_link?: string;
      readonly [field: string]: unknown;
    };
    readonly [field: string]: unknown;
  };
  /** Why the task failed. */
  readonly error: string | undefined;
  /** The stack trace of that failure. */
  readonly errorTrace?: string;
  /** The result or the logs were longer. It can be true only with `allowTruncated`. */
  readonly truncated: boolean;
}

/** One run of a job, as the identity that started or found it. */
export interface JobRun {
  /** Text, because it may be beyond 2^53. */
  readonly id: string;
  /** Where it stands now. */
  status(options?: CallOptions): Promise<RunStatus>;
  /** Resolves once it has succeeded, and rejects with `REQUEST_FAILED` if it ends any other way. A timeout leaves it running. */
  wait(options?: CallOptions): Promise<RunStatus>;
  /** Asks for it to be cancelled, and does not wait for it to stop. */
  cancel(options?: CallOptions): Promise<void>;
  /** The output of a task that has ended. `task` is its key, and is needed when the job has several. */
  output(options?: CallOptions & { task?: string; allowTruncated?: boolean }): Promise<TaskOutput>;
}

/** A job as one identity. */
export interface JobRuns {
  /** Starts one run, however often the request has to be sent. */
  run(options?: RunOptions): Promise<JobRun>;
  /** Finds a run of this job again. Another job's run is `NOT_FOUND`. */
  get(runId: string | number, options?: CallOptions): Promise<JobRun>;
}
