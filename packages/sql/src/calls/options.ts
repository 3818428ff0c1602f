import { type CallLimits, checkCallOptions, type OptionTerms, rules } from '@lakeauth/core/internal';
import type { RowSchema } from '../results/schema.js';
import type { Row, ValueOptions } from '../results/values.js';
import { maxRowsRule, valuesRule } from '../settings.js';

/** Options of every call. */
export interface StatementOptions {
  /** Aborting cancels the statement on the warehouse, and the call rejects with the signal's reason. */
  signal?: AbortSignal;
  /** The deadline of the whole call. Passing it cancels the statement on the warehouse. */
  timeoutMs?: number;
  /** Labels for the query history. Keys have letters, digits and underscores. */
  tags?: Readonly<Record<string, string>>;
}

/** Options of a call that returns rows. */
export interface QueryOptions<T = Row> extends StatementOptions {
  /** Fail with `RESULT_TOO_LARGE` past this many rows. Streams have no limit unless it is given here. */
  maxRows?: number;
  /** Checks each row, and gives it its type. */
  schema?: RowSchema<T>;
  /** Overrides the warehouse's `values`, key by key. */
  values?: ValueOptions;
}

const TERMS: OptionTerms = {
  name: 'A SQL call',
  code: 'CONFIG_INVALID',
  unknown: 'warn',
  own: {
    tags: rules.custom((value) => Object(value) === value, 'must be an object of strings'),
    maxRows: maxRowsRule(),
    schema: rules.custom(
      (value) => '~standard' in Object(value),
      'must be a Standard Schema for one row, such as z.object({ ... })',
    ),
    values: valuesRule(),
  },
};

/** Refuses options that are wrong, all at once. */
export function checkOptions(options: QueryOptions<unknown>): CallLimits {
  return checkCallOptions(options, TERMS);
}
