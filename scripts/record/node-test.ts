import { pathToFileURL } from 'node:url';
import { listWithProbe } from '../../src/runners/node-probe.js';
import type { Runner } from '../../src/runners/runner.js';
import type { Recording } from './shared/recording.js';

const probe = `
module.exports = async function* (events) {
  const open = [];
  for await (const { type, data } of events) {
    if (type === 'test:start') open[data.nesting] = data.name;
    if (type === 'test:fail') yield data.name + ' failed: ' + data.details.error.message + require('node:os').EOL;
    if (type !== 'test:pass' || data.details.type === 'suite') continue;
    const file = data.file.startsWith('file:') ? require('node:url').fileURLToPath(data.file) : data.file;
    // A file without tests is reported as a test of that name.
    if (require('node:path').resolve(data.name) === file) continue;
    const suite = open[data.nesting - 1] ?? '';
    report({ file, line: data.line, suite, name: data.name, skipped: Boolean(data.skip || data.todo) });
  }
};
`;

/** It has no listing mode, and subtests exist only once their parent runs. It never enters a skipped suite. */
const nodeTest: Runner = {
  framework: 'node-test',
  version: async () => `node ${process.versions.node}`,
  list: (dir) =>
    listWithProbe(dir, {
      label: 'node --test',
      source: probe,
      args: (script) => ['--test', `--test-reporter=${pathToFileURL(script).href}`],
    }),
};

export const recording: Recording = { runner: nodeTest };
