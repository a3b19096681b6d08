import type { Framework } from '../framework.js';

export const pythonFrameworks: Framework[] = [];
