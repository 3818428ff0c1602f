import { rules } from '@lakeauth/core/internal';
import { array, boolean, lazy, number, object, type output, regex, string } from 'zod/mini';
import { maybe } from '../shared/json.js';
import { listing, type PagedList } from '../shared/listing.js';
import { locate, type Place, volumeCall } from './path.js';
import type { ListOptions, VolumeEntry } from './types.js';

const Entry = lazy(() =>
  object({
    name: string().check(regex(/^[^/]+\/?$/)),
    is_directory: maybe(boolean()),
    file_size: maybe(number()),
    last_modified: maybe(number()),
  }),
);
const Page = lazy(() => object({ contents: maybe(array(Entry)), next_page_token: maybe(string()) }));

export async function* list(place: Place, options: ListOptions): AsyncGenerator<VolumeEntry, void, undefined> {
  const call = volumeCall(place, {
    action: 'volume.list',
    subject: 'The listing',
    effect: 'get',
    options: { recursive: rules.boolean() },
  });

  function contentsOf(given: string): PagedList<output<typeof Page>, VolumeEntry> {
    const { path, directory } = locate(call, { ...place, path: given }, 'root');
    return {
      path: directory,
      read({ contents = [] }) {
        const items = contents.map((entry) => entryIn(path, entry));
        const below = options.recursive ? items.filter(({ isDirectory }) => isDirectory) : [];
        return { items, lists: below.map((entry) => contentsOf(entry.path)) };
      },
    };
  }

  yield* listing(call, options, Page, () => contentsOf(place.path));
}

function entryIn(parent: string, entry: output<typeof Entry>): VolumeEntry {
  const { is_directory: isDirectory = false, file_size = 0, last_modified } = entry;
  const name = entry.name.replace(/\/$/, '');
  return {
    name,
    path: parent ? `${parent}/${name}` : name,
    isDirectory,
    size: isDirectory ? undefined : file_size,
    modifiedAt: last_modified ? new Date(last_modified) : undefined,
  };
}
