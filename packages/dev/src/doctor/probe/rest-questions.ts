import { createPublicKey, type JsonWebKey, verify } from 'node:crypto';
import { contextOf, parseJsonObject } from '@lakeauth/core/internal';
import { getPublic, HOST_METADATA } from '../connection-checks.js';
import { need, type Question } from './question.js';
import type { Subject } from './subject.js';

export const REST_QUESTIONS: readonly Question[] = [
  {
    id: 'token-claims',
    question: 'What does the token say of itself?',
    async ask({ token, workspaceId }) {
      const [header, claims] = token.reveal().split('.').map(decodePart);
      if (!header || !claims) return 'opaque';
      const audience = [claims.aud ?? []]
        .flat()
        .map((one) => (one === workspaceId ? 'the workspace id' : 'something else'));
      return {
        alg: header.alg,
        typ: header.typ,
        claims: Object.keys(claims).sort(),
        aud: Array.isArray(claims.aud) ? audience : audience[0],
        client_id: claims.client_id && (claims.client_id === 'databricks-cli' ? claims.client_id : 'another client'),
        scope: claims.scope ?? claims.scp,
        lifetimeSeconds: Number(claims.exp) - Number(claims.iat),
        secondsLeft: Math.round(Number(claims.exp) - Date.now() / 1000),
      };
    },
  },
  {
    id: 'token-signature',
    question: "Does the token verify against the workspace's published keys?",
    async ask(subject) {
      const oidc = await oidcEndpoint(subject);
      const { jwks_uri: address } = await getJson(subject, `${oidc}/.well-known/oauth-authorization-server`);
      if (typeof address !== 'string') return 'no keys are published';
      const { keys } = await getJson(subject, address);
      return isSignedBy(subject.token.reveal(), Array.isArray(keys) ? keys : []);
    },
  },
  {
    id: 'host',
    question: 'What kind of host is it, and in what form is DATABRICKS_HOST?',
    async ask(subject) {
      const { host_type, cloud } = await getJson(subject, HOST_METADATA);
      const given = subject.hostVariable;
      return {
        host_type,
        cloud,
        variable: given && { hasScheme: given.includes('://'), hasQuery: given.includes('?') },
      };
    },
  },
  {
    id: 'driver-telemetry',
    question: "Is the SQL driver's telemetry flag on?",
    async ask({ workspace, provider }) {
      const response = await workspace.fetch(provider, '/api/2.0/connector-service/feature-flags/NODEJS/2.1.0');
      const { flags } = parseJsonObject(await response.text()) ?? {};
      const flag = Array.isArray(flags) ? flags.find((one) => /enableTelemetryForNodeJs$/.test(one?.name)) : undefined;
      return { status: response.status, value: flag?.value };
    },
  },
  {
    id: 'host-metadata',
    question: 'Does the host name its account and token endpoint to a caller who knows neither?',
    async ask(subject) {
      const { oidc_endpoint, account_id, workspace_id } = await getJson(subject, HOST_METADATA);
      return {
        oidcPath: typeof oidc_endpoint === 'string' ? oidc_endpoint.replace(/^\w+:\/\/[^/]+/, '') : undefined,
        namesAccount: Boolean(account_id),
        namesWorkspace: Boolean(workspace_id),
      };
    },
  },
  {
    id: 'bare-token-endpoint',
    question: 'What does /oidc/v1/token answer to a good secret? On a unified host it is not the advertised endpoint.',
    async ask({ workspace, client }) {
      const { id, secret } = need(client, 'Sign in with DATABRICKS_CLIENT_ID and DATABRICKS_CLIENT_SECRET.');
      const basic = Buffer.from([id, secret.reveal()].map(encodeURIComponent).join(':')).toString('base64');
      const response = await contextOf(workspace).transport.send(new URL('/oidc/v1/token', workspace.origin), {
        method: 'POST',
        headers: { authorization: `Basic ${basic}` },
        body: new URLSearchParams({ grant_type: 'client_credentials', scope: 'sql' }),
      });
      const { access_token, error, error_description } = parseJsonObject(await response.text()) ?? {};
      return { status: response.status, gaveToken: Boolean(access_token), error, error_description };
    },
  },
];

/** Whether one of the keys made the token's RS256 signature. */
export function isSignedBy(token: string, keys: readonly JsonWebKey[]): boolean {
  const [header, claims, signature = ''] = token.split('.');
  const [signed, proof] = [Buffer.from(`${header}.${claims}`), Buffer.from(signature, 'base64url')];
  return keys.some(
    (key) => key.kty === 'RSA' && verify('sha256', signed, createPublicKey({ key, format: 'jwk' }), proof),
  );
}

function decodePart(part: string): Record<string, unknown> | undefined {
  return parseJsonObject(Buffer.from(part, 'base64url').toString());
}

/** The address below which the workspace's OAuth endpoints are. */
export async function oidcEndpoint(subject: Subject): Promise<string> {
  const metadata = await getJson(subject, HOST_METADATA);
  return String(metadata.oidc_endpoint ?? '/oidc').replace('{account_id}', String(metadata.account_id));
}

export async function getJson({ workspace }: Subject, address: string): Promise<Record<string, unknown>> {
  return parseJsonObject((await getPublic(workspace, address)).body) ?? {};
}
