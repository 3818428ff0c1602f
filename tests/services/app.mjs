// An app that uses all four services, as a user would write it. It runs on the built packages.
import { errorHandler, identity } from '@lakeauth/adapters/express';
import { Workspace } from '@lakeauth/core';
import { Genie, Job, Serving, textOf, Volume } from '@lakeauth/services';
import express from 'express';
import OpenAI from 'openai';

const events = [];
const workspace = Workspace.fromEnv({ audit: (event) => events.push(event) });
const auth = identity({ workspace, scopes: ['model-serving', 'genie', 'files'] });
const [serving, genie, volume, job] = [Serving, Genie, Volume, Job].map((kind) => kind.fromEnv({ workspace }));

express()
  .get('/chat', async (req, res) => {
    const openai = new OpenAI(serving.as(auth(req), { signal: auth.signal(res) }));
    const messages = [{ role: 'user', content: req.query.q }];
    for await (const { choices } of await openai.chat.completions.create({ model: 'chat', messages, stream: true })) {
      res.write(`${textOf(choices[0].delta.content)}|`);
    }
    res.end();
  })
  .get('/genie', async (req, res) => res.json((await genie.as(auth(req)).ask(req.query.q)).rows))
  .post('/files/:name', async (req, res) => {
    await volume.as(auth(req)).upload(req.params.name, req);
    res.sendStatus(201);
  })
  .get('/files/:name', async (req, res) =>
    res.send(await (await volume.as(auth(req)).download(req.params.name)).text()),
  )
  .post('/runs', async (req, res) =>
    res.json((await job.as(auth(req).asApp()).run({ parameters: { region: 'emea' } })).id),
  )
  .get('/runs/:id', async (req, res) => {
    const run = await job.as(auth(req).asApp()).get(req.params.id);
    await run.wait();
    res.send((await run.output()).sqlOutput.query_output.query_text);
  })
  .get('/events', (_req, res) => res.json(events.splice(0)))
  .use(errorHandler())
  .listen(process.env.DATABRICKS_APP_PORT, '127.0.0.1');
