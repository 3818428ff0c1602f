import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { Codec } from '../../src/thrift/codec.js';
import { loadCodec, loadDecompress } from '../../src/thrift/load.js';

const require = createRequire(import.meta.url);
const thrift = require('thrift');
const { Client, Processor } = require('@databricks/sql/thrift/TCLIService.js');
const messages = require('@databricks/sql/thrift/TCLIService_types.js');
const handle = { sessionId: { guid: Buffer.alloc(16, 1), secret: Buffer.alloc(16) } };
const codec = await loadCodec();

/** The reply that the driver's own server stub gives to these bytes. */
function answer(body, handlers) {
  return new Promise((resolve) => {
    const output = new thrift.TBinaryProtocol(new thrift.TBufferedTransport(undefined, resolve));
    const processor = new Processor(handlers);
    thrift.TBufferedTransport.receiver((input) => processor.process(new thrift.TBinaryProtocol(input), output))(body);
  });
}

test('the driver is pinned to the version that these tests were written against', () => {
  expect(require('@databricks/sql/package.json').version).toBe('2.1.0');
  expect(require('../../package.json').dependencies['@databricks/sql']).toBe('2.1.0');
});

test('its optional LZ4 codec is where we look for it', async () => {
  const frame = require('@databricks/sql/dist/utils/lz4.js').default().encode(Buffer.from('rows'));
  expect((await loadDecompress())(frame).toString()).toBe('rows');
});

const { recv_FetchResults: _, ...withoutFetch } = Client.prototype;

test.each([
  ['TFramedTransport', { ...thrift, TFramedTransport: undefined }, { Client, messages }],
  ['Client.recv_FetchResults', thrift, { Client: { prototype: withoutFetch }, messages }],
  ['TOperationState.INITIALIZED_STATE', thrift, { Client, messages: { ...messages, TOperationState: {} } }],
])('an upgrade that changes %s fails with that cause', (name, library, service) => {
  const named = expect.objectContaining({ code: 'CONFIG_INVALID', message: expect.stringContaining(name) });
  expect(() => new Codec(library, service)).toThrow(named);
});

test('large cells that follow each other are read in place, and none overwrites another', async () => {
  const values = ['a', 'b', 'c'].map((letter, at) => Buffer.alloc(70_001 + at, letter));
  const operationHandle = { operationId: handle.sessionId, operationType: 0, hasResultSet: true };
  const { body, decode } = codec.encode('FetchResults', { operationHandle, orientation: 0, maxRows: 3 });
  const results = { startRowOffset: 0, rows: [], columns: [{ binaryVal: { values, nulls: Buffer.alloc(1) } }] };
  const reply = await answer(body, { FetchResults: (_, done) => done(null, { status: { statusCode: 0 }, results }) });
  const cells = decode(reply).results.columns[0].binaryVal.values;
  expect(cells.map((cell, at) => cell.equals(values[at]) && cell.buffer === reply.buffer)).toEqual([true, true, true]);
});

test('a call round-trips, and a cut or mismatched reply throws', async () => {
  const request = { sessionHandle: handle, statement: 'SELECT :a', getDirectResults: { maxRows: 2 ** 40 } };
  const encode = () => codec.encode('ExecuteStatement', request);
  const reply = await answer(encode().body, {
    ExecuteStatement: ({ statement, getDirectResults }, done) =>
      done(null, {
        status: { statusCode: 3, sqlState: '42501', errorMessage: `${statement} ${+getDirectResults.maxRows}` },
      }),
  });
  expect(encode().decode(reply).status).toMatchObject({ sqlState: '42501', errorMessage: `SELECT :a ${2 ** 40}` });
  expect(() => codec.encode('CloseSession', { sessionHandle: handle }).decode(reply)).toThrow(/another call/);
  for (let length = 0; length < reply.length; length++) {
    expect(() => encode().decode(reply.subarray(0, length))).toThrow();
  }
});
