import { unescape as percentDecode } from 'node:querystring';
import { parseJsonObject } from '@lakeauth/core/internal';
import { refusePermission } from '../auth/gate.js';
import type { AuthorizedExchange } from '../exchange.js';
import { apiError, json } from '../http/replies.js';
import type { Service, ServiceContext } from '../service.js';
import { byKey, isAllowed, isText } from '../stand-ins.js';
import { chat, completions } from './chat.js';
import { checkModel } from './check.js';
import { embeddings } from './embeddings.js';
import type { MockModel } from './options.js';
import { responses } from './responses.js';
import { type Body, scriptFor } from './script.js';
import { forward } from './upstream.js';

/** By the path after the base, with the field that each must have. */
const OPERATIONS = {
  'chat/completions': { needs: 'messages', answer: chat },
  completions: { needs: 'prompt', answer: completions },
  responses: { needs: 'input', answer: responses },
  embeddings: { needs: 'input', answer: embeddings },
};
type Operation = keyof typeof OPERATIONS;

const OPENAI_PATH =
  /^\/(?:serving-endpoints|ai-gateway\/(?:mlflow|openai)\/v1)\/((?:chat\/)?completions|responses|embeddings)$/;
const INVOCATIONS_PATH = /^\/serving-endpoints\/([^/]+)\/invocations$/;
const DESCRIPTION_PATH = /^\/api\/2\.0\/serving-endpoints(?:\/([^/]+))?$/;

/** Model serving and AI Gateway. */
export function servingService(_context: ServiceContext, given: readonly MockModel[] = []): Service {
  const models = byKey('models', given, checkModel);
  const patterns = given.filter(({ name }) => name.endsWith('*'));
  const listed = given.filter((model) => !patterns.includes(model));

  /** The model, or the refusal for one that is missing or closed to the caller. */
  function open(exchange: AuthorizedExchange, name: string): MockModel | Response {
    exchange.record.resource = name;
    const pattern = patterns.find((one) => name.startsWith(one.name.slice(0, -1)));
    const model = models.get(name) ?? (pattern && { ...pattern, name });
    if (!model) {
      const known = listed.map((one) => one.name).join(', ') || 'none';
      return apiError(404, 'ENDPOINT_NOT_FOUND', `The endpoint ${name} does not exist. "models" lists: ${known}.`);
    }
    if (isAllowed(model, exchange.grant.principal.caller)) return model;
    return refusePermission(exchange, `You do not have permission to query the endpoint ${name}. It needs CAN_QUERY.`);
  }

  function describe(exchange: AuthorizedExchange, name: string | undefined): Response {
    if (name === undefined) {
      const { caller } = exchange.grant.principal;
      return json({ endpoints: listed.filter((model) => isAllowed(model, caller)).map(endpointJson) });
    }
    const model = open(exchange, percentDecode(name));
    return model instanceof Response ? model : json(endpointJson(model));
  }

  async function query(exchange: AuthorizedExchange, operation?: Operation, endpoint?: string): Promise<Response> {
    const body = parseJsonObject(await exchange.request.text());
    const name = endpoint ? percentDecode(endpoint) : body?.model;
    if (!body || !isText(name)) return apiError(400, 'BAD_REQUEST', 'The body must be JSON that names a model.');
    const model = open(exchange, name);
    if (model instanceof Response) return model;
    const response = await answer(model, operation ?? operationOf(body), body, exchange.request.signal);
    response.headers.set('served-model-name', encodeURIComponent(name));
    return response;
  }

  return {
    paths: /^(\/api\/2\.0)?\/serving-endpoints(\/|$)|^\/ai-gateway\//,
    env: listed[0] && { DATABRICKS_SERVING_ENDPOINT_NAME: listed[0].name },
    serve(exchange) {
      const { request, url } = exchange;
      const described = DESCRIPTION_PATH.exec(url.pathname);
      if (request.method === 'GET' && described) return describe(exchange, described[1]);
      const operation = OPENAI_PATH.exec(url.pathname)?.[1] as Operation | undefined;
      const endpoint = INVOCATIONS_PATH.exec(url.pathname)?.[1];
      return request.method === 'POST' && (operation || endpoint) ? query(exchange, operation, endpoint) : undefined;
    },
  };
}

function answer(
  model: MockModel,
  operation: Operation | undefined,
  body: Body,
  signal: AbortSignal,
): Response | Promise<Response> {
  if (!operation) return predictions(model, body);
  const { needs, answer } = OPERATIONS[operation];
  if (!(body[needs] as { length?: number } | undefined)?.length) {
    return apiError(400, 'BAD_REQUEST', `Missing required field: ${needs}.`);
  }
  return model.upstream ? forward(model, operation, body, signal) : answer(model, body);
}

/** A real endpoint has one task. A stand-in tells it from the body of an invocation. */
function operationOf({ messages, prompt, input, stream }: Body): Operation | undefined {
  if (messages) return 'chat/completions';
  if (prompt) return 'completions';
  if (input) return !stream && [input].flat().every(isText) ? 'embeddings' : 'responses';
  return undefined;
}

/** A custom model: one scripted text for each record. */
function predictions(model: MockModel, body: Body): Response {
  const records = body.dataframe_records ?? (body.dataframe_split as Body)?.data ?? body.instances ?? body.inputs;
  if (records === undefined) {
    const fields = 'messages, prompt, input, dataframe_split, dataframe_records, instances or inputs';
    return apiError(400, 'BAD_REQUEST', `The body must have one of: ${fields}.`);
  }
  return json({ predictions: [records].flat().map((record) => scriptFor(model, JSON.stringify(record)).text) });
}

function endpointJson({ name }: MockModel): object {
  return { name, task: 'llm/v1/chat', state: { ready: 'READY', config_update: 'NOT_UPDATING' } };
}
