import { parse } from 'node:path';
import type { Caller } from '../engine.js';
import { messageOf } from '../http/replies.js';
import type { Statement } from '../sql/statement.js';
import type { Warehouse } from '../sql/warehouse.js';
import type { MockJob } from './options.js';
import { readStatements } from './sql-file.js';

type Outcome = 'SUCCESS' | 'FAILED' | 'CANCELED' | 'UPSTREAM_FAILED' | 'UPSTREAM_CANCELED';

/** One SQL file of a run. It has no outcome until it ends. */
export interface Task {
  readonly id: bigint;
  readonly key: string;
  readonly file?: string;
  started?: boolean;
  outcome?: Outcome;
  /** The fields of its output besides `metadata` and `error`. */
  output?: object;
  error?: string;
}

interface Start {
  readonly job: MockJob;
  readonly parameters: Readonly<Record<string, string>>;
  readonly idempotencyToken?: string;
  readonly nextId: () => bigint;
}

/** The key of each of a job's tasks, which is its file's name made distinct. */
export function taskKeys({ sql = [] }: MockJob): string[] {
  const names = sql.map((file) => parse(file).name.replace(/[^\w-]/g, '_'));
  const keys = names.map((name, at) => (names.indexOf(name) === at ? name : `${name}_${at + 1}`));
  return keys.length > 0 ? keys : ['stand_in'];
}

/** One run of a job, from its start to its outcome. */
export class Run {
  readonly id: bigint;
  readonly tasks: readonly Task[];
  readonly ended: Promise<void>;
  readonly #startTime = Date.now();
  #endTime = 0;
  #outcome?: Outcome;
  #statement?: Statement;
  #cancelled = false;

  constructor(
    private readonly warehouse: Warehouse,
    private readonly runAs: Caller,
    readonly start: Start,
  ) {
    const { job, nextId } = start;
    this.id = nextId();
    this.tasks = taskKeys(job).map((key, at) => ({ id: nextId(), key, file: job.sql?.[at] }));
    this.ended = this.#runTasks();
  }

  get active(): boolean {
    return !this.#outcome;
  }

  cancel(): void {
    this.#cancelled = true;
    this.#statement?.cancel();
  }

  json(): object {
    const { job, parameters } = this.start;
    const failed = this.tasks.find(({ outcome }) => outcome === 'FAILED');
    return {
      job_id: BigInt(job.id),
      run_id: this.id,
      run_name: job.name,
      start_time: this.#startTime,
      end_time: this.#endTime,
      job_parameters: Object.entries(parameters).map(([name, value]) => ({ name, value })),
      ...stateJson(true, this.#outcome, failed ? `Task ${failed.key} failed with message: ${failed.error}` : ''),
      tasks: this.tasks.map(taskJson),
    };
  }

  async #runTasks(): Promise<void> {
    let outcome: 'SUCCESS' | 'FAILED' | 'CANCELED' = 'SUCCESS';
    for (const task of this.tasks) {
      if (outcome !== 'SUCCESS') {
        task.outcome = `UPSTREAM_${outcome}`;
        continue;
      }
      task.started = true;
      try {
        await this.#runFile(task);
      } catch (error) {
        outcome = this.#cancelled ? 'CANCELED' : 'FAILED';
        task.error = messageOf(error);
      }
      task.outcome = outcome;
    }
    this.#endTime = Date.now();
    this.#outcome = outcome;
  }

  async #runFile(task: Task): Promise<void> {
    if (!task.file) {
      const result = `This is a stand-in for the job ${this.start.job.id}. It ran nothing.`;
      task.output = { notebook_output: { result, truncated: false } };
      return;
    }
    const statements = await readStatements(task.file);
    // As on the platform, a SQL task's output says what ran, and holds no rows.
    const sql_statements: object[] = [];
    const query_text = statements.map(({ text }) => `${text};`).join('\n');
    task.output = {
      sql_output: { query_output: { query_text, warehouse_id: this.warehouse.settings.id, sql_statements } },
    };
    const given = Object.entries(this.start.parameters).map(([name, value]) => ({ name, type: 'STRING', value }));
    const session = this.warehouse.openSession(this.runAs);
    try {
      for (const { text, markers } of statements) {
        if (this.#cancelled) throw new Error('The run was cancelled.');
        const parameters = given.filter(({ name }) => markers.includes(name));
        this.#statement = this.warehouse.start(session, { text, parameters });
        await this.#statement.ended;
        const { table, record } = this.#statement;
        sql_statements.push({ lookup_key: record.id });
        if (!table) throw new Error(record.error ?? 'The run was cancelled.');
      }
    } finally {
      this.#statement = undefined;
      this.warehouse.closeSession(session);
    }
  }
}

export function taskJson({ id, key, started = false, outcome, error }: Task): object {
  return { run_id: id, task_key: key, attempt_number: 0, ...stateJson(started, outcome, error) };
}

/** Both the older `state` and the newer `status`. */
function stateJson(started: boolean, outcome: Outcome | undefined, message = ''): object {
  const stage = outcome ? 'TERMINATED' : started ? 'RUNNING' : 'BLOCKED';
  const code =
    outcome === 'SUCCESS' ? outcome : outcome?.endsWith('CANCELED') ? 'USER_CANCELED' : 'RUN_EXECUTION_ERROR';
  return {
    state: { life_cycle_state: stage, result_state: outcome, state_message: message },
    status: { state: stage, termination_details: outcome && { code, message } },
  };
}
