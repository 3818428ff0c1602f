import type { MockVolumeEntry } from '@lakeauth/testing';
import { messageOf } from '../command-error.js';
import type { DataFolder } from '../data/data-folder.js';
import { removeWhole } from '../data/files.js';
import { type Log, oneLine } from '../log.js';
import type { LakeauthYaml } from '../project/lakeauth-yaml.js';
import { granteeWarnings } from '../project/warnings.js';
import { addHandlers } from './handlers.js';
import type { LiveEngine } from './live-engine.js';
import type { Services } from './services.js';

const OUTDATED =
  'The Postgres seed has changed since the kept data was made, and has not been run. To delete that data and run it, ' +
  'press "Reset data" in the console, or run: npx lakeauth dev --reset';

interface Parts {
  readonly settings: LakeauthYaml;
  readonly services: Services;
  readonly engine: LiveEngine;
  readonly volumeFiles: Map<string, MockVolumeEntry>;
  /** Absent without `persist`. */
  readonly folder?: DataFolder;
  readonly log: Log;
  /** Runs `postgres.setup`. */
  setUp(): Promise<void>;
  onChange(): void;
}

/** What the app has stored in the local workspace, and what a saved seed or a reset does to it. */
export class LocalData {
  /** Why each database is not as its seed says, where it is not. */
  readonly problems = new Map<'warehouse' | 'postgres', string>();
  #busy: Promise<unknown> = Promise.resolve();

  constructor(private readonly parts: Parts) {
    this.#warnOfSeed();
    if (parts.services.postgres?.isOutdated) this.#report('postgres', OUTDATED);
  }

  get settings(): LakeauthYaml {
    return this.parts.settings;
  }

  /** Where the data is kept, if it is. */
  get path(): string | undefined {
    return this.parts.folder?.path;
  }

  /** The engine has tried a saved seed. What went with the old tables goes too, unless it is kept. */
  seedSaved(error?: string): Promise<void> {
    return this.#inTurn(async () => {
      if (error)
        return this.#report('warehouse', `The seed did not reload, and the last good one stays in use.\n${error}`);
      const { folder, volumeFiles } = this.parts;
      if (!folder) volumeFiles.clear();
      await this.#resetServices();
      const files = folder ? '. Files in volumes are kept' : ', as do volumes';
      this.#succeed('warehouse', `Seed reloaded. Tables, job runs and conversations start afresh${files}.`);
      this.#warnOfSeed();
    }).catch((failure) => this.#report('warehouse', messageOf(failure)));
  }

  postgresSeedSaved(): Promise<void> {
    const { services, setUp } = this.parts;
    return this.#inTurn(async () => {
      const isNew = await services.postgres?.reload();
      if (services.postgres?.isOutdated) return this.#report('postgres', OUTDATED);
      if (isNew) await setUp();
      this.#succeed('postgres', isNew ? 'Postgres seed reloaded.' : 'The kept data was made from this Postgres seed.');
    }).catch((error) => this.#report('postgres', `The Postgres seed did not reload.\n${messageOf(error)}`));
  }

  /** Deletes all of it, kept or not, and goes back to the seeds. */
  reset(): Promise<void> {
    const { services, engine, volumeFiles, folder, setUp } = this.parts;
    return this.#inTurn(async () => {
      volumeFiles.clear();
      await this.#resetServices();
      await engine.current.reset();
      if (folder && !services.postgres) removeWhole(folder.postgres);
      await services.postgres?.reset();
      await setUp();
      this.#succeed('postgres', 'The data was reset. If the app makes its tables when it starts, restart it.');
    }).catch((error) => {
      this.#report('postgres', `The reset did not finish.\n${messageOf(error)}`);
      throw error;
    });
  }

  #inTurn(work: () => Promise<void>): Promise<void> {
    const done = this.#busy.then(work);
    this.#busy = done.catch(() => {});
    return done;
  }

  async #resetServices(): Promise<void> {
    const { services, settings } = this.parts;
    services.mock.reset();
    if (settings.handlers) await addHandlers(settings.handlers, services.mock);
  }

  #warnOfSeed(): void {
    const { engine, settings, log } = this.parts;
    for (const warning of engine.current.warnings) log(`Warning: ${oneLine(warning, 700)}`);
    const warnings = granteeWarnings(engine.current.grantees, settings.users, settings.app.groups);
    for (const { message, fix } of warnings) log(`Warning: ${message} ${fix}`);
  }

  #report(database: 'warehouse' | 'postgres', problem: string): void {
    this.problems.set(database, problem);
    this.parts.log(problem);
    this.parts.onChange();
  }

  #succeed(database: 'warehouse' | 'postgres', line: string): void {
    this.problems.delete(database);
    this.parts.log(line);
    this.parts.onChange();
  }
}
