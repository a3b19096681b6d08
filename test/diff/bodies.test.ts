import { describe, expect, it, vi } from 'vitest';
import { Snapshot } from '../../src/inventory/snapshot.js';
import { listChanges } from '../support/trees.js';

describe('brackets', () => {
  const python = (code) => ({ 'test_sum.py': `def test_sum():\n    ${code}\n` });
  const script = (code) => ({ 'sum.test.js': `it('sums', () => { ${code} });` });

  it.each([
    [python('assert add(1, 2) == 3'), python('assert (\n        add(1, 2) == 3\n    )'), []],
    [script('const row = <Row />; show(row);'), script('const row = (\n  <Row />\n); show(row);'), []],
    [python('assert (a + b) * c == 9'), python('assert a + b * c == 9'), ['edited test_sum']],
  ])('are layout unless they set precedence, case %#', async (before, after, changes) => {
    expect(await listChanges(before, after)).toEqual(changes);
  });
});

describe('a body that one side fails to parse', () => {
  const file = (...tests) => ({ 'a.test.js': tests.join('\n') });
  const before = file("it('adds', () => { expect(add('1')).toBe(1) })", "it('cuts', () => { expect(cut()).toBe(2) })");
  const after = file(
    'it("adds", () => {\n  expect(add("1")).toBe(1);\n});',
    "it('cuts', () => { expect(cut()).toBe(3) })",
  );

  it('is compared by its text', async () => {
    const withSyntax = vi.spyOn(Snapshot.prototype, 'withSyntax').mockResolvedValueOnce(undefined);
    try {
      expect(await listChanges(before, after)).toEqual(['edited cuts']);
    } finally {
      withSyntax.mockRestore();
    }
  });
});
