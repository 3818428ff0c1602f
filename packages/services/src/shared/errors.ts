import { LakeauthError, type Secret } from '@lakeauth/core';
import { type Reply, replyDetail } from '@lakeauth/core/internal';

/** The error for a reply that core passed on: one that is no refusal of the identity, and no outage. */
export function errorOf(reply: Reply, work: string, token: Secret): LakeauthError {
  const { status, body } = reply;
  const detail = replyDetail(reply, [token]);
  const said = `(HTTP ${status}: ${detail})`;
  // The Jobs API says 400 for an id that it does not know.
  if (status === 404 || (status === 400 && /^(Job|Run):? \d+ (in job: \d+ )?does(n't| not) exist/.test(detail))) {
    return new LakeauthError('NOT_FOUND', `${work} found nothing ${said}. Check the name or id, and who is acting.`);
  }
  if (status === 409 || status === 412 || (status === 400 && body.includes('FILES_API_DIRECTORY_IS_NOT_EMPTY'))) {
    return new LakeauthError('CONFLICT', `${work} conflicts with what is there ${said}.`);
  }
  return new LakeauthError('REQUEST_FAILED', `${work} failed ${said}.`, { status: status === 416 ? 416 : undefined });
}

type Ids = Pick<LakeauthError, 'conversationId' | 'messageId' | 'runId' | 'idempotencyToken'>;

/** Puts on a call's error the ids with which its caller can carry on. `ids` is read when the call fails. */
export async function withIds<T>(result: Promise<T>, ids: Ids, signal: AbortSignal | undefined): Promise<T> {
  try {
    return await result;
  } catch (error) {
    if (!(error instanceof LakeauthError) || error === signal?.reason) throw error;
    // A copy, because a provider gives one error to every call that waited for the same token.
    const copy = Object.setPrototypeOf(
      new LakeauthError(error.code, error.message, error),
      Object.getPrototypeOf(error),
    );
    throw Object.assign(copy, error, ids, { stack: error.stack });
  }
}
