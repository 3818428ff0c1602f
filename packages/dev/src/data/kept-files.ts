import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { parseJsonObject } from '@lakeauth/core/internal';
import type { MockVolumeEntry } from '@lakeauth/testing';
import { DamagedData } from './damaged-data.js';
import { removeScratch, removeWhole, writeWhole } from './files.js';

/**
 * The volumes' contents, written to a folder as they change. Each entry is one file: a line of JSON, then the bytes.
 * It is named by its path's digest, because a volume allows names that a disk confuses or refuses, and so that no
 * bundler or test runner takes an upload for source.
 */
export class KeptFiles extends Map<string, MockVolumeEntry> {
  constructor(private readonly folder: string) {
    super();
    this.#makeFolder();
    removeScratch(folder);
    for (const name of readdirSync(folder)) if (/^[0-9a-f]{64}$/.test(name)) super.set(...read(join(folder, name)));
  }

  override set(path: string, entry: MockVolumeEntry): this {
    const { modified, bytes } = entry;
    const heading = JSON.stringify({ path, modified, size: bytes?.length });
    writeWhole(this.#fileOf(path), `${heading}\n`, ...(bytes ? [bytes] : []));
    return super.set(path, entry);
  }

  override delete(path: string): boolean {
    rmSync(this.#fileOf(path), { force: true });
    return super.delete(path);
  }

  override clear(): void {
    removeWhole(this.folder);
    this.#makeFolder();
    super.clear();
  }

  #makeFolder(): void {
    mkdirSync(this.folder, { recursive: true, mode: 0o700 });
  }

  #fileOf(path: string): string {
    return join(this.folder, createHash('sha256').update(path).digest('hex'));
  }
}

function read(file: string): [path: string, entry: MockVolumeEntry] {
  const content = readFileSync(file);
  const start = content.indexOf('\n') + 1;
  const { path, modified, size } = parseJsonObject(content.toString('utf8', 0, start)) ?? {};
  const bytes = content.subarray(start);
  if (typeof path !== 'string' || typeof modified !== 'number' || bytes.length !== (size ?? 0)) {
    const what = typeof path === 'string' ? JSON.stringify(path) : "a volume's file";
    throw new DamagedData(`${file}, which holds ${what}, is damaged. Delete it to keep the rest.`);
  }
  return [path, size === undefined ? { modified } : { modified, bytes }];
}
