import { Serving, textOf } from '@lakeauth/services';
import { Hono } from 'hono';
import OpenAI from 'openai';
import { z } from 'zod';
import { auth } from '../../server/auth';
import { textStream } from '../../server/text-stream';
import { validate } from '../../server/validate';

const serving = Serving.fromEnv();
const model = process.env.DATABRICKS_SERVING_ENDPOINT_NAME;
if (!model) throw new Error('DATABRICKS_SERVING_ENDPOINT_NAME is not set. Map it to a serving endpoint in app.yaml.');

const Message = z.object({ role: z.enum(['user', 'assistant']), content: z.string().min(1).max(50_000) });
export type Message = z.output<typeof Message>;
const Conversation = z.object({ messages: z.array(Message).min(1).max(200) });

export const routes = new Hono().post(
  '/api/chat',
  auth.guard('model-serving'),
  validate('json', Conversation),
  async (c) => {
    // A client acts as one user, so each request makes its own. The signal stops the model if the browser leaves.
    const openai = new OpenAI(serving.as(c.var.who, { signal: auth.signal(c) }));
    const chunks = await openai.chat.completions.create({
      model,
      messages: c.req.valid('json').messages,
      stream: true,
    });
    return c.body(textStream(piecesOf(chunks)), 200, { 'content-type': 'text/plain; charset=utf-8' });
  },
);

async function* piecesOf(chunks: AsyncIterable<OpenAI.ChatCompletionChunk>) {
  for await (const { choices } of chunks) {
    // Some models send a list of parts in place of a string, so always read it with textOf.
    const text = textOf(choices[0]?.delta.content);
    if (text) yield text;
    const reason = choices[0]?.finish_reason;
    if (reason && reason !== 'stop') throw new Error(`The model stopped early: ${reason}.`);
  }
}
