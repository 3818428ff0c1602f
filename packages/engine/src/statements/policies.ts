import { pathOf } from '../catalog/metastore.js';
import type { Securable, TagCondition, TagPolicy, Tags } from '../catalog/objects.js';
import { builtInName } from '../compile/call.js';
import { failure, quoteName, syntaxError, unsupported } from '../errors.js';
import { wrongArgumentCount } from '../functions/define.js';
import type { Expression } from '../syntax/ast.js';
import { readAlias } from '../syntax/keywords.js';
import { readExpression } from '../syntax/read-expression.js';
import { sameName } from '../values/types.js';
import { readPrincipal, readSecurable } from './grants.js';
import { requireKind } from './objects.js';
import type { Statement } from './statement.js';
import { readPolicyArguments } from './table-clauses.js';

const MAX_MATCHES = 3;

/** Turns `has_tag('a') AND NOT has_tag_value('b', 'c')` into a test. */
export function tagCondition(node: Expression): TagCondition {
  if (node.kind === 'constant' && node.constant.type.kind === 'boolean')
    return { keys: [], holds: () => node.constant.value === true };
  if (node.kind === 'operator' && ['AND', 'OR', 'NOT'].includes(node.name)) {
    const parts = node.args.map(tagCondition);
    const holds = (tags: Tags | undefined): boolean => {
      const answers = parts.map((part) => part.holds(tags));
      return node.name === 'OR' ? answers.includes(true) : !answers.includes(node.name === 'NOT');
    };
    return { keys: parts.flatMap(({ keys }) => keys), holds };
  }
  if (node.kind === 'call') {
    const count = ['hastag', 'hastagvalue'].indexOf(builtInName(node).replaceAll('_', '')) + 1;
    const texts = node.args.flatMap((arg) =>
      arg.kind === 'constant' && arg.constant.type.kind === 'string' ? [String(arg.constant.value)] : [],
    );
    const [key, value] = texts;
    if (key !== undefined && texts.length === count && node.args.length === count)
      return { keys: [key], holds: (tags) => !!tags?.has(key) && (value === undefined || tags.get(key) === value) };
  }
  throw unsupported(
    'This condition of a policy',
    "Use has_tag('key') and has_tag_value('key', 'value'), with AND, OR and NOT.",
  );
}

function openManagedScope(statement: Statement): Securable {
  const object = readSecurable(statement);
  if (object.kind !== 'catalog' && object.kind !== 'schema') requireKind(object, 'table');
  statement.cx.access.requireManage(object);
  return object;
}

function readTagPolicy(statement: Statement): TagPolicy {
  const { cursor, cx } = statement;
  const comment = cursor.take('COMMENT') && cursor.string();
  const isMask = cursor.expect('ROW FILTER', 'COLUMN MASK') === 'COLUMN MASK';
  const routine = cx.access.open('function', pathOf('function', cursor.name(), cx.namespace), 'EXECUTE');
  const principals = (): string[] => cursor.list(() => readPrincipal(cursor, statement.onPrincipal));
  const to = cursor.expect('TO') && principals();
  const except = cursor.take('EXCEPT') ? principals() : [];
  cursor.expect('FOR TABLES');
  const readCondition = (): TagCondition => {
    const [node, text] = cursor.withText(() => readExpression(cursor));
    return { ...tagCondition(node), text };
  };
  const when = cursor.take('WHEN') && readCondition();
  const readMatch = (): TagPolicy['matches'][number] => ({
    ...readCondition(),
    alias: readAlias(cursor),
  });
  const matches = cursor.take('MATCH COLUMNS') ? cursor.list(readMatch) : [];
  if (matches.length > MAX_MATCHES) throw cursor.unexpected(`MATCH COLUMNS takes at most ${MAX_MATCHES} conditions`);
  const masks = isMask ? cursor.expect('ON COLUMN') && cursor.identifier() : undefined;
  const { args = [], argumentTexts } = cursor.take('USING COLUMNS') ? readPolicyArguments(cursor) : {};
  const aliases = [masks ?? [], ...args.map((arg) => (arg.kind === 'name' ? arg.parts.join('.') : []))].flat();
  const unknown = aliases.find((name) => matches.filter(({ alias }) => sameName(alias ?? '', name)).length !== 1);
  if (unknown !== undefined) throw syntaxError(unknown, 'give this alias to exactly one condition of MATCH COLUMNS');
  const count = args.length + Number(isMask);
  if (count > routine.parameters.length || routine.parameters.slice(count).some((parameter) => !parameter.default))
    throw wrongArgumentCount(routine.path.join('.'), count);
  return { routine: routine.path, args, argumentTexts, to, except, when, matches, masks, comment };
}

export function createPolicy(statement: Statement, replace: boolean): undefined {
  const { cursor, cx, onCommit } = statement;
  const name = cursor.identifier().toLowerCase();
  const object = openManagedScope(statement);
  if (object.policies?.has(name) && !replace)
    throw failure('POLICY_ALREADY_EXISTS', '42710', `The policy ${quoteName(name)} already exists. Add OR REPLACE.`);
  const policies = new Map(object.policies).set(name, readTagPolicy(statement));
  onCommit(() => cx.access.metastore.put({ ...object, policies }));
}

export function dropPolicy(statement: Statement): undefined {
  const { cursor, cx, onCommit } = statement;
  const optional = cursor.take('IF EXISTS');
  const name = cursor.identifier().toLowerCase();
  const object = openManagedScope(statement);
  const policies = new Map(object.policies);
  if (!policies.delete(name) && !optional)
    throw failure(
      'POLICY_NOT_FOUND',
      '42704',
      `There is no policy ${quoteName(name)} on ${quoteName(...object.path)}.`,
    );
  onCommit(() => cx.access.metastore.put({ ...object, policies }));
}
