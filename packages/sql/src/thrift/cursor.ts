import { Failure, type RetryLimits, retry } from '@lakeauth/core/internal';
import { incomplete } from '../results/incomplete.js';
import { isError, type Replies, type ResultLink } from './messages.js';

export type Page = Replies['FetchResults'];

/**
 * Our own count of a result's rows. The warehouse's cursor moves on with every fetch, even one whose reply is lost,
 * so each page has to show that it starts where the last one ended.
 */
export class Cursor {
  #position = 0;
  /** The end of the furthest link that has been seen. */
  #announced = 0;
  /** A fetch has failed since the last page, so the next must give its offset. */
  #hasMissed = false;

  /** How many rows have come. */
  get position(): number {
    return this.#position;
  }

  /** Fetches the next page, or the error in its place. One that may have moved the cursor is repeated only if a gap would show. */
  async fetch(limits: RetryLimits, attempt: () => Promise<Page | Failure>): Promise<Page> {
    // At row 0 it would not: a server that does not count rows says 0 on every page.
    const page = await retry(limits, { trustsDoubtful: this.#position > 0 }, async () => {
      const result = await attempt();
      this.#hasMissed ||= result instanceof Failure || isError(result.status);
      return result;
    });
    return isError(page.status) ? page : this.take(page);
  }

  /** Checks a page, and counts the rows that are in it. */
  take(page: Page): Page {
    const { results, hasMoreRows } = page;
    if (!results || typeof hasMoreRows !== 'boolean') throw incomplete('a page does not say what it holds');
    const links = results.resultLinks ?? [];
    const rows = rowsIn(results);
    const offset = Number(results.startRowOffset);
    for (const link of links) this.#announced = Math.max(this.#announced, endOf(link));
    const isCounted = this.#hasMissed || offset > this.#position || (offset > 0 && rows > 0);
    if (links.length === 0 && isCounted) this.#expectAt(offset);
    this.#hasMissed = false;
    this.#position += rows;
    return page;
  }

  /** Counts the rows of a link whose file has come. */
  takeLink(link: ResultLink): void {
    this.#expectAt(Number(link.startRowOffset));
    this.#position = endOf(link);
  }

  /** For when the warehouse has said that there are no more rows. */
  assertWhole(): void {
    if (this.#position < this.#announced)
      throw incomplete(`${this.#position} rows came, of at least ${this.#announced}`);
  }

  #expectAt(offset: number): void {
    if (offset !== this.#position) throw incomplete(`it went on at row ${offset} instead of row ${this.#position}`);
  }
}

function endOf({ startRowOffset, rowCount }: ResultLink): number {
  return Number(startRowOffset) + Number(rowCount);
}

/** Rows come as Arrow batches, or column by column for some of the driver's own calls. */
function rowsIn({ arrowBatches, columns }: NonNullable<Page['results']>): number {
  const column = Object.values(columns?.[0] ?? {}).find(Boolean) as { values: unknown[] } | undefined;
  return (arrowBatches ?? []).reduce((sum, { rowCount }) => sum + Number(rowCount), column?.values.length ?? 0);
}
