import { dotnetFramework } from './family.js';

export const mstest = dotnetFramework({
  name: 'mstest',
  namespaces: ['Microsoft.VisualStudio.TestTools.UnitTesting'],
  packages:
    /^(MSTest(\.Sdk|\.TestFramework|\.TestAdapter)?|Microsoft\.VisualStudio\.QualityTools\.UnitTestFramework)$/i,
  attributes: {
    test: ['TestMethod', 'DataTestMethod', '*TestMethod'],
    suite: ['TestClass', '*TestClass'],
    row: ['DataRow'],
    source: ['DynamicData'],
    generator: ['DataSource', 'CombinatorialData'],
    skip: ['Ignore'],
    condition: ['OSCondition', 'CICondition', 'ConditionBase'],
    setup: ['TestInitialize', 'ClassInitialize'],
    expectation: ['ExpectedException', 'ExpectedExceptionBase'],
    internals: ['DiscoverInternals'],
  },
  notInherited: ['Ignore', 'OSCondition', 'CICondition', 'ConditionBase'],
  properties: { skip: ['IgnoreMessage'], condition: [], title: ['DisplayName'] },
  titleArgument: true,
  calls: { 'Assert.Inconclusive': 'always', AssertInconclusiveException: 'always' },
  requires: { suiteAttribute: true, publicClass: true, publicInstanceMethod: true },
  unknowable: 'cases from computed data and custom data sources; skips in called methods; run filters',
});
