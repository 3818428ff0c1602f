import { existsSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { CommandError } from '../command-error.js';
import { readBundleApp } from './bundle.js';
import { findYaml } from './yaml-file.js';

const SEED = `-- Sample data for \`lakeauth dev\`, in Databricks SQL. Saving this file reloads it.
CREATE CATALOG IF NOT EXISTS main;
CREATE SCHEMA IF NOT EXISTS main.sandbox;

CREATE TABLE main.sandbox.sales_customers (id BIGINT, name STRING, region STRING, contact STRING);
INSERT INTO main.sandbox.sales_customers VALUES
  (1, 'Sample One', 'emea', 'one@customer.example'),
  (2, 'Sample Two', 'amer', 'two@customer.example'),
  (3, 'Sample Three', 'emea', 'three@customer.example');

-- A row filter: each user sees the regions whose group they are in.
CREATE FUNCTION main.sandbox.in_own_region(region STRING) RETURN is_account_group_member(region);
ALTER TABLE main.sandbox.sales_customers SET ROW FILTER main.sandbox.in_own_region ON (region);

-- A column mask: only pii_readers see the contact.
CREATE FUNCTION main.sandbox.mask_contact(contact STRING)
  RETURN CASE WHEN is_account_group_member('pii_readers') THEN contact ELSE '***' END;
ALTER TABLE main.sandbox.sales_customers ALTER COLUMN contact SET MASK main.sandbox.mask_contact;

-- Everyone may read the customers. Only \`app\`, the app's service principal, may use the page views.
GRANT USE CATALOG, USE SCHEMA ON CATALOG main TO \`account users\`;
GRANT SELECT ON TABLE main.sandbox.sales_customers TO \`account users\`;

CREATE SCHEMA IF NOT EXISTS main.ops;
CREATE TABLE main.ops.page_views (viewer STRING, viewed_at TIMESTAMP);
GRANT USE CATALOG, USE SCHEMA ON CATALOG main TO \`app\`;
GRANT SELECT, MODIFY ON TABLE main.ops.page_views TO \`app\`;
`;

/** Writes `lakeauth.yaml` and a seed, and overwrites nothing. Returns the names of the two files. */
export function init(folder: string): string[] {
  const existing = findYaml(folder, 'lakeauth');
  if (existing) throw new CommandError(`${basename(existing)} exists already. Edit it, or delete it to start again.`);
  const seed = ['seed.sql', 'lakeauth.seed.sql'].find((name) => !existsSync(join(folder, name)));
  if (!seed) throw new CommandError('seed.sql and lakeauth.seed.sql both exist already. Move one of them away.');
  const scopes = readBundleApp(folder)
    ? '# The scopes come from user_api_scopes in databricks.yml. To query as a user, the app needs sql there.'
    : 'scopes: [sql] # Remove this line to use user_api_scopes from databricks.yml.';
  const settings = `# Sample users for \`lakeauth dev\`.
users:
  - { email: ana@example.com, name: Ana, groups: [emea, pii_readers] }
  - { email: ben@example.com, name: Ben, groups: [amer] }
${scopes}
seed: [${seed}]
persist: true # Keeps Postgres and volumes in .lakeauth/. Start with --reset to clear them.
`;
  writeFileSync(join(folder, seed), SEED, { flag: 'wx' });
  writeFileSync(join(folder, 'lakeauth.yaml'), settings, { flag: 'wx' });
  return ['lakeauth.yaml', seed];
}
