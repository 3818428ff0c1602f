import type { Env } from '@lakeauth/core/internal';

/** The shell's variables, without those that would let a program act as the developer, on some other workspace. */
export function inheritedEnv(shell: Env, hasOwnPostgres: boolean): Env {
  const withheld = hasOwnPostgres ? /^(DATABRICKS_|PG[A-Z]+$)/i : /^DATABRICKS_/i;
  return Object.fromEntries(Object.entries(shell).filter(([name]) => !withheld.test(name)));
}
