import { type ChildProcess, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { constants } from 'node:os';
import { join } from 'node:path';
import type { Readable, Transform } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { decodeText, type Env, parseJsonObject } from '@lakeauth/core/internal';
import spawn from 'cross-spawn';
import { CommandError } from '../command-error.js';
import { IS_WINDOWS, killOnDeath } from '../processes.js';
import { SET_VARIABLE, unsettledReference } from '../project/bundle-value.js';
import type { Project } from '../project/project.js';

/** The platform's wait between SIGTERM and SIGKILL. */
const GRACE_MS = 15_000;

/** A program and its arguments, or a line for the shell. */
export type AppCommand = readonly string[] | string;

/** The command that the platform would run, if the project has one. */
export function defaultCommand({ app, folder }: Project): readonly string[] | undefined {
  const unsettled = app?.command?.map(unsettledReference).find(Boolean);
  if (unsettled)
    throw new CommandError(`The app's command holds ${unsettled}, which has no value here. ${SET_VARIABLE}`);
  if (app?.command) return app.command;
  return 'start' in npmScripts(folder) ? ['npm', 'run', 'start'] : undefined;
}

export function npmScripts(folder: string): Readonly<Record<string, unknown>> {
  const path = join(folder, 'package.json');
  return Object(existsSync(path) ? parseJsonObject(decodeText(readFileSync(path)))?.scripts : undefined);
}

/** The user's app, in a process group of its own so that whatever it starts stops with it. */
export class AppProcess {
  /** Resolves with its exit code. */
  readonly exited: Promise<number>;
  running = true;
  readonly #callOffKill: () => void;

  private constructor(
    private readonly child: ChildProcess,
    /** Resolves when the last of its stderr has been passed on. */
    private readonly drained: Promise<unknown>,
  ) {
    this.exited = new Promise((resolve) => {
      child.once('exit', (code, signal) => {
        this.running = false;
        resolve(code ?? 128 + (signal ? constants.signals[signal] : 0));
      });
    });
    process.once('exit', this.kill);
    this.#callOffKill = killOnDeath(child.pid as number);
  }

  static async start(command: AppCommand, cwd: string, env: Env, stderr: Transform): Promise<AppProcess> {
    // The one substitution that the platform makes.
    const [file = '', ...args] = [command]
      .flat()
      .map((word) => word.replaceAll('$DATABRICKS_APP_PORT', env.DATABRICKS_APP_PORT ?? ''));
    try {
      const shell = typeof command === 'string';
      const child = spawn(file, args, { cwd, env, shell, stdio: ['ignore', 'inherit', 'pipe'], detached: !IS_WINDOWS });
      await once(child, 'spawn');
      return new AppProcess(
        child,
        pipeline(child.stderr as Readable, stderr).catch(() => {}),
      );
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      throw new CommandError(
        `Cannot run ${JSON.stringify(file)} (${code}). Check the command in app.yaml, or after "--".`,
      );
    }
  }

  /** Asks, waits as long as the platform would or until `hurry` aborts, then kills. */
  async stop(hurry?: AbortSignal): Promise<void> {
    const deadline = Date.now() + GRACE_MS;
    this.#signal('SIGTERM');
    while (this.running && Date.now() < deadline && !hurry?.aborted) await sleep(25);
    // A launcher such as npm may exit before the server that it started has finished.
    while (this.#groupIsBusy() && Date.now() < deadline && !hurry?.aborted) await sleep(100);
    this.kill();
    await this.exited;
    // A process that has left the group could hold the pipe open for ever.
    await Promise.race([this.drained, sleep(1000, undefined, { ref: false })]);
    this.child.stderr?.destroy();
    process.off('exit', this.kill);
    this.#callOffKill();
  }

  readonly kill = (): void => this.#signal('SIGKILL');

  #signal(signal: NodeJS.Signals): void {
    const pid = this.child.pid as number;
    if (IS_WINDOWS) {
      if (this.running) spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']);
      return;
    }
    try {
      process.kill(-pid, signal);
    } catch {
      // The whole group has gone already.
    }
  }

  /** Asks `ps`, because a signal also reaches zombies, which in a container may stay for ever. */
  #groupIsBusy(): boolean {
    if (IS_WINDOWS) return false;
    const { stdout } = spawnSync('ps', ['-A', '-o', 'pgid=', '-o', 'stat='], { encoding: 'utf8' });
    return new RegExp(`^\\s*${this.child.pid}\\s+[^Z\\s]`, 'm').test(stdout ?? '');
  }
}
