import { expect, test } from 'vitest';
import { ana, ben, local } from '../../test/app';

test("one user can neither see nor delete another's notes", async () => {
  await Promise.all([ana.post('/api/notes', { text: "Ana's" }), ben.post('/api/notes', { text: "Ben's" })]);
  const anas = await ana.get('/api/notes');
  expect(anas).toMatchObject([{ text: "Ana's" }]);
  expect(await ben.get('/api/notes')).toMatchObject([{ text: "Ben's" }]);

  const path = `/api/notes?id=${anas[0].id}`;
  expect((await ben.request(path, { method: 'DELETE' })).status).toBe(404);
  expect((await ana.request(path, { method: 'DELETE' })).status).toBe(204);
  expect(await ana.get('/api/notes')).toEqual([]);
});

test("the user's token decides whose notes they get, and not the name in a header", async () => {
  await ben.post('/api/notes', { text: 'Private' });
  const response = await ana.request('/api/notes', { headers: { 'x-forwarded-email': 'ben@example.com' } });
  expect([response.status, await response.text()]).toEqual([200, expect.not.stringContaining('Private')]);
});

test('the table is made again after a reset', async () => {
  await ana.post('/api/notes', { text: 'Before' });
  await local.reset();
  await Promise.all([ana.post('/api/notes', { text: 'After' }), ben.get('/api/notes')]);
  expect(await ana.get('/api/notes')).toMatchObject([{ text: 'After' }]);
});

test.each([' ', 'a\0b', 7])('the note %j is refused', async (text) => {
  expect((await ana.post('/api/notes', { text })).status).toBe(400);
});
