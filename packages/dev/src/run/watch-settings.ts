import { basename } from 'node:path';
import type { Env } from '@lakeauth/core/internal';
import { messageOf } from '../command-error.js';
import type { Log } from '../log.js';
import { type Project, readProject } from '../project/project.js';
import { findYaml } from '../project/yaml-file.js';
import { FileWatcher } from '../workspace/file-watcher.js';

/** Tells of a save to a file that is read only at the start. The app's environment comes from them, so it must restart. */
export function watchSettings(project: Project, env: Env, tell: Log): () => Promise<unknown> {
  const { folder, local } = project;
  const paths = [...['lakeauth', 'app', 'databricks', 'bundle'].map((stem) => findYaml(folder, stem)), local?.handlers];
  const noticeFor = (path: string): string => {
    try {
      readProject(folder, env);
      return `${basename(path)} has changed. Stop lakeauth dev and start it again to apply that.`;
    } catch (error) {
      return `${basename(path)} has changed, and the next start would fail. ${messageOf(error)}`;
    }
  };
  const watchers = paths
    .filter((path) => path !== undefined)
    .map((path) => new FileWatcher(async () => tell(noticeFor(path))).watch([path]));
  return () => Promise.all(watchers.map((watcher) => watcher.close()));
}
