import type { Failure } from '@lakeauth/core/internal';
import type { ZodMiniType } from 'zod/mini';
import { quoteNumbers } from '../shared/exact-json.js';
import { json } from '../shared/json.js';
import { type Actor, ServiceCall, type ServiceRequest, type Verb } from '../shared/service-call.js';
import { Id } from './replies.js';

export const API = '/api/2.2/jobs';

/** One identity, and the job that it acts on. */
export interface JobActor extends Actor {
  readonly jobId: string;
}

/** Whether a value is an id with all its digits. */
export function isId(value: unknown): value is string | number {
  return (typeof value === 'string' || Number.isSafeInteger(value)) && Id.safeParse(String(value).trim()).success;
}

export function jobCall(actor: JobActor, verb: Omit<Verb, 'scope' | 'subject'>, runId?: string): ServiceCall {
  const resource = `jobs/${actor.jobId}${runId ? `/runs/${runId}` : ''}`;
  const subject = runId ? 'The request' : 'The request to start the job';
  return new ServiceCall(actor, { ...verb, scope: 'jobs', subject }, resource);
}

/** Reads a reply with its numbers as text. */
export function exactJson<T>(schema: ZodMiniType<T>): (response: Response) => Promise<T | Failure> {
  return json(schema, quoteNumbers);
}

/** A POST that is harmless twice, with the id written as a bare number. */
export function post(idField: 'job_id' | 'run_id', id: string, fields: object = {}): ServiceRequest {
  const body = JSON.stringify({ [idField]: 0, ...fields }).replace(':0', `:${id}`);
  return { method: 'POST', headers: { 'content-type': 'application/json' }, body, idempotent: true };
}
