import { unescape as percentDecode } from 'node:querystring';
import { json } from '../http/replies.js';

/** A parsed call to the token endpoint. */
export interface TokenRequest {
  readonly grantType: string;
  readonly clientId?: string;
  readonly clientSecret?: string;
  readonly scopes: readonly string[];
  readonly form: URLSearchParams;
}

export async function readTokenRequest(request: Request): Promise<TokenRequest> {
  const form = new URLSearchParams(await request.text());
  const basic = /^Basic +(\S+)$/i.exec(request.headers.get('authorization') ?? '')?.[1];
  const [id, secret] = (/^([^:]*):(.*)$/s.exec(Buffer.from(basic ?? '', 'base64').toString()) ?? [])
    .slice(1)
    .map((part) => percentDecode(part.replaceAll('+', ' ')));
  return {
    grantType: form.get('grant_type') ?? '',
    clientId: id ?? form.get('client_id') ?? undefined,
    clientSecret: secret ?? form.get('client_secret') ?? undefined,
    scopes: scopesIn(form),
    form,
  };
}

export function scopesIn(parameters: URLSearchParams): string[] {
  return (parameters.get('scope') ?? '').split(' ').filter(Boolean);
}

export function unknownClient(): Response {
  return oauthError(401, 'invalid_client', 'Client authentication failed');
}

export function oauthError(status: number, error: string, description: string): Response {
  return json({ error, error_description: description }, status);
}
