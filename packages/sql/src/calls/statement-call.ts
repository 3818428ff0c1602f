import { type IdentityProvider, LakeauthError } from '@lakeauth/core';
import { auditedStatement, Call, type CallTerms, serverAttributes } from '@lakeauth/core/internal';
import { SQL_SCOPES } from '../protocol/operation.js';
import { type Compiled, compile } from '../statement/compile.js';
import { checkOptions, type QueryOptions } from './options.js';
import type { Runtime } from './runtime.js';

/** The `action` of a call's audit event. */
export type CallKind = 'sql.query' | 'sql.stream' | 'sql.execute';

/** What a statement asks of a token. Only the whole `sql` scope allows a write. */
export function needsOf({ effect }: Pick<Compiled, 'effect'>): CallTerms['needs'] {
  return effect === 'write' ? { scopes: SQL_SCOPES, oneOf: SQL_SCOPES } : { scopes: SQL_SCOPES };
}

/** A call that runs one statement. */
export class StatementCall extends Call {
  readonly runtime: Runtime;
  readonly statement: Compiled;
  readonly options: QueryOptions<unknown>;
  rowsRead = 0;

  constructor(
    runtime: Runtime,
    provider: IdentityProvider,
    readonly kind: CallKind,
    statement: unknown,
    options: QueryOptions<unknown> | undefined,
  ) {
    const { context, url, maxParameters, maxParameterCharacters } = runtime.settings;
    super(context.audit, provider, { action: kind, resource: url.pathname });
    this.runtime = runtime;
    this.options = options ?? {};
    this.statement = compile(statement, maxParameters, maxParameterCharacters);
    const { text } = this.statement;
    this.details.statement = auditedStatement(text);
  }

  /** Checks the call, starts its clock, and runs `work` inside its span. */
  begin<T>(work: () => T): T {
    const { statement, options, runtime } = this;
    const { url, catalog, schema, timeoutMs } = runtime.settings;
    const attributes = () => ({
      'db.system.name': 'databricks',
      'db.namespace': [catalog, schema].filter(Boolean).join('|') || undefined,
      'db.operation.name': statement.keyword,
      'db.query.text': this.details.statement,
      ...serverAttributes(url),
    });
    return this.traced(statement.keyword ?? 'databricks', attributes, () => {
      const limits = checkOptions(options);
      if (statement.problem) throw new LakeauthError('PARAMETER_INVALID', statement.problem);
      runtime.admit(this);
      this.start({
        subject: 'The statement',
        readOnly: statement.effect === 'read',
        needs: needsOf(statement),
        timeoutMs: limits.timeoutMs ?? timeoutMs,
        signal: limits.signal,
      });
      this.defer(() => this.span.set({ 'db.response.returned_rows': this.rowsRead }));
      return work();
    });
  }
}
