import type { ScriptOutline } from '../../languages/javascript/model.js';
import type { TestReader } from '../framework.js';
import { type CallDialect } from './dialect.js';
/** Reads the tests of a runner whose suites and tests are calls. */
export declare function callTests(dialect: CallDialect): TestReader<ScriptOutline>;
