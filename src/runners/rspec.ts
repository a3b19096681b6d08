import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { RollcallError } from '../model/errors.js';
import { projectPath, run, withTempFolder } from './process.js';
import type { ListedTest, Runner } from './runner.js';

interface Report {
  examples: { file_path: string; line_number: number; status: string }[];
  messages?: string[];
  summary: { errors_outside_of_examples_count?: number };
}

function runRspec(dir: string, args: string[], accept = [0]) {
  const options = {
    cwd: dir,
    accept,
    label: 'rspec',
    install: 'Install it with `bundle install` or `gem install rspec`.',
  };
  return existsSync(join(dir, 'Gemfile.lock'))
    ? run('bundle', ['exec', 'rspec', ...args], options)
    : run('rspec', args, options);
}

/** Reads the output of RSpec's JSON formatter. It calls skips and expected failures alike pending. */
export function parseRspecReport(json: string, dir: string, ranBodies: boolean): ListedTest[] {
  const { examples, messages = [], summary }: Report = JSON.parse(json);
  if (summary.errors_outside_of_examples_count) {
    throw new RollcallError('runner-failed', `rspec could not load every file:\n${messages.join('\n').trim()}`);
  }
  return examples.map(({ file_path: path, line_number: line, status }) => ({
    file: projectPath(dir, path),
    line,
    skipped: status === 'pending' || (ranBodies ? false : undefined),
  }));
}

export const rspec: Runner = {
  framework: 'rspec',
  async version(dir) {
    const { stdout } = await runRspec(dir, ['--version']);
    return `rspec ${/rspec-core (\S+)/.exec(stdout)?.[1] ?? stdout.trim()}`;
  },
  list: (dir, { args = [], runBodies = false } = {}) =>
    withTempFolder(async (folder) => {
      const report = join(folder, 'report.json');
      const flags = [...(runBodies ? [] : ['--dry-run']), '--format', 'json', '--out', report];
      const { stderr } = await runRspec(dir, [...flags, ...args], [0, 1]);
      const json = await readFile(report, 'utf8').catch(() => '');
      if (!json) throw new RollcallError('runner-failed', `rspec wrote no report:\n${stderr.trim()}`);
      return parseRspecReport(json, dir, runBodies);
    }),
};
