import { sql, Warehouse } from '@lakeauth/sql';

const CLIENTS = ['node:http', 'fetch'];
const SELECT = 'SELECT n FROM numbers';
const INSERT = 'INSERT INTO orders VALUES (1)';
const numbers = (length) => Array.from({ length }, (_, n) => ({ n }));

/** The ways to a result. Three rows make three pages, or two pages of links. */
const THRIFT = {
  'polled pages': { warehouse: { directResultsMs: false, pageRows: 1 } },
  'direct results and links': { warehouse: { cloudFetchAboveRows: 0, pageRows: 2, batchRows: 1 } },
};
const REST = {
  'Statement Execution with links': { warehouse: { pageRows: 1 }, options: { protocol: 'rest' } },
  'a real-time warehouse': { warehouse: { type: 'real-time', pageRows: 1 } },
};

const isPoll = ({ rpc, method, path }) =>
  rpc === 'GetOperationStatus' || (method === 'GET' && /statements\/[^/]+$/.test(path));

async function drain(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}

const fetchAll = (text) => async (session) => {
  const operation = await session.executeStatement(text);
  const rows = await operation.fetchAll();
  await operation.close();
  return rows;
};

const read = (verb, rows, run, expected = numbers(rows)) => ({ verb, kind: 'read', rows, run, expected });
const write = (verb, run, expected, rest) => ({ verb, kind: 'write', run, expected, ...rest });
const [select, insert] = [sql.unsafe(SELECT), sql.unsafe(INSERT)];
const COUNT = [{ num_affected_rows: 7 }];

const STATEMENTS = [
  read('db.query', 3, (db, options) => db.query(select, options)),
  read('db.one', 1, (db, options) => db.one(select, options), { n: 0 }),
  read('db.maybeOne', 1, (db, options) => db.maybeOne(select, options), { n: 0 }),
  read('db.table', 2, async (db, options) => (await db.table(select, options)).rows, [[0], [1]]),
  read('db.stream', 3, (db, options) => drain(db.stream(select, options))),
  read('db.batches', 2, async (db, options) => (await drain(db.batches(select, options))).flat()),
  write('db.execute', (db, options) => db.execute(insert, options), { affectedRows: 7 }),
  write('db.query', (db, options) => db.query(insert, options), COUNT, { how: 'a write' }),
  // Only a call that is stopped sends a cancel, which can then be struck in its turn.
  write(
    'db.execute',
    (db, options, stop) =>
      db
        .execute(insert, { ...options, signal: AbortSignal.any([options.signal, stop]) })
        .catch((error) => (error === stop.reason ? 'stopped' : Promise.reject(error))),
    'stopped',
    { how: 'stopped while it runs', neverEnds: true },
  ),
];

const IN_A_SESSION = [
  read('db.session', 3, (db, options) => db.session((session) => session.query(select, options))),
  write('db.session', (db, options) => db.session((session) => session.query(insert, options)), COUNT, {
    how: 'a write',
  }),
  read('db.withDriver', 3, (db, options) => db.withDriver(fetchAll(SELECT), options)),
  write('db.withDriver', (db, options) => db.withDriver(fetchAll(INSERT), options), COUNT, { how: 'a write' }),
];

function actionsOver(routes, statements) {
  return Object.entries(routes).flatMap(([route, { warehouse, options }]) =>
    statements.map((statement) => ({
      verb: statement.verb,
      how: [statement.how, `over ${route}`].filter(Boolean).join(', '),
      kind: statement.kind,
      clients: CLIENTS,
      fake: { warehouse: { ...warehouse, ...(statement.neverEnds && { directResultsMs: false }) } },
      arrange: (world) => arrange(world, statement, options, warehouse.directResultsMs === false),
    })),
  );
}

function arrange({ mock, env, workspace, who }, { rows, run, expected, neverEnds }, options, isPolled) {
  const warehouse = Warehouse.fromEnv({ env, workspace, ...options });
  const stop = new AbortController();
  let finish = () => {};
  mock.onSql(SELECT, () => ({ columns: [{ name: 'n', type: 'INT' }], rows: numbers(rows).map(Object.values) }));
  mock.onSql(INSERT, async () => {
    // It runs until it has been polled, so that there is something to cancel.
    if (isPolled || neverEnds) await new Promise((resolve) => (finish = resolve));
    return COUNT;
  });
  const isRunning = ({ status }) => status === 'running';

  return {
    run: (limits) => run(warehouse.as(who), limits, stop.signal),
    expected,
    audited: () => (neverEnds ? 'cancelled' : 'success'),
    isLibraryError: (error) => error?.constructor.name === 'StatusError',
    effects: () => mock.statements.length,
    onServed: (request) => isPoll(request) && (neverEnds ? stop.abort(new Error('Stop.')) : finish()),
    close: () => warehouse.close(),
    stillOpen(struck) {
      if (isLockedOut(struck) || lostItsHandle(struck, ({ path }) => path.endsWith('/statements'))) return [];
      return [mock.statements.some(isRunning) && 'a statement', mock.openOperations > 0 && 'an operation'].filter(
        Boolean,
      );
    },
    openAfterClose: (struck) =>
      mock.openSessions > 0 && !isLockedOut(struck) && !lostItsHandle(struck, ({ rpc }) => rpc === 'OpenSession')
        ? ['a session']
        : [],
  };
}

// The two cases in which no client could clean up.

/** A user's token cannot be renewed, and a session is closed only with the token that it was last used with. */
function isLockedOut({ fault, identity, request }) {
  return fault?.needs === 'expireToken' && (identity === 'user' || request?.rpc === 'CloseSession');
}

/** The reply that was lost held the only name of what the server had opened. */
function lostItsHandle({ when, fault, request }, opens) {
  return when === 'after' && !fault.isHarmless && !/abort|close\(/.test(fault.name) && request && opens(request);
}

export const OVER_THRIFT = actionsOver(THRIFT, STATEMENTS);
export const IN_SESSIONS = actionsOver(THRIFT, IN_A_SESSION);
export const OVER_REST = actionsOver(REST, STATEMENTS);
