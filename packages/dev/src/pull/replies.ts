// The parts of Unity Catalog's replies that a seed needs.

import { array, boolean, type core, nullish, number, object, type output, string, unknown } from 'zod/mini';

const text = nullish(string());
const list = <Item extends core.SomeType>(item: Item) => nullish(array(item));

/** A table's own filter or mask names a `column`, and a policy an `alias`. */
const argument = object({ column: text, alias: text, constant: text });
const dependencies = nullish(
  object({
    dependencies: list(
      object({
        table: nullish(object({ table_full_name: string() })),
        function: nullish(object({ function_full_name: string() })),
      }),
    ),
  }),
);
const typed = { name: string(), position: nullish(number()), type_text: text, type_json: text };
const described = { owner: text, comment: text, browse_only: nullish(boolean()) };

const column = object({
  ...typed,
  nullable: nullish(boolean()),
  comment: text,
  mask: nullish(object({ function_name: text, using_arguments: list(argument), using_column_names: list(string()) })),
});

export const containerReply = object(described);

export const tableReply = object({
  ...described,
  table_type: string(),
  columns: list(column),
  row_filter: nullish(
    object({ function_name: text, input_arguments: list(argument), input_column_names: list(string()) }),
  ),
  view_definition: text,
  view_dependencies: dependencies,
  properties: nullish(unknown()),
});

export const functionReply = object({
  ...described,
  input_params: nullish(object({ parameters: list(object({ ...typed, parameter_default: text })) })),
  data_type: text,
  full_data_type: text,
  routine_body: text,
  routine_definition: text,
  routine_dependencies: dependencies,
  properties: nullish(unknown()),
});

export const grantItem = object({ principal: text, privileges: list(string()) });
export const tagItem = object({ tag_key: string(), tag_value: text });

export const policyItem = object({
  name: string(),
  policy_type: text,
  on_securable_type: text,
  on_securable_fullname: text,
  for_securable_type: text,
  to_principals: list(string()),
  except_principals: list(string()),
  when_condition: text,
  match_columns: list(object({ alias: text, condition: text })),
  row_filter: nullish(object({ function_name: text, using: list(argument) })),
  column_mask: nullish(object({ function_name: text, on_column: text, using: list(argument) })),
});

export type Argument = output<typeof argument>;
export type ColumnInfo = output<typeof column>;
export type TableInfo = output<typeof tableReply>;
export type FunctionInfo = output<typeof functionReply>;
export type Grant = output<typeof grantItem>;
export type PolicyInfo = output<typeof policyItem>;
