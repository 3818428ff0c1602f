// Shared by the lakeauth packages, which pin this one's exact version. Not public API: any release may change it.
export { audited, auditedStatement, beginAction } from './audit/action.js';
export { writeToStderr } from './audit/sink.js';
export { httpAttributes, type Span, serverAttributes, traced } from './audit/span.js';
export { pollDelayMs, retryAfterMs, retryDelayMs } from './call/backoff.js';
export { Call, type CallTerms } from './call/call.js';
export { type CallLimits, checkCallOptions, type OptionTerms } from './call/options.js';
export { Failure, type RetryLimits, retry, stateAfter } from './call/retry.js';
export { errorFor } from './call/state.js';
export { isTokenRefusal, permissionDenied, tokenRefused } from './errors/identity-errors.js';
export { redact } from './errors/redact.js';
export { type Exchange, readReply, type WholeReply } from './http/body-buffer.js';
export { failureToReply, networkFailure } from './http/network-failure.js';
export { type Asked, replyFailure } from './http/proof.js';
export { isSignInPage, refusalFrom, signInPageError } from './http/refusal.js';
export { MAX_REPLY_BYTES, parseJsonObject, type Reply } from './http/reply.js';
export { DETAIL_HEADERS, replyDetail } from './http/reply-detail.js';
export type { Transport } from './http/transport.js';
export { assertProvider, credentialFor } from './identity/credential.js';
export { EXPIRY_MARGIN_MS, lifeLeftMs } from './identity/expiry.js';
export {
  type ForwardedRequest,
  forwardedIdentity,
  forwardedRequest,
  type HeaderSource,
  headerValues,
} from './identity/forwarded-headers.js';
export { tokenDigest, tokenFault } from './identity/token.js';
export { askerOf, type Lease, Pool, type Pooled } from './pool/pool.js';
export type { Tenure } from './pool/shares.js';
export { restCall, sendFollowUp, sendRequest } from './rest/call.js';
export { fetchArguments } from './rest/fetch-as.js';
export { DEFAULT_TIMEOUT_MS, prepareRequest, type RestRequest } from './rest/request.js';
export { openSource, type Source, WAS_READ, wasRead } from './rest/source.js';
export { assertGranted, scopeMissing } from './scopes/check.js';
export { coverage, lacksAll } from './scopes/coverage.js';
export {
  type CoveredScope,
  DEFAULT_USER_SCOPES,
  isAppOnlyScope,
  isKnownScope,
  parseScope,
  SIGN_IN_SCOPES,
} from './scopes/names.js';
export { decodeText } from './settings/decode-text.js';
export { isDeployedApp } from './settings/deployed.js';
export { isSafeForSecrets, parseHost } from './settings/host.js';
export { type Env, option, readSettings, readTogether, type Setting, variable } from './settings/read.js';
export { type Rule, rules } from './settings/rules.js';
export { refuseUnknownOptions, warnOfUnknownOptions } from './settings/unknown-options.js';
export { DirectController, MAX_TIMER_MS, onAbort, sleep, startDeadline, untilAborted } from './time/abort.js';
export { contextOf, type WorkspaceContext } from './workspace/context.js';
