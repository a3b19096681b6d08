import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Review } from '../../src/model/review.js';
import { type Bench, git, type Row } from './measure.js';

/** Contents by path; null deletes. */
type Files = [path: string, content: string | null][];

const config: Files = [['vitest.config.ts', 'export default {};']];
const times = <T>(count: number, make: (index: number) => T) =>
  Array.from({ length: count }, (_, index) => make(index));
const pathOf = (index: number, root = 'packages') =>
  `${root}/p${Math.floor(index / 2000)}/m${Math.floor(index / 50) % 40}/f${index}`;

function testFile(index: number, count: number, verb = 'computes'): string {
  const tests = times(
    count,
    (n) =>
      `  it('${verb} ${index}-${n}', () => {\n    const result = compute(${index}, ${n});\n    expect(result.total).toBe(${index + n});\n  });`,
  );
  return `import { describe, expect, it } from 'vitest';\ndescribe('unit ${index}', () => {\n${tests.join('\n')}\n});\n`;
}

const testFiles = (count: number, each: number, root?: string, verb?: string): Files =>
  times(count, (index) => [`${pathOf(index, root)}.test.ts`, testFile(index, each, verb)]);

export function* benchScale(bench: Bench): Generator<Row> {
  const diffOf = (dir: string, expected: Partial<Review['totals']>) => {
    const command = bench.cli('diff', dir, '--base', 'main~1', '--head', 'main', '--no-cache');
    const { totals }: Review = JSON.parse(bench.output(command));
    if (JSON.stringify(totals) !== JSON.stringify({ ...totals, ...expected }))
      throw new Error(`Unexpected totals: ${JSON.stringify(totals)}`);
    return command;
  };
  const scanOf = (dir: string, rev = 'main') => bench.cli('scan', dir, '--rev', rev, '--no-cache');

  const oneFileChange = (size: number) =>
    diffOf(
      repository(
        bench,
        `files-${size}`,
        [...config, ...testFiles(size, 3)],
        [[`${pathOf(7)}.test.ts`, testFile(7, 2)]],
      ),
      { removed: 1 },
    );
  const [small, large] = bench.measure(oneFileChange(10_000), oneFileChange(100_000));
  yield {
    work: 'One-file `diff` among 100,000 files',
    measured: large,
    against: '10,000 files',
    baseline: small,
    target: 2,
  };

  const scanOfTests = (count: number) =>
    scanOf(repository(bench, `tests-${count}`, [...config, ...testFiles(count / 50, 50)]));
  const [few, many] = bench.measure(scanOfTests(50_000), scanOfTests(500_000));
  yield { work: '`scan` of 500,000 tests', measured: many, against: '50,000 tests', baseline: few, target: 12 };

  const before = testFiles(400, 50);
  const dir = repository(
    bench,
    'renames',
    [...config, ...before],
    [...before.map(([path]): Files[number] => [path, null]), ...testFiles(400, 50, 'libs', 'sums')],
  );
  const [renames, base, head] = bench.measure(
    diffOf(dir, { renamed: 20_000, moved: 20_000 }),
    scanOf(dir, 'main~1'),
    scanOf(dir),
  );
  const baseline = { ...base, milliseconds: base.milliseconds + head.milliseconds };
  yield {
    work: '`diff` of 20,000 tests, all renamed and moved',
    measured: renames,
    against: 'cold `scan` of both sides',
    baseline,
    target: 3,
  };
}

/** A bare repository with one commit on `main` for each list of files. */
function repository({ scratch }: Bench, name: string, ...commits: Files[]): string {
  const dir = join(scratch, name);
  mkdirSync(dir);
  git(dir, ['init', '--quiet', '--bare', '--initial-branch=main']);
  const entry = ([path, content]: Files[number]) =>
    content === null ? `D ${path}\n` : `M 100644 inline ${path}\ndata ${content.length}\n${content}\n`;
  const stream = commits.map(
    (files) =>
      `commit refs/heads/main\ncommitter Bench <bench@example.com> 0 +0000\ndata 0\n${files.map(entry).join('')}\n`,
  );
  git(dir, ['fast-import', '--quiet'], stream.join(''));
  return dir;
}
