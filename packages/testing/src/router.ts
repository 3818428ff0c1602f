import type { Draft, RecordedRequest, RecordedTokenRequest } from './activity.js';
import { admit, presentedGrant } from './auth/gate.js';
import { scopeNeededFor } from './auth/scopes.js';
import type { CustomRoutes } from './custom-routes.js';
import type { Exchange } from './exchange.js';
import type { Faults } from './faults/faults.js';
import { type FaultContext, strike } from './faults/strike.js';
import { apiError, messageOf, signInPage } from './http/replies.js';
import { readTokenRequest } from './oauth/messages.js';
import { isTokenEndpoint, type OAuthContext, serveOAuthPage, serveToken } from './oauth/service.js';
import type { Service, ServiceContext } from './service.js';
import { STORAGE_PATH } from './sql/storage.js';
import { rpcName, THRIFT_PATH } from './thrift/service.js';

export interface RouterContext extends ServiceContext, OAuthContext, FaultContext {
  readonly services: readonly Service[];
  readonly routes: CustomRoutes;
  readonly faults: Faults;
}

/** The whole workspace: records a request, lets a fault strike it, and otherwise serves it. */
export async function answer(context: RouterContext, request: Request): Promise<Response> {
  const { activity, tokens } = context;
  const url = new URL(request.url);
  const record: Draft<RecordedRequest> = { method: request.method, path: url.pathname };
  let exchange: Exchange = { request, url, record };
  let serve = (): Promise<Response> => route(context, exchange);
  let tokenRecord: Draft<RecordedTokenRequest> | undefined;

  if (request.method === 'POST' && isTokenEndpoint(context, url.pathname)) {
    const call = await readTokenRequest(request);
    tokenRecord = { grantType: call.grantType, clientId: call.clientId, scopes: call.scopes };
    activity.add(activity.tokenRequests, tokenRecord);
    serve = async () => serveToken(context, exchange, call);
  } else if (THRIFT_PATH.test(url.pathname)) {
    const body = Buffer.from(await request.arrayBuffer());
    record.rpc = rpcName(body);
    exchange = { ...exchange, thriftBody: body };
  }
  record.caller = presentedGrant(tokens, request)?.principal.caller;
  activity.add(activity.requests, record);

  const fault = context.faults.take(record);
  if (fault) record.fault = fault.name;
  const response = await (fault ? strike(context, fault, exchange, serve) : serve()).catch((error: unknown) =>
    apiError(500, 'INTERNAL_ERROR', `The fake workspace failed: ${messageOf(error)}`),
  );
  if (response.type !== 'error') {
    record.status = response.status;
    if (tokenRecord) tokenRecord.status = response.status;
  }
  activity.emit({ type: 'request', request: record });
  return request.method === 'HEAD' && response.body ? new Response(null, response) : response;
}

async function route(context: RouterContext, exchange: Exchange): Promise<Response> {
  const { request, url } = exchange;
  const path = url.pathname;
  if (path.startsWith(STORAGE_PATH)) return context.warehouse.storage.download(request, url);
  const document = serveOAuthPage(context, url);
  if (document) return document;
  if (path === '/login.html' || (context.unifiedHost && !namedWorkspaces(exchange).includes(context.workspaceId))) {
    return signInPage();
  }

  const custom = context.routes.find(request.method, path);
  const grant = admit(context.tokens, exchange, custom?.scope ? { scope: custom.scope } : scopeNeededFor(path));
  if (grant instanceof Response) return grant;
  const service = custom ?? context.services.find(({ paths }) => paths.test(path));
  return (await service?.serve({ ...exchange, grant })) ?? unserved(exchange);
}

function unserved({ record }: Exchange): Response {
  record.unserved = true;
  const advice =
    'The fake workspace does not serve this call. Add it with mock.onRequest(): in a test directly, ' +
    'and under "lakeauth dev" in the module that "handlers" names in lakeauth.yaml.';
  return apiError(404, 'ENDPOINT_NOT_FOUND', `No API found for '${record.method} ${record.path}'. ${advice}`);
}

function namedWorkspaces({ request: { headers }, url }: Exchange): (string | null)[] {
  return [headers.get('x-databricks-workspace-id'), headers.get('x-databricks-org-id'), url.searchParams.get('o')];
}
