import { type Expression, parseExpression } from '@lakeauth/engine';
import type { Table } from './model.js';
import type { Script } from './script.js';
import { identifier, Unusable } from './sql-text.js';

type Query = Extract<Expression, { kind: 'in' }>['query'];

/**
 * A view's query, made to give the view's columns in their order. A view keeps the columns that its `*` had when it
 * was created, and finds them by name, while its table may since have gained or moved some.
 */
export async function fittedQuery(script: Script, { info, columns }: Table, query: string): Promise<string> {
  const parsed = parseExpression(query);
  if (parsed.kind === 'subquery' && !hasStar(parsed.query)) return query;
  const given = (await script.columnsOf(query)).map((name) => name.toLowerCase());
  const properties = Object(info.properties);
  const recorded: unknown[] = columns.map((_, at) => properties[`view.query.out.col.${at}`]);
  const isRecorded = recorded.every((name) => typeof name === 'string');
  const wanted = (isRecorded ? recorded : columns.map(({ name }) => name)).map((name) => name.toLowerCase());
  const isInPlace = wanted.every((name, at) => name === given[at]);
  if (isInPlace && wanted.length === given.length) return query;
  // Without the record, a view's own names may be other than its query's, so they count only where they agree.
  if ((isRecorded || isInPlace) && wanted.every((name) => given.filter((one) => one === name).length === 1))
    return `SELECT ${wanted.map(identifier).join(', ')} FROM (\n${query}\n)`;
  throw new Unusable("It is not certain which of its query's columns it shows.");
}

/** Whether the tables, and not the text alone, decide which columns the query gives. */
function hasStar({ body }: Query): boolean {
  if (body.kind === 'select') return body.items.some(({ kind }) => kind === 'star');
  return hasStar(body.kind === 'set' ? body.left : body);
}
