import { type Credential, LakeauthError, Secret } from '@lakeauth/core';
import { type Env, MAX_REPLY_BYTES, redact } from '@lakeauth/core/internal';
import { claimsOrNone } from '../oauth/claims.js';

/** One run of `databricks auth token`. */
export interface AuthTokenRun {
  readonly cliPath: string;
  /** The flag that names the profile or host. */
  readonly target: string;
  readonly env: Env;
  readonly forceRefresh: boolean;
}

const TIMEOUT_MS = 60_000;

/** Runs the CLI, with no shell. Its stdout holds a refresh token, so neither that nor Node's error is ever quoted. */
export async function runAuthToken(run: AuthTokenRun): Promise<Credential> {
  const { cliPath, target, env, forceRefresh } = run;
  const { execFile } = await import('node:child_process');
  const args = ['auth', 'token', target, ...(forceRefresh ? ['--force-refresh'] : [])];
  const options = { env, timeout: TIMEOUT_MS, maxBuffer: MAX_REPLY_BYTES, windowsHide: true };
  const { failure, stdout, stderr } = await new Promise<{
    failure: { code?: unknown; killed?: boolean } | null;
    stdout: string;
    stderr: string;
  }>((resolve) => {
    // Closing stdin makes a CLI that wants to ask a question fail instead of waiting.
    execFile(cliPath, args, options, (failure, stdout, stderr) => resolve({ failure, stdout, stderr })).stdin?.end();
  });

  if (failure?.code === 'ENOENT' || failure?.code === 'EACCES') {
    const message = `Cannot run the Databricks CLI as "${cliPath}" (${failure.code}). Install it, or set DATABRICKS_CLI_PATH.`;
    throw new LakeauthError('CONFIG_INVALID', message);
  }
  if (failure?.killed) throw new LakeauthError('TIMEOUT', '`databricks auth token` did not finish. Try it by hand.');
  // The flag came with CLI 0.296.
  if (failure && forceRefresh && /unknown flag/.test(stderr)) return runAuthToken({ ...run, forceRefresh: false });

  const credential = failure ? undefined : await readOutput(stdout);
  if (credential) return credential;
  const detail =
    redact(stderr.replace(/(token"?\s*[:=]\s*"?)[\w.~+/-]{16,}/gi, '$1[redacted]')) || 'it printed no token';
  const message = `The Databricks CLI has no sign-in to use (${detail}). Run: databricks auth login ${target}`;
  throw new LakeauthError('USER_TOKEN_MISSING', message);
}

async function readOutput(stdout: string): Promise<Credential | undefined> {
  const { readCliOutput } = await import('../replies.js');
  const output = readCliOutput(stdout);
  if (!output) return undefined;
  const { access_token: token, expiry } = output;
  const { expiresAt, scopes } = claimsOrNone(token);
  const stated = new Date(expiry ?? Number.NaN);
  return { token: new Secret(token), expiresAt: stated.getTime() > 0 ? stated : expiresAt, scopes };
}
