import type { Refusal, Span, Writer } from './write.js';

/** Refuses a statement with more parameters, or more text in them, than the warehouse takes. */
export function checkLimits(writer: Writer, maxCount: number, maxCharacters: number): Refusal | undefined {
  const { parameters, spans } = writer;
  if (parameters.size > maxCount) {
    const reason =
      `The statement has ${parameters.size} parameters and the limit is ${maxCount}. Use sql.list() for an IN ` +
      'filter and sql.rows() for rows. If your warehouse takes more, raise its `maxParameters` option.';
    return { reason };
  }
  let characters = 0;
  // A warehouse reported 9 more characters than one value had, so names and types seem to count.
  for (const { name, type = '', text } of parameters.values()) characters += (name + type).length + (text?.length ?? 0);
  if (characters <= maxCharacters) return undefined;
  const reason =
    `The statement's parameters have ${characters} characters and the limit is ${maxCharacters}. ` +
    `${howToFit(spans, characters - maxCharacters)} If your warehouse takes more, raise its ` +
    '`maxParameterCharacters` option.';
  return { reason };
}

function howToFit(spans: readonly Span[], excess: number): string {
  for (const { part } of spans) {
    const items = part.kind === 'list' && part.items.map(({ text }) => JSON.stringify(text).length + 1);
    const sizes = items || ('sizes' in part && part.sizes);
    const count = sizes ? longestRun(sizes, sizes.reduce((sum, size) => sum + size, 0) - excess) : 0;
    if (count === 0) continue;
    return part.kind === 'list'
      ? `About ${count} items of sql.list() would fit: send that many at a time, or put them in a table and join it.`
      : `About ${count} rows of sql.rows() would fit: send that many at a time.`;
  }
  return 'Send less at a time, or upload large data to a volume. A byte counts as up to two characters.';
}

/** The largest count for which any run of that many neighbouring items fits, so that the advice holds for each batch. */
function longestRun(sizes: readonly number[], room: number): number {
  let count = sizes.length - 1;
  for (let start = 0, end = 0, sum = 0; end < sizes.length && count > 0; end++) {
    for (sum += sizes[end] as number; sum > room && start <= end; sum -= sizes[start++] as number) {
      count = Math.min(count, end - start);
    }
  }
  return Math.max(count, 0);
}
