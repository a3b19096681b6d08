import type { Framework } from '../framework.js';

export const phpFrameworks: Framework[] = [];
