import { LakeauthError, Secret } from '@lakeauth/core';
import { startDeadline, type WorkspaceContext } from '@lakeauth/core/internal';
import { OAUTH_HEADERS, type TokenUrl } from '../oauth/discovery.js';
import { endOf } from '../oauth/token-cache.js';
import { TokenEndpoint } from '../oauth/token-endpoint.js';
import type { NotIssued } from '../oauth/token-reply.js';
import type { SignInSettings } from './options.js';
import type { StoredTokens } from './records.js';

const HINT = 'Check that clientId and clientSecret are those of an app connection in this account.';

/** The app connection's requests to the workspace. */
export class OAuthClient {
  readonly #workspace: WorkspaceContext;
  readonly #settings: SignInSettings;
  readonly #endpoint: TokenEndpoint;

  constructor(workspace: WorkspaceContext, settings: SignInSettings) {
    this.#workspace = workspace;
    this.#settings = settings;
    this.#endpoint = new TokenEndpoint(workspace);
  }

  /** It rejects where the app's own grants would try the default, since a browser or a code gets only one try. */
  async locate(): Promise<TokenUrl> {
    const where = await this.#endpoint.locate();
    if (where.failure) throw where.failure;
    return where;
  }

  /** Sends a grant once. `secret` is the part of `form` that must not be quoted. */
  async send(where: TokenUrl, form: Record<string, string>, secret: string): Promise<StoredTokens | NotIssued> {
    const { clientId, clientSecret = new Secret('') } = this.#settings;
    // In the form, as Databricks' Python SDK sends it: it is unknown whether the server decodes HTTP Basic.
    const client = { client_id: clientId, ...(clientSecret.reveal() && { client_secret: clientSecret.reveal() }) };
    const grant = { form: { ...form, ...client }, secrets: [new Secret(secret), clientSecret], credentialHint: HINT };
    const issuedAt = Date.now();
    const result = await this.#endpoint.send(grant, where);
    if ('error' in result) return result;
    const { credential, refreshToken } = result;
    return {
      accessToken: credential.token.reveal(),
      refreshToken: refreshToken?.reveal(),
      issuedAt,
      expiresAt: endOf(credential),
      scopes: credential.scopes && [...credential.scopes],
    };
  }

  /** The name that the server at this address gives itself. It differs when a workspace has a second host name. */
  async statedIssuer(address: string): Promise<string | undefined> {
    const { readIssuerMetadata } = await import('../replies.js');
    const { signal, clear } = startDeadline(5_000, () => 'Discovery timed out.');
    const url = new URL(`${address}/.well-known/openid-configuration`);
    try {
      const reply = await this.#workspace.transport.exchange(url, { method: 'GET', headers: OAUTH_HEADERS, signal });
      return readIssuerMetadata(reply.body)?.issuer;
    } catch {
      throw new LakeauthError('UNAVAILABLE', `Could not read ${url} to check the callback's issuer. Try again later.`);
    } finally {
      clear();
    }
  }
}

/** The OAuth server's address, below which its endpoints are. */
export function issuerAt({ url }: TokenUrl): string {
  return url.href.replace(/\/v1\/token$/, '');
}
