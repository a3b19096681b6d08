import type { Framework } from '../framework.js';

export const cppFrameworks: Framework[] = [];
