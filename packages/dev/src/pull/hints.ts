import { type Expression, parseExpression, toText } from '@lakeauth/engine';
import { SqlError } from '@lakeauth/testing';
import { byPosition, type Definitions, keyOf, nameOf, type PolicyCall, type Routine, type Table } from './model.js';
import { resolve } from './needs.js';
import type { SampleUser } from './settings.js';

/** What the pulled SQL compares a column with. Columns of one name share it, as do those compared with each other. */
export interface Hint {
  /** The name of one such column, the same for all of them. */
  readonly label: string;
  readonly values: readonly string[];
  /** It is compared with another column, which must hold the same values. */
  readonly isJoined: boolean;
  /** It is compared with the time of the query. */
  readonly isRecent: boolean;
}

type Call = Extract<Expression, { kind: 'call' }>;

const COMPARISON = /^(=|!=|<=>|[<>]=?|IN|BETWEEN|I?LIKE|array_contains|contains|startswith|endswith|equal_null)$/;
const KEEPS_VALUE = /^(lower|lcase|upper|ucase|trim|coalesce|nvl|ifnull|date|to_date)$/;
const CURRENT_USER = /^(current_user|session_user)$/;
const CLOCK = /^(current_date|current_timestamp|now|curdate|getdate)$/;
const MEMBERSHIP = /^(is_account_group_member|is_member)$/;

/** A function's or a column's name in lower case, or an operator. */
function wordOf(node: Expression): string {
  if (node.kind === 'operator') return node.name;
  return (node.kind === 'call' ? node.name : node.kind === 'name' ? node.parts : []).join('.').toLowerCase();
}

/** Every expression in a tree, those of its subqueries included. */
function nodesOf(tree: unknown): Expression[] {
  if (typeof tree !== 'object' || tree === null || ArrayBuffer.isView(tree)) return [];
  const { kind } = tree as Expression;
  if (kind === 'constant') return [tree as Expression];
  const inner = Object.values(tree).flatMap(nodesOf);
  return ['name', 'call', 'operator', 'in'].includes(kind) ? [tree as Expression, ...inner] : inner;
}

const textOf = (node: Expression): string | undefined =>
  node.kind === 'constant' && node.constant.value !== null
    ? toText(node.constant.value, node.constant.type)
    : undefined;

/** Finds values for sample rows that some users' filters pass and others' do not. */
export class Hints {
  /** A column is known by its name, and a parameter as `function name`. */
  readonly #links = new Map<string, Set<string>>();
  readonly #values = new Map<string, string[]>();
  readonly #columns = new Set<string>();
  readonly #recent = new Set<string>();

  constructor(
    private readonly definitions: Definitions,
    private readonly users: readonly SampleUser[],
  ) {
    const objects = [...definitions.objects.values()];
    const trees = objects.map((object) => ({ object, nodes: parsed(object) }));
    const named = trees
      .flatMap(({ nodes }) => nodes)
      .flatMap((node) => (node.kind === 'call' && MEMBERSHIP.test(wordOf(node)) ? node.args.map(textOf) : []));
    const own = users.flatMap(({ groups }) => groups);
    // A group that the SQL names itself, such as its administrators, is no value of a column.
    const candidates = [
      // Those that tell users apart come first.
      own.filter((group) => users.some(({ groups }) => groups.length > 0 && !groups.includes(group))),
      own,
      objects.flatMap(({ grants }) => grants.flatMap(({ principal }) => principal?.match(/^[^@\s]+$/) ?? [])).sort(),
    ].map((groups) => groups.filter((group) => !named.includes(group)));
    for (const { object, nodes } of trees) {
      if (object.kind === 'table') this.#readTable(object);
      for (const node of nodes) this.#read(node, object, candidates);
    }
  }

  of(column: string): Hint {
    const keys = new Set([column.toLowerCase()]);
    for (const key of keys) for (const other of this.#links.get(key) ?? []) keys.add(other);
    const sorted = [...keys].sort();
    return {
      label: sorted.find((key) => this.#columns.has(key)) ?? column,
      values: [...new Set(sorted.flatMap((key) => this.#values.get(key) ?? []))],
      isJoined: keys.size > 1 || this.#links.has(column.toLowerCase()),
      isRecent: sorted.some((key) => this.#recent.has(key)),
    };
  }

  #readTable({ columns, filter, tagging }: Table): void {
    const pass = ({ routine, args }: PolicyCall, skipped: number, aliases?: ReadonlyMap<string, readonly string[]>) => {
      const parameters = parametersOf(routine && this.definitions.objects.get(keyOf(routine))).slice(skipped);
      for (const [at, { column, alias, constant }] of args.entries()) {
        const name = column ?? aliases?.get(alias?.toLowerCase() ?? '')?.[0];
        if (name) this.#link(name.toLowerCase(), parameters[at]);
        else if (constant) this.#add(parameters[at], around(constant.replace(/^'(.*)'$/s, '$1')));
      }
    };
    for (const { name, maskCall } of columns) {
      this.#columns.add(name.toLowerCase());
      if (maskCall) pass(maskCall, 1);
    }
    if (filter) pass(filter, 0);
    for (const { info, call, matched } of tagging.policies) pass(call, info.column_mask ? 1 : 0, matched);
  }

  #read(node: Expression, object: Table | Routine, groups: readonly (readonly string[])[]): void {
    const keyIn = (side: Expression | undefined): string | undefined => subjectOf(side, object);
    if (node.kind === 'in') {
      const { body } = node.query;
      const selected = body.kind === 'select' ? body.items[0] : undefined;
      if (selected && node.operands[0]) this.#compare([node.operands[0], selected], keyIn, '=');
    } else if (node.kind === 'operator' || node.kind === 'call') {
      const word = wordOf(node);
      if (COMPARISON.test(word)) this.#compare(node.args, keyIn, word);
      else if (MEMBERSHIP.test(word) && node.args[0]) this.#membership(node.args[0], keyIn, groups);
      else if (node.kind === 'call') this.#call(node, object);
    }
  }

  #compare(sides: readonly Expression[], keyIn: (side: Expression) => string | undefined, operator: string): void {
    const [key, other] = sides.flatMap((side) => keyIn(side) ?? []);
    this.#link(key, other);
    for (const node of sides.filter((side) => !keyIn(side) && side.kind !== 'subquery').flatMap(nodesOf)) {
      if (CURRENT_USER.test(wordOf(node)))
        this.#add(
          key,
          this.users.map(({ email }) => email),
        );
      if (key && CLOCK.test(wordOf(node))) this.#recent.add(key);
      const text = textOf(node);
      if (text === undefined) continue;
      this.#add(
        key,
        /LIKE/.test(operator) ? [text.replaceAll('%', '')] : /[<>B]/.test(operator) ? around(text) : [text],
      );
    }
  }

  /** `is_member(region)`, or `is_member('team_' || region)`, whose values are the groups without that text. */
  #membership(
    arg: Expression,
    keyIn: (side: Expression) => string | undefined,
    groups: readonly (readonly string[])[],
  ) {
    const partsOf = (node: Expression): readonly Expression[] =>
      'args' in node && /^(concat|\|\|)$/.test(wordOf(node)) ? node.args.flatMap(partsOf) : [node];
    const parts = partsOf(arg);
    const at = parts.findIndex(keyIn);
    if (at < 0) return;
    const [prefix = '', suffix = ''] = [parts.slice(0, at), parts.slice(at + 1)].map((side) =>
      side.map(textOf).join(''),
    );
    const fitting = groups.map((names) => names.filter((name) => name.startsWith(prefix) && name.endsWith(suffix)));
    const values = fitting.find((names) => names.length > 0) ?? [];
    this.#add(
      keyIn(parts[at] as Expression),
      values.map((name) => name.slice(prefix.length, name.length - suffix.length)),
    );
  }

  #call({ name, args }: Call, caller: Table | Routine): void {
    const namespace = (caller.kind === 'table' ? caller.view : caller.body)?.namespace ?? caller.path;
    const called = this.definitions.objects.get(keyOf(resolve({ kind: 'function', name }, namespace)));
    for (const [at, parameter] of parametersOf(called).entries()) this.#link(subjectOf(args[at], caller), parameter);
  }

  #link(a: string | undefined, b: string | undefined): void {
    if (!a || !b) return;
    this.#links.set(a, new Set(this.#links.get(a)).add(b));
    this.#links.set(b, new Set(this.#links.get(b)).add(a));
  }

  #add(key: string | undefined, values: readonly string[]): void {
    if (key) this.#values.set(key, [...(this.#values.get(key) ?? []), ...values]);
  }
}

function parsed(object: Table | Routine): Expression[] {
  const body = object.kind === 'table' ? object.view : object.body;
  try {
    return body ? nodesOf(parseExpression(body.text)) : [];
  } catch (error) {
    if (error instanceof SqlError) return [];
    throw error;
  }
}

function parametersOf(object: Table | Routine | undefined): string[] {
  if (object?.kind !== 'function') return [];
  return byPosition(object.info.input_params?.parameters).map(({ name }) => `${nameOf(object)} ${name.toLowerCase()}`);
}

/** The column or parameter whose value an expression has. */
function subjectOf(node: Expression | undefined, object: Table | Routine): string | undefined {
  if (node?.kind === 'cast') return subjectOf(node.operand, object);
  if (node?.kind === 'call') return KEEPS_VALUE.test(wordOf(node)) ? subjectOf(node.args[0], object) : undefined;
  if (node?.kind !== 'name' || CURRENT_USER.test(wordOf(node)) || CLOCK.test(wordOf(node))) return undefined;
  const [name = '', qualifier = object.path[2]] = node.parts.map((part) => part.toLowerCase()).reverse();
  const parameter = `${nameOf(object)} ${name}`;
  return qualifier === object.path[2] && parametersOf(object).includes(parameter) ? parameter : name;
}

/** A bound, and values on both sides of it. */
function around(text: string): string[] {
  if (/^-?\d{1,15}(\.\d+)?$/.test(text)) return [-1, 0, 1].map((step) => String(Math.trunc(Number(text)) + step));
  const day = /^\d{4}-\d\d-\d\d/.test(text) ? Date.parse(text.slice(0, 10)) : Number.NaN;
  if (Number.isNaN(day)) return [text];
  return [-1, 0, 1].map((step) => new Date(day + step * 86_400_000).toISOString().slice(0, 10));
}
