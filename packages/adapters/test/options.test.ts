import { LakeauthError } from '@lakeauth/core';
import Fastify from 'fastify';
import { expect, test, vi } from 'vitest';
import * as express from '../src/express.js';
import * as fastify from '../src/fastify.js';
import * as hono from '../src/hono.js';
import * as koa from '../src/koa.js';
import * as nest from '../src/nest.js';
import * as node from '../src/node.js';
import * as web from '../src/web.js';

const error = new LakeauthError('NOT_FOUND', 'Nothing is there.');
const finishedResponse = { headersSent: true, writableEnded: true };

test.each([
  ...Object.entries({ express, fastify, hono, koa, nest }).map(([name, adapter]) => [
    name,
    'errorHandler()',
    adapter.errorHandler,
  ]),
  [
    'fastify',
    'auth.plugin',
    (options) => Fastify().register(fastify.identity().plugin, { logLevel: 'warn', ...options }),
  ],
  ['node', 'sendProblem()', (options) => node.sendProblem(finishedResponse, error, options)],
  ['node', 'identity()', node.identity],
  ['web', 'problemResponse()', (options) => web.problemResponse(error, options)],
])('%s: %s warns of a misspelt option, and of no other', async (adapter, where, use) => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  // A name for each adapter, since the same warning is given only once.
  await use({ onError() {}, [`${adapter}OnError`]() {} });
  const warnings = warn.mock.calls.map(([message]) => message.split('. ')[0]);
  warn.mockRestore();
  expect(warnings).toEqual([`${where} has no option "${adapter}OnError"`]);
});
