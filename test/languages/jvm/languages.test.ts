import { describe, expect, it } from 'vitest';
import { jupiter, replacing, source } from '../../support/jvm.js';
import { listChanges, listTests, reviewEdit, scanFiles } from '../../support/trees.js';

describe('names across files', () => {
  const base = {
    'kit/src/main/java/kit/Contract.java': `package kit;\n${jupiter}\npublic abstract class Contract {\n  @Test void opens() { open(); }\n}`,
    ...source('Middle.java', 'abstract class Middle extends kit.Contract {}'),
    ...source('CartTest.java', 'class CartTest extends Middle {}'),
    ...source('Tests.kt', 'import kit.Contract as Base\nclass PayTest : Base()'),
  };

  it('lists an inherited test under each class that runs it', async () => {
    const { files } = await scanFiles(base);
    const definedIn = { file: 'kit/src/main/java/kit/Contract.java', line: 8, suite: 'Contract' };
    expect(files.flatMap(({ tests }) => tests)).toMatchObject([
      { suite: ['CartTest'], line: 2, definedIn },
      { suite: ['PayTest'], line: 3, definedIn },
    ]);
  });

  it('sees a change to the base alone', async () => {
    expect(await listChanges(base, replacing(base, '@Test', '@Disabled @Test'))).toEqual([
      'disabled opens',
      'disabled opens',
    ]);
  });

  it('sees a change to a class in between', async () => {
    expect(await listChanges(base, replacing(base, ' extends kit.Contract', ''))).toEqual(['removed opens']);
  });

  it('sees a change to a composed annotation alone', async () => {
    const files = {
      ...source('Quick.java', `${jupiter}\n@Test @interface Quick {}`),
      ...source('A.java', 'class A { @Quick void a() {} }'),
    };
    expect(await listChanges(files, replacing(files, '@Test', '@Test @Disabled'))).toEqual(['disabled a']);
  });

  it.each(['shop.Rates#all', 'shop.Rates#all()'])('sees a change to the provider %s alone', async (name) => {
    const files = {
      ...source('Rates.java', 'final class Rates { static List<Integer> all() { return List.of(1, 2); } }'),
      ...source('A.java', `${jupiter}\nclass A { @ParameterizedTest @MethodSource("${name}") void a(int n) {} }`),
    };
    expect(await listChanges(files, replacing(files, '1, 2', '1, 2, 3'))).toEqual(['edited a']);
  });

  it('finds a base that shares a file', async () => {
    const files = {
      ...source('Bases.java', `${jupiter}\nabstract class Base { @Test void a() {} }`),
      ...source('A.java', 'class A extends Base {}'),
    };
    expect(await listTests(files)).toEqual(['A > a']);
  });

  it('matches an override of a generic method', async () => {
    const text = `${jupiter}\nabstract class B<T> { @Test void a(T t) {} }\nclass A extends B<Info> { @Test @Override void a(Info t) {} }`;
    expect(await listTests(source('A.java', text))).toEqual(['A > a']);
  });

  it('ends cycles', async () => {
    const text = `${jupiter}\n@Y @interface X {}\n@X @Test @interface Y {}\nclass A extends B { @X void a() {} }\nabstract class B extends A {}`;
    expect(await listTests(source('A.java', text))).toEqual(['A > a']);
  });
});

describe('folders', () => {
  it.each([
    ['src/test/java/shop/fixtures/A.java', true],
    ['web/src/it/java/vendor/dist/generated/A.java', true],
    ['test/A.java', true],
    ['vendor/lib/src/test/java/A.java', false],
    ['src/test/resources/sample/src/test/java/A.java', false],
    ['src/it/sample/src/test/java/A.java', false],
    ['src/main/java/A.java', false],
  ])('%s has tests: %s', async (path, has) => {
    expect(await listTests({ [path]: `${jupiter}\nclass A { @Test void a() {} }` })).toEqual(has ? ['A > a'] : []);
  });
});

describe('a syntax error', () => {
  const names = ['first', 'second', 'third'];
  const projects = {
    java: source(
      'A.java',
      `${jupiter}\nclass A {\n${names.map((name) => `  @Test\n  void ${name}() {\n    ${name}Call("x");\n  }\n`).join('')}}`,
    ),
    kotlin: source(
      'A.kt',
      `import kotlin.test.Test\nclass A {\n${names.map((name) => `  @Test\n  fun ${name}() {\n    ${name}Call("x")\n  }\n`).join('')}}`,
    ),
    kotest: source(
      'A.kt',
      `import io.kotest.core.spec.style.FunSpec\nclass A : FunSpec({\n${names.map((name) => `  test("${name}") {\n    ${name}Call("x")\n  }\n`).join('')}})`,
    ),
  };

  describe.each(Object.entries(projects))('in %s', (_, base) => {
    it.each(['secondCall("x"', 'secondCall("x)', 'if (x) { secondCall("x")'])(
      '%s loses no other test',
      async (broken) => {
        const edits = replacing(base, 'secondCall("x")', broken);
        const { files } = await scanFiles(edits);
        expect(files[0].tests.map(({ name }) => name)).toEqual(expect.arrayContaining(['first', 'third']));
        const { changes } = await reviewEdit(base, edits);
        expect(changes.filter(({ kinds, before }) => kinds.includes('removed') || before?.name !== 'second')).toEqual(
          [],
        );
      },
    );
  });
});

describe('Kotlin that the grammar misreads', () => {
  it.each(['open()', 'override.run()', 'x = suspend { 1 }', 'f("""a="b"""")'])(
    'has its tests around %s',
    async (statement) => {
      const text = `import io.kotest.core.spec.style.*\nclass A : FunSpec({ test("open() it") { ${statement} }; test("b") { } })`;
      expect(await listTests(source('A.kt', text))).toEqual(['A > open() it', 'A > b']);
    },
  );

  it("doesn't put a test that left a one-line class down to a syntax error", async () => {
    const base = source('A.kt', 'import kotlin.test.Test\nclass A { @Test fun a() { x() }; @Test fun add() { y(1) } }');
    expect(await listChanges(base, replacing(base, '@Test fun a() { x() }; ', ''))).toEqual(['removed a']);
  });
});
