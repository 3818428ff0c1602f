import type { MockVolumeEntry } from './options.js';

/** The contents of every volume, by paths such as `/Volumes/main/docs/inbox/a.txt`. */
export class VolumeFiles {
  readonly #entries: Map<string, MockVolumeEntry>;

  constructor(entries = new Map<string, MockVolumeEntry>()) {
    this.#entries = entries;
  }

  get(path: string): MockVolumeEntry | undefined {
    return isVolumeRoot(path) ? { modified: 0 } : this.#entries.get(path);
  }

  /** Makes missing parents too. Returns false, and changes nothing, when one of them is a file. */
  put(path: string, bytes?: Uint8Array): boolean {
    const parents: string[] = [];
    for (let parent = parentOf(path); !isVolumeRoot(parent); parent = parentOf(parent)) parents.push(parent);
    if (parents.some((parent) => this.get(parent)?.bytes)) return false;
    for (const parent of parents.reverse().filter((one) => !this.#entries.has(one)))
      this.#entries.set(parent, { modified: Date.now() });
    this.#entries.set(path, { bytes, modified: Date.now() });
    return true;
  }

  list(directory: string): [path: string, entry: MockVolumeEntry][] {
    return [...this.#entries].filter(([path]) => parentOf(path) === directory).sort(([a], [b]) => (a < b ? -1 : 1));
  }

  delete(path: string): void {
    this.#entries.delete(path);
  }

  clear(): void {
    this.#entries.clear();
  }
}

function parentOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/'));
}

function isVolumeRoot(path: string): boolean {
  return path.split('/').length <= 5;
}
