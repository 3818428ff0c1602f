import { untilAborted } from '@lakeauth/core/internal';
import type { DoctorOptions, SignedIn } from '../examine.js';
import { anonymise } from './anonymise.js';
import { describeFailure } from './bare-driver.js';
import { OPERATION_QUESTIONS } from './operation-questions.js';
import { Unasked } from './question.js';
import { REST_QUESTIONS } from './rest-questions.js';
import { SIGN_IN_QUESTIONS } from './sign-in-questions.js';
import { STATEMENT_API_QUESTIONS } from './statement-api-questions.js';
import { realSubject, type Subject, withFakeSubject } from './subject.js';
import { THRIFT_QUESTIONS } from './thrift-questions.js';
import { VALUE_QUESTIONS } from './value-questions.js';

const QUESTIONS = [
  ...THRIFT_QUESTIONS,
  ...OPERATION_QUESTIONS,
  ...REST_QUESTIONS,
  ...SIGN_IN_QUESTIONS,
  ...STATEMENT_API_QUESTIONS,
  ...VALUE_QUESTIONS,
];
/** Long enough for a warehouse to start. The driver has no deadline of its own. */
const QUESTION_MS = 6 * 60_000;

/** Puts each question to the real workspace and to our fake. The record holds no secret and no name. */
export async function probe(signedIn: SignedIn, options: DoctorOptions): Promise<object> {
  const { me, workspace, source } = signedIn;
  const names = [me.userName, me.name, me.id, ...me.groups, source.profile, new URL(workspace.origin).hostname];
  const real = await askAll(await realSubject(signedIn, options), names);
  const said = (id: string): string => JSON.stringify(real[QUESTIONS.findIndex((question) => question.id === id)]);
  const kind = {
    realTime: /KP001|not supported for Thrift/.test(said('thrift-open')),
    unifiedHost: said('host').includes('UNIFIED_HOST'),
  };
  const fake = await withFakeSubject(kind, (subject) => askAll(subject, []));
  return {
    format: 1,
    date: new Date().toISOString().slice(0, 10),
    authType: source.authType,
    answers: QUESTIONS.map(({ id, question }, index) => ({ id, question, workspace: real[index], fake: fake[index] })),
  };
}

async function askAll(subject: Subject, names: readonly (string | undefined)[]): Promise<unknown[]> {
  const { token, renewedToken, tokenWithoutSql, expiredToken, otherUsersToken, workspaceId, warehouseId, denied } =
    subject;
  const secrets = [token, renewedToken, tokenWithoutSql, expiredToken, otherUsersToken, subject.client?.secret];
  const answers: unknown[] = [];
  for (const { ask } of QUESTIONS) {
    try {
      answers.push(await untilAborted(ask(subject), AbortSignal.timeout(QUESTION_MS)));
    } catch (error) {
      answers.push(error instanceof Unasked ? { skipped: error.message } : await describeFailure(error));
    }
  }
  return answers.map((answer) => anonymise(answer, secrets, [...names, workspaceId, warehouseId, denied?.warehouseId]));
}
