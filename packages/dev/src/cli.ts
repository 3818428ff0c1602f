#!/usr/bin/env node
import { Command, InvalidArgumentError, Option } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { localOrigin } from './proxy/admission.js';

// Each command is loaded when it runs, so that `--help` and `init` do not wait for DuckDB.

const DEFAULT_PORT = 8001;
const surroundings = { cwd: process.cwd(), env: process.env };
const log = (line: string): void => console.log(`[lakeauth] ${line}`);

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535) throw new InvalidArgumentError('A port is a number up to 65535.');
  return Number(text);
}

function parseName(text: string): string {
  if (!text.trim()) throw new InvalidArgumentError('It cannot be blank.');
  return text;
}

function parseOrigin(text: string): string {
  const origin = localOrigin(text.includes('://') ? text : `http://${text}`);
  if (!origin) throw new InvalidArgumentError('It must be on localhost or 127.0.0.1, such as http://localhost:5173.');
  return origin;
}

const program = new Command('lakeauth')
  .description('Build and check a Databricks App, with or without a workspace.')
  .version(manifest.version)
  .enablePositionalOptions()
  .showHelpAfterError('Add --help to see the options.');

program
  .command('dev')
  .description("run your app behind a proxy like the platform's, against a local workspace")
  .usage('[options] [-- command...]')
  .argument('[command...]', 'how to start the app (default: the command in app.yaml, else npm run start)')
  .option('--run <line>', 'how to start the app, as one line for the shell, which other options may follow', parseName)
  .option(
    '--port <number>',
    'the port to open in a browser; 0 takes any (default: the first free from 8001)',
    parsePort,
  )
  .option('--app-port <number>', 'the port for the app itself (default: any free one)', parsePort)
  .option('--profile <name>', 'use the real workspace of this profile, and forward your own token', parseName)
  .addOption(
    new Option('--tls', 'serve the local workspace over HTTPS, with a bare DATABRICKS_HOST').conflicts('profile'),
  )
  .addOption(new Option('--reset', 'delete the data that `persist` has kept, and start afresh').conflicts('profile'))
  .option('--origin <url>', 'a front-end dev server, such as Vite, that passes requests on to this port', parseOrigin)
  .option('--sign-in', 'forward no token, for an app that signs users in itself, and give it an OAuth client')
  .option('--queries <folder>', 'the .sql files to keep typed, as lakeauth types does (default: queries)', parseName)
  .option('--json-audit', "print the app's audit events as the JSON that it writes")
  .passThroughOptions()
  .action(async (words: string[], { run, ...options }, dev: Command) => {
    if (run && words.length > 0) dev.error('error: give the command either with --run or after the options, not both');
    const [command, port] = [run ?? words, options.port === undefined && { port: DEFAULT_PORT, orNextPort: true }];
    const { runDev } = await import('./run/dev-command.js');
    // Exits outright, as a signal may have come while a seed was still loading.
    process.exit(await runDev({ ...surroundings, ...options, ...port, command, log, stderr: process.stderr }));
  });

program
  .command('init')
  .description('write a lakeauth.yaml and a seed in this folder')
  .action(async () => {
    const { init } = await import('./project/init.js');
    log(`Wrote ${init(surroundings.cwd).join(' and ')}. Next: lakeauth dev`);
  });

program
  .command('types')
  .description('write typed functions for the .sql files in a folder')
  .argument('[folder]', 'where the .sql files are, and where index.ts goes (default: queries)', parseName)
  .option('--profile <name>', "ask this profile's real warehouse, instead of the seed", parseName)
  .option('--check', 'write nothing, and fail if index.ts is out of date')
  .action(async (folder: string | undefined, options) => {
    const { runTypes } = await import('./types/types-command.js');
    await runTypes({ ...surroundings, ...options, folder, log });
  });

program
  .command('pull')
  .description("write a seed with real tables' columns, filters, masks and grants, and made-up rows")
  .argument('[table...]', 'full names, such as main.shop.orders (default: those that the query files use)')
  .requiredOption('--profile <name>', 'the profile whose workspace has the tables', parseName)
  .option('--out <file>', 'the seed to write (default: pulled.sql)', parseName)
  .option('--queries <folder>', 'where the query files are (default: queries)', parseName)
  .option('--app <client-id>', "the app's service principal, whose grants go to the local app", parseName)
  .option('--assume-no-hidden-policies', 'leave a table open although the profile may not see all its tag policies')
  .option('--check', 'write nothing, and fail if the seed differs from the workspace')
  .addOption(new Option('--force', 'overwrite a file that was edited').conflicts('check'))
  .action(async (tables: string[], options) => {
    const { runPull } = await import('./pull/pull-command.js');
    await runPull({ ...surroundings, ...options, tables, log });
  });

program
  .command('doctor')
  .description("check the project's files and the way to a real workspace")
  .option('--profile <name>', 'the profile to check (default: the environment, else the default profile)', parseName)
  .option('--json', 'print the checks as JSON')
  .option('--probe', "print how the workspace answers some read-only calls, beside the fake's answers, without names")
  .option('--denied-warehouse <id>', 'for --probe: a warehouse that you may not use', parseName)
  .action(async (options) => {
    const { runDoctor } = await import('./doctor/doctor-command.js');
    process.exitCode = await runDoctor({ ...surroundings, ...options }, console);
  });

program.parseAsync().catch((error: Error) => {
  // Mistakes of the developer's and refusals by the system are explained by their message. A bug needs its stack.
  const explained = error.name === 'CommandError' || 'code' in error;
  console.error(`[lakeauth] ${explained ? error.message : error.stack}`);
  process.exitCode = 1;
});
