import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { elementsOf } from '../../src/languages/csharp/msbuild.js';
import { run } from '../../src/runners/process.js';
import type { ListedTest, Runner } from '../../src/runners/runner.js';
import type { Recording } from './shared/recording.js';

const install = 'Install the Debian packages mono-mcs, nunit-console and libnunit-cil-dev.';
const testsFailed = Array.from({ length: 100 }, (_, count) => count);

/** The result file names no source files, so the fixture keeps each class in a file of its name. */
async function testsIn(results: string): Promise<ListedTest[]> {
  let classes: string[] = [];
  return (await elementsOf(results)).flatMap(({ name, attributes: { type, result, name: written = '' } }) => {
    if (name === 'test-suite' && type === 'TestFixture') classes = written.replace(/[&(].*/, '').split('+');
    if (name !== 'test-case') return [];
    const method = /(\w+)(?:\([^()]*\))?$/.exec(written)?.[1];
    const skipped = ['Ignored', 'Skipped', 'Inconclusive'].includes(result ?? '');
    return { file: `${classes[0]}.cs`, suite: classes.at(-1), name: method, skipped };
  });
}

/** NUnit 2 on Mono, which needs nothing from NuGet. The fixture keeps to what later versions do alike. */
const nunit: Runner = {
  framework: 'nunit',
  async version(cwd) {
    const { stdout } = await run('nunit-console', ['-help'], { cwd, install });
    return `nunit ${/\d+\.\d+\.\d+/.exec(stdout)?.[0]}`;
  },
  async list(cwd) {
    const sources = (await readdir(cwd)).filter((name) => name.endsWith('.cs'));
    await run('mcs', ['-target:library', '-pkg:nunit', '-out:Tests.dll', ...sources], { cwd, install });
    await run('nunit-console', ['Tests.dll', '-result=results.xml'], { cwd, install, accept: testsFailed });
    return testsIn(await readFile(join(cwd, 'results.xml'), 'utf8'));
  },
};

export const recording: Recording = { runner: nunit };
