import { Hono } from 'hono';
import { z } from 'zod';
import { auth } from '../../server/auth';
import { validate } from '../../server/validate';
import { query } from './database';

export { close } from './database';

type Note = { id: number; text: string };

// Postgres cannot store the character U+0000.
const NewNote = z.object({
  text: z
    .string()
    .trim()
    .min(1)
    .max(2000)
    .refine((text) => !text.includes('\0')),
});
const NoteId = z.object({ id: z.coerce.number().pipe(z.int32()) });

// No statement here names the user. The table's policy gives each one only their own rows.
export const routes = new Hono()
  .get('/api/notes', auth.guard('postgres'), async (c) => {
    const { rows } = await query<Note>(c.var.who, 'SELECT id, text FROM app.notes ORDER BY id DESC');
    return c.json(rows);
  })
  .post('/api/notes', auth.guard('postgres'), validate('json', NewNote), async (c) => {
    await query(c.var.who, 'INSERT INTO app.notes (text) VALUES ($1)', [c.req.valid('json').text]);
    return c.body(null, 201);
  })
  .delete('/api/notes', auth.guard('postgres'), validate('query', NoteId), async (c) => {
    const { rowCount } = await query(c.var.who, 'DELETE FROM app.notes WHERE id = $1', [c.req.valid('query').id]);
    return rowCount ? c.body(null, 204) : c.json({ detail: 'You have no such note.' }, 404);
  });
