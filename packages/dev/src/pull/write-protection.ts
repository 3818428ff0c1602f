import { parseExpression, type SqlType, tokenize } from '@lakeauth/engine';
import { localType } from './column-type.js';
import {
  byPosition,
  nameOf,
  type Path,
  type PolicyCall,
  pathOf,
  type Ref,
  type Routine,
  sortedBy,
  type Table,
  type TagPolicy,
} from './model.js';
import { problemOf, type Script } from './script.js';
import { embedded, fullName, identifier, quote, Unusable } from './sql-text.js';
import { principalText } from './write-grants.js';

interface Surroundings {
  readonly script: Script;
  readonly app: string | undefined;
  /** The function, which the seed has created. It throws {@link Unusable} if that cannot serve as a policy. */
  routine(ref: Ref): Routine;
}

const LEVELS = ['CATALOG', 'SCHEMA', 'TABLE'];

/** Attaches a table's filter, masks and policies. Gives the reason for each one that is missing. */
export async function writeProtection(table: Table, around: Surroundings): Promise<string[]> {
  const { script } = around;
  const { columns, filter, tagging } = table;
  const alter = `ALTER TABLE ${fullName(table.path)}`;
  const problems: string[] = [];
  const copy = async (what: string, used: readonly unknown[], write: () => Promise<void>): Promise<void> => {
    const retyped = columns.find((column) => !localType(column) && used.includes(column.name.toLowerCase()));
    const problem = retyped ? `The type of ${retyped.name} does not exist locally.` : await problemOf(write);
    if (problem) problems.push(`${what} cannot be copied. ${problem}`);
  };
  const columnsIn = ({ args }: PolicyCall): unknown[] => args.map(({ column }) => column?.toLowerCase());

  if (filter) {
    await copy('Its row filter', columnsIn(filter), () => {
      const { name, args } = callText(filter, 0, around);
      return script.run(`${alter} SET ROW FILTER ${name} ON (${args})`);
    });
  }
  for (const { name: column, maskCall } of columns) {
    if (!maskCall) continue;
    await copy(`The mask of ${column}`, [column.toLowerCase(), ...columnsIn(maskCall)], () => {
      const { name, args } = callText(maskCall, 1, around);
      return script.run(`${alter} ALTER COLUMN ${identifier(column)} SET MASK ${name}${using(args, ' ')}`);
    });
  }
  for (const { path, column, tags } of tagging.tags.filter((place) => place.tags.size > 0)) {
    const pairs = sortedBy(tags, ([key]) => key).map(([key, value]) => `${quote(key)} = ${quote(value)}`);
    const place = `${placeText(path)}${column === undefined ? '' : ` ALTER COLUMN ${identifier(column)}`}`;
    await copy('A tag', [], () => script.runOnce(`ALTER ${place} SET TAGS (${pairs.join(', ')})`));
  }
  for (const policy of tagging.policies) {
    const used = [...policy.matched.values()].flat().map((name) => name.toLowerCase());
    if (policy.info.policy_type === 'POLICY_TYPE_GRANT') script.note(grantNote(policy, table));
    else await copy(`The policy ${policy.info.name}`, used, () => script.runOnce(policyText(policy, table, around)));
  }
  return problems;
}

const grantNote = ({ info }: TagPolicy, table: Table): string =>
  `The policy ${info.name} may give access to ${nameOf(table)} that no one has locally.`;

/** A local view takes no policy. This says what is left out, or throws {@link Unusable} if the view must be closed. */
export function viewPolicyNote(policy: TagPolicy, view: Table): string {
  const { name, policy_type: type, on_securable_type: on, for_securable_type: target } = policy.info;
  if (type === 'POLICY_TYPE_GRANT') return grantNote(policy, view);
  const isInherited = /^(METASTORE|CATALOG|SCHEMA)$/.test(on ?? '');
  if (isInherited && (target ?? 'TABLE') === 'TABLE' && /^POLICY_TYPE_(ROW_FILTER|COLUMN_MASK)$/.test(type ?? ''))
    return `The policy ${name} is assumed not to hold for the view ${nameOf(view)} itself, as it is for tables.`;
  throw new Unusable(`The policy ${name} holds for it.`);
}

/** Makes every read of the table's rows fail with the reason. Its columns can still be described. */
export async function writeClosure(script: Script, { path }: Table, reason: string): Promise<void> {
  const refuse = fullName([...path.slice(0, 2), 'lakeauth_closed']);
  await script.runOnce(
    `CREATE OR REPLACE FUNCTION ${refuse}(reason STRING) RETURNS BOOLEAN RETURN raise_error(reason)`,
  );
  const message = `lakeauth pull closed ${path.join('.')}. ${reason}`;
  await script.run(`ALTER TABLE ${fullName(path)} SET ROW FILTER ${refuse} ON (\n  ${quote(message)})`);
}

const placeText = (path: Path): string => `${LEVELS[path.length - 1]} ${fullName(path)}`;
const using = (args: string, before: string): string => args && `${before}USING COLUMNS (${args})`;

/** `skipped` counts the function's parameters that come before the arguments. */
function callText({ routine: ref, args }: PolicyCall, skipped: number, { routine }: Surroundings) {
  if (!ref) throw new Unusable('The workspace does not name its function.');
  const parameters = byPosition(routine(ref).info.input_params?.parameters).slice(skipped);
  const texts = args.map(({ column, alias, constant }, at) => {
    const name = column || alias;
    if (name) return identifier(name);
    if (typeof constant === 'string') return constantText(constant, localType(parameters[at] ?? {}));
    throw new Unusable('It has a kind of argument that does not exist locally.');
  });
  return { name: fullName(ref.path), args: texts.join(', ') };
}

/** A constant may come as a SQL literal or as its bare value. Its parameter's type tells `007` from `7`. */
function constantText(constant: string, type: SqlType | undefined): string {
  const tokens = tokenize(constant);
  const isQuoted = tokens.length === 1 && tokens[0]?.kind === 'string';
  if (isQuoted || constant === 'NULL') return embedded(constant);
  const isLiteral = /^(-?[\d.]+\w*|true|false|(date|timestamp\w*|interval) '.*)$/i.test(constant);
  if (type?.kind === 'string' || !isLiteral || /^\d+-/.test(constant)) return quote(constant);
  parseExpression(constant);
  return embedded(constant);
}

function policyText({ info, call }: TagPolicy, table: Table, around: Surroundings): string {
  const isMask = info.policy_type === 'POLICY_TYPE_COLUMN_MASK';
  if ((!isMask && info.policy_type !== 'POLICY_TYPE_ROW_FILTER') || (info.for_securable_type ?? 'TABLE') !== 'TABLE')
    throw new Unusable('Only row filters and masks for tables exist locally.');
  const on = pathOf(info.on_securable_fullname ?? '');
  const isInPlace = LEVELS[on.length - 1] === info.on_securable_type && on.every((part, at) => part === table.path[at]);
  // A policy on the metastore, which has no local twin, goes on the table under a name of its own.
  const [name, place] = isInPlace ? [info.name, on] : [`inherited_${info.name}`, table.path];
  const { name: routine, args } = callText(call, isMask ? 1 : 0, around);
  const principals = (names?: readonly string[] | null): string =>
    (names ?? [])
      .map((one) => principalText(one, around.app))
      .sort()
      .join(', ');
  const except = principals(info.except_principals);
  const matches = (info.match_columns ?? []).map(
    ({ alias, condition }) => embedded(condition ?? '') + (alias ? ` AS ${identifier(alias)}` : ''),
  );
  const clauses = [
    `CREATE POLICY ${identifier(name)} ON ${placeText(place)}`,
    `${isMask ? 'COLUMN MASK' : 'ROW FILTER'} ${routine}`,
    `TO ${principals(info.to_principals)}${except && ` EXCEPT ${except}`}`,
    `FOR TABLES${info.when_condition ? ` WHEN ${embedded(info.when_condition)}` : ''}`,
    matches.length > 0 && `MATCH COLUMNS ${matches.join(', ')}`,
    isMask && `ON COLUMN ${identifier(info.column_mask?.on_column ?? '')}`,
    using(args, ''),
  ];
  return clauses.filter(Boolean).join('\n  ');
}
