import { basename } from 'node:path';
import { expect, it } from 'vitest';
import { runCli } from '../../support/built.js';
import { testRepository } from '../../support/repository.js';

it('is one ASCII file that may load nothing, and names no folder but its own', () => {
  const { dir } = testRepository({ 'a.test.js': "it('größe </script>', () => {});" });
  const { status, stdout } = runCli(['scan', dir, '--format', 'html']);
  expect(status).toBe(0);
  expect(stdout).toContain(`<title>${basename(dir)} &#183; 1 test in 1 file &#183; Rollcall</title>`);
  expect(stdout).toContain('"label":"gr\\u00f6\\u00dfe \\u003c/script>"');
  expect(stdout).toMatch(/content="default-src 'none'; script-src 'sha256-[^' ]+'; style-src 'sha256-[^' ]+';/);
  expect(stdout).not.toMatch(/[^\n -~]|https?:|\b(src|href)=/);
  expect(stdout).not.toContain(dir);
});
