import type { Framework } from '../framework.js';

export const goFrameworks: Framework[] = [];
