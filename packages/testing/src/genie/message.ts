import { randomBytes } from 'node:crypto';
import type { Principal } from '../auth/principals.js';
import type { Statement } from '../sql/statement.js';
import { inlineResponse } from '../sql/statement-json.js';
import type { Warehouse } from '../sql/warehouse.js';
import { firstMatch } from '../stand-ins.js';
import type { MockGenieSpace } from './options.js';

const MAX_ROWS = 5000;
/** A poll waits this long for a running query, so that a quick one needs only one. */
const POLL_WAIT_MS = 250;

export const newId = (): string => randomBytes(16).toString('hex');

/** One user's thread in one space. */
export interface Conversation {
  readonly id: string;
  readonly space: MockGenieSpace;
  readonly owner: Principal;
  readonly messages: Message[];
}

/** A question, and the scripted answer to it. */
export class Message {
  readonly id = newId();
  readonly queryId = newId();
  readonly created = Date.now();
  readonly #script: Omit<NonNullable<MockGenieSpace['questions']>[number], 'match'>;
  #statement?: Statement;
  rating?: string;

  constructor(
    private readonly warehouse: Warehouse,
    private readonly conversation: Conversation,
    readonly content: string,
  ) {
    const { id, questions } = conversation.space;
    this.#script = firstMatch(questions, content) ?? {
      text: `This is a stand-in for the Genie space ${id}. None of its "questions" matches this one.`,
    };
    this.execute();
  }

  /** Runs the answer's query as the one who asked. Genie's queries only read. */
  execute(): void {
    const { sql } = this.#script;
    const { caller, canUseWarehouse } = this.conversation.owner;
    if (sql && canUseWarehouse) this.#statement = this.warehouse.run(caller, { text: sql, readOnly: true });
  }

  cancel(): void {
    this.#statement?.cancel();
  }

  /** As it is the moment after it was sent. */
  submitted(): object {
    const { id, space } = this.conversation;
    const ids = { id: this.id, message_id: this.id, conversation_id: id, space_id: space.id };
    return { ...ids, content: this.content, created_timestamp: this.created, status: 'SUBMITTED' };
  }

  async polled(): Promise<object> {
    await this.#statement?.wait(POLL_WAIT_MS);
    return this.current();
  }

  current(): object {
    return { ...this.submitted(), ...this.#progress(), feedback: this.rating && { rating: this.rating } };
  }

  /** Nothing when the answer has no query. */
  queryResult(): object | undefined {
    return this.#statement && { statement_response: inlineResponse(this.#statement, MAX_ROWS) };
  }

  #progress(): object {
    const failed = (type: string, error?: string): object => ({ status: 'FAILED', error: { type, error } });
    if (this.#script.sql && !this.#statement) {
      return failed('WAREHOUSE_ACCESS_MISSING_EXCEPTION', 'You do not have permission to use the SQL Warehouse.');
    }
    const { status, error } = this.#statement?.record ?? {};
    if (status === 'running') return { status: 'EXECUTING_QUERY', attachments: this.#query() };
    if (status === 'cancelled') return { status: 'CANCELLED' };
    if (status === 'failed') return { ...failed('SQL_EXECUTION_EXCEPTION', error), attachments: this.#query() };
    return { status: 'COMPLETED', attachments: [...this.#query(), ...this.#texts()] };
  }

  #query(): object[] {
    if (!this.#statement) return [];
    const { record, table } = this.#statement;
    const query = {
      query: record.text,
      description: 'A scripted query of a stand-in for Genie.',
      statement_id: record.id,
      query_result_metadata: table && {
        row_count: Math.min(table.rows.length, MAX_ROWS),
        is_truncated: table.rows.length > MAX_ROWS,
      },
    };
    return [{ attachment_id: this.queryId, query }];
  }

  /** A follow-up comes before the answer, so that a client which takes the first text is caught here. */
  #texts(): object[] {
    const { text, followUps: [asked, ...questions] = [] } = this.#script;
    return [
      asked && { text: { content: asked, purpose: 'FOLLOW_UP_QUESTION' } },
      text && { text: { content: text, purpose: 'TEXT_ATTACHMENT_PURPOSE_ANSWER' } },
      questions.length > 0 && { suggested_questions: { questions } },
    ].flatMap((attachment, at) => (attachment ? { attachment_id: `${this.id.slice(1)}${at}`, ...attachment } : []));
  }
}
