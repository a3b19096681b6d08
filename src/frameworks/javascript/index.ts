import type { Framework } from '../framework.js';
import { cypress } from './cypress.js';
import { jest } from './jest.js';
import { mocha } from './mocha.js';
import { nodeTest } from './node-test.js';
import { playwright } from './playwright.js';
import { vitest } from './vitest.js';

export const javascriptFrameworks: Framework[] = [jest, vitest, mocha, nodeTest, playwright, cypress];
