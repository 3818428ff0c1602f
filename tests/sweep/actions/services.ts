import { Readable } from 'node:stream';
import { Genie, Job, Serving, textOf, Volume } from '@lakeauth/services';
import OpenAI from 'openai';
import { vi } from 'vitest';

const ROOT = '/Volumes/main/sample/files';
const TEXT = 'All of a sample file.';

async function drain(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}

/** Counts the requests that the fake has carried out from now on. */
function counter(mock, pattern) {
  const count = () =>
    mock.requests.filter(
      ({ method, path, status }) => status < 300 && !path.startsWith('/oidc/') && pattern.test(`${method} ${path}`),
    );
  const before = count().length;
  return () => count().length - before;
}

/** A file's bytes have no shape, so only a gateway's page can be told from them. */
const anyBytes = (fault) => fault.isWrongShape;

const onVolume = (verb, kind, effect, run, expected, rest) => ({
  verb: `volume.${verb}`,
  kind,
  ...rest,
  async arrange({ mock, workspace, who }) {
    const files = new Volume({ workspace, path: ROOT }).as(who);
    await files.upload('old.txt', TEXT);
    await files.createDirectory('empty');
    const audited = () => (verb === 'download' ? 'at-start' : 'success');
    return { run: (options) => run(files, options), expected, audited, effects: effect && counter(mock, effect) };
  },
});

const upload = (how, body) =>
  onVolume(
    'upload',
    'write',
    /^PUT/,
    (files, options) => files.upload('new.txt', body(), { ...options, overwrite: true }),
    undefined,
    { how },
  );
const remove = (how, path, cannotTell) =>
  onVolume('delete', 'write', /^DELETE/, (files, options) => files.delete(path, options), undefined, {
    how,
    cannotTell,
  });

/** The first reply ends halfway, so every case has a request that resumes it. */
const resumed = (how, ageMs) => ({
  verb: 'volume.download',
  how,
  kind: 'read',
  // Compressing that reply would give its half a length of its own.
  cannotTell: (fault) => anyBytes(fault) || fault.name.startsWith('gzip'),
  async arrange({ mock, workspace, who }) {
    const files = new Volume({ workspace, path: ROOT }).as(who);
    await files.createDirectory('empty');
    const clock = vi.spyOn(Date, 'now').mockReturnValue(Date.now() - ageMs);
    await files.upload('old.txt', TEXT).finally(() => clock.mockRestore());
    const modified = (await files.stat('old.txt')).modifiedAt.toUTCString();
    const remove = mock.onRequest('GET', /old\.txt$/, () => {
      remove();
      const headers = { 'last-modified': modified, 'content-length': String(TEXT.length), connection: 'close' };
      return new Response(TEXT.slice(0, 8), { headers });
    });
    return {
      run: async (options) => (await files.download('old.txt', options)).text(),
      expected: TEXT,
      audited: () => 'at-start',
    };
  },
});

/** That is how the API sends an empty list. */
const emptyList = ({ name }) => name === 'an empty object';

const RECURSIVE = {
  verb: 'volume.list',
  how: 'recursive',
  kind: 'read',
  cannotTell: emptyList,
  async arrange({ workspace, who }) {
    const files = new Volume({ workspace, path: ROOT }).as(who);
    await files.upload('a/b/c.txt', TEXT);
    return {
      run: async (options) => (await drain(files.list('', { ...options, recursive: true }))).map(({ path }) => path),
      expected: ['a', 'a/b', 'a/b/c.txt'],
    };
  },
};

const VOLUME = [
  upload('text', () => TEXT),
  upload('a stream', () => Readable.from(['All of ', 'a sample file.'])),
  remove('a file', 'old.txt'),
  // The first request asks to delete a file of that name, and these are how the API says that it has.
  remove('a directory', 'empty', ({ name }) => name === 'an empty 200' || name === 'an empty object'),
  onVolume('createDirectory', 'repeatable', /^PUT/, (files, options) => files.createDirectory('new', options)),
  onVolume(
    'download',
    'read',
    undefined,
    async (files, options) => (await files.download('old.txt', options)).text(),
    TEXT,
    { cannotTell: anyBytes },
  ),
  onVolume(
    'stat',
    'read',
    undefined,
    async (files, options) => (await files.stat('old.txt', options)).size,
    TEXT.length,
    { cannotTell: anyBytes },
  ),
  onVolume(
    'list',
    'read',
    undefined,
    async (files, options) => (await drain(files.list('', options))).map(({ name }) => name),
    ['empty', 'old.txt'],
    { cannotTell: emptyList },
  ),
  RECURSIVE,
  resumed('resumed by its date', 120_000),
  resumed('resumed by reading it again', 0),
];

const onGenie = (verb, kind, prepare) => ({
  verb: `genie.${verb}`,
  kind,
  fake: {
    genie: [{ id: 'sales', questions: [{ match: 'count', text: 'Three.', sql: 'SELECT n' }] }],
    warehouse: { pageRows: 2 },
  },
  async arrange({ mock, workspace, who }) {
    mock.onSql('SELECT n', () => [{ n: 1 }, { n: 2 }, { n: 3 }]);
    const ask = await prepare(new Genie({ workspace, spaceId: 'sales' }).as(who));
    return {
      run: (options) => ask(options).then(({ text, rows }) => ({ text, rows })),
      expected: { text: 'Three.', rows: [{ n: 1 }, { n: 2 }, { n: 3 }] },
      effects: counter(mock, /^POST/),
    };
  },
});

/** `run` gets a space in which one question has been answered. */
const onHistory = (verb, kind, run, expected, rest) => ({
  verb: `genie.${verb}`,
  kind,
  ...rest,
  fake: { genie: [{ id: 'sales', questions: [{ match: 'count', text: 'Three.' }] }] },
  async arrange({ mock, workspace, who }) {
    const space = new Genie({ workspace, spaceId: 'sales' }).as(who);
    const ids = await space.ask('Count them.');
    return { run: (options) => run(space, ids, options), expected, effects: counter(mock, /^POST/) };
  },
});

const GENIE = [
  onHistory('feedback', 'repeatable', (space, ids, options) => space.feedback(ids, 'positive', options)),
  onHistory(
    'feedback',
    'write',
    (space, ids, options) => space.feedback(ids, 'negative', { ...options, comment: 'Four.' }),
    undefined,
    { how: 'with a comment' },
  ),
  onHistory(
    'conversations',
    'read',
    async (space, _, options) => (await drain(space.conversations(options))).map(({ title }) => title),
    ['Count them.'],
    { cannotTell: emptyList },
  ),
  onHistory(
    'messages',
    'read',
    async (space, { conversationId }, options) =>
      (await drain(space.messages(conversationId, options))).map(({ text }) => text),
    ['Three.'],
    { cannotTell: emptyList },
  ),
  onGenie('ask', 'question', (space) => (options) => space.ask('Count them.', options)),
  onGenie('resume', 'read', async (space) => {
    const ids = await space.ask('Count them.');
    return (options) => space.resume(ids, options);
  }),
];

/** The platform closes jobs to a user's token. */
const onJob = (verb, kind, run, expected) => ({
  verb,
  kind,
  identities: ['app'],
  fake: { jobs: [{ id: 7 }] },
  async arrange({ mock, workspace, who }) {
    const jobs = new Job({ workspace, jobId: 7 }).as(who);
    const earlier = await jobs.run();
    await earlier.wait();
    const posts = counter(mock, /^POST/);
    // A start is resent under one idempotency token, which makes one run however often it arrives.
    const tokens = new Set();
    return {
      run: (options) => run(jobs, earlier, options),
      expected,
      effects: verb === 'job.run' ? () => Math.max(Math.min(1, posts()), tokens.size) : posts,
      onServed: ({ body, reply }) =>
        verb === 'job.run' && reply.status === 200 && tokens.add(JSON.parse(body).idempotency_token),
    };
  },
});

const JOB = [
  onJob('job.run', 'write', async (jobs, earlier, options) => (await jobs.run(options)).id > earlier.id, true),
  onJob('job.get', 'read', async (jobs, { id }, options) => (await jobs.get(id, options)).id === id, true),
  onJob('run.status', 'read', async (_, run, options) => (await run.status(options)).outcome, 'SUCCESS'),
  onJob('run.wait', 'read', async (_, run, options) => (await run.wait(options)).outcome, 'SUCCESS'),
  onJob('run.cancel', 'repeatable', (_, run, options) => run.cancel(options), undefined),
  onJob('run.output', 'read', async (_, run, options) => /job 7/.test((await run.output(options)).result), true),
];

const onModel = (how, complete) => ({
  verb: 'serving.fetch',
  how,
  kind: 'write',
  // The workspace's own 500 is the model's answer.
  cannotTell: (fault) => fault.name === "the workspace's 500",
  fake: { models: [{ name: 'chat', replies: [{ match: 'hello', text: 'Hello to you, too.' }] }] },
  arrange({ mock, workspace, who }) {
    const chat = { model: 'chat', messages: [{ role: 'user', content: 'Hello.' }] };
    return {
      run: (options) =>
        complete(new OpenAI(new Serving({ workspace }).as(who, options)).chat.completions, chat).catch((error) =>
          // openai keeps what `fetch` threw as the cause of its own error.
          Promise.reject(error instanceof OpenAI.APIConnectionError ? error.cause : error),
        ),
      expected: 'Hello to you, too.',
      effects: counter(mock, /^POST/),
    };
  },
});

const MODEL = [
  onModel('a whole answer', async (completions, chat) =>
    textOf((await completions.create(chat)).choices[0].message.content),
  ),
  onModel('a stream', async (completions, chat) => {
    const chunks = await drain(await completions.create({ ...chat, stream: true }));
    return chunks.map(({ choices }) => textOf(choices[0]?.delta.content)).join('');
  }),
];

export const SERVICES = [...VOLUME, ...GENIE, ...JOB, ...MODEL];
