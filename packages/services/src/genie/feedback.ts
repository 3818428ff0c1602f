import { rules } from '@lakeauth/core/internal';
import { acknowledged } from '../shared/service-call.js';
import { genieCall, messagePath, type SpaceActor } from './space.js';
import type { GenieFeedbackOptions, GenieMessageIds, GenieRating } from './types.js';

const OPTIONS = { comment: rules.text() };
const RATINGS: readonly GenieRating[] = ['positive', 'negative', 'none'];

export function feedback(
  actor: SpaceActor,
  ids: GenieMessageIds,
  rating: GenieRating,
  options: GenieFeedbackOptions,
): Promise<void> {
  // A rating replaces the one before it, but a comment may be added to those that are there.
  const idempotent = !options?.comment;
  const effect = idempotent ? 'repeatable' : 'write';
  const call = genieCall(actor, { action: 'genie.feedback', subject: 'The feedback', effect, options: OPTIONS });
  return call.perform(options, async () => {
    const path = `${messagePath(call, actor, ids)}/feedback`;
    if (!RATINGS.includes(rating)) throw call.invalid("the rating must be 'positive', 'negative' or 'none'.");
    const json = { rating: rating.toUpperCase(), comment: options.comment || undefined };
    await call.request(path, { method: 'POST', json, idempotent }, acknowledged);
  });
}
