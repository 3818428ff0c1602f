import { assertOption, isListOf, isText } from '../stand-ins.js';
import type { MockModel, MockReply } from './options.js';

/** Checks a model, and gives its name. */
export function checkModel({ name, replies, family, upstream }: MockModel): string {
  assertOption(isText(name), 'each of models', 'needs a name');
  assertOption(
    isListOf(replies, isReply),
    `replies of ${name}`,
    'must be a list of { match, text } or { match, tool, arguments }',
  );
  const isFamily = [undefined, 'claude', 'gemini', 'gpt-oss'].includes(family);
  assertOption(isFamily, `family of ${name}`, 'must be claude, gemini or gpt-oss');
  if (upstream !== undefined) {
    const url = URL.parse(upstream);
    const usable = /^https?:$/.test(url?.protocol ?? '') && !url?.username && !url?.password;
    assertOption(usable, `upstream of ${name}`, 'must be a URL with no password, such as http://127.0.0.1:11434/v1');
  }
  return name;
}

function isReply(reply: MockReply | undefined): boolean {
  if (typeof reply?.match !== 'string') return false;
  if (reply.tool === undefined) return typeof reply.text === 'string';
  const { tool, text = '', arguments: given = {} } = reply;
  return isText(tool) && typeof text === 'string' && Object(given) === given && !Array.isArray(given);
}
