import { LakeauthError } from '@lakeauth/core';
import { partsOf } from '../shared/exact-json.js';
import { scalar } from './scalars.js';
import { parseType, type SqlType } from './type-text.js';
import type { GenieAnswer } from './types.js';

/** Turns a row of the API's texts into an object with the values that a warehouse's `query` gives. */
export function rowReader(columns: GenieAnswer['columns']): (cells: readonly unknown[]) => Record<string, unknown> {
  const names = columns.map(({ name }) => name);
  const repeated = names.find((name, at) => names.indexOf(name) !== at);
  if (repeated !== undefined) {
    throw invalid(`has two columns named ${JSON.stringify(repeated)}. Ask Genie to name them apart.`);
  }
  const readers = columns.map(({ name, type: text }) => {
    const type = parseType(text);
    return (cell: unknown): [string, unknown] => {
      try {
        return [name, readValue(type, cell === null || typeof cell === 'string' ? cell : JSON.stringify(cell))];
      } catch {
        // Without the cause, which would quote the value.
        throw invalid(`has a value in ${JSON.stringify(name)} that is not a readable ${text}. Ask for that as text.`);
      }
    };
  });
  return (cells) => {
    if (cells?.length !== columns.length) throw invalid('has a row that does not match its columns. Ask again.');
    return Object.fromEntries(readers.map((read, at) => read(cells[at])));
  };
}

/** Throws if the text is not of this type. */
function readValue(type: SqlType, text: string | null): unknown {
  if (text === null) return null;
  const { name, parts } = type;
  const [first, second] = parts.map((part) => part.type);
  if (!first) return scalar(type, text);

  const nested: unknown = JSON.parse(text);
  if (typeof nested !== 'object' || Array.isArray(nested) !== (name === 'ARRAY')) throw new TypeError(name);
  if (nested === null) return null;
  // Read from the text, since parsing rounds numbers and reorders keys.
  const items = partsOf(text).map(unquote);
  if (Array.isArray(nested)) return items.map((item) => readValue(first, item));
  const entries = new Map(
    items.flatMap((key, at) => (at % 2 ? [] : [[key as string, items[at + 1] ?? null] as const])),
  );
  if (name === 'MAP' && second) {
    const pairs = [...entries].map(([key, item]) => [readValue(first, key), readValue(second, item)]);
    return /^(STRING|(VAR)?CHAR)$/.test(first.name) ? Object.fromEntries(pairs) : pairs;
  }
  const fields = new Set(parts.map(({ field }) => field));
  if (fields.size < parts.length || [...entries.keys()].some((key) => !fields.has(key))) throw new TypeError(name);
  return Object.fromEntries(parts.map(({ field, type }) => [field, readValue(type, entries.get(field) ?? null)]));
}

/** A nested value may come in quotes or bare. */
function unquote(json: string): string | null {
  return json === 'null' || json.startsWith('"') ? JSON.parse(json) : json;
}

function invalid(fault: string): LakeauthError {
  return new LakeauthError('RESULT_INVALID', `Genie's result ${fault}`);
}
