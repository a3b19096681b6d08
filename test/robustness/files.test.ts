import { afterEach, describe, expect, it } from 'vitest';
import { limits } from '../../src/model/limits.js';
import { withParser } from '../../src/syntax/parser.js';
import { describeChange, listTests, scanFiles } from '../support/trees.js';
import { reviewBetween } from './projects.js';

const usual = { ...limits };
afterEach(() => Object.assign(limits, usual));

/** A file of one test, around an expression. */
const around: Record<string, (code: string) => string> = {
  'a.test.js': (code) => `import { it } from 'vitest';\nconst a = ${code};\nit('opens', () => {});\n`,
  'test_a.py': (code) => `a = ${code}\ndef test_opens():\n    assert a\n`,
  'a_test.go': (code) => `package a\nimport "testing"\nvar a = ${code}\nfunc TestOpens(t *testing.T) {}\n`,
  'ATest.java': (code) =>
    `import org.junit.Test;\npublic class ATest {\n  int a = ${code};\n  @Test public void opens() {}\n}\n`,
  'ATest.kt': (code) => `import org.junit.Test\nclass ATest {\n  val a = ${code}\n  @Test fun opens() {}\n}\n`,
  'ATests.cs': (code) =>
    `using Xunit;\npublic class ATests {\n  int a = ${code};\n  [Fact] public void Opens() {}\n}\n`,
  'a_spec.rb': (code) => `A = ${code}\nRSpec.describe 'a' do\n  it('opens') { }\nend\n`,
  'ATest.php': (code) =>
    `<?php\nclass ATest extends \\PHPUnit\\Framework\\TestCase {\n  const A = ${code};\n  function testOpens() {}\n}\n`,
  'ATests.swift': (code) => `import XCTest\nlet a = ${code}\nclass ATests: XCTestCase {\n  func testOpens() {}\n}\n`,
  'tests/a.rs': (code) => `const A: i32 = ${code};\n#[test]\nfn opens() {}\n`,
};
const nested = (depth: number) => `${'('.repeat(depth)}1${')'.repeat(depth)}`;
const script = around['a.test.js'];

/** Also checks that a file that is read after it is not harmed. */
async function expectProblem(path: string, before: string, after: string, reason: string) {
  const [base, head] = [
    { [path]: before },
    { [path]: after, 'z.test.js': script('2').replace('opens', 'shuts').replace('{}', '{ shut(); }') },
  ];
  const { changes, problems } = await reviewBetween(base, head, Object.keys(head));
  expect(problems).toEqual([{ file: path, reason }]);
  expect(changes.map(describeChange)).toEqual(['added shuts']);
}

describe.each(Object.entries(around))('%s', (path, write) => {
  it('is read with an expression 200 deep', async () => {
    expect(await listTests({ [path]: write(nested(200)) })).toHaveLength(1);
  });

  it('is a problem with one 3,000 deep', () =>
    expectProblem(path, write('1'), write(nested(3000)), 'the file is nested too deeply'));
});

it('names macros that expand without end', async () => {
  const text = 'macro_rules! again { () => { again!(); again!(); } }\nagain!();\n#[test]\nfn opens() {}\n';
  const { problems } = await scanFiles({ 'tests/a.rs': text });
  expect(problems).toEqual([{ file: 'tests/a.rs', reason: 'its macros expand to too much code' }]);
});

it('stops the work on a file at the time limit, wherever it stands', async () => {
  limits.fileMilliseconds = 200;
  const parseForEver = (parse) => {
    for (;;) parse(script(nested(100)));
  };
  await expect(withParser('javascript', parseForEver)).rejects.toThrow('reading the file took more than 0.2 seconds');
  Object.assign(limits, usual);
  expect(await listTests({ 'a.test.js': script('1') })).toEqual(['opens']);
});

it.each(
  Object.entries({
    'JavaScript re-exports': {
      'a.test.js':
        "import { it } from 'vitest';\nimport { test } from './b';\nconst x = y, y = x;\nit('opens', () => {});\ntest(x, () => {});",
      'b.js': "export * from './c';\nexport { test } from './c';",
      'c.js': "export * from './b';\nexport { test } from './b';",
    },
    'JavaScript configs': {
      'a.test.js': script('1'),
      'vitest.config.js':
        "import other from './other.config.js';\nexport default { ...other, test: { projects: ['./vitest.config.js', '.'] } };",
      'other.config.js': "export { default } from './vitest.config.js';",
      'package.json': '{ "scripts": { "test": "npm run a", "a": "npm test" } }',
    },
    Python: {
      'test_a.py': 'from b import *\nclass TestA(B):\n    def test_opens(self): pass\n',
      'b.py': 'from test_a import *\nclass B(TestA): pass\n',
    },
    Java: {
      'ATest.java': 'import org.junit.jupiter.api.Test;\nclass ATest extends BTest { @Test @C void opens() {} }',
      'BTest.java': 'abstract class BTest extends ATest {}',
      'C.java': '@C @interface C {}',
      'pom.xml':
        '<project><parent><relativePath>pom.xml</relativePath></parent><properties><a>${a}${a}</a></properties></project>',
    },
    'C#': {
      'A.cs': 'using Xunit;\npublic class A : B { [Fact] public void Opens() {} }',
      'B.cs': 'public abstract class B : A {}',
    },
    Ruby: {
      'spec/a_spec.rb': "RSpec.describe 'a' do\n  include_examples 'b'\n  it('opens') { }\nend\n",
      'spec/support/b.rb': "RSpec.shared_examples 'b' do\n  include_examples 'b'\n  it_behaves_like 'b'\nend\n",
    },
    PHP: {
      'tests/ATest.php': '<?php\nclass ATest extends \\PHPUnit\\Framework\\TestCase { use B; function testOpens() {} }',
      'tests/B.php': '<?php\ntrait B { use B; }\nclass CTest extends CTest {}',
    },
    Swift: {
      'Tests/A.swift': 'import XCTest\nclass A: XCTestCase { func testOpens() {} }\nclass B: C { func testB() {} }',
      'Tests/C.swift': 'import XCTest\nclass C: B {}\ntypealias D = D',
    },
    Rust: {
      'src/lib.rs': 'mod b;\nmacro_rules! again { () => { again!(); } }\n#[test]\nfn opens() {}\nagain!();',
      'src/b.rs': '#[path = "lib.rs"]\nmod lib;\n#[path = "b.rs"]\nmod b;',
      'Cargo.toml': '[package]\nname = "a"',
    },
    'C++': {
      'a_test.cc': '#include "b_test.h"\nTEST(A, Opens) {}\nAGAIN_TEST(A)\n',
      'b_test.h': '#include <gtest/gtest.h>\n#include "b_test.h"\n#define AGAIN_TEST(x) AGAIN_TEST(x) AGAIN_TEST(x)\n',
    },
    Go: {
      'a_test.go':
        'package a\nimport "testing"\nfunc TestOpens(t *testing.T) { again(t) }\nfunc again(t *testing.T) { again(t); again(t) }\n',
    },
  }),
)('finds the test amid cycles of %s', async (_, files) => {
  const { changes, problems } = await reviewBetween({}, files, Object.keys(files));
  expect(changes.map(describeChange).join()).toMatch(/added \w*opens/i);
  expect(problems).toEqual([]);
  expect((await scanFiles(files)).problems).toEqual([]);
});

// Last, since it leaves a parser with little memory.
it('gives the next file a new parser after one ran out of memory', async () => {
  // The limit holds from the next start of the parser, which running out of stack brings about.
  const overflow = () => 1 + overflow();
  limits.parserBytes = 32 * 1024 * 1024;
  limits.fileMilliseconds = 100_000;
  await expect(withParser('javascript', overflow)).rejects.toThrow('nested too deeply');
  const reason = 'the parser crashed, or needed more than 32 MB of memory';
  await expectProblem('a.test.js', script('1'), script(`[${'1,'.repeat(1_000_000)}]`), reason);
});
