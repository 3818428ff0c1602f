import pg from 'pg';

const ON_TABLE = { privilege: '<privileges>', on: 'TABLE <schema>.' };

/** Postgres's message names neither an object's schema nor the privilege. A guess could open another object. */
const GRANTS: Record<string, { privilege: string; on: string }> = {
  database: { privilege: 'CREATE', on: 'DATABASE ' },
  schema: { privilege: 'USAGE', on: 'SCHEMA ' },
  sequence: { privilege: 'USAGE', on: 'SEQUENCE <schema>.' },
  function: { privilege: 'EXECUTE', on: 'FUNCTION <schema>.' },
  procedure: { privilege: 'EXECUTE', on: 'PROCEDURE <schema>.' },
  table: ON_TABLE,
  view: ON_TABLE,
  'materialized view': ON_TABLE,
  'foreign table': ON_TABLE,
};
const DENIED = new RegExp(`^permission denied for (${Object.keys(GRANTS).join('|')}) (.+)$`, 's');

/** What would mend the denial that Postgres's message reports, if we know. */
export function adviceOn(message: string, role: string): string | undefined {
  if (message.startsWith('must be owner of ')) {
    return (
      `Only the role that created it may change it, and no GRANT gives that right to ${pg.escapeIdentifier(role)}. ` +
      'Run every migration as the app, so that the app owns what it changes. ' +
      "If someone else owns it already, they can hand it over with ALTER ... OWNER TO the app's role."
    );
  }
  const [, kind = '', name = ''] = DENIED.exec(message) ?? [];
  const grant = GRANTS[kind];
  if (!grant) return undefined;
  return [
    `Its owner can run: GRANT ${grant.privilege} ON ${grant.on}${pg.escapeIdentifier(name)} TO ${pg.escapeIdentifier(role)};`,
    kind === 'schema' && 'Creating objects there also needs CREATE.',
    grant.on.includes('<schema>') && 'Replace <schema> with its schema.',
    grant === ON_TABLE && 'Replace <privileges> with those of SELECT, INSERT, UPDATE and DELETE that are needed.',
  ]
    .filter(Boolean)
    .join(' ');
}
