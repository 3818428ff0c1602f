import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { delimiter, join } from 'node:path';
import type { Env } from '@lakeauth/core/internal';
import { CommandError } from '../command-error.js';
import { killOnDeath } from '../processes.js';

const MAX_OUTPUT = 4000;

interface SetupOptions {
  readonly folder: string;
  /** The app's variables, with those of the local Postgres. */
  readonly env: Env;
  /** A token of the app's. */
  readonly password: string;
  /** Kills the command. */
  readonly signal: AbortSignal;
}

/** Runs `postgres.setup` in a shell, logged in as the app. If it fails, the error has the end of its output. */
export async function runSetup(command: string, { folder, env, password, signal }: SetupOptions): Promise<void> {
  signal.throwIfAborted();
  const login = `${env.PGUSER}:${encodeURIComponent(password)}`;
  const child = spawn(command, {
    shell: true,
    cwd: folder,
    detached: true,
    stdio: ['ignore', 'pipe', 'pipe'],
    env: {
      ...env,
      PATH: [join(folder, 'node_modules/.bin'), env.PATH ?? process.env.PATH].join(delimiter),
      PGPASSWORD: password,
      DATABASE_URL: `postgresql://${login}@${env.PGHOST}:${env.PGPORT}/${env.PGDATABASE}?sslmode=require`,
    },
  });
  await once(child, 'spawn');
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => {
      output = `${output}${text}`.replaceAll(password, '[token]').slice(-MAX_OUTPUT);
    });
  }
  const group = child.pid as number;
  const kill = (): void => {
    try {
      process.kill(-group, 'SIGKILL');
    } catch {
      // The whole group has gone already.
    }
  };
  const callOff = killOnDeath(group);
  signal.addEventListener('abort', kill);
  // What it left running would hold its output open.
  child.once('exit', kill);
  const [code, endedBy] = await once(child, 'close');
  signal.removeEventListener('abort', kill);
  callOff();
  if (code === 0) return;
  const how = code === null ? `was ended by ${endedBy}` : `exited with code ${code}`;
  throw new CommandError(`postgres.setup in lakeauth.yaml ${how}: ${command}\n${output}`.trimEnd());
}
