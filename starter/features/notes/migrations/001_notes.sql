-- Each file here runs once, in order. To change the table, add 002_something.sql: editing this file does nothing later.
CREATE TABLE app.notes (
  id    integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  owner text NOT NULL DEFAULT current_user,
  text  text NOT NULL
);

-- A user's Postgres role is their e-mail address. The policy does not bind the app, which owns the table.
ALTER TABLE app.notes ENABLE ROW LEVEL SECURITY;
CREATE POLICY own_notes ON app.notes USING (owner = current_user);

GRANT USAGE ON SCHEMA app TO PUBLIC;
GRANT SELECT, INSERT, DELETE ON app.notes TO PUBLIC;
