import { type Engine, SeedError, startEngine } from '@lakeauth/engine';
import type { SqlEngine, SqlEngineSession } from '@lakeauth/testing';
import { messageOf } from '../command-error.js';
import { FileWatcher } from './file-watcher.js';

/** It must not reject. */
type OnReload = (error?: string) => Promise<void>;

/** An engine that is rebuilt when a file of its seed changes. A seed that fails leaves the last good one running. */
export class LiveEngine implements SqlEngine {
  readonly #watcher = new FileWatcher(() => this.#reload());

  private constructor(
    public current: Engine,
    private readonly seed: readonly string[],
    private readonly onReload: OnReload,
  ) {
    this.#watch();
  }

  static async start(seed: readonly string[], onReload: OnReload): Promise<LiveEngine> {
    return new LiveEngine(await startEngine({ seed }), seed, onReload);
  }

  get volumes(): readonly string[] {
    return this.current.volumes;
  }

  /** The session follows a reload, so that an app which keeps one open need not be restarted. */
  async openSession(...args: Parameters<SqlEngine['openSession']>): Promise<SqlEngineSession> {
    let engine = this.current;
    let session = Promise.resolve(await engine.openSession(...args));
    return {
      execute: async (request) => {
        if (engine !== this.current) {
          engine = this.current;
          session = engine.openSession(...args);
        }
        return (await session).execute(request);
      },
      close: async () => (engine === this.current ? (await session).close() : undefined),
    };
  }

  catalogEntry(...args: Parameters<Engine['catalogEntry']>): ReturnType<Engine['catalogEntry']> {
    return this.current.catalogEntry(...args);
  }

  checkVolume(...args: Parameters<SqlEngine['checkVolume']>): Promise<void> {
    return this.current.checkVolume(...args);
  }

  async close(): Promise<void> {
    await this.#watcher.close();
    await this.current.close();
  }

  #watch(ofFailedSeed: readonly string[] = []): void {
    this.#watcher.watch([...this.seed, ...this.current.files, ...ofFailedSeed]);
  }

  async #reload(): Promise<void> {
    try {
      const [previous, next] = [this.current, await startEngine({ seed: this.seed })];
      this.current = next;
      this.#watch();
      await this.onReload();
      await previous.close();
    } catch (error) {
      if (error instanceof SeedError) this.#watch(error.files);
      await this.onReload(messageOf(error));
    }
  }
}
