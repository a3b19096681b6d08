import type { Framework } from '../framework.js';

export const rubyFrameworks: Framework[] = [];
