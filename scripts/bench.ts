// Usage: npm run bench -- [--repos DIR] [--runs N] [--cli FILE] [projects] [scale]
// Whole-process medians and peak memory. DIR holds clones of the public projects, each as owner+name.
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, loadavg, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { tableHead, tableRow } from '../src/report/inline.js';
import { createBench, type Row } from './bench/measure.js';
import { benchProjects } from './bench/projects.js';
import { benchScale } from './bench/scale.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    repos: { type: 'string' },
    runs: { type: 'string', default: '5' },
    cli: { type: 'string', default: 'dist/cli.js' },
  },
});
const wants = (part: string) => positionals.length === 0 || positionals.includes(part);
const scratch = mkdtempSync(join(tmpdir(), 'rollcall-bench-'));
const bench = createBench(resolve(values.cli), Number(values.runs), scratch);

function print({ work, measured, baseline, against, target }: Row): void {
  const ratio = measured.milliseconds / baseline.milliseconds;
  const verdict = target === undefined ? '' : `${target}×: ${ratio <= target ? 'met' : 'missed'}`;
  const time = (milliseconds: number) => `${Math.round(milliseconds)} ms`;
  console.log(
    tableRow([
      work,
      time(measured.milliseconds),
      `${Math.round(measured.megabytes)} MB`,
      `${against}, ${time(baseline.milliseconds)}`,
      `${ratio.toFixed(2)}×`,
      verdict,
    ]),
  );
}

try {
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}, load ${loadavg()[0]?.toFixed(1)}\n`);
  console.log(tableHead(['Work', 'Median', 'Peak memory', 'Compared with', 'Ratio', 'Target']));
  if (wants('projects') && values.repos)
    for await (const row of benchProjects(bench, resolve(values.repos))) print(row);
  if (wants('scale')) for (const row of benchScale(bench)) print(row);
  if (wants('projects') && !values.repos) console.log('\nThe public projects were left out: give --repos DIR.');
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
