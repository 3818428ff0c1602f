const WORDS = /^(placeholder|(replace|change)[_-]?me|your[_-][\w-]*(id|name|endpoint|here))$/i;

/** Whether a template left this in place of a resource's id, name or path, or of a part of one. */
export function isPlaceholder(value: string): boolean {
  return /[<>]|\{[\w-]+\}/.test(value) || value.split(/[./]/).some((part) => WORDS.test(part.trim()));
}
