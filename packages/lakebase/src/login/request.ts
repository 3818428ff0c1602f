import { type Credential, type Identity, LakeauthError, Secret } from '@lakeauth/core';
import { Call, parseJsonObject, prepareRequest, readReply, replyDetail, sendRequest } from '@lakeauth/core/internal';
import type { ZodMiniType } from 'zod/mini';
import type { Settings } from '../settings.js';
import { CredentialReply, EmailClaims, UserReply } from './replies.js';

/** What opens a connection for one token. */
export interface Login {
  readonly role: string;
  readonly password: Secret;
  readonly expiresAt: Date;
}

const TIMEOUT_MS = 30_000;
const MAX_ROLE_BYTES = 63;

/** Asks the workspace for a database credential. It is part of the statement that needs it, so it leaves no event. */
export function requestLogin(
  { context, endpoint, appRole }: Settings,
  identity: Identity,
  credential: Credential,
  signal: AbortSignal,
): Promise<Login> {
  // This token and no other, since the login is kept under its digest.
  const provider = { identity, getCredential: async () => credential };
  const call = new Call(false, provider, { action: 'lakebase.login', resource: endpoint });

  const ask = async <T>(what: string, schema: ZodMiniType<T>, path: string, json?: object): Promise<T> => {
    const request = prepareRequest(context, identity, path, { method: json && 'POST', json, idempotent: true });
    const reply = await sendRequest(call, context, request, readReply);
    if (reply.status === 200) {
      const { data } = schema.safeParse(parseJsonObject(reply.body));
      if (data) return data;
      throw new LakeauthError(
        'REQUEST_FAILED',
        `The workspace's reply holds no usable ${what}. Check DATABRICKS_HOST.`,
      );
    }
    const refused = `The workspace answered ${path} with HTTP ${reply.status}: ${replyDetail(reply, [credential.token])}`;
    throw reply.status < 500
      ? new LakeauthError('CONFIG_INVALID', `${refused} Check that the endpoint ${endpoint} exists in this workspace.`)
      : new LakeauthError('UNAVAILABLE', `${refused} Try again later.`);
  };

  const login = call.run(async () => {
    call.start({
      subject: 'The request for a database credential',
      needs: {},
      idempotent: true,
      timeoutMs: TIMEOUT_MS,
      signal,
    });
    const issued = await ask('database credential', CredentialReply, '/api/2.0/postgres/credentials', { endpoint });
    // Never from `identity`, whose names come from headers. The workspace has just accepted this token.
    const named = identity.kind === 'app' ? appRole : emailIn(credential.token);
    const role = named ?? (await ask('user name', UserReply, '/api/2.0/preview/scim/v2/Me')).userName;
    if (Buffer.byteLength(role) > MAX_ROLE_BYTES) {
      throw new LakeauthError(
        'CONFIG_INVALID',
        `${JSON.stringify(role)} is longer than the ${MAX_ROLE_BYTES} bytes of a Postgres role's name, and cut short ` +
          'it could name another role. Act as the app for this identity.',
      );
    }
    return { role, password: new Secret(issued.token), expiresAt: new Date(issued.expire_time) };
  });
  return login.catch((error: unknown) => {
    if (!(error instanceof LakeauthError)) throw error;
    const isSlow = error.code === 'TIMEOUT';
    const slow = `The workspace gave no database credential within ${TIMEOUT_MS} ms. Try again later.`;
    // However far this request got, the statement that waits for it has not been sent.
    throw Object.assign(isSlow ? new LakeauthError('UNAVAILABLE', slow) : error, { state: 'not-sent' });
  });
}

/** A Databricks JWT has its user's e-mail as its subject. */
function emailIn(token: Secret): string | undefined {
  const claims = parseJsonObject(Buffer.from(token.reveal().split('.')[1] ?? '', 'base64url').toString());
  return EmailClaims.safeParse(claims).data?.sub;
}
