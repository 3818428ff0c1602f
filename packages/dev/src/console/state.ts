import type { AuditEvent } from '@lakeauth/core';
import type { MockEvent } from '@lakeauth/testing';
import type { Backend } from '../workspace/backend.js';
import { isConsoleCall } from './compare.js';
import { bypassesWorkspace, describeAudit, describeRequest, describeStatement, subjectOf } from './entries.js';
import type { Feed } from './feed.js';
import { ScopeUse } from './scope-use.js';

/** A write with a token that holds only `sql:restricted-query`. */
const WRITE_REFUSED = '42KD1';

interface ConsoleOptions {
  readonly backend: Backend;
  readonly feed: Feed;
  /** Where "Open the app" leads. Absent when there is no app. */
  readonly appUrl?: string;
  /** Hears, once, of each scope that a call needed and the app has not declared. */
  onLackingScope(scope: string): void;
}

/** What the console shows and switches, kept up by the workspace's events and the app's audit events. */
export class ConsoleState {
  readonly backend: Backend;
  readonly feed: Feed;
  readonly appUrl?: string;
  /** Absent with a real workspace, whose calls are not seen from here. */
  readonly scopeUse?: ScopeUse;
  /** When false the app still learns who the user is, but gets no token. */
  userAuthorization = true;
  /** That a file which is read only at the start has been saved. */
  notice?: string;

  constructor({ backend, feed, appUrl, onLackingScope }: ConsoleOptions) {
    [this.backend, this.feed, this.appUrl] = [backend, feed, appUrl];
    const { simulation } = backend;
    if (!simulation) return;
    this.scopeUse = new ScopeUse(
      simulation.declared,
      (scope) => simulation.isGranted(scope),
      (lacking) => {
        if (lacking) onLackingScope(lacking);
        feed.changed();
      },
    );
    simulation.mock.subscribe((event) => this.#onWorkspaceEvent(event));
  }

  addAudit(event: AuditEvent): void {
    if (!this.backend.simulation || bypassesWorkspace(event)) this.feed.add(describeAudit(event));
    if (event.actor.kind !== 'user') return;
    for (const scope of event.missingScopes ?? []) this.scopeUse?.add({ scope, call: subjectOf(event) });
  }

  #onWorkspaceEvent(event: MockEvent): void {
    const own = isConsoleCall();
    const entry = event.type === 'statement' ? describeStatement(event.statement, own) : describeRequest(event.request);
    if (entry) this.feed.add(entry);
    if (own) return;
    if (event.type === 'statement') {
      const { caller, sqlState, protocol, text } = event.statement;
      const isRefusedWrite = caller.kind === 'user' && sqlState === WRITE_REFUSED && protocol !== 'internal';
      if (isRefusedWrite) this.scopeUse?.add({ scope: 'sql', call: text });
      return;
    }
    const { caller, scope, allowedBy, refusal, method, path, rpc } = event.request;
    if (caller?.kind !== 'user' || !scope || !(allowedBy || refusal === 'scope')) return;
    this.scopeUse?.add({ scope, allowedBy, call: rpc ? 'A SQL statement' : `${method} ${path}` });
  }
}
