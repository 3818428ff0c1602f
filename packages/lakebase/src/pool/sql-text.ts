/** A comment, a string or a dollar-quoted body. Names are matched too, so that none is taken for the start of those. */
const TOKEN =
  /--.*|\/\*[\s\S]*?(?:\*\/|$)|e'(?:[^'\\]|\\[\s\S]|'')*'?|'[^']*'?|(\$(?:[a-z_]\w*)?\$)[\s\S]*?(?:\1|$)|("[^"]*"?|[\w$]+)/gi;

/** The text without its comments and strings. */
function codeOf(text: string): string {
  return text.replace(TOKEN, (_, _tag, name) => name ?? ' ');
}

export function isCommit(text: string): boolean {
  return /^[\s;]*(commit|end)\b/i.test(codeOf(text));
}

/** Whether it takes a lock that would last as long as the session, and does not let go of it itself. */
export function keepsSessionLock(text: string): boolean {
  if (!/advisory_lock/i.test(text)) return false;
  const code = codeOf(text);
  return /\bpg_(try_)?advisory_lock(_shared)?"?\s*\(/i.test(code) && !/\bpg_advisory_unlock/i.test(code);
}
