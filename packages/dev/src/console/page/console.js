// @ts-nocheck: this runs in the browser as it stands, and the project's compiler settings are Node's.
import { addActivity } from './activity.js';
import { byId, call, element } from './dom.js';
import { showScopeUse } from './privilege.js';
import { refreshTables } from './query.js';

let state;

function showProblem(text = '') {
  byId('problem').textContent = text;
}

/** Where the visitor was going, if that is on this origin. */
function destination() {
  const next = new URLSearchParams(location.search).get('next');
  const url = next && URL.canParse(next, location.origin) ? new URL(next, location.origin) : undefined;
  return url?.origin === location.origin ? url.href : undefined;
}

async function change(path, body) {
  try {
    await call(path, body);
    if (path === 'user' && destination()) location.assign(destination());
    else await refresh();
  } catch (error) {
    showProblem(error.message);
  }
}

let latestRefresh = 0;
async function refresh() {
  const turn = ++latestRefresh;
  const fetched = await call('state');
  if (turn !== latestRefresh) return;
  // Users and scopes last as long as the command. Rebuilding them on every change would take the focus away.
  const lists = ({ users, scopes }) => JSON.stringify([users, scopes], ['email', 'name', 'groups', 'declared']);
  if (!state || lists(state) !== lists(fetched)) {
    byId('users').replaceChildren(...fetched.users.map(userButton));
    byId('scopes').replaceChildren(...fetched.scopes.map(scopeBox));
  }
  state = fetched;
  const current = state.users.find(({ email }) => email === state.current);
  byId('workspace').textContent = state.workspace;
  Object.assign(byId('open-app'), { href: state.appUrl ?? '/', hidden: !state.appUrl || !current });
  // Someone on their way to the app needs only to say who they are.
  const isOnTheWay = Boolean(state.appUrl && destination()) && !current;
  byId('users-title').textContent = current ? 'Signed in as' : 'Sign in as';
  byId('pick').hidden = !state.appUrl || Boolean(current);
  byId('tools').hidden = isOnTheWay;
  document.querySelector('main').hidden = false;
  document.body.classList.toggle('picking', isOnTheWay);
  byId('notice').textContent = state.notice ?? '';
  byId('data-place').textContent = state.dataFolder
    ? `Postgres and volumes are kept in ${state.dataFolder}. Warehouse tables start from the seed each time.`
    : 'Nothing outlasts this run. To keep Postgres and volumes, add persist: true to lakeauth.yaml.';
  byId('authorization').checked = state.userAuthorization;
  Object.assign(byId('expired'), { checked: current?.expired ?? false, disabled: !current });
  for (const node of document.querySelectorAll('[data-local]')) node.hidden = !state.local;
  for (const [index, user] of state.users.entries()) byId('users').children[index].ariaPressed = user === current;
  for (const [index, { granted }] of state.scopes.entries()) byId('scopes').children[index].control.checked = granted;
  showProblem(state.seedError);
  if (!state.local) return;
  showScopeUse(state.scopeUse);
  refreshTables().catch((error) => showProblem(error.message));
}

function userButton({ email, name, groups }) {
  return element(
    'button',
    { type: 'button', className: 'user', onclick: () => change('user', { email }) },
    element('strong', {}, name),
    element('span', {}, email),
    element('small', {}, groups.join(', ') || 'no groups'),
  );
}

function scopeBox({ name, declared }) {
  const onchange = ({ target }) => change('settings', { setting: 'scope', name, value: target.checked });
  const note = !declared && element('small', {}, 'not declared');
  return element('label', {}, element('input', { type: 'checkbox', onchange }), element('code', {}, name), note);
}

byId('authorization').onchange = ({ target }) =>
  change('settings', { setting: 'userAuthorization', value: target.checked });
byId('expired').onchange = ({ target }) =>
  change('settings', { setting: 'expired', name: state.current, value: target.checked });

byId('reset').onclick = async () => {
  if (!confirm('Delete everything that the app has stored locally, and go back to the seeds?')) return;
  byId('reset-status').textContent = 'Resetting…';
  byId('reset-status').textContent = await call('reset', {}).then(
    () => 'Done.',
    () => 'It failed.',
  );
};

const lost = () => showProblem('lakeauth dev is not answering. This page reconnects when it is started again.');
const events = new EventSource('events');
events.onerror = lost;
events.onopen = () => {
  // The server replays its latest calls on each connection.
  byId('activity').replaceChildren();
  refresh().catch(lost);
};
events.onmessage = ({ data }) => {
  const { entry } = JSON.parse(data);
  if (entry) addActivity(entry);
  else refresh().catch(lost);
};
