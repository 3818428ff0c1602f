import type { IdentityProvider, Workspace } from '@lakeauth/core';
import { assertProvider, rules, type WorkspaceContext } from '@lakeauth/core/internal';
import {
  type FromEnvOptions,
  optionsFromEnv,
  type ResourceKind,
  readResource,
  valueFromHint,
} from '../shared/resource.js';
import { download } from './download.js';
import { createDirectory, remove, stat } from './entries.js';
import { list } from './list.js';
import { isVolumePath } from './path.js';
import type { VolumeFiles } from './types.js';
import { upload } from './upload.js';

/** Options of a {@link Volume}. */
export interface VolumeOptions {
  workspace: Workspace;
  /** `/Volumes/<catalog>/<schema>/<volume>`. Add a directory to keep every call inside that. */
  path: string;
}

const KIND: ResourceKind<'path', string> = {
  name: 'Volume',
  key: 'path',
  rule: () => rules.custom(isVolumePath, 'must be a path of the form /Volumes/<catalog>/<schema>/<volume>'),
  variable: { name: 'DATABRICKS_VOLUME_FILES', hint: valueFromHint('volume') },
};

/** One Unity Catalog volume. It holds no identity: make one for the process, and call `as`. */
export class Volume {
  readonly #context: WorkspaceContext;
  readonly #root: string;

  /** Checks the options, and sends nothing. */
  constructor(options: VolumeOptions) {
    const [context, path] = readResource(KIND, options);
    this.#context = context;
    this.#root = path.trim().replace(/\/$/, '');
  }

  /** Reads `DATABRICKS_VOLUME_FILES` and the workspace's variables. Options win over them. */
  static fromEnv(options: FromEnvOptions<VolumeOptions> = {}): Volume {
    return new Volume(optionsFromEnv(KIND, options));
  }

  /** The volume as this identity. It is cheap, so call it for each request. */
  as(provider: IdentityProvider): VolumeFiles {
    assertProvider(provider, 'volume.as()');
    const at = (path: string) => ({ context: this.#context, provider, root: this.#root, path });
    return {
      list: (path = '', options = {}) => list(at(path), options),
      stat: (path, options = {}) => stat(at(path), options),
      upload: (path, body, options = {}) => upload(at(path), body, options),
      download: (path, options = {}) => download(at(path), options),
      delete: (path, options = {}) => remove(at(path), options),
      createDirectory: (path, options = {}) => createDirectory(at(path), options),
    };
  }
}
