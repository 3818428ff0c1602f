import { LakeauthError } from '@lakeauth/core';
import type { ZodMiniType } from 'zod/mini';
import { json } from './json.js';
import type { CallOptions, ServiceCall } from './service-call.js';

/** A list that comes in pages. */
export interface PagedList<Page, Item> {
  readonly path: string;
  /** A page's items, and any further lists that they lead to. */
  read(page: Page): { items: Item[]; lists?: PagedList<Page, Item>[] };
}

/**
 * Reads every page of the list that `open` gives, and of those that it leads to, as one call. The call ends when the
 * last page has come, so only a reader between pages can run out of time.
 */
export async function* listing<Page extends { next_page_token?: string }, Item>(
  call: ServiceCall,
  options: CallOptions,
  schema: ZodMiniType<Page>,
  open: () => PagedList<Page, Item>,
): AsyncGenerator<Item, void, undefined> {
  const waiting: PagedList<Page, Item>[] = [];
  const followed = new Set<string>();
  let list: PagedList<Page, Item>;
  let nextPath: string | undefined;

  function take(page: Page): Item[] {
    const { items, lists = [] } = list.read(page);
    for (const further of lists) waiting.push(further);
    if (page.next_page_token) {
      nextPath = `${list.path}?page_token=${encodeURIComponent(page.next_page_token)}`;
      if (followed.has(nextPath))
        throw new LakeauthError('RESULT_INVALID', 'The workspace sent the same page of a listing twice.');
      followed.add(nextPath);
      return items;
    }
    const following = waiting.shift();
    nextPath = following?.path;
    list = following ?? list;
    // A finished list is progress too, although it may have been empty.
    call.restartClock();
    return items;
  }

  try {
    let items = await call.step(() =>
      call.begin(options, async () => {
        list = open();
        return take(await call.request(list.path, {}, json(schema)));
      }),
    );
    call.unref();
    for (;;) {
      const path = nextPath;
      if (!path) call.end();
      for (const item of items) {
        call.signal.throwIfAborted();
        call.restartClock();
        yield item;
      }
      if (!path) return;
      if (items.length > 0) call.restartClock();
      items = await call.step(async () => take(await call.followUp(path, {}, json(schema))));
    }
  } finally {
    call.end('cancelled');
  }
}
