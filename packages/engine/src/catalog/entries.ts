import type { CatalogEntry } from '@lakeauth/testing';
import { referencesIn } from '../syntax/references.js';
import { declaredTypeName } from '../values/types.js';
import type { Access } from './access.js';
import { pathOf } from './metastore.js';
import type { Column, Definition, Policy, Securable, TagPolicy } from './objects.js';

type Fields = Record<string, unknown>;

const securableType = ({ kind }: Securable): string => (kind === 'view' ? 'TABLE' : kind.toUpperCase());

/** An object as Unity Catalog's REST API shows it to one caller, in that API's words. */
export function catalogEntry(access: Access, object: Securable): CatalogEntry {
  const manages = access.manages(object);
  const mayRead = manages || access.has(object.kind === 'function' ? 'EXECUTE' : 'SELECT', object);
  return {
    definition: mayRead ? definitionOf(access, object) : undefined,
    columns: ('columns' in object ? object.columns : []).map((column) => ({
      name: column.name,
      tags: [...(column.tags ?? [])],
      ...(mayRead && { mask: maskOf(column), metadata: metadataOf(column) }),
    })),
    tags: [...(object.tags ?? [])],
    grants: access
      .grantsOn(object)
      .filter(({ principal }) => manages || access.is(principal))
      .map(({ principal, privilege, on }) => ({
        principal,
        privilege: privilege.replaceAll(' ', '_'),
        ...(on !== object && { inherited_from_type: securableType(on), inherited_from_name: on.path.join('.') }),
      })),
    policies: manages
      ? access.metastore.lineage(object).flatMap((on) => [...(on.policies ?? [])].map((entry) => policyOn(on, entry)))
      : undefined,
  };
}

function definitionOf(access: Access, object: Securable): Fields {
  if (object.kind === 'table') {
    const { rowFilter } = object;
    if (!rowFilter) return {};
    const args = argumentsOf(rowFilter, 'column');
    const names = args.flatMap(({ column }) => column ?? []);
    return {
      row_filter: { function_name: rowFilter.routine.join('.'), input_column_names: names, input_arguments: args },
    };
  }
  if (!('text' in object)) return {};
  if (object.kind === 'view') {
    return {
      view_definition: object.text,
      view_dependencies: dependenciesOf(access, object),
      properties: {
        ...namespaceOf(object, 'view.'),
        'view.query.out.numCols': String(object.sourceNames.length),
        ...Object.fromEntries(object.sourceNames.map((name, at) => [`view.query.out.col.${at}`, name])),
      },
    };
  }
  const parameters = object.parameters.map(({ name, type, defaultText }, position) => ({
    name,
    position,
    type_text: declaredTypeName(type),
    parameter_default: defaultText,
  }));
  return {
    input_params: parameters.length > 0 ? { parameters } : undefined,
    routine_body: 'SQL',
    routine_definition: object.text,
    routine_dependencies: dependenciesOf(access, object),
    properties: JSON.stringify(namespaceOf(object, '')),
  };
}

/** Where a definition's short names are looked up. */
function namespaceOf({ namespace }: Definition, prefix: string): Fields {
  const key = `${prefix}catalogAndNamespace`;
  return { [`${key}.numParts`]: '2', [`${key}.part.0`]: namespace.catalog, [`${key}.part.1`]: namespace.schema };
}

function dependenciesOf({ metastore }: Access, { text, namespace }: Definition & { readonly text: string }): Fields {
  const dependencies = referencesIn(text).flatMap(({ kind, name }) => {
    const found = name.length <= 3 && metastore.get(kind, pathOf(kind, name, namespace));
    return found ? [{ [kind]: { [`${kind}_full_name`]: found.path.join('.') } }] : [];
  });
  return { dependencies };
}

function argumentsOf({ args, argumentTexts }: Policy, key: 'column' | 'alias'): Record<string, string | undefined>[] {
  return args.map((arg, i) =>
    arg.kind === 'name' ? { [key]: arg.parts.join('.') } : { constant: argumentTexts?.[i] },
  );
}

function maskOf({ mask }: Column): Fields | undefined {
  if (!mask) return undefined;
  const args = argumentsOf(mask, 'column').slice(1);
  const names = args.flatMap(({ column }) => column ?? []);
  return { function_name: mask.routine.join('.'), using_column_names: names, using_arguments: args };
}

/** What Spark and Delta keep in a column's metadata. */
function metadataOf(column: Column): Fields {
  return {
    CURRENT_DEFAULT: column.default?.text,
    'delta.generationExpression': column.generated?.text,
    'delta.identity.allowExplicitInsert': column.identity && !column.identity.always,
  };
}

function policyOn(on: Securable, [name, policy]: readonly [string, TagPolicy]): Fields {
  const call = { function_name: policy.routine.join('.'), using: argumentsOf(policy, 'alias') };
  return {
    name,
    comment: policy.comment,
    on_securable_type: securableType(on),
    on_securable_fullname: on.path.join('.'),
    for_securable_type: 'TABLE',
    to_principals: policy.to,
    except_principals: policy.except,
    when_condition: policy.when?.text,
    match_columns: policy.matches.map(({ alias, text }) => ({ alias, condition: text })),
    ...(policy.masks === undefined
      ? { policy_type: 'POLICY_TYPE_ROW_FILTER', row_filter: call }
      : { policy_type: 'POLICY_TYPE_COLUMN_MASK', column_mask: { ...call, on_column: policy.masks } }),
  };
}
