import { parseJsonObject } from '@lakeauth/core/internal';
import type { EventSourceMessage } from 'eventsource-parser';
import { array, lazy, object, unknown } from 'zod/mini';
import { maybe } from '../shared/json.js';
import { failureInEvent, reasonOf } from './failure.js';
import { Said } from './replies.js';

const LAST_EVENTS: readonly unknown[] = ['response.completed', 'response.incomplete', 'message_stop'];

const Choice = lazy(() => object({ index: maybe(unknown()), delta: maybe(Said), finish_reason: maybe(unknown()) }));
const StreamEvent = lazy(() => object({ type: maybe(unknown()), choices: maybe(array(Choice)) }));

/** What a stream's events have said about its end. */
export class Progress {
  failure: string | undefined;
  /** Nothing more will come. */
  isClosed = false;
  #sawLastEvent = false;
  /** By each choice's index, whether it has had its finish reason. */
  readonly #choices = new Map<unknown, boolean>();

  /** The answer is complete, although the closing `[DONE]` may be missing. */
  get isWhole(): boolean {
    return this.#sawLastEvent || (this.#choices.size > 0 && [...this.#choices.values()].every(Boolean));
  }

  note({ event: name, data }: EventSourceMessage): void {
    if (data.trim() === '[DONE]') this.isClosed = true;
    const value = parseJsonObject(data);
    this.failure ??= failureInEvent(value) ?? (name === 'error' ? reasonOf(value ?? data) : undefined);
    const event = StreamEvent.safeParse(value ?? {}).data;
    if (!event) this.failure ??= 'one of its events could not be read.';
    if (LAST_EVENTS.includes(event?.type)) this.#sawLastEvent = true;
    for (const { index = 0, finish_reason } of event?.choices ?? []) {
      this.#choices.set(index, this.#choices.get(index) || Boolean(finish_reason));
    }
  }
}
