import { createHash, randomBytes } from 'node:crypto';
import type { Principal } from '../auth/principals.js';
import type { Tokens } from '../auth/tokens.js';
import type { Exchange } from '../exchange.js';
import { json } from '../http/replies.js';
import { oauthError, type TokenRequest, unknownClient } from './messages.js';
import type { MockSignIn } from './options.js';

/** What a user agreed to on the authorization page. */
export interface Consent {
  readonly principal: Principal;
  readonly scopes: readonly string[];
  readonly redirectUri: string;
  readonly codeChallenge: string;
}

/** A code and all the tokens that came of it. */
interface SignIn extends Consent {
  /** The code, and then the latest refresh token. Each is the sign-in's id, a dot and a random part. */
  current: string;
  redeemed: boolean;
  expiresAt: number;
  accessTokens: string[];
}

const CODE_LIFE_MS = 5 * 60_000;
const random = (): string => randomBytes(16).toString('hex');

/** The app connection, and its authorization code and refresh grants. */
export class SignIns {
  readonly clientId: string;
  readonly clientSecret: string | undefined;
  readonly options: MockSignIn;
  /** The variables that `OAuthSignIn.fromEnv` reads. The platform has none such, so they are set only on request. */
  readonly env: Record<string, string> = {};
  readonly #byId = new Map<string, SignIn>();

  constructor(
    options: MockSignIn | undefined,
    private readonly tokens: Tokens,
  ) {
    this.options = options ?? {};
    const { clientId = '0a99c11e-0000-4000-8000-000000000002', clientSecret = 'mock-sign-in-secret' } = this.options;
    this.clientId = clientId;
    this.clientSecret = clientSecret || undefined;
    if (options) this.env.DATABRICKS_OAUTH_CLIENT_ID = clientId;
    if (options && clientSecret) this.env.DATABRICKS_OAUTH_CLIENT_SECRET = clientSecret;
  }

  issueCode(consent: Consent): string {
    for (const [id, { expiresAt }] of this.#byId) if (expiresAt <= Date.now()) this.#byId.delete(id);
    const id = random();
    const current = `${id}.code${random()}`;
    this.#byId.set(id, {
      ...consent,
      current,
      redeemed: false,
      expiresAt: Date.now() + CODE_LIFE_MS,
      accessTokens: [],
    });
    return current;
  }

  /** Ends the refresh tokens of one user, or of all, as if their life were over. */
  expire(principal?: Principal): void {
    for (const [id, signIn] of this.#byId) if (!principal || signIn.principal === principal) this.#byId.delete(id);
  }

  serve({ record }: Exchange, call: TokenRequest): Response {
    if (call.clientId !== this.clientId || call.clientSecret !== this.clientSecret) return unknownClient();
    const isCode = call.grantType === 'authorization_code';
    const signIn = this.#find(call.form.get(isCode ? 'code' : 'refresh_token') ?? '');
    if (!signIn || signIn.redeemed === isCode) {
      // `invalid_request` is what users report. The status is that of Databricks' own tests.
      return isCode
        ? oauthError(400, 'invalid_grant', 'Invalid authorization code')
        : oauthError(401, 'invalid_request', 'Refresh token is invalid');
    }
    if (isCode && !matches(signIn, call.form)) {
      return oauthError(400, 'invalid_grant', 'The code_verifier or redirect_uri is not that of the authorization');
    }
    record.caller = signIn.principal.caller;
    return this.#issue(signIn);
  }

  /** A code or refresh token that has been replaced revokes its whole sign-in. */
  #find(presented: string): SignIn | undefined {
    const [id = ''] = presented.split('.');
    const signIn = this.#byId.get(id);
    if (!signIn || signIn.expiresAt <= Date.now()) return undefined;
    if (signIn.current === presented) return signIn;
    this.#byId.delete(id);
    for (const grant of signIn.accessTokens.map((token) => this.tokens.read(token))) {
      if (grant) this.tokens.end('revoked', grant);
    }
    return undefined;
  }

  #issue(signIn: SignIn): Response {
    const { tokenLifetimeSeconds = 3600, refreshLifetimeSeconds = 604_800, singleUseRefreshTokens } = this.options;
    if (!signIn.redeemed || singleUseRefreshTokens) {
      signIn.current = `${signIn.current.split('.')[0]}.refresh${random()}`;
      signIn.expiresAt = Date.now() + refreshLifetimeSeconds * 1000;
      signIn.redeemed = true;
    }
    const token = this.tokens.issue(signIn.principal, signIn.scopes, { lifetimeSeconds: tokenLifetimeSeconds });
    signIn.accessTokens = [...signIn.accessTokens.filter((old) => this.tokens.read(old)?.standing === 'valid'), token];
    return json({
      access_token: token,
      refresh_token: signIn.scopes.includes('offline_access') ? signIn.current : undefined,
      token_type: 'Bearer',
      expires_in: tokenLifetimeSeconds,
      scope: signIn.scopes.join(' '),
    });
  }
}

function matches({ codeChallenge, redirectUri }: Consent, form: URLSearchParams): boolean {
  const challenge = createHash('sha256')
    .update(form.get('code_verifier') ?? '')
    .digest('base64url');
  return challenge === codeChallenge && form.get('redirect_uri') === redirectUri;
}
