import { isDeepStrictEqual } from 'node:util';
import { LakeauthError, Secret } from '@lakeauth/core';
import { startDeadline, untilAborted } from '@lakeauth/core/internal';
import { reasonOf } from '../foreign-error.js';
import type { readStoredLock, readStoredTokens, readStoredUser } from '../replies.js';
import type { SignInStore } from './options.js';

export type StoredUser = NonNullable<ReturnType<typeof readStoredUser>>;
export type StoredTokens = NonNullable<ReturnType<typeof readStoredTokens>>;
export type StoredLock = NonNullable<ReturnType<typeof readStoredLock>>;

interface Parts {
  /** Written once. A sign-in lasts while this exists, so a refresh that ends after a sign-out cannot bring it back. */
  user: StoredUser;
  tokens: StoredTokens;
  lock: StoredLock;
}

const READERS = { user: 'readStoredUser', tokens: 'readStoredTokens', lock: 'readStoredLock' } as const;
const HEALTH_KEY = 'lakeauth:health';
const TIMEOUT_MS = 5_000;
/** One at a time for each store, because a file store cannot read a key while another caller rewrites it. */
const healthChecks = new WeakMap<SignInStore, Promise<void>>();

/**
 * One sign-in's entries in the app's store. Stores hide failures, so changes are read back, and an absent entry is
 * never proof enough to delete another. A lock's changes are not read back here, because others may write it too.
 */
export class Records {
  readonly #store: SignInStore;
  readonly #prefix: string;

  constructor(store: SignInStore, key: string) {
    this.#store = store;
    this.#prefix = `lakeauth:${key}:`;
  }

  async read<Part extends keyof Parts>(part: Part): Promise<Parts[Part] | undefined> {
    let text = await this.#get(this.#prefix + part);
    // Keyv, by default, answers "absent" when its database is down.
    if (text == null) {
      await this.#assertWorking();
      text = await this.#get(this.#prefix + part);
    }
    if (text == null) return undefined;
    const value = typeof text === 'string' ? (await import('../replies.js'))[READERS[part]](text) : undefined;
    if (value) return value as Parts[Part];
    throw new LakeauthError(
      'CONFIG_INVALID',
      `The sign-in store gave something other than the text that was set under ${this.#prefix}${part}. ` +
        'Its get() must return that text unchanged.',
    );
  }

  async write<Part extends keyof Parts>(part: Part, value: Parts[Part]): Promise<void> {
    const { accessToken, refreshToken } = value as Partial<StoredTokens>;
    const secrets = [accessToken, refreshToken].map((token) => new Secret(token ?? ''));
    const text = JSON.stringify(value);
    await this.#set(this.#prefix + part, text, secrets);
    if (part === 'lock' || isDeepStrictEqual(await this.read(part), JSON.parse(text))) return;
    throw storeFailure('set', 'it did not give back what was just set');
  }

  async remove(part: keyof Parts): Promise<void> {
    await this.#ask('delete', () => this.#store.delete(this.#prefix + part));
    if (part !== 'lock' && (await this.read(part))) throw storeFailure('delete', 'the entry is still there');
  }

  /** Ends the sign-in, and resolves only once the store shows that it has ended. */
  async removeAll(): Promise<void> {
    for (const part of ['user', 'tokens', 'lock'] as const) await this.remove(part);
  }

  #assertWorking(): Promise<void> {
    const check = healthChecks.get(this.#store) ?? this.#checkHealth().finally(() => healthChecks.delete(this.#store));
    healthChecks.set(this.#store, check);
    return check;
  }

  async #checkHealth(): Promise<void> {
    if (await this.#get(HEALTH_KEY)) return;
    await this.#set(HEALTH_KEY, 'ok');
    if (!(await this.#get(HEALTH_KEY))) throw storeFailure('get', 'it did not give back what was just set');
  }

  #get(key: string): Promise<unknown> {
    return this.#ask('get', () => this.#store.get(key));
  }

  async #set(key: string, text: string, secrets?: readonly Secret[]): Promise<void> {
    const result = await this.#ask('set', () => this.#store.set(key, text), secrets);
    if (result === false) throw storeFailure('set', 'it returned false');
  }

  async #ask(method: keyof SignInStore, call: () => unknown, secrets?: readonly Secret[]): Promise<unknown> {
    const { signal, clear } = startDeadline(TIMEOUT_MS, () => 'no answer in 5 s');
    try {
      return await untilAborted(Promise.resolve(call()), signal);
    } catch (error) {
      throw storeFailure(method, reasonOf(error, secrets));
    } finally {
      clear();
    }
  }
}

function storeFailure(method: keyof SignInStore, reason: string): LakeauthError {
  return new LakeauthError(
    'UNAVAILABLE',
    `The sign-in store's ${method}() failed (${reason}). Check it, then try again.`,
  );
}
