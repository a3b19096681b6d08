import type { Framework } from '../framework.js';
import { swiftTesting } from './swift-testing.js';
import { xctest } from './xctest.js';

export const swiftFrameworks: Framework[] = [xctest, swiftTesting];
