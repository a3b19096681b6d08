import { describe, expect, it } from 'vitest';
import { replacing, source } from '../../support/jvm.js';
import { listChanges, listTests } from '../../support/trees.js';

const styles = 'import io.kotest.core.spec.style.*';
const spec = (style, body) =>
  source('Cart.kt', `${styles}\nconst val NAME = "named"\nclass Cart : ${style}({\n${body}\n})`);

describe('Kotest', () => {
  it.each([
    ['FunSpec', 'test("!a") {}', ['!a [skipped]']],
    ['FunSpec', 'test("f:a") {}\ncontext("b") {\ntest("f:c") {}\n}', ['f:a [focused]', 'b > f:c']],
    ['FunSpec', 'test("a").config(enabledIf = { isCi }) {}', ['a [conditional]']],
    ['FunSpec', 'test("a").config(invocations = 3) {}', ['a']],
    ['FunSpec', 'context("a").config(enabled = false) {\ntest("b") {}\n}', ['a > b [skipped]']],
    ['FunSpec', 'if (isCi) {\ntest("a") {}\n}', ['a [conditional]']],
    ['FunSpec', 'test(NAME) {}\ntest("NAME") {}', ['named', 'NAME']],
    ['FunSpec', 'for (n in 1..3) {\nrepeat(2) {\ntest("a $n") {}\n}\n}', ['a $n x6']],
    ['FunSpec', 'val all = listOf(1, 2)\nall.forEach {\ntest("a") {}\n}', ['a x2']],
    ['FunSpec', 'val all = mutableListOf(1)\nall.forEach {\ntest("a") {}\n}', ['a x?']],
    ['FunSpec', 'listOf(1, *more).forEach {\ntest("a") {}\n}', ['a x?']],
    ['FunSpec', 'withData(mapOf("a" to 1, "b" to 2)) { n ->\ntest("c") {}\n}', ['c x2']],
    ['FunSpec', 'withData(5) { check(it) }', ['withData x?']],
    ['FunSpec', 'test("a") {\ntest("b") {}\n}\nflow.test("c") {}\nit("d") {}', ['a']],
    ['StringSpec', '"a" {\nx should { "b" {} }\n}', ['a']],
    ['FreeSpec', '"a".config(enabled = false) - {\n"b" {}\n}', ['a > b [skipped]']],
    ['FreeSpec', 'forAll(row(1), row(2)) { n ->\n"a" {}\n}', ['a x2']],
    ['WordSpec', '"a" When {\n"b" should {\n"c" {}\n}\n}', ['a > b > c']],
    ['BehaviorSpec', 'Given("a") {\nxWhen("b") {\nThen("c") {}\n}\n}', ['a > b > c [skipped]']],
    ['DescribeSpec', 'describe("empty") {}\nfit("a") {}', ['a [focused]']],
    ['Other', 'test("a") {}', []],
  ])('reads a %s with %s', async (style, body, expected) => {
    expect(await listTests(spec(style, body))).toEqual(expected.map((test) => `Cart > ${test}`));
  });

  const base = {
    ...spec('FunSpec', '  test("sums") { sum(1, 2) shouldBe 3 }\n  include(shared)\n  paying()'),
    ...source(
      'Shared.kt',
      `${styles}\nval shared = funSpec {\n  test("opens") { open() }\n}\nfun FunSpec.paying() {\n  test("pays") { pay() }\n  paying()\n}`,
    ),
  };

  it.each([
    ['test("sums")', 'test("!sums")', ['disabled sums -> !sums']],
    ['test("sums")', 'test("sums").config(enabled = false)', ['disabled sums']],
    ['test("sums")', 'test("adds")', ['renamed sums -> adds']],
    ['shouldBe 3 }', '/* three */ shouldBe\n 3\n  }', []],
    ['test("opens")', 'xtest("opens")', ['disabled opens']],
    ['test("pays")', 'xtest("pays")', ['disabled pays']],
    ['include(shared)', '', ['removed opens']],
  ])('sees %s become %s', async (from, to, expected) => {
    expect(await listChanges(base, replacing(base, from, to))).toEqual(expected);
  });
});
