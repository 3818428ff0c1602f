import { audited, beginAction } from '../audit/action.js';
import { assertProvider } from '../identity/credential.js';
import type { IdentityProvider } from '../identity/provider.js';
import { restCall } from '../rest/call.js';
import { fetchAs } from '../rest/fetch-as.js';
import type { FetchOptions } from '../rest/request.js';
import { CONTEXT, contextOf, type WorkspaceContext } from './context.js';
import { readWorkspaceOptions, type WorkspaceOptions } from './options.js';

/** One Databricks workspace: its address, connection pool, CA and audit sink. It holds no identity. */
export class Workspace {
  /** Such as `https://my-workspace.cloud.databricks.com`. */
  readonly origin: string;

  constructor(options: WorkspaceOptions) {
    const context = readWorkspaceOptions(options ?? {}, false);
    this.origin = context.origin;
    // Behind a function, so that inspecting a workspace shows neither a proxy password nor the audit sink.
    Object.defineProperty(this, CONTEXT, { value: (): WorkspaceContext => context });
  }

  /** Reads `DATABRICKS_HOST`, `DATABRICKS_WORKSPACE_ID` and `DATABRICKS_ACCOUNT_ID`. Options win over them. */
  static fromEnv(options: Partial<WorkspaceOptions> = {}): Workspace {
    const { origin, workspaceId, accountId } = readWorkspaceOptions(options, true);
    return new Workspace({ ...options, host: origin, workspaceId, accountId });
  }

  /**
   * Calls any REST API as `provider`, with its scope checked and the call audited. A refusal, a timeout or an outage
   * rejects with a `LakeauthError`; any other reply, a 404 for instance, resolves as it does for `fetch`.
   */
  async fetch(provider: IdentityProvider, path: string | URL, options: FetchOptions = {}): Promise<Response> {
    assertProvider(provider, 'workspace.fetch()');
    return restCall(contextOf(this), provider, path, options ?? {});
  }

  /** A standard `fetch` that acts as `provider`, to give to a client library. It drops their Authorization header. */
  fetchAs(provider: IdentityProvider): typeof fetch {
    assertProvider(provider, 'workspace.fetchAs()');
    return fetchAs(contextOf(this), provider);
  }

  /** Runs `work` as an action of your own, which leaves one audit event however it ends. */
  async audit<T>(
    provider: IdentityProvider,
    action: { action: string; resource: string; signal?: AbortSignal },
    work: () => T,
  ): Promise<Awaited<T>> {
    assertProvider(provider, 'workspace.audit()');
    return await audited(beginAction(contextOf(this).audit, provider.identity, action), action.signal, work);
  }
}
