import { existsSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { projectPath, run, withTempFolder } from '../../src/runners/process.js';

const node = (code, options = {}, ...args) =>
  run(process.execPath, ['-e', code, ...args], { cwd: '.', label: 'tool', ...options });

it('passes arguments and variables as they are', async () => {
  const { stdout } = await node(
    'console.log(process.argv[1], process.env.WORD)',
    { env: { WORD: 'c' } },
    '$HOME; "b" *',
  );
  expect(stdout.trim()).toBe('$HOME; "b" * c');
});

it('shows what a failing runner said', async () => {
  await expect(node('console.error("bad config"); process.exit(3)')).rejects.toMatchObject({
    code: 'runner-failed',
    message: 'tool failed (exit code 3):\nbad config',
  });
});

it('accepts the exit codes that it is given', async () => {
  expect(await node('process.exit(5)', { accept: [0, 5] })).toEqual({ stdout: '', stderr: '' });
});

it('names the remedy for a missing command', async () => {
  await expect(run('rollcall-no-such-tool', [], { cwd: '.', install: 'Install it.' })).rejects.toMatchObject({
    code: 'runner-missing',
    message: 'rollcall-no-such-tool was not found. Install it.',
  });
});

it('removes a temporary folder after a failure', async () => {
  const folder = await withTempFolder((path) => Promise.reject(path)).catch((path) => path);
  expect(folder).toContain('rollcall-');
  expect(existsSync(folder)).toBe(false);
});

it('spells paths from the project, also one reached through a link', () =>
  withTempFolder(async (dir) => {
    symlinkSync(dir, join(dir, 'link'), 'junction');
    expect(projectPath(join(dir, 'link'), join(dir, 'test', 'a.js'))).toBe('test/a.js');
    expect(projectPath(dir, './test/a.js')).toBe('test/a.js');
  }));
