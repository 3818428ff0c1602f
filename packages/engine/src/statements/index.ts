import { compileWith } from '../compile/common-tables.js';
import { NO_NAMES } from '../compile/scope.js';
import { syntaxError, unsupported } from '../errors.js';
import type { Cursor } from '../syntax/cursor.js';
import { readCommonTables } from '../syntax/read-query.js';
import { alter, comment } from './alter.js';
import { createTable } from './create-table.js';
import { createFunction, createView } from './definitions.js';
import { describe } from './describe.js';
import { grantOrRevoke } from './grants.js';
import { insert, truncate } from './insert.js';
import { deleteRows, merge, update } from './modify.js';
import { createContainer, drop } from './objects.js';
import { createPolicy, dropPolicy } from './policies.js';
import { query } from './query.js';
import { declare, dropTemporary, use } from './session-state.js';
import { reset, set } from './settings.js';
import { show } from './show.js';
import type { Handler } from './statement.js';
import { setTag } from './tags.js';

/** A statement's handler, and whether it changes anything outside its session. */
export interface Route {
  readonly handler: Handler;
  readonly writes: boolean;
}

const reads = (handler: Handler): Route => ({ handler, writes: false });
const writes = (handler: Handler): Route => ({ handler, writes: true });

const WRITE_KEYWORDS = ['INSERT', 'UPDATE', 'DELETE', 'MERGE'];
const OTHER_STATEMENTS =
  'ADD ANALYZE BEGIN CACHE CALL CLEAR CONVERT COPY DENY EXECUTE EXPLAIN FSCK GET LIST LOAD MSCK OPTIMIZE PUT ' +
  'REFRESH REMOVE REORG REPAIR REPLACE RESTORE SYNC UNCACHE UNDROP VACUUM';

/** Decides from a statement's first keywords what runs it, and moves past them. */
export function route(cursor: Cursor): Route {
  if (cursor.at('WITH')) {
    const ahead = cursor.fork();
    const tables = readCommonTables(ahead);
    if (!ahead.at(...WRITE_KEYWORDS)) return reads(query);
    cursor.position = ahead.position;
    const { handler } = route(cursor);
    return writes((statement) => handler({ ...statement, ...compileWith(statement.cx, tables, NO_NAMES) }));
  }
  if (cursor.at('SELECT', 'VALUES', 'TABLE', 'FROM', '(')) return reads(query);
  const tagging = cursor.take('SET TAG ON', 'UNSET TAG ON');
  if (tagging) return writes((statement) => setTag(statement, tagging === 'SET TAG ON'));
  if (cursor.at('BEGIN TRANSACTION', 'BEGIN WORK', 'START TRANSACTION', 'COMMIT', 'ROLLBACK'))
    throw unsupported('A transaction', 'Each statement commits by itself here.');
  const { key, text } = cursor.next();
  switch (key) {
    case 'INSERT':
      return writes(insert);
    case 'UPDATE':
      return writes(update);
    case 'DELETE':
      return writes(deleteRows);
    case 'MERGE':
      return writes(merge);
    case 'TRUNCATE':
      return writes(truncate);
    case 'CREATE':
      return routeCreate(cursor);
    case 'ALTER':
      return writes(alter);
    case 'COMMENT':
      return writes(comment);
    case 'DROP':
      if (cursor.take('POLICY')) return writes(dropPolicy);
      return cursor.take('TEMPORARY', 'TEMP') ? reads(dropTemporary) : writes(drop);
    case 'GRANT':
    case 'REVOKE':
      return writes((statement) => grantOrRevoke(statement, key));
    case 'SHOW':
      return reads(show);
    case 'DESCRIBE':
    case 'DESC':
      return reads(describe);
    case 'USE':
      return reads(use);
    case 'SET':
      return reads(set);
    case 'RESET':
      return reads(reset);
    case 'DECLARE':
      return reads(declare);
    default:
      if (key === 'COPY') throw unsupported('COPY INTO outside a seed', 'Only a seed can read files.');
      throw OTHER_STATEMENTS.split(' ').includes(key) ? unsupported(`The statement ${key}`) : syntaxError(text);
  }
}

function routeCreate(cursor: Cursor): Route {
  const replace = !!cursor.take('OR REPLACE');
  if (cursor.take('POLICY')) return writes((statement) => createPolicy(statement, replace));
  if (cursor.at('GOVERNED TAG'))
    throw unsupported('CREATE GOVERNED TAG', 'Leave it out: a policy may use any tag here.');
  if (cursor.at('OR REFRESH'))
    throw unsupported('CREATE OR REFRESH', 'Use CREATE OR REPLACE, with TABLE or MATERIALIZED VIEW.');
  if (cursor.at('STREAMING TABLE')) throw unsupported('A streaming table', 'Use CREATE TABLE.');
  if (cursor.at('METRIC VIEW')) throw unsupported('A metric view');
  if (cursor.at('EXTERNAL TABLE', 'EXTERNAL VOLUME')) cursor.next();
  const temporary = !!cursor.take('TEMPORARY', 'TEMP');
  const kind =
    cursor.take('VIEW', 'FUNCTION') ??
    (temporary ? undefined : cursor.take('TABLE', 'MATERIALIZED VIEW', 'CATALOG', 'SCHEMA', 'DATABASE', 'VOLUME'));
  if (!kind) throw unsupported(`CREATE ${temporary ? 'TEMPORARY ' : ''}${cursor.next().text}`);
  const ifAbsent = !!cursor.take('IF NOT EXISTS');
  const creation = { replace, ifAbsent, temporary };
  const isContainer = kind === 'CATALOG' || kind === 'SCHEMA' || kind === 'DATABASE' || kind === 'VOLUME';
  if (replace && (ifAbsent || isContainer)) throw syntaxError('OR REPLACE');
  if (isContainer) {
    const container = ({ CATALOG: 'catalog', SCHEMA: 'schema', DATABASE: 'schema', VOLUME: 'volume' } as const)[kind];
    return writes((statement) => createContainer(statement, container, creation));
  }
  if (kind === 'MATERIALIZED VIEW') return writes((statement) => createTable(statement, creation, true));
  const create = { VIEW: createView, FUNCTION: createFunction, TABLE: createTable }[kind];
  return { handler: (statement) => create(statement, creation), writes: !temporary };
}
