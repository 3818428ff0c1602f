import { type IdentityProvider, Secret, Workspace } from '@lakeauth/core';
import { createEngine } from '@lakeauth/engine';
import { resolveProvider, StaticToken } from '@lakeauth/providers';
import { mockWorkspace } from '@lakeauth/testing';
import type { DoctorOptions, SignedIn } from '../examine.js';
import { PUBLIC_CLIENT } from './sign-in-questions.js';
import { ENDLESS, LARGE_RESULT } from './statements.js';

/** A workspace to question, with whatever extra credentials are at hand. A question that needs an absent one is skipped. */
export interface Subject {
  readonly workspace: Workspace;
  readonly provider: IdentityProvider;
  readonly token: Secret;
  readonly workspaceId?: string;
  readonly warehouseId?: string;
  /** `DATABRICKS_HOST` as it was given. */
  readonly hostVariable?: string;
  readonly renewedToken?: Secret;
  readonly tokenWithoutSql?: Secret;
  readonly expiredToken?: Secret;
  readonly otherUsersToken?: Secret;
  /** The service principal that signed in, if it did so from the environment. */
  readonly client?: { readonly id: string; readonly secret: Secret };
  readonly denied?: { readonly token: Secret; readonly warehouseId: string };
}

export async function realSubject(
  signedIn: SignedIn,
  { env, profile, deniedWarehouse }: DoctorOptions,
): Promise<Subject> {
  const { workspace, provider, warehouseId, me, source } = signedIn;
  const credential = await provider.getCredential();
  const { token } = credential;
  const renewed = await provider.getCredential({ rejected: credential }).catch(() => undefined);
  const narrow =
    provider.identity.kind === 'app'
      ? await resolveProvider({ env, profile, scopes: ['files'], audit: false })
          .then((resolved) => resolved.provider.getCredential())
          .catch(() => undefined)
      : undefined;
  const fromEnv = (name: string): Secret | undefined => (env[name]?.trim() ? new Secret(env[name].trim()) : undefined);
  // With a profile, the environment's secret may belong to another host.
  const secret =
    source.from !== 'profile' && source.authType === 'oauth-m2m' ? fromEnv('DATABRICKS_CLIENT_SECRET') : undefined;
  return {
    workspace,
    provider,
    token,
    workspaceId: me.workspaceId,
    warehouseId,
    hostVariable: env.DATABRICKS_HOST,
    renewedToken: renewed?.token.reveal() === token.reveal() ? undefined : renewed?.token,
    tokenWithoutSql: narrow?.token,
    expiredToken: fromEnv('LAKEAUTH_PROBE_EXPIRED_TOKEN'),
    otherUsersToken: fromEnv('LAKEAUTH_PROBE_OTHER_TOKEN'),
    client: secret && { id: env.DATABRICKS_CLIENT_ID?.trim() ?? '', secret },
    denied: deniedWarehouse ? { token, warehouseId: deniedWarehouse } : undefined,
  };
}

/** Our fake, as the same kind of host and warehouse as the real one, set up so that it can answer every question. */
export async function withFakeSubject<T>(
  { realTime, unifiedHost }: { realTime: boolean; unifiedHost: boolean },
  use: (subject: Subject) => Promise<T>,
): Promise<T> {
  const [user, other] = ['probe@example.com', 'other@example.com'];
  const engine = await createEngine();
  const mock = mockWorkspace({
    engine,
    users: [{ email: user }, { email: other, canUseWarehouse: false }],
    unifiedHost,
    signIn: { clientId: PUBLIC_CLIENT, clientSecret: false, redirectUris: [] },
    federation: { issuer: 'https://another.invalid' },
    warehouse: { type: realTime ? 'real-time' : 'standard', cloudFetchAboveRows: 1 },
  });
  // These two need not cost the developer's machine what they cost a warehouse.
  mock.onSql(ENDLESS, () => new Promise(() => {}));
  mock.onSql(LARGE_RESULT, () => [0, 1].map((id) => ({ id, filler: 'x'.repeat(1000) })));
  const server = await mock.listen();
  const secret = (...args: Parameters<typeof mock.tokenFor>): Secret => new Secret(mock.tokenFor(...args));
  const { DATABRICKS_WAREHOUSE_ID: warehouseId = '', DATABRICKS_WORKSPACE_ID: workspaceId } = mock.env;
  const token = secret(user);
  try {
    return await use({
      workspace: new Workspace({ host: server.origin, workspaceId, env: {}, audit: false }),
      provider: new StaticToken({ token }),
      token,
      workspaceId,
      warehouseId,
      hostVariable: mock.env.DATABRICKS_HOST,
      renewedToken: secret(user),
      tokenWithoutSql: secret(user, { scopes: ['files'] }),
      expiredToken: secret(user, { expired: true }),
      otherUsersToken: secret('app'),
      client: { id: mock.env.DATABRICKS_CLIENT_ID ?? '', secret: new Secret(mock.env.DATABRICKS_CLIENT_SECRET ?? '') },
      denied: { token: secret(other), warehouseId },
    });
  } finally {
    await server.close();
    mock.expireSessions();
    await engine.close();
  }
}
