import { describe, expect, it } from 'vitest';
import { source } from '../../support/jvm.js';
import { listTests } from '../../support/trees.js';

describe('TestNG', () => {
  it.each([
    ['@Test(enabled = false) public class A { public void a() {} @Test public void b() {} }', ['a [skipped]', 'b']],
    ['@Ignore class B {} public class A extends B { @Test public void a() {} }', ['a [skipped]']],
    ['public class A { static final boolean ON = false; @Test(enabled = ON) public void a() {} }', ['a [skipped]']],
    ['public class A { @Test(enabled = Flags.ON) public void a() {} }', ['a [conditional]']],
    ['public class A { @Test public void a() { if (b) throw new SkipException("b"); } }', ['a [conditional]']],
    ['public class A { @Test public void a() { log(new SkipException("b")); } }', ['a']],
    ['public class A { @Test(dataProvider = "elsewhere") public void a(int n) {} }', ['a x?']],
    ['public class A { @Factory(dataProvider = "all") A(int n) {} @Test public void a() {} }', ['a x?']],
  ])('reads %s', async (text, expected) => {
    const tests = await listTests(source('A.java', `import org.testng.annotations.*;\n${text}`));
    expect(tests).toEqual(expected.map((test) => `A > ${test}`));
  });

  it('reads Kotlin', async () => {
    const text = `import org.testng.annotations.*
@Test
class A {
  @DataProvider
  fun sizes() = arrayOf(arrayOf(1), arrayOf(2))
  fun plain() {}
  private fun helper() {}
  @Test(dataProvider = "sizes", enabled = false)
  fun sized(size: Int) {}
}`;
    expect(await listTests(source('A.kt', text))).toEqual(['A > plain', 'A > sized [skipped] x2']);
  });
});
