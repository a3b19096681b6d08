import { expect, it } from 'vitest';
import { listWithProbe } from '../../src/runners/node-probe.js';

const list = (source) => listWithProbe('.', { source, args: (script) => [script] });

it('counts a case once for all projects, and keeps repeats within one', async () => {
  const source = `
    for (const project of ['desktop', 'phone']) {
      report({ project, file: 'a.js', name: 'twice' });
      report({ project, file: 'a.js', name: 'twice' });
      report({ project, file: 'a.js', name: 'touch', skipped: project === 'desktop' });
    }`;
  expect(await list(source)).toEqual([
    { file: 'a.js', name: 'twice' },
    { file: 'a.js', name: 'twice' },
    { file: 'a.js', name: 'touch', skipped: false },
  ]);
});

it("takes the innermost frame of the test's file, as a path or a URL", async () => {
  const source = String.raw`
    const file = require('node:path').resolve('my tests.js');
    for (const spelling of [file, require('node:url').pathToFileURL(file).href]) {
      const frames = [file + 'x:1:1', spelling + ':7:3', spelling + ':20:1'];
      report({ file, line: lineIn(frames.join('\n'), file) });
    }`;
  expect(await list(source)).toEqual([
    { file: 'my tests.js', line: 7 },
    { file: 'my tests.js', line: 7 },
  ]);
});
