import { expect, it } from 'vitest';
import { listTests, scanFiles } from '../../support/trees.js';

const file = (members, header = '[TestClass] public class A') => ({
  'A.cs': `using Microsoft.VisualStudio.TestTools.UnitTesting;\n${header} {\n${members}\n}\n`,
});

it.each([
  ['[TestMethod] void M() {}', []],
  ['[TestMethod] public static void M() {}', []],
  ['[DataRow(1)] public void M(int a) {}', []],
  ['[STATestMethod] public void M() {}', ['A > M']],
  ['[TestMethod, Ignore] public void M() {}', ['A > M [skipped]']],
  ['[TestMethod, OSCondition(OperatingSystems.Linux)] public void M() {}', ['A > M [conditional]']],
  ['[TestMethod] public void M() { Assert.Inconclusive(); }', ['A > M [skipped]']],
  ['[DataTestMethod, DataRow(1), DataRow(2, DisplayName = "b")] public void M(int a) {}', ['A > M x2']],
  [
    'static object[][] D() => [[1], [2]]; [TestMethod, DynamicData(nameof(D), DynamicDataSourceType.Method)] public void M(int a) {}',
    ['A > M x2'],
  ],
])('%s', async (members, expected) => expect(await listTests(file(members))).toEqual(expected));

it.each([
  ['public class A', []],
  ['[TestClass] class A', []],
  ['[assembly: DiscoverInternals] [TestClass] class A', ['A > M']],
  ['[TestClass, Ignore] public class A', ['A > M [skipped]']],
  ['[TestClass] public class B : A {} public class A', ['B > M']],
])('%s', async (header, expected) => {
  expect(await listTests(file('[TestMethod] public void M() {}', header))).toEqual(expected);
});

it('takes the argument of TestMethod for a title', async () => {
  const { files } = await scanFiles(file('[TestMethod("Adds up")] public void M() {}'));
  expect(files).toMatchObject([{ framework: 'mstest', tests: [{ name: 'M', title: 'Adds up' }] }]);
});

it('joins a partial class with its part in a shared project, but not with a namesake in another project', async () => {
  const files = {
    'Shared/A.cs': '[TestClass] public partial class A {}',
    'New/New.csproj': '<Project Sdk="MSTest.Sdk" />',
    'New/A.cs': 'partial class A { [TestMethod] public void M() {} }',
    'Old/Old.csproj': '<Project Sdk="MSTest.Sdk" />',
    'Old/A.cs': '[Ignore] partial class A {}',
  };
  expect(await listTests(files)).toEqual(['A > M']);
});
