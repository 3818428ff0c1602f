import { type Definitions, nameOf } from './model.js';
import { HIDDEN_POLICIES } from './read-policies.js';
import type { Seed } from './write-seed.js';

const CLIENT_ID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

/** Each way in which the seed is less than the workspace, with what to do about it. */
export function warningsOf(
  { closed, notes }: Seed,
  { containers, objects }: Definitions,
  options: { readonly app?: string; readonly assumeNoHiddenPolicies?: boolean },
): string[] {
  const all = [...containers.values(), ...objects.values()];
  const unmanaged = all.filter(({ isManaged }) => !isManaged).map(nameOf);
  const principals = all.flatMap(({ grants, owner }) => [owner, ...grants.map(({ principal }) => principal)]);
  const clientIds = [...new Set(principals)].filter((name) => CLIENT_ID.test(name ?? ''));
  const { app } = options;
  const warnings = [
    ...notes,
    ...[...closed].map(([name, reason]) => `${name} is closed, so no one can read it locally. ${reason}`),
    [...closed.values()].some((reason) => reason.includes(HIDDEN_POLICIES)) &&
      'Pull as an owner or with MANAGE. If an owner tells you that no tag policy applies, add --assume-no-hidden-policies.',
    options.assumeNoHiddenPolicies &&
      'Policies that the profile may not see are assumed not to exist, so a copy may show more than the real table.',
    unmanaged.length > 0 &&
      `Without MANAGE, only the profile's own grants show. Others may be missing on: ${unmanaged.join(', ')}.`,
    !app &&
      clientIds.length > 0 &&
      `If one of these is your app, give it with --app, so that its grants hold locally: ${clientIds.join(', ')}.`,
    app &&
      !principals.some((name) => name?.toLowerCase() === app.toLowerCase()) &&
      `No grant names the app ${app}. Check its client id.`,
  ];
  return warnings.filter((warning) => typeof warning === 'string' && warning !== '') as string[];
}
