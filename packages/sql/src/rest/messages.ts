// Named imports let the build keep only the parts of zod in use.
import {
  array,
  boolean,
  gte,
  type infer as Infer,
  int,
  looseObject,
  nullish,
  record,
  refine,
  string,
  unknown,
} from 'zod/mini';

// The Statement Execution API's replies. Nearly every field is optional there, and a count of zero may be left out.

const count = nullish(int().check(gte(0)));
const text = nullish(string());
const flag = nullish(boolean());

/** Where a chunk lies in its result, and which comes next. */
const position = { chunk_index: count, row_offset: count, row_count: count, next_chunk_index: count };

/** One chunk of a result: inline, or as links to files. */
export const ResultData = looseObject({
  ...position,
  /** An Arrow stream, in base64. */
  attachment: text,
  external_links: nullish(
    array(looseObject({ ...position, external_link: string(), http_headers: nullish(record(string(), string())) })),
  ),
  /** Rows as JSON, which we never ask for. */
  data_array: nullish(array(unknown())),
});

const Manifest = looseObject({
  schema: looseObject({ columns: nullish(array(looseObject({ name: text, type_text: text, type_name: text }))) }),
  total_row_count: count,
  total_chunk_count: count,
  chunks: nullish(array(looseObject(position))),
  truncated: flag,
  result_compression: text,
  /** The statement is a PUT, GET or REMOVE. */
  is_volume_operation: flag,
});

/** The part of the reply to a submission or a poll that says how the statement stands. */
export const StatementResponse = looseObject({
  statement_id: text,
  status: looseObject({
    state: string(),
    sql_state: text,
    error: nullish(looseObject({ error_code: nullish(unknown()), message: text })),
  }),
});

/** The rest of that reply, once the statement has succeeded. */
export const StatementResult = looseObject({ manifest: Manifest, result: nullish(ResultData) });

/** The reply to a cancel. */
export const Acknowledgement = looseObject({}).check(refine((reply) => !reply.error_code));

export type ResultData = Infer<typeof ResultData>;
export type StatementResponse = Infer<typeof StatementResponse>;
export type StatementResult = Infer<typeof StatementResult>;

/** How a result is handed over. Real-time warehouses take only the first, and the others only the second. */
export type Disposition = 'INLINE' | 'EXTERNAL_LINKS';
