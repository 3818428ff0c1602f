import { setImmediate as nextTurn } from 'node:timers/promises';
import { LakeauthError } from '@lakeauth/core';
import { Codec, type Service, type ThriftLibrary } from './codec.js';

/** Decompresses an LZ4 frame. */
type Decompress = (frame: Buffer) => Buffer;

/** Loads thrift and the driver's generated service, and none of the rest of the driver. */
export async function loadCodec(): Promise<Codec> {
  const library = await loadFromDriver<ThriftLibrary>('thrift');
  const messages = await loadFromDriver<Service['messages']>('../thrift/TCLIService_types.js');
  const { Client } = await loadFromDriver<Service>('../thrift/TCLIService.js');
  return new Codec(library, { Client, messages });
}

let decompress: Promise<Decompress | undefined> | undefined;

/** The LZ4 codec that is installed with the driver. Undefined where it is not, and we then ask for no LZ4. */
export function loadDecompress(): Promise<Decompress | undefined> {
  decompress ??= loadFromDriver<{ default(): { decode: Decompress } | undefined }>('./utils/lz4.js')
    .then((lz4) => lz4.default()?.decode)
    .catch(() => undefined);
  return decompress;
}

/** Loads the whole driver, which takes about a third of a second. */
export function loadDriver(): Promise<typeof import('@databricks/sql')> {
  // The import is never reached where the first way works, but it tells tools that trace files to ship the driver.
  return loadFromDriver<typeof import('@databricks/sql')>('./index.js').catch((error: unknown) =>
    import('@databricks/sql').catch(() => Promise.reject(error)),
  );
}

/**
 * Requires a module as the driver's `dist` folder would. So `thrift` is the copy that the generated code uses, a
 * bundler has nothing more to leave external, and a CommonJS sandbox such as Jest's need not load thrift's ES module.
 */
async function loadFromDriver<T>(id: string): Promise<T> {
  try {
    // Not imported, so that bundlers do not try to follow it.
    const Module = process.getBuiltinModule('node:module');
    const path = await locateDriver(Module);
    // Loading blocks, so the event loop gets a turn before each part.
    await nextTurn();
    return new Module(path).require(Module.createRequire(path).resolve(id));
  } catch (cause) {
    const fix = 'If the app is bundled, mark that package as external and install it beside the bundle.';
    throw new LakeauthError('CONFIG_INVALID', `@databricks/sql could not be loaded. ${fix}`, { cause });
  }
}

/** A bundler knows where it left the driver and we do not, so we import its smallest file and see where that was. */
async function locateDriver(Module: typeof import('node:module')): Promise<string> {
  const { default: imported } = await import('@databricks/sql/dist/version.js');
  const version: unknown = Object(imported).default ?? imported;
  const { cache } = Module.createRequire(process.execPath);
  const isOurs = (path: string): boolean =>
    /@databricks[\\/]sql[\\/]dist[\\/]version\.js$/.test(path) && cache[path]?.exports.default === version;
  // A sandbox keeps what it loads to itself, but leaves this file where it was installed.
  return Object.keys(cache).find(isOurs) ?? Module.createRequire(__filename).resolve('@databricks/sql');
}
