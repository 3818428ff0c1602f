// Over the built packages.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PACKAGE, project } from '../../packages/sql/test/support/project.js';

const PACKAGES = ['@lakeauth/core', '@lakeauth/providers', '@lakeauth/testing'];

test('a CommonJS Jest test signs a user in, with no transform', async () => {
  const { node } = await project(PACKAGES, {
    'package.json': JSON.stringify({ jest: { transform: {}, cache: false, watchman: false } }),
    'app.test.js': `
      const { OAuthSignIn } = require('@lakeauth/providers');
      const { mockWorkspace } = require('@lakeauth/testing');
      test('a sign-in', async () => {
        const mock = mockWorkspace({ users: [{ email: 'ana@example.com' }], signIn: {} });
        const server = await mock.listen();
        const options = { redirectUri: 'http://localhost/callback', scopes: ['sql'], store: new Map() };
        const signIn = OAuthSignIn.fromEnv({ env: server.env, ...options });
        const { url, pending } = await signIn.start();
        const user = await signIn.user(await signIn.finish(mock.authorize(url, 'ana@example.com'), pending));
        expect(mock.ownerOf((await user.getCredential()).token.reveal())).toBe('ana@example.com');
        await server.close();
      }, 45_000);`,
  });
  const { stderr } = await node([join(PACKAGE, 'node_modules/jest/bin/jest.js'), '--runInBand']);
  expect(stderr).toMatch(/1 passed, 1 total/);
});

test('oauth4webapi and the reply schemas are loaded by the first sign-in, and not before', async () => {
  const { node } = await project(PACKAGES, {
    'app.mjs': `
      import { Session } from 'node:inspector';
      const session = new Session();
      const loaded = [];
      session.connect();
      session.on('Debugger.scriptParsed', ({ params: { url, scriptId } }) => url.includes('/providers/dist/') && loaded.push(scriptId));
      session.post('Debugger.enable');
      const report = () => {
        let text = '';
        for (const scriptId of loaded) session.post('Debugger.getScriptSource', { scriptId }, (_, got) => (text += got.scriptSource));
        console.log(/function validateAuthResponse/.test(text), /function looseObject/.test(text));
      };
      const { OAuthSignIn } = await import('@lakeauth/providers');
      const server = await (await import('@lakeauth/testing')).mockWorkspace({ signIn: {} }).listen();
      const signIn = OAuthSignIn.fromEnv({ env: server.env, redirectUri: 'http://localhost/', scopes: ['sql'], store: new Map() });
      report();
      await signIn.start();
      report();
      await server.close();`,
  });
  expect((await node(['app.mjs'])).stdout).toBe('false false\ntrue true\n');
});
