import { fitsBits, type Invalid, invalid, MAX_DECIMAL_DIGITS, type Value, value } from '../value.js';
import { decimalShape } from './typed.js';

/** The items of an IN filter, with the one type that holds them all. */
export interface List {
  readonly kind: 'list';
  readonly type: string;
  readonly items: readonly Value[];
}

const INTEGER_DIGITS: Record<string, number> = { TINYINT: 3, SMALLINT: 5, INT: 10, BIGINT: 19 };

/** Mixed types are refused at any length, so that a list means the same whether it is bound item by item or packed. */
export function listOf(items: readonly (Value | Invalid)[]): List | Invalid {
  const values: Value[] = [];
  let type: string | undefined;
  const hasIntegers = items.some((item) => item.kind === 'value' && (item.type ?? '') in INTEGER_DIGITS);
  for (const [index, given] of items.entries()) {
    const item = hasIntegers && isBigIntText(given) ? value('BIGINT', given.text) : given;
    if (item.kind === 'invalid') return { ...item, reason: `at index ${index} of sql.list(), ${item.reason}` };
    values.push(item);
    if (item.type === undefined || item.type === type) continue;
    const wider = type === undefined ? item.type : widen(type, item.type);
    if (!wider) return invalid(`sql.list() mixes ${type} and ${item.type} (at index ${index}). Give it one type`);
    type = wider;
  }
  const rounded = type === 'DOUBLE' ? values.findIndex(isTooLongForDouble) : -1;
  if (rounded >= 0) {
    return invalid(
      `sql.list() mixes DOUBLE with an integer that it would round (at index ${rounded}). Give it one type`,
    );
  }
  return { kind: 'list', type: type ?? 'STRING', items: values };
}

/** A BIGINT column gives a number where that is exact, and text like this otherwise. */
function isBigIntText(item: Value | Invalid): item is Value {
  if (item.kind !== 'value' || item.type !== 'STRING' || !/^-?[1-9]\d{15,18}$/.test(item.text ?? '')) return false;
  return !Number.isSafeInteger(Number(item.text)) && fitsBits(BigInt(item.text as string), 64);
}

function isTooLongForDouble({ type, text }: Value): boolean {
  return type !== 'DOUBLE' && /^-?\d+$/.test(text ?? '') && !Number.isSafeInteger(Number(text));
}

function widen(a: string, b: string): string | undefined {
  const [first, second] = [exactShape(a), exactShape(b)];
  if (!first || !second) {
    const numeric = (type: string): boolean => type === 'FLOAT' || type === 'DOUBLE' || !!exactShape(type);
    return numeric(a) && numeric(b) ? 'DOUBLE' : undefined;
  }
  if (a in INTEGER_DIGITS && b in INTEGER_DIGITS) return first.whole > second.whole ? a : b;
  const scale = Math.max(first.scale, second.scale);
  const precision = Math.max(first.whole, second.whole) + scale;
  return precision <= MAX_DECIMAL_DIGITS ? `DECIMAL(${precision},${scale})` : undefined;
}

function exactShape(type: string): { whole: number; scale: number } | undefined {
  const whole = INTEGER_DIGITS[type];
  return whole ? { whole, scale: 0 } : decimalShape(type);
}

/**
 * The text before and after the marker of a subquery that reads a list from one JSON parameter.
 * The items are JSON strings, since JSON numbers may be rounded.
 */
export function unpacking({ type }: List): [before: string, after: string] {
  const [before, after] = ['SELECT explode(from_json(', ", 'ARRAY<STRING>'))"];
  if (type === 'STRING') return [before, after];
  const item = type === 'BINARY' ? 'unhex(item)' : `CAST(item AS ${type})`;
  return [`SELECT ${item} FROM (${before}`, `${after} AS item) AS items`];
}
