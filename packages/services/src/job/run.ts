import { LakeauthError } from '@lakeauth/core';
import { redact, rules } from '@lakeauth/core/internal';
import { withIds } from '../shared/errors.js';
import { acknowledged, type CallOptions, type ServiceCall, type Verb } from '../shared/service-call.js';
import { API, isId, type JobActor, jobCall, post } from './api.js';
import { readOutput } from './output.js';
import { RunOfJob, RunProgress } from './replies.js';
import { getRun, statusOf } from './status.js';
import type { JobRun, RunStatus } from './types.js';

const MAX_POLL_MS = 5000;
const OUTPUT_OPTIONS = { task: undefined, allowTruncated: rules.boolean() };

export function findRun(actor: JobActor, given: unknown, options: CallOptions): Promise<JobRun> {
  const runId = isId(given) ? String(given).trim() : undefined;
  const call = jobCall(actor, { action: 'job.get', effect: 'get' }, runId);
  return call.perform(options, async () => {
    if (!runId) throw call.invalid("the run's id must be digits, written as text if it is beyond 2^53.");
    // An id may come from a browser, and the app may have rights on other jobs.
    if ((await getRun(call, runId, RunOfJob)).job_id === actor.jobId) return jobRun(actor, runId);
    throw new LakeauthError('NOT_FOUND', `The job ${actor.jobId} has no run ${runId}. Check the id.`);
  });
}

export function jobRun(actor: JobActor, id: string): JobRun {
  function perform<T>(
    verb: Pick<Verb, 'action' | 'effect' | 'options'>,
    options: CallOptions,
    work: (call: ServiceCall) => Promise<T>,
  ): Promise<T> {
    const call = jobCall(actor, verb, id);
    const result = call.perform(options, () => work(call));
    return withIds(result, { runId: id }, options?.signal);
  }

  return {
    id,
    status: (options = {}) =>
      perform({ action: 'job.status', effect: 'get' }, options, async (call) =>
        statusOf(await getRun(call, id, RunProgress)),
      ),
    wait: (options = {}) => perform({ action: 'job.wait', effect: 'get' }, options, (call) => waitFor(call, id)),
    cancel: (options = {}) =>
      perform({ action: 'job.cancel', effect: 'repeatable' }, options, async (call) => {
        await call.request(`${API}/runs/cancel`, post('run_id', id), acknowledged);
      }),
    output: (options = {}) =>
      perform({ action: 'job.output', effect: 'get', options: OUTPUT_OPTIONS }, options, (call) =>
        readOutput(call, id, options),
      ),
  };
}

async function waitFor(call: ServiceCall, runId: string): Promise<RunStatus> {
  for (let polls = 0; ; polls++) {
    await call.pause(polls, MAX_POLL_MS);
    const status = statusOf(await getRun(call, runId, RunProgress));
    const { ended, outcome, message } = status;
    if (outcome === 'SUCCESS' || outcome === 'SUCCESS_WITH_FAILURES') return status;
    if (ended) {
      const detail = redact(`${outcome}. ${message}`, [call.credential.token]);
      throw call.finishedWith(new LakeauthError('REQUEST_FAILED', `The run ${runId} ended as ${detail}`));
    }
    call.heard('accepted');
    call.waitingFor = `the run ${runId}, which goes on: find it again with \`get\``;
  }
}
