// The browser's half of the flow. Load it with import(), so that oauth4webapi costs nothing until someone signs in.
import { LakeauthError } from '@lakeauth/core';
import { redact } from '@lakeauth/core/internal';
import {
  AuthorizationResponseError,
  calculatePKCECodeChallenge,
  generateRandomCodeVerifier,
  generateRandomState,
  validateAuthResponse,
} from 'oauth4webapi';
import type { PendingSignIn, SignInSettings } from './options.js';

/** Where to send the browser, and what its callback will be checked against. */
export async function authorizationRequest(
  issuer: string,
  { clientId, redirectUri, scopes }: SignInSettings,
): Promise<{ url: string; pending: PendingSignIn }> {
  const pending = { state: generateRandomState(), codeVerifier: generateRandomCodeVerifier() };
  const query = new URLSearchParams({
    response_type: 'code',
    client_id: clientId,
    redirect_uri: redirectUri,
    // Without it there is no refresh token.
    scope: [...new Set([...scopes, 'offline_access'])].join(' '),
    state: pending.state,
    code_challenge: await calculatePKCECodeChallenge(pending.codeVerifier),
    code_challenge_method: 'S256',
  });
  return { url: `${issuer}/v1/authorize?${query}`, pending };
}

/** The code in a callback that answers this browser's own request. The library's errors hold the code, so none is kept. */
export function codeFrom(callback: URL, { state }: PendingSignIn, issuer: string, clientId: string): string {
  let codes: string[];
  try {
    codes = validateAuthResponse({ issuer }, { client_id: clientId }, callback.searchParams, state).getAll('code');
  } catch (error) {
    if (error instanceof AuthorizationResponseError) throw refusal(error);
    const isOurs = callback.searchParams.get('state') === state;
    throw badCallback(
      isOurs
        ? `is not a plain answer from ${issuer} (${redact((error as Error).message)})`
        : "belongs to another browser's sign-in, or to an earlier one in this browser",
    );
  }
  if (codes.length !== 1 || !codes[0]) throw badCallback('does not hold one code');
  return codes[0];
}

function badCallback(fault: string): LakeauthError {
  return new LakeauthError('USER_TOKEN_INVALID', `The callback ${fault}. Start the sign-in again.`);
}

function refusal({ error: code, error_description: description }: AuthorizationResponseError): LakeauthError {
  const said = `The workspace did not sign the user in (${redact([code, description].filter(Boolean).join(', '))}).`;
  if (/^(server_error|temporarily_unavailable)$/.test(code)) {
    return new LakeauthError('UNAVAILABLE', `${said} Start the sign-in again later.`, { retryable: false });
  }
  if (/^(invalid_|unauthorized_client|unsupported_)/.test(code)) {
    return new LakeauthError(
      'CONFIG_INVALID',
      `${said} Check the app connection's scopes: it needs offline_access too.`,
    );
  }
  return new LakeauthError(
    'PERMISSION_DENIED',
    `${said} They declined, or may not use this workspace or these scopes.`,
  );
}
