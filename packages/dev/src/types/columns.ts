import { lineAt } from '@lakeauth/engine';
import { type Statement, sql } from '@lakeauth/sql';
import { compile, tokenize } from '@lakeauth/sql/internal';
import { type Field, readDataType, repeatedName } from './data-type.js';
import { type Describer, type Description, Refusal } from './describer.js';
import type { Marker, Query } from './query-file.js';
import { QueryError } from './source.js';

const QUERY = /^(?:SELECT|WITH|FROM|VALUES|TABLE)$/;
/** Statements whose effect `@lakeauth/sql` does not claim to know. */
const COMMAND = /^(?:ALTER|ANALYZE|CALL|CREATE|DROP|EXECUTE|OPTIMIZE|REFRESH|REORG|SET|VACUUM)$/;

/** The columns of a query. Any other statement is sent nowhere, and has none. */
export async function findColumns(query: Query, describer: Describer): Promise<{ columns?: Field[]; note?: string }> {
  const statement = withSamples(query, false);
  const { problem, keyword = '', effect } = compile(statement, Number.POSITIVE_INFINITY);
  if (problem) throw misplacedMarker(query, problem);
  if (effect === 'write' || !QUERY.test(keyword)) {
    if (effect !== 'unknown' || COMMAND.test(keyword)) return {};
    throw new QueryError(
      query.line,
      'This is not the start of a statement. Begin with SELECT, WITH, INSERT or the like.',
    );
  }

  const { columns, note } = await describer.describe(statement).catch((error: unknown) => {
    throw error instanceof Refusal
      ? new QueryError(lineOf(query, error), error.message + sampleHint(query, error))
      : error;
  });
  const fields = columns.map(({ name, type }) => ({ name, type: readDataType(type) }));
  const repeated = repeatedName(fields);
  if (repeated !== undefined) {
    throw new QueryError(query.line, `Two columns or fields are named "${repeated}". Rename one with AS.`);
  }
  await requireFixedNames(query, columns, describer);
  return { columns: fields, note };
}

/** The statement with a stand-in for each parameter. `respelt` writes the same values in another way. */
function withSamples({ parts }: Pick<Query, 'parts'>, respelt: boolean): Statement {
  const values = parts.filter((part) => typeof part !== 'string').map((marker) => sampleOf(marker, respelt));
  const texts = parts.filter((part) => typeof part === 'string');
  return sql(Object.assign(texts, { raw: [] }), ...values);
}

/** NULL fits every type, but LIMIT and the like need a real number. A DECIMAL(2,2) cannot hold 1. */
function sampleNumber(type: string): number | null {
  if (/^DECIMAL\((\d+),\s*\1\)/.test(type)) return 0;
  return /INT$|^(?:DECIMAL|FLOAT|DOUBLE)/.test(type) ? 1 : null;
}

function sampleOf({ parameter: { type, default: fallback }, use }: Marker, respelt: boolean): Statement {
  const value = use === 'presence' ? sql.typed(null, 'BOOLEAN') : sql.typed(fallback ?? sampleNumber(type), type);
  if (use === 'list') return sql.list(respelt ? [value, value] : [value]);
  return respelt ? sql`coalesce(${value}, NULL)` : value;
}

/** A column without an alias is named after its expression, values included, so its name would differ at run time. */
async function requireFixedNames(query: Query, columns: Description['columns'], describer: Describer): Promise<void> {
  if (query.parameters.length === 0) return;
  const again = await describer.describe(withSamples(query, true)).catch((error: unknown) => {
    // Some places take only a bare constant.
    if (error instanceof Refusal) return { columns };
    throw error;
  });
  const at = columns.findIndex(({ name }, index) => name !== again.columns[index]?.name);
  if (at < 0) return;
  throw new QueryError(query.line, `Column ${at + 1} would be named after a parameter's value. Name it with AS.`);
}

function textOf(parts: Query['parts']): string {
  return parts.map((part) => (typeof part === 'string' ? part : `:${part.parameter.name}`)).join('');
}

/** The tag refuses a value in some places, and advises on JavaScript. This finds the marker, and advises on SQL. */
function misplacedMarker({ parts, line }: Query, problem: string): QueryError {
  const isRefused = (at: number): boolean => {
    const others = parts.map((part) => (typeof part === 'string' ? part : 'NULL'));
    const alone = [textOf(others.slice(0, at)), parts[at] as Marker, textOf(others.slice(at + 1))];
    return compile(withSamples({ parts: alone }, false), Number.POSITIVE_INFINITY).problem !== undefined;
  };
  const at = parts.findIndex((part, index) => typeof part !== 'string' && isRefused(index));
  if (at < 0) return new QueryError(line, problem);
  const [before, { parameter }] = [textOf(parts.slice(0, at)), parts[at] as Marker];
  const fix = /whole number/.test(problem) ? 'Declare it as INT' : 'For a name, write IDENTIFIER(...) around it';
  const [reason] = problem.split('. ');
  return new QueryError(
    line + lineAt(before, before.length) - 1,
    `:${parameter.name} is misplaced. ${reason}. ${fix}.`,
  );
}

/** The line that the refusal gives, else the first that has the name which it quotes, else the statement's first. */
function lineOf({ parts, line }: Query, { message, line: given }: Refusal): number {
  const text = textOf(parts);
  const quoted = /(?:`[^`]+`\.)*`([^`]+)`|'(?:[^'.]+\.)*([^']+)'/.exec(message);
  const name = quoted?.slice(1).join('').toLowerCase();
  const token = tokenize(text).find(
    ({ start, end }) => text.slice(start, end).replaceAll('`', '').toLowerCase() === name,
  );
  return line + (given ?? lineAt(text, token?.start ?? 0)) - 1;
}

function sampleHint({ parameters }: Query, { message }: Refusal): string {
  const isNull = parameters.some(
    ({ type, default: fallback }) => fallback === undefined && sampleNumber(type) === null,
  );
  return isNull && /null|constant|foldable/i.test(message)
    ? " Parameters are NULL while types are found. If one cannot be, give it a default: -- @param unit STRING = 'day'"
    : '';
}
