import type { Framework } from '../framework.js';

export const rustFrameworks: Framework[] = [];
