const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/** JSON text with every number in quotes, so that parsing it rounds nothing. */
export function quoteNumbers(text: string): string {
  return text.replace(STRING_OR_NUMBER, (piece) => (piece.startsWith('"') ? piece : `"${piece}"`));
}

const STRING_OR_PUNCTUATION = /"[^"\\]*(?:\\.[^"\\]*)*"|[[\]{},:]/g;

/** The items of a valid JSON array, or an object's keys and values by turns, each exactly as it was written. */
export function partsOf(text: string): string[] {
  const parts: string[] = [];
  let [depth, start] = [0, 0];
  for (const { 0: piece, index } of text.matchAll(STRING_OR_PUNCTUATION)) {
    if (piece.startsWith('"')) continue;
    if (piece === '[' || piece === '{') {
      if (depth++ === 0) start = index + 1;
      continue;
    }
    if (depth === 1) {
      parts.push(text.slice(start, index).trim());
      start = index + 1;
    }
    if (piece === ']' || piece === '}') depth--;
  }
  return parts.filter(Boolean);
}
