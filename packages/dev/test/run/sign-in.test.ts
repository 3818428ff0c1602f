import { expect, test } from 'vitest';
import { ANA, runProject } from '../support/dev.js';

test('with --sign-in the app gets a client, and requests with their own Authorization and no identity', async () => {
  const { seenBy } = await runProject({ signIn: true, env: { DATABRICKS_OAUTH_CLIENT_SECRET: 'of a real workspace' } });
  const sent = { authorization: 'Bearer own-jwt', 'x-forwarded-access-token': 'forged' };
  for (const user of [undefined, ANA]) {
    const { headers, env } = await seenBy(user, '/', { headers: sent });
    expect(headers.authorization).toBe('Bearer own-jwt');
    expect(Object.keys(headers).join()).not.toMatch(/access-token|email|user/);
    expect(env).toMatchObject({
      DATABRICKS_OAUTH_CLIENT_ID: expect.any(String),
      DATABRICKS_OAUTH_CLIENT_SECRET: expect.stringMatching(/^[\da-f]{48}$/),
    });
  }
});
