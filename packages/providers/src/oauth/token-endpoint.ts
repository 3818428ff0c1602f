import type { Credential, Secret } from '@lakeauth/core';
import {
  httpAttributes,
  networkFailure,
  type Reply,
  startDeadline,
  traced,
  type WorkspaceContext,
} from '@lakeauth/core/internal';
import { discoverTokenUrl, OAUTH_HEADERS, type TokenUrl } from './discovery.js';
import type { TokenFailure } from './token-cache.js';
import { type Issued, type NotIssued, readTokenReply } from './token-reply.js';

/** One OAuth grant, ready to send. */
export interface Grant {
  readonly form: Record<string, string>;
  /** The value of an HTTP Basic header. */
  readonly basic?: Secret;
  readonly secrets: readonly Secret[];
  /** What to check when the client itself is refused. */
  readonly credentialHint: string;
}

/** The form of an RFC 8693 exchange of a JWT. */
export function exchangeForm(jwt: Secret, scopes: readonly string[]): Record<string, string> {
  return {
    grant_type: 'urn:ietf:params:oauth:grant-type:token-exchange',
    subject_token: jwt.reveal(),
    subject_token_type: 'urn:ietf:params:oauth:token-type:jwt',
    scope: scopes.join(' '),
  };
}

const REQUEST_TIMEOUT_MS = 10_000;

/** A workspace's own token endpoint, on every cloud: Azure's Entra ID does not know Databricks secrets. */
export class TokenEndpoint {
  readonly #workspace: WorkspaceContext;
  /** Kept only once it has given a token, so that a failed look-up is made again. */
  #known: TokenUrl | undefined;

  constructor(workspace: WorkspaceContext) {
    this.#workspace = workspace;
  }

  /** Where the endpoint is. It never rejects. */
  async locate(): Promise<TokenUrl> {
    return this.#known ?? discoverTokenUrl(this.#workspace);
  }

  /** One try for a {@link TokenCache}. Only for a grant that can safely be sent again. */
  async request(grant: Grant): Promise<Credential | TokenFailure> {
    const result = await this.send(grant);
    return 'error' in result ? result : result.credential;
  }

  /** One try, with its own time limit. */
  async send(grant: Grant, located?: TokenUrl): Promise<Issued | NotIssued> {
    const { url, hint } = located ?? (await this.locate());
    const credentialHint = hint?.(grant.credentialHint) ?? grant.credentialHint;
    const deadline = startDeadline(REQUEST_TIMEOUT_MS, () => 'The token request timed out.');
    const sentAt = Date.now();
    try {
      const reply = await this.#post(url, grant, deadline.signal);
      const result = await readTokenReply(reply, { host: url.host, sentAt, secrets: grant.secrets, credentialHint });
      if ('credential' in result) this.#known = { url };
      return result;
    } catch (raw) {
      const proxy = this.#workspace.transport.proxyFor(url);
      const { error, neverSent } = networkFailure(raw, 'The token request', url.host, proxy);
      return { error, mayHaveRun: !neverSent };
    } finally {
      deadline.clear();
    }
  }

  #post(url: URL, { form, basic }: Grant, signal: AbortSignal): Promise<Reply> {
    const headers = {
      ...OAUTH_HEADERS,
      'content-type': 'application/x-www-form-urlencoded',
      ...(basic && { authorization: `Basic ${basic.reveal()}` }),
    };
    return traced(
      'POST',
      () => ({ ...httpAttributes('POST', url), 'lakeauth.grant_type': form.grant_type }),
      async (span) => {
        const body = new URLSearchParams(form).toString();
        const reply = await this.#workspace.transport.exchange(url, { method: 'POST', headers, body, signal });
        span.set({ 'http.response.status_code': reply.status });
        if (reply.status >= 400) span.fail(String(reply.status));
        return reply;
      },
    );
  }
}
