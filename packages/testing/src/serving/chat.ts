import { randomUUID } from 'node:crypto';
import { apiError, json } from '../http/replies.js';
import type { MockModel } from './options.js';
import { type Body, eventStream, familyOf, type Script, scriptFor, type ToolCall } from './script.js';
import { fragmentsOf, geminiFault, pairingFault, toolUse } from './tools.js';

const REASONING = { type: 'reasoning', summary: [{ type: 'summary_text', text: 'A stand-in does not reason.' }] };
const UNCOUNTED = { prompt_tokens: null, completion_tokens: null, total_tokens: null };

/** Chat completions, with the habits that recordings of real endpoints show. */
export function chat(model: MockModel, body: Body): Response {
  const family = familyOf(model);
  if (family === 'gpt-oss' && body.stream_options) {
    return apiError(400, 'BAD_REQUEST', 'Bad request: json: unknown field "stream_options"');
  }
  // One that calls no tools ignores them, so that a test of something else need not get them right.
  if (model.replies?.some(({ tool }) => tool)) {
    const fault = pairingFault(body) ?? (family === 'gemini' ? geminiFault(body) : undefined);
    if (fault) return apiError(400, 'BAD_REQUEST', fault);
  }
  const script = scriptFor(model, body.messages, toolUse(body));
  const { call, text, words } = script;
  const finish_reason = call ? 'tool_calls' : 'stop';
  const reasoning = family === 'gpt-oss' ? [REASONING] : [];
  if (!body.stream) {
    const content = family === 'claude' ? text : [...reasoning, { type: 'text', text }];
    const said = call ? { content: null, tool_calls: [callJson(model, call)] } : { content };
    const choices = [{ index: 0, message: { role: 'assistant', ...said }, finish_reason }];
    return json({ ...head(script, 'chat.completion'), choices, usage: usage(script) });
  }

  const shared = head(script, 'chat.completion.chunk');
  const chunk = (delta: object, counts: object, finish_reason: string | null = null): object => ({
    ...shared,
    choices: [{ index: 0, delta: { role: 'assistant', ...delta }, finish_reason }],
    usage: counts,
  });
  const counted = (sent: number): object => (family === 'claude' ? UNCOUNTED : usage(script, sent));
  // Real gpt-oss streams both forms. Its stand-in streams lists only if it is named for it.
  const inLists = family === 'gemini' || (family === 'gpt-oss' && /gpt-oss/i.test(model.name));
  return eventStream([
    ...reasoning.map((part) => chunk({ content: [part] }, counted(0))),
    ...words.map((word, at) => chunk({ content: inLists ? [{ type: 'text', text: word }] : word }, counted(at + 1))),
    ...(call ? callPieces(model, call) : []).map((piece) =>
      chunk({ tool_calls: [{ index: 0, ...piece }] }, counted(0)),
    ),
    chunk(call ? {} : { content: '' }, usage(script), finish_reason),
  ]);
}

/** Gemini adds a signature, which it wants back with the tool's result. */
function callJson(model: MockModel, { id, ...called }: ToolCall): object {
  return {
    id,
    type: 'function',
    function: called,
    ...(familyOf(model) === 'gemini' && { thoughtSignature: 'c3RhbmQtaW4=' }),
  };
}

/** Only the first piece of a streamed call names it. */
function callPieces(model: MockModel, call: ToolCall): object[] {
  const fragments = fragmentsOf(call.arguments).map((fragment) => ({ function: { arguments: fragment } }));
  return [callJson(model, { ...call, arguments: '' }), ...fragments];
}

/** The older form, with a `prompt`. */
export function completions(model: MockModel, body: Body): Response {
  const script = scriptFor(model, body.prompt);
  const shared = { ...head(script, 'text_completion'), usage: usage(script) };
  const part = (text: string, finish_reason: string | null): object => ({
    ...shared,
    choices: [{ index: 0, text, finish_reason }],
  });
  if (!body.stream) return json(part(script.text, 'stop'));
  return eventStream([...script.words.map((word) => part(word, null)), part('', 'stop')]);
}

function head({ model }: Script, object: string): object {
  return { id: `chatcmpl_${randomUUID()}`, object, created: Math.floor(Date.now() / 1000), model };
}

function usage({ promptTokens, words }: Script, sent = words.length): object {
  return { prompt_tokens: promptTokens, completion_tokens: sent, total_tokens: promptTokens + sent };
}
