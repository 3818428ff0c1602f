import type { Body } from './script.js';

/** What a request says about tools, in the form of either chat completions or the Responses API. */
export interface ToolUse {
  /** The names of those that the model may call. */
  readonly offered: readonly unknown[];
  /** The names of those that it has called since the last user message. */
  readonly called: readonly unknown[];
  /** What tools have given since the last user message. */
  readonly results: readonly unknown[];
}

const itemsOf = (value: unknown): Body[] => (Array.isArray(value) ? value.map(Object) : []);
const isResult = ({ role, type }: Body): boolean => role === 'tool' || type === 'function_call_output';
const nameOf = (tool: Body): unknown => (tool.function as Body | undefined)?.name ?? tool.name;

const callsOf = (item: Body): Body[] => (item.type === 'function_call' ? [item] : itemsOf(item.tool_calls));

/** What follows the last user message. */
function turnOf({ messages, input }: Body): Body[] {
  const items = itemsOf(messages ?? input);
  return items.slice(items.findLastIndex(({ role }) => role === 'user') + 1);
}

export function toolUse(body: Body): ToolUse {
  const { tools, tool_choice: choice } = body;
  const turn = turnOf(body);
  const chosen = nameOf(Object(choice));
  return {
    offered: choice === 'none' ? [] : chosen ? [chosen] : itemsOf(tools).map(nameOf),
    called: turn.flatMap(callsOf).map(nameOf),
    results: turn.filter(isResult).map(({ content, output }) => content ?? output),
  };
}

/** Why any real endpoint would refuse a chat's tool calls and results, if it would. */
export function pairingFault({ messages }: Body): string | undefined {
  const waiting = new Set<unknown>();
  for (const { role, tool_calls, tool_call_id } of itemsOf(messages)) {
    if (role === 'tool') {
      if (!waiting.delete(tool_call_id)) return 'Each message of a tool must follow the tool call that it answers.';
    } else if (waiting.size > 0) break;
    for (const { id } of itemsOf(tool_calls)) waiting.add(id);
  }
  return waiting.size > 0 ? 'Each tool call must be followed by a message with its result.' : undefined;
}

/** Why Gemini would refuse a chat's tools, if it would. It signs only the first call of a message. */
export function geminiFault(body: Body): string | undefined {
  if (itemsOf(body.tools).some((tool) => '$schema' in Object(Object(tool.function).parameters))) {
    return 'Unknown name "$schema" in the parameters of a tool. Gemini does not accept it, so leave it out.';
  }
  const isUnsigned = turnOf(body)
    .map(callsOf)
    .some(([first]) => first && !first.thoughtSignature);
  return isUnsigned ? "A tool call has no thoughtSignature. Send Gemini's message back as it came." : undefined;
}

/** A call's arguments in the pieces that a stream sends, which are not JSON by themselves. */
export function fragmentsOf(json: string): string[] {
  return json.match(/.{1,8}/gsu) ?? [];
}
