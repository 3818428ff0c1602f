import { httpAttributes } from '../audit/span.js';
import { Call } from '../call/call.js';
import { checkCallOptions } from '../call/options.js';
import { Failure, retry } from '../call/retry.js';
import { redact } from '../errors/redact.js';
import type { Credential, IdentityProvider } from '../identity/provider.js';
import type { WorkspaceContext } from '../workspace/context.js';
import { attempt, bodySignals } from './attempt.js';
import { BodyCutError, watchBody } from './body.js';
import { FETCH_OPTIONS, type FetchOptions, methodOf, prepareRequest, type RestRequest } from './request.js';

/** One REST request as a whole call: one audit event and one span, however many tries it takes. */
export function restCall(
  context: WorkspaceContext,
  provider: IdentityProvider,
  path: string | URL,
  options: FetchOptions,
): Promise<Response> {
  // Without the query and any user name, which can hold users' text or a secret.
  const resource = redact(
    String(path)
      .replace(/[?#].*/s, '')
      .replace(/^([a-z]*:?\/\/)[^/]*@/i, '$1'),
  );
  const call = new Call(context.audit, provider, { action: 'rest.request', resource });
  call.details.method = methodOf(options);

  return call.run(() => {
    checkCallOptions(options, FETCH_OPTIONS);
    const request = prepareRequest(context, call.identity, path, options);
    const { method, url } = request;
    return call.traced(
      method,
      () => httpAttributes(method, url),
      async () => {
        call.start({ ...request, singleUse: !request.replayable, subject: `The ${method} request to ${url.host}` });
        const response = await sendRequest(call, context, request, (reply) => reply);
        if (response.status >= 400) {
          call.span.fail(String(response.status));
          call.end('error', `HTTP_${response.status}`);
        }
        return response;
      },
    );
  });
}

/** Takes what is wanted from a reply. It runs inside the try, so a body that is cut counts as a lost connection. */
type Read<T> = (response: Response) => T | Promise<T>;

/** Sends the request that does a call's work. Its answer ends that work, unless the work `goesOn` after it. */
export async function sendRequest<T>(
  call: Call,
  context: WorkspaceContext,
  request: RestRequest & { readonly goesOn?: boolean },
  read: Read<T>,
): Promise<T> {
  let isRefused = false;
  const { prepare, send } = stepsOf(call, context, request, (response) => {
    isRefused = !response.ok && request.needsProof === true;
    return read(response);
  });
  const result = await call.submit({ prepare, send, idempotent: request.idempotent, replayable: request.replayable });
  if (isRefused) call.heard('turned-away');
  else if (!request.goesOn) call.heard('finished');
  return result;
}

/** Sends another request of the same call, such as a poll or a later page. It leaves the call's state as it is. */
export function sendFollowUp<T>(
  call: Call,
  context: WorkspaceContext,
  request: RestRequest,
  read: Read<T>,
): Promise<T> {
  const { prepare, send } = stepsOf(call, context, request, read);
  return retry(call, request, async () => send(await prepare()));
}

function stepsOf<T>(
  call: Call,
  { transport }: WorkspaceContext,
  request: RestRequest,
  read: Read<T>,
): { prepare(): Promise<Credential>; send(credential: Credential): Promise<T | Failure> } {
  const { identity } = call;
  const scopes = request.needs.scopes ?? [];
  const onStatus = (status: number): void => {
    call.details.httpStatus = status;
    call.span.set({ 'http.response.status_code': status });
  };
  let isRenewed = false;
  return {
    prepare: async () => (isRenewed ? call.credential : call.getCredential()),
    async send(credential) {
      const result = await attempt(transport, request, { identity, credential, scopes, signal: call.signal, onStatus });
      isRenewed = result instanceof Failure && result.remedy === 'renew';
      if (result instanceof Failure) return result;
      try {
        return await read(watchBody(result, request.url, request.pauseMs, bodySignals(call.signal, request)));
      } catch (error) {
        if (error instanceof BodyCutError) return new Failure(error, 'unknown', 'back-off');
        throw error;
      }
    },
  };
}
