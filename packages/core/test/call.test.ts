import { LakeauthError, Secret } from '@lakeauth/core';
import { assertProvider, Call, credentialFor, errorFor, Failure, retry } from '@lakeauth/core/internal';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { failureOf } from '../../../tests/support/printed.js';
import { renewCredential } from '../src/identity/credential.js';
import { providerOf } from './support/stub.js';

// The rules of resending and reporting, with no network.

const waits = vi.hoisted(() => []);
vi.mock('../src/time/abort.js', async (original) => ({
  ...(await original()),
  sleep: async (ms) => void waits.push(ms),
}));
beforeEach(() => void waits.splice(0));

const error = (code, options) => new LakeauthError(code, 'It broke. Try again later.', options);
const failed = (state, remedy, retryAfter) => new Failure(error('UNAVAILABLE'), state, remedy, retryAfter);
const WRITE = { subject: 'The write' };
const READ = { subject: 'The read', readOnly: true };

describe('the retry loop', () => {
  /** How many tries a failure gets if it lasts for 20, and how often the token is renewed. */
  async function tries(failure, terms = {}, { remainingMs = 60_000, renew = async () => true } = {}) {
    let count = 0;
    const renewal = vi.fn(renew);
    const outcome = retry({ remainingMs: () => remainingMs, renew: renewal }, terms, async () =>
      ++count > 20 ? 'done' : failure,
    );
    expect(await outcome.catch((thrown) => thrown)).toBe(count > 20 ? 'done' : failure.error);
    return [count, waits.length, renewal.mock.calls.length];
  }

  test.each([
    ['not-sent', undefined, {}, [1, 0, 0]],
    ['not-sent', 'back-off', {}, [5, 4, 0]],
    ['turned-away', 'wait', {}, [21, 20, 0]],
    ['turned-away', 'reconnect', {}, [21, 19, 0]],
    ['turned-away', 'renew', {}, [2, 0, 1]],
    ['turned-away', 'wait', { replayable: false }, [1, 0, 0]],
    ['turned-away', 'renew', { replayable: false }, [1, 0, 1]],
    ['doubtful', 'wait', {}, [1, 0, 0]],
    ['doubtful', 'renew', {}, [1, 0, 1]],
    ['doubtful', 'back-off', { trustsDoubtful: true }, [5, 4, 0]],
    ['doubtful', 'back-off', { idempotent: true }, [5, 4, 0]],
    ['unknown', 'back-off', { trustsDoubtful: true }, [1, 0, 0]],
    ['unknown', 'back-off', { idempotent: true }, [5, 4, 0]],
  ])('%s, %s, %j gives tries, waits and renewals of %j', async (state, remedy, terms, expected) => {
    expect(await tries(failed(state, remedy), terms)).toEqual(expected);
  });

  test('gives the refusal itself when there is no new token', async () => {
    expect(await tries(failed('turned-away', 'renew'), {}, { renew: async () => false })).toEqual([1, 0, 1]);
    expect(await tries(failed('doubtful', 'renew'), {}, { renew: () => Promise.reject(new Error('down')) })).toEqual([
      1, 0, 1,
    ]);
    for (const state of ['turned-away', 'doubtful']) {
      await expect(retry({ remainingMs: () => 0 }, {}, async () => failed(state, 'renew'))).rejects.toThrow('It broke');
    }
  });

  test('renews once, even when the second refusal proves nothing', async () => {
    const [renew, failures] = [vi.fn(async () => true), [failed('turned-away', 'renew'), failed('doubtful', 'renew')]];
    await failureOf(retry({ remainingMs: () => 0, renew }, {}, async () => failures.shift()));
    expect([failures, renew.mock.calls.length]).toEqual([[], 1]);
  });

  test('waits longer each time, and never into the last moments before the deadline', async () => {
    await tries(failed('turned-away', 'back-off'));
    expect(waits[3]).toBeGreaterThanOrEqual(800);
    waits.length = 0;
    vi.spyOn(Math, 'random').mockReturnValue(0);
    expect(await tries(failed('turned-away', 'wait', '9'), {}, { remainingMs: 9100 })).toEqual([1, 0, 0]);
    expect(await tries(failed('turned-away', 'wait', '9'), {}, { remainingMs: 9101 })).toEqual([21, 20, 0]);
    vi.restoreAllMocks();
  });
});

/** The error of a call that does `work`. */
function outcome(terms, work) {
  const call = new Call(false, providerOf('app'), { action: 'test', resource: 'test' });
  return failureOf(
    call.run(async () => {
      call.start({ needs: {}, timeoutMs: 60_000, ...terms });
      await work(call, (...results) => call.submit({ send: async () => results.shift(), idempotent: terms.resends }));
      throw error('UNAVAILABLE');
    }),
  );
}

describe("a call's state", () => {
  const lost = failed('unknown', 'back-off');
  const refused = failed('turned-away');
  const verdict = (call) => Promise.reject(call.finishedWith(error('REQUEST_FAILED')));

  test.each([
    ['nothing is sent', () => {}, 'not-sent', 'UNAVAILABLE'],
    [
      'it cannot be prepared',
      (call) => call.submit({ prepare: async () => failed('unknown'), send: () => expect.fail() }),
      'not-sent',
      'UNAVAILABLE',
    ],
    [
      'sending throws',
      (call) => call.submit({ send: () => Promise.reject(new Error('broke')) }),
      'unknown',
      'OUTCOME_UNKNOWN',
    ],
    ['it is refused', (_, submit) => submit(refused), 'turned-away', 'UNAVAILABLE'],
    ['its refusal proves nothing', (_, submit) => submit(failed('doubtful')), 'unknown', 'OUTCOME_UNKNOWN'],
    ['it is lost, and then refused', (_, submit) => submit(lost, refused), 'unknown', 'OUTCOME_UNKNOWN'],
    [
      'it is lost, and then cannot connect',
      (_, submit) => submit(lost, failed('not-sent')),
      'unknown',
      'OUTCOME_UNKNOWN',
    ],
    [
      'it is lost, and then fails',
      (call) => {
        let n = 0;
        return call.submit({ idempotent: true, send: async () => (n++ ? verdict(call) : lost) });
      },
      'unknown',
      'OUTCOME_UNKNOWN',
    ],
    ['it is answered', (_, submit) => submit('ok'), 'accepted', 'OUTCOME_UNKNOWN'],
    [
      'it is lost, accepted, and then fails',
      (call, submit) => submit(lost, 'ok').then(() => verdict(call)),
      'finished',
      'REQUEST_FAILED',
    ],
    [
      'it is accepted, and none of it runs',
      (call, submit) => submit('ok').then(() => call.heard('turned-away')),
      'turned-away',
      'UNAVAILABLE',
    ],
    [
      'it has finished, and a later request is refused',
      (call, submit) => {
        call.heard('finished');
        return submit(refused);
      },
      'finished',
      'UNAVAILABLE',
    ],
  ])('when %s', async (_, work, state, code) => {
    const retryable = state === 'not-sent' || state === 'turned-away';
    expect(await outcome({ ...WRITE, resends: true }, work)).toMatchObject({ state, code, retryable });
  });

  test("a read's failure stands although an earlier try was lost", async () => {
    let tries = 0;
    const work = (call) => call.submit({ idempotent: true, send: async () => (tries++ ? verdict(call) : lost) });
    expect(await outcome(READ, work)).toMatchObject({ code: 'REQUEST_FAILED', state: 'finished' });
  });

  test('nothing leaves once the call has ended', async () => {
    const send = vi.fn();
    const closed = await outcome(WRITE, (call) =>
      call.submit({ prepare: async () => call.interrupt('CLOSED', 'Closed.'), send }),
    );
    expect([closed.state, send.mock.calls]).toEqual(['not-sent', []]);
  });

  test.each([
    [WRITE, undefined, 'The write did not run.', true],
    [WRITE, 'turned-away', 'The write did not run.', true],
    [WRITE, 'accepted', 'The write had been sent, and may still take effect.', false],
    [READ, 'accepted', 'The read had been sent.', false],
    [{ ...WRITE, idempotent: true }, 'accepted', 'The write had been sent.', true],
    [WRITE, 'finished', 'The write had run, but its result had not been read to the end.', false],
  ])('a timeout of %j when %s says %j', async (terms, state, sentence, retryable) => {
    const timeout = await outcome(terms, (call) => {
      if (state) call.heard(state);
      call.interrupt('TIMEOUT', 'Late.');
    });
    expect(timeout).toMatchObject({ code: 'TIMEOUT', message: `Late. ${sentence}`, retryable });
  });

  test('work that has used up a stream is never retryable', async () => {
    const terms = { ...WRITE, singleUse: true };
    const message = 'It broke. Its body was a stream, so it can be repeated only with a new one.';
    expect(await outcome(terms, () => {})).toMatchObject({ code: 'UNAVAILABLE', retryable: false, message });
    for (const own of [error('CONFLICT'), Object.assign(new Error('own'), { retryable: true })]) {
      expect(await outcome(terms, () => Promise.reject(own))).toBe(own);
    }
  });
});

describe('the error for a failure that is not the verdict of the server', () => {
  const SAME = 'the same';
  /** For a read that was accepted, one that has finished, and the same two of a write. */
  const CODES = {
    UNAVAILABLE: ['OUTCOME_UNKNOWN', 'UNAVAILABLE', 'OUTCOME_UNKNOWN', 'UNAVAILABLE'],
    CONFIG_INVALID: ['OUTCOME_UNKNOWN', 'UNAVAILABLE', 'OUTCOME_UNKNOWN', 'UNAVAILABLE'],
    PERMISSION_DENIED: ['OUTCOME_UNKNOWN', 'UNAVAILABLE', 'OUTCOME_UNKNOWN', 'UNAVAILABLE'],
    USER_TOKEN_MISSING: ['OUTCOME_UNKNOWN', 'UNAVAILABLE', 'OUTCOME_UNKNOWN', 'UNAVAILABLE'],
    USER_TOKEN_EXPIRED: [SAME, SAME, 'OUTCOME_UNKNOWN', 'UNAVAILABLE'],
    APP_AUTH_FAILED: [SAME, SAME, 'OUTCOME_UNKNOWN', 'UNAVAILABLE'],
    SCOPE_MISSING: [SAME, SAME, 'OUTCOME_UNKNOWN', 'UNAVAILABLE'],
    RESULT_TOO_LARGE: [SAME, SAME, 'OUTCOME_UNKNOWN', 'RESULT_TOO_LARGE'],
    RESULT_INVALID: ['OUTCOME_UNKNOWN', SAME, 'OUTCOME_UNKNOWN', 'RESULT_INVALID'],
    STATEMENT_FAILED: ['OUTCOME_UNKNOWN', SAME, 'OUTCOME_UNKNOWN', 'UNAVAILABLE'],
    TIMEOUT: [SAME, SAME, SAME, SAME],
    CLOSED: [SAME, SAME, SAME, SAME],
    OUTCOME_UNKNOWN: [SAME, SAME, SAME, SAME],
  };

  test.each(Object.entries(CODES))('%s becomes %j', (code, expected) => {
    const cause = error(code, { retryable: false });
    const given = [READ, WRITE].flatMap((work) =>
      ['accepted', 'finished'].map((state) => errorFor(state, work, cause, 's1')),
    );
    expect(given.map((each) => (each === cause ? SAME : each.code))).toEqual(expected);
    for (const each of given.filter((each) => each !== cause))
      expect(each).toMatchObject({ retryable: false, statementId: 's1' });
  });

  test('says how far the work got, and keeps the cause without its advice', () => {
    const cause = new LakeauthError('TIMEOUT', 'One. Please try again later. Two. Run the query again. Try again', {
      retryable: true,
    });
    const unread = 'ran, but its result could not be read to the end.';
    const unknown =
      'was sent and no outcome came back, so it may have run. Repeat a read freely, but check the effect of a write first.';
    expect(errorFor('finished', READ, cause).message).toBe(`The read ${unread} One. Two.`);
    expect(errorFor('finished', WRITE, cause).message).toBe(`The write ${unread} Do not repeat it. One. Two.`);
    expect(errorFor('unknown', WRITE, cause)).not.toHaveProperty('cause');
    expect(errorFor('unknown', WRITE, cause).message).toBe(`The write ${unknown} One. Two.`);

    expect(errorFor('unknown', READ, error('USER_TOKEN_INVALID')).code).toBe('OUTCOME_UNKNOWN');
    expect(errorFor('unknown', READ, error('RESULT_TOO_LARGE')).code).toBe('RESULT_TOO_LARGE');
    const foreign = new Error('theirs');
    expect(errorFor('unknown', READ, foreign)).toMatchObject({ message: `The read ${unknown}`, cause: foreign });
    expect(errorFor('finished', WRITE, foreign)).toBe(foreign);
  });
});

describe("a provider's credential", () => {
  const giving = (kind, credential) => ({ ...providerOf(kind), getCredential: async () => credential });
  const token = (text, rest) => ({ token: new Secret(text), ...rest });

  test.each([
    ['app', undefined, 'CONFIG_INVALID', /app.*gave no credential/],
    ['user', { token: 'bare text' }, 'CONFIG_INVALID', /gave no credential/],
    ['app', token('two words'), 'APP_AUTH_FAILED', /token of the app.*bare token/],
    ['user', token('two\nlines'), 'USER_TOKEN_INVALID', /bare token/],
    ['user', token('fine', { scopes: ['files'] }), 'SCOPE_MISSING', /sql/],
  ])('of the %s is refused when it is %j', async (kind, credential, code, message) => {
    const refusal = await failureOf(credentialFor(giving(kind, credential), { scopes: ['sql'] }));
    expect(refusal).toMatchObject({ code, message: expect.stringMatching(message) });
  });

  test('is not asked for once the signal has aborted', async () => {
    const provider = { ...providerOf('app'), getCredential: vi.fn() };
    expect(await failureOf(credentialFor(provider, { signal: AbortSignal.abort('left') }))).toBe('left');
    expect(provider.getCredential).not.toHaveBeenCalled();
  });

  test.each([
    ['user', 'refused', false],
    ['user', 'new', true],
    ['app', 'refused', true],
  ])('of the %s, when it is the %s token, is worth another try: %s', async (kind, text, isWorthIt) => {
    const renewed = await renewCredential(giving(kind, token(text)), { rejected: token('refused') });
    expect(renewed?.token.reveal()).toBe(isWorthIt ? text : undefined);
  });
});

test.each([
  [undefined, 'auth(request)'],
  [{ identity: { kind: 'user' } }, 'auth(request)'],
  [{ getCredential() {} }, 'auth(request)'],
  [{ getCredential() {}, identity: { kind: 'admin' } }, 'auth(request)'],
  [Promise.resolve(providerOf('user')), 'await it first'],
])('%j is not taken for a provider', async (value, advice) => {
  const refusal = await failureOf(() => assertProvider(value, 'as()'));
  expect(refusal).toMatchObject({ code: 'CONFIG_INVALID', message: expect.stringContaining(advice) });
  expect(refusal.message).toMatch(/^as\(\) needs an IdentityProvider/);
});
