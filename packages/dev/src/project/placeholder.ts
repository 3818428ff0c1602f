const WORDS = /^(placeholder|(replace|change)[_-]?me|your[_-][\w-]*(id|name|endpoint|here))$/i;

/** Whether a template left this in place of a resource's id, name or path, or of a part of one. */
export function isPlaceholder(value: string): boolean {
  return /[<>]|\{[\w-]+\}/.test(value) || value.split(/[./]/).some((part) => WORDS.test(part.trim()));
}

/** Stricter, for a variable's value, which may be any text: all of it is a placeholder, or a volume's own name has one. */
export function isOnlyPlaceholder(value: string): boolean {
  const parts = /^\/Volumes\/([^/]+)\/([^/]+)\/([^/]+)\/?$/.exec(value)?.slice(1) ?? [value];
  return parts.some((part) => WORDS.test(part) || /^<[\w -]+>$/.test(part));
}
