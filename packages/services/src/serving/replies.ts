import { Failure, parseJsonObject, readReply, redact, replyDetail } from '@lakeauth/core/internal';
import {
  array,
  catch as fallback,
  lazy,
  looseObject,
  number,
  object,
  type output,
  refine,
  string,
  union,
  unknown,
} from 'zod/mini';
import { checked, maybe, unreadable } from '../shared/json.js';
import type { ServiceCall } from '../shared/service-call.js';
import { failureInAnswer, failureInReply, modelFailed } from './failure.js';

/** A message, or a stream's piece of one. Its content is text or a list of parts. */
export const Said = lazy(() => object({ content: maybe(union([string(), array(object({}))])) }));

/** A model answers in `choices`, an agent in `messages` or `output`, and a custom model in `predictions`. */
const Answer = lazy(() =>
  object({
    choices: maybe(array(object({ message: maybe(Said) }))),
    messages: maybe(array(Said)),
    output: maybe(array(object({}))),
    predictions: maybe(unknown()),
  }).check(refine((answer) => Object.values(answer).some((value) => value !== undefined))),
);
const Embedding = lazy(() => looseObject({ embedding: union([string(), array(number())]) }));
const Embeddings = lazy(() => looseObject({ data: array(Embedding) }));

const field = () => fallback(maybe(union([string(), number()])), undefined);
/** An error in Databricks' shape, or in OpenAI's. */
const Refusal = lazy(() =>
  object({
    error_code: field(),
    error: fallback(
      maybe(object({ message: maybe(string()), code: field(), type: field(), param: field() })),
      undefined,
    ),
  }),
);

/** A reply with another body. Headers that described the old one go, and so does any cookie of the workspace's. */
export function withBody(response: Response, body: ConstructorParameters<typeof Response>[0]): Response {
  const headers = new Headers(response.headers);
  for (const name of ['content-length', 'content-encoding', 'transfer-encoding', 'connection', 'set-cookie']) {
    headers.delete(name);
  }
  return new Response(body, { status: response.status, statusText: response.statusText, headers });
}

/** Ends the call with a 4xx. Clients look for the message under `error`, where Databricks does not put it. */
export async function errorReply(call: ServiceCall, response: Response): Promise<Response> {
  const reply = await readReply(response);
  const secrets = [call.credential.token];
  const { error_code, error: given } = Refusal.safeParse(parseJsonObject(reply.body)).data ?? {};
  const message = replyDetail(
    { status: reply.status, headers: new Headers(), body: given?.message ?? reply.body },
    secrets,
  );
  const [code, type, param] = [given?.code ?? error_code, given?.type, given?.param].map((value) =>
    typeof value === 'string' ? redact(value, secrets) : value,
  );
  call.span.fail(String(response.status));
  call.end('error', `HTTP_${response.status}`);
  const rewritten = withBody(
    response,
    JSON.stringify({ error_code: code, message, error: { code, type, param, message } }),
  );
  rewritten.headers.set('content-type', 'application/json');
  return rewritten;
}

/** Reads a reply to its end before a library sees it, so that a cut one is our error and is not sent for again. */
export async function wholeReply(
  call: ServiceCall,
  response: Response,
  pathname: string,
  wantsBase64: boolean,
): Promise<Response | Failure> {
  if (!response.body) return response;
  const bytes = Buffer.from(await response.arrayBuffer());
  const whole = withBody(response, bytes);
  // An invocation may answer with anything, so only the OpenAI routes have a shape.
  const route = /\/(completions|responses|embeddings)$/.exec(pathname)?.[1];
  if (!route && !/json|html/i.test(response.headers.get('content-type') ?? '')) return whole;
  let value: unknown;
  try {
    value = JSON.parse(bytes.toString());
  } catch {
    return unreadable();
  }
  const answer = route && checked<unknown>(route === 'embeddings' ? Embeddings : Answer, value);
  const failure = answer && !(answer instanceof Failure) ? failureInAnswer(value) : failureInReply(value);
  if (failure !== undefined) throw modelFailed(call, failure);
  if (answer instanceof Failure) return answer;
  const vectors = wantsBase64 ? Embeddings.safeParse(value).data : undefined;
  return vectors ? withBody(response, JSON.stringify({ ...vectors, data: vectors.data.map(inBase64) })) : whole;
}

/** `openai` asks for base64 unless told otherwise. Given numbers instead, it decodes them to nonsense. */
function inBase64(item: output<typeof Embedding>): object {
  if (typeof item.embedding === 'string') return item;
  return { ...item, embedding: Buffer.from(Float32Array.from(item.embedding).buffer).toString('base64') };
}
