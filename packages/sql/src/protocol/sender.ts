import type { Credential, Identity } from '@lakeauth/core';
import type { Compiled } from '../statement/compile.js';
import { scrubValues } from '../statement/scrub.js';

/** Who sends a request and about what, which is all that is needed to read a failure. */
export interface Sender {
  readonly identity: Identity;
  readonly credential: Credential;
  readonly statement?: Pick<Compiled, 'text' | 'values' | 'effect'>;
  /** The request opens a session, so the statement is not in it. */
  readonly isOpening?: boolean;
}

/** Takes the statement's values out of text that has already been through `redact`. */
export function scrub(text: string, { statement }: Pick<Sender, 'statement'>): string {
  return statement ? scrubValues(text, statement.values) : text;
}

/** The caller's own text in the request, on one line, as a reply would quote it. */
export function sentBy({ statement, isOpening }: Sender): string {
  return statement && !isOpening ? [statement.text, ...statement.values].join(' ').replace(/[\s\p{Cc}]+/gu, ' ') : '';
}

/** Whether the warehouse itself said this. An error can quote the statement, which must never steer a retry. */
export function warehouseSaid(pattern: RegExp, message: string, sender: Sender): boolean {
  return pattern.test(message) && !pattern.test(sentBy(sender));
}
