import { inspect } from 'node:util';
import lz4 from 'lz4js';
import { HttpResponse, http } from 'msw';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { sql } from '../../src/index.js';
import * as loader from '../../src/thrift/load.js';
import { behindGateway } from '../support/gateway.js';
import { failure, numbers, setup } from '../support/setup.js';

const ALL = numbers(95).rows.map(([n]) => ({ n }));
const STORAGE = /^https:\/\/storage\./;

describe('LZ4', () => {
  const real = loader.loadDecompress();

  async function withCodec(wrap) {
    const spy = vi.spyOn(loader, 'loadDecompress').mockResolvedValue(wrap(await real));
    onTestFinished(() => spy.mockRestore());
    const { db, mock } = await setup({ fake: { warehouse: { batchRows: 50 } } });
    mock.onSql(/t/, () => numbers(95));
    return db.query(sql`TABLE t`);
  }

  test('is asked for and decoded when the codec is installed', async () => {
    const frames = vi.fn();
    expect(await withCodec((decompress) => frames.mockImplementation(decompress))).toEqual(ALL);
    expect(frames).toHaveBeenCalledTimes(2);
  });

  test('is not needed', async () => {
    expect(await withCodec(() => undefined)).toEqual(ALL);
  });

  test('is decoded when it comes unasked, as it does from real compute', async () => {
    const { db, mock, on } = await behindGateway({ cloudFetch: true });
    mock.onSql(/t/, () => numbers(95));
    on('ExecuteStatement', ({ edited }) =>
      edited(({ directResults: { resultSet, resultSetMetadata } }) => {
        expect(resultSetMetadata.lz4Compressed).toBe(false);
        resultSetMetadata.lz4Compressed = true;
        for (const each of resultSet.results.arrowBatches) each.batch = Buffer.from(lz4.compress(each.batch));
      }),
    );
    expect(await db.query(sql`TABLE t`)).toEqual(ALL);
  });

  test('a damaged frame is an error', async () => {
    const error = await failure(withCodec((decompress) => (frame) => decompress(frame.subarray(3))));
    expect(error.code).toBe('RESULT_INVALID');
  });
});

describe('CloudFetch', () => {
  async function linked(options = { cloudFetch: true }) {
    const warehouse = { cloudFetchAboveRows: 10, pageRows: 50, batchRows: 10 };
    const context = await setup({ msw: true, fake: { warehouse }, ...options });
    context.mock.onSql(/t/, () => numbers(95));
    return { ...context, downloads: () => context.mock.requests.filter(({ path }) => path.startsWith('/storage/')) };
  }

  test('is off inside an app', async () => {
    const { db, downloads, env } = await linked({});
    expect(env.DATABRICKS_APP_NAME).toBeTruthy();
    expect([await db.query(sql`TABLE t`), downloads()]).toEqual([ALL, []]);
  });

  test('is on elsewhere: files arrive in order, a failed one is fetched again, and storage gets no token', async () => {
    const { db, mock, interceptor } = await linked({ workspace: { env: { DATABRICKS_APP_NAME: undefined } } });
    const tokens = [];
    interceptor.use(http.get(STORAGE, ({ request }) => void tokens.push(request.headers.get('authorization'))));
    mock.injectFault('unavailable', { on: '/storage/' });
    expect(await db.query(sql`TABLE t`)).toEqual(ALL);
    expect(tokens).toEqual(Array(11).fill(null));
  });

  test('a slow consumer holds back the downloads', async () => {
    const { db, downloads } = await linked();
    const rows = db.stream(sql`TABLE t`);
    await rows.next();
    await new Promise((resolve) => setTimeout(resolve, 100));
    expect(downloads().length).toBeLessThanOrEqual(3);
    await rows.return();
  });

  test.each([
    ['is unreachable', () => HttpResponse.error()],
    ['refuses, quoting the link', ({ request }) => HttpResponse.text(request.url, { status: 403 })],
    ['redirects', () => HttpResponse.redirect('https://elsewhere.invalid/')],
  ])('when storage %s, the error names the host and the option, and not the link', async (_, reply) => {
    const { db, interceptor, events } = await linked();
    interceptor.use(http.get(STORAGE, reply));
    const error = await failure(db.query(sql`TABLE t`));
    expect(error.message).toMatch(/storage\.\S+\.invalid.*cloudFetch: false/);
    expect(inspect([error, events], { depth: 20, showHidden: true })).not.toMatch(
      /signature|x-storage-key|\/storage\//,
    );
  });

  test('an empty file is an error, not fewer rows', async () => {
    const { db, interceptor } = await linked();
    interceptor.use(http.get(STORAGE, () => new HttpResponse(''), { once: true }));
    expect(await failure(db.query(sql`TABLE t`))).toMatchObject({ code: 'RESULT_INVALID' });
  });
});
