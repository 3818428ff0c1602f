import { type Invalid, invalid } from '../value.js';
import { unclosedTail } from './lexer.js';

// Not \b: in SQL it is meant as the edge of a word, and JavaScript would send a backspace.
const KEPT = /[\\'"`$nrtfv0xu]/;
const LINE_BREAK = /[\r\n\u2028\u2029]/;

/** A piece of a template, unless JavaScript has silently dropped one of its backslashes where that matters. */
export function checkEscapes(template: TemplateStringsArray, at: number): string | Invalid {
  // Undefined when the piece has an escape that JavaScript cannot read, such as \1.
  const cooked: string | undefined = template[at];
  const raw = template.raw[at] ?? '';
  const lost = raw.includes('\\') ? lostEscape(template.slice(0, at).join(' '), raw) : undefined;
  if (cooked !== undefined && lost === undefined) return cooked;
  if (lost && LINE_BREAK.test(lost)) {
    return invalid('a comment ends in a backslash, which would make the next line part of it. Remove the backslash');
  }
  // Doubling alone is not enough, because SQL's ordinary quotes drop a backslash too.
  return invalid(
    `JavaScript does not keep the backslash of ${lost ?? 'an escape'} in the text. Double it and put r before the ` +
      "quotes, as in r'\\\\d', or bind the string as a value, as in String.raw`\\d`",
  );
}

function lostEscape(earlier: string, raw: string): string | undefined {
  for (const { 0: match, 1: escaped, index } of raw.matchAll(/\$\\\{|\\(.)/gsu)) {
    if (!escaped || KEPT.test(escaped)) continue;
    const before = raw.slice(0, index).replace(/\\(.)/gs, (_, char: string) => (/[nr]/.test(char) ? '\n' : char));
    const open = unclosedTail(`${earlier} ${before}`);
    const isHarmless = open.startsWith('/*') && !/^(?:\*\/|\/\*)$/.test(raw[index - 1] + escaped);
    if (LINE_BREAK.test(escaped) ? open.startsWith('--') : !open.startsWith('--') && !isHarmless) return match;
  }
  return undefined;
}
