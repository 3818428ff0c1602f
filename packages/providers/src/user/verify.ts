import { type IdentityProvider, LakeauthError, type Workspace } from '@lakeauth/core';
import {
  audited,
  beginAction,
  contextOf,
  credentialFor,
  networkFailure,
  readReply,
  restCall,
  startDeadline,
  tokenDigest,
  tokenRefused,
  untilAborted,
  type WorkspaceContext,
  warnOfUnknownOptions,
} from '@lakeauth/core/internal';
import type { Me } from '../replies.js';

/** Who a token belongs to, in the workspace's own words. */
export interface VerifiedUser {
  /** The workspace's stable id for them. */
  readonly id: string;
  /** What they sign in with, and what `current_user()` returns: an e-mail, or a service principal's client id. */
  readonly userName: string;
  /** Their display name, or else `userName`. */
  readonly name: string;
  readonly email?: string;
  /** The names of their groups, nested ones included. */
  readonly groups: readonly string[];
}

const ME = '/api/2.0/preview/scim/v2/Me';
const CACHE_MS = 60_000;
const CACHE_SIZE = 1_000;
const TIMEOUT_MS = 30_000;

type Answers = Map<string, { readonly until: number; readonly user: Promise<VerifiedUser> }>;

/** Here rather than on a provider, which lasts for one request. Each is collected with its workspace. */
const answersByWorkspace = new WeakMap<Workspace, Answers>();

/** One audited action. Calls with the same token share one SCIM request, and its answer for a minute. */
export async function verifyUser(
  provider: IdentityProvider,
  workspace: Workspace,
  options: { signal?: AbortSignal },
): Promise<VerifiedUser> {
  warnOfUnknownOptions('verify()', options, ['signal']);
  const { signal } = options;
  const context = contextOf(workspace);
  const action = beginAction(context.audit, provider.identity, { action: 'user.verify', resource: ME });
  return await audited(action, signal, async () => {
    const credential = await credentialFor(provider, { signal });
    // Pinned, so that the answer belongs to the token that it is filed under.
    const pinned = { identity: provider.identity, getCredential: async () => credential };
    const answers: Answers = answersByWorkspace.get(workspace) ?? new Map();
    answersByWorkspace.set(workspace, answers);
    return untilAborted(
      remembered(answers, tokenDigest(credential.token), () => askWorkspace(context, pinned)),
      signal,
    );
  });
}

function remembered(answers: Answers, key: string, ask: () => Promise<VerifiedUser>): Promise<VerifiedUser> {
  const known = answers.get(key);
  if (known && Date.now() < known.until) return known.user;

  // Insertion order is age order, so the expired and the surplus are all at the front.
  answers.delete(key);
  for (const [oldest, { until }] of answers) {
    if (answers.size < CACHE_SIZE && Date.now() < until) break;
    answers.delete(oldest);
  }
  const answer = { until: Date.now() + CACHE_MS, user: ask() };
  answers.set(key, answer);
  answer.user.catch(() => answers.get(key) === answer && answers.delete(key));
  return answer.user;
}

async function askWorkspace(context: WorkspaceContext, provider: IdentityProvider): Promise<VerifiedUser> {
  const { signal, clear } = startDeadline(TIMEOUT_MS, () => 'SCIM Me gave no answer within 30 s.');
  try {
    // Entitlements are slow for the server to work out.
    const path = `${ME}?excludedAttributes=entitlements`;
    const response = await restCall({ ...context, audit: false }, provider, path, { signal });
    const reply = await readReply(response).catch((raw: unknown) => {
      signal.throwIfAborted();
      throw networkFailure(raw, 'The SCIM Me request', new URL(context.origin).host).error;
    });
    const { readMe } = await import('../replies.js');
    const me = reply.status === 200 ? readMe(reply.body) : undefined;
    if (me?.active === false) throw tokenRefused(provider.identity, 'the account is deactivated', false);
    const user = me && toVerifiedUser(me);
    if (user) return user;
    const message = `SCIM Me answered HTTP ${reply.status} without a user's id and name. Check DATABRICKS_HOST, then try again.`;
    throw new LakeauthError('UNAVAILABLE', message);
  } finally {
    clear();
  }
}

function toVerifiedUser({ id, userName, displayName, emails = [], groups = [] }: Me): VerifiedUser | undefined {
  if (id === undefined || userName === undefined) return undefined;
  // Frozen, because other requests get the same object.
  return Object.freeze({
    id,
    userName,
    name: displayName ?? userName,
    email: emails.flatMap((email) => email?.value ?? [])[0],
    groups: Object.freeze(groups.flatMap((group) => group?.display ?? [])),
  });
}
