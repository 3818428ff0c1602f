import { LakeauthError } from '../errors/lakeauth-error.js';
import { type Rule, rules } from '../settings/rules.js';
import { refuseUnknownOptions, warnOfUnknownOptions } from '../settings/unknown-options.js';

/** The options that every call takes. */
export interface CallLimits {
  readonly signal?: AbortSignal;
  readonly timeoutMs?: number;
}

/** How one kind of call has its options checked. Each kind keeps the code and the strictness that it was released with. */
export interface OptionTerms {
  /** Starts a message, as in "volume.upload()". */
  readonly name: string;
  /** Its own options. One without a rule is checked where it is used. */
  readonly own?: Readonly<Record<string, Rule<unknown> | undefined>>;
  readonly code?: 'PARAMETER_INVALID' | 'CONFIG_INVALID';
  readonly unknown: 'warn' | 'refuse';
}

/** By its shape, because a test runner or a DOM library may bring its own class. */
function isSignal(value: unknown): boolean {
  const { throwIfAborted, addEventListener } = Object(value);
  return typeof throwIfAborted === 'function' && typeof addEventListener === 'function';
}

const LIMITS: Readonly<Record<keyof CallLimits, Rule<unknown>>> = {
  signal: rules.custom(isSignal, "must be an AbortSignal, such as a controller's `signal`"),
  timeoutMs: rules.custom((value) => typeof value === 'number' && value > 0, 'must be a number above 0'),
};

/** The one check of a call's options. It names every fault at once, and null counts as not set. */
export function checkCallOptions(options: unknown, terms: OptionTerms): CallLimits {
  const { name, code = 'PARAMETER_INVALID' } = terms;
  const isRecord = typeof options === 'object' && options !== null && !isSignal(options);
  if (!isRecord && terms.unknown === 'refuse') {
    throw new LakeauthError(code, `${name}: its options must be an object, such as { signal }.`);
  }
  // `list.map(db.query)` passes an index here, which has always been ignored.
  const given = (isRecord ? options : isSignal(options) ? { AbortSignal: options } : {}) as Record<string, unknown>;
  const known: OptionTerms['own'] & object = { ...terms.own, ...LIMITS };
  (terms.unknown === 'warn' ? warnOfUnknownOptions : refuseUnknownOptions)(name, given, Object.keys(known));

  const faults: string[] = [];
  for (const option in known) {
    const result = given[option] == null ? undefined : known[option]?.safeParse(given[option]);
    if (result?.success === false) faults.push(`\`${option}\` ${result.error.issues[0]?.message}.`);
  }
  if (faults.length > 0) throw new LakeauthError(code, `${name}: ${faults.join(' ')}`);
  return { signal: given.signal ?? undefined, timeoutMs: given.timeoutMs ?? undefined } as CallLimits;
}
