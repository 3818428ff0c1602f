import { parseType } from '../syntax/type-syntax.js';
import { type Field, sameName } from '../values/types.js';
import { type Cell, CsvColumn } from './csv-column.js';
import type { CsvTable } from './csv-table.js';
import { DataFileError, type FileOptions } from './file-options.js';

/** Typed rows from a file. */
export interface FileRows {
  readonly columns: readonly Field[];
  readonly rows: readonly (readonly unknown[])[];
  readonly warnings?: readonly string[];
}

/** Gives a CSV file's cells their types: those of `schema`, `schemaHints` or `target`, or else those inferred from `sample`. */
export function typedRows(
  table: CsvTable,
  options: FileOptions,
  target: readonly Field[] = [],
  sample = [table],
): FileRows {
  const fields = (text: string | undefined): readonly Field[] => {
    const type = text ? parseType(text) : undefined;
    return type?.kind === 'struct' ? type.fields : [];
  };
  const schema = fields(options.schema);
  const known = [...schema, ...fields(options.schemaHints), ...target];
  const positional = schema.length > 0 ? schema : target;
  const names = table.names ?? Array.from({ length: table.width }, (_, i) => positional[i]?.name ?? `_c${i}`);
  const columns = (schema.length > 0 ? schema.map(({ name }) => name) : names).map((name) => {
    const [at, again] = names.flatMap((candidate, i) => (sameName(candidate, name) ? [i] : []));
    if (at === undefined || again !== undefined) {
      const problem = at === undefined ? `There is no column '${name}'` : `The column '${name}' appears twice`;
      throw new DataFileError(
        table.path,
        undefined,
        `${problem} among: ${names.join(', ')}. Correct the header or the schema.`,
      );
    }
    const cellsOf = ({ path, rows }: CsvTable): Cell[] =>
      rows.map(({ line, cells }) => ({ path, line, text: cells[at] ?? '' }));
    const declared = known.find((field) => sameName(field.name, name))?.type;
    const column = new CsvColumn(name, table, options, sample.flatMap(cellsOf), declared);
    return {
      name,
      type: column.type,
      warning: column.warning,
      values: cellsOf(table).map((cell) => column.read(cell)),
    };
  });
  return {
    columns: columns.map(({ name, type }) => ({ name, type })),
    rows: table.rows.map((_, row) => columns.map(({ values }) => values[row])),
    warnings: columns.flatMap(({ warning }) => warning ?? []),
  };
}
