import type { CallOptions } from '../shared/service-call.js';

/** Names one question and its answer. */
export interface GenieMessageIds {
  readonly conversationId: string;
  readonly messageId: string;
}

/** Options of `resume`, and of `ask`. */
export interface GenieCallOptions extends CallOptions {
  /** Hears each new status, such as `ASKING_AI` or `EXECUTING_QUERY`. If it throws or rejects, the call fails. */
  onStatus?: (status: string, ids: GenieMessageIds) => unknown;
  /** Accepts a result that Genie cut short, which is otherwise `RESULT_TOO_LARGE`. */
  allowTruncated?: boolean;
}

/** What Genie answered. */
export interface GenieAnswer extends GenieMessageIds {
  /** The answer in words. It is empty when Genie gave only rows, or only asked a question back. */
  readonly text: string;
  /** The query that Genie ran, if it ran one. */
  readonly sql: string | undefined;
  /** Each `type` is in Databricks SQL, such as `DECIMAL(10,2)`. */
  readonly columns: { readonly name: string; readonly type: string }[];
  /** With the values that a warehouse's `query` gives by default. */
  readonly rows: Record<string, unknown>[];
  /** There were more rows than these. It can be true only with `allowTruncated`. */
  readonly truncated: boolean;
  /** Questions that Genie asks back or suggests. */
  readonly followUps: string[];
}

/** What the asker thinks of an answer. `none` withdraws an earlier rating. */
export type GenieRating = 'positive' | 'negative' | 'none';

/** Options of `feedback`. */
export interface GenieFeedbackOptions extends CallOptions {
  /** Words to go with the rating. */
  comment?: string;
}

/** An earlier conversation. */
export interface GenieConversation {
  readonly conversationId: string;
  /** Genie takes it from the first question. */
  readonly title: string;
  readonly createdAt: Date | undefined;
}

/** An earlier question, with its answer so far. Pass it to `resume` for the rows, or for the reason that it failed. */
export interface GenieMessage extends GenieMessageIds, Pick<GenieAnswer, 'text' | 'sql' | 'followUps'> {
  readonly question: string;
  /** Such as `COMPLETED`, `FAILED` or `EXECUTING_QUERY`. */
  readonly status: string;
  readonly rating: GenieRating;
  readonly createdAt: Date | undefined;
}

/** A Genie space as one identity. */
export interface GenieSpace {
  /** Asks a question, in a new conversation unless one is named, and waits for the answer and its rows. */
  ask(question: string, options?: GenieCallOptions & { conversationId?: string }): Promise<GenieAnswer>;
  /** Waits for the answer to an earlier question. A failed `ask` has both ids on its error once Genie took the question. */
  resume(ids: GenieMessageIds, options?: GenieCallOptions): Promise<GenieAnswer>;
  /** Rates an answer, for those who maintain the space. */
  feedback(ids: GenieMessageIds, rating: GenieRating, options?: GenieFeedbackOptions): Promise<void>;
  /** This identity's own conversations, fetched a page at a time. */
  conversations(options?: CallOptions): AsyncGenerator<GenieConversation, void, undefined>;
  /** The messages of one conversation, fetched a page at a time. */
  messages(conversationId: string, options?: CallOptions): AsyncGenerator<GenieMessage, void, undefined>;
}
