import { isDeepStrictEqual } from 'node:util';

const PATH = '/api/2.0/things';
const ANSWER = { status: 200, text: '{"things":["one","two"]}' };

async function* chunks() {
  yield Buffer.from('a ');
  yield Buffer.from('thing');
}

/** These verbs hand over any reply that is not a refusal or an outage, so a gateway's own is a right answer too. */
const request = (verb, how, kind, send) => ({
  verb,
  how,
  kind,
  arrange({ mock, workspace, who }) {
    let effects = 0;
    mock.onRequest('*', PATH, async ({ request }) => {
      if (request.method === 'GET' || (await request.text()) === 'a thing') effects++;
      return new Response(ANSWER.text, { headers: { 'content-type': 'application/json', 'content-length': 24 } });
    });
    return {
      async run(options) {
        const response = await send(workspace, who, options);
        return { status: response.status, text: await response.text() };
      },
      isRight: (answer, replaced) => [ANSWER, replaced].some((each) => isDeepStrictEqual(answer, each)),
      audited: (answer) => (answer?.status >= 400 ? 'error' : 'at-start'),
      effects: () => effects,
    };
  },
});

const direct = (how, kind, init) =>
  request('workspace.fetch', how, kind, (workspace, who, options) =>
    workspace.fetch(who, PATH, { ...options, ...init() }),
  );

export const REST = [
  direct('a GET', 'read', () => ({})),
  direct('a POST', 'write', () => ({ method: 'POST', body: 'a thing' })),
  direct('an idempotent PUT', 'repeatable', () => ({ method: 'PUT', body: 'a thing', idempotent: true })),
  direct('a streamed PUT', 'write', () => ({ method: 'PUT', body: chunks() })),
  request('workspace.fetchAs', 'a POST', 'write', (workspace, who, { signal }) =>
    workspace.fetchAs(who)(workspace.origin + PATH, { method: 'POST', body: 'a thing', signal }),
  ),
  request('workspace.fetchAs', 'a Request', 'write', (workspace, who, { signal }) =>
    workspace.fetchAs(who)(new Request(workspace.origin + PATH, { method: 'POST', body: 'a thing' }), { signal }),
  ),
];
