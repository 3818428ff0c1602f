/** An action may be several calls. The first that failed decides it, apart from a listener's and an ORM's own. */
export function decidingEvent(events) {
  const own = events.filter(({ statement = '' }) => !/^(rollback|SET my.tenant = 'a'$)/i.test(statement));
  return own.find(({ status }) => status !== 'success') ?? own.at(-1);
}

/** Counts what must leave an audit event: each statement, and each `connect` that fails. */
export function counted(pool) {
  let due = 0;
  const countQueries = (target) => {
    const { query } = target;
    target.query = (...args) => ++due && query.apply(target, args);
  };
  const { connect } = pool;
  countQueries(pool);
  pool.connect = () =>
    connect.call(pool).then(
      (client) => countQueries(client) ?? client,
      (error) => ++due && Promise.reject(error),
    );
  // A listener's client counts too, and one is added only if the action has a listener.
  pool.once('newListener', () => pool.once('connect', countQueries));
  return { pool, eventsDue: () => due };
}
