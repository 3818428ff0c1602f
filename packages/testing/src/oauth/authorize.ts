import type { Principal, Principals } from '../auth/principals.js';
import { isAssigned } from '../auth/scopes.js';
import { reply } from '../http/replies.js';
import { oauthError, scopesIn } from './messages.js';
import type { SignIns } from './sign-ins.js';

/** The picker's choice: an e-mail, or nothing to decline. It is a link, because the fake takes no form from a page. */
export const CHOICE = 'lakeauth_user';
const ALWAYS_ALLOWED = ['offline_access', 'openid', 'profile', 'email'];

/** The authorization endpoint. It shows a list of users where a workspace would ask for a password. */
export function serveAuthorize(
  { signIns, principals }: { signIns: SignIns; principals: Principals },
  url: URL,
): Response {
  const query = url.searchParams;
  const redirectUri = query.get('redirect_uri') ?? '';
  // These two are shown as JSON and never sent to the callback, as on a workspace.
  if (query.get('client_id') !== signIns.clientId) {
    return oauthError(400, 'invalid_request', 'No OAuth application has this client_id');
  }
  if (!isRegistered(redirectUri, signIns.options.redirectUris)) {
    return oauthError(
      400,
      'invalid_request',
      `redirect_uri '${redirectUri}' is not registered for the OAuth application`,
    );
  }
  const back = (answer: Record<string, string>): Response => {
    const callback = new URL(redirectUri);
    const state = query.get('state');
    for (const entry of Object.entries({ ...answer, ...(state && { state }) })) callback.searchParams.append(...entry);
    return reply('', 'text/plain', 302, { location: callback.href });
  };

  const codeChallenge = query.get('code_challenge');
  if (query.get('response_type') !== 'code' || !codeChallenge || query.get('code_challenge_method') !== 'S256') {
    return back({ error: 'invalid_request', error_description: 'Only the code flow with PKCE (S256) is supported' });
  }
  const scopes = scopesIn(query);
  const { scopes: assigned = ['all-apis'] } = signIns.options;
  const unassigned = scopes.filter((scope) => !isAssigned([...assigned, ...ALWAYS_ALLOWED], scope)).join(' ');
  if (unassigned || scopes.length === 0) {
    return back({ error: 'access_denied', error_description: `Scopes '${unassigned}' are not assigned to the client` });
  }

  const users = principals.all().filter(({ caller }) => caller.kind === 'user');
  const choice = query.get(CHOICE)?.toLowerCase();
  if (choice === undefined) return picker(url, users, scopes);
  const principal = users.find(({ caller }) => caller.userName.toLowerCase() === choice);
  if (!principal) return back({ error: 'access_denied', error_description: 'The user did not sign in' });
  return back({ code: signIns.issueCode({ principal, scopes, redirectUri, codeChallenge }) });
}

function isRegistered(uri: string, registered: readonly string[] | undefined): boolean {
  if (!URL.canParse(uri)) return false;
  return registered
    ? registered.includes(uri)
    : /^https?:\/\/(localhost|127\.0\.0\.1)(:\d+)?$/.test(new URL(uri).origin);
}

function picker(url: URL, users: readonly Principal[], scopes: readonly string[]): Response {
  const link = (choice: string, html: string): string =>
    `<a href="${text(`${url.search}&${CHOICE}=${encodeURIComponent(choice)}`)}">${html}</a>`;
  const items = users.map(
    ({ displayName, caller }) => `<li>${link(caller.userName, `<b>${text(displayName)}</b> ${text(caller.userName)}`)}`,
  );
  const page = `<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<title>Pick a user</title><link rel="icon" href="data:,">
<style>
  :root { color-scheme: light dark; font: 16px/1.5 system-ui, sans-serif }
  main { max-width: 26rem; margin: 12vh auto; padding: 0 1rem }
  ul { list-style: none; padding: 0 }
  li a { display: block; margin: .5rem 0; padding: .75rem 1rem; border: 1px solid #8888; border-radius: .5rem }
  li a { color: inherit; text-decoration: none; overflow-wrap: anywhere }
  li a:hover { background: #8882 }
  b { display: block }
</style>
<main><h1>Pick a user</h1>
<p>This is lakeauth's fake workspace, so there is no password. The app asks for: ${text(scopes.join(', '))}.</p>
<ul>${items.join('')}</ul>${link('', 'Decline')}</main>`;
  const policy = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; frame-ancestors 'none'";
  return reply(page, 'text/html; charset=utf-8', 200, {
    'content-security-policy': policy,
    'cache-control': 'no-store',
  });
}

function text(raw: string): string {
  return raw.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
