import { type AuditEvent, Workspace } from '@lakeauth/core';
import { type MockWorkspace, mockWorkspace } from '../mock-workspace.js';

/** One check, for any test runner: `for (const { name, run } of cases) test(name, run)`. */
export interface ConformanceCase {
  readonly name: string;
  /** Rejects with an `AssertionError` when the check fails. */
  run(): Promise<void>;
}

/** A fresh fake workspace on loopback, for one check. */
export interface Fixture {
  readonly mock: MockWorkspace;
  /** What the platform would inject. */
  readonly env: Record<string, string>;
  readonly workspace: Workspace;
  /** The audit events that `workspace` has received. */
  readonly events: readonly AuditEvent[];
}

export const ANA = 'ana@example.com';
export const BEN = 'ben@example.com';
export const SCIM_ME = '/api/2.0/preview/scim/v2/Me';

/** Turns named checks into cases, each with a fixture of its own. */
export function toCases<Check>(
  checks: Record<string, Check>,
  run: (check: Check, fixture: Fixture) => Promise<void>,
): ConformanceCase[] {
  return Object.entries(checks).map(([name, check]) => ({
    name,
    async run() {
      const mock = mockWorkspace({
        users: [{ email: ANA, name: 'Ana Müller 山田' }, { email: BEN }],
        signIn: { singleUseRefreshTokens: true },
      });
      const server = await mock.listen();
      const events: AuditEvent[] = [];
      const workspace = Workspace.fromEnv({ env: server.env, audit: (event) => events.push(event) });
      await run(check, { mock, env: server.env, workspace, events }).finally(() => server.close());
    },
  }));
}
