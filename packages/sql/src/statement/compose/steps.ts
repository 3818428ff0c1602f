import type { Part } from '../statement.js';
import type { List } from '../values/list.js';

export const END = Symbol('the end of a fragment');
const ONE_MARKER = new Set(['value', 'named', 'packed']);

/** A part in the order of writing. A fragment is followed by its parts, and then by `END`. */
export type Step = Part | typeof END;

/** Without recursion, because a filter that is built up in a loop nests as deep as it is long. */
export function flatten(parts: readonly Part[]): Step[] {
  const steps: Step[] = [];
  const pending: Step[] = parts.toReversed();
  for (let step = pending.pop(); step !== undefined; step = pending.pop()) {
    if (step !== '') steps.push(step);
    if (typeof step !== 'object' || step.kind !== 'fragment') continue;
    pending.push(END);
    for (let at = step.parts.length - 1; at >= 0; at--) pending.push(step.parts[at] as Part);
  }
  return steps;
}

/** The longest lists, as many as it takes to come under the cap. A marker per item lets the warehouse skip files. */
export function listsToPack(steps: readonly Step[], maxParameters: number): ReadonlySet<List> {
  const lists = steps.filter((step) => typeof step === 'object' && step.kind === 'list');
  let count = lists.reduce((sum, list) => sum + list.items.length, 0);
  for (const step of steps) if (typeof step === 'object' && ONE_MARKER.has(step.kind)) count++;
  const packed = new Set<List>();
  for (const list of lists.sort((a, b) => b.items.length - a.items.length)) {
    if (count <= maxParameters || list.items.length === 0) break;
    packed.add(list);
    count -= list.items.length - 1;
  }
  return packed;
}
