import { LakeauthError } from '@lakeauth/core';
import { Failure, parseJsonObject } from '@lakeauth/core/internal';
// Named imports let the build keep only the parts of zod in use.
import { nullable, optional, pipe, transform, type ZodMiniOptional, type ZodMiniType } from 'zod/mini';

// A reply's schema lists only the fields that we read. Any other field is ignored. Each schema is `lazy`, since
// building them all would double the time that this package takes to import.

/** A field that may be absent or null. Either reads as undefined. */
export function maybe<T>(schema: ZodMiniType<T>): ZodMiniOptional<ZodMiniType<T | undefined>> {
  const orUndefined = transform((value: T | null) => value ?? undefined);
  return optional(pipe(nullable(schema), orUndefined));
}

/** Reads a JSON reply of this shape. Any other body counts as a reply that was lost. */
export function json<T>(
  schema: ZodMiniType<T>,
  prepare = (text: string) => text,
): (response: Response) => Promise<T | Failure> {
  return async (response) => {
    const value = parseJsonObject(prepare(await response.text()));
    // An error under status 200 would pass for an empty page, whose fields are all optional.
    return value?.error_code ? unreadable() : checked(schema, value);
  };
}

export function checked<T>(schema: ZodMiniType<T>, value: unknown): T | Failure {
  const result = schema.safeParse(value);
  return result.success ? result.data : unreadable(result.error.issues[0]?.path.join('.'));
}

/** For a reply that is not what its API sends. It names the field at fault, and never a value. */
export function unreadable(field?: string): Failure {
  const message = `The workspace's reply was incomplete, or not the JSON expected${field ? ` (at ${field})` : ''}.`;
  return new Failure(new LakeauthError('UNAVAILABLE', message), 'unknown', 'back-off');
}
