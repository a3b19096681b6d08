/// <reference path="./globals.d.ts" />
export type { EngineOptions } from './engine/options.js';
export { diff, type ReviewOptions, review } from './engine/review.js';
export { type ScanOptions, scan } from './engine/scan.js';
export { defineFramework, type Framework } from './frameworks/framework.js';
export { packageJson } from './frameworks/javascript/config/package-json.js';
export type { CallDialect } from './frameworks/javascript/dialect.js';
export { callTests } from './frameworks/javascript/reader.js';
export { type Matcher, matchConfig, matchContent, matchDependency, matchFileName, matchImport, type Verdict, } from './frameworks/matchers.js';
export type { ConfigReader, ConfigScope, PathPattern } from './frameworks/scope.js';
export { createRegistry, type Registry } from './inventory/registry.js';
export { scriptLanguages } from './languages/javascript/language.js';
export { RollcallError } from './model/errors.js';
export type { Inventory, TestFile } from './model/inventory.js';
export type { Plan } from './model/plan.js';
export type { Change, ChangeKind, Conclusion, Diff, Finding, Level, Review } from './model/review.js';
export type { Rule } from './model/rule.js';
export type { LocatedTest, Problem, Status, Test } from './model/test.js';
