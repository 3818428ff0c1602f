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
import { readTokenReply } from './token-reply.js';

/** One OAuth grant, ready to send. */
export interface Grant {
  readonly form: Record<string, string>;
  /** The value of an HTTP Basic header. */
  readonly basic?: Secret;
  readonly secrets: readonly Secret[];
  /** What to check when the client itself is refused. */
  readonly credentialHint: string;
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

  /** One try, with its own time limit. */
  async request(grant: Grant): Promise<Credential | TokenFailure> {
    const { url, hint } = this.#known ?? (await discoverTokenUrl(this.#workspace));
    const credentialHint = hint?.(grant.credentialHint) ?? grant.credentialHint;
    const deadline = startDeadline(REQUEST_TIMEOUT_MS, () => 'The token request timed out.');
    const sentAt = Date.now();
    try {
      const reply = await this.#post(url, grant, deadline.signal);
      const result = await readTokenReply(reply, { host: url.host, sentAt, secrets: grant.secrets, credentialHint });
      if ('token' in result) this.#known = { url };
      return result;
    } catch (raw) {
      return {
        error: networkFailure(raw, 'The token request', url.host, this.#workspace.transport.proxyFor(url)).error,
      };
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
