import { expect, test } from 'vitest';
import { proofIn } from '../src/http/proof.js';

const proof = (status, body = '', headers = {}, asked = {}) =>
  proofIn(
    { status, headers: new Headers(headers), body: typeof body === 'string' ? body : JSON.stringify(body) },
    asked,
  );
const page = (title) => `<html><head><title>${title}</title></head></html>`;
const OWN = { error_code: 'TEMPORARILY_UNAVAILABLE', message: 'No.' };
const LATER = { 'retry-after': '1' };
const SCIM = { schemas: ['urn:ietf:params:scim:api:messages:2.0:Error'], detail: 'No.' };
const MODEL = { error: { message: 'No.' } };

test.each([
  [413],
  [414],
  [429],
  [431],
  [401, { error_code: 401 }],
  [400, OWN],
  [404, SCIM],
  [400, MODEL],
  [401, '', { 'x-databricks-reason-phrase': 'No.' }],
  [403, 'Invalid Token'],
  [403, 'Invalid access token.'],
  [401, 'Credential was not sent or was of an unsupported type for this API.'],
  [401, 'Token is expired'],
  [403, 'Token is expiring within 30 seconds'],
  [400, page('Error 400 io.jsonwebtoken.ExpiredJwtException: JWT expired')],
  [403, 'Invalid scope, required scopes: sql'],
  [403, 'It lacks a required scope: sql'],
  [403, 'Provided access token has scope(s) [sql:read] that cannot send a POST request'],
  [403, 'Source IP address: 192.0.2.1 is blocked by Databricks IP ACL'],
  [400, 'Invalid SessionHandle'],
  [403, 'PERMISSION_DENIED: No.'],
  [404, 'RESOURCE_DOES_NOT_EXIST: No.'],
  [400, 'Error: [TABLE_OR_VIEW_NOT_FOUND.X] No.'],
  [200, page('Databricks - Sign In')],
  [200, '<title lang="en">\n  Databricks - Sign In</title>'],
  [302, '', { location: '/login.html?error=private-link-validation-error' }],
  [303, '', { location: '/oidc/oauth2/v2.0/authorize' }],
  [300, '', { location: '/aad/auth' }],
  [503, OWN, LATER],
  [503, '', { 'x-thriftserver-error-message': 'TEMPORARILY_UNAVAILABLE: It is starting.' }],
  [503, 'no healthy upstream'],
  [503, 'upstream connect error. reset reason: connection failure'],
  [503, 'reset reason: overflow'],
])('%i %j %j proves that nothing ran', (...reply) => {
  expect(proof(...reply)).toBe('turned-away');
});

test.each([
  [401],
  [401, {}],
  [401, 'Unauthorized'],
  [401, page('401 Authorization Required')],
  [401, MODEL],
  [403, MODEL],
  [503, MODEL, LATER],
  [401, 'Invalid Token for this gateway'],
  [401, 'Gateway: Invalid Token'],
  [403, 'Blocked by rule WAF_RULE: 7'],
  [403, 'ERROR: [BLOCKED]'],
  [400, { error: 'No.' }],
  [400, { schemas: ['other'] }],
  [404, page('404 Not Found')],
  [408, OWN],
  [302],
  [302, '', { location: 'https://sso.example.invalid/login' }],
  [503],
  [503, '', LATER],
  [503, OWN],
  [503, '', { 'x-thriftserver-error-message': 'Not TEMPORARILY_UNAVAILABLE' }],
])('%i %j %j looks like a refusal, but proves nothing', (...reply) => {
  expect(proof(...reply)).toBe('doubtful');
});

test.each([
  [200, page('Sign in')],
  [200, page('Databricks gateway: down for maintenance')],
  [503, 'retried and the latest reset reason: connection failure'],
  [204],
  [500, OWN],
  [502, OWN, LATER],
  [504],
  [503, { ...OWN, message: 'reset reason: connection termination' }, LATER],
])('%i %j %j leaves the outcome unknown', (...reply) => {
  expect(proof(...reply)).toBe('unknown');
});

test.each([
  [403, 'Invalid access token.', 'doubtful'],
  [503, 'no healthy upstream', 'doubtful'],
  [503, 'reset reason: overflow', 'unknown'],
])("%i %j is not believed when it may only quote the caller's own text", (status, words, expected) => {
  expect(proof(status, words, {}, { sent: () => `INSERT ${words}` })).toBe(expected);
  expect(proof(status, words, {}, { sent: () => 'INSERT other words' })).toBe('turned-away');
});

test("another app proves nothing by the workspace's words, which may be about a request of its own", () => {
  const fromApp = (...reply) => proof(...reply, { toOtherApp: true });
  expect([fromApp(403, OWN, {}), fromApp(503, OWN, LATER), fromApp(429, '', {})]).toEqual([
    'doubtful',
    'doubtful',
    'turned-away',
  ]);
});
