import type { Secret } from '@lakeauth/core';
import { redact } from '@lakeauth/core/internal';

/** What another library's error says, fit to quote. The error itself is never kept: its fields may hold a token. */
export function reasonOf(error: unknown, secrets: readonly (Secret | undefined)[] = []): string {
  const { message, code } = Object(error) as { message?: unknown; code?: unknown };
  const said = [message, code, error].find((text) => typeof text === 'string' && text !== '');
  return redact((said as string | undefined) ?? 'no reason given', secrets);
}
