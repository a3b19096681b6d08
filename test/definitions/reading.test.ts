import { describe, expect, it } from 'vitest';
import { listChanges, listTests, scanFiles } from '../support/trees.js';
import { defining, fromCatalogue } from './support.js';

const framework = (language, rest) =>
  defining(`name: own\nlanguages: [${language}]\ndetect: { files: ['checks/**'] }\n${rest}`);

describe('calls', () => {
  const calls = 'calls: { group: suite, check: test, xcheck: { role: test, status: skipped }, giveUp: skipped }';
  const java = (arrow) =>
    `class A { void all() { group("g", () ${arrow} { check("a", () ${arrow} { ok(); }); xcheck("b", () ${arrow} {}); check("c", () ${arrow} { if (x) { giveUp(); } }); }); } }`;
  const braces = 'group("g") {\n check("a") { ok() }\n xcheck("b") { ok() }\n check("c") { if (x) { giveUp() } }\n}';
  it.each([
    [
      'javascript',
      'a.js',
      'group("g", () => { check("a", () => {}); xcheck("b", () => {}); check("c", () => { if (x) giveUp(); }); });',
    ],
    [
      'python',
      'a.py',
      'with group("g"):\n  with check("a"):\n    ok()\n  with xcheck("b") as t:\n    ok()\n  with check("c"):\n    if x:\n      giveUp()\n',
    ],
    [
      'go',
      'a.go',
      'package a\nvar _ = group("g", func() {\n check("a", func() {})\n xcheck("b", func() {})\n check("c", func() { if x { giveUp() } })\n})',
    ],
    [
      'rust',
      'a.rs',
      'fn all() { group("g", || { check("a", || {}); xcheck!("b", || {}); check("c", || { if x { giveUp(); } }); }); }',
    ],
    ['java', 'A.java', java('->')],
    ['csharp', 'A.cs', java('=>')],
    ['kotlin', 'A.kt', `fun all() {\n${braces}\n}`],
    ['swift', 'A.swift', `func all() {\n${braces}\n}`],
    ['cpp', 'a.cpp', braces],
    [
      'ruby',
      'a.rb',
      'group "g" do\n check("a") { ok }\n xcheck :b do\n end\n check "c" do\n giveUp "why" if x\n end\nend',
    ],
    [
      'php',
      'a.php',
      '<?php group("g", function () { check("a", fn () => 1); xcheck(\'b\', fn () => 1); check("c", function () { if ($x) { $this->giveUp(); } }); });',
    ],
  ])('are read in %s', async (language, file, source) => {
    expect(await listTests({ ...framework(language, calls), [`checks/${file}`]: source })).toEqual([
      'g > a',
      'g > b [skipped]',
      'g > c [conditional]',
    ]);
  });

  it('are not taken from comments, strings or other objects', async () => {
    const source = '# check "a" do end\nputs "check(\'b\') {}"\nbank.check("c") { }\nKit.check("d") { }';
    expect(await listTests({ ...framework('ruby', `${calls}\nnamespaces: [Kit]`), 'checks/a.rb': source })).toEqual([
      'd',
    ]);
  });

  it('have unknown cases in a loop, and are conditional in a branch', async () => {
    const source = 'sizes.each do |size|\n check(size) { }\nend\nif linux\n check("b") { }\nend';
    expect(await listTests({ ...framework('ruby', calls), 'checks/a.rb': source })).toEqual([
      'size x?',
      'b [conditional]',
    ]);
  });

  it('are left out under #if 0, and conditional under another directive', async () => {
    const source = '#if 0\ncheck("a") {}\n#endif\n#ifdef X\ncheck("b") { giveUp(); }\ncheck("c") {}\n#endif';
    expect(await listTests({ ...framework('cpp', calls), 'checks/a.cpp': source })).toEqual([
      'b [skipped]',
      'c [conditional]',
    ]);
  });
});

describe('annotations and naming', () => {
  const terms = 'annotations: { Check: test, Off: skipped }\nnaming: { "verify*": test }';
  it.each([
    ['typescript', 'a.ts', 'class Box { @Check a() {}\n @Off() @Check b() {}\n verifyC() {}\n other() {} }'],
    ['javascript', 'a.js', 'class Box { @Check a() {}\n @Off() @Check b() {}\n verifyC() {}\n other() {} }'],
    [
      'python',
      'a.py',
      'class Box:\n @kit.Check\n def a(s): pass\n @Off("x")\n @Check\n def b(s): pass\n def verifyC(s):\n  def verifyInner(): pass\n def other(s): pass\n',
    ],
    [
      'rust',
      'a.rs',
      'mod Box { #[kit::Check] fn a() {}\n #[Off]\n // why\n #[Check] fn b() {}\n fn verifyC() {}\n fn other() {} }',
    ],
    [
      'java',
      'A.java',
      'abstract class Box { @Check void a() {} @Off("x") @kit.Check void b() {} void verifyC() {} abstract void verifyD(); }',
    ],
    [
      'kotlin',
      'A.kt',
      'class Box {\n @Check fun `a`() {}\n @Off("x") @Check fun b() {}\n fun verifyC() {}\n fun other() {}\n}',
    ],
    [
      'csharp',
      'A.cs',
      'class Box { [CheckAttribute] void a() {} [Off("x"), Check] void b() {} void verifyC() => Ok(); void other() {} }',
    ],
    [
      'swift',
      'A.swift',
      'struct Box {\n @Check func a() {}\n @Off("x") @Check func b() {}\n func verifyC() {}\n func other() {}\n}',
    ],
    [
      'php',
      'a.php',
      '<?php class Box { #[\\Kit\\Check] function a() {} #[Off("x"), Check] function b() {} function verifyC() {} function other() {} }',
    ],
    [
      'cpp',
      'a.cpp',
      'struct Box { [[Check]] void a() {} [[Off]] [[Check]] void b() {} void verifyC() {} void other() {} };',
    ],
  ])('are read in %s', async (language, file, source) => {
    expect(await listTests({ ...framework(language, terms), [`checks/${file}`]: source })).toEqual([
      'Box > a',
      'Box > b [skipped]',
      'Box > verifyC',
    ]);
  });

  it.each([
    ['go', 'a.go', 'package a\nfunc verifyA() {}\nfunc other() {}'],
    ['ruby', 'a.rb', 'def verifyA\nend\ndef other\nend'],
  ])('finds a function by its name in %s', async (language, file, source) => {
    expect(await listTests({ ...framework(language, terms), [`checks/${file}`]: source })).toEqual(['verifyA']);
  });

  it('keeps to the classes that are named as suites, and hands their status down', async () => {
    const definition = framework('python', 'naming: { "it_*": test, "*Spec": suite }\nannotations: { off: skipped }');
    const source = '@off\nclass CartSpec:\n def it_adds(s): pass\nclass Helper:\n def it_helps(s): pass\n';
    expect(await listTests({ ...definition, 'checks/a.py': source })).toEqual(['CartSpec > it_adds [skipped]']);
  });

  it('counts the rows of a table, and takes a title', async () => {
    const definition = framework('python', 'annotations: { check: test, rows: { takes: table } }');
    const { files } = await scanFiles({
      ...definition,
      'checks/a.py': '@check("Adds up")\n@rows([1, 2])\ndef adds(n): pass\n',
    });
    expect(files[0]?.tests).toEqual([
      { suite: [], name: 'adds', title: 'Adds up', line: 1, endLine: 3, status: 'active', cases: 2 },
    ]);
  });
});

describe('a query', () => {
  const definition = framework(
    'python',
    `query: |
      (class_definition name: (identifier) @name) @suite
      (assignment left: (identifier) @name right: (lambda) @body (#match? @name "^case_")) @test
      ((assignment left: (identifier) @_n) @test @skipped (#match? @_n "_off$"))
      ((call function: (identifier) @_f) @todo (#eq? @_f "later"))`,
  );
  const source =
    'class Sums:\n  case_a = lambda: 1\n  case_b_off = lambda: 2\n  case_c = lambda: later()\n  other = lambda: 3\n';

  it('finds suites, tests and their statuses', async () => {
    expect(await listTests({ ...definition, 'checks/a.py': source })).toEqual([
      'Sums > case_a',
      'Sums > case_b_off [skipped]',
      'Sums > case_c [todo]',
    ]);
  });

  it('gives bodies to a diff', async () => {
    const edits = { 'checks/a.py': source.replace('lambda: 1', 'lambda: 4') };
    expect(await listChanges({ ...definition, 'checks/a.py': source }, edits)).toEqual(['edited case_a']);
  });
});

describe('a marker is no edit', () => {
  const ginkgo = 'package a\nimport . "github.com/onsi/ginkgo/v2"\nvar _ = It("a", func() {\n run()\n})\n';
  const pest = "<?php\nit('a', function () {\n run();\n});\n";
  const catch2 = '#include <catch2/catch_all.hpp>\nTEST_CASE("a", "[x]") {\n run();\n}\n';
  it.each([
    ['ginkgo', 'a_test.go', ginkgo, ' run()', ' Skip("why")\n run()'],
    ['ginkgo', 'a_test.go', ginkgo, '"a", ', '"a", Pending, '],
    ['pest', 'tests/ATest.php', pest, '});', '})->skip();'],
    ['pest', 'tests/ATest.php', pest, ' run()', ' $this->markTestSkipped();\n run()'],
    ['catch2', 'a.cpp', catch2, '[x]', '[x][.]'],
    ['catch2', 'a.cpp', catch2, ' run()', ' SKIP("why");\n run()'],
  ])('%s, case %#', async (name, file, source, from, to) => {
    const base = { ...fromCatalogue(name), 'tests/Pest.php': '<?php', [file]: source };
    expect(await listChanges(base, { [file]: source.replace(from, to) })).toEqual(['disabled a']);
  });
});

describe('a syntax error', () => {
  it.each([
    [
      'ginkgo',
      'a_test.go',
      'package a\nimport . "github.com/onsi/ginkgo"\nvar _ = Describe("s", func() {\n\tIt("one", func() {\n\t\tf()\n\t})\n\tIt("two", func() {\n\t\tg()\n\t})\n})\n',
    ],
    ['pest', 'tests/ATest.php', "<?php\nit('one', function () {\n  f();\n});\nit('two', function () {\n  g();\n});\n"],
    [
      'catch2',
      'a.cpp',
      '#include <catch2/catch_all.hpp>\nTEST_CASE("one") {\n  f();\n}\nTEST_CASE("two") {\n  g();\n}\n',
    ],
  ])('removes and moves no test of %s', async (name, file, source) => {
    const base = { ...fromCatalogue(name), 'tests/Pest.php': '<?php', [file]: source };
    for (const fault of ['if (x) { f()', 'f(', 'f("', 'f() }']) {
      const changes = await listChanges(base, { [file]: source.replace('f()', fault) });
      expect(
        changes.filter((change) => /removed|moved/.test(change)),
        fault,
      ).toEqual([]);
    }
  });
});

describe('detectors', () => {
  const detecting = (detect, language = 'go') =>
    defining(`name: own\nlanguages: [${language}]\ndetect: ${detect}\nnaming: { "Check*": test }`);
  const source = { 'pkg/a.go': 'package a\nimport "example.com/kit/v2"\n// kit: on\nfunc CheckA() {}' };
  const goMod = (version) => ({ 'go.mod': `module a\nrequire (\n\texample.com/kit ${version}\n)\n` });

  it.each([
    ['{ imports: [example.com/kit] }', {}, 'imports example.com/kit/v2'],
    ['{ configFiles: ["kit.*"] }', { 'kit.toml': '' }, 'kit.toml is there'],
    ['{ contains: [{ file: Makefile, pattern: "^kit:" }] }', { Makefile: 'a:\nkit:\n' }, 'Makefile matches ^kit:'],
    [
      '{ dependencies: [{ name: example.com/kit, minimumVersion: "1.4" }] }',
      goMod('v1.5.0'),
      'go.mod depends on example.com/kit',
    ],
    ['{ content: ["^// kit: on"] }', {}, 'its text matches ^// kit: on'],
    ['{ files: ["pkg/**"] }', {}, 'its path matches pkg/**'],
  ])('%s claims a file', async (detect, others, evidence) => {
    const { files } = await scanFiles({ ...detecting(detect), ...source, ...others });
    expect(files.map((file) => [file.framework, file.evidence])).toEqual([['own', [evidence]]]);
  });

  it.each([
    ['{ imports: [example.com/kitchen] }', {}],
    ['{ configFiles: [kit.toml] }', { 'other/kit.toml': '' }],
    ['{ contains: [{ file: Makefile, pattern: "^kit:" }] }', { Makefile: 'a: kit:\n' }],
    ['{ dependencies: [{ name: example.com/kit, minimumVersion: "1.4" }] }', goMod('v1.3.9')],
  ])('%s does not', async (detect, others) => {
    expect(await listTests({ ...detecting(detect), ...source, ...others })).toEqual([]);
  });

  it('reads Cargo.toml', async () => {
    const files = { 'Cargo.toml': '[dev-dependencies]\nkit = { version = "2" }', 'a.rs': 'fn CheckA() {}' };
    expect(await listTests({ ...detecting('{ dependencies: [{ name: kit }] }', 'rust'), ...files })).toEqual([
      'CheckA',
    ]);
  });

  it('makes a diff follow a change to a config file', async () => {
    const base = { ...detecting('{ configFiles: [kit.toml] }'), ...source };
    expect(await listChanges(base, { 'kit.toml': '' })).toEqual(['added CheckA']);
  });
});
