// @ts-nocheck: this runs in the browser as it stands, and the project's compiler settings are Node's.
import { byId, element } from './dom.js';

function line(scope, className, verdict, call) {
  const example = call && element('small', {}, call);
  return element('li', {}, element('code', {}, scope), ' ', element('span', { className }, verdict), example);
}

export function showScopeUse({ used, unused, lacking, block }) {
  const lines = [
    ...lacking.map(({ scope, call, appOnly }) =>
      line(scope, 'bad', appOnly ? 'is closed to users: call as the app' : 'is needed and not declared', call),
    ),
    ...unused.map((scope) => line(scope, 'hint', 'is declared and not used so far')),
    ...used.map((scope) => line(scope, 'good', 'is in use')),
  ];
  byId('privilege').replaceChildren(...(lines.length > 0 ? lines : [element('li', {}, 'None is declared or needed.')]));
  // Writing the same text again would undo a selection that is about to be copied.
  if (byId('block').textContent === block) return;
  byId('block').textContent = block;
  byId('copy').textContent = 'Copy';
}

byId('copy').onclick = async ({ target }) => {
  getSelection().selectAllChildren(byId('block'));
  target.textContent = await navigator.clipboard.writeText(`${byId('block').textContent}\n`).then(
    () => 'Copied',
    () => 'Press Ctrl+C',
  );
};
