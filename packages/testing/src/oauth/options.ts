/** The app connection through which an app signs users in itself. */
export interface MockSignIn {
  readonly clientId?: string;
  /** `false` makes it a public client, which has none. */
  readonly clientSecret?: string | false;
  /** The registered callbacks. Default: any on `localhost` or `127.0.0.1`. */
  readonly redirectUris?: readonly string[];
  /** The scopes that it may ask for, besides `offline_access`, `openid`, `profile` and `email`. Default: any. */
  readonly scopes?: readonly string[];
  /** Of access tokens. Default: 3600. */
  readonly tokenLifetimeSeconds?: number;
  /** Default: 604,800, which is seven days. */
  readonly refreshLifetimeSeconds?: number;
  /** Each refresh replaces the refresh token, and using an old one revokes all of that sign-in's tokens. */
  readonly singleUseRefreshTokens?: boolean;
}

/** An account-wide federation policy, by which a JWT becomes its user's token. The JWT's signature is not checked. */
export interface MockFederation {
  /** Default: any. */
  readonly issuer?: string;
  /** Default: any. */
  readonly audiences?: readonly string[];
  /** The claim that holds the user's e-mail. Default: `sub`. */
  readonly subjectClaim?: string;
}
