import { randomUUID } from 'node:crypto';
import { parseJsonObject } from '@lakeauth/core/internal';
import { refusePermission } from '../auth/gate.js';
import type { Caller } from '../engine.js';
import type { AuthorizedExchange } from '../exchange.js';
import { apiError, reply } from '../http/replies.js';
import type { Service, ServiceContext } from '../service.js';
import { byKey, isAllowed, pageOf } from '../stand-ins.js';
import { checkJob } from './check.js';
import type { MockJob } from './options.js';
import { Run, taskJson, taskKeys } from './run.js';

const MAX_RUNS = 10_000;
const PATH = /^\/api\/2\.\d\/jobs\//;

type Fields = Readonly<Record<string, unknown>>;

/** The Jobs API says 400 for an id that it does not know, too. */
const invalid = (message: string): Response => apiError(400, 'INVALID_PARAMETER_VALUE', message);

/** The Jobs API. */
export function jobsService({ warehouse, principals }: ServiceContext, listed: readonly MockJob[] = []): Service {
  const jobs = byKey('jobs', listed, checkJob);
  const ownerOf = ({ runAs = 'app' }: MockJob): Caller => principals.get(runAs).caller;
  // An unknown user is refused now, and not at the first run.
  for (const job of listed) ownerOf(job);
  /** Oldest first. */
  const runs: Run[] = [];
  let issued = 0n;

  function start(job: MockJob, fields: Fields): Response {
    const { job_parameters: given = {}, idempotency_token: token } = fields;
    if (Object(given) !== given || Object.values(given as Fields).some((value) => typeof value !== 'string')) {
      return invalid('job_parameters must map names to strings.');
    }
    if (token !== undefined && (typeof token !== 'string' || token.length > 64)) {
      return invalid('idempotency_token must be a string of at most 64 characters.');
    }
    let run = token ? runs.find(({ start }) => start.job === job && start.idempotencyToken === token) : undefined;
    if (!run) {
      // A job with an id beyond 2^53 gets such run ids too, all odd, so that a client which rounds them is caught.
      const first = Number.isSafeInteger(Number(job.id)) ? 1001n : 2n ** 60n + 1n;
      const nextId = (): bigint => first + 2n * issued++;
      const parameters = given as Record<string, string>;
      run = new Run(warehouse, ownerOf(job), { job, parameters, idempotencyToken: token, nextId });
      if (runs.push(run) > MAX_RUNS) runs.shift()?.cancel();
    }
    return exactJson({ run_id: run.id, number_in_job: run.id });
  }

  function refusal(exchange: AuthorizedExchange, job: MockJob): Response | undefined {
    exchange.record.resource = String(job.id);
    if (isAllowed(job, exchange.grant.principal.caller)) return undefined;
    return refusePermission(exchange, `You do not have permission on the job ${job.id}. It needs CAN_MANAGE_RUN.`);
  }

  function serveList({ url, grant }: AuthorizedExchange, call: string, fields: Fields): Response {
    const open = listed.filter((job) => isAllowed(job, grant.principal.caller));
    if (call === 'GET list') {
      const [page, next_page_token] = pageOf(open, url, 'limit');
      return exactJson({ jobs: page.map((job) => jobJson(job, ownerOf(job))), next_page_token });
    }
    const wanted = open.filter(({ id }) => String(id) === (fields.job_id ?? String(id)));
    const found = runs.filter((run) => wanted.includes(run.start.job) && (run.active || fields.active_only !== 'true'));
    const [page, next_page_token] = pageOf(found.reverse(), url, 'limit');
    return exactJson({ runs: page.map((run) => run.json()), next_page_token });
  }

  return {
    paths: PATH,
    env: listed[0] && { DATABRICKS_JOB_ID: String(listed[0].id) },
    reset() {
      for (const run of runs.splice(0)) run.cancel();
    },
    async serve(exchange) {
      const { request, url } = exchange;
      const call = `${request.method} ${url.pathname.replace(PATH, '')}`;
      const isGet = request.method === 'GET';
      const fields = isGet ? Object.fromEntries(url.searchParams) : fieldsOf(await request.text());
      if (/^GET (runs\/)?list$/.test(call)) return serveList(exchange, call, fields);

      if (call === 'GET get' || call === 'POST run-now') {
        const job = jobs.get(String(fields.job_id));
        if (!job) return invalid(`Job ${String(fields.job_id)} does not exist.`);
        return refusal(exchange, job) ?? (isGet ? exactJson(jobJson(job, ownerOf(job))) : start(job, fields));
      }
      if (!/^(GET runs\/get(-output)?|POST runs\/cancel)$/.test(call)) return undefined;
      const id = String(fields.run_id);
      const run = runs.find((one) => [one, ...one.tasks].some((part) => String(part.id) === id));
      if (!run) return invalid(`Run ${id} does not exist.`);
      return refusal(exchange, run.start.job) ?? serveRun(call, run, id);
    },
  };
}

async function serveRun(call: string, run: Run, id: string): Promise<Response> {
  if (call === 'POST runs/cancel') {
    run.cancel();
    return exactJson({});
  }
  const task = run.tasks.find((one) => String(one.id) === id);
  const metadata = task ? { ...taskJson(task), job_id: BigInt(run.start.job.id), job_run_id: run.id } : run.json();
  if (call === 'GET runs/get') return exactJson(metadata);
  if (!task) return invalid('Retrieving the output of runs with multiple tasks is not supported. Ask for each task.');
  return exactJson({ metadata, error: task.error, ...task.output });
}

function jobJson(job: MockJob, { userName }: Caller): object {
  const { id, name = `Stand-in for ${id}` } = job;
  return {
    job_id: BigInt(id),
    run_as_user_name: userName,
    settings: { name, tasks: taskKeys(job).map((task_key) => ({ task_key })) },
  };
}

/** Writes each bigint as a bare number, with every digit. */
function exactJson(value: object): Response {
  const mark = randomUUID();
  const text = JSON.stringify(value, (_, item) => (typeof item === 'bigint' ? `${mark}${item}` : item));
  return reply(text.replace(new RegExp(`"${mark}(\\d+)"`, 'g'), '$1'), 'application/json');
}

/** Reads a body with its long numbers as text, since `JSON.parse` would round them. */
function fieldsOf(body: string): Fields {
  return parseJsonObject(body.replace(/("(?:job|run)_id"\s*:\s*)(\d{16,})/g, '$1"$2"')) ?? {};
}
