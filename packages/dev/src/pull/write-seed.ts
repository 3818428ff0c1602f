import { startEngine } from '@lakeauth/engine';
import { localType, typeText } from './column-type.js';
import { Hints } from './hints.js';
import {
  type Body,
  byPosition,
  containersOf,
  type Definitions,
  keyOf,
  nameOf,
  needsOf,
  type Path,
  policyRoutines,
  type Ref,
  type Routine,
  reachable,
  sortedBy,
  type Table,
} from './model.js';
import { problemOf, Script } from './script.js';
import type { SampleUser } from './settings.js';
import { commentClause, embedded, fullName, identifier, requireInert, Unusable } from './sql-text.js';
import { fittedQuery } from './view-columns.js';
import { writeGrants } from './write-grants.js';
import { viewPolicyNote, writeClosure, writeProtection } from './write-protection.js';
import { writeTable } from './write-table.js';

export interface SeedOptions {
  /** The sample users, whose addresses and groups the rows use. */
  readonly users: readonly SampleUser[];
  /** The client id of the app's service principal. */
  readonly app?: string;
}

export interface Seed {
  readonly text: string;
  readonly notes: readonly string[];
  /** Why each table that no one can read is so, by its name. */
  readonly closed: ReadonlyMap<string, string>;
}

/** Catalogs that every local workspace has, and that CREATE would empty. */
const BUILT_IN_CATALOGS = ['samples', 'system'];

/** Writes the definitions as a seed, trying each statement on an engine of its own. */
export async function writeSeed(definitions: Definitions, options: SeedOptions): Promise<Seed> {
  const engine = await startEngine();
  try {
    const script = new Script(engine.openAdministratorSession());
    const writer = new SeedWriter(script, definitions, options);
    for (const object of sortedBy(definitions.objects.values(), keyOf)) await writer.write(object);
    return { text: script.text, notes: script.notes, closed: writer.closed };
  } finally {
    await engine.close();
  }
}

/** Writes each object once, after those that it needs. */
class SeedWriter {
  readonly closed = new Map<string, string>();
  readonly #started = new Set<string>();
  /** Why each object that the seed lacks could not be created. */
  readonly #failures = new Map<string, string>();
  readonly #hints: Hints;
  readonly #lookUps: ReadonlySet<Table | Routine>;

  constructor(
    private readonly script: Script,
    private readonly definitions: Definitions,
    private readonly options: SeedOptions,
  ) {
    this.#hints = new Hints(definitions, options.users);
    const tables = [...definitions.objects.values()].filter((object) => object.kind === 'table');
    this.#lookUps = new Set(reachable(definitions, tables.flatMap(policyRoutines)));
  }

  async write(ref: Ref): Promise<void> {
    const object = this.definitions.objects.get(keyOf(ref));
    if (!object || !this.#isNew(object)) return;
    for (const need of [...needsOf(object), ...(object.kind === 'table' ? policyRoutines(object) : [])])
      await this.write(need);
    const problem = await problemOf(async () => {
      await this.#containers(object.path);
      this.script.blankLine();
      await (object.kind === 'table' ? this.#table(object) : this.#routine(object));
      await writeGrants(this.script, object, this.options.app);
    });
    if (!problem) return;
    this.#failures.set(keyOf(object), problem);
    this.script.note(`The ${keyOf(object)} is left out. ${problem}`);
  }

  #isNew(object: Parameters<typeof keyOf>[0]): boolean {
    return !this.#started.has(keyOf(object)) && !!this.#started.add(keyOf(object));
  }

  async #containers(path: Path): Promise<void> {
    for (const container of containersOf(path).filter((one) => this.#isNew(one))) {
      this.script.blankLine();
      if (!BUILT_IN_CATALOGS.includes(nameOf(container)))
        await this.script.run(`CREATE ${container.kind.toUpperCase()} IF NOT EXISTS ${fullName(container.path)}`);
      const governed = this.definitions.containers.get(keyOf(container));
      if (governed) await writeGrants(this.script, governed, this.options.app);
    }
  }

  async #table(table: Table): Promise<void> {
    const { script } = this;
    const { info, tagging } = table;
    const isView = /^(METRIC_)?VIEW$/.test(info.table_type);
    const viewProblem = isView ? await problemOf(() => this.#view(table)) : undefined;
    if (isView && !viewProblem) return;
    await writeTable(script, table, this.#hints, this.#lookUps.has(table));
    const around = { script, app: this.options.app, routine: (ref: Ref) => this.#policyRoutine(ref) };
    const reasons = [
      viewProblem && `The view cannot be copied. ${viewProblem}`,
      info.browse_only && 'The profile may only browse it, which need not show its filter or masks.',
      ...(await writeProtection(table, around)),
      !viewProblem?.includes(tagging.doubt ?? '') && tagging.doubt,
    ].filter(Boolean);
    if (reasons.length === 0) return;
    const reason = reasons.join(' ');
    this.closed.set(nameOf(table), reason);
    script.comment('CLOSED: the copy would protect less than the real one does, so reading it fails.');
    await writeClosure(script, table, reason).catch((cause) => {
      // This must stop the pull, where any other statement would only be left out.
      throw new Error(`${nameOf(table)} could not be closed.`, { cause });
    });
  }

  async #view(table: Table): Promise<void> {
    const { path, info, columns, filter, view, tagging } = table;
    if (info.table_type !== 'VIEW') throw new Unusable('A metric view is not supported locally.');
    if (!view || info.browse_only) throw new Unusable('The workspace does not give its SQL.');
    if (filter || columns.some(({ maskCall }) => maskCall)) throw new Unusable('It has a filter or mask of its own.');
    if (tagging.doubt) throw new Unusable(tagging.doubt);
    if (columns.length === 0) throw new Unusable('The workspace does not give its columns.');
    const notes = tagging.policies.map((policy) => viewPolicyNote(policy, table));
    const listed = columns.map(({ name, comment }) => identifier(name) + commentClause(comment)).join(', ');
    const head = `CREATE VIEW ${fullName(path)} (${listed})${commentClause(info.comment)} AS`;
    await this.#define(head, view, async (query) => `\n${await fittedQuery(this.script, table, query)}`);
    for (const note of notes) this.script.note(note);
  }

  async #routine({ path, info, body }: Routine): Promise<void> {
    if (!body) throw new Unusable('It is not written in SQL, or the workspace does not give its body.');
    if (info.data_type === 'TABLE_TYPE')
      throw new Unusable('A function that returns a table is not supported locally.');
    const parameters = byPosition(info.input_params?.parameters).map(
      ({ name, parameter_default: fallback, ...typed }) =>
        `${identifier(name)} ${requiredType(typed)}${fallback ? ` DEFAULT (${embedded(fallback)})` : ''}`,
    );
    const returns = requiredType({ type_text: info.full_data_type });
    const head = `CREATE FUNCTION ${fullName(path)}(${parameters.join(', ')}) RETURNS ${returns}`;
    await this.#define(head + commentClause(info.comment), body, async (text) => `\n  RETURN ${text}`);
  }

  /** Runs a definition where its short names mean what they do in the workspace. */
  async #define(head: string, body: Body, tail: (text: string) => Promise<string>): Promise<void> {
    const { namespace, needs } = body;
    const text = embedded(body.text);
    requireInert(text);
    if (namespace) {
      await this.#containers(namespace);
      await this.script.run(`USE ${fullName(namespace)}`);
    }
    const problem = await problemOf(async () => this.script.run(head + (await tail(text))));
    // The seeds after this one run in the same session.
    if (namespace) await this.script.run('USE main.default');
    if (!problem) return;
    // A function that cannot be read may be one of Databricks' own, of which the engine's message speaks.
    const cause = needs.find((ref) => this.#whyMissing(ref) && (ref.kind === 'table' || !/function `/.test(problem)));
    throw new Unusable((cause && this.#whyMissing(cause)) || problem);
  }

  #whyMissing(ref: Ref): string | undefined {
    if (!this.definitions.objects.has(keyOf(ref)))
      return `The ${keyOf(ref)} does not exist, or the profile may not read it.`;
    const failure = this.#failures.get(keyOf(ref));
    return failure && `It needs the ${keyOf(ref)}. ${failure}`;
  }

  #policyRoutine(ref: Ref): Routine {
    const closed = reachable(this.definitions, [ref]).find(
      (one) => one.kind === 'table' && this.closed.has(nameOf(one)),
    );
    const problem = this.#whyMissing(ref) ?? (closed && `It reads ${nameOf(closed)}, which is closed.`);
    if (problem) throw new Unusable(problem);
    return this.definitions.objects.get(keyOf(ref)) as Routine;
  }
}

function requiredType(typed: Parameters<typeof localType>[0]): string {
  const type = localType(typed);
  if (!type) throw new Unusable(`The type ${typed.type_text} does not exist locally.`);
  return typeText(type);
}
