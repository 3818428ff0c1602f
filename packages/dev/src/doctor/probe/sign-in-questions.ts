import { contextOf, parseJsonObject } from '@lakeauth/core/internal';
import type { Question } from './question.js';
import { getJson, oidcEndpoint } from './rest-questions.js';
import type { Subject } from './subject.js';

/** The Databricks CLI's client, which has no secret, so these questions need no app connection. */
export const PUBLIC_CLIENT = 'databricks-cli';

/** Each request holds only made-up values, and is meant to be refused. */
export const SIGN_IN_QUESTIONS: readonly Question[] = [
  {
    id: 'sign-in-metadata',
    question: 'What does the OAuth server offer to an app that signs users in itself?',
    async ask(subject) {
      const address = await ownEndpoint(subject, '');
      const stated = await getJson(subject, `${address}/.well-known/openid-configuration`);
      return {
        issuerIsItsAddress: stated.issuer === address.href,
        grant_types_supported: stated.grant_types_supported,
        scopes_supported: stated.scopes_supported,
        code_challenge_methods_supported: stated.code_challenge_methods_supported,
        callbackHasIss: stated.authorization_response_iss_parameter_supported,
        canRevoke: Boolean(stated.revocation_endpoint),
      };
    },
  },
  {
    id: 'unregistered-callback',
    question: 'What does a browser get when the redirect URI is not registered?',
    async ask(subject) {
      const url = await ownEndpoint(subject, '/v1/authorize');
      const query = { client_id: PUBLIC_CLIENT, response_type: 'code', redirect_uri: 'https://probe.invalid/' };
      url.search = String(new URLSearchParams({ ...query, scope: 'sql' }));
      return answerTo(subject, url, {});
    },
  },
  {
    id: 'refresh-refused',
    question: 'How is an unknown refresh token refused?',
    ask: (subject) =>
      askForToken(subject, { grant_type: 'refresh_token', client_id: PUBLIC_CLIENT, refresh_token: 'lakeauth-probe' }),
  },
  {
    id: 'exchange-refused',
    question: 'How is a JWT that matches no federation policy refused?',
    ask(subject) {
      const claims = {
        iss: 'https://probe.invalid',
        sub: 'probe',
        aud: 'probe',
        exp: Math.floor(Date.now() / 1000) + 60,
      };
      const parts = [{ alg: 'RS256' }, claims, 'unsigned'];
      return askForToken(subject, {
        grant_type: 'urn:ietf:params:oauth:grant-type:token-exchange',
        subject_token: parts.map((part) => Buffer.from(JSON.stringify(part)).toString('base64url')).join('.'),
        subject_token_type: 'urn:ietf:params:oauth:token-type:jwt',
        scope: 'sql',
      });
    },
  },
];

/** On the workspace's own host, which is where the providers would go. */
async function ownEndpoint(subject: Subject, path: string): Promise<URL> {
  const { origin } = subject.workspace;
  return new URL(origin + new URL(await oidcEndpoint(subject), origin).pathname.replace(/\/$/, '') + path);
}

async function askForToken(subject: Subject, form: Record<string, string>): Promise<unknown> {
  return answerTo(subject, await ownEndpoint(subject, '/v1/token'), {
    method: 'POST',
    body: new URLSearchParams(form),
  });
}

async function answerTo({ workspace }: Subject, url: URL, init: RequestInit): Promise<unknown> {
  const response = await contextOf(workspace).transport.send(url, init);
  const { error, error_description } = parseJsonObject(await response.text()) ?? {};
  return { status: response.status, error, error_description };
}
