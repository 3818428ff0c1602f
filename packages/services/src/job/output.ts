import { LakeauthError } from '@lakeauth/core';
import { json } from '../shared/json.js';
import type { ServiceCall } from '../shared/service-call.js';
import { API, isId } from './api.js';
import { type Attempt, Output, TaskPage } from './replies.js';
import { getRun, statusOf } from './status.js';
import type { TaskOutput } from './types.js';

/** The API gives output only for a task's own run id, so the task is looked up first. */
export async function readOutput(
  call: ServiceCall,
  runId: string,
  { task: wanted, allowTruncated }: { task?: string; allowTruncated?: boolean },
): Promise<TaskOutput> {
  const tasks = await latestAttempts(call, runId);
  const keys = [...tasks.keys()];
  if (wanted === undefined && keys.length > 1) {
    throw call.invalid(`the run has several tasks, so pass one as \`task\`: ${keys.join(', ')}.`);
  }
  const task = wanted ?? keys[0] ?? '';
  const attempt = tasks.get(task);
  if (!attempt || !isId(attempt.run_id)) {
    throw new LakeauthError(
      'NOT_FOUND',
      `The run ${runId} has no such task. Its tasks are: ${keys.join(', ') || 'none'}.`,
    );
  }
  const { ended, outcome, message } = statusOf(attempt);
  if (!ended)
    throw new LakeauthError('CONFLICT', `The task ${task} has not ended, so it has no output. Call wait() first.`);

  const output = await call.request(`${API}/runs/get-output?run_id=${attempt.run_id}`, {}, json(Output));
  const truncated = Boolean(output.notebook_output?.truncated || output.logs_truncated);
  if (truncated && !allowTruncated) {
    const fix = 'Have the task write it to a table or a volume, or pass `allowTruncated: true`.';
    throw new LakeauthError('RESULT_TOO_LARGE', `The workspace kept only part of the output of ${task}. ${fix}`);
  }
  // A task that was skipped reports no error of its own, and must not pass for one with nothing to say.
  const error = output.error ?? (outcome === 'SUCCESS' ? undefined : message || outcome);
  const { logs, sql_output: sqlOutput, error_trace: errorTrace } = output;
  return { task, result: output.notebook_output?.result, logs, sqlOutput, error, errorTrace, truncated };
}

/** By key. A task that was retried is listed once for each attempt, and a long list comes in pages. */
async function latestAttempts(call: ServiceCall, runId: string): Promise<Map<string, Attempt>> {
  const attempts: Attempt[] = [];
  let pageToken: string | undefined;
  do {
    const page = await getRun(call, runId, TaskPage, pageToken);
    attempts.push(...(page.tasks ?? []));
    pageToken = page.next_page_token;
  } while (pageToken);
  attempts.sort((a, b) => Number(a.attempt_number ?? 0) - Number(b.attempt_number ?? 0));
  return new Map(attempts.map((attempt) => [attempt.task_key, attempt]));
}
