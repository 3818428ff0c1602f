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
  #isCut = false;
  /** By each choice's index, whether it has had its finish reason. */
  readonly #choices = new Map<unknown, boolean>();

  /** The answer is complete, although the closing `[DONE]` may be missing. */
  get isWhole(): boolean {
    if (this.#isCut) return false;
    return this.#sawLastEvent || (this.#choices.size > 0 && [...this.#choices.values()].every(Boolean));
  }

  /** Takes what was left of an event when the stream ended. No client sees it, so it can only spoil the answer. */
  noteUnfinished({ event, data }: EventSourceMessage): void {
    const value = parseJsonObject(data);
    this.failure ??= failureOf(event, value, data);
    if (!value && !'[DONE]'.startsWith(data.trim())) this.#isCut = true;
  }

  note({ event: name, data }: EventSourceMessage): void {
    if (data.trim() === '[DONE]') this.isClosed = true;
    const value = parseJsonObject(data);
    this.failure ??= failureOf(name, value, data);
    const event = StreamEvent.safeParse(value ?? {}).data;
    if (!event) this.failure ??= 'one of its events could not be read.';
    if (LAST_EVENTS.includes(event?.type)) this.#sawLastEvent = true;
    for (const { index = 0, finish_reason } of event?.choices ?? []) {
      this.#choices.set(index, this.#choices.get(index) || Boolean(finish_reason));
    }
  }
}

function failureOf(name: string | undefined, value: unknown, data: string): string | undefined {
  return failureInEvent(value) ?? (name === 'error' ? reasonOf(value ?? (data.trim() || undefined)) : undefined);
}
