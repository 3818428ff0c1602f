import type { MockGenieSpace, MockJob, MockModel, MockReply } from '@lakeauth/testing';
import type { YamlValue } from './yaml-file.js';

/** The services that `lakeauth.yaml` describes. Paths are absolute. */
export interface StandIns {
  readonly models?: readonly MockModel[];
  readonly genie?: readonly MockGenieSpace[];
  readonly jobs?: readonly MockJob[];
  readonly postgres?: { readonly seed: readonly string[]; readonly setup?: string };
  /** A module whose default export gets the mock. */
  readonly handlers?: string;
}

export const STAND_IN_KEYS = ['models', 'genie', 'jobs', 'postgres', 'handlers'] as const;

export function readStandIns(root: YamlValue): StandIns {
  const handlers = root.get('handlers');
  return {
    models: readEach(root.get('models'), 'name', readModel),
    genie: readEach(root.get('genie'), 'id', readSpace),
    jobs: readEach(root.get('jobs'), 'id', readJob),
    postgres: root.entries().has('postgres') ? readPostgres(root.get('postgres')) : undefined,
    handlers: handlers.exists ? handlers.path() : undefined,
  };
}

/** Whether a text can be a job's id, which is a positive 64-bit number. */
export function isJobId(text: string): boolean {
  return /^[1-9]\d*$/.test(text) && BigInt(text) < 2n ** 63n;
}

function readEach<T>(list: YamlValue, key: string, read: (item: YamlValue) => T): T[] | undefined {
  const seen = new Set<string>();
  return optionalList(list, (item) => {
    if (!item.isMapping) item.fail(`must be written as { ${key}: ... }`);
    const entry = read(item);
    const name = item.get(key).text();
    if (seen.has(name)) item.fail(`repeats ${name}`);
    seen.add(name);
    return entry;
  });
}

function readModel(item: YamlValue): MockModel {
  item.allowKeys('name', 'replies', 'upstream', 'upstreamModel', 'upstreamKeyEnv', 'family', 'allow');
  const [upstream, family] = [trimmed(item.get('upstream')), trimmed(item.get('family'))];
  if (upstream && !(/^https?:\/\//i.test(upstream) && URL.canParse(upstream))) {
    item.get('upstream').fail('must be a URL, such as http://127.0.0.1:11434/v1');
  }
  if (family !== undefined && family !== 'claude' && family !== 'gemini' && family !== 'gpt-oss') {
    return item.get('family').fail('must be claude, gemini or gpt-oss');
  }
  return {
    name: item.get('name').text(),
    replies: optionalList(item.get('replies'), readReply),
    upstream,
    upstreamModel: trimmed(item.get('upstreamModel')),
    upstreamKeyEnv: trimmed(item.get('upstreamKeyEnv')),
    family,
    allow: texts(item.get('allow')),
  };
}

function readReply(reply: YamlValue): MockReply {
  reply.allowKeys('match', 'text', 'tool', 'arguments');
  const [match, tool, given] = [reply.get('match').text(), trimmed(reply.get('tool')), reply.get('arguments')];
  if (given.exists && !tool) given.fail('needs a tool beside it');
  if (!tool) return { match, text: reply.get('text').text() };
  if (given.exists && !given.isMapping) given.fail('must be a mapping, such as { status: open }');
  return { match, tool, arguments: (given.data() ?? {}) as Record<string, unknown>, text: trimmed(reply.get('text')) };
}

function readSpace(item: YamlValue): MockGenieSpace {
  item.allowKeys('id', 'title', 'questions', 'allow');
  return {
    id: item.get('id').text(),
    title: trimmed(item.get('title')),
    questions: optionalList(item.get('questions'), (question) => {
      question.allowKeys('match', 'text', 'sql', 'followUps');
      const [text, sql] = [trimmed(question.get('text')), trimmed(question.get('sql'))];
      if (!text && !sql) question.fail('needs text or sql');
      return { match: question.get('match').text(), text, sql, followUps: texts(question.get('followUps')) };
    }),
    allow: texts(item.get('allow')),
  };
}

function readJob(item: YamlValue): MockJob {
  item.allowKeys('id', 'name', 'runAs', 'sql', 'allow');
  const id = item.get('id').text();
  if (!isJobId(id)) item.get('id').fail('must be a whole number, such as 101');
  return {
    id,
    name: trimmed(item.get('name')),
    runAs: trimmed(item.get('runAs')),
    sql: optionalList(item.get('sql'), (file) => file.path()),
    allow: texts(item.get('allow')),
  };
}

function readPostgres(postgres: YamlValue): StandIns['postgres'] {
  if (postgres.exists && !postgres.isMapping) postgres.fail('must be { seed: [schema.sql] }, or {} for no seed');
  postgres.allowKeys('seed', 'setup');
  return {
    seed: optionalList(postgres.get('seed'), (file) => file.path()) ?? [],
    setup: trimmed(postgres.get('setup')),
  };
}

function optionalList<T>(list: YamlValue, read: (item: YamlValue) => T): T[] | undefined {
  return list.exists ? list.items().map(read) : undefined;
}

function texts(list: YamlValue): string[] | undefined {
  return optionalList(list, (item) => item.text());
}

function trimmed(value: YamlValue): string | undefined {
  return value.optionalText()?.trim() || undefined;
}
