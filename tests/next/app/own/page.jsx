import { identity } from '@lakeauth/adapters/next';
import { Workspace } from '@lakeauth/core';
import { UserFederation } from '@lakeauth/providers';
import { cookies } from 'next/headers';
import { customersOf } from '../lakeauth.js';

let federation;
const auth = identity({
  scopes: ['sql'],
  async user() {
    const jwt = (await cookies()).get('jwt')?.value;
    federation ??= new UserFederation({ workspace: Workspace.fromEnv(), scopes: ['sql'] });
    return jwt && federation.user(jwt);
  },
});

export default async function Page() {
  if (!(await auth()).hasUser) return <p>signed out</p>;
  const [{ name }] = await customersOf(await auth.require('sql'));
  return <p>{name}</p>;
}
