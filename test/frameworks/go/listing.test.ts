import { describe, expect, it } from 'vitest';
import { listTests, scanFiles } from '../../support/trees.js';

const file = (code, header = '') =>
  `${header}package p\n\nimport (\n\t"testing"\n\t"github.com/stretchr/testify/suite"\n)\n\n${code}\n`;
const list = (code) => listTests({ 'a_test.go': file(code) });
const inTest = (body, rest = '') => list(`func TestA(t *testing.T) {\n${body}\n}\n${rest}`);
const plain = 'func TestA(t *testing.T) {}';

describe('functions', () => {
  it('takes only the names and signatures that go test does', async () => {
    const code = `func TestÉ(t *testing.T) {}
func Testé(t *testing.T) {}
func Test_x(*testing.T) {}
func TestMain(t *testing.T) {}
func TestHelper(t *testing.T, n int) {}
func (x X) TestMethod(t *testing.T) {}
func FuzzA(f *testing.F) {}
func Example() {
	/* Unordered output:
	a */
}`;
    expect(await list(code)).toEqual(['TestÉ', 'Test_x', 'TestMain', 'FuzzA', 'Example']);
  });

  it('reads no file that is not named _test.go, nor testdata', async () => {
    expect(await listTests({ 'a.go': file(plain), 'testdata/a_test.go': file(plain) })).toEqual([]);
  });

  it.each(['if x {', 'f(1,', 's := "open', 's := `open'])('loses at most one test to %s', async (fault) => {
    const tests = await list(`func TestA(t *testing.T) {\n\t${fault}\n}\n\nfunc TestB(t *testing.T) {\n\tf()\n}`);
    expect(tests).toContain('TestB');
  });
});

describe('skips', () => {
  it.each([
    ['t.Skipf("%d", 1)', 'TestA [skipped]'],
    ['if testing.Short() { t.Skip() }', 'TestA [conditional]'],
    ['switch os { case "a": t.SkipNow() }', 'TestA [conditional]'],
    ['if ok { return }\nt.Skip()', 'TestA [conditional]'],
    ['f := func() { return }\nt.Skip()', 'TestA [skipped]'],
    ['stop := func() { t.Skip() }', 'TestA'],
    ['r := reader()\nr.Skip(4)', 'TestA'],
    ['// t.Skip()\nf("t.Skip()")', 'TestA'],
  ])('reads %s', async (body, expected) => {
    expect(await inTest(body)).toEqual([expected]);
  });

  it('follows helpers through the package, and ends on a cycle', async () => {
    const helpers = 'func a(t *testing.T) { b(t) }\nfunc b(tb testing.TB) { a(tb); if slow { tb.Skip() } }';
    const files = { 'a_test.go': file('func TestA(t *testing.T) { a(t) }'), 'b_test.go': file(helpers) };
    expect(await listTests(files)).toEqual(['TestA [conditional]']);
  });

  it('passes a skip on to the subtests after it', async () => {
    const tests = await inTest('t.Run("a", f)\nt.Skip()\nt.Run("b", f)');
    expect(tests).toEqual(['TestA [skipped]', 'TestA > a', 'TestA > b [skipped]']);
  });
});

describe('subtests', () => {
  it.each([
    ['t.Run("a\\tb" + `c`, f)', ['a\tbc']],
    ['for _, n := range []string{"a", "b"} { t.Run(n, f) }', ['a', 'b']],
    ['rows := []*row{{name: "a"}, &row{name: "b"}}\nfor i := range rows { t.Run(rows[i].name, f) }', ['a', 'b']],
    ['for _, n := range []int{1, 2, 3} { t.Run(fmt.Sprint(n), f) }', ['fmt.Sprint(n) x3']],
    ['for i := 1; i <= 4; i++ { t.Run(name(i), f) }', ['name(i) x4']],
    ['for _, r := range load() { t.Run(r.name, f) }', ['r.name x?']],
    ['for _, n := range []int{1, 2} { if n > 1 { continue }\nt.Run(s(n), f) }', ['s(n) x?']],
    ['rows := []string{"a"}\nrows = append(rows, more...)\nfor _, n := range rows { t.Run(n, f) }', ['a', 'n x?']],
    ['for range []int{1, 2} { for _, n := range []string{"a"} { t.Run(n, f) } }', ['a x2']],
    ['if linux { t.Run("a", f) }', ['a [conditional]']],
    ['try := func(name string) { t.Run(name, f) }\ntry("a")\ntry("b")', ['a', 'b']],
    ['server.Run("a", func(t *testing.T) {})', []],
  ])('reads %s', async (body, expected) => {
    expect(await inTest(body)).toEqual(['TestA', ...expected.map((name) => `TestA > ${name}`)]);
  });

  it('lists what the rows share once', async () => {
    const body = 'for _, n := range []string{"a", "b"} { t.Run(n, func(t *testing.T) { t.Run("c", f) }) }';
    expect(await inTest(body)).toEqual(['TestA', 'TestA > a', 'TestA > b', 'TestA > n > c x2']);
  });

  it('follows a table from a provider into a helper that recurses', async () => {
    const rest = `func rows() []row { return []row{{name: "a"}} }
func all(t *testing.T, rows []row) { for _, r := range rows { t.Run(r.name, f) }; all(t, nil) }`;
    expect(await inTest('all(t, rows())', rest)).toEqual(['TestA', 'TestA > a']);
  });
});

describe('suites', () => {
  const type = 'type S struct{ suite.Suite }';
  const method = 'func (s *S) TestM() {}';

  it('lists a method in its own file, and an embedded one with the struct', async () => {
    const { files } = await scanFiles({
      'a_test.go': file(
        'type S struct{ Base }\nfunc make() *S { return nil }\nfunc TestS(t *testing.T) { suite.Run(t, make()) }',
      ),
      'b_test.go': file(`type Base struct{ suite.Suite }\nfunc (b *Base) TestB() {}\n${method}`),
    });
    expect(files.map(({ tests }) => tests.map(({ name, definedIn }) => [name, definedIn?.suite]))).toEqual([
      [
        ['TestS', undefined],
        ['TestB', 'Base'],
      ],
      [['TestM', undefined]],
    ]);
  });

  it('takes the skips of the function that runs it and of its hooks', async () => {
    const runner = (first) => `func TestS(t *testing.T) { ${first}; suite.Run(t, &S{}) }`;
    expect(await list([type, method, runner('t.Skip()')].join('\n'))).toContain('S > TestM [skipped]');
    const hook = 'func (s *S) SetupTest() { if ci { s.T().Skip() } }';
    expect(await list([type, method, hook, runner('f()')].join('\n'))).toContain('S > TestM [conditional]');
  });

  it('follows a skip into another method', async () => {
    const code = `${type}\nfunc (s *S) TestM() {\n\ts.needsDisk()\n}\nfunc (s *S) needsDisk() { s.T().Skip() }\nvar _ = S{}`;
    expect(await list(code)).toEqual(['S > TestM [skipped] x?']);
  });

  it('tells a suite that nothing runs from one that is run indirectly, and from a plain struct', async () => {
    expect(await list(`${type}\n${method}`)).toEqual(['S > TestM [excluded]']);
    expect(await list(`${type}\n${method}\nvar all = []any{&S{}}`)).toEqual(['S > TestM x?']);
    expect(await list(`type S struct{}\n${method}`)).toEqual([]);
  });
});

describe('build constraints', () => {
  it.each([
    ['//go:build go1.21', ''],
    ['//go:build !ignore', ''],
    ['//go:build integration', ' [conditional]'],
    ['//go:build ignore || linux', ' [conditional]'],
    ['//go:build (a || b) && ignore', ' [excluded]'],
    ['//go:build !go1.13', ' [excluded]'],
    ['// +build linux,ignore', ' [excluded]'],
    ['// go:build ignore', ''],
  ])('reads %s', async (line, status) => {
    expect(await listTests({ 'a_test.go': file(plain, `${line}\n\n`) })).toEqual([`TestA${status}`]);
  });

  it.each([
    ['a_windows_test.go', ' [conditional]'],
    ['windows_test.go', ''],
    ['_old/a_test.go', ' [excluded]'],
  ])('reads the name %s', async (path, status) => {
    expect(await listTests({ [path]: file(plain) })).toEqual([`TestA${status}`]);
  });
});
