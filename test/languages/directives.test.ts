import { expect, it } from 'vitest';
import { listTests, scanFiles } from '../support/trees.js';

const test = '[Fact] public void M() {}';
const csharp = (members) => ({ 'A.cs': `public class A {\n${members.replaceAll('|', '\n')}\n}` });

it.each([
  [`#if NET8_0|${test}|#endif`, ' [conditional]'],
  [`#if false // for now|${test}|#endif`, ' [excluded]'],
  [`#if !true|${test}|#endif`, ' [excluded]'],
  [`#if A && false|#if B|${test}|#endif|#endif`, ' [excluded]'],
  [`#if false|#else|${test}|#endif`, ''],
  [`#if A|${test}|#else|${test}|#endif`, ''],
  [`#if A|${test}|#elif B|${test}|#endif`, ' [conditional]'],
  ['#if A|[Fact]|#endif|public void M() {}', ' [conditional]'],
  ['#if A|[Fact(Skip = "x")]|#else|[Fact]|#endif|public void M() {}', ' [conditional]'],
  ['#if A|[WpfFact]|#else|[Fact]|#endif|public void M() {}', ''],
  ['[Theory, InlineData(1)]|#if A|[InlineData(2)]|#endif|public void M(int a) {}', ' x?'],
  ['[Fact] public void M() {|#if A|Assert.Skip("x");|#endif|}', ' [conditional]'],
  ['[Fact] public void M() {|#if A|if (a) {|#else|if (b) {|#endif|} }', ''],
  ['[Fact]|#if A|public void M()|#else|public async Task M()|#endif|{}', ''],
  [`string s = @"|#if false|";|${test}|string t = @"|#endif";`, ''],
  [`int N =>|#if A|1;|#else|F.G ? 2 : 3;|#endif|${test}`, ''],
  [`#region operator /|${test}|#endregion`, ''],
  [`#region Sums|#pragma warning disable|${test}|#endregion`, ''],
])('%s', async (members, expected) => expect(await listTests(csharp(members))).toEqual([`A > M${expected}`]));

it('points at the directive that excludes', async () => {
  const { files } = await scanFiles(csharp(`#if true|#else|${test}|#endif`));
  expect(files[0].tests[0].excludedBy).toEqual({
    file: 'A.cs',
    line: 3,
    reason: 'the code under #else is never compiled',
  });
});

it.each([
  ['os(iOS)', ' [conditional]'],
  ['swift(>=5.9)', ''],
  ['canImport(Testing)', ''],
  ['false', ' [excluded]'],
])("Swift's #if %s", async (condition, expected) => {
  expect(await listTests({ 'A.swift': `#if ${condition}\n@Test func a() {}\n#endif` })).toEqual([`a${expected}`]);
});
