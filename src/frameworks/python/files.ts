import { hasLine } from '../../languages/python/lines.js';
import type { PythonOutline } from '../../languages/python/outline.js';
import { nameOf } from '../../source/paths.js';
import { fileSource, type Settings } from './config.js';
import { fnmatch } from './fnmatch.js';

const testFolder = /(^|\/)(tests?|testing|specs?)\//;
const testName = /(^|_)(test|spec|check|bench)|Test|tests?\.py$/;
const testLine = /[ \t]*(?:async )?def test|class .*Test|(?:import|from) (?:pytest|unittest(?!\.mock| import mock))/y;
/** Modules that hold bases and helpers for other test files. */
const supportName = /conftest|__init__|base|mixin|common|helper|util|support|abstract|shared|cases?\.py|testing|tools/i;

/** `python_files` may name any file, so this goes by what the file looks like. */
export function mayHoldTests(text: string, path: string): boolean {
  if (testName.test(nameOf(path)) || hasLine(text, /[tT]est/g, testLine)) return true;
  return testFolder.test(path) && hasLine(text, /assert/g, /[ \t]+assert\b/y);
}

export function pytestCollects(path: string, { files, named }: Settings): boolean {
  return (
    files.some((value) => new RegExp(fileSource(value)).test(`/${path}`)) || named.some((value) => fnmatch(value)(path))
  );
}

/** By discovery's default pattern, by another usual one, or as a script. */
export function unittestRuns(path: string, text: string): boolean {
  const name = nameOf(path);
  if (/^test.*\.py$|[a-z_](_tests?|Tests?)\.py$/.test(name) || /\bunittest\.main\(/.test(text)) return true;
  return name === '__init__.py' && testFolder.test(path);
}

/** Whether a file that isn't collected was meant to be, rather than being a helper or ordinary source. */
export function looksLikeTestFile(path: string, outline: PythonOutline): boolean {
  const name = nameOf(path);
  if (/^test_|_test\.py$/.test(name)) return true;
  if (supportName.test(name)) return false;
  const hasTestFunction = outline.bindings.some(({ kind, name }) => kind === 'function' && name.startsWith('test_'));
  return testName.test(name) || (hasTestFunction && (testFolder.test(path) || importsPytest(outline)));
}

export function importsPytest({ bindings }: PythonOutline): boolean {
  return bindings.some((binding) => binding.kind === 'import' && /^pytest(\.|$)/.test(binding.target));
}
