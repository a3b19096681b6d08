import { swift } from '../../languages/swift/index.js';
import { defineFramework, priorities } from '../framework.js';
import { matchContent, matchDependency, matchFileName, matchImport } from '../matchers.js';
import { runSwift } from '../run/swift.js';
import { caseReader } from './case-reader.js';
import { swiftPackage, testTargets } from './package.js';

export const xctest = defineFramework({
  name: 'xctest',
  languages: [swift],
  priority: priorities.generic,
  matchers: [
    matchImport('XCTest'),
    matchDependency(swiftPackage, 'XCTest'),
    matchContent(/\bfunc\s+`?test|\bclass\s+\w+\s*:/, 'declares test methods or a subclass'),
    matchFileName('**/*{Test,Tests,TestCase}.swift'),
  ],
  config: testTargets,
  tests: caseReader({
    bases: ['TestCase', 'QuickSpec'],
    prefix: 'test',
    setup: ['setUp', 'setUpWithError'],
    calls: { XCTSkip: 'skips', XCTSkipIf: 'skipsIf', XCTSkipUnless: 'skipsUnless', XCTExpectFailure: 'expectsFailure' },
  }),
  run: runSwift('$'),
  support: {
    config: 'Package.swift',
    unknowable: 'suites built at run time; skips in called methods; what Xcode projects, schemes and test plans select',
  },
});
