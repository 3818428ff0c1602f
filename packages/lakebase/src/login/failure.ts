import { type Identity, LakeauthError } from '@lakeauth/core';
import { Failure, networkFailure, permissionDenied, redact } from '@lakeauth/core/internal';
import pg from 'pg';
import type { Settings } from '../settings.js';
import type { Login } from './request.js';

export const WRONG_PASSWORD = '28P01';

/** Explains a connection that did not open. `raw` is never passed on, because pg attaches its client to some errors. */
export function loginFailure(raw: unknown, settings: Settings, identity: Identity, { role, password }: Login): Failure {
  const { host, port, database } = settings;
  const detail = redact(String((raw as Error).message), [password]);
  if (!(raw instanceof pg.DatabaseError)) return unreachable(raw, detail, `${host}:${port}`);

  const { code: sqlState = '' } = raw;
  const refused = `Lakebase refused the login to ${database} as ${JSON.stringify(role)} (${detail}).`;
  const denied = (fix: string) => new Failure(permissionDenied(identity, refused, { sqlState, fix }), 'not-sent');
  if (sqlState.startsWith('28')) {
    const kind = identity.kind === 'app' ? 'SERVICE_PRINCIPAL' : 'USER';
    return denied(
      "If the role is missing, the database's owner adds it with: CREATE EXTENSION IF NOT EXISTS databricks_auth; " +
        `SELECT databricks_create_role(${pg.escapeLiteral(role)}, '${kind}'); ` +
        `Otherwise check that PGHOST belongs to LAKEBASE_ENDPOINT${identity.kind === 'app' ? ', and PGUSER to this app' : ''}.`,
    );
  }
  if (sqlState === '42501') {
    return denied(
      `Its owner must run: GRANT CONNECT ON DATABASE ${pg.escapeIdentifier(database)} TO ${pg.escapeIdentifier(role)};`,
    );
  }
  // Connection trouble, a lack of resources, a server that is starting or stopping, and a fault of the server's own.
  if (/^(08|53|57|58|XX)/.test(sqlState)) {
    const fix = sqlState === '53300' ? 'Lower `maxConnections`, or use a larger compute.' : 'Try again later.';
    return new Failure(new LakeauthError('UNAVAILABLE', `${refused} ${fix}`, { sqlState }), 'not-sent', 'wait');
  }
  const fix = sqlState === '3D000' ? 'Check PGDATABASE.' : 'Check `configuration` and PGOPTIONS.';
  return new Failure(new LakeauthError('CONFIG_INVALID', `${refused} ${fix}`, { sqlState }), 'not-sent');
}

function unreachable(raw: unknown, detail: string, address: string): Failure {
  const { error, transient } = networkFailure(raw, 'The connection', address);
  if (error.code === 'CONFIG_INVALID') return new Failure(error, 'not-sent');
  const retryable = transient && !detail.includes('SSL connection');
  const message = `The connection to ${address} failed (${detail}). Check PGHOST, PGPORT and the network.`;
  return new Failure(new LakeauthError('UNAVAILABLE', message, { retryable }), 'not-sent', retryable ? 'wait' : 'none');
}
