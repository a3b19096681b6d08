import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import fc from 'fast-check';
import { micromark } from 'micromark';
import { expect, it } from 'vitest';
import { reviewMarkdown } from '../../src/report/markdown.js';
import { planScript } from '../../src/report/plan.js';
import { temporaryFolder, writeFiles } from '../support/repository.js';
import { reviewEdit } from '../support/trees.js';

const planOf = (argv, cwd = '.', notes = []) => ({
  commands: [{ cwd, argv, framework: 'jest', notes }],
  tests: 1,
  unplanned: [],
});

it('writes one command a line, and all else as comments', () => {
  const unplanned = [1, 2].map((line) => ({ file: 'a.cc', line, reason: 'no build' }));
  expect(planScript({ ...planOf(['t', '--grep=^a b$', "it's"], 'my app', ['Runs more.\nreally']), unplanned })).toBe(
    [
      '# Runs 1 added or changed test. This is not impact analysis: an unchanged test that the change may break is not run.',
      '# Runs more.\\nreally',
      `(cd './my app' && t '--grep=^a b$' 'it'\\''s')`,
      '# No command for 2 tests in a.cc: no build',
      '',
    ].join('\n'),
  );
});

it.skipIf(process.platform === 'win32')('hands a shell exactly the words and the folder', () => {
  const piece = fc.constantFrom(...`'"\`$\\!*?~#;&|<>(){}[]%=- \n\t\x1b\u202eaé🛒`, '##[', '$(id)', '::');
  const words = fc.sample(fc.string({ unit: piece }), { seed: 1, numRuns: 400 });
  const [dir, cwd] = [temporaryFolder(), "-it's $here"];
  writeFiles(dir, { [`${cwd}/echo.js`]: 'console.log(JSON.stringify([process.cwd(), ...process.argv.slice(2)]));' });
  const script = planScript(planOf([process.execPath, 'echo.js', ...words], cwd));
  expect(JSON.parse(execFileSync('sh', ['-ec', script], { cwd: dir, encoding: 'utf8' }))).toEqual([
    join(dir, cwd),
    ...words,
  ]);
  for (const obeyed of ['\x1b', '\u202e', '##[', '\n::', '\n`']) expect(script).not.toContain(obeyed);
});

const spec = (...titles) =>
  [
    "import { it } from 'vitest';",
    ...titles.map((title) => `it(${JSON.stringify(title)}, () => f(${JSON.stringify(title)}));`),
  ].join('\n');

it('keeps titles and paths inside the code fence', async () => {
  const title = '\n```\n</details><h1>out</h1>\n```';
  const path = `${title.replaceAll('/', '')}.test.js`;
  const review = await reviewEdit({ [path]: spec('kept') }, { [path]: spec('kept', title) }, { plan: true });
  const html = micromark(reviewMarkdown(review), { allowDangerousHtml: true });
  expect(html).toMatch(
    /<summary>Run 1 added or changed test<\/summary>\n<pre><code class="language-sh">[^<]+<\/code><\/pre>\n<\/details>\n$/,
  );
  expect(html).not.toContain('<h1>');
});

it('gives up the plan before any row', async () => {
  const review = await reviewEdit(
    { 'a.test.js': spec('gone') },
    { 'a.test.js': null, 'b.test.js': "import { it } from 'vitest'; it('other', async () => { await x.y; });" },
    { plan: true },
  );
  const [rows, whole] = [reviewMarkdown({ ...review, plan: undefined }), reviewMarkdown(review)];
  const within = (maxBytes) => reviewMarkdown(review, { maxBytes });
  expect(within(Buffer.byteLength(whole))).toBe(whole);
  expect(within(Buffer.byteLength(whole) - 1)).toBe(
    `${rows}\n\`rollcall plan\` prints the commands that run the added and changed tests.\n`,
  );
  const tight = Buffer.byteLength(rows);
  expect(within(tight)).toBe(reviewMarkdown({ ...review, plan: undefined }, { maxBytes: tight }));
});
