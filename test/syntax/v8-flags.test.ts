import { setFlagsFromString } from 'node:v8';
import { beforeEach, expect, it, vi } from 'vitest';

vi.mock('node:v8', () => ({ setFlagsFromString: vi.fn() }));

let tiering;
beforeEach(async () => {
  vi.resetModules();
  vi.clearAllMocks();
  tiering = await import('../../src/syntax/v8-flags.js');
});

it('leaves the flags of a process that did not opt in', () => {
  tiering.limitTieringFor('swift');
  expect(setFlagsFromString).not.toHaveBeenCalled();
});

it('leaves the optimiser on for other grammars', () => {
  tiering.allowV8Flags();
  tiering.limitTieringFor('python');
  expect(setFlagsFromString).not.toHaveBeenCalled();
});

it.each(['swift', 'kotlin', 'csharp'])('turns the optimiser off for %s', (grammar) => {
  tiering.allowV8Flags();
  tiering.limitTieringFor(grammar);
  expect(vi.mocked(setFlagsFromString).mock.calls).toEqual([['--no-wasm-dynamic-tiering'], ['--no-wasm-tier-up']]);
});
