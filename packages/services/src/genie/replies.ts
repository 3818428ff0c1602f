import { array, boolean, lazy, nullable, number, object, type output, refine, regex, string, unknown } from 'zod/mini';
import { maybe } from '../shared/json.js';

/** An id that is safe in a path. */
export const Id = lazy(() => string().check(regex(/^[\w-]+$/)));

/** The reply to a question. `id` is the older name of `message_id`. */
export const Asked = lazy(() => object({ conversation_id: maybe(Id), message_id: maybe(Id), id: maybe(Id) }));

/** A part of an answer. */
const Attachment = lazy(() =>
  object({
    attachment_id: maybe(string()),
    text: maybe(object({ content: maybe(string()), purpose: maybe(string()) })),
    suggested_questions: maybe(object({ questions: maybe(array(string())) })),
    query: maybe(
      object({
        query: maybe(string()),
        statement_id: maybe(string()),
        query_result_metadata: maybe(object({ row_count: maybe(number()), is_truncated: maybe(boolean()) })),
      }),
    ),
  }),
);
export type Attachment = output<typeof Attachment>;

/** A question and its answer so far. */
export const messageFields = () => ({
  status: maybe(string()),
  attachments: maybe(array(Attachment)),
  error: maybe(object({ type: maybe(string()), error: maybe(string()) })),
});
export const Message = lazy(() => object(messageFields()));
export type Message = output<typeof Message>;

const Chunk = lazy(() =>
  object({
    data_array: maybe(array(array(unknown()))),
    /** The form that older workspaces send. */
    data_typed_array: maybe(array(object({ values: maybe(array(nullable(object({ str: maybe(string()) })))) }))),
    next_chunk_index: maybe(number()),
  }),
);
/** Only the first chunk, that of an empty result, may come without rows. */
export const LaterChunk = lazy(() => Chunk.check(refine((chunk) => chunk.data_array ?? chunk.data_typed_array)));

const Column = lazy(() => object({ name: maybe(string()), type_text: maybe(string()), type_name: maybe(string()) }));

const Statement = lazy(() =>
  object({
    statement_id: maybe(string()),
    status: object({
      state: string(),
      error: maybe(object({ error_code: maybe(string()), message: maybe(string()) })),
    }),
    manifest: maybe(
      object({
        schema: maybe(object({ columns: maybe(array(Column)) })),
        total_row_count: maybe(number()),
        truncated: maybe(boolean()),
      }),
    ),
    result: maybe(Chunk),
  }),
);
export type Statement = output<typeof Statement>;

export const QueryResult = lazy(() => object({ statement_response: Statement }));
