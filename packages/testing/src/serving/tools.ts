import type { Body } from './script.js';

/** What a request says about tools, in the form of either chat completions or the Responses API. */
export interface ToolUse {
  /** The names of those that the model may call. */
  readonly offered: readonly unknown[];
  /** What tools have given since the last user message. */
  readonly results: readonly unknown[];
}

const itemsOf = (value: unknown): Body[] => (Array.isArray(value) ? value.map(Object) : []);
const isResult = ({ role, type }: Body): boolean => role === 'tool' || type === 'function_call_output';
const nameOf = (tool: Body): unknown => (tool.function as Body | undefined)?.name ?? tool.name;

export function toolUse({ tools, tool_choice: choice, messages, input }: Body): ToolUse {
  const items = itemsOf(messages ?? input);
  const turn = items.slice(items.findLastIndex(({ role }) => role === 'user') + 1);
  const chosen = nameOf(Object(choice));
  return {
    offered: choice === 'none' ? [] : chosen ? [chosen] : itemsOf(tools).map(nameOf),
    results: turn.filter(isResult).map(({ content, output }) => content ?? output),
  };
}

/** Whether each tool's result follows the call that it answers, as a real endpoint requires. */
export function hasCallForEachResult({ messages }: Body): boolean {
  const called = new Set<unknown>();
  return itemsOf(messages).every(({ role, tool_calls, tool_call_id }) => {
    for (const { id } of itemsOf(tool_calls)) called.add(id);
    return role !== 'tool' || called.has(tool_call_id);
  });
}

/** A call's arguments in the pieces that a stream sends, which are not JSON by themselves. */
export function fragmentsOf(json: string): string[] {
  return json.match(/.{1,8}/gsu) ?? [];
}
