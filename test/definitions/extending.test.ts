import { describe, expect, it } from 'vitest';
import { listChanges, listTests, scanFiles } from '../support/trees.js';
import { defining } from './support.js';

const extending = (base, rest) => defining(`name: own\nextends: ${base}\n${rest}`);

describe('a JavaScript runner', () => {
  const calls = 'calls: { feature: suite, scenario: test, needsDocker: conditional }';
  const wrapper = "export function scenario(name, steps) {\n  it('Scenario: ' + name, () => steps(world()));\n}\n";

  it.each([
    ['a global', '', {}],
    ['a package', "import { scenario } from '@acme/testing';", {}],
    ['a path alias', "import scenario from '@/testing/scenario';", {}],
    ['a file', "import { scenario } from './kit.js';", { 'test/kit.js': wrapper }],
    ['the same file', wrapper.replace('export ', ''), {}],
    ['an assignment', '', { 'test/setup.js': "global.scenario = (name, fn) => it('Scenario: ' + name, fn);" }],
  ])('takes a wrapper from %s', async (_, head, others) => {
    const source = `${head}\ndescribe('cart', () => {\n scenario('pays', () => {});\n scenario.skip('owes', () => {});\n it('adds', () => {});\n});`;
    expect(await listTests({ ...extending('jest', calls), ...others, 'test/a.test.js': source })).toEqual([
      'cart > pays',
      'cart > owes [skipped]',
      'cart > adds',
    ]);
  });

  it.each(['jest', 'vitest', 'mocha', 'node-test', 'playwright', 'cypress'])(
    '%s lists them as its own',
    async (base) => {
      const source =
        "import { feature, scenario as s } from './kit.js';\nfeature('f', () => { s('a', () => { needsDocker(); }); });";
      const { files } = await scanFiles({ ...extending(base, calls), 'a.test.js': source });
      expect(files).toMatchObject([{ framework: base, tests: [{ suite: ['f'], name: 'a', status: 'conditional' }] }]);
    },
  );

  it('keeps tables, loops and the config', async () => {
    const files = {
      ...extending('jest', calls),
      'jest.config.js': "module.exports = { testPathIgnorePatterns: ['old'] };",
      'a.test.js':
        "scenario.each([1, 2])('a %i', () => {});\nfor (const scenario of [x, y, z]) it(scenario.name, () => scenario('no'));",
      'old.test.js': "scenario('b', () => {});",
    };
    expect(await listTests(files)).toEqual(['a %i x2', 'scenario.name x3', 'b [excluded]']);
  });

  it('takes a title from another argument', async () => {
    const definition = extending('jest', 'calls: { as: { role: test, title: 1 } }\nmodifiers: { skip: skipped }');
    const source =
      "describe('cart', () => { as(admin, 'a', () => {}); as.skip(guest, 'b', () => {}); it('c', () => {}); });";
    expect(await listTests({ ...definition, 'a.test.js': source })).toEqual([
      'cart > a',
      'cart > b [skipped]',
      'cart > c',
    ]);
  });

  it('needs no globals from Vitest', async () => {
    const files = {
      'vitest.config.js': 'export default { test: {} };',
      'a.test.js': "import { scenario } from 'kit';\nscenario('a', () => {});",
    };
    expect(await listTests({ ...extending('vitest', calls), ...files })).toEqual(['a']);
  });

  it('sees no change where a test moves to the wrapper, and a skip where it is skipped', async () => {
    const base = {
      ...extending('jest', calls),
      'a.test.js': "it('a', () => { f(); });\nscenario('b', () => { g(); });",
    };
    const edits = { 'a.test.js': "scenario('a', () => { f(); });\nscenario.skip('b', () => { g(); });" };
    expect(await listChanges(base, edits)).toEqual(['disabled b']);
  });
});

describe('annotations', () => {
  const annotations = 'annotations: { IntegrationTest: test, Quarantined: skipped }';

  it.each(['junit4', 'junit5', 'testng'])('are inherited in %s', async (base) => {
    const files = {
      'src/test/java/a/Base.java':
        'package a;\nimport com.acme.IntegrationTest;\npublic abstract class Base { @IntegrationTest public void boots() {} }',
      'src/test/java/a/ShopTest.java':
        'package a;\nimport com.acme.*;\npublic class ShopTest extends Base { @Quarantined @IntegrationTest public void sells() {} }',
      'src/test/java/a/TillTest.java': 'package a;\npublic class TillTest extends Base {}',
    };
    expect((await listTests({ ...extending(base, annotations), ...files })).sort()).toEqual([
      'ShopTest > boots',
      'ShopTest > sells [skipped]',
      'TillTest > boots',
    ]);
  });

  it.each(['nunit', 'xunit', 'mstest'])('are inherited in %s', async (base) => {
    const files = {
      'Kit.cs': 'public class QuarantinedAttribute : System.Attribute {}',
      'Base.cs': 'public abstract class Base { [Acme.IntegrationTest] public void Boots() {} }',
      'ShopTests.cs':
        '[TestClass] public class ShopTests : Base { [Quarantined, IntegrationTest] public void Sells() {} }',
    };
    expect((await listTests({ ...extending(base, annotations), ...files })).sort()).toEqual([
      'ShopTests > Boots',
      'ShopTests > Sells [skipped]',
    ]);
  });

  it('are inherited in PHPUnit', async () => {
    const files = {
      'tests/Base.php':
        '<?php use Acme\\IntegrationTest; abstract class Base extends TestCase { #[IntegrationTest] public function boots() {} }',
      'tests/ShopTest.php':
        '<?php class ShopTest extends Base {\n/** @IntegrationTest */\n#[Quarantined]\npublic function sells() {} }',
    };
    expect((await listTests({ ...extending('phpunit', annotations), ...files })).sort()).toEqual([
      'ShopTest > boots',
      'ShopTest > sells [skipped]',
    ]);
  });

  it("keep Rust's own markers", async () => {
    const files = {
      'tests/a.rs': '#[acme::IntegrationTest]\n#[ignore]\nfn a() {}\n#[Quarantined]\n#[test]\nfn b() {}',
    };
    expect(await listTests({ ...extending('cargo-test', annotations), ...files })).toEqual([
      'a [skipped]',
      'b [skipped]',
    ]);
  });
});

describe('other families', () => {
  it('reads macros as googletest does', async () => {
    const files = {
      ...extending(
        'gtest',
        'calls: { MY_TEST: test, BROKEN_TEST: { role: test, status: skipped }, SOLO: { role: test, title: 0 } }',
      ),
      'a_test.cc':
        '#include "acme/kit.h"\nMY_TEST(Cart, Adds) {}\nMY_TEST(Cart, DISABLED_Owes) {}\nBROKEN_TEST(Cart, Pays) {}\nMY_TEST(Cart, Ships) { GTEST_SKIP(); }\nSOLO(Boots) {}',
    };
    expect(await listTests(files)).toEqual([
      'Cart > Adds',
      'Cart > DISABLED_Owes [skipped]',
      'Cart > Pays [skipped]',
      'Cart > Ships [skipped]',
      'Boots',
    ]);
  });

  it('reads calls as RSpec does', async () => {
    const files = {
      ...extending(
        'rspec',
        'calls: { journey: suite, step: test, xstep: { role: test, status: skipped }, flaky!: skipped }',
      ),
      'spec/support/kit.rb': 'module Kit\n def step(name, &block)\n  it("Step: #{name}", &block)\n end\nend',
      'spec/a_spec.rb':
        'journey "shop" do\n step "pays" do\n end\n step "owes", skip: true do\n end\n xstep "ships" do\n end\n it "adds" do\n flaky!\n end\nend',
    };
    expect(await listTests(files)).toEqual([
      'shop > pays',
      'shop > owes [skipped]',
      'shop > ships [skipped]',
      'shop > adds [skipped]',
    ]);
  });

  it('reads calls as Minitest does', async () => {
    const files = { 'test/a_test.rb': 'class ShopTest < Minitest::Test\n scenario "pays" do\n skip\n end\nend' };
    expect(await listTests({ ...extending('minitest', 'calls: { scenario: test }'), ...files })).toEqual([
      'ShopTest > pays [skipped]',
    ]);
  });

  it('reads calls as Kotest does', async () => {
    const source =
      'import io.kotest.core.spec.style.FunSpec\nclass ShopTest : FunSpec({\n scenario("pays") { }\n xtest("owes") { }\n})';
    const files = { ...extending('kotest', 'calls: { scenario: test }'), 'src/test/kotlin/ShopTest.kt': source };
    expect(await listTests(files)).toEqual(['ShopTest > pays', 'ShopTest > owes [skipped]']);
  });

  it('reads names as pytest does', async () => {
    const files = {
      ...extending('pytest', 'naming: { "check_*": test, "*Checks": suite }\nannotations: { quarantined: skipped }'),
      'tests/base.py': 'class Base:\n  def check_boots(self): pass\n',
      'tests/test_a.py':
        'import pytest\nfrom tests.base import Base\nclass ShopChecks(Base):\n  @pytest.mark.parametrize("n", [1, 2])\n  def check_sells(self, n): pass\n@quarantined\ndef test_old(): pass\n',
    };
    expect(await listTests(files)).toEqual([
      'ShopChecks > check_boots',
      'ShopChecks > check_sells x2',
      'test_old [skipped]',
    ]);
  });

  it('nests calls in the Go test that makes them', async () => {
    const source =
      'package a\nimport "testing"\nfunc TestShop(t *testing.T) {\n scenario(t, "pays", func() {})\n}\nfunc TestTill(t *testing.T) { kit.Needs(t) }';
    const definition = extending(
      'go-testing',
      'calls: { scenario: { role: test, title: 1 }, Needs: conditional }\nnamespaces: [kit]',
    );
    expect(await listTests({ ...definition, 'a_test.go': source })).toEqual([
      'TestShop',
      'TestShop > pays',
      'TestTill [conditional]',
    ]);
  });
});

describe('assertions', () => {
  const testWith = (body) => ({ 'a.test.js': `it('a', () => {\n const cart = fill();\n ${body}\n});` });

  it("tell a diff how strong a project's own checks are", async () => {
    const definition = extending(
      'jest',
      "assertions: { calls: ['verify*'], exact: [verifyTotal], loose: [verifyAlive] }",
    );
    const [before, after] = [testWith('verifyTotal(cart, 3);'), testWith('verifyAlive(cart);')];
    expect(await listChanges(before, after)).toEqual(['edited a']);
    expect(await listChanges({ ...definition, ...before }, after)).toEqual([expect.stringContaining('weakened')]);
  });
});
