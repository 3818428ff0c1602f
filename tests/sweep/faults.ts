import { gzipSync } from 'node:zlib';

// Every way in which the relay fails a request. A fault strikes both before and after the server acts, unless `when`
// names one. `fits(request, when)` is given the same request from a clean run, with its reply and `hasEffect`.
//
// A fault does not fit where its reply would be one that the server could rightly give. No client can see through that.

const HTML = { 'content-type': 'text/html' };
const JSON_TYPE = { 'content-type': 'application/json' };
const page = (title) => `<html><head><title>${title}</title></head><body><h1>${title}</h1></body></html>`;
const hasBody = ({ reply }) => reply.bytes.length > 1;
const isJson = ({ reply }) => reply.status === 200 && /json/.test(reply.headers['content-type'] ?? '');
/** Its reply only says "done". */
const isAcknowledged = ({ method, reply }) => method !== 'HEAD' && /^(\{\})?$/.test(reply.bytes);
const half = ({ bytes }) => bytes.subarray(0, bytes.length >> 1);

const replying = (name, status, bytes, headers, rest) => ({
  name,
  strike: ({ replace }) => replace({ status, bytes, headers }),
  ...rest,
});

const CONNECTION = [
  { name: 'a reset connection', strike: ({ outgoing }) => outgoing.socket.resetAndDestroy() },
  { name: 'a closed connection', strike: ({ outgoing }) => outgoing.socket.end() },
  { name: 'bytes that are not HTTP', strike: ({ outgoing }) => outgoing.socket.end('nonsense\r\n\r\n') },
  { name: 'no reply', strike: ({ stall }) => stall() },
  {
    name: 'a body that is cut',
    when: 'after',
    fits: hasBody,
    strike: ({ outgoing, reply }) =>
      outgoing.writeHead(reply.status, reply.headers).write(half(reply), () => outgoing.socket?.end()),
  },
  {
    name: 'a body that stalls',
    when: 'after',
    fits: hasBody,
    strike: ({ outgoing, reply, stall }) => outgoing.writeHead(reply.status, reply.headers).write(half(reply), stall),
  },
  {
    name: 'gzip that was not asked for',
    when: 'after',
    fits: hasBody,
    isHarmless: true,
    strike: ({ replace, reply }) =>
      replace({ ...reply, headers: { ...reply.headers, 'content-encoding': 'gzip' }, bytes: gzipSync(reply.bytes) }),
  },
];

const GATEWAY = [
  replying('a redirect', 302, '', { location: 'https://sso.example.invalid/login' }),
  replying('a 400 page', 400, page('400 Bad Request'), HTML),
  replying('a bare 401', 401, '{}', JSON_TYPE),
  replying('a 401 in plain text', 401, 'Unauthorized'),
  replying('a 401 page', 401, page('401 Authorization Required'), HTML),
  replying('a 403 page', 403, page('403 Forbidden'), HTML),
  replying('a 404 page', 404, page('404 Not Found'), HTML),
  replying('a 408', 408, 'stream timeout'),
  // A 429 is HTTP's own word that nothing was done, so it is a lie only where that matters.
  replying('a 429', 429, 'Too Many Requests', {}, { fits: ({ hasEffect }, when) => when === 'before' || !hasEffect }),
  replying('a 500 page', 500, page('500 Internal Server Error'), HTML),
  replying(
    "the workspace's 500",
    500,
    '{"error_code":"INTERNAL_ERROR","message":"Please try again later."}',
    JSON_TYPE,
  ),
  replying('a 502', 502, page('502 Bad Gateway'), HTML),
  replying('a bare 503', 503, 'Service Unavailable'),
  replying('a 503 with Retry-After', 503, 'Service Unavailable', { 'retry-after': '0' }),
  replying('a 504', 504, 'upstream request timeout'),
];

/** The real reply, with each value changed by `change`. */
const reshaped = (name, change) => ({
  name,
  when: 'after',
  isWrongShape: true,
  fits: isJson,
  strike: ({ replace, reply }) =>
    replace({
      ...reply,
      bytes: JSON.stringify(JSON.parse(reply.bytes, (key, value) => (key ? change(value) : value))),
    }),
});

/** A well-formed Thrift reply to this call, which holds only a status. */
function thriftStatus({ body }, code) {
  const header = Buffer.from(body.subarray(0, 12 + body.readInt32BE(4)));
  header[3] = 2;
  return Buffer.concat([header, Buffer.from([12, 0, 0, 12, 0, 1, 8, 0, 1, 0, 0, 0, code, 0, 0, 0])]);
}

const notForged = { isWrongShape: true, fits: (request, when) => when === 'after' || !isAcknowledged(request) };

const WRONG_SHAPE = [
  replying('a 200 page', 200, page('Databricks gateway: down for maintenance'), HTML),
  replying('an empty 200', 200, '', JSON_TYPE, notForged),
  replying('an empty object', 200, '{}', JSON_TYPE, notForged),
  replying('a list', 200, '[null]', JSON_TYPE, { isWrongShape: true }),
  replying('an error under 200', 200, '{"error_code":"INTERNAL_ERROR","message":"No."}', JSON_TYPE, {
    isWrongShape: true,
  }),
  {
    name: 'half a body, sent as the whole',
    when: 'after',
    isWrongShape: true,
    fits: hasBody,
    strike: ({ replace, reply }) => replace({ ...reply, bytes: half(reply) }),
  },
  reshaped('objects for values', (value) => (typeof value === 'object' ? value : { a: 1 })),
  reshaped('nulls in lists', (value) => (Array.isArray(value) ? [null] : value)),
  {
    name: 'Thrift that holds only a status',
    fits: ({ rpc }, when) => rpc && (when === 'after' || !/^(Close|Cancel)/.test(rpc)),
    strike: ({ replace, request }) => replace({ status: 200, bytes: thriftStatus(request, 0) }),
  },
  {
    name: 'a Thrift error',
    fits: ({ rpc, hasEffect }, when) => rpc && (when === 'before' || !hasEffect),
    strike: ({ replace, request }) => replace({ status: 200, bytes: thriftStatus(request, 3) }),
  },
];

/** Something else happens at that moment, and the request goes on. */
const meanwhile = (name, act, rest) => ({
  name,
  strike(context) {
    context[act]();
    return context.goOn();
  },
  ...rest,
});

const CALLER = [
  meanwhile('an abort', 'abort'),
  meanwhile('close()', 'close', { needs: 'close' }),
  meanwhile('an expired token', 'expireToken', { when: 'before', needs: 'expireToken' }),
];

export const FAULTS = [...CONNECTION, ...GATEWAY, ...WRONG_SHAPE, ...CALLER];

/** Every fault at every one of a clean run's requests, before and after. */
export function casesFor(requests, faults = FAULTS) {
  return requests.flatMap((request, at) =>
    faults.flatMap((fault) =>
      (fault.when ? [fault.when] : ['before', 'after'])
        .filter((when) => !fault.fits || fault.fits(request, when))
        .map((when) => ({ at, when, fault, name: `${fault.name} ${when} ${at + 1}, ${nameOf(request)}` })),
    ),
  );
}

function nameOf({ rpc, method, path }) {
  return rpc ?? `${method} ${path.replace(/[\da-f-]{32,}/g, ':id')}`;
}
