import { join } from 'node:path';
import { expect, it } from 'vitest';
import { AnalyserProcess } from '../../src/app/analyser/analyser-process.js';
import { temporaryFolder, writeFiles } from '../support/repository.js';

function perform(onTask: string, signal = new AbortController().signal, info = () => {}) {
  const folder = temporaryFolder();
  writeFiles(folder, { 'analyser.cjs': `process.on('message', () => { ${onTask} });` });
  const analyser = new AnalyserProcess(join(folder, 'analyser.cjs'));
  return { analyser, result: analyser.perform({} as any, { signal, log: { info } } as any) };
}

it('stops an analysis that never yields', async () => {
  const controller = new AbortController();
  const spin = `process.send({ kind: 'log', level: 'info' }, () => { for (;;); });`;
  const { analyser, result } = perform(spin, controller.signal, () => controller.abort('deadline'));
  await expect(result).rejects.toBe('deadline');
  expect([await analyser.ended, analyser.isAlive]).toEqual(['SIGKILL', false]);
});

it('takes a crash for a passing fault', async () => {
  await expect(perform('process.exit(134)').result).rejects.toMatchObject({
    message: expect.stringContaining('ended abruptly (status 134)'),
    fault: { kind: 'passing' },
  });
});
