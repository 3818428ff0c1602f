// @ts-nocheck: this runs in the browser as it stands, and the project's compiler settings are Node's.
import { byId, call, element } from './dom.js';

let tables = {};

/** Fetches the tables again, as a seed or the app may have changed them. */
export async function refreshTables() {
  const fetched = await call('tables');
  if (JSON.stringify(fetched) === JSON.stringify(tables)) return;
  tables = fetched;
  byId('database-box').hidden = !tables.postgres;
  if (!tables.postgres) byId('database').value = 'warehouse';
  showTables();
}

function showTables() {
  const names = tables[byId('database').value] ?? [];
  const prompt = element('option', { value: '' }, names.length > 0 ? 'Pick one…' : 'The seed has none');
  byId('table').replaceChildren(prompt, ...names.map((name) => element('option', { value: name }, name)));
}

function viewCard({ who, error, columns, rows, truncated }) {
  if (error || rows.length === 0) {
    const note = element('p', { className: error ? 'bad' : 'hint' }, error ?? 'No rows.');
    return element('article', { ariaLabel: who }, element('h3', {}, who), note);
  }
  const count = `${truncated ? 'first ' : ''}${rows.length} ${rows.length === 1 ? 'row' : 'rows'}`;
  const heading = element('h3', {}, who, element('small', {}, count));
  const cell = (value) => (value === null ? element('td', { className: 'null' }, 'NULL') : element('td', {}, value));
  const table = element(
    'table',
    {},
    element('thead', {}, element('tr', {}, ...columns.map((name) => element('th', {}, name)))),
    element('tbody', {}, ...rows.map((row) => element('tr', {}, ...row.map(cell)))),
  );
  const box = element('div', { className: 'scroll', tabIndex: 0 }, table);
  return element('article', { ariaLabel: who, className: 'rows' }, heading, box);
}

byId('database').onchange = showTables;
byId('table').onfocus = () => refreshTables().catch(() => {});
byId('table').onchange = ({ target }) => {
  if (!target.value) return;
  byId('statement').value = `SELECT * FROM ${target.value}`;
  byId('query').requestSubmit();
};
byId('statement').onkeydown = (event) => {
  if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) byId('query').requestSubmit();
};

let latestQuery = 0;
byId('query').onsubmit = async (event) => {
  event.preventDefault();
  const turn = ++latestQuery;
  byId('query-status').textContent = 'Running…';
  const body = { statement: byId('statement').value, database: byId('database').value };
  const views = await call('query', body).catch((error) => error);
  if (turn !== latestQuery) return;
  const failed = views instanceof Error;
  byId('views').replaceChildren(...(failed ? [] : views.map(viewCard)));
  byId('query-status').textContent = failed ? views.message : `Ran as ${views.length} identities.`;
};
