import { array, boolean, lazy, looseObject, object, type output, refine, regex, string, unknown } from 'zod/mini';
import { maybe } from '../shared/json.js';

// Replies that hold ids are read with `exactJson`, so their numbers are text.

/** An id has 64 bits, which is more than a number holds. */
export const Id = lazy(() => string().check(regex(/^[1-9]\d{0,18}$/)));

export const Started = lazy(() => object({ run_id: Id }));

export const RunOfJob = lazy(() => object({ job_id: Id }));

/** Where a run, or one of its tasks, stands. */
const progressFields = () => ({
  run_page_url: maybe(string()),
  state: maybe(
    object({ life_cycle_state: maybe(string()), result_state: maybe(string()), state_message: maybe(string()) }),
  ),
  /** The newer form of `state`. */
  status: maybe(
    object({
      state: maybe(string()),
      termination_details: maybe(object({ code: maybe(string()), message: maybe(string()) })),
    }),
  ),
});
const Progress = lazy(() => object(progressFields()));
export type Progress = output<typeof Progress>;

export const RunProgress = lazy(() =>
  Progress.check(refine(({ state, status }) => state?.life_cycle_state ?? status?.state)),
);

/** A task that never started may have no id of its own. */
const Attempt = lazy(() =>
  object({
    ...progressFields(),
    task_key: string(),
    run_id: maybe(string()),
    attempt_number: maybe(string()),
  }),
);
export type Attempt = output<typeof Attempt>;

/** A page may hold no tasks, but then it still says which run it is of. */
export const TaskPage = lazy(() =>
  object({
    run_id: maybe(Id),
    tasks: maybe(array(Attempt)),
    next_page_token: maybe(string()),
  }).check(refine(({ run_id, tasks }) => run_id ?? tasks)),
);

const QueryOutput = lazy(() =>
  looseObject({
    query_text: maybe(string()),
    warehouse_id: maybe(string()),
    output_link: maybe(string()),
  }),
);

/** Which fields come depends on the kind of task, but some always do. */
export const Output = lazy(() =>
  object({
    metadata: maybe(unknown()),
    notebook_output: maybe(object({ result: maybe(string()), truncated: maybe(boolean()) })),
    logs: maybe(string()),
    logs_truncated: maybe(boolean()),
    error: maybe(string()),
    error_trace: maybe(string()),
    sql_output: maybe(looseObject({ query_output: maybe(QueryOutput) })),
  }).check(refine((output) => Object.keys(output).length > 0)),
);
