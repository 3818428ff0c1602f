export const ROWS = { read: 3, stream: 120, appSlowStream: 120, abandonedStream: 1, appNestedWrite: 3 };

const isAsApp = (action) => action.startsWith('app');

/** Compares what was asked, what the warehouse ran, what came back and what was logged. */
export class Ledger {
  violations = [];
  outcomes = {};
  nestedTimeouts = 0;
  #operations = [];
  #secrets;
  #clientId;
  #bareRefusals = 0;

  constructor(clientSecret, clientId) {
    this.#clientId = clientId;
    // Every token of the fake begins in one of these two ways: as a JWT, or as hex-encoded claims.
    this.#secrets = ['eyJ', 'mock7b', clientSecret];
  }

  asked(action, email) {
    return this.#operations.push({ action, email, runs: new Set(), events: 0 }) - 1;
  }

  ran(op, caller, text) {
    const operation = this.#operations[op];
    const expected = isAsApp(operation.action) ? 'app' : operation.email;
    if ((caller.email ?? caller.kind) !== expected) this.#violate(op, `ran as ${caller.userName}`);
    // A read is the one thing that we do send again after a bare 503 or 401, or a kept connection that closes.
    const mayRepeat = operation.runs.has(text) && text.startsWith('SELECT') && this.#bareRefusals > 0;
    if (operation.runs.has(text) && !mayRepeat) this.#violate(op, `ran twice: ${text}`);
    if (mayRepeat) this.#bareRefusals--;
    operation.runs.add(text);
  }

  noteBareRefusal() {
    this.#bareRefusals++;
  }

  answered(op, status, text) {
    this.#search(text);
    const { action, email, runs } = this.#operations[op];
    const body = text.startsWith('<') ? {} : JSON.parse(text);
    const outcome = body.httpStatus >= 400 ? `HTTP_${body.httpStatus}` : status === 200 ? 'success' : body.code;
    this.#operations[op].outcome = outcome;
    this.outcomes[outcome] = (this.outcomes[outcome] ?? 0) + 1;
    if (outcome === undefined) this.#violate(op, `failed with an untyped error: ${text}`);
    if (outcome !== 'success') {
      const wrote = [...runs].some((statement) => statement.startsWith('INSERT'));
      const advisesRetry = status === 401 || /try again|reload/i.test(body.detail);
      if (wrote && advisesRetry) this.#violate(op, 'ran, yet was called safe to retry');
    } else if (action === 'rest') {
      if (body.userName !== email) this.#violate(op, `was answered as ${body.userName}`);
    } else if (runs.size === 0) {
      this.#violate(op, 'succeeded without running');
    } else if (body.readFailed) {
      if (body.readFailed === 'TIMEOUT') this.nestedTimeouts++;
    } else if (action in ROWS) {
      const owner = isAsApp(action) ? this.#clientId : email;
      const isOwn = (row, index) => row.owner === owner && row.op === op && row.index === index;
      if (body.length !== ROWS[action] || !body.every(isOwn)) this.#violate(op, "got partial rows or another's");
    }
  }

  printed(line) {
    this.#search(line);
    if (!line.startsWith('{"time"')) return;
    const { requestId, user, actor, status, errorCode } = JSON.parse(line);
    const operation = this.#operations[requestId];
    operation.events++;
    operation.audited ??= errorCode ?? status;
    const kind = isAsApp(operation.action) ? 'app' : 'user';
    if (user.email !== operation.email || actor.kind !== kind) this.#violate(requestId, 'was audited as someone else');
  }

  /** Call it once the apps have stopped and all their output has been read. */
  reconcile() {
    for (const [op, { action, events, audited, outcome }] of this.#operations.entries()) {
      const isEndedLater = action === 'abandonedStream' && outcome === 'success' && /^(TIMEOUT|CLOSED)$/.test(audited);
      if (events !== (action === 'appNestedWrite' ? 2 : 1)) this.#violate(op, `has ${events} audit events`);
      else if (outcome && audited !== outcome && !isEndedLater)
        this.#violate(op, `ended as ${outcome} but was audited as ${audited}`);
    }
  }

  #search(text) {
    if (this.#secrets.some((secret) => text.includes(secret))) this.violations.push(`A secret was printed: ${text}`);
  }

  #violate(op, what) {
    const { action, email } = this.#operations[op];
    this.violations.push(`Operation ${op} (${action} for ${email}) ${what}.`);
  }
}
