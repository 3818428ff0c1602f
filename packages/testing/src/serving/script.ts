import { randomUUID } from 'node:crypto';
import { setTimeout } from 'node:timers/promises';
import { firstMatch } from '../stand-ins.js';
import type { MockModel } from './options.js';
import type { ToolUse } from './tools.js';

/** A request's JSON. */
export type Body = Readonly<Record<string, unknown>>;

/** What a stand-in will say. */
export interface Script {
  /** As a real endpoint does, it reports the name of the model behind it, and not its own. */
  readonly model: string;
  readonly text: string;
  /** The text in the pieces that a stream sends. Each counts as one token. */
  readonly words: readonly string[];
  readonly promptTokens: number;
  /** The tool that it calls in place of saying anything. */
  readonly call?: ToolCall;
}

export interface ToolCall {
  readonly id: string;
  readonly name: string;
  /** As JSON. */
  readonly arguments: string;
}

/** Long enough to watch a reply arrive, and short enough for tests. */
const PAUSE_MS = 5;

export function familyOf({ name, family }: MockModel): NonNullable<MockModel['family']> {
  return family ?? (['gemini', 'gpt-oss'] as const).find((one) => name.toLowerCase().includes(one)) ?? 'claude';
}

/** `prompt` is a text, or a list of messages. */
export function scriptFor(
  model: MockModel,
  prompt: unknown,
  tools: ToolUse = { offered: [], called: [], results: [] },
): Script {
  const { name, replies } = model;
  const asked = Array.isArray(prompt) ? (prompt.findLast((message) => message?.role === 'user') ?? prompt) : prompt;
  const shared = { model: `stand-in-${familyOf(model)}`, promptTokens: wordsOf(textOf(prompt)).length };
  const saying = (text: string): Script => ({ ...shared, text, words: wordsOf(text) });

  // A request that names an earlier response has a result without its call.
  const wasCalled = (tool: string): boolean => tools.called.length === 0 || tools.called.includes(tool);
  const usable = replies?.filter(
    ({ tool }) => !tool || (tools.results.length > 0 ? wasCalled(tool) : tools.offered.includes(tool)),
  );
  const reply = firstMatch(usable, textOf(asked));
  if (!reply) {
    const tool = firstMatch(replies, textOf(asked))?.tool;
    const advice = tool
      ? `It would call the tool ${tool}, but the request does not offer that.`
      : 'Give it "replies" or an "upstream" to make it say more.';
    return saying(`This is a stand-in for the model ${name}. ${advice}`);
  }
  if (reply.tool === undefined) return saying(reply.text);
  if (tools.results.length > 0) return saying([reply.text, ...tools.results.map(textOf)].filter(Boolean).join(' '));
  const call = { id: `call_${randomUUID()}`, name: reply.tool, arguments: JSON.stringify(reply.arguments ?? {}) };
  return { ...saying(''), call };
}

export function wordsOf(text: string): string[] {
  return text.match(/\S+\s*|\s+/g) ?? [];
}

/** The text in a message, in its parts, or in a list of either. */
function textOf(value: unknown): string {
  if (typeof value === 'string') return value;
  if (Array.isArray(value)) return value.map(textOf).join(' ');
  const inner = (value as Body | null)?.content ?? (value as Body | null)?.text;
  return inner === undefined ? '' : textOf(inner);
}

/** Server-sent events with no names, then `[DONE]`. */
export function eventStream(events: readonly object[]): Response {
  const lines = [...events.map((event) => JSON.stringify(event)), '[DONE]'].values();
  const body = new ReadableStream<Uint8Array>({
    async pull(controller) {
      await setTimeout(PAUSE_MS);
      const { done, value } = lines.next();
      if (done) controller.close();
      else controller.enqueue(Buffer.from(`data: ${value}\n\n`));
    },
  });
  return new Response(body, { headers: { 'content-type': 'text/event-stream' } });
}
