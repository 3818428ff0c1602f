import type { Restricted } from '../stand-ins.js';

/** What a stand-in for a model does when the last user message holds `match`. */
export type MockReply =
  | { readonly match: string; readonly text: string; readonly tool?: undefined; readonly arguments?: undefined }
  | {
      readonly match: string;
      /** Calls this tool, if the request offers it, and then answers with the tool's result. */
      readonly tool: string;
      readonly arguments?: Readonly<Record<string, unknown>>;
      /** Goes before the result. */
      readonly text?: string;
    };

/** A stand-in for a model serving endpoint. It answers chat, responses, completions, embeddings and invocations. */
export interface MockModel extends Restricted {
  /**
   * The endpoint's name, or for AI Gateway the model's, such as `system.ai.chat`. One that ends in `*` answers for every
   * unlisted name that starts the same way.
   */
  readonly name: string;
  /** The first reply whose `match` occurs in the last user message, in any letter case, is given. */
  readonly replies?: readonly MockReply[];
  /**
   * Whose habits it has. `claude` sends text as strings, and streams null token counts until its last chunk. `gemini`
   * sends text as lists of parts. `gpt-oss` sends its reasoning as a list, and refuses `stream_options`; with that in
   * its name, it streams text as lists too. Default: the family that its name holds, or else `claude`.
   */
  readonly family?: 'claude' | 'gemini' | 'gpt-oss';
  /** The base URL of an OpenAI-compatible server to forward to instead. It never gets the caller's token. */
  readonly upstream?: string;
  /** What that server calls the model. Default: `name`. */
  readonly upstreamModel?: string;
  /** The environment variable that holds that server's API key, if it needs one. */
  readonly upstreamKeyEnv?: string;
}
