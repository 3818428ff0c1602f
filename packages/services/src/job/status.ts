import type { ZodMiniType } from 'zod/mini';
import type { ServiceCall } from '../shared/service-call.js';
import { API, exactJson } from './api.js';
import type { Progress } from './replies.js';
import type { RunStatus } from './types.js';

/** Any other state, known or not, means that it is still under way. */
const FINAL = ['TERMINATED', 'SKIPPED', 'INTERNAL_ERROR'];

export function getRun<T>(call: ServiceCall, runId: string, schema: ZodMiniType<T>, pageToken?: string): Promise<T> {
  const page = pageToken ? `&page_token=${encodeURIComponent(pageToken)}` : '';
  return call.request(`${API}/runs/get?run_id=${runId}${page}`, {}, exactJson(schema));
}

export function statusOf({ state: older, status: newer, run_page_url: url }: Progress): RunStatus {
  const state = older?.life_cycle_state ?? newer?.state ?? 'PENDING';
  const ended = FINAL.includes(state);
  const details = newer?.termination_details;
  const outcome = ended ? (older?.result_state ?? details?.code ?? state) : undefined;
  return { state, ended, outcome, message: older?.state_message || details?.message || '', url };
}
