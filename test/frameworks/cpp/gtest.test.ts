import { describe, expect, it } from 'vitest';
import { listTests, scanFiles } from '../../support/trees.js';

const include = '#include <gtest/gtest.h>\n';
const list = (source, others = {}) => listTests({ 'a_test.cc': include + source, ...others });

describe('detection', () => {
  it.each(['a.cc', 'a.cpp', 'a.cxx', 'a.mm', 'a.cu', 'a.c', 'a.h', 'tests/gtest/src/a.cc'])(
    'reads %s',
    async (path) => {
      expect(await listTests({ [path]: `${include}TEST(A, B) {}` })).toEqual(['A > B']);
    },
  );

  it.each([
    'extern/googletest/googletest/test/a.cc',
    'googletest/googlemock/test/a.cc',
    'lib/gtest-1.8.0/test/a.cc',
    'ext/gtest/samples/sample1_unittest.cc',
    'build/_deps/fmt-src/test/a.cc',
  ])('leaves out %s', async (path) => {
    expect(await listTests({ [path]: `${include}TEST(A, B) {}` })).toEqual([]);
  });

  it.each([
    ['a.cc', '#include "CppUTest/TestHarness.h"\nTEST(A, B) {}'],
    ['a.cc', '#define TEST(a, b) void a##b()\nTEST(A, B) {}'],
    ['a.cc', 'TEST(OneArgument) {}\nTEST_CASE("a", "[b]") {}'],
    ['a.c', 'TEST(A, B) {}'],
  ])('takes no other harness for googletest: %s %j', async (path, source) => {
    expect(await listTests({ [path]: source })).toEqual([]);
  });

  it('weighs an include, then a build file, then the macro alone', async () => {
    const test = 'TEST(A, B) {}';
    const { files } = await scanFiles({
      'a.cc': `#include "test/base.h"\n${test}`,
      'test/base.h': include,
      'b/b.cc': test,
      'b/CMakeLists.txt': 'find_package(GTest)',
      'c.cc': test,
    });
    expect(files.map(({ confidence }) => confidence)).toEqual([95, 60, 40]);
  });
});

describe('a head', () => {
  it.each(['NO_THREAD_CHECKS', '__attribute__((noinline))', '// why\n'])('may be followed by %j', async (attribute) => {
    expect(await list(`TEST(A, B) ${attribute} {}`)).toEqual(['A > B']);
  });
});

describe('skips', () => {
  it.each([
    ['GTEST_SKIP() << "a;"; f();', ' [skipped]'],
    ['f(); { GTEST_SKIP(); }', ' [skipped]'],
    ['if (a) { f(); } GTEST_SKIP();', ' [skipped]'],
    ['if (a) GTEST_SKIP();', ' [conditional]'],
    ['if (a) { f(); } else { GTEST_SKIP(); }', ' [conditional]'],
    ['if (a) return; GTEST_SKIP();', ' [conditional]'],
    ['\n#ifdef _WIN32\nGTEST_SKIP();\n#endif\n', ' [conditional]'],
    ['\n#if 0\nGTEST_SKIP();\n#endif\n', ''],
    ['f("GTEST_SKIP();"); /* GTEST_SKIP(); */', ''],
    ['NEEDS(gpu);', ' [conditional]'],
    ['LATER();', ' [skipped]'],
    ['LOOPS();', ''],
  ])('%j', async (body, status) => {
    const macros = '#define NEEDS(a) if (!a) LATER()\n#define LATER() GTEST_SKIP()\n#define LOOPS() LOOPS()\n';
    expect(await list(`${macros}TEST(A, B) {${body}}`)).toEqual([`A > B${status}`]);
  });

  it.each([
    ['struct F : Base {};', ' [skipped]'],
    ['using F = ns::Base;', ' [skipped]'],
    ['class API F final : public Base { void SetUp() override { Base::SetUp(); } };', ' [skipped]'],
    ['struct F : Base { void SetUp() override { if (a) Base::SetUp(); } };', ' [conditional]'],
    ['struct F : Base { void SetUp() override {} };', ''],
    ['struct F { void SetUp(); };\nvoid F::SetUp() { if (a) GTEST_SKIP(); }', ' [conditional]'],
    ['struct F { static void SetUpTestSuite() { GTEST_SKIP(); } };', ' [skipped]'],
    ['struct F : G {}; struct G : F {};', ''],
  ])('in the fixture %j', async (fixture, status) => {
    const base = 'struct Base : testing::Test { void SetUp() override { GTEST_SKIP(); } };\n';
    expect(await list(`${base}${fixture}\nTEST_F(F, B) {}`)).toEqual([`F > B${status}`]);
  });
});

describe('the preprocessor', () => {
  it.each([
    ['#if 0', ' [excluded]'],
    ['#if defined(A) && (false)', ' [excluded]'],
    ['#if 1\n#else', ' [excluded]'],
    ['#if 0\n#else', ''],
    ['#if !0 || A', ''],
    ['#ifndef A_H\n#define A_H', ''],
    ['#ifdef __cplusplus', ''],
    ['#ifndef NDEBUG', ' [conditional]'],
    ['#if A\n#elif 1', ' [conditional]'],
  ])('under %j', async (directive, status) => {
    expect(await list(`${directive}\nTEST(A, B) {}\n#endif\nTEST(A, C) {}`)).toEqual([`A > B${status}`, 'A > C']);
  });

  it.each([
    ['#if A\nTEST(A, B) {}\n#else\nTEST(A, B) {}\n#endif', 'A > B'],
    ['#if 0\nTEST(A, B) {}\n#else\nTEST(A, B) {}\n#endif', 'A > B'],
    ['#if A\nTEST(A, B) {}\n#elif B\nTEST(A, B) {}\n#endif', 'A > B [conditional]'],
    ['#if A\nTEST(A, DISABLED_B) {}\n#else\nTEST(A, B) {}\n#endif', 'A > B [conditional]'],
    ['#if A\nTEST(A, DISABLED_B)\n#else\nTEST(A, B)\n#endif\n{}', 'A > B [conditional]'],
  ])('makes one test of %j', async (source, test) => {
    expect(await list(source)).toEqual([test]);
  });

  it.each([
    ['#define MINE TEST_F\nMINE(A, B) {}', ['A > B']],
    ['#define mine(...) TEST(__VA_ARGS__)\nmine(A, B) {}', ['A > B']],
    ['#define ONE(n) TEST(A, n) {}\n#define TWO(n) ONE(n##1) ONE(n##2)\nTWO(B)', ['A > B1', 'A > B2']],
    ['#define OFF(n) DISABLED_##n\nTEST(A, OFF(B)) {}', ['A > DISABLED_B [skipped]']],
    [
      '#if X\n#define T(n) TEST(A, DISABLED_##n)\n#else\n#define T(n) TEST(A, n)\n#endif\nT(B) {}',
      ['A > B [conditional]'],
    ],
    ['#define T(n) TEST(A, n)\nT(B) {}\n#undef T\nT(C) {}', ['A > B']],
    ['#define UNUSED(n) TEST(A, n) {}', []],
    ['#define T(n) T(n) T(n)\nT(B) {}', []],
  ])('expands %j', async (source, tests) => {
    expect(await list(source)).toEqual(tests);
  });

  it('follows includes that form a cycle', async () => {
    const files = {
      'lib/a.cc': '#include "check/one_test.h"\nCHECKS(B) {}',
      'include/check/one_test.h': '#include "two_test.h"',
      'include/check/two_test.h': `${include}#include "one_test.h"\n#define CHECKS(n) TEST(A, n)`,
    };
    expect(await listTests(files)).toEqual(['A > B']);
  });
});

describe('cases', () => {
  const suite = 'struct P : testing::TestWithParam<int> {};\nTEST_P(P, B) {}\n';

  it.each([
    ['Values(a < b, c << 1, f(1, 2))', '3'],
    ['Values(RED, GREEN)', '2'],
    ['ValuesIn(std::vector<Row>{{1, 2}, {3, 4}}), [](auto i) { return a, b; }', '2'],
    ['ValuesIn(kRows)', '3'],
    ['Combine(Bool(), Range(-1, 2))', '6'],
    ['Values(1,\n#if 0\n2,\n#endif\n3)', '2'],
    ['Values(1,\n#if A\n2,\n#endif\n3)', '?'],
    ['Values(0, PAIR)', '?'],
    ['Values(ALL_DEVICES)', '?'],
    ['ValuesIn(kSized)', '?'],
    ['ValuesIn(kSet)', '?'],
    ['ValuesIn(rows())', '?'],
    ['Range(0, kEnd)', '?'],
  ])('of %j', async (generator, cases) => {
    const constants =
      '#define PAIR 1, 2\nconst std::vector<int> kRows{1, 2, 3};\nint kSized[4] = {1};\nconst std::set<int> kSet = {1, 1};\n';
    expect(await list(`${constants}${suite}INSTANTIATE_TEST_SUITE_P(I, P, ${generator});`)).toEqual([
      `P > B x${cases}`,
    ]);
  });

  it('are unknown where another file or an unknown macro may add some', async () => {
    expect(await list('TEST_P(P, B) {}\nINSTANTIATE_TEST_SUITE_P(I, P, Bool());')).toEqual(['P > B x?']);
    expect(await list(`${suite}FOR_ALL_BACKENDS(P);`)).toEqual(['P > B x?']);
  });

  it('come through a wrapper', async () => {
    const wrapper = '#define BOTH(s) INSTANTIATE_TEST_SUITE_P(I, s, Values(1, 2))\n';
    expect(await list(`${wrapper}${suite}BOTH(P);`)).toEqual(['P > B x2']);
  });
});

describe('a syntax error', () => {
  it.each(['{ if (a) { f(); }', '{ f(a; }', '{ f("a); }', '{ f(); } }', '{ a[1; }'])(
    '%j hides no test',
    async (body) => {
      const source = `namespace n {\nTEST(A, One) {}\nTEST(A, Two) ${body}\nTEST(A, Three) {}\n}`;
      expect(await list(source)).toEqual(['A > One', 'A > Two', 'A > Three']);
    },
  );
});
