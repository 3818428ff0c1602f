import { ForwardedUser } from '@lakeauth/providers';
import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import { WebStandardStreamableHTTPServerTransport } from '@modelcontextprotocol/sdk/server/webStandardStreamableHttp.js';
import { expect, test } from 'vitest';
import { ANA, BEN, sampleWorkspace } from '../support/sample-workspace.js';
import { recipe } from '../support/samples.js';

async function setUp(scopes) {
  const sample = await sampleWorkspace();
  return {
    ...sample,
    as: (email, token = {}) => ForwardedUser.fromHeaders(sample.mock.headersFor(email, { scopes, ...token })),
  };
}

/** A real MCP server in the fake, with a tool that names its caller and one that fails. */
function serveMcp(mock, enableJsonResponse) {
  mock.onRequest('*', '/api/2.0/mcp/genie/sales', async ({ request, caller }) => {
    if (request.method !== 'POST') return new Response(null, { status: 405 });
    const server = new McpServer({ name: 'sample', version: '1.0.0' });
    server.registerTool('whoami', {}, () => ({ content: [{ type: 'text', text: caller.userName }] }));
    server.registerTool('fail', {}, () => ({ isError: true, content: [] }));
    const transport = new WebStandardStreamableHTTPServerTransport({ enableJsonResponse });
    await server.connect(transport);
    return transport.handleRequest(request);
  });
}

test.each(['JSON', 'a stream'])('the MCP client calls a tool as each user, with replies as %s', async (form) => {
  const { callTool } = await recipe('docs/rest.md', 'Call an MCP server');
  const { mock, workspace, as } = await setUp(['genie']);
  serveMcp(mock, form === 'JSON');
  for (const text of [ANA, BEN]) {
    expect(await callTool(workspace, as(text), 'genie/sales', { name: 'whoami' })).toEqual([{ type: 'text', text }]);
  }
  await expect(callTool(workspace, as(ANA), 'genie/sales', { name: 'fail' })).rejects.toThrow(/tool fail failed/);
});

test('an MCP call whose reply is lost is our error, and is not sent again', async () => {
  const { callTool } = await recipe('docs/rest.md', 'Call an MCP server');
  const { mock, workspace, as } = await setUp(['genie']);
  serveMcp(mock, true);
  mock.injectFault('drop-after', { on: '/api/2.0/mcp' });
  const call = callTool(workspace, as(ANA), 'genie/sales', { name: 'whoami' });
  await expect(call).rejects.toMatchObject({ code: 'OUTCOME_UNKNOWN' });
  expect(mock.requests).toHaveLength(1);
});

test('a vector search sends its filter as the user, outlasts an outage, and never passes one page for all', async () => {
  const { search } = await recipe('docs/rest.md', 'Search a vector index');
  const { mock, workspace, as } = await setUp(['vector-search']);
  let sent;
  mock.onRequest('POST', '/api/2.0/vector-search/indexes/main.docs.index/query', async ({ request, caller }) => {
    sent = await request.json();
    return {
      manifest: { columns: [{ name: 'owner' }, { name: 'score' }] },
      result: { data_array: [[caller.userName, 0.5]] },
      next_page_token: sent.num_results > 1000 ? 'more' : '',
    };
  });
  const query = { text: 'refunds', columns: ['owner'], filters: { 'year >=': 2024 } };
  mock.injectFault('unavailable');
  expect(await search(workspace, as(BEN), 'main.docs.index', query)).toEqual([{ owner: BEN, score: 0.5 }]);
  expect(sent).toEqual({
    query_text: 'refunds',
    columns: ['owner'],
    num_results: 10,
    filters_json: '{"year >=":2024}',
  });
  await expect(search(workspace, as(BEN), 'main.docs.index', { ...query, limit: 2000 })).rejects.toThrow(/one page/);
  await expect(search(workspace, as(BEN), 'absent', query)).rejects.toThrow(/HTTP 404/);
  const unscoped = search(workspace, as(BEN, { scopes: ['sql'] }), 'main.docs.index', query);
  await expect(unscoped).rejects.toMatchObject({ code: 'SCOPE_MISSING', required: ['vector-search'] });
});

test("fetchAs takes a Request and any form of headers, drops the library's key, and quotes no bad header", async () => {
  const { mock, workspace, as, events } = await setUp([]);
  mock.onRequest('POST', '/echo', async ({ request, caller }) => [
    caller.email,
    request.headers.get('x-a'),
    await request.text(),
  ]);
  const fetch = workspace.fetchAs(as(ANA));
  const url = `${workspace.origin}/echo`;
  const record = { Authorization: 'Bearer dummy', 'x-a': '1' };
  const inits = [record, Object.entries(record), new Headers(record)].map((headers) => ({
    method: 'POST',
    body: 'b',
    headers,
  }));
  for (const args of [...inits.map((init) => [url, init]), [new Request(url, inits[0])]]) {
    expect(await (await fetch(...args)).json()).toEqual([ANA, '1', 'b']);
  }
  const refusal = { code: 'PARAMETER_INVALID', message: expect.not.stringContaining('secret') };
  await expect(fetch(url, { headers: { 'x-key': 'secret\nline' } })).rejects.toMatchObject(refusal);
  expect(events).toHaveLength(5);
});
