import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { expect, onTestFinished, test } from 'vitest';
import { PACKAGES, ROOT, readManifest } from '../../scripts/packages.js';

const ENTRIES = PACKAGES.flatMap((name) =>
  Object.keys(readManifest(`packages/${name}`).exports)
    .filter((subpath) => subpath !== './internal')
    .map((subpath) =>
      subpath === '.' ? [name, name, 'index'] : [`${name}-${basename(subpath)}`, name, basename(subpath)],
    ),
);

function reportOf(name, entry) {
  const folder = join(ROOT, 'packages', name);
  const output = mkdtempSync(join(tmpdir(), 'lakeauth-api-'));
  onTestFinished(() => rmSync(output, { recursive: true }));
  const types = join(folder, 'dist', `${entry}.d.ts`);
  const compilerOptions = {
    module: 'nodenext',
    types: ['node'],
    typeRoots: [join(ROOT, 'node_modules/@types')],
    skipLibCheck: true,
  };
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: join(folder, 'package.json'),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: types,
      newlineKind: 'lf',
      // The providers' signatures use types from @lakeauth/core/internal, which has no report of its own.
      bundledPackages: name === 'providers' ? ['@lakeauth/core'] : [],
      compiler: { overrideTsconfig: { compilerOptions, files: [types] } },
      apiReport: {
        enabled: true,
        reportFileName: 'report',
        reportFolder: output,
        reportTempFolder: output,
        includeForgottenExports: true,
      },
    },
  });
  Extractor.invoke(config, {
    localBuild: true,
    messageCallback: (message) => Object.assign(message, { handled: true }),
  });
  return /```ts\n(.*)```/s.exec(readFileSync(join(output, 'report.api.md'), 'utf8'))[1].trim();
}

// A difference is a change to the public API. If it only adds, accept it with: npm test -- tests/api --update
test.each(ENTRIES)('the public API of %s is the one in api/', async (report, name, entry) => {
  const text = reportOf(name, entry);
  expect(text.match(/@public \(undocumented\)\nexport .*/g), 'exports without a doc comment').toBeNull();
  expect(text).not.toMatch(/\bany\b/);
  const declarations = text.replace(/^ *\/\/.*\n?/gm, '').trim();
  await expect(`${declarations}\n`).toMatchFileSnapshot(join(ROOT, 'api', `${report}.txt`));
});

test("the command's flags are the ones in api/", async () => {
  const help = (...command) =>
    execFileSync(process.execPath, [join(ROOT, 'packages/dev/dist/cli.js'), ...command, '--help']);
  await expect(
    [help(), help('dev'), help('init'), help('doctor'), help('types'), help('pull')].join('\n'),
  ).toMatchFileSnapshot(join(ROOT, 'api/command.txt'));
});
