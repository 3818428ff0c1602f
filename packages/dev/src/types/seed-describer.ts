import { lineAt } from '@lakeauth/engine';
import { sql } from '@lakeauth/sql';
import { compile } from '@lakeauth/sql/internal';
import { type Caller, type SqlEngine, SqlError, type SqlRequest } from '@lakeauth/testing';
import type { User } from '../project/lakeauth-yaml.js';
import { type Describer, describedColumns, Refusal } from './describer.js';

const DENIED = '42501';

/**
 * Asks the local engine as the app and, where the app is denied, as each user in turn. No row is read, and the columns
 * are the same for everyone who may see them. Whoever started the engine closes it.
 */
export function seedDescriber(engine: SqlEngine, users: readonly User[], appGroups: readonly string[] = []): Describer {
  const app: Caller = { kind: 'app', userName: 'app', groups: appGroups };
  const people = users.map(({ email, groups }): Caller => ({ kind: 'user', userName: email, email, groups }));
  return {
    async describe(query) {
      const { text, parameters } = compile(sql`DESCRIBE QUERY ${query}`, Number.POSITIVE_INFINITY);
      const request: SqlRequest = {
        text,
        parameters: parameters.map(({ name, type, text: value }) => ({ name, type, value })),
        readOnly: true,
        signal: new AbortController().signal,
      };
      let denial: string | undefined;
      for (const caller of [app, ...people]) {
        const session = await engine.openSession(caller);
        try {
          const columns = describedColumns((await session.execute(request)).rows);
          if (caller === app) return { columns };
          return { columns, note: `the app may not run it, so it was described as ${caller.userName}.` };
        } catch (error) {
          if (!(error instanceof SqlError)) throw error;
          const { message, sqlState, offset } = error as SqlError & { offset?: number };
          if (sqlState !== DENIED) throw new Refusal(message, offset && lineAt(text, offset));
          denial ??= message;
        } finally {
          await session.close();
        }
      }
      throw new Refusal(
        `Neither the app nor any user in lakeauth.yaml may run this. Add a GRANT to the seed. ${denial}`,
      );
    },
  };
}
