import { unescape as percentDecode } from 'node:querystring';
import { refusePermission } from '../auth/gate.js';
import type { SqlEngine, SqlError } from '../engine.js';
import type { AuthorizedExchange } from '../exchange.js';
import { apiError, json, messageOf } from '../http/replies.js';
import type { Service, ServiceContext } from '../service.js';
import { download } from './download.js';
import type { MockVolumeEntry } from './options.js';
import { VolumeFiles } from './volume-files.js';

const done = (): Response => new Response(null, { status: 204 });
const conflict = (message: string): Response => apiError(409, 'ALREADY_EXISTS', message);

function notEmpty(): Response {
  const details = [{ '@type': 'type.googleapis.com/google.rpc.ErrorInfo', reason: 'FILES_API_DIRECTORY_IS_NOT_EMPTY' }];
  return json({ error_code: 'BAD_REQUEST', message: 'The directory is not empty.', details }, 400);
}

/** The Files API. Without an engine every volume exists and is open to everyone who has the scope. */
export function filesService({ engine }: ServiceContext, kept?: Map<string, MockVolumeEntry>): Service {
  const files = new VolumeFiles(kept);
  return {
    paths: /^\/api\/2\.0\/fs\/(files|directories)\//,
    serve: (exchange) => serveFiles(files, engine, exchange),
    reset: kept ? undefined : () => files.clear(),
  };
}

async function serveFiles(
  files: VolumeFiles,
  engine: SqlEngine | undefined,
  exchange: AuthorizedExchange,
): Promise<Response | undefined> {
  const { request, url, grant } = exchange;
  const [kind, ...parts] = percentDecode(url.pathname).split('/').slice(4).filter(Boolean);
  const [root, catalog, schema, name, ...inside] = parts;
  if (root !== 'Volumes' || !catalog || !schema || !name || parts.some((part) => /^\.\.?$/.test(part))) {
    return apiError(400, 'BAD_REQUEST', 'The path must be inside /Volumes/<catalog>/<schema>/<volume>.');
  }
  try {
    const reads = request.method === 'GET' || request.method === 'HEAD';
    const volume = { catalog, schema, name };
    await engine?.checkVolume(grant.principal.caller, volume, reads ? 'READ VOLUME' : 'WRITE VOLUME');
  } catch (error) {
    const sqlState = (error as SqlError | undefined)?.sqlState;
    if (!sqlState) throw error;
    const message = messageOf(error);
    return sqlState === '42501' ? refusePermission(exchange, message) : apiError(404, 'NOT_FOUND', message);
  }
  // Unity Catalog names ignore letter case; file names do not.
  const path = [`/Volumes/${`${catalog}/${schema}/${name}`.toLowerCase()}`, ...inside].join('/');
  return kind === 'files' ? serveFile(files, exchange, path) : serveDirectory(files, exchange, path);
}

async function serveFile(
  files: VolumeFiles,
  { request, url }: AuthorizedExchange,
  path: string,
): Promise<Response | undefined> {
  if (request.method === 'PUT') {
    const bytes = new Uint8Array(await request.arrayBuffer());
    const existing = files.get(path);
    if (existing && (!existing.bytes || url.searchParams.get('overwrite') === 'false')) {
      return conflict('The file being created already exists.');
    }
    return files.put(path, bytes) ? done() : conflict('A parent of this path is a file.');
  }
  const { bytes, modified = 0 } = files.get(path) ?? {};
  if (!bytes) return apiError(404, 'NOT_FOUND', 'The file being accessed is not found.');
  if (request.method === 'GET' || request.method === 'HEAD') return download(request, bytes, modified);
  if (request.method !== 'DELETE') return undefined;
  files.delete(path);
  return done();
}

function serveDirectory(files: VolumeFiles, { request, url }: AuthorizedExchange, path: string): Response | undefined {
  const existing = files.get(path);
  if (request.method === 'PUT') {
    return !existing?.bytes && (existing || files.put(path))
      ? done()
      : conflict('A file is in the way of this directory.');
  }
  if (!existing || existing.bytes) return apiError(404, 'NOT_FOUND', 'The directory being accessed is not found.');
  const entries = files.list(path);
  if (request.method === 'DELETE') {
    if (entries.length > 0) return notEmpty();
    files.delete(path);
    return done();
  }
  if (request.method !== 'GET' && request.method !== 'HEAD') return undefined;
  const after = Buffer.from(url.searchParams.get('page_token') ?? '', 'base64url').toString();
  const remaining = entries.filter(([entryPath]) => entryPath > after);
  const page = remaining.slice(0, Math.max(1, Math.min(Number(url.searchParams.get('page_size')) || 1000, 1000)));
  const last = remaining.length > page.length ? page.at(-1)?.[0] : undefined;
  return json({
    contents: page.map(([entryPath, { bytes, modified }]) => ({
      path: bytes ? entryPath : `${entryPath}/`,
      name: entryPath.slice(path.length + 1),
      is_directory: !bytes,
      ...(bytes && { file_size: bytes.length, last_modified: modified }),
    })),
    next_page_token: last && Buffer.from(last).toString('base64url'),
  });
}
