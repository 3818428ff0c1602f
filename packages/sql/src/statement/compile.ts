import { groupExpressions } from './compose/expressions.js';
import { Layout } from './compose/layout.js';
import { checkLimits } from './compose/limits.js';
import { checkPlacement } from './compose/placement.js';
import { groupQueries } from './compose/queries.js';
import { type Parameter, type Refusal, Writer } from './compose/write.js';
import { partOf } from './statement.js';
import { type Classification, classify } from './syntax/effect.js';

export type { Parameter };

/** A statement ready to send, or the reason why it must not be. */
export interface Compiled extends Classification {
  /** With markers, never values. */
  readonly text: string;
  readonly parameters: readonly Parameter[];
  /** The text of every bound value, packed ones included, to keep out of error messages. */
  readonly values: readonly string[];
  readonly problem?: string;
}

const EXCERPT_LENGTH = 60;

/** Turns a statement into text and named parameters. It never throws, so that the caller can audit a refusal. */
export function compile(statement: unknown, maxParameters: number, maxParameterCharacters = 1_048_576): Compiled {
  const root = partOf(statement);
  if (!root) {
    const problem = 'A statement must be made with the sql tag: write sql`...`, or sql.unsafe(text) for trusted text.';
    return { text: '', parameters: [], values: [], effect: 'unknown', stateless: true, problem };
  }
  const writer = new Writer(root, maxParameters);
  const layout = new Layout(writer.text, writer.spans, writer.refusals);
  // After a refusal, parts may lie inside quotes and have no tokens of their own.
  if (writer.refusals.length === 0) {
    checkPlacement(layout, writer.named);
    groupExpressions(layout);
    groupQueries(layout);
  }
  if (layout.tokens.length === 0) layout.refuse('The statement is empty.');
  if (!writer.text.isWellFormed()) layout.refuse('The text has half of a surrogate pair, which UTF-8 cannot carry.');
  const refusal = layout.refusals[0] ?? checkLimits(writer, maxParameters, maxParameterCharacters);
  const { keyword, effect, stateless } = classify(layout.tokens);
  const [text, parameters] = [layout.finalText(), [...writer.parameters.values()]];
  const problem = refusal && describe(refusal, writer);
  return { text, parameters, values: valuesOf(writer), keyword, effect, stateless, problem };
}

function valuesOf({ parameters, spans }: Writer): string[] {
  const values: string[] = [];
  for (const { text } of parameters.values()) if (text) values.push(text);
  for (const { part } of spans) {
    if (part.kind === 'packed') for (const text of part.texts) values.push(text);
    if (part.kind === 'list') for (const { text } of part.items) if (text) values.push(text);
  }
  return values;
}

/** Adds the text that leads up to the trouble, as its author wrote it: with `${…}` for each value and name. */
function describe({ reason, at }: Refusal, { text, spans }: Writer): string {
  if (at === undefined) return reason;
  let written = '';
  let from = 0;
  for (const { part, start, end } of spans) {
    if (end > at || (part.kind === 'fragment' && start < end)) continue;
    written += `${text.slice(from, start)}\${…}`;
    from = end;
  }
  written = (written + text.slice(from, at)).replace(/\s+/g, ' ').trim();
  const excerpt = written.length > EXCERPT_LENGTH ? `…${written.slice(-EXCERPT_LENGTH)}` : written;
  return `${reason} The place is at the end of: ${excerpt.toWellFormed()}`;
}
