import type { AuditEvent } from '@lakeauth/core';
import type { Caller, RecordedRequest, RecordedStatement } from '@lakeauth/testing';
import type { Entry } from './feed.js';

// How each source's record of a call becomes a line of the activity list.

const REFUSALS = {
  'no-token': 'no token',
  'invalid-token': 'invalid token',
  'expired-token': 'expired token',
  scope: 'scope missing',
  permission: 'permission denied',
};

const KIND_BY_PATH: readonly [RegExp, Entry['kind']][] = [
  [/^\/oidc\//, 'OAuth'],
  [/^(\/api\/2\.0)?\/(serving-endpoints|ai-gateway)\b/, 'Model'],
  [/^\/api\/2\.0\/genie\//, 'Genie'],
  [/^\/api\/2\.0\/fs\//, 'Files'],
  [/^\/api\/2\.\d\/jobs\//, 'Job'],
  [/^\/api\/2\.0\/(postgres|database)\//, 'Postgres'],
];

/** Requests that carry a statement, which has its own line, or that poll or prepare for another call. */
const ROUTINE =
  /^\w+ \/api\/2\.0\/sql\/statements|\/\.well-known\/|^GET .*\/(genie\/.*\/messages\/.+|jobs\/runs\/get)$/;

/** A page's scripts, styles, images and fonts, and a dev server's own files. Vite serves hundreds for one page. */
const ASSET =
  /^GET \/(?!api\/)(@|node_modules\/|_next\/|[^?]*\.([cm]?[jt]sx?|vue|svelte|s?css|map|ico|png|jpe?g|gif|svg|webp|woff2?|webmanifest)(\?|$))/;

/** As audit events spell it. */
const SUCCESS = 'success';

/** A reply of the app's. Returns nothing for an asset that was served. */
export function describeReply(who: string, call: string, status: number): Entry | undefined {
  const ok = status < 400;
  return ok && ASSET.test(call) ? undefined : { who, kind: 'Web', call, outcome: ok ? SUCCESS : String(status), ok };
}

export function describeStatement(statement: RecordedStatement, fromConsole: boolean): Entry {
  const { caller, tags, text, parameters, status, error } = statement;
  const values = parameters.map(
    ({ name, value }, index) =>
      `${name ? `:${name}` : `?${index + 1}`} = ${value === null ? 'NULL' : JSON.stringify(value)}`,
  );
  return {
    who: nameOf(caller),
    askedBy: (caller.kind === 'app' && tags.lakeauth_user) || undefined,
    kind: fromConsole ? 'Console' : 'SQL',
    call: text,
    detail: values.join(', '),
    outcome: error ?? (status === 'succeeded' ? SUCCESS : status),
    ok: status === 'succeeded',
  };
}

/** Returns nothing for a routine request that went well. */
export function describeRequest(request: RecordedRequest): Entry | undefined {
  const { caller, method, path, rpc, status = 0, refusal, unserved, resource } = request;
  const ok = status >= 200 && status < 400;
  if (ok && (rpc || ROUTINE.test(`${method} ${path}`))) return undefined;
  const reason = unserved ? 'not served locally' : refusal && REFUSALS[refusal];
  return {
    who: nameOf(caller),
    kind: rpc ? 'SQL' : (KIND_BY_PATH.find(([pattern]) => pattern.test(path))?.[1] ?? 'REST'),
    call: rpc ?? `${method} ${path}`,
    detail: resource,
    outcome: ok ? SUCCESS : [status, reason].filter(Boolean).join(' '),
    ok,
  };
}

export function describeAudit(event: AuditEvent): Entry {
  const { action, actor, user, status, errorCode, missingScopes } = event;
  return {
    who: actor.kind === 'app' ? 'app' : (actor.email ?? 'unknown'),
    askedBy: actor.kind === 'app' ? user?.email : undefined,
    kind: isPostgres(event) ? 'Postgres' : 'Audit',
    call: subjectOf(event),
    detail: isPostgres(event) ? undefined : action,
    outcome: [status, errorCode, missingScopes?.join(', ')].filter(Boolean).join(' '),
    ok: status === 'success',
  };
}

/** Whether the local workspace cannot have seen the call: lakeauth refused it first, or it went to Postgres. */
export function bypassesWorkspace(event: AuditEvent): boolean {
  return isPostgres(event) || /^(SCOPE_MISSING|USER_TOKEN_(MISSING|EXPIRED))$/.test(event.errorCode ?? '');
}

/** What an action was on, as a developer would look for it. */
export function subjectOf({ statement, method, resource }: AuditEvent): string {
  return statement ?? (method ? `${method} ${resource}` : resource);
}

function isPostgres({ action }: AuditEvent): boolean {
  return action.startsWith('lakebase.');
}

function nameOf(caller: Caller | undefined): string {
  return caller ? (caller.email ?? 'app') : 'unknown';
}
