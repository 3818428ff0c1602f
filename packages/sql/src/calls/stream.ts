import { LakeauthError } from '@lakeauth/core';
import type { RowStream } from '../database.js';
import { objectReader, type Result } from './reading.js';
import type { StatementCall } from './statement-call.js';

/** A stream over the call that `create` makes, once it is first asked for something. */
export function rowStream<T, Item>(
  create: () => StatementCall,
  open: (call: StatementCall) => Promise<Result>,
  itemsOf: (batch: T[]) => Item[],
): RowStream<Item> {
  let call: StatementCall | undefined;
  let opening: Promise<{ call: StatementCall; result: Result; toRows: ReturnType<typeof objectReader<T>> }> | undefined;
  let isLeft = false;

  function start(): NonNullable<typeof opening> {
    if (opening) return opening;
    if (isLeft) return Promise.reject(left());
    const started = create();
    call = started;
    opening = started.step(() =>
      started.begin(async () => {
        const result = await open(started);
        const toRows = objectReader<T>(started, result);
        progressed(started);
        return { call: started, result, toRows };
      }),
    );
    return opening;
  }

  async function* items(): AsyncGenerator<Item> {
    try {
      const { call, result, toRows } = await start();
      const { slices } = result;
      const iterator = Symbol.asyncIterator in slices ? slices[Symbol.asyncIterator]() : slices[Symbol.iterator]();
      const nextBatch = async (): Promise<T[] | undefined> => {
        const { done, value } = await iterator.next();
        return done ? undefined : toRows(value);
      };
      const limitsPauses = call.options.timeoutMs == null;
      for (let batch = await call.step(nextBatch); batch; batch = await call.step(nextBatch)) {
        progressed(call);
        for (const item of itemsOf(batch)) {
          yield item;
          call.signal.throwIfAborted();
          call.isBeingRead = limitsPauses;
        }
        progressed(call);
      }
      call.end();
    } catch (error) {
      // A read that was waiting when the consumer left just ends.
      if (!isLeft) throw error;
    }
  }

  // A generator holds back `return` and `throw` while a `next` is waiting, and the statement would run on meanwhile.
  const generator = items();
  const [finish, fail] = [generator.return.bind(generator), generator.throw.bind(generator)];
  const leave = (): void => {
    isLeft = true;
    call?.end('cancelled');
  };
  return Object.assign(generator, {
    async columns() {
      const { result } = await start().catch((error: unknown) => Promise.reject(isLeft ? left() : error));
      return result.columns;
    },
    return(value: unknown) {
      leave();
      return finish(value);
    },
    async throw(error: unknown) {
      leave();
      await finish(undefined);
      return fail(error);
    },
  });
}

/** Unless the call was given a deadline of its own, the default one limits each pause, and not the whole. */
function progressed(call: StatementCall): void {
  // A stream that nobody is reading must not keep the process alive.
  call.unref();
  if (call.options.timeoutMs == null) call.restartClock();
}

function left(): LakeauthError {
  return new LakeauthError('CLOSED', 'The stream was closed before its columns came.');
}
