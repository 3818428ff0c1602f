// Stand-ins, in plain SQL, for extensions that Lakebase has and the local Postgres lacks.

/** Lakebase's own, as far as a seed or a migration uses it. Users have roles already, so a repeat is no error. */
const DATABRICKS_AUTH = `
CREATE FUNCTION databricks_create_role(identity_name text, identity_type text) RETURNS void LANGUAGE plpgsql AS $$
BEGIN
  IF upper(identity_type) NOT IN ('USER', 'SERVICE_PRINCIPAL', 'GROUP') THEN
    RAISE 'identity_type must be USER, SERVICE_PRINCIPAL or GROUP' USING ERRCODE = 'invalid_parameter_value';
  END IF;
  IF NOT EXISTS (SELECT FROM pg_roles WHERE rolname = identity_name) THEN
    EXECUTE format('CREATE ROLE %I LOGIN', identity_name);
  END IF;
END $$;`;

const PURE = 'IMMUTABLE STRICT PARALLEL SAFE';
const builtIn = (signature: string, name: string): string =>
  `CREATE FUNCTION ${signature} LANGUAGE internal ${PURE} AS '${name}';`;

/** Each with its operator, its index class, and its value over the elements x of one vector and y of the other. */
const DISTANCES = [
  ['l2_distance', '<->', 'l2', 'sqrt(sum((x - y) ^ 2))'],
  ['l1_distance', '<+>', 'l1', 'sum(abs(x - y))'],
  ['vector_negative_inner_product', '<#>', 'ip', '-sum(x * y)'],
  ['cosine_distance', '<=>', 'cosine', "coalesce(1 - sum(x * y) / nullif(sqrt(sum(x * x) * sum(y * y)), 0), 'NaN')"],
];

/**
 * pgvector's type, kept as text: a domain could not take a size, and SQL cannot write a type's input function. The
 * index methods are hash indexes that no search can use, so every search is exact.
 */
const VECTOR = `
CREATE TYPE vector;
${builtIn('vector_in(cstring) RETURNS vector', 'textin')}
${builtIn('vector_out(vector) RETURNS cstring', 'textout')}
${builtIn('vector_typmod_in(cstring[]) RETURNS integer', 'bittypmodin')}
${builtIn('vector_typmod_out(integer) RETURNS cstring', 'bittypmodout')}
CREATE TYPE vector (
  INPUT = vector_in, OUTPUT = vector_out, TYPMOD_IN = vector_typmod_in, TYPMOD_OUT = vector_typmod_out, LIKE = text
);
${builtIn('vector_hash(vector) RETURNS integer', 'hashvarlena')}

CREATE FUNCTION vector_elements(value text, size integer DEFAULT -1) RETURNS real[] LANGUAGE plpgsql ${PURE} AS $$
DECLARE
  elements real[];
BEGIN
  IF value !~ '^\\s*\\[[-+\\d.eE,\\s]+\\]\\s*$' THEN
    RAISE 'invalid input syntax for type vector: "%"', left(value, 50) USING ERRCODE = 'invalid_text_representation';
  END IF;
  elements := translate(value, '[]', '{}');
  IF size >= 0 AND size <> cardinality(elements) THEN
    RAISE 'expected % dimensions, not %', size, cardinality(elements) USING ERRCODE = 'data_exception';
  END IF;
  RETURN elements;
END $$;
CREATE FUNCTION vector(vector, integer, boolean) RETURNS vector ${PURE}
  RETURN ('[' || array_to_string(vector_elements($1::text, $2), ',') || ']')::vector;
CREATE CAST (vector AS vector) WITH FUNCTION vector(vector, integer, boolean) AS IMPLICIT;
CREATE FUNCTION vector_to_float4(vector) RETURNS real[] ${PURE} RETURN vector_elements($1::text);
CREATE CAST (vector AS real[]) WITH FUNCTION vector_to_float4(vector) AS IMPLICIT;
${['integer', 'real', 'float8', 'numeric']
  .map(
    (type) => `CREATE FUNCTION array_to_vector(${type}[]) RETURNS vector ${PURE}
  RETURN vector(('[' || array_to_string($1, ',', 'NULL') || ']')::vector, -1, true);
CREATE CAST (${type}[] AS vector) WITH FUNCTION array_to_vector(${type}[]) AS ASSIGNMENT;`,
  )
  .join('\n')}

CREATE FUNCTION vector_dims(vector) RETURNS integer ${PURE} RETURN cardinality($1::real[]);
CREATE ACCESS METHOD hnsw TYPE INDEX HANDLER hashhandler;
CREATE ACCESS METHOD ivfflat TYPE INDEX HANDLER hashhandler;
${DISTANCES.map(
  ([name, operator, index, value]) => `CREATE FUNCTION ${name}(vector, vector) RETURNS float8 ${PURE} RETURN (
  SELECT ${value} FROM unnest($1::real[]::float8[], vector_elements($2::text, vector_dims($1))::float8[]) AS pair(x, y)
);
CREATE OPERATOR ${operator} (LEFTARG = vector, RIGHTARG = vector, FUNCTION = ${name});
CREATE OPERATOR CLASS vector_${index}_ops FOR TYPE vector USING hnsw AS FUNCTION 1 vector_hash(vector);
CREATE OPERATOR CLASS vector_${index}_ops FOR TYPE vector USING ivfflat AS FUNCTION 1 vector_hash(vector);`,
).join('\n')}
CREATE FUNCTION inner_product(vector, vector) RETURNS float8 ${PURE} RETURN -($1 <#> $2);
CREATE FUNCTION vector_norm(vector) RETURNS float8 ${PURE} RETURN sqrt(inner_product($1, $1));`;

/** The files for Postgres's `extension` folder, by name. Trusted, so that the app may create them, as on Lakebase. */
export const EXTENSION_FILES: Readonly<Record<string, string>> = Object.fromEntries(
  Object.entries({ databricks_auth: DATABRICKS_AUTH, vector: VECTOR }).flatMap(([name, script]) => [
    [`${name}.control`, "default_version = '1.0'\ntrusted = true\n"],
    [`${name}--1.0.sql`, script],
  ]),
);
