/** A comment, a string or a dollar-quoted body. Names are matched too, so that none is taken for the start of those. */
const TOKEN =
  /--.*|\/\*[\s\S]*?(?:\*\/|$)|e'(?:[^'\\]|\\[\s\S]|'')*'?|'[^']*'?|(\$(?:[a-z_]\w*)?\$)[\s\S]*?(?:\1|$)|("[^"]*"?|[\w$]+)/gi;

/** The text without its comments and strings. */
function codeOf(text: string): string {
  return text.replace(TOKEN, (_, _tag, name) => name ?? ' ');
}

function isCommit(text: string): boolean {
  return /^[\s;]*(commit|end)\b/i.test(codeOf(text));
}

const LOCK_CALL = /(?:\bpg_catalog\s*\.\s*)?"?\bpg_(?:try_)?advisory_lock(?:_shared)?"?\s*\(/i;

/** Whether it may take a lock that lasts as long as the session, as in the body of a DO block too. */
export function mentionsSessionLock(text: string): boolean {
  return /advisory_lock/i.test(text);
}

/** Whether its last statement does nothing but take a session lock, which can then be meant only for later calls. */
export function endsWithBareLock(text: string): boolean {
  if (!mentionsSessionLock(text)) return false;
  const statements = codeOf(text).split(';');
  const last = statements.filter((each) => each.trim()).at(-1) ?? '';
  const [, selected = ''] = /^\s*select\b(.*)/is.exec(last) ?? [];
  const [before, ...calls] = selected.split(LOCK_CALL);
  const rest = [before, ...calls.map(afterArguments)].join('?');
  // Another function or a table is work that the lock may guard.
  return calls.length > 0 && !/[\w"]\s*\(|\bfrom\b(?!\s*\?[^,]*$)|\bjoin\b/i.test(rest);
}

/** What follows the parenthesis that closes a call. */
function afterArguments(code: string): string {
  let depth = 1;
  for (const { 0: mark, index } of code.matchAll(/[()]/g)) {
    depth += mark === '(' ? 1 : -1;
    if (depth === 0) return code.slice(index + 1);
  }
  return '';
}

/** Postgres answers the COMMIT of a failed transaction with ROLLBACK, and with no error. */
export function isLostCommit(text: string | undefined, result: unknown): boolean {
  const first: { command?: string } | undefined = Array.isArray(result) ? result[0] : result;
  return first?.command === 'ROLLBACK' && isCommit(text ?? '');
}
