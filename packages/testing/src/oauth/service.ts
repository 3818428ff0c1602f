import type { MockApp } from '../auth/options.js';
import { isAssigned } from '../auth/scopes.js';
import type { Exchange } from '../exchange.js';
import { json } from '../http/replies.js';
import type { ServiceContext } from '../service.js';
import { serveAuthorize } from './authorize.js';
import { claimsOf, federatedPrincipal } from './federation.js';
import { oauthError, type TokenRequest, unknownClient } from './messages.js';
import type { MockFederation } from './options.js';
import type { SignIns } from './sign-ins.js';

const ACCOUNT_ID = '00000000-0000-4000-8000-00000000acc7';
const TOKEN_EXCHANGE = 'urn:ietf:params:oauth:grant-type:token-exchange';
const SIGN_IN_GRANTS = ['authorization_code', 'refresh_token'];

/** The OAuth endpoints take no bearer token, so the router calls them itself, ahead of its gate. */
export interface OAuthContext extends Pick<ServiceContext, 'workspaceId' | 'principals' | 'tokens'> {
  readonly app: MockApp;
  readonly unifiedHost: boolean;
  readonly signIns: SignIns;
  readonly federation?: MockFederation;
}

export function oidcPath(unifiedHost: boolean): string {
  return unifiedHost ? `/oidc/accounts/${ACCOUNT_ID}` : '/oidc';
}

/** A unified host has the bare endpoint too, but knows no client there. */
export function isTokenEndpoint({ unifiedHost }: OAuthContext, path: string): boolean {
  return path === '/oidc/v1/token' || path === `${oidcPath(unifiedHost)}/v1/token`;
}

/** Answers for the authorization page, and for the documents that tell a client where the endpoints are. */
export function serveOAuthPage(context: OAuthContext, url: URL): Response | undefined {
  const { unifiedHost, workspaceId } = context;
  const issuer = `${url.origin}${oidcPath(unifiedHost)}`;
  const isAt = (path: string): boolean => url.pathname === oidcPath(unifiedHost) + path;
  if (isAt('/v1/authorize')) return serveAuthorize(context, url);
  if (url.pathname === '/.well-known/databricks-config') {
    return json({
      oidc_endpoint: issuer.replace(ACCOUNT_ID, '{account_id}'),
      account_id: ACCOUNT_ID,
      workspace_id: unifiedHost ? undefined : workspaceId,
      cloud: 'AWS',
      host_type: unifiedHost ? 'UNIFIED_HOST' : 'WORKSPACE_HOST',
      token_federation_default_oidc_audiences: [ACCOUNT_ID],
    });
  }
  if (!isAt('/.well-known/oauth-authorization-server') && !isAt('/.well-known/openid-configuration')) return undefined;
  return json({
    issuer,
    authorization_endpoint: `${issuer}/v1/authorize`,
    token_endpoint: `${issuer}/v1/token`,
    grant_types_supported: ['client_credentials', TOKEN_EXCHANGE, ...SIGN_IN_GRANTS],
    code_challenge_methods_supported: ['S256'],
    token_endpoint_auth_methods_supported: ['client_secret_basic', 'client_secret_post', 'none'],
  });
}

/** Every grant of the token endpoint. */
export function serveToken(context: OAuthContext, exchange: Exchange, call: TokenRequest): Response {
  const { principals, tokens, app } = context;
  const knowsClients = exchange.url.pathname === `${oidcPath(context.unifiedHost)}/v1/token`;
  if (!knowsClients) return unknownClient();
  if (SIGN_IN_GRANTS.includes(call.grantType)) return context.signIns.serve(exchange, call);
  const refusal = authenticate(context, call);
  if (refusal) return refusal;
  const claims = claimsOf(call.form.get('subject_token') ?? '') ?? {};
  const principal = call.clientId ? principals.app : federatedPrincipal(principals, context.federation, claims);
  if (principal instanceof Response) return principal;
  const {
    scopes: assigned = ['all-apis'],
    tokenLifetimeSeconds = 3600,
    opaqueTokens,
  } = principal === principals.app ? app : { tokenLifetimeSeconds: secondsLeft(claims) };
  if (call.scopes.length === 0)
    return oauthError(400, 'invalid_scope', 'Request must specify at least one valid scope');
  const malformed = call.scopes.find((scope) => !/^[a-z][\w.:-]*$/.test(scope));
  if (malformed) return oauthError(400, 'invalid_scope', `Invalid scope: ${malformed}`);
  const unassigned = call.scopes.filter((scope) => !isAssigned(assigned, scope)).join(' ');
  if (unassigned) {
    return oauthError(403, 'access_denied', `Scopes '${unassigned}' are not assigned to the client ${call.clientId}`);
  }
  exchange.record.caller = principal.caller;
  return json({
    access_token: tokens.issue(principal, call.scopes, {
      lifetimeSeconds: tokenLifetimeSeconds,
      opaque: opaqueTokens,
    }),
    token_type: 'Bearer',
    expires_in: tokenLifetimeSeconds,
    scope: call.scopes.join(' '),
    issued_token_type: call.grantType === TOKEN_EXCHANGE ? 'urn:ietf:params:oauth:token-type:access_token' : undefined,
  });
}

function authenticate({ principals, app }: OAuthContext, call: TokenRequest): Response | undefined {
  const { clientId, clientSecret } = principals;
  if (call.grantType === 'client_credentials') {
    return call.clientId === clientId && call.clientSecret === clientSecret ? undefined : unknownClient();
  }
  if (call.grantType !== TOKEN_EXCHANGE) return oauthError(400, 'unsupported_grant_type', 'Unsupported grant type');
  // An account-wide federation policy needs no client id.
  if (call.clientId !== undefined && call.clientId !== clientId) return unknownClient();
  const subject = call.form.get('subject_token');
  if (!subject || call.form.get('subject_token_type') !== 'urn:ietf:params:oauth:token-type:jwt') {
    return oauthError(400, 'invalid_request', 'subject_token and a subject_token_type of jwt are required');
  }
  const accepts = app.acceptsSubjectToken ?? isLiveJwt;
  return accepts(subject) ? undefined : oauthError(400, 'invalid_grant', 'No federation policy accepts this token');
}

/** A user's token lasts as long as their JWT. */
function secondsLeft({ exp }: Record<string, unknown>): number | undefined {
  return typeof exp === 'number' ? Math.ceil(exp - Date.now() / 1000) : undefined;
}

function isLiveJwt(token: string): boolean {
  const claims = claimsOf(token);
  return claims !== undefined && Number(claims.exp ?? Number.POSITIVE_INFINITY) * 1000 > Date.now();
}
