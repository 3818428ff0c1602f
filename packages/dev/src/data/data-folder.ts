import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseJsonObject } from '@lakeauth/core/internal';
import { CommandError } from '../command-error.js';
import { stopLeftover } from '../postgres/kept-cluster.js';
import { DamagedData } from './damaged-data.js';
import { removeScratch, removeWhole, writeWhole } from './files.js';
import { KeptFiles } from './kept-files.js';
import { takeLock } from './lock.js';

/** Of the folder's layout. It is a stored format: every later release must open this version. */
const VERSION = 1;

/** `.lakeauth/`, where `persist` keeps Postgres and the volumes. One command at a time has it open. */
export interface DataFolder {
  readonly path: string;
  /** The folder for Postgres, which makes it when it first runs. */
  readonly postgres: string;
  readonly files: KeptFiles;
  close(): void;
}

/** Opens the project's folder, or makes it. With `reset`, its data is deleted first, whatever state it is in. */
export async function openDataFolder(project: string, reset = false): Promise<DataFolder> {
  const path = join(project, '.lakeauth');
  const [postgres, volumes, format] = [join(path, 'postgres'), join(path, 'volumes'), join(path, 'format.json')];
  let close = (): void => {};
  try {
    close = lock(path);
    // The Databricks CLI heeds this file too, when it deploys or syncs.
    writeWhole(join(path, '.gitignore'), '*\n');
    if (!reset && [format, postgres, volumes].some((part) => existsSync(part))) checkFormat(format);
    await stopLeftover(postgres);
    removeScratch(path);
    if (reset) for (const part of [postgres, volumes]) removeWhole(part);
    writeWhole(format, `${JSON.stringify({ version: VERSION })}\n`);
    return { path, postgres, files: new KeptFiles(volumes), close };
  } catch (error) {
    close();
    throw explained(path, error as NodeJS.ErrnoException);
  }
}

function lock(path: string): () => void {
  mkdirSync(path, { recursive: true });
  const lock = takeLock(join(path, 'locks'));
  if ('release' in lock) return lock.release;
  const { pid, file, isElsewhere } = lock.holder;
  throw new CommandError(
    isElsewhere
      ? `A lakeauth dev in another container or on another machine has opened ${path}. Stop that one first. ` +
          `If it has already ended, delete ${file}`
      : `Another lakeauth dev, process ${pid}, is using ${path}. Stop that one first.`,
  );
}

function checkFormat(file: string): void {
  const { version } = (existsSync(file) && parseJsonObject(readFileSync(file, 'utf8'))) || {};
  if (version === VERSION) return;
  throw new DamagedData(
    typeof version === 'number' && version > VERSION
      ? `${file} says that a newer lakeauth wrote this data, in format ${version}. Upgrade @lakeauth/dev to open it.`
      : `${file} is missing or damaged, so the format of the kept data is unknown. This lakeauth writes {"version":${VERSION}} there.`,
  );
}

function explained(path: string, error: NodeJS.ErrnoException): Error {
  if (!error.code) return error;
  const advice = /^(EACCES|EPERM)$/.test(error.code)
    ? 'If another user, such as root, made that folder, run this as that user or have them delete it.'
    : 'Put that right, or remove `persist` from lakeauth.yaml.';
  return new CommandError(`The data cannot be kept in ${path}: ${error.message}\n${advice}`);
}
