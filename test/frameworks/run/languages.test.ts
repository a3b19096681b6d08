import { describe, expect, it } from 'vitest';
import { commandsFor, planFor } from '../../support/plans.js';

describe('Python', () => {
  const functions = 'def test_add():\n    f("new")\n\ndef test_add_twice():\n    f("old")\n';
  const cases = 'import unittest\n\nclass CartTest(unittest.TestCase):\n    def test_add(self):\n        f("new")\n';

  it.each([
    [{}, 'python3'],
    [{ 'uv.lock': '' }, 'uv run python'],
    [{ 'api/poetry.lock': '' }, 'poetry run python'],
  ])('starts pytest beside its config, with %j', async (files, python) => {
    expect(await commandsFor({ ...files, 'api/pytest.ini': '[pytest]\n', 'api/tests/test_a.py': functions })).toEqual([
      `api: ${python} -m pytest tests/test_a.py::test_add`,
    ]);
  });

  it.each([
    [{ 'tests/__init__.py': '' }, '-m unittest tests.test_a.CartTest.test_add'],
    [{}, '-m unittest discover -s tests -t tests --pattern=test_a.py -k *.CartTest.test_add'],
    [{ 'manage.py': '' }, 'manage.py test tests.test_a.CartTest.test_add'],
    [{ 'pytest.ini': '[pytest]\n' }, '-m pytest tests/test_a.py::CartTest::test_add'],
  ])('runs a TestCase with %j', async (files, words) => {
    expect(await commandsFor({ ...files, 'tests/test_a.py': cases })).toEqual([`.: python3 ${words}`]);
  });
});

describe('Go', () => {
  const file = (code, head = '') => ({
    'api/go.mod': 'module api\n',
    'api/cart/a_test.go': `${head}package cart\nimport "testing"\n${code}`,
  });

  it('gives each level of a subtest, and the tags that its file needs', async () => {
    const code =
      'func TestA(t *testing.T) {\nt.Run("a (b)", func(t *testing.T) { f("new") })\nt.Run("c", func(t *testing.T) { g() })\n}';
    expect(await commandsFor(file(code, '//go:build linux && db && !short\n\n'))).toEqual([
      'api: go test -tags=db ./cart -run ^TestA$/^a_\\(b\\)$',
    ]);
  });

  it('runs the parent of a subtest whose name is computed', async () => {
    expect(
      await commandsFor(file('func TestA(t *testing.T) { t.Run(name(), func(t *testing.T) { f("new") }) }')),
    ).toEqual([
      'api: go test ./cart -run ^TestA$',
      '# Runs all of TestA: only running can tell the name of a subtest.',
    ]);
  });

  it("reaches a testify suite's method through the function that runs it", async () => {
    const code = `import "github.com/stretchr/testify/suite"
type Cart struct{ suite.Suite }
func (s *Cart) TestAdd() { f("new") }
func (s *Cart) TestPay() { f("old") }
func TestAll(t *testing.T) { suite.Run(t, new(Cart)) }`;
    expect(await commandsFor(file(code))).toEqual(['api: go test ./cart -run ^TestAll$/^TestAdd$']);
  });
});

describe('Rust', () => {
  const crate = {
    'Cargo.toml': '[workspace]\n[package]\nname = "shop"\n',
    'src/lib.rs': 'mod a { #[cfg(all(feature = "x", not(feature = "y")))] mod b; }',
  };

  it('names the package, the target, the features and the whole module path', async () => {
    expect(await commandsFor({ ...crate, 'src/a/b.rs': 'mod tests { #[test] fn adds() { f("new"); } }' })).toEqual([
      '.: cargo test --package=shop --lib --features=x -- --exact a::b::tests::adds',
    ]);
  });

  it('selects the module that a function with cases becomes', async () => {
    expect(
      await commandsFor({ ...crate, 'tests/api.rs': '#[rstest]\n#[case(1)]\nfn fits(#[case] n: u8) { f("new"); }' }),
    ).toEqual([
      '.: cargo test --package=shop --test=api -- fits::',
      '# Also runs any other test of the crate whose name holds fits::',
    ]);
  });
});

describe('the JVM', () => {
  const java = (name) => ({
    [`api/src/test/java/shop/${name}.java`]: `package shop; import org.junit.jupiter.api.Test; class ${name} { @Test void adds() { f("new"); } @Test void pays() {} }`,
  });
  const pom = '<project></project>';
  const tolerant = '-Dsurefire.failIfNoSpecifiedTests=false -DfailIfNoTests=false';

  it.each([
    [{ 'api/pom.xml': pom }, 'api: mvn test -Dtest=shop.CartTest#adds'],
    [{ 'api/pom.xml': pom, mvnw: '' }, 'api: ../mvnw test -Dtest=shop.CartTest#adds'],
    [
      { 'api/pom.xml': pom, mvnw: '', 'pom.xml': '<project><modules><module>api</module></modules></project>' },
      `.: ./mvnw --projects api --also-make test ${tolerant} -Dtest=shop.CartTest#adds`,
    ],
    [{ 'api/build.gradle': '' }, 'api: gradle :test --tests shop.CartTest.adds'],
    [
      { 'settings.gradle.kts': 'include("api")', gradlew: '' },
      '.: ./gradlew --project-dir api test --tests shop.CartTest.adds',
    ],
  ])('uses the build of %j', async (files, command) => {
    expect(await commandsFor({ ...files, ...java('CartTest') })).toEqual([command]);
  });

  it('leaves an integration test to Failsafe', async () => {
    const plugin =
      '<project><build><plugins><plugin><artifactId>maven-failsafe-plugin</artifactId></plugin></plugins></build></project>';
    const [command] = await commandsFor({ 'api/pom.xml': plugin, ...java('CartIT') });
    expect(command).toMatch(/^api: mvn verify .* -Dtest=None .* -Dit\.test=shop\.CartIT#adds$/);
  });

  it('runs a whole Kotest spec', async () => {
    const spec =
      'import io.kotest.core.spec.style.FunSpec\nclass CartSpec : FunSpec({\ntest("adds") { f("new") }\ntest("pays") { g() }\n})';
    expect(await commandsFor({ 'build.gradle.kts': '', 'src/test/kotlin/CartSpec.kt': spec })).toEqual([
      '.: gradle :test --tests CartSpec',
      '# May also run "CartSpec › pays": the build tool selects whole specs.',
    ]);
  });

  it('has no command without a build', async () => {
    expect(await planFor(java('CartTest'))).toMatchObject({
      commands: [],
      tests: 0,
      unplanned: [{ name: 'adds', reason: 'no pom.xml or Gradle build is above the file' }],
    });
  });
});

describe('.NET', () => {
  const project = (using, members) => ({
    'test/Shop.Tests.csproj': '<Project Sdk="Microsoft.NET.Sdk"></Project>',
    'test/CartTests.cs': `using ${using};\nnamespace Shop;\n[TestClass] public class CartTests {\n${members}\n}`,
  });
  const dotnet = 'test: dotnet test Shop.Tests.csproj --filter FullyQualifiedName';

  it.each([
    ['Xunit', 'public class Full { [Fact] public void Adds() { F("new"); } }', '=Shop.CartTests+Full.Adds'],
    [
      'Microsoft.VisualStudio.TestTools.UnitTesting',
      '[TestMethod] public void Adds() { F("new"); }',
      '=Shop.CartTests.Adds',
    ],
    ['NUnit.Framework', '[Test] public void Adds() { F("new"); }', '=Shop.CartTests.Adds'],
    ['NUnit.Framework', '[TestCase(1)] public void Adds(int n) { F("new"); }', '~Shop.CartTests.Adds'],
  ])('filters %s: %s', async (using, members, filter) => {
    expect(await commandsFor(project(using, members))).toEqual([dotnet + filter]);
  });

  it('runs the class of an NUnit case that is renamed', async () => {
    expect(
      await commandsFor(
        project('NUnit.Framework', '[TestCase(1, TestName = "One")] public void Adds(int n) { F("new"); }'),
      ),
    ).toEqual([
      `${dotnet}~Shop.CartTests`,
      '# Runs every test whose name holds Shop.CartTests: its cases may have names of their own.',
    ]);
  });
});

describe('Swift', () => {
  const manifest = { 'kit/Package.swift': 'let package = Package(targets: [.testTarget(name: "ShopTests")])' };
  const xctest = {
    'kit/Tests/ShopTests/A.swift': 'import XCTest\nclass CartTests: XCTestCase {\nfunc testAdd() { f("new") }\n}',
  };

  it('filters by module, type and function', async () => {
    const macro = { 'kit/Tests/ShopTests/B.swift': 'import Testing\nstruct Cart {\n@Test func adds() { f("new") }\n}' };
    expect(await commandsFor({ ...manifest, ...xctest, ...macro })).toEqual([
      'kit: swift test --filter ^ShopTests\\.CartTests/testAdd$',
      'kit: swift test --filter ^ShopTests\\.Cart/adds\\(',
    ]);
  });

  it('has no command outside a package', async () => {
    expect((await planFor(xctest)).unplanned).toMatchObject([
      { reason: expect.stringContaining('xcodebuild needs a scheme') },
    ]);
  });
});

describe('googletest', () => {
  const source = { 'cart/a_test.cc': '#include <gtest/gtest.h>\nTEST(Cart, Adds) { f("new"); }\n' };

  it.each([
    [
      { 'CMakeLists.txt': 'gtest_discover_tests(a)' },
      '.: ctest --test-dir build --output-on-failure -R (^|[/.:])(Cart\\.Adds)($|[/<. ])',
    ],
    [
      { 'CMakeLists.txt': 'add_test(NAME a COMMAND a)' },
      '.: cmake -E env GTEST_FILTER=Cart.Adds ctest --test-dir build --output-on-failure',
    ],
    [{ 'MODULE.bazel': '', 'cart/BUILD': '' }, '.: bazel test //cart:all --test_filter=Cart.Adds'],
  ])('goes through %j', async (files, command) => {
    expect((await commandsFor({ ...files, ...source }))[0]).toBe(command);
  });

  it('gives the filter where no build is known', async () => {
    expect((await planFor(source)).unplanned).toMatchObject([
      { reason: expect.stringMatching(/--gtest_filter=Cart\.Adds$/) },
    ]);
  });
});

describe('Ruby and PHP', () => {
  it('gives RSpec lines, through Bundler', async () => {
    const spec = 'RSpec.describe "cart" do\n  it("adds") { f "old" }\n  it "adds" do\n    f "new"\n  end\nend\n';
    expect(await commandsFor({ 'api/Gemfile': '', 'api/spec/a_spec.rb': spec })).toEqual([
      'api: bundle exec rspec spec/a_spec.rb:3',
    ]);
  });

  it('gives Minitest names, through Rails where it is there', async () => {
    const test = {
      'test/a_test.rb':
        'require "test_helper"\nclass CartTest < ActiveSupport::TestCase\n  test("adds one") { f "new" }\nend\n',
    };
    const filter = 'test/a_test.rb -n /(?:^|::)CartTest#test_adds_one$/';
    expect(await commandsFor(test)).toEqual([`.: ruby -Ilib -Itest ${filter}`]);
    expect(await commandsFor({ ...test, 'bin/rails': '', 'config/environment.rb': '' })).toEqual([
      `.: bin/rails test ${filter}`,
    ]);
  });

  it("starts Composer's PHPUnit", async () => {
    const test =
      '<?php namespace Shop; class CartTest extends \\PHPUnit\\Framework\\TestCase { function testAdd() { f("new"); } }';
    expect(
      await commandsFor({ 'composer.json': '{ "config": { "bin-dir": "bin" } }', 'tests/CartTest.php': test }),
    ).toEqual(['.: bin/phpunit --filter /^Shop\\\\CartTest::testAdd(?:$|[ #])/ tests/CartTest.php']);
  });
});
