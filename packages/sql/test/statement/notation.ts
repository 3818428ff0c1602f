import { sql } from '../../src/index.js';
import { compile } from '../../src/statement/compile.js';

/** Reads `a AND {b OR c}` as a template with a nested fragment. */
export function fragmentOf(notation) {
  const open = [[]];
  const close = () => {
    const items = open.pop();
    const pieces = items.filter((_, at) => at % 2 === 0);
    return sql(Object.assign(pieces, { raw: [] }), ...items.filter((_, at) => at % 2 === 1));
  };
  for (const piece of notation.split(/([{}])/)) {
    if (piece === '{') open.push([]);
    else if (piece === '}') open.at(-2).push(close());
    else open.at(-1).push(piece);
  }
  return close();
}

export const composed = (notation) => compile(fragmentOf(notation), 256);
