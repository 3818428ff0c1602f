import type { IdentityProvider, Workspace } from '@lakeauth/core';
import { assertProvider, rules, type WorkspaceContext } from '@lakeauth/core/internal';
import {
  type FromEnvOptions,
  optionsFromEnv,
  type ResourceKind,
  readResource,
  valueFromHint,
} from '../shared/resource.js';
import { ask, resume } from './conversation.js';
import { feedback } from './feedback.js';
import { conversations, messages } from './history.js';
import type { GenieSpace } from './types.js';

/** Options of {@link Genie}. */
export interface GenieOptions {
  workspace: Workspace;
  spaceId: string;
}

const KIND: ResourceKind<'spaceId', string> = {
  name: 'Genie',
  key: 'spaceId',
  rule: () => rules.id(),
  variable: { name: 'DATABRICKS_GENIE_SPACE_ID', hint: valueFromHint('Genie space') },
};

/** One Genie space. It holds no identity: make one for the process, and call `as`. */
export class Genie {
  readonly #context: WorkspaceContext;
  readonly #spaceId: string;

  /** Checks the options, and sends nothing. */
  constructor(options: GenieOptions) {
    [this.#context, this.#spaceId] = readResource(KIND, options);
  }

  /** Reads `DATABRICKS_GENIE_SPACE_ID` and the workspace's variables. Options win over them. */
  static fromEnv(options: FromEnvOptions<GenieOptions> = {}): Genie {
    return new Genie(optionsFromEnv(KIND, options));
  }

  /** The space as this identity. It is cheap, so call it for each request. */
  as(provider: IdentityProvider): GenieSpace {
    assertProvider(provider, 'genie.as()');
    const actor = { context: this.#context, provider, spaceId: this.#spaceId };
    return {
      ask: (question, options = {}) => ask(actor, question, options),
      resume: (ids, options = {}) => resume(actor, ids, options),
      feedback: (ids, rating, options = {}) => feedback(actor, ids, rating, options),
      conversations: (options = {}) => conversations(actor, options),
      messages: (conversationId, options = {}) => messages(actor, conversationId, options),
    };
  }
}
