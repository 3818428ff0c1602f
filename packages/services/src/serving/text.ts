import { LakeauthError } from '@lakeauth/core';

/**
 * The text in the `content` of a model's message or delta. Some models send a string, and others, such as Gemini and
 * gpt-oss, a list of parts, although clients' types say that it is always a string. Reasoning is left out.
 * @example
 * for await (const chunk of stream) response.write(textOf(chunk.choices[0]?.delta.content));
 */
export function textOf(content: string | readonly unknown[] | null | undefined): string {
  if (content === null || content === undefined) return '';
  if (typeof content === 'string') return content;
  if (!Array.isArray(content)) throw unknownContent();
  return content.map(textOfPart).join('');
}

function textOfPart(part: unknown): string {
  const { type, text } = Object(part) as { type?: unknown; text?: unknown };
  if (typeof type === 'string' && type !== 'text' && type !== 'output_text') return '';
  // Skipping a part that may hold text could turn "Do not approve" into "approve".
  if (typeof text !== 'string') throw unknownContent();
  return text;
}

function unknownContent(): LakeauthError {
  const message = 'textOf(): this is neither text nor a list of parts. Pass the `content` of a message or a delta.';
  return new LakeauthError('RESULT_INVALID', message);
}
