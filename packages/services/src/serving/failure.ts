import { LakeauthError } from '@lakeauth/core';
import { redact } from '@lakeauth/core/internal';
import { catch as fallback, lazy, object, string, union, unknown } from 'zod/mini';
import { maybe } from '../shared/json.js';
import type { ServiceCall } from '../shared/service-call.js';

/** An agent reports its failure here, under status 200. */
const Agent = lazy(() => object({ error: maybe(unknown()) }));
const outcomeFields = () => ({ error: maybe(unknown()), databricks_output: fallback(maybe(Agent), undefined) });
const Outcome = lazy(() => object(outcomeFields()));
const Reply = lazy(() =>
  object({
    ...outcomeFields(),
    type: maybe(unknown()),
    error_code: maybe(unknown()),
    response: fallback(maybe(Outcome), undefined),
  }),
);

const Reason = lazy(() =>
  union([string(), object({ message: maybe(string()), error_code: maybe(unknown()), type: maybe(unknown()) })]),
);

/** Why a stream's event says that the model failed, if it does. */
export function failureInEvent(value: unknown): string | undefined {
  const { type, error, error_code, databricks_output, response } = Reply.safeParse(value).data ?? {};
  const failure = error || databricks_output?.error || response?.error || response?.databricks_output?.error;
  if (failure) return reasonOf(failure);
  return error_code || type === 'error' || type === 'response.failed' ? reasonOf(value) : undefined;
}

/** Why an agent's whole reply says that it failed, if it does. Any other `error` may be a custom model's own data. */
export function failureInReply(value: unknown): string | undefined {
  const failure = Outcome.safeParse(value).data?.databricks_output?.error;
  return failure ? reasonOf(failure) : undefined;
}

export function reasonOf(failure: unknown): string {
  const reason = Reason.safeParse(failure).data ?? {};
  return typeof reason === 'string'
    ? reason
    : String(reason.message ?? reason.error_code ?? reason.type ?? 'no reason given');
}

/** The error for a model that said so itself. */
export function modelFailed(call: ServiceCall, reason: string): LakeauthError {
  const message = `The model failed partway through its answer: ${redact(reason, [call.credential.token])}`;
  return call.finishedWith(new LakeauthError('REQUEST_FAILED', message));
}
