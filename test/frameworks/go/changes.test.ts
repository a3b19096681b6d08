import { describe, expect, it } from 'vitest';
import { listChanges, reviewEdit } from '../../support/trees.js';

const head = 'package p\n\nimport (\n\t"testing"\n\t"github.com/stretchr/testify/suite"\n)\n\n';
const table = `${head}func TestCut(t *testing.T) {
	rows := []struct{ in, name string; skip bool }{
		{name: "short", in: "x"},
		{name: "long", in: "xxxxxx"},
	}
	for _, row := range rows {
		t.Run(row.name, func(t *testing.T) {
			if row.skip {
				t.Skip()
			}
			check(t, Cut(row.in))
			t.Run("twice", func(t *testing.T) { check(t, Cut(Cut(row.in))) })
		})
	}
}
`;
const edit = (text, from, to) => listChanges({ 'a_test.go': text }, { 'a_test.go': text.replace(from, to) });

describe('a table of subtests', () => {
  it.each([
    ['{name: "long", in: "xxxxxx"},', '', ['removed long']],
    ['"long"', '"lengthy"', ['renamed long -> lengthy']],
    ['"xxxxxx"', '"yyyyyyy"', ['edited long']],
    ['"xxxxxx"', '`xxxxxx` /* six */', []],
    [/(\t\t\{name: "short".*\n)(.*\n)/, '$2$1', []],
    ['"xxxxxx"', '"xxxxxx", skip: true', ['edited+disabled long']],
    ['Cut(Cut(row.in))', 'Cut(Cut(row.in + "x"))', ['edited twice']],
    ['check(t, Cut(row.in))', 't.Skip()\ncheck(t, Cut(row.in))', ['disabled short', 'disabled long', 'disabled twice']],
  ])('with %s changed to %s', async (from, to, expected) => {
    expect(await edit(table, from, to)).toEqual(expected);
  });

  it('sees a row go from a table in another file', async () => {
    const base = {
      'a_test.go': `${head}func TestA(t *testing.T) {\n\tfor _, r := range rows {\n\t\tt.Run(r.name, f)\n\t}\n}\n`,
      'b_test.go': `${head}var rows = []row{{1, "one"}, {2, "two"}}\n`,
      'c_test.go': `${head}type row struct {\n\tn int\n\tname string\n}\n`,
    };
    expect(await listChanges(base, { 'b_test.go': base['b_test.go'].replace(', {2, "two"}', '') })).toEqual([
      'removed two',
    ]);
  });
});

describe('a test function', () => {
  const test = `${head}func TestA(t *testing.T) {\n\tprepare(t)\n\tcheck(t, 1)\n}\n`;

  it('is disabled, and no more, by a skip', async () => {
    expect(await edit(test, '\tcheck', '\tif testing.Short() {\n\t\tt.Skip()\n\t}\n\tcheck')).toEqual([
      'disabled TestA',
    ]);
  });

  it('is excluded at the line of the ignore tag', async () => {
    const { changes } = await reviewEdit(
      { 'a_test.go': test },
      { 'a_test.go': `// Old.\n//go:build ignore\n\n${test}` },
    );
    expect(changes).toMatchObject([{ kinds: ['excluded'], after: { excludedBy: { file: 'a_test.go', line: 2 } } }]);
  });

  it.each([
    ['func prepare(t *testing.T) {}', 'func prepare(t *testing.T) { t.Skip() }'],
    ['func TestMain(m *testing.M) { m.Run() }', 'func TestMain(m *testing.M) { os.Exit(0) }'],
  ])('is disabled from another file where %s becomes %s', async (before, after) => {
    const base = { 'a_test.go': test, 'b_test.go': `${head}${before}\n` };
    expect(await listChanges(base, { 'b_test.go': `${head}${after}\n` })).toEqual(['disabled TestA']);
  });
});

it("takes an example's output for part of its body", async () => {
  const example = `${head}func ExampleA() {\n\tshow()\n\t// Output: 1\n}\n`;
  expect(await edit(example, ': 1', ': 2')).toEqual(['edited ExampleA']);
});

it('excludes the methods of a suite whose runner goes', async () => {
  const base = {
    'a_test.go': `${head}type S struct{ suite.Suite }\n\nfunc (s *S) TestM() {}\n`,
    'b_test.go': `${head}func TestS(t *testing.T) { suite.Run(t, new(S)) }\n`,
  };
  expect(await listChanges(base, { 'b_test.go': null })).toEqual(['excluded TestM', 'removed TestS']);
});

describe('a helper with subtests that moves to another file of the package', () => {
  const top = 'package p\n\nimport "testing"\n\n';
  const helper = `func weigh(t *testing.T, name string, grams int) {
	t.Run(name, func(t *testing.T) { if Weigh(name) != grams { t.Fail() } })
}
`;
  const calls = `${top}func TestWeigh(t *testing.T) {\n\tweigh(t, "egg", 60)\n\tweigh(t, "pear", 180)\n}\n`;
  const together = { 'a_test.go': calls + helper };
  const alarms = (changes) => changes.filter((change) => !change.startsWith('edited '));

  it('loses and gains no subtest', async () => {
    const apart = { 'a_test.go': calls, 'weigh_test.go': top + helper };
    expect(alarms(await listChanges(together, apart))).toEqual([]);
    expect(alarms(await listChanges(apart, { ...together, 'weigh_test.go': null }))).toEqual([]);
  });

  it('loses the subtest whose call goes at the same time', async () => {
    const apart = { 'a_test.go': calls.replace('\tweigh(t, "pear", 180)\n', ''), 'weigh_test.go': top + helper };
    expect(alarms(await listChanges(together, apart))).toEqual(['removed pear']);
  });
});
