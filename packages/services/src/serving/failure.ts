import { LakeauthError } from '@lakeauth/core';
import { redact } from '@lakeauth/core/internal';
import { array, catch as fallback, lazy, object, string, union, unknown } from 'zod/mini';
import { maybe } from '../shared/json.js';
import type { ServiceCall } from '../shared/service-call.js';

/** An agent reports its failure here, under status 200. */
const Agent = lazy(() => object({ error: maybe(unknown()) }));
const Choice = lazy(() => object({ finish_reason: maybe(unknown()) }));
const outcomeFields = () => ({
  object: maybe(unknown()),
  status: maybe(unknown()),
  error: maybe(unknown()),
  choices: fallback(maybe(array(Choice)), undefined),
  databricks_output: fallback(maybe(Agent), undefined),
});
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
  const { type, error, error_code, response } = Reply.safeParse(value).data ?? {};
  // An event's own `status` may be that of one tool call, which the model can get past.
  const failure = error ? reasonOf(error) : (failureInReply(value) ?? failureInAnswer(response));
  return failure ?? (error_code || type === 'error' || type === 'response.failed' ? reasonOf(value) : undefined);
}

/** Why a reply of any shape says that it failed, if it does. A bare `error` or `status` may be a custom model's data. */
export function failureInReply(value: unknown): string | undefined {
  const { object: kind, status, error, choices, databricks_output: agent } = Outcome.safeParse(value).data ?? {};
  if (agent?.error) return reasonOf(agent.error);
  const hasFailed =
    (kind === 'response' && status === 'failed') || choices?.some(({ finish_reason }) => finish_reason === 'error');
  return hasFailed ? reasonOf(error) : undefined;
}

/** The same for an answer that is known to have OpenAI's shape, where those two fields have their usual meaning. */
export function failureInAnswer(value: unknown): string | undefined {
  const { status, error } = Outcome.safeParse(value).data ?? {};
  return failureInReply(value) ?? (error || status === 'failed' ? reasonOf(error) : undefined);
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
