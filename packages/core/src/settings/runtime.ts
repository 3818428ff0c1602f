import { LakeauthError } from '../errors/lakeauth-error.js';

/** Bun has stand-ins for undici and for Node's module loader, on which every request would fail for no clear reason. */
export function assertSupportedRuntime(): void {
  if (!process.versions.bun) return;
  throw new LakeauthError('CONFIG_INVALID', 'lakeauth cannot send requests from Bun. Run the app with Node.js.');
}

/** Deno's `fetch` takes no dispatcher, so it never sees a workspace's own CA. */
export function warnIfCaIsIgnored(): void {
  if (!process.versions.deno) return;
  const message = 'Deno ignores the `ca` option. Name the certificate in DENO_CERT, or run the app with Node.js.';
  process.emitWarning(message, { type: 'LakeauthWarning', code: 'LAKEAUTH_CA_IGNORED' });
}
