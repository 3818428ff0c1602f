import { unescape as percentDecode } from 'node:querystring';
import { Failure, parseJsonObject, redact } from '@lakeauth/core/internal';
import { type Actor, type CallOptions, ServiceCall, type Verb } from '../shared/service-call.js';
import type { Send } from './libraries.js';
import { errorReply, wholeReply } from './replies.js';
import { relayStream } from './stream.js';

const MAX_NAME_LENGTH = 256;

/** Sends a client library's requests as one identity. Each is one call, which for a stream lasts until its end. */
export function modelFetch(actor: Actor, shared: CallOptions): Send {
  return async (path, { method, headers, signal: own, body: given }, disguise) => {
    // Read whole, because the model's name is in it. A request to a model is 16 MB at most.
    const body = given instanceof ReadableStream ? Buffer.from(await new Response(given).arrayBuffer()) : given;
    const fields = parseJsonObject(body instanceof Uint8Array ? Buffer.from(body).toString() : String(body)) ?? {};
    const pathname = URL.parse(String(path), actor.context.origin)?.pathname ?? '';
    const call = new ServiceCall(actor, verbFor(pathname), modelName(pathname, fields.model));

    async function read(response: Response): ReturnType<typeof wholeReply> {
      if (!response.ok) return errorReply(call, response);
      const isStream =
        fields.stream === true || /^text\/event-stream/i.test(response.headers.get('content-type') ?? '');
      if (isStream) return relayStream(call, response, disguise);
      const reply = await wholeReply(call, response, pathname, fields.encoding_format === 'base64');
      // Not by Response, which Hono's server replaces with a class of its own.
      if (!(reply instanceof Failure)) call.end();
      return reply;
    }

    return call.step(() =>
      call.begin(shared, () => {
        if (own) call.follow(own);
        if (!/^\/(serving-endpoints|ai-gateway)\//.test(pathname)) {
          throw call.invalid('this fetch reaches only models. For any other API, use workspace.fetchAs(who).');
        }
        return call.request(path, { method, headers, body, accept: isForTheLibrary, goesOn: true }, read);
      }),
    );
  };
}

/** A library reports these well. It would send the call again after any other, so those are thrown. */
function isForTheLibrary(status: number): boolean {
  return status >= 400 && status < 500 && status !== 408 && status !== 409;
}

function verbFor(pathname: string): Verb {
  const scope = pathname.startsWith('/ai-gateway/') ? 'ai-gateway' : 'model-serving';
  // An agent behind an endpoint may act, so a call counts as a write.
  return { action: 'model.query', subject: 'The model call', scope, effect: 'write' };
}

function modelName(pathname: string, inBody: unknown): string {
  const inPath = /^\/serving-endpoints\/([^/]+)\/(served-models\/[^/]+\/)?invocations$/.exec(pathname)?.[1];
  const name = inPath ? percentDecode(inPath) : inBody;
  return redact(typeof name === 'string' ? name : pathname).slice(0, MAX_NAME_LENGTH);
}
