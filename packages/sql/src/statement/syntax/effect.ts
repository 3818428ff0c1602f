import type { Token } from './lexer.js';

/**
 * What running a statement changes, as far as its text makes certain: nothing (`read`), stored data or objects
 * (`write`), or only its SQL session (`session`).
 */
export type Effect = 'read' | 'write' | 'session' | 'unknown';

/** What a statement's text says about it. */
export interface Classification {
  /** Its first word, such as SELECT. */
  readonly keyword?: string;
  readonly effect: Effect;
  /** Whether it is certain to leave its SQL session as it found it. */
  readonly stateless: boolean;
}

// An allow-list: a keyword that we do not know costs a new session, where a deny-list would leak its state.
const STATELESS = /^(?:SELECT|WITH|FROM|VALUES|TABLE|INSERT|UPDATE|DELETE|MERGE|SHOW|DESC|DESCRIBE|EXPLAIN)$/;

/** Each is tried on the statement's tokens, joined by spaces. The first that matches decides. */
const EFFECTS: readonly [RegExp, Effect][] = [
  [/^(?:VALUES|TABLE|SHOW|DESC|DESCRIBE|EXPLAIN|LIST)\b/, 'read'],
  [/^(?:INSERT|UPDATE|DELETE|MERGE|TRUNCATE|COPY|GRANT|REVOKE|DENY|COMMENT|RESTORE|UNDROP)\b/, 'write'],
  [/^(?:UN)?SET TAG ON\b/, 'write'],
  [/^(?:USE|RESET|DECLARE|COMMIT|ROLLBACK)\b/, 'session'],
  [/^(?:START TRANSACTION\b|BEGIN(?: TRANSACTION| WORK)?[ ;]*$)/, 'session'],
  [/^SET (?:(?:TIME ZONE|CATALOG|RECIPIENT) [^.]|[^=]*=)/, 'session'],
  [/^(?:CREATE(?: OR REPLACE)?|DROP) TEMP(?:ORARY)?\b/, 'session'],
  // A global temporary view outlives its session, and a view that is altered or dropped may be a temporary one.
  [/^(?:CREATE(?: OR REPLACE)? GLOBAL\b|(?:ALTER|DROP) VIEW (?!(?:IF EXISTS )?\S+ \.))/, 'unknown'],
  [/^(?:CREATE|REPLACE|ALTER|DROP)\b/, 'write'],
  [/^SET(?: - V| \S+(?: \. \S+)*)?[ ;]*$/, 'read'],
];
const WRITE = new Set(['INSERT', 'UPDATE', 'DELETE', 'MERGE']);

/** Classifies tokens that have their roles. */
export function classify(tokens: readonly Token[]): Classification {
  const first = tokens.find(({ key }) => key !== '(')?.key ?? '';
  const keyword = /^[A-Z]{1,20}$/.test(first) ? first : undefined;
  const isScript = tokens.some(({ key }, at) => key === ';' && (tokens[at + 1]?.key ?? ';') !== ';');
  if (!keyword || isScript) return { keyword, effect: 'unknown', stateless: false };
  const effect = effectOf(keyword, tokens);
  // This function lets a query send any request to another service.
  const callsOut = effect === 'read' && tokens.some(({ key }) => key === 'HTTP_REQUEST');
  return { keyword, effect: callsOut ? 'unknown' : effect, stateless: STATELESS.test(keyword) };
}

function effectOf(keyword: string, tokens: readonly Token[]): Effect {
  if (keyword === 'SELECT') return 'read';
  if (keyword === 'WITH' || keyword === 'FROM') return effectAfterPreamble(tokens);
  const keys = tokens.map(({ key }) => key);
  const code = keys.slice(keys.indexOf(keyword)).join(' ');
  return EFFECTS.find(([pattern]) => pattern.test(code))?.[1] ?? 'unknown';
}

/** WITH and FROM can lead to a query or to a write, and the words that start a write can also name a column. */
function effectAfterPreamble(tokens: readonly Token[]): Effect {
  if (!tokens.some(({ key }) => WRITE.has(key))) return 'read';
  for (const [at, { key, depth }] of tokens.entries()) {
    if (depth > 0) continue;
    if (key === 'INSERT' && /^(?:INTO|OVERWRITE)$/.test(tokens[at + 1]?.key ?? '')) return 'write';
    if (key === 'SELECT' || (key === 'FROM' && at > 0)) break;
    if (tokens[0]?.key === 'WITH' && tokens[at - 1]?.key === ')' && WRITE.has(key)) return 'write';
  }
  return 'unknown';
}
