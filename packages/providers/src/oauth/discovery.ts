import { LakeauthError } from '@lakeauth/core';
import { networkFailure, startDeadline, type WorkspaceContext } from '@lakeauth/core/internal';

/** Where to ask for tokens. */
export interface TokenUrl {
  readonly url: URL;
  /** Set when `url` is only the default. If the endpoint refuses us, this is given in place of `credentialHint`. */
  hint?(credentialHint: string): string;
  /** Set when a later look-up, or a setting, may give another `url`. */
  readonly failure?: LakeauthError;
}

/** Node's own client sends no User-Agent, and some gateways refuse a request without one. */
export const OAUTH_HEADERS = { accept: 'application/json', 'user-agent': 'lakeauth' };

const METADATA_PATH = '/.well-known/databricks-config';
const TIMEOUT_MS = 5_000;

/**
 * Asks the host where its token endpoint is: a unified host, which serves many workspaces, keeps it under the account.
 * It never rejects. A host or a mock that does not say gets the endpoint of an ordinary workspace.
 */
export async function discoverTokenUrl({ origin, accountId, transport }: WorkspaceContext): Promise<TokenUrl> {
  const url = new URL('/oidc/v1/token', origin);
  const unread = (reason: string, mayPass = true): TokenUrl => ({
    url,
    failure: mayPass
      ? new LakeauthError('UNAVAILABLE', `Could not read ${origin}${METADATA_PATH} (${reason}). Try again later.`)
      : undefined,
    hint: (credentialHint) =>
      `${credentialHint} Also, ${METADATA_PATH} could not be read (${reason}), and without it a unified host's ` +
      'token endpoint cannot be found.',
  });

  const { readHostMetadata } = await import('../replies.js');
  const { signal, clear } = startDeadline(TIMEOUT_MS, () => 'Discovery timed out.');
  let metadata: ReturnType<typeof readHostMetadata>;
  try {
    const request = { method: 'GET', headers: OAUTH_HEADERS, signal };
    const reply = await transport.exchange(new URL(METADATA_PATH, origin), request);
    const { status } = reply;
    if (status !== 200 && status !== 404) return unread(`HTTP ${status}`, status === 429 || status >= 500);
    metadata = readHostMetadata(reply.body);
  } catch (raw) {
    return unread(networkFailure(raw, 'Discovery', url.host).cause);
  } finally {
    clear();
  }

  if (!metadata) return { url };
  const template = metadata.oidc_endpoint;
  const account = accountId ?? metadata.account_id ?? '';
  if (!account && template.includes('{account_id}')) {
    const message = 'This host serves many accounts, and did not name yours. Set DATABRICKS_ACCOUNT_ID.';
    return { url, hint: () => message, failure: new LakeauthError('CONFIG_INVALID', message) };
  }
  const named = URL.parse(`${template.replace('{account_id}', () => account).replace(/\/$/, '')}/v1/token`);
  // The app's secret goes to its own workspace, whatever this unauthenticated document says.
  return { url: named?.origin === origin ? named : url };
}
