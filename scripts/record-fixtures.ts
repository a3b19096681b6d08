// Usage: npx tsx scripts/record-fixtures.ts [FRAMEWORK...] [--check]
//
// Asks each framework's real runner for the tests in test/fixtures/<framework>/, and writes them to expected.json
// there. With --check it writes nothing, and fails if a list would change.
// To add a framework, add its fixture and a scripts/record/<framework>.ts that exports a `Recording`.
import { existsSync } from 'node:fs';
import { cp, readdir, readFile, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { withTempFolder } from '../src/runners/process.js';
import type { ListedTest } from '../src/runners/runner.js';
import { joinPath } from '../src/source/paths.js';
import { type Expected, formatExpected, parseExpected } from './record/shared/expected.js';
import type { FromRunner, Recording } from './record/shared/recording.js';

const recordings = new URL('record/', import.meta.url);
const fixtures = fileURLToPath(new URL('../test/fixtures/', import.meta.url));

function askRunner(fixture: string, { runner, prepare, folders = [''] }: FromRunner): Promise<Expected> {
  return withTempFolder(async (dir) => {
    await cp(fixture, dir, { recursive: true });
    await prepare?.(dir);
    const recordedWith = await runner.version(dir);
    const tests: ListedTest[] = [];
    for (const folder of folders) {
      const listed = await runner.list(join(dir, folder), { runBodies: true });
      tests.push(...listed.map((test) => ({ ...test, file: joinPath(folder, test.file) })));
    }
    if (JSON.stringify(tests).includes(basename(dir))) throw new Error('The list holds a path of this machine.');
    return { framework: runner.framework, recordedWith, tests };
  });
}

async function record(name: string, check: boolean): Promise<string> {
  const { recording }: { recording: Recording } = await import(new URL(`${name}.ts`, recordings).href);
  const fixture = join(fixtures, name);
  const expected =
    'runner' in recording
      ? await askRunner(fixture, recording)
      : { framework: recording.framework, recordedWith: null, basis: recording.basis, tests: recording.tests };
  if (expected.tests.length === 0) throw new Error('No test was listed.');
  const stray = expected.tests.find((test) => !existsSync(join(fixture, test.file)));
  if (stray) throw new Error(`${stray.file} is listed, but is no file of the fixture.`);

  const path = join(fixture, 'expected.json');
  if (check) await requireSameTests(path, expected);
  else await writeFile(path, formatExpected(expected));
  return `${expected.tests.length} entries from ${expected.recordedWith ?? 'the docs'}`;
}

/** Another version of the runner may give the same list, and that is no drift. */
async function requireSameTests(path: string, fresh: Expected): Promise<void> {
  const stored = parseExpected(await readFile(path, 'utf8'));
  if (formatExpected(stored) !== formatExpected({ ...stored, tests: fresh.tests })) {
    throw new Error('expected.json is out of date. Run again without --check.');
  }
}

const { values, positionals } = parseArgs({ allowPositionals: true, options: { check: { type: 'boolean' } } });
const known = (await readdir(recordings)).filter((file) => file.endsWith('.ts')).map((file) => basename(file, '.ts'));
for (const name of positionals.length > 0 ? positionals : known) {
  try {
    if (!known.includes(name)) throw new Error(`No such recording. Choose from ${known.join(', ')}.`);
    console.log(`${name}: ${await record(name, values.check ?? false)}`);
  } catch (error) {
    console.error(`${name}: ${error instanceof Error ? error.message : error}`);
    process.exitCode = 1;
  }
}
