import type { Framework } from '../framework.js';

export const javascriptFrameworks: Framework[] = [];
