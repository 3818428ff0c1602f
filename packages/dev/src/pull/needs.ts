import { parseJsonObject } from '@lakeauth/core/internal';
import { isBuiltInFunction, type Reference, referencesIn } from '@lakeauth/engine';
import { type Body, isBuiltIn, isFullName, type Path, pathOf, type Ref } from './model.js';
import type { TableInfo } from './replies.js';

/** The tables and stored functions that SQL names. */
export function storedReferences(text: string): Reference[] {
  return referencesIn(text).filter(({ kind, name }) => kind === 'table' || !isBuiltInFunction(name.join('.')));
}

export function resolve({ kind, name }: Reference, namespace: Path): Ref {
  const path = [...namespace.slice(0, Math.max(0, 3 - name.length)), ...name];
  return { kind, path: path.map((part) => part.toLowerCase()) };
}

/** A view's or function's SQL. The workspace may leave its dependencies unreported, so the text is searched too. */
export function bodyOf(text: string, own: Path, reported: TableInfo['view_dependencies'], properties: unknown): Body {
  const listed = (reported?.dependencies ?? []).flatMap(({ table, function: routine }): Ref[] => [
    ...(table ? [{ kind: 'table', path: pathOf(table.table_full_name) } as const] : []),
    ...(routine ? [{ kind: 'function', path: pathOf(routine.function_full_name) } as const] : []),
  ]);
  const named = storedReferences(text);
  const short = named.filter(({ name }) => name.length < 3);
  const explains = ({ path }: Ref): boolean => short.some((one) => `${resolve(one, path).path}` === `${path}`);
  const namespace = recordedNamespace(properties) ?? (listed.find(explains)?.path ?? own).slice(0, 2);
  const needs = [...listed, ...named.map((one) => resolve(one, namespace))];
  return {
    text,
    namespace: short.length > 0 ? namespace : undefined,
    needs: needs.filter((ref) => isFullName(ref.path) && !isBuiltIn(ref)),
  };
}

/** Spark notes the catalog and schema that were current at creation. A function's properties are JSON text. */
function recordedNamespace(properties: unknown): Path | undefined {
  const entries = Object.entries((typeof properties === 'string' ? parseJsonObject(properties) : properties) ?? {});
  const parts = [0, 1].map((at) => entries.find(([key]) => key.endsWith(`catalogAndNamespace.part.${at}`))?.[1]);
  return parts.every((part) => typeof part === 'string') ? parts.map((part) => part.toLowerCase()) : undefined;
}
