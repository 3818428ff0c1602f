import { existsSync } from 'node:fs';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { rootCertificates } from 'node:tls';
import type { Env } from '@lakeauth/core/internal';
import { removeOnDeath } from '../processes.js';

/** The variables that make the app, and nothing else, trust this run's certificates. */
export interface Trust {
  readonly forNode: Record<string, string>;
  /** These replace a runtime's whole list, so they are set only when the workspace itself speaks TLS. */
  readonly forOthers: Record<string, string>;
  remove(): Promise<void>;
}

/** Writes the certificates to disk, beside those that the shell already adds. Their keys stay in memory. */
export async function trustCertificates(certificates: readonly string[], shell: Env): Promise<Trust> {
  const extra = shell.NODE_EXTRA_CA_CERTS;
  const inherited = extra && existsSync(extra) ? await readFile(extra, 'utf8') : '';
  const folder = await mkdtemp(join(tmpdir(), 'lakeauth-'));
  const callOff = removeOnDeath(folder);
  const [additions, bundle] = [join(folder, 'extra.pem'), join(folder, 'bundle.pem')];
  await writeFile(additions, [...certificates, inherited].join('\n'));
  await writeFile(bundle, [...certificates, inherited, ...rootCertificates].join('\n'));
  return {
    forNode: { NODE_EXTRA_CA_CERTS: additions },
    forOthers: { SSL_CERT_FILE: bundle, REQUESTS_CA_BUNDLE: bundle },
    remove: () => rm(folder, { recursive: true, force: true }).finally(callOff),
  };
}
