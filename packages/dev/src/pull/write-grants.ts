import { nameOf, type Securable, sortedBy } from './model.js';
import { problemOf, type Script } from './script.js';
import { fullName, Unusable } from './sql-text.js';

/** Writes a real principal as a seed names it. `app` is the client id of the app's service principal, if it is known. */
export function principalText(name: string, app: string | undefined): string {
  if (app && name.toLowerCase() === app.toLowerCase()) return '`app`';
  if (name === 'app' || (name !== 'account users' && /^account\susers$/.test(name)))
    throw new Unusable(`The group "${name}" would mean someone else in a seed.`);
  return `\`${name.replaceAll('`', '``')}\``;
}

/** Writes an object's grants and owner. One that cannot be written gives access to no one. */
export async function writeGrants(script: Script, object: Securable, app: string | undefined): Promise<void> {
  const on = `${object.kind.toUpperCase()} ${fullName(object.path)}`;
  const grant = (privileges: readonly string[], to: string) => () =>
    script.run(`GRANT ${privileges.join(', ')} ON ${on} TO ${principalText(to, app)}`);
  const omitted: string[] = [];
  for (const { principal, privileges } of sortedBy(object.grants, (one) => one.principal ?? '')) {
    const words = (privileges ?? []).map((word) => word.replace(/[^A-Z]/g, ' ')).sort();
    // A deleted principal has no name.
    if (!principal || words.length === 0 || !(await problemOf(grant(words, principal)))) continue;
    for (const word of words) if (await problemOf(grant([word], principal))) omitted.push(`${word} to ${principal}`);
  }
  const { owner } = object;
  // Locally, a view or function keeps its owner, so the real one is given what an owner has.
  if (owner && (await problemOf(() => script.run(`ALTER ${on} OWNER TO ${principalText(owner, app)}`)))) {
    if (await problemOf(grant(['ALL PRIVILEGES', 'MANAGE'], owner))) omitted.push(`ownership to ${owner}`);
  }
  if (omitted.length > 0) script.note(`On ${nameOf(object)}, these cannot be granted locally: ${omitted.join('; ')}.`);
}
