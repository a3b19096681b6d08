import type { Framework } from '../framework.js';
import { goTesting } from './go-testing.js';

export const goFrameworks: Framework[] = [goTesting];
