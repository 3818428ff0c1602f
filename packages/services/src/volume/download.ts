import { LakeauthError } from '@lakeauth/core';
import { drop, type ServiceCall } from '../shared/service-call.js';
import { locate, type Place, volumeCall } from './path.js';
import { resumable } from './resume.js';
import type { DownloadOptions } from './types.js';

/** Only these are passed on, because a handler may send the reply to a browser. */
const FILE_HEADERS = ['content-type', 'content-length', 'content-range', 'last-modified'];
/** Asks for a file as it is, since lengths and ranges would otherwise count compressed bytes. */
export const UNPACKED: Readonly<Record<string, string>> = { 'accept-encoding': 'identity' };

export async function download(place: Place, options: DownloadOptions): Promise<Response> {
  const reply = await open(place, options);
  // A user's file must not run as a page of the app's, whatever type it was stored with.
  const headers = new Headers({ 'x-content-type-options': 'nosniff', 'content-security-policy': 'sandbox' });
  for (const name of FILE_HEADERS) {
    const value = reply.headers.get(name);
    if (value !== null) headers.set(name, value);
  }
  // fetch has unpacked the body, so the length is no longer its own.
  if (reply.headers.has('content-encoding')) headers.delete('content-length');

  // Going on after a cut is part of the same download, which has had its event.
  const unaudited = { ...place, context: { ...place.context, audit: false as const } };
  const asked = { ...options };
  const body = reply.body && resumable(reply, asked.range, (more) => open(unaudited, { ...asked, ...more }));
  return new Response(body, { status: reply.status, headers });
}

function open(place: Place, options: DownloadOptions): Promise<Response> {
  const call = volumeCall(place, {
    action: 'volume.download',
    subject: 'The download',
    effect: 'get',
    options: { range: undefined, ifUnmodifiedSince: undefined },
  });
  return call.perform(options, async () => {
    const { file } = locate(call, place, 'files');
    const reply = await call.request(file, { headers: conditions(call, options) }, (response) => response);
    if (!options.range || holdsRange(reply, options.range)) return reply;
    await drop(reply);
    throw new LakeauthError(
      'RESULT_INVALID',
      'The workspace sent other bytes than those asked for. Download the whole file.',
    );
  });
}

function conditions(call: ServiceCall, { range, ifUnmodifiedSince: since }: DownloadOptions): Record<string, string> {
  const headers: Record<string, string> = { ...UNPACKED };
  if (range !== undefined) {
    const { start, end, ...others } = range ?? {};
    const isRange = [start, end ?? start].every(Number.isSafeInteger) && start >= 0 && (end ?? start) >= start;
    if (!isRange || Object.keys(others).length > 0) {
      throw call.invalid('`range` must be { start, end }: whole numbers from 0, with `end` not before `start`.');
    }
    headers.range = `bytes=${start}-${end ?? ''}`;
  }
  if (since !== undefined) {
    if (!(since instanceof Date) || Number.isNaN(since.getTime()))
      throw call.invalid('`ifUnmodifiedSince` must be a Date.');
    headers['if-unmodified-since'] = since.toUTCString();
  }
  return headers;
}

/** HTTP lets a server ignore `Range` and send the whole file, which is right only if that is what was asked for. */
function holdsRange({ status, headers }: Response, { start, end }: NonNullable<DownloadOptions['range']>): boolean {
  if (status === 206) {
    const [, first, last, size] = /^bytes (\d+)-(\d+)\/(\d+|\*)$/.exec(headers.get('content-range') ?? '') ?? [];
    const wantedLast = Math.min(end ?? Number.POSITIVE_INFINITY, Number(size) - 1);
    // Without the file's size, there is no telling where the range should end.
    return Number(first) === start && (size === '*' || Number(last) === wantedLast);
  }
  return start === 0 && (end === undefined || Number(headers.get('content-length') ?? Number.NaN) <= end + 1);
}
