import { describe, expect, it } from 'vitest';
import { compareWithRunner, describeDifference } from '../../src/runners/compare.js';

function differences(listed, tests, isExpected?) {
  const filled = tests.map((test) => ({
    suite: [],
    line: 1,
    endLine: test.line ?? 1,
    status: 'active',
    cases: 1,
    ...test,
  }));
  const inventory: any = { files: [{ path: 'a.js', framework: 'jest', tests: filled }] };
  const listing = listed.map((test) => ({ file: 'a.js', ...test }));
  return compareWithRunner(listing, inventory, isExpected).differences.map(describeDifference);
}

describe('matching', () => {
  it('takes the innermost span that holds the line', () => {
    const tests = [
      { name: 'outer', line: 1, endLine: 9 },
      { name: 'inner', line: 3, endLine: 5 },
    ];
    expect(differences([{ line: 4 }], tests)).toEqual(['a.js:1 outer: the runner does not list it']);
    expect(differences([{ line: 6 }], tests)).toEqual(['a.js:3 inner: the runner does not list it']);
  });

  it('takes the innermost suite and the name where there is no line', () => {
    const tests = [{ suite: ['A', 'B'], name: 'x' }];
    expect(differences([{ suite: 'B', name: 'x' }], tests)).toEqual([]);
    expect(differences([{ name: 'x' }], tests)).toEqual([]);
    expect(differences([{ suite: '', name: 'x' }], tests)).toEqual([
      'a.js x: only the runner lists it',
      'a.js:1 A › B › x: the runner does not list it',
    ]);
  });

  it('tells definitions of one span apart by name and suite', () => {
    const tests = [
      { suite: ['A'], name: 'x', status: 'skipped' },
      { suite: ['B'], name: 'x' },
      { suite: ['B'], name: 'y', status: 'skipped' },
    ];
    const listed = [
      { line: 1, suite: 'B', name: 'y', skipped: true },
      { line: 1, suite: 'B', name: 'x', skipped: false },
      { line: 1, suite: 'A', name: 'x', skipped: true },
    ];
    expect(differences(listed, tests)).toEqual([]);
  });

  it('shares out the cases of definitions with one name', () => {
    expect(differences([{ name: 'x' }, { name: 'x' }], [{ name: 'x' }, { name: 'x', line: 2 }])).toEqual([]);
  });

  it('keeps files apart', () => {
    expect(differences([{ line: 1 }, { file: 'b.js', line: 1 }], [{ name: 'x' }])).toEqual([
      'b.js:1: only the runner lists it',
    ]);
  });

  it('takes an excluded test as absent', () => {
    const tests = [{ name: 'x', status: 'excluded' }];
    expect(differences([], tests)).toEqual([]);
    expect(differences([{ line: 1, name: 'x' }], tests)).toEqual(['a.js:1 x: only the runner lists it']);
  });

  it('expects neither an empty table nor what the runner cannot list', () => {
    const tests = [{ name: 'empty', cases: 0 }, { name: 'hidden' }];
    expect(differences([], tests, (test) => test.name !== 'hidden')).toEqual([]);
  });
});

describe('counts', () => {
  it('adds up entries and their cases', () => {
    const listed = [{ line: 1 }, { line: 1, cases: 2 }];
    expect(differences(listed, [{ name: 'x', cases: 3 }])).toEqual([]);
    expect(differences(listed, [{ name: 'x', cases: 2 }])).toEqual(['a.js:1 x: the runner counts 3, not 2']);
  });

  it('never calls an unknown count wrong', () => {
    expect(differences([{ line: 1, cases: 4 }], [{ name: 'x', cases: null }])).toEqual([]);
    expect(differences([{ line: 1, cases: null }], [{ name: 'x', cases: 4 }])).toEqual([]);
  });
});

describe('skips', () => {
  it.each([
    ['active', true, ['a.js:1 x: seen as active, but the runner skips it']],
    ['skipped', false, ['a.js:1 x: seen as skipped, but the runner runs it']],
    ['todo', false, ['a.js:1 x: seen as todo, but the runner runs it']],
    ['active', undefined, []],
    ['skipped', undefined, []],
    ['conditional', true, []],
    ['conditional', false, []],
    ['xfail', false, []],
  ])('judges %s against skipped: %s', (status, skipped, expected) => {
    expect(differences([{ line: 1, skipped }], [{ name: 'x', status }])).toEqual(expected);
  });

  it('takes a table with one skipped row as active', () => {
    const listed = [true, false].map((skipped) => ({ line: 1, skipped }));
    expect(differences(listed, [{ name: 'x', cases: 2 }])).toEqual([]);
  });

  it('lets a focus stop the other tests of its file', () => {
    const tests = [{ name: 'x' }, { name: 'y', line: 2, status: 'focused' }];
    expect(differences([{ line: 1, skipped: true }, { line: 2 }], tests)).toEqual([]);
  });
});
