import { expect, onTestFinished, test } from 'vitest';
import { ana, local } from '../../test/app';

test('the model is called as the user, and its reply is passed on', async () => {
  const response = await ana.post('/api/chat', { messages: [{ role: 'user', content: 'About a late order' }] });
  expect(await response.text()).toMatch(/^We are sorry .* shipped\.$/);
  const calls = local.requests.filter(({ path }) => path.includes('/chat/completions'));
  expect(calls.map(({ caller }) => caller?.email)).toEqual(['ana@example.com']);
});

test('a reply that the model did not finish is broken off', async () => {
  const chunk = JSON.stringify({ choices: [{ delta: { content: 'We are' }, finish_reason: 'length' }] });
  const cutShort = () => new Response(`data: ${chunk}\n\n`, { headers: { 'content-type': 'text/event-stream' } });
  onTestFinished(local.onRequest('POST', '/serving-endpoints/chat/completions', cutShort));
  const response = await ana.post('/api/chat', { messages: [{ role: 'user', content: 'About a late order' }] });
  await expect(response.text()).rejects.toThrow('stopped early');
});
